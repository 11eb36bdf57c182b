//! The arithmetic that defines new columns, as in `R=Wp/Wm`.
//!
//! The text is cut into tokens, parsed into steps in postfix order, and then evaluated for each row on a stack.

mod definition;
mod parse;
mod step;
mod tokens;
mod wide;

pub(crate) use definition::{Definition, quoted_if_needed};
pub(crate) use wide::Wide;
