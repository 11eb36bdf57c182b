//! Messages in the caller's language.
//!
//! A message is worded once, with its options written as the command line's flags. Here each such
//! mention is found, with the value that follows it, and spelled as the caller would write it.

mod find;
mod mention;

use std::fmt;

pub(crate) use find::from_c;
use find::from_flags;
pub use mention::Language;

use crate::base::error::Error;
use crate::base::warning::Warning;

impl Error {
    /// The message, with options spelled as in `language`.
    #[doc(hidden)]
    pub fn message(&self, language: Language) -> String {
        from_flags(&self.message, self.is_of_table, language)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message(Language::Rust))
    }
}

impl std::error::Error for Error {}

impl Warning {
    /// The message, with options spelled as in `language`.
    #[doc(hidden)]
    pub fn message(&self, language: Language) -> String {
        from_flags(&self.message, false, language)
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message(Language::Rust))
    }
}

#[cfg(test)]
mod tests;
