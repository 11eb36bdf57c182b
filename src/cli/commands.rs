//! What each command reads, calls and prints.

use std::io::{self, IsTerminal, Write};
use std::path::Path;

use ellfit::shell::Language;
use ellfit::{Ellipsoid, Measurement, Options, Sample, Warning};

use crate::arguments::{
    Command, ConditionCommand, DistanceCommand, ForFit, ForIntervals, ForNormality, PlotCommand,
    TableCommand, TableFlags,
};
use crate::coverage::Coverage;
use crate::failure::{Failure, Result, tell, worded};
use crate::progress::with_bar;
use crate::{json, plot, report};

const STANDARD_INPUT: &str = "standard input";

pub fn run(command: Command, out: &mut dyn Write) -> Result<()> {
    match command {
        Command::Fit(command) => fit(&command, out),
        Command::Normality(command) => normality(&command, out),
        Command::Intervals(command) => intervals(&command, out),
        Command::Plot(command) => draw(command),
        Command::Condition(command) => condition(&command, out),
        Command::Distance(command) => distance(&command, out),
    }
}

fn fit(command: &TableCommand<ForFit>, out: &mut dyn Write) -> Result<()> {
    let (sample, options) = (read_table(&command.table)?, &command.flags.options);
    let (fit, coverage) = watched(options, |options| {
        let fit = ellfit::fit(&sample, options)?;
        let coverage = Coverage::measure(fit.ellipsoid(), &sample, options)?;
        Ok::<_, ellfit::Error>((fit, coverage))
    })?;
    if command.json {
        json::write(
            out,
            &json::fit(&fit, coverage, json::settings(&sample, options, command.table.relative, Some(&fit)))?,
        )?;
    } else {
        report::source(out, &command.table, &sample)?;
        report::fit(out, &sample, &fit, coverage)?;
    }
    warn(out, fit.warnings(), command.json)
}

fn normality(command: &TableCommand<ForNormality>, out: &mut dyn Write) -> Result<()> {
    let (sample, options) = (read_table(&command.table)?, &command.flags.options);
    let outcome = watched(options, |options| ellfit::normality(&sample, options))?;
    if command.json {
        let settings = json::settings(&sample, options, command.table.relative, None);
        json::write(out, &json::normality(&outcome, &sample, settings))?;
    } else {
        report::source(out, &command.table, &sample)?;
        report::normality(out, &sample, &outcome)?;
    }
    warn(out, &outcome.warnings, command.json)
}

fn intervals(command: &TableCommand<ForIntervals>, out: &mut dyn Write) -> Result<()> {
    let TableCommand { table, json: is_json, flags } = command;
    let (sample, options) = (read_table(table)?, &flags.options);
    let intervals = watched(options, |options| ellfit::intervals(&sample, options))?;
    let warnings = [intervals.fit.warnings(), &intervals.warnings].concat();
    if *is_json {
        json::write(
            out,
            &json::intervals(
                &intervals,
                &warnings,
                json::settings(&sample, options, table.relative, Some(&intervals.fit)),
            ),
        )?;
    } else {
        report::source(out, table, &sample)?;
        report::intervals(out, &intervals)?;
    }
    warn(out, &warnings, *is_json)
}

fn draw(mut command: PlotCommand) -> Result<()> {
    let format = plot::Format::of(&command.output)?;
    if !command.plane.is_empty() {
        command.table.flags.options.columns.clone_from(&command.plane);
    }
    let sample = read_table(&command.table)?;
    report::source(&mut io::stderr(), &command.table, &sample)?;
    let request = plot::Request {
        levels: &command.level,
        sigmas: &command.sigmas,
        is_relative: command.table.relative,
    };
    let figure = watched(&command.flags.options, |options| match command.plane.is_empty() {
        true => plot::corner(&sample, options, &request),
        false => plot::plane(&sample, options, &request),
    })?;
    figure.warnings.iter().for_each(|warning| tell("warning", warning));
    std::fs::write(&command.output, format.render(&figure.scene)?)
        .map_err(|error| Failure::Data(format!("cannot write {}: {error}", command.output.display())))
}

