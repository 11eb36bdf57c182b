//! `ellfit compare`.

use std::ffi::OsStr;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use ellfit::{Measurements, Sets};

use crate::arguments::CompareCommand;
use crate::failure::{Failure, Result, warn};
use crate::input::{Source, check_one_stream, read_measurements};
use crate::progress::watched;
use crate::{json, report};

pub fn run(command: &CompareCommand, out: &mut dyn Write) -> Result<()> {
    let files = labelled_files(command);
    check_one_stream(files.iter().map(|(_, path)| path).chain(&command.data))?;
    let data = command.data.as_deref().map(|path| read_measurements(path, &command.dialect)).transpose()?;
    let mut description = Vec::new();
    let sets = read_sets(command, &files, data.as_ref(), &mut description)?;
    report::measurements(&mut description, command.data.as_deref(), data.as_ref())?;

    let comparison =
        watched(&command.flags.options, |options| ellfit::compare(&sets, data.as_ref(), options))?;
    match (command.style.json, command.style.format) {
        (true, _) => json::write(out, &json::comparison(&comparison, &command.flags.options))?,
        (_, Some(format)) => {
            io::stderr().write_all(&description)?;
            out.write_all(ellfit::comparison_table(&comparison, format).as_bytes())?;
        }
        _ => {
            out.write_all(&description)?;
            report::comparison(out, &comparison)?;
        }
    }
    warn(out, &comparison.warnings, command.style.json || command.style.format.is_some())
}

/// A file without a label is called by its name without the ending, or by its path if that would be ambiguous.
fn labelled_files(command: &CompareCommand) -> Vec<(String, PathBuf)> {
    let given: Vec<_> = command.sets.iter().map(|argument| split_label(argument)).collect();
    let stem = |path: &Path| path.file_stem().unwrap_or(path.as_os_str()).to_string_lossy().into_owned();
    let default = |path: &Path| {
        let namesakes = given
            .iter()
            .filter(|(label, other)| label.map_or_else(|| stem(other), str::to_owned) == stem(path));
        if namesakes.count() > 1 { path.display().to_string() } else { stem(path) }
    };
    given
        .iter()
        .map(|&(label, path)| (label.map_or_else(|| default(path), str::to_owned), path.to_owned()))
        .collect()
}

/// Both a label and a path may hold an equals sign, so the file that exists decides.
fn split_label(argument: &OsStr) -> (Option<&str>, &Path) {
    let whole = (None, Path::new(argument));
    let Some(text) = argument.to_str().filter(|_| !whole.1.exists()) else { return whole };
    let splits = || text.match_indices('=').map(|(at, _)| (Some(&text[..at]), Path::new(&text[at + 1..])));
    splits().find(|(_, path)| path.exists()).or(splits().next_back()).unwrap_or(whole)
}

fn read_sets(
    command: &CompareCommand,
    files: &[(String, PathBuf)],
    data: Option<&Measurements>,
    description: &mut dyn Write,
) -> Result<Sets<'static>> {
    let labels: Vec<&str> = files.iter().map(|(label, _)| label.as_str()).collect();
    let (mut sets, mut common) = (Sets::default(), command.tables.options.clone());
    let mut chosen = Some(common.columns.clone()).filter(|columns| !columns.is_empty());
    if let Some(data) = data.filter(|_| chosen.is_none()) {
        common.columns = data.names().to_vec();
    }
    for (label, path) in files {
        let (source, options) =
            (Source::open(path)?, command.members.options_for(label, &labels, common.clone())?);
        write!(description, "{label} = ")?;
        if let Some(ellipsoid) = source.saved()? {
            if command.members.address(label, &labels) {
                return Err(Failure::Usage(format!(
                    "{label:?} is a saved ellipsoid, so it has no members to state"
                )));
            }
            writeln!(description, "{}: a saved ellipsoid", path.display())?;
            sets.add_ellipsoid(label, &ellipsoid)?;
            continue;
        }
        let sample = source.table(&options)?;
        report::reading(description, path, &sample)?;
        report::variations(description, &sample, &command.flags.options)?;
        // A number or a range among the columns stands for the names that it has in the tables.
        chosen = chosen.map(|_| sample.names().to_vec());
        sets.add_sample(label, &sample)?;
    }
    chosen.map(|names| sets.set_observables(names)).transpose()?;
    Ok(sets)
}
