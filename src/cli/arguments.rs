//! The commands and their flags.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Arg, Args, Parser, Subcommand};
use ellfit::shell::{Group, Setting};
use ellfit::{Options, Reweighting, TableFormat, TableOptions};

use crate::flags::{Flags, Offer};
use crate::labelled::LabelledFlags;
use crate::plot::Appearance;

/// Fits ellipsoids to clouds of points in any dimension, such as cross sections for each member of a PDF set.
#[derive(Parser)]
#[command(
    name = "ellfit",
    version,
    after_help = "\
Examples:
  ellfit fit xsec.csv --predictive
  ellfit fit xsec.csv --format latex
  ellfit normality xsec.csv
  ellfit plot xsec.csv --columns Wp,Wm,Z --predictive --output corner.pdf
  ellfit compare CT18=ct18.csv NNPDF=nnpdf.csv --data measured.csv
  ellfit condition xsec.csv --data measured.csv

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
  ellfit fit xsec.csv --predictive
  ellfit fit xsec.csv --define R=Wp/Wm --columns R,Z --variations --format latex
  ellfit fit xsec.csv --method covariance --level 95% --scope joint
  ellfit fit xsec.txt --info CT18NNLO.info --columns Wp,Wm,Z --json > fit.json")]
    Fit(FitCommand),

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

    /// Draw the points with the fitted and the covariance ellipses, or a map of the correlations
    #[command(after_help = "\
Examples:
  ellfit plot xsec.csv --columns Wp,Wm,Z --level 68%,95% --output corner.pdf
  ellfit plot xsec.csv --columns Wp,Z --predictive --output panel.pdf
  ellfit plot xsec.csv --correlation --output map.pdf
  ellfit plot xsec.csv --plane Wp,Z --select box --sigmas 2 --output plane.svg")]
    Plot(PlotCommand),

    /// Compare several sets with one another and with measurements, in numbers and in a figure
    #[command(after_help = "\
Examples:
  ellfit compare ct18.csv nnpdf.csv --columns Wp,Wm,Z
  ellfit compare CT18=ct18.csv PDF4LHC21=pdf4lhc.csv --variations --data measured.csv --format latex
  ellfit compare ct18.csv nnpdf.csv --data measured.csv --columns Wp,Z --level 95% --output wz.pdf
  ellfit compare A=a.txt B=b.txt --members A=hessian --members-cl A=90% --members B=replicas")]
    #[command(mut_arg("method", covariance_by_default))]
    Compare(CompareCommand),

    /// Find what measuring some observables teaches about all of them
    #[command(after_help = "\
Examples:
  ellfit condition xsec.csv --data measured.csv
  ellfit condition ct18.csv --data measured.csv --tolerance 6.08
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
offer!(ForGaussian: Options, "Fit", |setting| ForDistance::has(setting) || setting.group == Group::Variations);
offer!(ForCompare: Options, "Fit, mostly for the figure", |setting| ForFit::has(setting));
offer!(ForEveryTable: TableOptions, "Tables", |setting| setting.group == Group::Table);
offer!(ForPlot: Options, "Fit", |setting| ForFit::has(setting) && !["level", "sigmas"].contains(&setting.name));
offer!(ForDistance: Options, "Distances", |setting| matches!(setting.group, Group::Always | Group::Machine));
offer!(ForNormality: Options, "Test", |setting| {
    ForDistance::has(setting) || matches!(setting.group, Group::Components | Group::Seed | Group::Simulations | Group::Independence)
});
offer!(ForTable: TableOptions, "Table", |setting| setting.group != Group::Machine);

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
pub struct FitCommand {
    #[command(flatten)]
    pub style: Style,
    #[command(flatten)]
    pub flags: Flags<ForFit>,
    #[command(flatten)]
    pub table: TableFlags,
    #[command(flatten)]
    pub reweight: ReweightFlags,
}

/// What is printed instead of the report.
#[derive(Args)]
pub struct Style {
    /// Print one JSON object instead of a report
    #[arg(long)]
    pub json: bool,
    /// Print a table for a paper, rounded by the Particle Data Group's rule
    #[arg(long, value_name = "latex|csv", conflicts_with = "json")]
    pub format: Option<TableFormat>,
}