fn condition(command: &ConditionCommand, out: &mut dyn Write) -> Result<()> {
    let before = read_saved(&command.saved)?;
    let measurements = command.measured.iter().map(|measured| {
        Ok(Measurement {
            coordinate: before.index_of(&measured.name)?,
            value: measured.value,
            error: measured.error,
        })
    });
    let measurements = measurements.collect::<Result<Vec<_>>>()?;
    let conditioned = before.condition(&measurements)?;
    match command.json {
        true => json::write(out, &json::conditioned(&conditioned)?),
        false => report::conditioned(out, &before, &measurements, &conditioned),
    }
}

fn distance(command: &DistanceCommand, out: &mut dyn Write) -> Result<()> {
    if is_standard_input(&command.saved) && is_standard_input(&command.table.file) {
        return Err(Failure::Usage(
            "only one of the ellipsoid and the table can come from standard input".to_owned(),
        ));
    }
    let (mut ellipsoid, options) = (read_saved(&command.saved)?, &command.flags.options);
    if let Some(tolerance) = options.rank_tolerance {
        ellipsoid.set_rank_tolerance(tolerance)?;
    }
    let sample = read_table(&command.table)?;
    report::source(&mut io::stderr(), &command.table, &sample)?;
    if command.table.relative {
        tell(
            "warning",
            &"--relative divides by this table's own central values, so a shift from those of the saved fit is not seen",
        );
    }
    let doubt = ellipsoid.match_warning(&sample).filter(|warning| !options.silence.contains(&warning.kind()));
    doubt.iter().for_each(|warning| tell("warning", &worded(warning)));
    let outcome = watched(options, |options| {
        Ok((ellipsoid.distances(&sample, options)?, ellipsoid.contains(&sample, options)?))
    });
    // A column that the table lacks is the table's fault, not the command's.
    let (distances, inside) = outcome.map_err(|error: ellfit::Error| {
        Failure::Data(format!("{}: {}", command.table.file.display(), error.message(Language::CommandLine)))
    })?;
    report::distances(out, &sample, &distances, &inside)
}

fn is_standard_input(path: &Path) -> bool {
    path.as_os_str() == "-"
}

fn read_table(flags: &TableFlags) -> Result<Sample<'static>> {
    let sample = with_bar(|progress| {
        let mut options = flags.flags.options.clone();
        options.progress = progress;
        match is_standard_input(&flags.file) {
            true => Sample::read_from(io::stdin().lock(), STANDARD_INPUT, &options),
            false => Sample::read(&flags.file, &options),
        }
    })?;
    if let Some(dropped @ 1..) = sample.reading().map(ellfit::Reading::dropped_rows) {
        tell("warning", &format_args!("bad rows dropped: {dropped}"));
    }
    Ok(if flags.relative { sample.relative()? } else { sample })
}

fn read_saved(path: &Path) -> Result<Ellipsoid> {
    Ok(if is_standard_input(path) {
        Ellipsoid::load_from(io::stdin().lock(), STANDARD_INPUT)
    } else {
        Ellipsoid::load(path)
    }?)
}

/// Runs `work` with the options and a progress bar.
fn watched<T>(options: &Options, work: impl FnOnce(&Options) -> T) -> T {
    with_bar(|progress| {
        let mut options = options.clone();
        options.progress = progress;
        work(&options)
    })
}

/// Warnings go to standard error. A report that is being saved keeps them too.
fn warn(out: &mut dyn Write, warnings: &[Warning], is_json: bool) -> Result<()> {
    if !is_json && !io::stdout().is_terminal() {
        warnings.iter().try_for_each(|warning| writeln!(out, "\nWarning: {}.", worded(warning)))?;
    }
    let flushed = out.flush();
    warnings.iter().for_each(|warning| tell("warning", &worded(warning)));
    Ok(flushed?)
}
