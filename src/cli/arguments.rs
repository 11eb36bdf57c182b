//! The commands and their flags.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};
use ellfit::{
    Components, Decimal, Delimiter, Frame, Members, Method, Options, Scope, Selection, TableOptions,
};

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
    Fit(FitCommand),

    /// Test whether the points are Gaussian
    #[command(after_help = "\
Examples:
  ellfit normality xsec.csv
  ellfit normality xsec.csv --relative --simulations 9999 --json")]
    Normality(NormalityCommand),

    /// Find by resampling how well the fit is known
    #[command(after_help = "\
Examples:
  ellfit intervals xsec.csv --method covariance
  ellfit intervals xsec.csv --level 90% --confidence 95% --json")]
    Intervals(IntervalsCommand),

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

#[derive(Args)]
pub struct FitCommand {
    /// Print one JSON object, which also serves as a saved ellipsoid
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub contour: ContourFlags,
    #[command(flatten)]
    pub fit: FitFlags,
    #[command(flatten)]
    pub table: TableFlags,
}

#[derive(Args)]
pub struct NormalityCommand {
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
    /// Principal components to test [default: as many as the sample bears]
    #[arg(long, value_name = "N|all")]
    pub components: Option<Components>,
    /// Gaussian samples to simulate [default: 999]
    #[arg(long, value_name = "N")]
    pub simulations: Option<usize>,
    /// Seed of the simulations [default: 0]
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    #[command(flatten)]
    pub table: TableFlags,
}

#[derive(Args)]
pub struct IntervalsCommand {
    /// How often an interval should hold the true value [default: 90%]
    #[arg(long, value_name = "0.9|90%", value_parser = fraction)]
    pub confidence: Option<f64>,
    /// Resamples to draw [default: 999]
    #[arg(long, value_name = "N")]
    pub simulations: Option<usize>,
    #[command(flatten)]
    pub fit: FitCommand,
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
    pub fit: FitFlags,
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
    pub table: TableFlags,
}

#[derive(Args)]
#[command(next_help_heading = "Fit")]
pub struct ContourFlags {
    /// Probability of the contour [default: 68.27%]
    #[arg(long, value_name = "0.95|95%", value_parser = fraction)]
    pub level: Option<f64>,
    /// Radius of the contour in standard deviations, instead of a level
    #[arg(long, value_name = "K")]
    pub sigmas: Option<f64>,
}

#[derive(Args)]
#[command(next_help_heading = "Fit")]
pub struct FitFlags {
    /// What holds the level's probability [default: plane]
    #[arg(long, value_name = "axis|plane|joint")]
    scope: Option<Scope>,
    /// [default: hull, or covariance for Hessian members]
    #[arg(long, value_name = "hull|covariance|enclosing|robust")]
    method: Option<Method>,
    /// Hull: which points of a plane to outline [default: distance]
    #[arg(long, value_name = "distance|box|peel|all")]
    select: Option<Selection>,
    /// Hull: whose planes to fit [default: principal]
    #[arg(long, value_name = "principal|input")]
    frame: Option<Frame>,
    /// Hull: principal components to fit [default: as many as the sample bears]
    #[arg(long, value_name = "N|all")]
    components: Option<Components>,
    /// Hull: fit the points in this outer fraction of the hull, not only its vertices
    #[arg(long, value_name = "B", value_parser = fraction)]
    band: Option<f64>,
    /// Hull: mend inconsistent projections by mixing in the covariance ellipsoid
    #[arg(long)]
    repair: bool,
    /// Scale the ellipsoid until its measured coverage reaches the level
    #[arg(long)]
    calibrate: bool,
    /// Enclosing: fraction by which the volume may exceed the least [default: 1e-7]
    #[arg(long, value_name = "T")]
    volume_tolerance: Option<f64>,
    /// Robust: points in the raw subset [default: just over half]
    #[arg(long, value_name = "H")]
    subset_size: Option<usize>,
    /// Seed of the robust search or the resampling [default: 0]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
}

