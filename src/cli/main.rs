//! The `ellfit` program: a shell over the library.

mod arguments;
mod commands;
mod coverage;
mod failure;
mod flags;
mod input;
mod json;
mod labelled;
mod plot;
mod progress;
mod report;

use std::io::{BufWriter, Write};
use std::process::ExitCode;

use clap::Parser;
use failure::Failure;

fn main() -> ExitCode {
    let command = arguments::Arguments::parse().command;
    let mut out = BufWriter::new(std::io::stdout().lock());
    let outcome = commands::run(command, &mut out).and_then(|()| Ok(out.flush()?));
    let (status, message) = match outcome {
        Ok(()) | Err(Failure::ClosedPipe) => return ExitCode::SUCCESS,
        Err(Failure::Data(message)) => (1, message),
        Err(Failure::Usage(message)) => (2, message),
    };
    failure::tell("error", &message);
    ExitCode::from(status)
}
