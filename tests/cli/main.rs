//! The `ellfit` program, as its users run it.
#![cfg(feature = "cli")]

mod analysis;
mod commands;
mod doubts;
mod figures;
mod figures_compared;
mod figures_reading;
mod habits;
mod layering;
mod manual;
mod reference;
#[path = "../support/mod.rs"]
mod support;

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value;

const PROGRAM: &str = env!("CARGO_BIN_EXE_ellfit");

#[derive(Debug)]
struct Run {
    status: Option<i32>,
    out: String,
    err: String,
}

/// Runs a shell command line in which `ellfit` is the program, with `input` on standard input.
fn shell(line: &str, folder: &std::path::Path, input: &[u8]) -> Run {
    let path = format!("{}:{}", PROGRAM.trim_end_matches("/ellfit"), std::env::var("PATH").unwrap());
    let mut command = Command::new("bash");
    command.args(["-o", "pipefail", "-c", line]).current_dir(folder);
    command.envs([
        ("PATH", path.as_str()),
        ("REPLICAS", support::REPLICAS),
        ("HESSIAN", support::HESSIAN),
        ("FAULTS", support::FAULTS),
    ]);
    let mut child =
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    // A program that refuses its input need not read it all.
    let _ = child.stdin.take().unwrap().write_all(input);
    let output = child.wait_with_output().unwrap();
    Run {
        status: output.status.code(),
        out: String::from_utf8(output.stdout).unwrap(),
        err: String::from_utf8(output.stderr).unwrap(),
    }
}

/// The same in an empty folder.
fn run(line: &str, input: impl AsRef<[u8]>) -> Run {
    shell(line, tempfile::tempdir().unwrap().path(), input.as_ref())
}

impl Run {
    #[track_caller]
    fn text(self) -> String {
        assert_eq!(self.status, Some(0), "{self:?}");
        self.out
    }

    #[track_caller]
    fn json(self) -> Value {
        serde_json::from_str(&self.text()).unwrap()
    }

    #[track_caller]
    fn assert_fails(self, status: i32, phrase: &str) {
        assert!(self.status == Some(status) && self.out.is_empty() && self.err.contains(phrase), "{self:?}");
    }
}

#[track_caller]
fn numbers<T: serde::de::DeserializeOwned>(value: &Value) -> T {
    serde_json::from_value(value.clone()).unwrap()
}

fn csv(rows: &support::Rows) -> String {
    rows.iter().map(|row| row.iter().map(f64::to_string).collect::<Vec<_>>().join(",") + "\n").collect()
}
