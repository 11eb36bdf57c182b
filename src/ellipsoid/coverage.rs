//! How much of a sample an ellipsoid really holds, and the scale at which it holds enough.

use super::body::Ellipsoid;
use super::distance::{INSIDE, Thickness};
use crate::base::error::{Result, ensure, error};
use crate::base::memory;
use crate::base::pairs::pair_index;
use crate::base::work::{Job, Work};
use crate::linalg::Matrix;
use crate::options::{Options, Scope};
use crate::plane::Shear;
use crate::sample::{Cloud, Sample, TILE, tiles};

const STAGE: &str = "measuring coverage";

impl Ellipsoid {
    /// The weighted fraction of a sample's points inside the ellipsoid (`Joint`), or its mean over
    /// the projections on the coordinate planes (`Plane`) or on the coordinates (`Axis`).
    ///
    /// Hessian members have no coverage, and one coordinate has no planes. Columns are matched as for
    /// [`distances`](Self::distances). Of `options`, only the threads and the progress callback are used.
    pub fn coverage(&self, sample: &Sample<'_>, scope: Scope, options: &Options) -> Result<f64> {
        ensure!(scope != Scope::Plane || self.dim() > 1, NotApplicable, "one coordinate has no planes");
        let sample = self.matching_columns(sample)?;
        sample.check_finite()?;
        fraction_inside(self, &Cloud::of(&sample)?, scope, options.work())
    }
}

fn fraction_inside(ellipsoid: &Ellipsoid, cloud: &Cloud<'_>, scope: Scope, work: Work<'_>) -> Result<f64> {
    let forms = Forms::new(ellipsoid, cloud, scope, work)?;
    let inside = forms.histogram(1, |sums, forms, weights| {
        sums[0] += match weights {
            Some(weights) => {
                forms.iter().zip(weights).map(|(&form, weight)| f64::from(form <= INSIDE) * weight).sum()
            }
            None => forms.iter().filter(|&&form| form <= INSIDE).count() as f64,
        };
    })?;
    Ok((inside[0] / forms.total_weight()).min(1.0))
}

/// The ellipsoid scaled so that its coverage in `scope` just reaches `level`, and the factor on its shape.
pub(crate) fn calibrate(
    ellipsoid: &Ellipsoid,
    cloud: &Cloud<'_>,
    level: f64,
    scope: Scope,
    work: Work<'_>,
) -> Result<(Ellipsoid, f64)> {
    // Sums of weights round too.
    let level = level - 1e-12 * level;
    let least = least_factor(ellipsoid, cloud, level, scope, work)?;
    // Scaling a very thin ellipsoid rounds its forms by more than the margin of being inside.
    for margin in [0.0, 1e-8, 1e-6, 1e-4, 1e-2] {
        let factor = least * (1.0 + margin);
        let scaled = ellipsoid.scaled(factor)?;
        if fraction_inside(&scaled, cloud, scope, work)? >= level - 1e-12 {
            return Ok((scaled, factor));
        }
    }
    Err(error!(
        NotApplicable,
        "the ellipsoid is too thin for its coverage to be measured; raise --rank-tolerance, or leave out --calibrate"
    ))
}

/// The least factor on the shape at which the coverage in `scope` reaches `level`.
///
/// That is a quantile of the forms of all points in all projections. They may be too many to store,
/// so each pass over them finds some more of its bits.
fn least_factor(
    ellipsoid: &Ellipsoid,
    cloud: &Cloud<'_>,
    level: f64,
    scope: Scope,
    work: Work<'_>,
) -> Result<f64> {
    const BITS: u32 = 9;
    ensure!(
        scope != Scope::Plane || ellipsoid.dim() > 1,
        InvalidOptions,
        "one column has no planes, so --calibrate has no coverage to go by; add --scope axis"
    );
    let forms = Forms::new(ellipsoid, cloud, scope, work)?;
    let mut wanted = level * forms.total_weight();
    let mut known = 0_u64;
    for shift in (0..63 / BITS).rev().map(|digit| digit * BITS) {
        let weights = forms.histogram(1 << BITS, |sums, forms, weights| {
            for (point, form) in
                forms.iter().enumerate().filter(|(_, form)| form.to_bits() >> shift >> BITS == known)
            {
                sums[(form.to_bits() >> shift) as usize % (1 << BITS)] +=
                    weights.map_or(1.0, |weights| weights[point]);
            }
        })?;
        let last = weights.iter().rposition(|&weight| weight > 0.0).unwrap_or(0);
        let mut digit = 0;
        while digit < last && weights[digit] < wanted {
            wanted -= weights[digit];
            digit += 1;
        }
        known = known << BITS | digit as u64;
    }
    let factor = f64::from_bits(known);
    ensure!(
        factor > 0.0 && factor.is_finite(),
        NotApplicable,
        "no scale reaches the level, since too many points are {}; leave out --calibrate",
        if factor > 0.0 { "off the ellipsoid's subspace" } else { "at the center" }
    );
    Ok(factor)
}

/// The quadratic forms of a cloud's points in each projection of a scope.
struct Forms<'a> {
    ellipsoid: &'a Ellipsoid,
    cloud: &'a Cloud<'a>,
    work: Work<'a>,
    thickness: Thickness,
    projections: Projections,
}

