//! `ellfit condition`.

use std::io::Write;

use ellfit::shell::{Described, Group};
use ellfit::{Conditioned, Ellipsoid, Measurement, Measurements, Method, TableOptions, Warning};

use crate::arguments::ConditionCommand;
use crate::failure::{Failure, Result, warn};
use crate::input::{Source, check_one_stream, read_measurements};
use crate::progress::watched;
use crate::{json, report};

/// The ellipsoid before the measurements.
struct Prior {
    ellipsoid: Ellipsoid,
    /// Its coordinates that are to be shown, unless that is all.
    shown: Option<Vec<usize>>,
    /// For the report: how a table was read.
    description: Vec<u8>,
    warnings: Vec<Warning>,
}

pub fn run(command: &ConditionCommand, out: &mut dyn Write) -> Result<()> {
    check_one_stream(command.data.iter().chain([&command.file]))?;
    let data = command.data.as_deref().map(|path| read_measurements(path, &command.dialect)).transpose()?;
    let names = match &data {
        Some(data) => data.names().to_vec(),
        None => command.measured.iter().map(|measured| measured.name.clone()).collect(),
    };
    let source = Source::open(&command.file)?;
    let mut prior = match source.saved()? {
        Some(ellipsoid) => Prior::of_saved(ellipsoid, command),
        None => Prior::of_table(&source, &names, command),
    }?;
    let mut after =
        condition(&prior.ellipsoid, data.as_ref(), command).map_err(|failure| failure.at(source.name()))?;
    if let Some(shown) = &prior.shown {
        (prior.ellipsoid, after.ellipsoid) =
            (prior.ellipsoid.project(shown)?, after.ellipsoid.project(shown)?);
        for errors in [&mut after.errors_before, &mut after.errors_after] {
            *errors = shown.iter().map(|&j| errors[j]).collect();
        }
    }
    let mut warnings = [prior.warnings, after.warnings.clone()].concat();
    warnings.retain(|warning| !command.flags.options.silence.contains(&warning.kind()));
    let tolerance = command.tolerance.unwrap_or(1.0);
    if command.json {
        json::write(out, &json::conditioned(&after, tolerance, &warnings)?)?;
    } else {
        out.write_all(&prior.description)?;
        report::measurements(out, command.data.as_deref(), data.as_ref())?;
        report::conditioned(out, &prior.ellipsoid, &names, &after, tolerance)?;
    }
    warn(out, &warnings, command.json)
}

fn condition(
    before: &Ellipsoid,
    data: Option<&Measurements>,
    command: &ConditionCommand,
) -> Result<Conditioned> {
    let given = &command.measured;
    Ok(match (data, command.tolerance) {
        (Some(data), tolerance) => before.condition_on(data, tolerance.unwrap_or(1.0)),
        (None, Some(tolerance)) => {
            let (values, errors): (Vec<_>, Vec<_>) = given.iter().map(|it| (it.value, it.error)).unzip();
            let data = Measurements::from_errors(given.iter().map(|it| &it.name), &values, &errors, None)?;
            before.condition_on(&data, tolerance)
        }
        (None, None) => {
            let placed = given.iter().map(|it| {
                Ok(Measurement { coordinate: before.index_of(&it.name)?, value: it.value, error: it.error })
            });
            before.condition(&placed.collect::<ellfit::Result<Vec<_>>>()?)
        }
    }?)
}

impl Prior {
    fn of_saved(mut ellipsoid: Ellipsoid, command: &ConditionCommand) -> Result<Self> {
        let (table, options) = (&command.table.options, &command.flags.options);
        let for_tables = TableOptions::SETTINGS.iter().find(|setting| {
            setting.group != Group::Machine && setting.name != "columns" && setting.is_set(table)
        });
        if let Some(flag) =
            for_tables.map(|setting| setting.flag).or(options.variations.then_some("variations"))
        {
            return Err(Failure::Usage(format!(
                "--{flag} is for a table, and means nothing to a saved ellipsoid; leave it out"
            )));
        }
        options.rank_tolerance.map(|tolerance| ellipsoid.set_rank_tolerance(tolerance)).transpose()?;
        let shown =
            table.columns.iter().map(|name| ellipsoid.index_of(name)).collect::<ellfit::Result<Vec<_>>>()?;
        Ok(Self {
            ellipsoid,
            shown: (!shown.is_empty()).then_some(shown),
            description: Vec::new(),
            warnings: Vec::new(),
        })
    }

    fn of_table(source: &Source, measured: &[String], command: &ConditionCommand) -> Result<Self> {
        let ((sample, chosen), mut options) =
            (source.table_with(&command.table.options, measured)?, command.flags.options.clone());
        options.method = Some(Method::Covariance);
        let fit = watched(&options, |options| ellfit::fit(&sample, options))?;
        let mut description = Vec::new();
        report::reading(&mut description, &command.file, &sample)?;
        report::variations(&mut description, &sample, &options)?;
        Ok(Self {
            ellipsoid: fit.ellipsoid().clone(),
            shown: (chosen < sample.dim()).then(|| (0..chosen).collect()),
            description,
            warnings: fit.warnings().to_vec(),
        })
    }
}
