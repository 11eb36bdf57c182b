//! The enclosing method, with its certificate.

use super::details::{Details, EnclosingFit, Found};
use crate::base::error::{Result, error};
use crate::base::memory;
use crate::base::work::Work;
use crate::ellipsoid::{Ellipsoid, INSIDE};
use crate::enclosing::{self, Enclosure};
use crate::frame::PrincipalFrame;
use crate::linalg::Matrix;
use crate::options::Options;
use crate::sample::Cloud;

/// The ellipsoid is enlarged at most so often, each time by this many times more of what is missing.
const MOST_ATTEMPTS: i32 = 40;
const OVERSHOOT: f64 = 1.5;

pub(super) fn fit(
    cloud: &Cloud<'_>,
    frame: &PrincipalFrame,
    options: &Options,
    work: Work<'_>,
) -> Result<Found> {
    if cloud.weights().is_some() {
        // A point of very little weight must be enclosed like any other, so it must count in the rank.
        let cloud = cloud.unweighted()?;
        return fit(&cloud, &PrincipalFrame::of_cloud(&cloud, options.rank_cut(), work)?, options, work);
    }
    let rank = frame.rank();
    let Enclosure { center, factor, support, mut log_excess } = match rank {
        0 => {
            Enclosure { center: Vec::new(), factor: Matrix::zeros(0, 0)?, support: vec![0], log_excess: 0.0 }
        }
        _ => {
            let tolerance = options.volume_tolerance.unwrap_or(enclosing::VOLUME_TOLERANCE);
            enclosing::enclose(&frame.leading(rank).columns(cloud, work)?, tolerance, work)?
        }
    };
    let (names, rows) = (cloud.sample.shared_names().clone(), frame.ellipsoid_rows(&factor, 1.0)?);
    let mut ellipsoid = Ellipsoid::of_rows(names, frame.point_at(&center), rows, None, options.rank_cut())?;

    // Going back to the user's coordinates rounds, so the proof is repeated there, with the test
    // that the user will apply.
    for attempt in 0..MOST_ATTEMPTS {
        let farthest = ellipsoid.forms(cloud, work)?.into_iter().fold(0.0, f64::max);
        if farthest <= INSIDE {
            let support = memory::collect(support.into_iter().map(|point| cloud.row(point)))?;
            let details = Details::Enclosing(EnclosingFit { support, volume_excess: log_excess.exp_m1() });
            return Ok(Found { ellipsoid, details, warnings: Vec::new() });
        }
        if farthest.is_finite() {
            let factor = 1.0 + (farthest - 1.0) * OVERSHOOT.powi(attempt);
            ellipsoid = ellipsoid.scaled(factor)?;
            log_excess += rank as f64 / 2.0 * factor.ln();
        } else {
            // The rank cut bounds how far the points stray from the subspace on average, not each one.
            ellipsoid.set_rank_tolerance((2.0 * ellipsoid.rank_tolerance()).min(0.5))?;
        }
    }
    Err(error!(
        NoConvergence,
        "some points stay off the enclosing ellipsoid's subspace; lower --rank-tolerance"
    ))
}
