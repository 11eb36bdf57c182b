//! What each command reads, calls and prints.

mod compare;
mod compare_figure;
mod condition;
mod plot;

use std::io::{self, Write};

use ellfit::shell::Language;

use crate::arguments::{Command, DistanceCommand, FitCommand, ForIntervals, ForNormality, TableCommand};
use crate::coverage::Coverage;
use crate::failure::{Failure, Result, tell, warn, worded};
use crate::input::{check_one_stream, read_reweighted, read_saved, read_table};
use crate::progress::watched;
use crate::{json, report};

pub fn run(command: Command, out: &mut dyn Write) -> Result<()> {
    match command {
        Command::Fit(command) => fit(&command, out),
        Command::Normality(command) => normality(&command, out),
        Command::Intervals(command) => intervals(&command, out),
        Command::Plot(command) => plot::run(command),
        Command::Compare(command) => compare::run(&command, out),
        Command::Condition(command) => condition::run(&command, out),
        Command::Distance(command) => distance(&command, out),
    }
}

fn fit(command: &FitCommand, out: &mut dyn Write) -> Result<()> {
    let ((sample, measured), options) =
        (read_reweighted(&command.table, &command.reweight)?, &command.flags.options);
    let describe = |out: &mut dyn Write| {
        report::source(out, &command.table, &sample)?;
        report::reweighting(out, &command.reweight, measured.as_ref(), &sample)
    };
    if let Some(format) = command.style.format {
        let fit = watched(options, |options| ellfit::fit(&sample, options))?;
        describe(&mut io::stderr())?;
        report::variations(&mut io::stderr(), &sample, options)?;
        out.write_all(ellfit::fit_table(&fit, format)?.as_bytes())?;
        return warn(out, fit.warnings(), true);
    }
    let (fit, coverage) = watched(options, |options| {
        let fit = ellfit::fit(&sample, options)?;
        fit.ellipsoid().decompose(options)?;
        let coverage = Coverage::measure(&fit, &sample, options)?;
        Ok::<_, ellfit::Error>((fit, coverage))
    })?;
    if command.style.json {
        let mut settings = json::settings(&sample, options, command.table.relative, Some(&fit));
        settings["reweight"] = measured.as_ref().and_then(|measured| measured.summary()).into();
        settings["reweighting"] = command.reweight.reweighting.map(|rule| rule.to_string()).into();
        json::write(out, &json::fit(&fit, &sample, coverage, settings)?)?;
    } else {
        describe(out)?;
        report::fit(out, &sample, &fit, coverage, options)?;
    }
    warn(out, fit.warnings(), command.style.json)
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

fn distance(command: &DistanceCommand, out: &mut dyn Write) -> Result<()> {
    check_one_stream([&command.saved, &command.table.file])?;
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
    doubt.iter().for_each(|warning| {
        tell("warning", &format_args!("{}, or give --silence {}", worded(warning), warning.kind()))
    });
    let outcome = watched(options, |options| {
        Ok((ellipsoid.distances(&sample, options)?, ellipsoid.contains(&sample, options)?))
    });
    // A column that the table lacks is the table's fault, not the command's.
    let (distances, inside) = outcome.map_err(|error: ellfit::Error| {
        Failure::Data(format!("{}: {}", command.table.file.display(), error.message(Language::CommandLine)))
    })?;
    report::distances(out, &sample, &distances, &inside)
}
