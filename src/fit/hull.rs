//! The hull method, from the frame to the ellipsoid.

use std::sync::Arc;

use nalgebra::Vector2;

use super::details::{Details, Found, HullFit, Planes};
use super::misfit;
use crate::assemble::{Assembled, Reference, Verdict};
use crate::base::error::{Result, ensure};
use crate::base::pairs::pair_index;
use crate::base::warning::{Warning, WarningKind};
use crate::base::work::Work;
use crate::ellipsoid::Ellipsoid;
use crate::enclosing;
use crate::frame::{InputFrame, PrincipalFrame};
use crate::linalg::{Cholesky, Matrix};
use crate::options::{Components, Contour, Frame, LEAST_RANK_TOLERANCE, Options, Scope, Selection};
use crate::plane::{self, Rule};
use crate::sample::Cloud;

/// By default, components shorter than this fraction of the longest are taken for rounding.
const SHORTEST_COMPONENT: f64 = 1e-3;

/// The noise of the assembled shape grows with the dimension, so each component needs this many points.
const POINTS_PER_COMPONENT: f64 = 10.0;

/// A selection that leaves out fewer points than this gets a warning.
const FEW_LEFT_OUT: usize = 5;

pub(super) fn fit(
    cloud: &Cloud<'_>,
    frame: &Arc<PrincipalFrame>,
    options: &Options,
    work: Work<'_>,
) -> Result<Found> {
    let rank = frame.rank();
    let selection = options.selection.unwrap_or(Selection::Distance);
    let contour = (selection != Selection::All).then(|| Contour::of_options(options, rank));
    // A plane's fraction would saturate at a joint radius, so fit at the plane's and scale afterwards.
    let fitted_radius_squared = contour.map_or(1.0, |contour| match contour.level {
        Some((level, Scope::Joint)) => Contour::of_level(level, Scope::Plane, rank).radius_squared,
        _ => contour.radius_squared,
    });
    let mut planes = Planes {
        frame: Arc::clone(frame),
        input: (options.frame == Some(Frame::Input) && rank > 1)
            .then(|| InputFrame::of(frame))
            .transpose()?,
        count: component_count(cloud, frame, options)?,
        rule: Rule::new(selection, fitted_radius_squared, options.band, rank),
        fits: Vec::new(),
    };

    let mut warnings = Vec::new();
    let (verdict, consistency, least_left_out) = if rank < 2 {
        let (verdict, left_out) = planes.fit_line(cloud, work)?;
        (verdict, None, left_out)
    } else {
        planes.fits = plane::fit_planes(cloud, planes.axes(), planes.rule, work)?;
        warnings.extend(planes.enclosing_warning());
        let assembled = planes.assemble()?;
        let ways_out = planes.ways_out(options.repair);
        let verdict = planes.reference(cloud, work)?.judge(&assembled, options.repair, ways_out, work)?;
        (verdict, assembled.consistency, planes.fits.iter().map(|fit| fit.left_out).min())
    };
    warnings.extend(
        least_left_out.filter(|&count| count < FEW_LEFT_OUT && selection != Selection::All).map(few_left_out),
    );
    let may_be_a_sliver = verdict.warning.is_some();
    if selection == Selection::All && rank > 1 {
        warnings.extend(misfit::warning(cloud, frame, &verdict, work)?);
    }
    warnings.extend(verdict.warning);
    warnings.extend((verdict.repair > 0.0).then(|| repaired(selection)));

    let mut rows = frame.ellipsoid_rows(&verdict.factor, fitted_radius_squared.sqrt())?;
    if let Some(contour) = contour {
        rows.scale_rows(|_| (contour.radius_squared / fitted_radius_squared).sqrt());
    }
    let names = cloud.sample.shared_names().clone();
    let mut ellipsoid =
        Ellipsoid::of_rows(names, frame.point_at(&verdict.center), rows, contour, options.rank_cut())?;
    if may_be_a_sliver {
        // A thin ellipsoid in a frame that is thin too can have a semi-axis below the rounding of the longest.
        // Such a direction is dropped, so that the rows stay independent.
        ellipsoid = ellipsoid.with_independent_rows(LEAST_RANK_TOLERANCE)?;
    }
    let details = HullFit {
        components: planes.count,
        variance_share: frame.variance_share(planes.count),
        repair: options.repair.then_some(verdict.repair),
        consistency,
        planes: Arc::new(planes),
    };
    Ok(Found { ellipsoid, details: Details::Hull(details), warnings })
}

