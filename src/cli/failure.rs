//! How a command can end badly, and how the user is told.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};

use ellfit::shell::Language;
use ellfit::{ErrorKind, Warning};

pub type Result<T> = std::result::Result<T, Failure>;

pub enum Failure {
    Data(String),
    Usage(String),
    /// Whoever read the output has seen enough.
    ClosedPipe,
}

impl Failure {
    /// Prefixes the message with what it is about.
    pub fn at(self, place: impl Display) -> Self {
        match self {
            Self::Data(message) => Self::Data(format!("{place}: {message}")),
            Self::Usage(message) => Self::Usage(format!("{place}: {message}")),
            Self::ClosedPipe => self,
        }
    }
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

/// Warnings go to standard error. A report that is being saved keeps them too.
pub fn warn(out: &mut dyn Write, warnings: &[Warning], is_for_programs: bool) -> Result<()> {
    if !is_for_programs && !io::stdout().is_terminal() {
        warnings.iter().try_for_each(|warning| writeln!(out, "\nWarning: {}.", worded(warning)))?;
    }
    let flushed = out.flush();
    warnings.iter().for_each(|warning| tell("warning", &worded(warning)));
    Ok(flushed?)
}
