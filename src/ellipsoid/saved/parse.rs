//! From the text of a saved ellipsoid to the ellipsoid, checking all that it claims.

use serde::Deserialize;

use super::lists::{List, NO_MEMORY, Rows, TOO_LONG};
use crate::base::error::{Error, ErrorKind, Result, ensure, error};
use crate::base::names::Names;
use crate::base::{limits, memory};
use crate::ellipsoid::body::{Ellipsoid, Origin};
use crate::linalg::Matrix;
use crate::options::{Contour, DEFAULT_RANK_TOLERANCE, LEAST_RANK_TOLERANCE, Scope};

/// The format that is written, and the latest that is read.
pub(super) const FORMAT: u64 = 1;

#[derive(Deserialize)]
struct Version {
    format: u64,
}

#[derive(Deserialize)]
struct Keys {
    names: List<String>,
    center: List<f64>,
    factor: Rows,
    level: Option<f64>,
    scope: Option<String>,
    radius_squared: Option<f64>,
    method: Option<Optional<String>>,
    calibration: Option<Optional<f64>>,
}

/// A key that files need not have, so that some may use its name for something else.
#[derive(Deserialize)]
#[serde(untagged)]
enum Optional<T> {
    Ours(T),
    Foreign(serde::de::IgnoredAny),
}

fn origin(method: Option<Optional<String>>, calibration: Option<Optional<f64>>) -> Option<Origin> {
    let Optional::Ours(method) = method? else { return None };
    let calibration = match calibration {
        None => None,
        Some(Optional::Ours(factor)) if factor > 0.0 => Some(factor),
        Some(_) => return None,
    };
    Some(Origin { method: method.parse().ok()?, calibration })
}

pub(super) fn ellipsoid(text: &[u8]) -> Result<Ellipsoid> {
    check_depth(text)?;
    // The names may be as long as the text.
    memory::expect_bytes(text.len())?;
    // The format comes first, since a later one may have other keys.
    let Version { format } = keys(text)?;
    ensure!(
        format <= FORMAT,
        UnsupportedFormat,
        "the file has format {format}, but this version of ellfit reads only up to format {FORMAT}; upgrade ellfit"
    );
    ensure!(format > 0, Parse, "there is no format 0");

    let Keys { names, center: List(center), factor, level, scope, radius_squared, method, calibration } =
        keys(text)?;
    let malformed = |error: Error| error.with_kind(ErrorKind::Parse);
    let (dim, rank) = (center.len(), factor.lengths.first().copied().unwrap_or(0));
    ensure!(dim > 0, Parse, "\"center\" is empty");
    let names = Names::new(names.0, dim).map_err(malformed)?;
    ensure!(
        factor.lengths.len() == dim && factor.lengths.iter().all(|&length| length == rank),
        Parse,
        "\"factor\" must have {dim} rows, as \"center\" has, all equally long"
    );
    let scope = scope
        .map(|scope| scope.parse::<Scope>())
        .transpose()
        .map_err(|error| malformed(error).at("\"scope\""))?;
    ensure!(
        level.is_none_or(|level| level > 0.0 && level < 1.0 && radius_squared.is_some())
            && level.is_some() == scope.is_some(),
        Parse,
        "\"level\" must be null, or between 0 and 1 and come with \"scope\" and \"radius_squared\""
    );
    ensure!(
        radius_squared.is_none_or(|squared| squared > 0.0),
        Parse,
        "\"radius_squared\" must be null or positive"
    );

    let contour = radius_squared.map(|radius_squared| Contour { radius_squared, level: level.zip(scope) });
    let rows = Matrix::from_fn(rank, dim, |k, j| factor.values[j * rank + k])?;
    // This is below anything that a fit gives, so only a factor from elsewhere is ever changed.
    let tolerance = LEAST_RANK_TOLERANCE / 10.0;
    Ellipsoid::of_rows(names, center, rows, contour, DEFAULT_RANK_TOLERANCE)?
        .with_origin(origin(method, calibration))
        .with_independent_rows(tolerance)
}

fn keys<'a, T: Deserialize<'a>>(text: &'a [u8]) -> Result<T> {
    serde_json::from_slice(text).map_err(|cause| match cause.to_string() {
        cause if cause.starts_with(NO_MEMORY) => error!(OutOfMemory, "{cause}"),
        cause if cause.starts_with(TOO_LONG) => error!(LimitExceeded, "{cause}"),
        cause => error!(Parse, "not a whole saved ellipsoid: {cause}"),
    })
}

fn check_depth(text: &[u8]) -> Result<()> {
    let (mut depth, mut in_string, mut bytes) = (0_usize, false, text.iter());
    while let Some(byte) = bytes.next() {
        match (byte, in_string) {
            (b'"', _) => in_string = !in_string,
            (b'\\', true) => drop(bytes.next()),
            (b'[' | b'{', false) => depth += 1,
            (b']' | b'}', false) => depth = depth.saturating_sub(1),
            _ => {}
        }
        ensure!(
            depth <= limits::JSON_DEPTH,
            LimitExceeded,
            "the JSON is nested deeper than the limit of {}",
            limits::JSON_DEPTH
        );
    }
    Ok(())
}
