//! One set's central values and covariance, for the observables of a comparison.

use crate::base::error::Result;
use crate::base::names::Names;
use crate::base::warning::Warning;
use crate::ellipsoid::Ellipsoid;
use crate::fit::Spread;
use crate::frame::column_norms;
use crate::linalg::Matrix;
use crate::options::Options;
use crate::sample::{Cloud, Sample};

/// Inverting a covariance from N replicas in k directions inflates a χ² by about N/(N − k). With fewer replicas
/// than this for each direction, that is more than a quarter.
pub(super) const REPLICAS_PER_DIRECTION: f64 = 5.0;

pub(super) struct Prediction<'a> {
    pub label: String,
    pub central: Vec<f64>,
    pub errors: Vec<f64>,
    /// The 1σ covariance is `rowsᵀ · rows`.
    pub rows: Matrix,
    pub has_variations: bool,
    /// If the covariance is estimated from random points: those, and how many they are worth.
    pub replicas: Option<(Sample<'a>, f64)>,
    pub warnings: Vec<Warning>,
}

impl<'a> Prediction<'a> {
    pub fn of_sample(label: &str, sample: &Sample<'a>, names: &Names, options: &Options) -> Result<Self> {
        let sample = match sample.shared_names() == names {
            true => sample.clone(),
            false => sample.project(&sample.shared_names().indices_of(names)?)?,
        };
        let has_variations = options.variations && sample.members().trailing_members() > 0;
        let Spread { central, rows, .. } =
            Spread::of(&sample, &Options { variations: has_variations, ..options.clone() })?;
        let count = (!sample.members().is_hessian())
            .then(|| Cloud::of(&sample).map(|cloud| cloud.effective_len()))
            .transpose()?;
        let plain = Self::new(label, central, rows, names, sample.warnings())?;
        Ok(Self { has_variations, replicas: count.map(|count| (sample, count)), ..plain })
    }

    pub fn of_ellipsoid(label: &str, ellipsoid: &Ellipsoid, names: &Names) -> Result<Self> {
        let (places, radius) =
            (ellipsoid.shared_names().indices_of(names)?, ellipsoid.required_radius_squared()?.sqrt());
        let rows = Matrix::from_fn(ellipsoid.rank(), places.len(), |k, j| {
            ellipsoid.rows()[(k, places[j])] / radius
        })?;
        Self::new(
            label,
            places.iter().map(|&j| ellipsoid.center()[j]).collect(),
            rows,
            names,
            ellipsoid.warnings(),
        )
    }

    fn new(
        label: &str,
        central: Vec<f64>,
        rows: Matrix,
        names: &Names,
        warnings: Vec<Warning>,
    ) -> Result<Self> {
        Ok(Self {
            label: label.to_owned(),
            errors: column_norms(&rows, names)?,
            central,
            rows,
            has_variations: false,
            replicas: None,
            warnings: warnings.into_iter().map(|warning| warning.at(format_args!("{label:?}"))).collect(),
        })
    }
}
