//! The Python peers, which time themselves in a child process.

use std::io::Write;
use std::process::{Command, Stdio};

/// Runs a job of `python/peers.py` on one thread. Returns its median seconds and its answer.
pub fn run(arguments: &[&str], input: &[f64]) -> (f64, Vec<f64>) {
    let mut child = Command::new("python")
        .arg(concat!(env!("CARGO_MANIFEST_DIR"), "/python/peers.py"))
        .args(arguments)
        .envs([("OPENBLAS_NUM_THREADS", "1"), ("OMP_NUM_THREADS", "1")])
        // These would pin OpenBLAS to an older processor's kernels.
        .env_remove("OPENBLAS_CORETYPE")
        .env_remove("OPENBLAS_L2_SIZE")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("benches/run puts python on the PATH");
    child
        .stdin
        .take()
        .unwrap()
        .write_all(&input.iter().flat_map(|value| value.to_ne_bytes()).collect::<Vec<_>>())
        .unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success(), "the Python peer failed");
    let mut numbers =
        str::from_utf8(&output.stdout).unwrap().split_whitespace().map(|number| number.parse().unwrap());
    (numbers.next().unwrap(), numbers.collect())
}