#[derive(Args)]
#[command(next_help_heading = "Reweighting")]
pub struct ReweightFlags {
    /// Weight the replicas by how well they agree with the measurements in this file
    #[arg(long, value_name = "MEASUREMENTS", requires = "reweighting")]
    pub reweight: Option<PathBuf>,
    /// How a replica's χ² gives its weight. There is no default, since the two rules disagree
    #[arg(long, value_name = "nnpdf|giele-keller", requires = "reweight")]
    pub reweighting: Option<Reweighting>,
    #[command(flatten)]
    pub dialect: DataFlags,
}

/// How a file of measurements is written. The table flags speak of the sets.
#[derive(Args)]
pub struct DataFlags {
    /// The decimal mark in the file of measurements. Default: found from the file
    #[arg(long, value_name = "point|comma")]
    pub data_decimal: Option<ellfit::Decimal>,
}

#[derive(Args)]
pub struct CompareCommand {
    /// Tables or saved ellipsoids. A set without a label gets its file's name
    #[arg(value_name = "[LABEL=]FILE", required = true)]
    pub sets: Vec<OsString>,
    /// A file of measurements: the columns are the name, `value`, and `error` with any correlated sources, or a
    /// covariance matrix
    #[arg(long, value_name = "MEASUREMENTS")]
    pub data: Option<PathBuf>,
    /// Also draw the sets and the measurements: one panel for two observables, and a corner of panels for more
    #[arg(long, value_name = "FIGURE.svg|.pdf")]
    pub output: Option<PathBuf>,
    /// What the figure's legend calls the measurements [default: their file's name]
    #[arg(long, value_name = "TEXT", requires = "data")]
    pub data_label: Option<String>,
    #[command(flatten)]
    pub dialect: DataFlags,
    #[command(flatten)]
    pub style: Style,
    #[command(flatten)]
    pub appearance: Appearance,
    #[command(flatten)]
    pub flags: Flags<ForCompare>,
    #[command(flatten)]
    pub members: LabelledFlags,
    #[command(flatten)]
    pub tables: Flags<ForEveryTable>,
}

#[derive(Args)]
pub struct PlotCommand {
    /// The figure to write
    #[arg(long, value_name = "FIGURE.svg|.pdf")]
    pub output: PathBuf,
    /// Show one plane's own fit, with its selection, its hull and the fitted points
    #[arg(long, value_name = "A,B", value_delimiter = ',', conflicts_with = "columns")]
    pub plane: Vec<String>,
    /// Draw a map of the usual correlations instead, which suits up to several hundred observables
    #[arg(long, conflicts_with_all = ["plane", "level", "sigmas"])]
    pub correlation: bool,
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
    #[command(flatten)]
    pub reweight: ReweightFlags,
    #[command(flatten)]
    pub appearance: Appearance,
}

#[derive(Args)]
pub struct ConditionCommand {
    /// A table, which is fitted by the covariance method, or the output of `ellfit fit --json`; - is standard input
    #[arg(value_name = "FILE")]
    pub file: PathBuf,
    /// A file of measurements, whose errors may be correlated
    #[arg(
        long,
        value_name = "MEASUREMENTS",
        required_unless_present = "measured",
        conflicts_with = "measured"
    )]
    pub data: Option<PathBuf>,
    #[command(flatten)]
    pub dialect: DataFlags,
    /// Independent measurements with their 1σ errors; an error of 0 fixes the value
    #[arg(long, value_name = "NAME=VALUE,ERROR", num_args = 1.., value_parser = measured)]
    pub measured: Vec<Measured>,
    /// The root of the Δχ² that stands for 1σ. It weakens the measurements in the update, but not in the χ².
    /// Default: 1
    #[arg(long, value_name = "T")]
    pub tolerance: Option<f64>,
    /// Print one JSON object, which also serves as a saved ellipsoid
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub flags: Flags<ForGaussian>,
    #[command(flatten)]
    pub table: Flags<ForTable>,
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

fn covariance_by_default(method: Arg) -> Arg {
    let help = method.get_help().map(ToString::to_string).unwrap_or_default();
    let about = help.split(" Default:").next().unwrap_or_default();
    method.help(format!("{about} Default: covariance."))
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
