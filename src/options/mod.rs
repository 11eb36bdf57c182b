//! What to compute and how to read a table.
//!
//! Each option is described once, where its field is declared. Its checks, its flag and help, its key in
//! the JSON `settings` and its spelling in messages all follow from that description.

mod choices;
mod computation;
mod field;
mod level;
mod reading;
mod rows;
mod setting;

pub use choices::{Components, Decimal, Delimiter, Frame, Method, Scope, Selection};
pub use computation::Options;
pub(crate) use computation::{DEFAULT_RANK_TOLERANCE, LEAST_RANK_TOLERANCE};
pub use field::Form;
pub(crate) use level::Contour;
pub use reading::TableOptions;
pub use rows::RowRange;
pub use setting::{Described, Group, Setting, fraction};
