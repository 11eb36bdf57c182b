//! The fits that a figure of one table shows, and how each is drawn.

use ellfit::shell::Group;
use ellfit::{Ellipsoid, Fit, Method, Options, Sample};

use super::appearance::Appearance;
use super::axis::Extent;
use super::fitting::{has_level, keeping, names_level, scaling, varied};
use super::palette::{BLUE, VERMILION};
use super::scene::Stroke;
use crate::failure::{Failure, Result, worded};
use crate::report::format;

/// In grey print the dashes tell the methods apart, and these widths the levels.
const LINE_WIDTHS: [f64; 4] = [1.25, 0.7, 0.45, 0.28];

/// What to draw of a table. The contours are named by level, by radius, or else there is the default one.
pub struct Request<'a> {
    pub levels: &'a [f64],
    pub sigmas: &'a [f64],
    pub is_relative: bool,
    pub appearance: &'a Appearance,
}

/// A fit, and how its ellipses are drawn.
pub struct Curve {
    pub fit: Fit,
    pub stroke: Stroke,
    pub label: String,
}

impl Curve {
    /// `level` counts the figure's contours.
    fn new(sample: &Sample<'_>, options: &Options, level: usize) -> Result<Self> {
        let fit = ellfit::fit(sample, options)?;
        let stroke = match fit.method() {
            Method::Covariance => Stroke { color: VERMILION, width: LINE_WIDTHS[level], dashes: &[3.6, 1.6] },
            _ => Stroke::solid(BLUE, LINE_WIDTHS[level]),
        };
        let added =
            if options.variations { format!(" + {}", varied(sample.members())) } else { String::new() };
        let contour =
            format::contour(fit.ellipsoid()).map(|contour| format!(", {contour}")).unwrap_or_default();
        Ok(Self { label: format!("{}{added}{contour}{}", fit.method(), scaling(&fit)), fit, stroke })
    }

    pub fn ellipsoid(&self) -> &Ellipsoid {
        self.fit.ellipsoid()
    }
}

impl Request<'_> {
    /// The chosen method's fit at each contour, then the covariance method's.
    pub fn curves(&self, sample: &Sample<'_>, options: &Options) -> Result<Vec<Curve>> {
        let count = self.levels.len().max(self.sigmas.len()).max(1);
        if count > LINE_WIDTHS.len() {
            return Err(Failure::Usage(format!(
                "more than {} contours cannot be told apart; give fewer",
                LINE_WIDTHS.len()
            )));
        }
        let at_each_contour = |mut options: Options| {
            let at_contour = |k: usize| {
                (options.level, options.sigmas) = (self.levels.get(k).copied(), self.sigmas.get(k).copied());
                Curve::new(sample, &options, k)
            };
            (0..count).map(at_contour).collect::<Result<Vec<_>>>()
        };
        let mut curves = match has_level(options) {
            true => at_each_contour(options.clone())?,
            false => vec![Curve::new(sample, &keeping(options, |setting| !names_level(setting)), 0)?],
        };
        if curves[0].fit.method() != Method::Covariance {
            let mut plain = keeping(options, |setting| {
                names_level(setting) || matches!(setting.group, Group::Predictive | Group::Independence)
            });
            plain.method = Some(Method::Covariance);
            curves.extend(at_each_contour(plain)?);
        }
        Ok(curves)
    }
}

/// How far an ellipsoid reaches along a coordinate.
pub fn reach(ellipsoid: &Ellipsoid, coordinate: usize) -> Extent {
    [-1.0, 1.0].map(|side| ellipsoid.center()[coordinate] + side * ellipsoid.half_widths()[coordinate])
}

/// Each warning once. One that only some curves have says which.
pub fn warnings(curves: &[Curve]) -> Vec<String> {
    let mut messages = Vec::new();
    for (curve, warning) in
        curves.iter().flat_map(|curve| curve.fit.warnings().iter().map(move |warning| (curve, warning)))
    {
        let message =
            match curves.len() > 1 && curves.iter().all(|curve| curve.fit.warnings().contains(warning)) {
                true => worded(warning),
                false => format!("{}: {}", curve.label, worded(warning)),
            };
        messages.extend((!messages.contains(&message)).then_some(message));
    }
    messages
}