#[derive(Args)]
#[command(next_help_heading = "Table")]
pub struct TableFlags {
    /// The table, or - for standard input
    #[arg(value_name = "FILE", help_heading = None)]
    pub file: PathBuf,
    /// What the rows are: points, replicas, hessian or symmhessian, with suffixes such as +as
    #[arg(long, value_name = "TYPE")]
    members: Option<Members>,
    /// Confidence level of Hessian members [default: 1σ]
    #[arg(long, value_name = "0.9|90%", value_parser = fraction)]
    members_cl: Option<f64>,
    /// Take the member type from an LHAPDF set's description
    #[arg(long, value_name = "SET.info")]
    info: Option<PathBuf>,
    /// The replicas are stored without member 0
    #[arg(long)]
    no_central_member: bool,
    /// Columns to use, by name, by number from 1, or as a range such as 3-7
    #[arg(long, value_name = "A,B,…", value_delimiter = ',')]
    pub columns: Vec<String>,
    /// Column of weights
    #[arg(long, value_name = "COLUMN")]
    weights: Option<String>,
    /// Column of row labels
    #[arg(long, value_name = "COLUMN")]
    label_column: Option<String>,
    /// Whether there is a line of names [default: found from the file]
    #[arg(long, value_name = "yes|no", value_parser = yes_or_no)]
    header: Option<bool>,
    /// The file has a line for each observable
    #[arg(long)]
    transpose: bool,
    /// What separates the cells [default: found from the file]
    #[arg(long, value_name = "comma|semicolon|tab|blanks")]
    delimiter: Option<Delimiter>,
    /// The decimal mark; the other mark then separates thousands [default: found from the file]
    #[arg(long, value_name = "point|comma")]
    decimal: Option<Decimal>,
    /// Lines to pass over at the top
    #[arg(long, value_name = "N", default_value_t = 0, hide_default_value = true)]
    skip_lines: usize,
    /// Drop and count rows that are ragged or hold something that is no number
    #[arg(long)]
    drop_bad_rows: bool,
    /// Divide each column by its central value
    #[arg(long)]
    pub relative: bool,
    /// Standardised singular values up to this fraction of the largest are zero [default: 1e-10]
    #[arg(long, value_name = "T")]
    rank_tolerance: Option<f64>,
    /// Most threads to use; results do not depend on it [default: automatic]
    #[arg(long, value_name = "N", default_value_t = 0, hide_default_value = true)]
    threads: usize,
}

impl TableFlags {
    pub fn table_options(&self) -> TableOptions {
        let mut options = TableOptions::default();
        options.members.clone_from(&self.members);
        options.members_cl = self.members_cl;
        options.info.clone_from(&self.info);
        options.no_central_member = self.no_central_member;
        options.columns.clone_from(&self.columns);
        options.weights.clone_from(&self.weights);
        options.label_column.clone_from(&self.label_column);
        options.header = self.header;
        options.transpose = self.transpose;
        options.delimiter = self.delimiter;
        options.decimal = self.decimal;
        options.skip_lines = self.skip_lines;
        options.drop_bad_rows = self.drop_bad_rows;
        options
    }

    /// The options that every command with a table has.
    pub fn options(&self) -> Options {
        let mut options = Options::default();
        options.rank_tolerance = self.rank_tolerance;
        options.threads = self.threads;
        options
    }
}

impl FitFlags {
    pub fn added_to(&self, mut options: Options) -> Options {
        options.scope = self.scope;
        options.method = self.method;
        options.selection = self.select;
        options.frame = self.frame;
        options.components = self.components;
        options.band = self.band;
        options.repair = self.repair;
        options.calibrate = self.calibrate;
        options.volume_tolerance = self.volume_tolerance;
        options.subset_size = self.subset_size;
        options.seed = self.seed;
        options
    }
}

impl FitCommand {
    pub fn options(&self) -> Options {
        let mut options = self.fit.added_to(self.table.options());
        options.level = self.contour.level;
        options.sigmas = self.contour.sigmas;
        options
    }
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

fn fraction(text: &str) -> Result<f64, &'static str> {
    // Shifting the exponent, unlike dividing, makes 99.73% the very same number as 0.9973.
    let spelled =
        text.strip_suffix('%').map_or_else(|| text.to_owned(), |percent| format!("{}e-2", percent.trim()));
    spelled.parse().map_err(|_| "write a fraction such as 0.9 or a percentage such as 90%")
}

fn yes_or_no(text: &str) -> Result<bool, &'static str> {
    match text {
        "yes" => Ok(true),
        "no" => Ok(false),
        _ => Err("write yes or no"),
    }
}
