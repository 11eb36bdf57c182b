//! The table reader: from a file as people save it to named columns of numbers.
//!
//! The first lines decide the dialect and the header. The rest is then streamed into a grid, and
//! last the columns get their roles. Whatever could be read in two ways is refused.
//!
//! The modules are listed by stage, and each stage imports only from those above it.

// Bytes and the words that they spell.
mod cells;
mod decimal;
mod encoding;
mod naming;
mod number;
mod texts;
mod units;

// Lines.
mod info;
mod lines;
mod statement;
mod top;

// The dialect.
mod dialect;

// The header.
mod commented_header;
mod first_line;
mod header;
mod headings;
mod survey;

// The rows, as a grid of numbers, or as a sheet of measurements.
mod body;
mod fill;
mod grid;
mod lookahead;
mod notes;
mod plain;
mod sheet;
mod sheet_header;
mod transpose;

// What the columns and the rows are.
mod bad_rows;
mod clues;
mod counters;
mod defined;
mod member_order;
mod member_type;
mod orientation;
mod roles;

// The result.
mod read;
mod reading;
mod summary;

pub(crate) use lines::open;
pub(crate) use naming::Role;
pub(crate) use read::{Table, read};
pub use reading::Reading;
pub(crate) use sheet::{Entry, Sheet};
