//! The ellipsoids that a comparison's figure shows, all at one level as far as they can be.

use ellfit::shell::Group;
use ellfit::{Ellipsoid, Measurements, Method, Options, Sample, Scope, Warning};

use super::fitting::{first_given, has_level, keeping, names_level, scaling, varied};
use crate::failure::{Failure, Result, worded};
use crate::report::format::{self, percent};

/// One file of a comparison.
pub enum Set {
    Table(Box<Sample<'static>>),
    Saved(Ellipsoid),
}

impl Set {
    pub fn names(&self) -> &[String] {
        match self {
            Self::Table(sample) => sample.names(),
            Self::Saved(ellipsoid) => ellipsoid.names(),
        }
    }

    fn has_variations(&self) -> bool {
        matches!(self, Self::Table(sample) if sample.members().trailing_members() > 0)
    }
}

pub struct Contour {
    /// Its entry in the legend.
    pub label: String,
    /// It has the figure's observables, or for a measurement some of them.
    pub ellipsoid: Ellipsoid,
    is_at_level: bool,
}

impl Contour {
    /// The shadow on those of the named observables that it has, if it has any.
    ///
    /// A flat ellipse or a band has one degree of freedom, so at an ellipse's radius it would hold more than the
    /// level. If the level is each plane's, it takes the radius at which it holds just that.
    pub fn shadow(&self, names: &[&str]) -> Result<Option<Ellipsoid>> {
        let coordinates: Vec<usize> =
            names.iter().filter_map(|name| self.ellipsoid.index_of(name).ok()).collect();
        if coordinates.is_empty() {
            return Ok(None);
        }
        let shadow = self.ellipsoid.project(&coordinates)?;
        Ok(Some(match self.ellipsoid.level().zip(self.ellipsoid.scope()) {
            Some((level, Scope::Plane)) if shadow.rank() == 1 => shadow.at_level(level, Scope::Plane)?,
            _ => shadow,
        }))
    }
}

pub struct Contours<'a> {
    pub names: &'a [String],
    pub sets: Vec<Contour>,
    pub data: Option<Contour>,
    pub warnings: Vec<String>,
    level: Level,
}

impl<'a> Contours<'a> {
    /// `told` are the warnings that the user hears anyway.
    pub fn new(
        names: &'a [String],
        sets: &[(String, Set)],
        data: Option<(&str, &Measurements)>,
        options: &Options,
        told: &[Warning],
    ) -> Result<Self> {
        let level = Level::of(options)?;
        let mut contours = Self { names, sets: Vec::new(), data: None, warnings: Vec::new(), level };
        let is_any_varied = sets.iter().any(|(_, set)| set.has_variations());
        let mut is_method_used = false;
        for (label, set) in sets {
            let added = match set {
                Set::Table(sample) => {
                    let mut options = options.clone();
                    options.variations &= set.has_variations() || !is_any_varied;
                    contours.add_table(label, sample, options).map(|is_used| is_method_used |= is_used)
                }
                Set::Saved(ellipsoid) => contours.add_saved(label, ellipsoid),
            };
            added.map_err(|failure| failure.at(format_args!("{label:?}")))?;
        }
        if let Some((label, data)) = data {
            let ellipsoid = contours.level.apply(&Ellipsoid::from_measurements(data)?)?;
            contours.data = Some(Contour { label: label.to_owned(), ellipsoid, is_at_level: true });
        }
        contours.check_effect(options, sets, is_method_used)?;
        contours.warnings.retain(|message| told.iter().all(|warning| worded(warning) != *message));
        Ok(contours)
    }

    pub fn all(&self) -> impl Iterator<Item = &Contour> {
        self.sets.iter().chain(&self.data)
    }

    /// The line that states the level.
    pub fn statement(&self) -> String {
        match self.all().filter(|contour| contour.is_at_level).count() {
            0 => String::new(),
            count if count == self.all().count() => self.level.statement(self.names.len()),
            _ => format!("{}, unless marked otherwise", self.level.statement(self.names.len())),
        }
    }

    /// Returns whether the set could take the method that was asked for.
    fn add_table(&mut self, label: &str, sample: &Sample<'_>, mut options: Options) -> Result<bool> {
        let method = *options.method.get_or_insert(Method::Covariance);
        let is_plain = method == Method::Covariance && !options.predictive && !options.calibrate;
        let is_method_used = is_plain || !(sample.members().is_hessian() || options.variations);
        if !is_method_used {
            options = keeping(&options, |setting| names_level(setting) || setting.group == Group::Variations);
        } else if !has_level(&options) {
            options = keeping(&options, |setting| !names_level(setting));
        }
        let columns =
            self.names.iter().map(|name| sample.index_of(name)).collect::<ellfit::Result<Vec<_>>>()?;
        let fit = match sample.names() == self.names {
            true => ellfit::fit(sample, &options)?,
            false => ellfit::fit(&sample.project(&columns)?, &options)?,
        };
        self.warnings.extend(fit.warnings().iter().map(|warning| format!("{label:?}: {}", worded(warning))));

        let is_at_level = has_level(&options);
        let added =
            if options.variations { format!(" + {}", varied(sample.members())) } else { String::new() };
        let remark = match (is_plain, is_at_level) {
            (true, _) => String::new(),
            (_, true) => format!(" ({}{})", fit.method(), scaling(&fit)),
            (_, false) => format!(" ({}, no level)", fit.method()),
        };
        let ellipsoid = fit.ellipsoid().clone();
        self.sets.push(Contour { label: format!("{label}{added}{remark}"), ellipsoid, is_at_level });
        Ok(is_method_used)
    }

