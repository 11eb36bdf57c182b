//! The commands and their flags.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};
use ellfit::shell::{Group, Setting};
use ellfit::{Options, TableOptions};

use crate::flags::{Flags, Offer};

/// Fits ellipsoids to clouds of points in any dimension, such as cross sections for each member of a PDF set.
#[derive(Parser)]
#[command(
    name = "ellfit",
    version,
    after_help = "\
Examples:
  ellfit fit xsec.csv
  ellfit fit xsec.csv --level 90% --json > fit.json
  ellfit normality xsec.csv
  ellfit plot xsec.csv --columns Wp,Wm,Z --output corner.pdf
  ellfit condition fit.json --measured Z=23000,150

Exit status: 0, 1 for bad data, 2 for bad usage."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Fit an ellipsoid to a table with one row for each point or PDF member
    #[command(after_help = "\
Examples:
  ellfit fit xsec.csv
  ellfit fit xsec.csv --method covariance --level 95% --scope joint
  ellfit fit xsec.txt --info CT18NNLO.info --columns Wp,Wm,Z --json > fit.json")]
    Fit(TableCommand<ForFit>),

    /// Test whether the points are Gaussian
    #[command(after_help = "\
Examples:
  ellfit normality xsec.csv
  ellfit normality xsec.csv --relative --simulations 9999 --json")]
    Normality(TableCommand<ForNormality>),

    /// Find by resampling how well the fit is known
    #[command(after_help = "\
Examples:
  ellfit intervals xsec.csv --method covariance
  ellfit intervals xsec.csv --level 90% --confidence 95% --json")]
    Intervals(TableCommand<ForIntervals>),

    /// Draw the points with the fitted and the covariance ellipses
    #[command(after_help = "\
Examples:
  ellfit plot xsec.csv --columns Wp,Wm,Z --level 68%,95% --output corner.pdf
  ellfit plot xsec.csv --plane Wp,Z --select box --sigmas 2 --output plane.svg")]
    Plot(PlotCommand),

    /// Update a saved ellipsoid with measured values
    #[command(after_help = "\
Examples:
  ellfit fit xsec.csv --method covariance --json > fit.json
  ellfit condition fit.json --measured Z=23000,150 Wp=46000,400")]
    Condition(ConditionCommand),

    /// Print each row's distance from a saved ellipsoid, as CSV; 1 is on its surface
    #[command(after_help = "\
Examples:
  ellfit fit xsec.csv --json > fit.json
  ellfit distance fit.json other_set.csv")]
    Distance(DistanceCommand),
}

/// Declares which of the library's options a command offers.
macro_rules! offer {
    ($name:ident: $options:ty, $heading:literal, |$setting:ident| $has:expr) => {
        pub struct $name;

        impl Offer for $name {
            type Options = $options;
            const HEADING: &'static str = $heading;

            fn has($setting: &Setting<$options>) -> bool {
                $has
            }
        }
    };
}

offer!(ForFit: Options, "Fit", |setting| !matches!(setting.group, Group::Simulations | Group::Confidence));
offer!(ForIntervals: Options, "Fit", |_setting| true);
offer!(ForPlot: Options, "Fit", |setting| ForFit::has(setting) && !["level", "sigmas"].contains(&setting.name));
offer!(ForDistance: Options, "Distances", |setting| matches!(setting.group, Group::Always | Group::Machine));
offer!(ForNormality: Options, "Test", |setting| {
    ForDistance::has(setting) || matches!(setting.group, Group::Components | Group::Seed | Group::Simulations)
});
offer!(ForTable: TableOptions, "Table", |_setting| true);

/// A command that analyses one table.
#[derive(Args)]
pub struct TableCommand<O: Offer> {
    /// Print one JSON object instead of a report
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub flags: Flags<O>,
    #[command(flatten)]
    pub table: TableFlags,
}

#[derive(Args)]
pub struct PlotCommand {
    /// The figure to write
    #[arg(long, value_name = "FIGURE.svg|.pdf")]
    pub output: PathBuf,
    /// Show one plane's own fit, with its selection, its hull and the fitted points
    #[arg(long, value_name = "A,B", value_delimiter = ',', conflicts_with = "columns")]
    pub plane: Vec<String>,
    /// Probabilities of the contours [default: 68.27%]
    #[arg(long, value_name = "68%,95%", value_delimiter = ',', value_parser = fraction)]
    pub level: Vec<f64>,
    /// Radii of the contours in standard deviations, instead of levels
    #[arg(long, value_name = "K,…", value_delimiter = ',', conflicts_with = "level")]
    pub sigmas: Vec<f64>,
    #[command(flatten)]
    pub flags: Flags<ForPlot>,
    #[command(flatten)]
    pub table: TableFlags,
}

#[derive(Args)]
pub struct ConditionCommand {
    /// The output of `ellfit fit --json`, or - for standard input
    #[arg(value_name = "SAVED.json")]
    pub saved: PathBuf,
    /// Independent measurements with their 1σ errors; an error of 0 fixes the value
    #[arg(long, value_name = "NAME=VALUE,ERROR", num_args = 1.., required = true, value_parser = measured)]
    pub measured: Vec<Measured>,
    /// Print one JSON object, which also serves as a saved ellipsoid
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct DistanceCommand {
    /// The output of `ellfit fit --json`, or - for standard input
    #[arg(value_name = "SAVED.json")]
    pub saved: PathBuf,
    #[command(flatten)]
    pub flags: Flags<ForDistance>,
    #[command(flatten)]
    pub table: TableFlags,
}

#[derive(Args)]
pub struct TableFlags {
    /// The table, or - for standard input
    #[arg(value_name = "FILE")]
    pub file: PathBuf,
    #[command(flatten)]
    pub flags: Flags<ForTable>,
    /// Divide each column by its central value
    #[arg(long, help_heading = "Table")]
    pub relative: bool,
}

#[derive(Clone)]
pub struct Measured {
    pub name: String,
    pub value: f64,
    pub error: f64,
}

fn measured(text: &str) -> Result<Measured, &'static str> {
    let parse = || {
        let (name, numbers) = text.rsplit_once('=')?;
        let (value, error) = numbers.split_once(',')?;
        let (value, error): (f64, f64) = (value.trim().parse().ok()?, error.trim().parse().ok()?);
        (value.is_finite() && error.is_finite() && error >= 0.0).then(|| Measured {
            name: name.to_owned(),
            value,
            error,
        })
    };
    parse().ok_or("write a name, a value and an error that is not negative, as in Z=23000,150")
}

fn fraction(text: &str) -> Result<f64, String> {
    ellfit::shell::fraction(text).map_err(|error| error.to_string())
}
