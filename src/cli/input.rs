//! Reading what a command is given: tables, saved ellipsoids and measurements.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use ellfit::{Ellipsoid, Measurements, Sample, TableOptions};

use crate::arguments::{DataFlags, ReweightFlags, TableFlags};
use crate::failure::{Failure, Result, tell};
use crate::progress::with_bar;

const STANDARD_INPUT: &str = "standard input";

pub fn is_standard_input(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Refuses to read standard input twice.
pub fn check_one_stream<'a>(paths: impl IntoIterator<Item = &'a PathBuf>) -> Result<()> {
    match paths.into_iter().filter(|path| is_standard_input(path)).count() {
        0 | 1 => Ok(()),
        _ => Err(Failure::Usage("only one of the files can come from standard input".to_owned())),
    }
}

/// A file that can be read more than once. What comes through a pipe is kept in memory for that.
pub struct Source {
    path: PathBuf,
    kept: Option<Vec<u8>>,
}

impl Source {
    pub fn open(path: &Path) -> Result<Self> {
        let mut kept = Vec::new();
        let outcome = match is_standard_input(path) {
            true => io::stdin().read_to_end(&mut kept),
            false if path.is_file() => return Ok(Self { path: path.to_owned(), kept: None }),
            false => File::open(path).and_then(|mut file| file.read_to_end(&mut kept)),
        };
        outcome.map_err(|error| Failure::Data(format!("cannot read {}: {error}", name_of(path))))?;
        Ok(Self { path: path.to_owned(), kept: Some(kept) })
    }

    pub fn name(&self) -> String {
        name_of(&self.path)
    }

    /// The ellipsoid, if the file starts like JSON in any encoding.
    pub fn saved(&self) -> Result<Option<Ellipsoid>> {
        const HEAD: u64 = 4096;
        let mut head = Vec::new();
        if self.kept.is_none() {
            // If this fails, reading it as a table will say why.
            let _ = File::open(&self.path).and_then(|file| file.take(HEAD).read_to_end(&mut head));
        }
        if self.kept.as_ref().unwrap_or(&head).iter().find(|byte| byte.is_ascii_graphic()) != Some(&b'{') {
            return Ok(None);
        }
        let load_kept = |kept: &Vec<u8>| Ellipsoid::load_from(&kept[..], &self.name());
        Ok(Some(self.kept.as_ref().map_or_else(|| Ellipsoid::load(&self.path), load_kept)?))
    }

    pub fn table(&self, options: &TableOptions) -> Result<Sample<'static>> {
        self.read(options).inspect(mention_dropped_rows)
    }

    /// The table with the measured columns too, and how many of its first columns the options choose.
    pub fn table_with(
        &self,
        options: &TableOptions,
        measured: &[String],
    ) -> Result<(Sample<'static>, usize)> {
        let (chosen, mut options) = (self.read(options)?, options.clone());
        let missing: Vec<_> =
            measured.iter().filter(|name| chosen.index_of(name).is_err()).cloned().collect();
        let count = chosen.dim();
        if missing.is_empty() {
            mention_dropped_rows(&chosen);
            return Ok((chosen, count));
        }
        options.columns.extend(missing);
        Ok((self.table(&options)?, count))
    }

    fn read(&self, options: &TableOptions) -> Result<Sample<'static>> {
        read_watched(options, |options| match &self.kept {
            Some(kept) => Sample::read_from(&kept[..], &self.name(), options),
            None => Sample::read(&self.path, options),
        })
    }
}

fn name_of(path: &Path) -> String {
    if is_standard_input(path) { STANDARD_INPUT.to_owned() } else { path.display().to_string() }
}

fn read_watched<T>(
    options: &TableOptions,
    read: impl FnOnce(&TableOptions) -> ellfit::Result<T>,
) -> Result<T> {
    with_bar(|progress| {
        let mut options = options.clone();
        options.progress = progress;
        Ok(read(&options)?)
    })
}

fn mention_dropped_rows(sample: &Sample<'_>) {
    if let Some(dropped @ 1..) = sample.reading().map(ellfit::Reading::dropped_rows) {
        tell("warning", &format_args!("bad rows dropped: {dropped}"));
    }
}

pub fn read_table(flags: &TableFlags) -> Result<Sample<'static>> {
    let sample = read_watched(&flags.flags.options, |options| match is_standard_input(&flags.file) {
        true => Sample::read_from(io::stdin().lock(), STANDARD_INPUT, options),
        false => Sample::read(&flags.file, options),
    })?;
    mention_dropped_rows(&sample);
    Ok(if flags.relative { sample.relative()? } else { sample })
}

/// The table, reweighted if that is asked for; and then the measurements too.
pub fn read_reweighted(
    table: &TableFlags,
    flags: &ReweightFlags,
) -> Result<(Sample<'static>, Option<Measurements>)> {
    let Some((path, rule)) = flags.reweight.as_ref().zip(flags.reweighting) else {
        return Ok((read_table(table)?, None));
    };
    check_one_stream([&table.file, path])?;
    let measured = read_measurements(path, &flags.dialect)?;
    let (sample, chosen) = Source::open(&table.file)?.table_with(&table.flags.options, measured.names())?;
    let sample = sample.reweighted(&measured, rule)?.project(&Vec::from_iter(0..chosen))?;
    Ok((if table.relative { sample.relative()? } else { sample }, Some(measured)))
}

pub fn read_measurements(path: &Path, dialect: &DataFlags) -> Result<Measurements> {
    let mut options = TableOptions::default();
    options.decimal = dialect.data_decimal;
    let outcome = read_watched(&options, |options| match is_standard_input(path) {
        true => Measurements::read_from(io::stdin().lock(), STANDARD_INPUT, options),
        false => Measurements::read(path, options),
    });
    outcome.map_err(|failure| match failure {
        Failure::Data(message) => Failure::Data(message.replace(" --decimal ", " --data-decimal ")),
        other => other,
    })
}

pub fn read_saved(path: &Path) -> Result<Ellipsoid> {
    Ok(match is_standard_input(path) {
        true => Ellipsoid::load_from(io::stdin().lock(), STANDARD_INPUT),
        false => Ellipsoid::load(path),
    }?)
}