    /// Only a Gaussian's contours are scaled copies of one another. A hull fit at another level would select other
    /// points, and a calibrated fit would get another factor, so these keep the level that they were saved at.
    fn add_saved(&mut self, label: &str, saved: &Ellipsoid) -> Result<()> {
        let coordinates =
            self.names.iter().map(|name| saved.index_of(name)).collect::<ellfit::Result<Vec<_>>>()?;
        let mut ellipsoid = saved.project(&coordinates)?;
        if matches!(saved.method(), Some(Method::Covariance | Method::Robust))
            && saved.calibration().is_none()
        {
            ellipsoid = self.level.apply(&ellipsoid)?;
        }
        let is_at_level = self.level.is_that_of(&ellipsoid);

        let is_plain = saved.method() == Some(Method::Covariance) && saved.calibration().is_none();
        let mut remarks =
            Vec::from_iter(saved.method().filter(|_| !is_plain).map(|method| method.to_string()));
        remarks.extend(saved.calibration().map(|_| "scaled".to_owned()));
        match format::contour(saved).filter(|_| !is_at_level) {
            Some(mut own) => {
                if saved.scope() == Some(Scope::Joint) {
                    own = format!("{own} in {}-D", saved.rank());
                }
                self.warnings.push(format!(
                    "{label:?} is drawn at its own level, {own}, since only a plain covariance or robust fit can be \
                     rescaled; give its table instead, or save it at the figure's level"
                ));
                remarks.push(own);
            }
            None => remarks.extend((!is_at_level).then(|| "no level".to_owned())),
        }
        let label =
            if remarks.is_empty() { label.to_owned() } else { format!("{label} ({})", remarks.join(", ")) };
        self.sets.push(Contour { label, ellipsoid, is_at_level });
        Ok(())
    }

    /// Refuses an option that left no trace. A method that a table could not take shows in the legend.
    fn check_effect(&self, options: &Options, sets: &[(String, Set)], is_method_used: bool) -> Result<()> {
        let has_table = sets.iter().any(|(_, set)| matches!(set, Set::Table(_)));
        let has_saved = sets.iter().any(|(_, set)| matches!(set, Set::Saved(_)));
        let idle = first_given(options, |setting| match setting.name {
            _ if names_level(setting) => has_saved || self.all().any(|contour| contour.is_at_level),
            "method" | "predictive" | "calibrate" | "variations" => has_table,
            _ => is_method_used,
        });
        idle.map_or(Ok(()), |flag| {
            Err(Failure::Usage(format!("--{flag} applies to none of the sets in this figure; leave it out")))
        })
    }
}

/// The level of a figure.
enum Level {
    Probability(f64, Scope),
    Sigmas(f64),
}

impl Level {
    /// A fit to any triangle checks the options and fills in their defaults, just as a set's fit does.
    fn of(options: &Options) -> Result<Self> {
        let mut options = keeping(options, names_level);
        options.method = Some(Method::Covariance);
        let fit = ellfit::fit(&Sample::new(vec![0.0, 0.0, 1.0, 0.0, 0.0, 1.0], 2)?, &options)?;
        Ok(match fit.ellipsoid().level().zip(fit.ellipsoid().scope()) {
            Some((level, scope)) => Self::Probability(level, scope),
            None => Self::Sigmas(options.sigmas.expect("a contour without a level has a radius")),
        })
    }

    fn apply(&self, gaussian: &Ellipsoid) -> Result<Ellipsoid> {
        Ok(match *self {
            Self::Probability(level, scope) => gaussian.at_level(level, scope),
            Self::Sigmas(sigmas) => gaussian.at_sigmas(sigmas),
        }?)
    }

    fn is_that_of(&self, ellipsoid: &Ellipsoid) -> bool {
        match *self {
            Self::Probability(level, scope) => {
                ellipsoid.scope() == Some(scope) && ellipsoid.level().map(percent) == Some(percent(level))
            }
            Self::Sigmas(sigmas) => ellipsoid.radius_squared() == Some(sigmas * sigmas),
        }
    }

    fn statement(&self, dim: usize) -> String {
        match *self {
            Self::Probability(level, scope) => {
                let holder = match scope {
                    Scope::Axis => "on each axis".to_owned(),
                    _ if dim == 2 => "in the plane".to_owned(),
                    Scope::Joint => format!("jointly in {dim}-D"),
                    _ => "in each plane".to_owned(),
                };
                format!("Contours at {} {holder}", percent(level))
            }
            // Many readers take 1σ for 68%, which it is only along one axis.
            Self::Sigmas(sigmas) => match -(-sigmas * sigmas / 2.0).exp_m1() {
                held @ 0.001..0.999_999 => {
                    format!("Contours at {sigmas}σ, where an ellipse holds {}", percent(held))
                }
                _ => format!("Contours at {sigmas}σ"),
            },
        }
    }
}
