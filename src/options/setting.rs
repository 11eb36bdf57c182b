//! The description of an option, and what follows from it.

use std::ffi::OsStr;

use super::field::{Field, Form};
use crate::base::error::{Result, ensure, error};
use crate::base::limits::check_fraction;

/// Options that a computation uses together, or not at all.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Group {
    /// Used by every computation.
    Always,
    /// How a computation runs, which does not change its result.
    Machine,
    /// The choice of a method.
    Method,
    /// The level of the contour.
    Contour,
    /// Scaling for new points.
    Predictive,
    /// What rests on the rows being independent.
    Independence,
    /// A set's trailing variations.
    Variations,
    /// The hull method's own.
    Hull,
    /// The number of principal components.
    Components,
    /// The enclosing method's own.
    Enclosing,
    /// The robust method's own.
    Robust,
    /// The seed of whatever is random.
    Seed,
    /// The number of simulated or resampled samples.
    Simulations,
    /// The confidence of intervals.
    Confidence,
    /// What a table's rows are.
    Members,
    /// How else a table is read.
    Table,
}

/// The numbers that an option accepts.
#[derive(Clone, Copy)]
pub(super) enum Range {
    Any,
    /// Strictly between 0 and 1. As text, it may be a percentage.
    Fraction,
    Between(f64, f64),
    Count(usize, usize),
    AtLeast(usize),
}

/// One option of `T`.
pub struct Setting<T> {
    /// The name of the field, which C, C++ and Fortran use too.
    pub name: &'static str,
    /// The command line's name for it, without the dashes.
    pub flag: &'static str,
    /// What stands for its value in the help; empty for a switch.
    pub placeholder: &'static str,
    /// Its description.
    pub help: &'static str,
    /// Which computations use it.
    pub group: Group,
    pub(super) range: Range,
    pub(super) field: fn(&T) -> &dyn Field,
    pub(super) field_mut: fn(&mut T) -> &mut dyn Field,
}

impl<T: Default> Setting<T> {
    /// How its value is written.
    pub fn form(&self) -> Form {
        (self.field)(&T::default()).form()
    }

    /// Whether it holds several values.
    pub fn is_list(&self) -> bool {
        (self.field)(&T::default()).is_list()
    }

    /// Its name in JSON and in Python.
    pub fn key(&self) -> String {
        self.flag.replace('-', "_")
    }

    /// Whether it was given.
    pub fn is_set(&self, options: &T) -> bool {
        (self.field)(options).is_set()
    }

    /// Its value; null if that is the default.
    pub fn to_json(&self, options: &T) -> serde_json::Value {
        (self.field)(options).to_json()
    }

    /// Sets it from text, or adds to it if it is a list. The range is checked when the options are used.
    pub fn take(&self, options: &mut T, text: &OsStr) -> Result<()> {
        let field = (self.field_mut)(options);
        match self.range {
            Range::Fraction => field.take(fraction(&text.to_string_lossy())?.to_string().as_ref()),
            _ => field.take(text),
        }
    }

    fn check_range(&self, options: &T) -> Result<()> {
        let (flag, Some(value)) = (self.flag, (self.field)(options).number()) else { return Ok(()) };
        match self.range {
            Range::Any => {}
            Range::Fraction => check_fraction(format_args!("--{flag}"), value)?,
            Range::Between(least, most) => ensure!(
                (least..=most).contains(&value),
                InvalidOptions,
                "--{flag} must be from {least:e} to {most:?}, not {value:?}"
            ),
            Range::Count(least, most) => ensure!(
                (least as f64..=most as f64).contains(&value),
                InvalidOptions,
                "--{flag} must be from {least} to {most}, not {value}"
            ),
            Range::AtLeast(least) => {
                ensure!(
                    value >= least as f64,
                    InvalidOptions,
                    "--{flag} must be at least {least}, not {value}"
                )
            }
        }
        Ok(())
    }
}

/// Reads a fraction such as 0.9, or a percentage such as 90%.
pub fn fraction(text: &str) -> Result<f64> {
    // Shifting the exponent, unlike dividing, makes 99.73% the very same number as 0.9973.
    let spelled =
        text.strip_suffix('%').map_or_else(|| text.to_owned(), |percent| format!("{}e-2", percent.trim()));
    spelled
        .parse()
        .map_err(|_| error!(InvalidOptions, "write a fraction such as 0.9 or a percentage such as 90%"))
}

/// A set of options that describe themselves.
pub trait Described: Clone + Default + 'static {
    /// All of them, in the order of the help.
    const SETTINGS: &'static [Setting<Self>];

    /// Checks each value by itself.
    fn check_ranges(&self) -> Result<()> {
        Self::SETTINGS.iter().try_for_each(|setting| setting.check_range(self))
    }

    /// Gives the option of this name its default again.
    fn unset(&mut self, name: &str) -> Result<()> {
        let setting = Self::SETTINGS.iter().find(|setting| setting.name == name).ok_or_else(|| {
            let names: Vec<_> = Self::SETTINGS.iter().map(|setting| setting.name).collect();
            error!(InvalidArgument, "there is no option {name:?}; the options are {}", names.join(", "))
        })?;
        (setting.field_mut)(self).unset();
        Ok(())
    }
}

/// Declares a struct of options and its [`Described::SETTINGS`]. A field is written as
/// `name: Type = "flag" "PLACEHOLDER", Group, Range;` under its help, and the range may be left out.
macro_rules! options {
    ($(#[$attribute:meta])* $type:ident {$(
        $(#[doc = $help:literal])+
        $name:ident: $field:ty = $flag:literal $placeholder:literal, $group:ident $(, $range:expr)?;
    )+}) => {
        $(#[$attribute])*
        #[derive(Clone, Debug, Default)]
        #[non_exhaustive]
        pub struct $type {
            $($(#[doc = $help])+ pub $name: $field,)+
            /// Hears how far long work has come, and may cancel it.
            pub progress: Option<$crate::base::work::Progress>,
        }

        impl $crate::options::setting::Described for $type {
            const SETTINGS: &'static [$crate::options::setting::Setting<Self>] = &[$(
                $crate::options::setting::Setting {
                    name: stringify!($name),
                    flag: $flag,
                    placeholder: $placeholder,
                    help: concat!($($help),+),
                    group: $crate::options::setting::Group::$group,
                    range: [$($range,)? $crate::options::setting::Range::Any][0],
                    field: |options| &options.$name,
                    field_mut: |options| &mut options.$name,
                },
            )+];
        }
    };
}

pub(super) use options;
