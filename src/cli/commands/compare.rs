//! `ellfit compare`.

use std::ffi::OsStr;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use ellfit::{Measurements, Sets};

use super::compare_figure;
use crate::arguments::CompareCommand;
use crate::failure::{Failure, Result, warn};
use crate::input::{Source, check_one_stream, read_measurements};
use crate::plot::Set;
use crate::progress::watched;
use crate::{json, report};

pub fn run(command: &CompareCommand, out: &mut dyn Write) -> Result<()> {
    let (files, figure) = (labelled_files(command), compare_figure::file(command)?);
    check_one_stream(files.iter().map(|(_, path)| path).chain(&command.data))?;
    let data = command.data.as_deref().map(|path| read_measurements(path, &command.dialect)).transpose()?;
    let mut description = Vec::new();
    let Read { sets, drawn, chosen } = read_sets(command, &files, data.as_ref(), &mut description)?;
    report::measurements(&mut description, command.data.as_deref(), data.as_ref())?;

    // A set by itself has nothing to be compared with, but it can be drawn.
    let is_report = !command.style.json && command.style.format.is_none();
    if let (Some(figure), [(_, only)], None, true) = (&figure, &drawn[..], &data, is_report) {
        compare_figure::draw(command, figure, &drawn, chosen.as_deref().unwrap_or(only.names()), None)?;
        return Ok(out.write_all(&description)?);
    }
    let options = compare_figure::options_for_numbers(command);
    let comparison = watched(&options, |options| ellfit::compare(&sets, data.as_ref(), options))?;
    if let Some(figure) = &figure {
        compare_figure::draw(command, figure, &drawn, &comparison.names, Some(&comparison))?;
    }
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
    warn(out, &comparison.warnings, !is_report)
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

struct Read {
    sets: Sets<'static>,
    /// The same sets with their labels, for a figure.
    drawn: Vec<(String, Set)>,
    /// The observables that `--columns` stands for.
    chosen: Option<Vec<String>>,
}

fn read_sets(
    command: &CompareCommand,
    files: &[(String, PathBuf)],
    data: Option<&Measurements>,
    description: &mut dyn Write,
) -> Result<Read> {
    let labels: Vec<&str> = files.iter().map(|(label, _)| label.as_str()).collect();
    let (mut sets, mut drawn, mut common) = (Sets::default(), Vec::new(), command.tables.options.clone());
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
            drawn.push((label.clone(), Set::Saved(ellipsoid)));
            continue;
        }
        let sample = source.table(&options)?;
        report::reading(description, path, &sample)?;
        report::variations(description, &sample, &command.flags.options)?;
        // A number or a range among the columns stands for the names that it has in the tables.
        chosen = chosen.map(|_| sample.names().to_vec());
        sets.add_sample(label, &sample)?;
        drawn.push((label.clone(), Set::Table(Box::new(sample))));
    }
    chosen.as_ref().map(|names| sets.set_observables(names)).transpose()?;
    Ok(Read { sets, drawn, chosen })
}
