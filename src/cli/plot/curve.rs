//! The fits that a figure shows, and how each is drawn.

use ellfit::{Ellipsoid, Fit, Method, Options, Sample, Selection};

use super::scene::{Color, Scene, Stroke};
use crate::failure::{Failure, Result, worded};
use crate::report::format;

/// Okabe and Ito's colours, which colour-blind readers can tell apart.
const BLUE: Color = [0x00, 0x72, 0xb2];
const VERMILION: Color = [0xd5, 0x5e, 0x00];
pub const ORANGE: Color = [0xe6, 0x9f, 0x00];

/// In grey print the dashes tell the methods apart, and these widths the levels.
const LINE_WIDTHS: [f64; 4] = [1.6, 0.85, 0.55, 0.35];

/// The contours to draw: by level, by radius, or else the default one.
pub struct Request<'a> {
    pub levels: &'a [f64],
    pub sigmas: &'a [f64],
    pub is_relative: bool,
}

pub struct Figure {
    pub scene: Scene,
    pub warnings: Vec<String>,
}

/// A fit, and how its ellipses are drawn.
pub struct Curve {
    pub fit: Fit,
    pub stroke: Stroke,
    pub label: String,
}

impl Curve {
    pub fn new(fit: Fit, level: usize) -> Self {
        let stroke = match fit.method() {
            Method::Covariance => Stroke { color: VERMILION, width: LINE_WIDTHS[level], dashes: &[4.5, 2.2] },
            _ => Stroke { color: BLUE, width: LINE_WIDTHS[level], dashes: &[] },
        };
        let contour =
            format::contour(fit.ellipsoid()).map(|contour| format!(", {contour}")).unwrap_or_default();
        let calibrated = match (fit.held_out_coverage(), fit.calibration()) {
            (Some(_), _) => ", predictive",
            (_, Some(_)) => ", calibrated",
            _ => "",
        };
        Self { label: format!("{}{contour}{calibrated}", fit.method()), fit, stroke }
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
        let at_contour = |mut options: Options, k: usize| {
            (options.level, options.sigmas) = (self.levels.get(k).copied(), self.sigmas.get(k).copied());
            Ok(Curve::new(ellfit::fit(sample, &options)?, k))
        };
        let mut curves = if matches!(options.method, Some(Method::Enclosing | Method::Surface))
            || options.selection == Some(Selection::All)
        {
            let mut levelless = options.clone();
            levelless.scope = None;
            vec![Curve::new(ellfit::fit(sample, &levelless)?, 0)]
        } else {
            (0..count).map(|k| at_contour(options.clone(), k)).collect::<Result<_>>()?
        };
        if curves[0].fit.method() != Method::Covariance {
            let mut plain = Options::default();
            plain.method = Some(Method::Covariance);
            (plain.scope, plain.rank_tolerance, plain.threads) =
                (options.scope, options.rank_tolerance, options.threads);
            (plain.predictive, plain.independent) = (options.predictive, options.independent);
            plain.silence.clone_from(&options.silence);
            curves.extend((0..count).map(|k| at_contour(plain.clone(), k)).collect::<Result<Vec<_>>>()?);
        }
        Ok(curves)
    }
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

/// What the points are, as in "100 replicas".
pub fn points_label(sample: &Sample<'_>) -> String {
    let members = sample.members();
    let noun = match members.to_string() {
        _ if members.is_hessian() => "Hessian members",
        kind if kind.starts_with("replicas") => "replicas",
        _ => "points",
    };
    format!(
        "{} {}{noun}",
        sample.point_rows().count(),
        if sample.weights().is_some() { "weighted " } else { "" }
    )
}
