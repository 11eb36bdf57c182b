//! The lines that say how each input was read.

use std::io::Write;
use std::path::Path;

use ellfit::{Measurements, Options, Sample};

use crate::arguments::{ReweightFlags, TableFlags};
use crate::failure::Result;

pub fn source(out: &mut dyn Write, flags: &TableFlags, sample: &Sample<'_>) -> Result<()> {
    reading(out, &flags.file, sample)?;
    if flags.relative {
        writeln!(out, "Each column is divided by its central value.")?;
    }
    Ok(())
}

pub fn reading(out: &mut dyn Write, file: &Path, sample: &Sample<'_>) -> Result<()> {
    Ok(writeln!(out, "{}: {}", file.display(), sample.reading().map_or("", ellfit::Reading::summary))?)
}

pub fn measurements(out: &mut dyn Write, file: Option<&Path>, measured: Option<&Measurements>) -> Result<()> {
    if let Some((file, summary)) = file.zip(measured.and_then(Measurements::summary)) {
        writeln!(out, "{}: {summary}", file.display())?;
    }
    Ok(())
}

pub fn reweighting(
    out: &mut dyn Write,
    flags: &ReweightFlags,
    measured: Option<&Measurements>,
    sample: &Sample<'_>,
) -> Result<()> {
    measurements(out, flags.reweight.as_deref(), measured)?;
    if let Some((rule, effective)) = flags.reweighting.zip(sample.effective_replicas()) {
        writeln!(out, "Reweighted by the {rule} rule, which leaves {effective:.1} effective replicas.")?;
    }
    Ok(())
}

/// Whether a set's trailing members count.
pub fn variations(out: &mut dyn Write, sample: &Sample<'_>, options: &Options) -> Result<()> {
    let members = sample.members().to_string();
    let Some(suffixes) = members.find('+').map(|start| &members[start..]) else { return Ok(()) };
    let what = if suffixes == "+as" {
        "The α_s variation (+as) is".to_owned()
    } else {
        format!("The variations ({suffixes}) are")
    };
    Ok(match options.variations {
        true => writeln!(out, "{what} included in the errors."),
        false => writeln!(
            out,
            "{what} left out, so the errors are the PDF's alone; add --variations for the total."
        ),
    }?)
}