enum Projections {
    Axes,
    Planes(Vec<Shear>),
    Whole(Vec<f64>),
}

impl<'a> Forms<'a> {
    fn new(ellipsoid: &'a Ellipsoid, cloud: &'a Cloud<'a>, scope: Scope, work: Work<'a>) -> Result<Self> {
        let projections = match scope {
            Scope::Axis => Projections::Axes,
            Scope::Joint => Projections::Whole(ellipsoid.forms(cloud, work)?),
            Scope::Plane => {
                let loadings = ellipsoid.unit_loadings()?;
                let mut shears = memory::with_capacity(pair_index(0, ellipsoid.dim()))?;
                for j in 0..ellipsoid.dim() {
                    work.report(STAGE, j, ellipsoid.dim())?;
                    shears.extend(
                        (0..j).map(|i| Shear::between(loadings.padded_row(i), loadings.padded_row(j))),
                    );
                }
                Projections::Planes(shears)
            }
        };
        Ok(Self { ellipsoid, cloud, work, thickness: ellipsoid.thickness()?, projections })
    }

    fn count(&self) -> usize {
        match &self.projections {
            Projections::Axes => self.ellipsoid.dim(),
            Projections::Planes(shears) => shears.len(),
            Projections::Whole(_) => 1,
        }
    }

    fn total_weight(&self) -> f64 {
        self.cloud.total_weight() * self.count() as f64
    }

    /// Lets `add` see every run of forms with its weights, and returns what it added to `bins` sums.
    fn histogram(
        &self,
        bins: usize,
        add: impl Fn(&mut [f64], &[f64], Option<&[f64]>) + Sync,
    ) -> Result<Vec<f64>> {
        let (cloud, len) = (self.cloud, self.cloud.len());
        let share = len.div_ceil(256).next_multiple_of(TILE);
        let shares = len.div_ceil(share);
        let inner = if shares == 1 { self.work } else { Work::SERIAL };
        let job = Job { stage: STAGE, nanoseconds: len * self.count() };
        let scratch = || Ok((cloud.new_tile(cloud.dim())?, cloud.new_tile(cloud.dim())?));
        let partial_sums = self.work.map(job, shares, scratch, |(scaled, squares), index| {
            let mut sums = vec![0.0; bins];
            for points in tiles(index * share..len.min((index + 1) * share)) {
                let weights = cloud.weights().map(|weights| &weights[points.clone()]);
                let mut visit = |forms: &[f64]| add(&mut sums, forms, weights);
                if let Projections::Whole(forms) = &self.projections {
                    visit(&forms[points]);
                    continue;
                }
                cloud.load(points.clone(), self.ellipsoid.center(), scaled);
                self.standardise(scaled, squares);
                self.visit_tile(scaled, squares, points.len(), inner, &mut visit)?;
            }
            Ok(sums)
        })?;
        Ok((0..bins).map(|bin| partial_sums.iter().map(|sums| sums[bin]).sum()).collect())
    }

    /// Divides offsets by the half-widths, and sets `squares` to the forms on the axes.
    fn standardise(&self, offsets: &mut Matrix, squares: &mut Matrix) {
        for (j, (offsets, squares)) in offsets.rows_mut().zip(squares.rows_mut()).enumerate() {
            for (offset, square) in offsets.iter_mut().zip(squares) {
                *square = self.thickness.stray(j, *offset);
                *offset *= self.thickness.scales[j];
            }
        }
    }

    fn visit_tile(
        &self,
        scaled: &Matrix,
        squares: &Matrix,
        len: usize,
        work: Work<'_>,
        visit: &mut impl FnMut(&[f64]),
    ) -> Result<()> {
        let forms = &mut [0.0; TILE][..len];
        for j in 0..scaled.rows() {
            let Projections::Planes(shears) = &self.projections else {
                visit(&squares.row(j)[..len]);
                continue;
            };
            work.report(STAGE, j, scaled.rows())?;
            for (i, &Shear { along, across }) in shears[pair_index(0, j)..][..j].iter().enumerate() {
                let residuals = scaled.row(i).iter().zip(scaled.row(j)).map(|(x, y)| (y - along * x).powi(2));
                let terms = forms.iter_mut().zip(squares.row(i)).zip(residuals);
                if self.thickness.scales[j] == 0.0 {
                    terms.zip(squares.row(j)).for_each(|(((form, first), _), second)| *form = first + second);
                } else if across > 2.0 * self.ellipsoid.rank_tolerance() {
                    let scale = across.powi(-2);
                    // `min` turns a NaN from an overflow into infinity.
                    terms.for_each(|((form, first), residual)| {
                        *form = (first + residual * scale).min(f64::INFINITY)
                    });
                } else {
                    let on_line = |first: f64, residual| {
                        if self.thickness.admits(residual / 2.0, first) { first } else { f64::INFINITY }
                    };
                    terms.for_each(|((form, &first), residual)| *form = on_line(first, residual));
                }
                visit(forms);
            }
        }
        Ok(())
    }
}
