//! The surface method, from the frame to the ellipsoid and the doubts about it.

use std::sync::Arc;

use super::details::{Details, Found, SurfaceFit};
use super::tame::{bounded_columns, tame_frame};
use crate::base::error::{Result, ensure, error};
use crate::base::memory;
use crate::base::warning::{Warning, warning};
use crate::base::work::Work;
use crate::ellipsoid::Ellipsoid;
use crate::frame::PrincipalFrame;
use crate::linalg::Matrix;
use crate::options::Options;
use crate::sample::Cloud;
use crate::surface::{self, Judgement, Openness, Problem, Solution};

/// Setting aside more than this share of the points, and more than one, gets a warning.
const MANY_OUTLIERS: f64 = 0.1;

pub(super) fn fit(
    cloud: &Cloud<'_>,
    whole: &Arc<PrincipalFrame>,
    options: &Options,
    work: Work<'_>,
) -> Result<Found> {
    ensure!(
        cloud.weights().is_none(),
        NotApplicable,
        "the surface method counts every point alike, so it takes no unequal weights; give each point 1, or 0 to drop it"
    );
    let mut frame = tame_frame(cloud, whole, options.rank_cut(), work)?;
    let (mut problem, mut solution) = solve(cloud, &frame, options, work)?;
    if !solution.outliers.is_empty() && solution.kept.len() > frame.rank() {
        // The outliers have stretched the frame, which costs digits and biases the algebraic start.
        let kept = cloud.subset(solution.kept.iter().copied())?;
        let cleaner = PrincipalFrame::of_cloud(&kept, options.rank_cut(), work)?;
        if cleaner.rank() == frame.rank() {
            frame = Arc::new(cleaner);
            (problem, solution) = solve(cloud, &frame, options, work)?;
        }
    }

    let Judgement { ellipsoid, openness, residual, uncertainty } = surface::judge(&problem, &solution)?;
    let Some(closed) = ellipsoid else {
        let (cause, way_out) = explain(openness.unwrap_or(Openness::Band));
        return Err(error!(
            Undetermined,
            "the surface nearest to the points is a hyperboloid, a paraboloid or a cylinder, not an ellipsoid: they \
             {cause}; {way_out}"
        ));
    };
    let (names, rows) = (cloud.sample.shared_names().clone(), frame.ellipsoid_rows(&closed.factor, 1.0)?);
    let ellipsoid =
        Ellipsoid::of_rows(names, frame.point_at(&closed.center), rows, None, options.rank_cut())?;
    let outliers = memory::collect(solution.outliers.iter().map(|&point| cloud.row(point)))?;
    let warnings = [
        flat_warning(frame.rank(), cloud.dim()),
        openness.map(|openness| open_warning(openness, uncertainty)),
        outlier_warning(outliers.len(), cloud.len()),
    ];
    Ok(Found {
        ellipsoid,
        details: Details::Surface(SurfaceFit { residual, uncertainty, outliers }),
        warnings: warnings.into_iter().flatten().collect(),
    })
}

fn solve<'a>(
    cloud: &Cloud<'_>,
    frame: &PrincipalFrame,
    options: &Options,
    work: Work<'a>,
) -> Result<(Problem<'a>, Solution)> {
    let (rank, len, needed) = (frame.rank(), cloud.len(), surface::parameters(frame.rank()));
    ensure!(
        rank > 0,
        Undetermined,
        "the points all coincide, so they fix no surface; add points from all round it"
    );
    ensure!(
        len >= needed,
        TooFewPoints,
        "a surface in {rank} dimensions needs at least {needed} points, and there are {len}; add points from all round it"
    );
    // The noise is taken to be alike in every column. If the units differ, it goes with each column's spread.
    let least = frame.errors.iter().copied().filter(|&error| error > 0.0).fold(f64::MAX, f64::min);
    let spread = |scale: &dyn Fn(usize) -> f64| {
        Matrix::from_fn(rank, cloud.dim(), |k, j| frame.whitening[(k, j)] * scale(j))
    };
    let mut problem = Problem::new(&bounded_columns(cloud, frame, work)?, &spread(&|_| least)?, work)?;
    let solution = surface::solve(&mut problem, &spread(&|j| frame.errors[j])?, options.seed)?;
    let solution = solution.ok_or_else(|| {
        error!(
            Undetermined,
            "too few of the points are distinct to fix a surface; add points from all round it"
        )
    })?;
    Ok((problem, solution))
}

/// What the points do, and the way out.
fn explain(openness: Openness) -> (&'static str, &'static str) {
    match openness {
        Openness::Ring => ("lie on one ring", "add points on both sides of its plane"),
        Openness::Flat => (
            "lie in a plane to within their scatter, like a small cap or a short arc",
            "add points from all round the surface",
        ),
        Openness::Cap => ("cover only a cap, on one side", "add points from the far side"),
        Openness::Band => ("lie in a band that is open at both ends", "add points near those ends"),
        Openness::Patches => ("lie on a few rings or patches", "add points between those"),
        Openness::Sparse => ("are too few for their scatter", "add points from all round the surface"),
        Openness::Filled => (
            "fill a volume, or cover too small a cap for their scatter",
            "add points from all round a surface, or use --method enclosing for a solid body",
        ),
    }
}

fn open_warning(openness: Openness, uncertainty: f64) -> Warning {
    let (cause, way_out) = explain(openness);
    let effect = match uncertainty < 1.0 {
        true => format!("fix the center and the axes only to about {:.0}%", 100.0 * uncertainty),
        false => "do not fix the center and the axes".to_owned(),
    };
    match openness {
        Openness::Filled => warning!(OffSurface, "the points {cause}; {way_out}"),
        _ => warning!(OpenSurface, "the points {cause}, so they {effect}; {way_out}"),
    }
}

fn flat_warning(rank: usize, dim: usize) -> Option<Warning> {
    (rank < dim).then(|| {
        warning!(
            OpenSurface,
            "the points span only {rank} of the {dim} dimensions, as one ring does, so the result is only a flat \
             section of the surface; add points on both sides of it"
        )
    })
}

fn outlier_warning(count: usize, len: usize) -> Option<Warning> {
    (count > 1 && count as f64 > MANY_OUTLIERS * len as f64).then(|| {
        warning!(
            OffSurface,
            "{count} of the {len} points were set aside as far off the surface; check that all were taken under the \
             same conditions"
        )
    })
}
