//! The Python peers, which time themselves in a child process.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

/// A job of `python/peers.py`, with its linear algebra on one thread.
pub struct Peer {
    child: Child,
    output: BufReader<ChildStdout>,
}

impl Peer {
    pub fn start(job: &str, argument: &str, input: &[f64]) -> Self {
        let mut child = Command::new("python")
            .arg(concat!(env!("CARGO_MANIFEST_DIR"), "/python/peers.py"))
            .args([job, argument, &input.len().to_string()])
            .envs([("OPENBLAS_NUM_THREADS", "1"), ("OMP_NUM_THREADS", "1")])
            // These would pin OpenBLAS to an older processor's kernels.
            .env_remove("OPENBLAS_CORETYPE")
            .env_remove("OPENBLAS_L2_SIZE")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .expect("benches/run puts python on the PATH");
        let output = BufReader::new(child.stdout.take().unwrap());
        let mut peer = Self { child, output };
        peer.ask(&input.iter().flat_map(|value| value.to_ne_bytes()).collect::<Vec<_>>());
        peer
    }

    /// Runs the job once, and returns its seconds.
    pub fn time(&mut self) -> f64 {
        self.ask(b"time\n")[0]
    }

    /// What the last run gave.
    pub fn answer(mut self) -> Vec<f64> {
        let answer = self.ask(b"answer\n");
        assert!(self.child.wait().unwrap().success());
        answer
    }

    fn ask(&mut self, request: &[u8]) -> Vec<f64> {
        self.child.stdin.as_mut().unwrap().write_all(request).unwrap();
        let mut line = String::new();
        assert!(self.output.read_line(&mut line).unwrap() > 0, "the Python peer failed");
        line.split_whitespace().map(|number| number.parse().unwrap()).collect()
    }
}
