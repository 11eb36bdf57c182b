//! The usual PDF uncertainties of a sample: its covariance as a sum over members, and its asymmetric errors.

use crate::base::error::Result;
use crate::frame::{PrincipalFrame, column_norms, deviations};
use crate::linalg::Matrix;
use crate::members::{Kind, Variation};
use crate::options::Options;
use crate::sample::{Cloud, Sample};

pub(crate) struct Spread {
    pub central: Vec<f64>,
    /// Shifts whose squares sum to the 1σ covariance, `rowsᵀ · rows`. They may be dependent.
    pub rows: Matrix,
    /// LHAPDF's `errplus` and `errminus`, if they are not simply the errors.
    pub asymmetric: Option<[Vec<f64>; 2]>,
}

impl Spread {
    /// It takes the variations if the options ask for them.
    pub fn of(sample: &Sample<'_>, options: &Options) -> Result<Self> {
        let variations = options.variations.then(|| sample.members().variations()).transpose()?;
        sample.check_finite()?;
        let spread = match sample.members().is_hessian() {
            true => Self::of_hessian(sample)?,
            false => Self::of_points(&Cloud::of(sample)?, options)?,
        };
        match variations {
            Some(variations) => spread.with_variations(sample, &variations),
            None => Ok(spread),
        }
    }

    fn of_points(cloud: &Cloud<'_>, options: &Options) -> Result<Self> {
        // A row for each point needs no decomposition, but for a tall cloud it would be a needless copy.
        let (central, rows) = match cloud.len() <= 4 * cloud.dim() {
            true => deviations(cloud)?,
            false => PrincipalFrame::of_cloud(cloud, options.rank_cut(), options.work())
                .map(|frame| (frame.center, frame.loadings))?,
        };
        Ok(Self { central, rows, asymmetric: None })
    }

    fn of_hessian(sample: &Sample<'_>) -> Result<Self> {
        let (members, dim, sigmas) = (sample.core_rows().len(), sample.dim(), sample.members().sigmas());
        let central: Vec<f64> = (0..dim).map(|j| sample.value(0, j)).collect();
        if sample.members().kind != Kind::Hessian {
            let rows = Matrix::from_fn(members, dim, |k, j| (sample.value(k + 1, j) - central[j]) / sigmas)?;
            return Ok(Self { central, rows, asymmetric: None });
        }
        let pair = |k: usize, j: usize| [sample.value(2 * k + 1, j), sample.value(2 * k + 2, j)];
        let rows =
            Matrix::from_fn(members / 2, dim, |k, j| (pair(k, j)[0] - pair(k, j)[1]) / (2.0 * sigmas))?;
        let asymmetric = with_envelopes([vec![0.0; dim], vec![0.0; dim]], members / 2, |k, j| {
            pair(k, j).map(|value| (value - central[j]) / sigmas)
        });
        Ok(Self { central, rows, asymmetric: Some(asymmetric) })
    }

    fn with_variations(self, sample: &Sample<'_>, variations: &[Variation]) -> Result<Self> {
        let (Self { central, rows, asymmetric }, sigmas) = (self, sample.members().sigmas());
        let mut next_row = sample.core_rows().end;
        let first_rows: Vec<usize> = (variations.iter())
            .map(|variation| {
                let members = if matches!(variation, Variation::Pair) { 2 } else { 1 };
                next_row += members;
                next_row - members
            })
            .collect();
        let shifts = |k: usize, j: usize| {
            let shift = |row: usize| (sample.value(row, j) - central[j]) / sigmas;
            match variations[k] {
                Variation::Pair => [shift(first_rows[k]), shift(first_rows[k] + 1)],
                Variation::Single => [shift(first_rows[k]), -shift(first_rows[k])],
            }
        };
        let own = match asymmetric {
            Some(asymmetric) => asymmetric,
            None => column_norms(&rows, sample.shared_names()).map(|errors| [errors.clone(), errors])?,
        };
        let added = Matrix::from_fn(variations.len(), central.len(), |k, j| {
            (shifts(k, j)[0] - shifts(k, j)[1]) / 2.0
        })?;
        let asymmetric = Some(with_envelopes(own, variations.len(), shifts));
        Ok(Self { rows: rows.stacked(&added)?, central, asymmetric })
    }
}

/// Adds in quadrature, to the upward and the downward errors, how far each pair of shifts reaches that way.
fn with_envelopes(
    errors: [Vec<f64>; 2],
    pairs: usize,
    shifts: impl Fn(usize, usize) -> [f64; 2],
) -> [Vec<f64>; 2] {
    let [mut plus, mut minus] = errors;
    for (j, (plus, minus)) in plus.iter_mut().zip(&mut minus).enumerate() {
        let (mut up, mut down) = (*plus * *plus, *minus * *minus);
        for [first, second] in (0..pairs).map(|k| shifts(k, j)) {
            up += first.max(second).max(0.0).powi(2);
            down += first.min(second).min(0.0).powi(2);
        }
        (*plus, *minus) = (up.sqrt(), down.sqrt());
    }
    [plus, minus]
}
