//! How a command can end badly, and how the user is told.

use std::fmt::Display;
use std::io::{self, Write};

use ellfit::shell::Language;
use ellfit::{ErrorKind, Warning};

pub type Result<T> = std::result::Result<T, Failure>;

pub enum Failure {
    Data(String),
    Usage(String),
    /// Whoever read the output has seen enough.
    ClosedPipe,
}

impl From<ellfit::Error> for Failure {
    fn from(error: ellfit::Error) -> Self {
        let message = error.message(Language::CommandLine);
        match error.kind() {
            ErrorKind::InvalidOptions | ErrorKind::InvalidArgument => Self::Usage(message),
            _ => Self::Data(message),
        }
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Data(format!("cannot write the output: {error}")),
        }
    }
}

/// Writes a line to standard error. If that is closed there is nobody left to tell.
pub fn tell(kind: &str, message: &dyn Display) {
    let _ = writeln!(io::stderr(), "{kind}: {message}");
}

/// A warning with its options spelled as flags.
pub fn worded(warning: &Warning) -> String {
    warning.message(Language::CommandLine)
}
