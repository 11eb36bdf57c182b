//! The table reader, and saved ellipsoids.

mod dialects;
mod forms;
mod real_files;
mod refusals;
mod saved;
#[path = "../support/mod.rs"]
mod support;

use ellfit::{Sample, TableOptions};

fn read_with(
    text: impl AsRef<[u8]>,
    change: impl FnOnce(&mut TableOptions),
) -> ellfit::Result<Sample<'static>> {
    Sample::read_from(text.as_ref(), "t.csv", &support::with(change))
}

fn read(text: impl AsRef<[u8]>) -> ellfit::Result<Sample<'static>> {
    read_with(text, |_| ())
}

fn strings(texts: &[&str]) -> Vec<String> {
    texts.iter().map(ToString::to_string).collect()
}
