//! The figure of `ellfit compare`.
//!
//! With `--json`, `--method` is accepted even where it changes nothing, so that a script can pass the same one to
//! every command.

use std::path::Path;

use ellfit::shell::{Group, Setting};
use ellfit::{Comparison, Options};

use crate::arguments::CompareCommand;
use crate::failure::{Failure, Result};
use crate::input::is_standard_input;
use crate::plot::{self, Contours, FigureFile, Set};
use crate::progress::watched;

/// The numbers of a comparison rest on the usual covariances, so the fit's other options change only the figure.
fn changes_numbers(setting: &Setting<Options>) -> bool {
    setting.group == Group::Variations
}

pub fn options_for_numbers(command: &CompareCommand) -> Options {
    plot::keeping(&command.flags.options, changes_numbers)
}

/// The file for the figure, if there is to be one. If not, no flag may be about it.
pub fn file(command: &CompareCommand) -> Result<Option<FigureFile<'_>>> {
    if let Some(path) = &command.output {
        return FigureFile::new(path).map(Some);
    }
    let is_used =
        |it: &Setting<Options>| changes_numbers(it) || (command.style.json && it.group == Group::Method);
    let idle = plot::first_given(&command.flags.options, is_used)
        .or(command.appearance.first_given())
        .or(command.data_label.as_ref().map(|_| "data-label"));
    idle.map_or(Ok(None), |flag| {
        Err(Failure::Usage(format!(
            "--{flag} changes only the figure, since the numbers always come from the usual 1σ covariances; \
             add --output FIGURE.svg, or leave it out"
        )))
    })
}

/// Draws the observables `names` of the sets, with the data of their comparison.
pub fn draw(
    command: &CompareCommand,
    file: &FigureFile<'_>,
    sets: &[(String, Set)],
    names: &[String],
    comparison: Option<&Comparison>,
) -> Result<()> {
    plot::check_counts(names.len(), sets.len())?;
    let stem = command.data.as_deref().filter(|path| !is_standard_input(path)).and_then(Path::file_stem);
    let label = command.data_label.clone().or(stem.map(|stem| stem.to_string_lossy().into_owned()));
    let data =
        comparison.and_then(|it| it.data.as_ref()).map(|data| (label.as_deref().unwrap_or("data"), data));
    let told = comparison.map_or(&[][..], |comparison| &comparison.warnings);
    let mut options = command.flags.options.clone();
    if command.style.json && sets.iter().all(|(_, set)| matches!(set, Set::Saved(_))) {
        options.method = None;
    }
    let contours = watched(&options, |options| Contours::new(names, sets, data, options, told))?;
    file.write(&plot::comparison(&contours, &command.appearance)?)
}
