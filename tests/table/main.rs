//! The table reader, and saved ellipsoids.

mod definitions;
mod dialects;
mod forms;
mod hints;
mod large;
mod measurements;
mod members;
mod real_files;
mod refusals;
mod rows;
mod saved;
#[path = "../support/mod.rs"]
mod support;

use ellfit::shell::{Described, Form, Language};
use ellfit::{Method, Sample, TableOptions};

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

/// Reads with options that are written as on the command line, and as messages write them.
fn read_as(text: impl AsRef<[u8]>, flags: &str) -> ellfit::Result<Sample<'static>> {
    let (mut options, mut words) = (TableOptions::default(), flags.split_whitespace());
    while let Some(flag) = words.next() {
        let setting =
            TableOptions::SETTINGS.iter().find(|setting| format!("--{}", setting.flag) == flag).unwrap();
        let value = if setting.form() == Form::Switch { "" } else { words.next().unwrap() };
        setting.take(&mut options, value.trim_matches('"').as_ref())?;
    }
    Sample::read_from(text.as_ref(), "t.csv", &options)
}

fn fault(name: &str) -> String {
    std::fs::read_to_string(format!("{}/{name}", support::FAULTS)).unwrap()
}

fn warnings(sample: &Sample<'_>) -> String {
    sample.warnings().iter().map(|warning| warning.message(Language::CommandLine) + "\n").collect()
}

#[track_caller]
fn assert_warned(sample: ellfit::Result<Sample<'_>>, phrase: &str) {
    let found = warnings(&sample.unwrap());
    assert!(found.contains(phrase), "no {phrase:?} in {found:?}");
}

#[track_caller]
fn undoubted(sample: ellfit::Result<Sample<'static>>) -> Sample<'static> {
    let sample = sample.unwrap();
    assert_eq!(warnings(&sample), "");
    sample
}

fn errors(sample: &Sample<'_>) -> Vec<f64> {
    ellfit::fit(sample, &support::method(Method::Covariance)).unwrap().errors().to_vec()
}