/// The number of frame coordinates to fit.
pub(crate) fn component_count(cloud: &Cloud<'_>, frame: &PrincipalFrame, options: &Options) -> Result<usize> {
    let rank = frame.rank();
    Ok(match options.components {
        Some(Components::Count(count)) => {
            ensure!(
                count <= rank,
                InvalidOptions,
                "--components is {count}, but the sample spans only {rank} dimensions; give fewer, or \"all\""
            );
            count
        }
        None if options.frame != Some(Frame::Input) && options.selection != Some(Selection::All) => {
            let long = frame
                .lengths
                .iter()
                .filter(|&&length| length > SHORTEST_COMPONENT * frame.lengths[0])
                .count();
            let supported = (cloud.effective_len() / POINTS_PER_COMPONENT + 1e-9) as usize;
            long.min(supported).max(2).min(rank)
        }
        _ => rank,
    })
}

impl Planes {
    /// The assembled ellipsoid, in the principal frame.
    fn assemble(&self) -> Result<Assembled> {
        let whitened = |i, j| self.fits[pair_index(i, j)].ellipse;
        let Some(input) = &self.input else { return Assembled::of(self.count, whitened) };
        let shear = |i, j| self.axes().shear(i, j).expect("input coordinates are correlated").matrix();
        if self.count == 2 {
            // One plane needs no common coordinates, and a thin ellipse keeps its digits without them.
            let shear = shear(0, 1);
            let map = input.to_principal.times(&Matrix::from_fn(2, 2, |i, j| shear[(i, j)])?)?;
            return Assembled::of(2, whitened)?.mapped(&map);
        }
        Assembled::of(self.count, |i, j| whitened(i, j).mapped(&shear(i, j), Vector2::zeros()))?
            .mapped(&input.to_principal)
    }

    fn reference(&self, cloud: &Cloud<'_>, work: Work<'_>) -> Result<Reference> {
        if self.rule.selection != Selection::All {
            return Ok(Reference::Covariance { radius_squared: self.rule.radius_squared });
        }
        let columns = self.frame.leading(self.count).columns(cloud, work)?;
        let enclose =
            if cloud.weights().is_some() { enclosing::whiten_and_enclose } else { enclosing::enclose };
        let enclosure = enclose(&columns, enclosing::VOLUME_TOLERANCE, work)?;
        Ok(Reference::Enclosing { center: enclosure.center, factor: Cholesky { lower: enclosure.factor } })
    }

    fn ways_out(&self, is_repairing: bool) -> &'static str {
        match (self.input.is_some(), self.rule.selection, is_repairing) {
            (true, _, false) => "try --frame principal, --repair or another --method",
            (true, _, true) => "try --frame principal or another --method",
            (_, Selection::All, false) => {
                "try --method enclosing for a solid body, --method surface for a surface, or --repair"
            }
            (_, Selection::All, true) => {
                "try --method enclosing for a solid body, or --method surface for a surface"
            }
            (_, _, false) => {
                "try fewer --components, a lower level, --band 0.1, --repair or --method covariance"
            }
            (_, _, true) => "try fewer --components, a lower level, --band 0.1 or --method covariance",
        }
    }

    /// The selected segment of a cloud of rank 1, or the point of a cloud of rank 0.
    fn fit_line(&self, cloud: &Cloud<'_>, work: Work<'_>) -> Result<(Verdict, Option<usize>)> {
        let mut verdict =
            Verdict { center: Vec::new(), factor: Matrix::identity(self.count)?, repair: 0.0, warning: None };
        if self.count == 0 {
            return Ok((verdict, None));
        }
        let segment = plane::fit_line(cloud, self.frame.leading(1), self.rule, work)?;
        verdict.center.push(segment.center);
        verdict.factor[(0, 0)] = segment.half_length;
        Ok((verdict, Some(cloud.len() - segment.count)))
    }

    fn enclosing_warning(&self) -> Option<Warning> {
        let (count, total) = (self.fits.iter().filter(|fit| fit.is_enclosing).count(), self.fits.len());
        (count > 0).then(|| {
            let message = format!(
                "in {count} of {total} planes the hull has no best ellipse (fewer than five vertices, or a parabola \
                 fits them better), so its smallest enclosing ellipse was used"
            );
            Warning::new(WarningKind::EnclosingEllipse, message)
        })
    }
}

fn few_left_out(count: usize) -> Warning {
    let message = format!(
        "a selection left out only {count} of the points, so the ellipsoid follows the sample's extremes rather than \
         the level; lower the level, add points or use --method covariance"
    );
    Warning::new(WarningKind::FewPointsLeftOut, message)
}

fn repaired(selection: Selection) -> Warning {
    let reference = if selection == Selection::All { "enclosing" } else { "covariance" };
    let message = format!(
        "the repair raised the variance in one direction to a tenth of the {reference} ellipsoid's, which is a floor \
         and not a measurement, so the ellipsoid is likely too thin there; use --method {reference}"
    );
    Warning::new(WarningKind::Repaired, message)
}
