//! Checking the options against the sample, and running the method that they ask for.

use std::sync::Arc;

use super::details::Found;
use super::predictive::{HeldOut, hold_out};
use super::result::Fit;
use super::{covariance, enclosing, hull, robust, surface};
use crate::base::error::{Result, ensure};
use crate::base::work::Work;
use crate::ellipsoid::calibrate;
use crate::frame::PrincipalFrame;
use crate::options::{Group, Method, Options, Selection};
use crate::sample::{Cloud, Dependence, Sample};

/// Fits an ellipsoid to the sample.
///
/// ```
/// let points = [1.0, 2.0, -1.0, -2.0, 2.0, 1.0, -2.0, -1.0];
/// let sample = ellfit::Sample::view(&points, 4, 2, 2, 1)?;
/// let mut options = ellfit::Options::default();
/// options.method = Some(ellfit::Method::Covariance);
/// options.sigmas = Some(1.0);
/// let semi_axes = ellfit::fit(&sample, &options)?.ellipsoid().semi_axes()?;
/// assert!((semi_axes[0] - 6_f64.sqrt()).abs() < 1e-12);
/// # Ok::<(), ellfit::Error>(())
/// ```
pub fn fit(sample: &Sample<'_>, options: &Options) -> Result<Fit> {
    let method = checked_method(sample, options, &[])?;
    let fit = match sample.members().is_hessian() || options.variations {
        true => covariance::fit_members(sample, options),
        false => fit_cloud(&Cloud::of(sample)?, method, options, options.work()),
    };
    let fit = fit?.with_doubts_about(sample, options);
    Ok(Fit { ellipsoid: fit.ellipsoid.with_threads(options.threads), ..fit })
}

/// The method that the options ask for, if they all make sense for it or for the groups `also`.
pub(crate) fn checked_method(sample: &Sample<'_>, options: &Options, also: &[Group]) -> Result<Method> {
    let members = sample.members();
    let method = options.method.unwrap_or(if members.is_hessian() || options.variations {
        Method::Covariance
    } else {
        Method::Hull
    });
    let (groups, user): (&[Group], _) = match method {
        Method::Hull if options.selection == Some(Selection::All) => {
            (&[Group::Hull, Group::Components], "--select all, which has no level")
        }
        Method::Hull => {
            (&[Group::Contour, Group::Predictive, Group::Hull, Group::Components], "the hull method")
        }
        Method::Covariance => {
            (&[Group::Contour, Group::Predictive, Group::Variations], "the covariance method")
        }
        Method::Enclosing => (&[Group::Enclosing], "the enclosing method"),
        Method::Robust => (&[Group::Contour, Group::Robust, Group::Seed], "the robust method"),
        Method::Surface => (&[Group::Seed], "the surface method"),
    };
    ensure!(
        !options.variations || method == Method::Covariance,
        InvalidOptions,
        "--variations adds to a covariance, so it takes only --method covariance"
    );
    let held_out: &[Group] = if options.predictive { &[Group::Independence] } else { &[] };
    options.check(&[groups, &[Group::Method], held_out, also].concat(), user)?;
    ensure!(
        !members.is_hessian() || (method == Method::Covariance && !options.calibrate && !options.predictive),
        InvalidOptions,
        "{members} members are no random sample, so they take only --method covariance, without --predictive or --calibrate"
    );
    Ok(method)
}

/// The options must have been checked.
pub(crate) fn fit_cloud(cloud: &Cloud<'_>, method: Method, options: &Options, work: Work<'_>) -> Result<Fit> {
    let mut fit = fit_unscaled(cloud, method, options, work)?;
    if options.predictive {
        let refit = |others: &Cloud<'_>, options: &Options| {
            Ok(fit_unscaled(others, method, options, Work::SERIAL)?.ellipsoid)
        };
        let HeldOut { factor, coverage } = hold_out(&fit, cloud, options, &refit, work)?;
        fit.set_scaled(fit.ellipsoid.scaled(factor)?, factor);
        (fit.held_out_coverage, fit.dependence) = (Some(coverage), Dependence::of(cloud, options)?);
        let consequence = "the region holds fewer new points than it claims";
        fit.warnings.extend(fit.dependence.map(|dependence| dependence.warning(cloud, consequence)));
    }
    if let (true, Some(level), Some(scope)) =
        (options.calibrate, fit.ellipsoid.level(), fit.ellipsoid.scope())
    {
        let judged = fit.without_excess_outliers(cloud.sample)?;
        let judged = judged.as_ref().map(Cloud::of).transpose()?;
        let (ellipsoid, factor) =
            calibrate(&fit.ellipsoid, judged.as_ref().unwrap_or(cloud), level, scope, work)?;
        fit.set_scaled(ellipsoid, factor);
    }
    Ok(fit)
}

fn fit_unscaled(cloud: &Cloud<'_>, method: Method, options: &Options, work: Work<'_>) -> Result<Fit> {
    let in_frame = |find: &dyn Fn(&Arc<PrincipalFrame>) -> Result<Found>| {
        let frame = Arc::new(PrincipalFrame::of_cloud(cloud, options.rank_cut(), work)?);
        let fit = Fit::new(find(&frame)?, cloud.len(), frame.center.clone(), frame.errors.clone());
        Ok(Fit { frame: Some(frame), ..fit })
    };
    match method {
        Method::Covariance => covariance::fit_points(cloud, options, work),
        Method::Hull => in_frame(&|frame| hull::fit(cloud, frame, options, work)),
        Method::Enclosing => in_frame(&|frame| enclosing::fit(cloud, frame, options, work)),
        Method::Robust => in_frame(&|frame| robust::fit(cloud, frame, options, work)),
        Method::Surface => in_frame(&|frame| surface::fit(cloud, frame, options, work)),
    }
}
