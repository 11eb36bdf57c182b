//! The labelled sets that are to be compared.

use std::collections::HashSet;

use super::prediction::Prediction;
use crate::base::error::{Result, ensure};
use crate::base::names::Names;
use crate::ellipsoid::Ellipsoid;
use crate::measurements::Measurements;
use crate::options::Options;
use crate::sample::Sample;

/// Samples or ellipsoids with labels, to be [compared](crate::compare()). Observables are matched by name.
#[derive(Clone, Debug, Default)]
pub struct Sets<'a> {
    sets: Vec<(String, Source<'a>)>,
    chosen: Option<Names>,
}

#[derive(Clone, Debug)]
enum Source<'a> {
    Sample(Box<Sample<'a>>),
    Ellipsoid(Ellipsoid),
}

impl Source<'_> {
    fn names(&self) -> &[String] {
        match self {
            Self::Sample(sample) => sample.names(),
            Self::Ellipsoid(ellipsoid) => ellipsoid.names(),
        }
    }
}

impl<'a> Sets<'a> {
    /// The columns of all sets together.
    pub(crate) fn total_columns(&self) -> usize {
        self.sets.iter().map(|(_, source)| source.names().len()).sum()
    }

    /// Adds the members of a set. Labels must differ.
    pub fn add_sample(&mut self, label: &str, sample: &Sample<'a>) -> Result<()> {
        self.add(label, Source::Sample(Box::new(sample.clone())))
    }

    /// Adds the Gaussian that an ellipsoid stands for.
    pub fn add_ellipsoid(&mut self, label: &str, ellipsoid: &Ellipsoid) -> Result<()> {
        self.add(label, Source::Ellipsoid(ellipsoid.clone()))
    }

    fn add(&mut self, label: &str, source: Source<'a>) -> Result<()> {
        ensure!(
            !label.is_empty() && self.sets.iter().all(|(known, _)| known != label),
            InvalidArgument,
            "the label {label:?} is empty or comes twice; each set needs one of its own"
        );
        self.sets.push((label.to_owned(), source));
        Ok(())
    }

    /// Chooses the observables to compare, in this order.
    pub fn set_observables<S: Into<String>>(&mut self, names: impl IntoIterator<Item = S>) -> Result<()> {
        let names: Vec<String> = names.into_iter().map(Into::into).collect();
        ensure!(!names.is_empty(), InvalidArgument, "no observables were chosen");
        self.chosen = Some(Names::new(&names, names.len())?);
        Ok(())
    }

    pub(super) fn len(&self) -> usize {
        self.sets.len()
    }

    pub(super) fn observables(&self, data: Option<&Measurements>) -> Result<Names> {
        if let Some(names) = self.chosen.as_ref().or(data.map(Measurements::shared_names)) {
            return Ok(names.clone());
        }
        let mut shared: Vec<&String> = self.sets[0].1.names().iter().collect();
        for (label, source) in &self.sets[1..] {
            let own: HashSet<&String> = source.names().iter().collect();
            shared.retain(|name| own.contains(name));
            ensure!(
                !shared.is_empty(),
                InvalidData,
                "{label:?} shares no observable with the sets before it; observables are matched by their names"
            );
        }
        Names::new(shared.iter().copied(), shared.len())
    }

    pub(super) fn predictions(&self, names: &Names, options: &Options) -> Result<Vec<Prediction<'a>>> {
        let predict = |(label, source): &(String, Source<'a>)| {
            let prediction = match source {
                Source::Sample(sample) => Prediction::of_sample(label, sample, names, options),
                Source::Ellipsoid(ellipsoid) => Prediction::of_ellipsoid(label, ellipsoid, names),
            };
            prediction.map_err(|error| error.at(format_args!("{label:?}")))
        };
        let predictions = self.sets.iter().map(predict).collect::<Result<Vec<_>>>()?;
        ensure!(
            !options.variations || predictions.iter().any(|prediction| prediction.has_variations),
            InvalidOptions,
            "none of the sets has variations; state them with a suffix such as +as, or leave out --variations"
        );
        Ok(predictions)
    }
}
