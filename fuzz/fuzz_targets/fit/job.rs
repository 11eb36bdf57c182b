//! From the fuzzer's bytes to a sample and options.
//!
//! The bytes are, in order: changes to any of the options; the size of a generated bulk of points; the most
//! usual options; and rows.

use ellfit::shell::{Described, Form};
use ellfit::{Frame, Method, Options, Sample, Scope, Selection};
use libfuzzer_sys::arbitrary::{Result, Unstructured};

const UNITS: [f64; 12] = [1.0, 1.0, 1.0, 0.1, 1e-9, 1e12, 1e134, 1e-134, 1e300, 1e-300, 5e-324, 1e306];

/// Between them, these are in the range of every numeric option.
const NUMBERS: [&str; 16] =
    ["0", "1", "2", "3", "5", "7", "30", "99", "400", "all", "0.5", "0.1", "0.95", "1e-3", "1e-8", "1e-14"];

pub struct Job {
    pub sample: ellfit::Result<Sample<'static>>,
    pub options: Options,
    /// The sample is hundreds of generated Gaussian points in plain units, and nothing else.
    pub is_healthy: bool,
}

pub fn job(source: &mut Unstructured<'_>) -> Result<Job> {
    let changes =
        (0..source.int_in_range(0..=7)?).map(|_| source.arbitrary()).collect::<Result<Vec<[u8; 2]>>>()?;
    let bulk = bulk_len(source.arbitrary()?);
    let mut options = usual_options(source)?;
    changes.into_iter().for_each(|change| apply(change, &mut options));

    // Small whole numbers make ties and collinear runs, which units and offsets then round.
    let (dim, is_weighted) = (source.int_in_range(1..=5)?, source.ratio(1, 5)?);
    let columns =
        (0..dim).map(|_| Ok((*source.choose(&UNITS)?, *source.choose(&[0.0, 0.0, 1e3, 1e9, 1e15])?)));
    let columns = columns.collect::<Result<Vec<_>>>()?;
    let (mut values, mut weights) = (Vec::new(), Vec::new());
    while !source.is_empty() && weights.len() < 80 {
        for &(unit, offset) in &columns {
            let back = |steps: usize| values.len().checked_sub(steps).map_or(0.0, |place| values[place]);
            values.push(match source.arbitrary::<i8>()? {
                127 => source.arbitrary()?,
                126 => back(1) + back(2),
                125 => 2.0 * back(dim) - back(2 * dim),
                124 => f64::next_up(back(dim)),
                small => unit * (offset + f64::from(small)),
            });
        }
        weights.push(if is_weighted { *source.choose(&[1.0, 0.0, 3.0, 1e-12, 1e-300, 1e300])? } else { 1.0 });
    }

    let shape = if bulk > 0 { values.len() / dim % 4 } else { 0 };
    let is_healthy = bulk > 400
        && weights.is_empty()
        && columns.iter().all(|&(unit, offset)| (1e-9..=1e12).contains(&unit) && offset <= 1e9);
    for point in 0..bulk {
        let point = bulk_point(point, dim, shape);
        values
            .extend(point.iter().zip(&columns).map(|(value, (unit, offset))| unit * (offset + 30.0 * value)));
        weights.push(1.0);
    }
    let sample = Sample::new(values, dim).and_then(|mut sample| {
        if options.variations {
            sample.set_members("replicas+as".parse()?)?;
        }
        sample.set_weights(&weights).map(|()| sample)
    });
    Ok(Job { sample, options, is_healthy })
}

/// The robust search takes subsamples from 400 points and grows them from 4000, and the hull streams from 50,000.
fn bulk_len(byte: u8) -> usize {
    match byte {
        255 => 50_001,
        254 => 4100,
        250.. => 520,
        220.. => 40,
        _ => 0,
    }
}

/// Gaussian, skewed, on a sphere, or on a coarse grid.
fn bulk_point(point: usize, dim: usize, shape: usize) -> Vec<f64> {
    let uniform = |index: usize| {
        let mix = |bits: u64| (bits ^ (bits >> 31)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        ((mix(mix(mix(index as u64 + 1))) >> 11) + 1) as f64 / 2_f64.powi(53)
    };
    let normal =
        |k: usize| (-2.0 * uniform(2 * k).ln()).sqrt() * (std::f64::consts::TAU * uniform(2 * k + 1)).cos();
    let gaussian: Vec<f64> = (point * dim..(point + 1) * dim).map(normal).collect();
    let length = gaussian.iter().map(|value| value * value).sum::<f64>().sqrt();
    gaussian.iter().map(|&value| [value, value.exp(), value / length, value.round()][shape]).collect()
}

/// Sets one of the options, whichever there are, to a value of its form that is in its range.
fn apply([which, value]: [u8; 2], options: &mut Options) {
    let setting = &Options::SETTINGS[usize::from(which) % Options::SETTINGS.len()];
    let texts: &[&str] = match setting.form() {
        Form::Switch => &[""],
        Form::YesOrNo => &["yes", "no"],
        Form::Number => &NUMBERS,
        Form::Choice { names, .. } => names,
        Form::Word | Form::Text => panic!("give --{} some values here", setting.flag),
    };
    let changed = texts.iter().cycle().skip(usize::from(value)).take(texts.len()).find_map(|text| {
        let mut changed = options.clone();
        setting.take(&mut changed, text.as_ref()).and_then(|()| changed.check_ranges()).ok().map(|()| changed)
    });
    *options = changed.unwrap_or_else(|| panic!("no value here is in the range of --{}", setting.flag));
}

fn usual_options(source: &mut Unstructured<'_>) -> Result<Options> {
    let mut options = Options::default();
    let method = *source.choose(&[
        Method::Hull,
        Method::Hull,
        Method::Hull,
        Method::Covariance,
        Method::Enclosing,
        Method::Robust,
    ])?;
    options.method = Some(method);
    if method == Method::Hull {
        options.selection =
            Some(*source.choose(&[Selection::Distance, Selection::Box, Selection::Peel, Selection::All])?);
        options.frame = Some(*source.choose(&[Frame::Principal, Frame::Input])?);
        (options.band, options.repair) = (*source.choose(&[None, None, Some(0.25)])?, source.arbitrary()?);
    }
    if method != Method::Enclosing && options.selection != Some(Selection::All) {
        options.level = Some(*source.choose(&[0.68, 0.9, 0.3, 1.0 - 1e-12])?);
        (options.scope, options.calibrate) =
            (Some(*source.choose(&[Scope::Plane, Scope::Joint, Scope::Axis])?), source.ratio(1, 8)?);
    }
    Ok(options)
}
