//! The options for a figure's fits, and the words for what they gave.

use ellfit::shell::{Described, Group, Setting};
use ellfit::{Fit, Members, Method, Options, Selection};

/// The options with only those that are `kept`, and those that every computation takes.
pub fn keeping(options: &Options, kept: impl Fn(&Setting<Options>) -> bool) -> Options {
    let mut options = options.clone();
    for setting in Options::SETTINGS.iter().filter(|setting| !is_general(setting) && !kept(setting)) {
        options.unset(setting.name).expect("the name is its own");
    }
    options
}

/// The flag of an option that was given, but that [`keeping`] would drop.
pub fn first_given(options: &Options, kept: impl Fn(&Setting<Options>) -> bool) -> Option<&'static str> {
    let mut dropped = Options::SETTINGS.iter().filter(|setting| !is_general(setting) && !kept(setting));
    dropped.find(|setting| setting.is_set(options)).map(|setting| setting.flag)
}

fn is_general(setting: &Setting<Options>) -> bool {
    matches!(setting.group, Group::Always | Group::Machine)
}

/// Whether an option says which contour is wanted.
pub fn names_level(setting: &Setting<Options>) -> bool {
    ["level", "scope", "sigmas"].contains(&setting.name)
}

/// Whether the options ask for a method whose ellipsoid is the contour of a probability.
pub fn has_level(options: &Options) -> bool {
    matches!(options.method, None | Some(Method::Hull | Method::Covariance | Method::Robust))
        && options.selection != Some(Selection::All)
}

/// How a fit was scaled, to follow its method's name.
pub fn scaling(fit: &Fit) -> &'static str {
    match (fit.held_out_coverage(), fit.calibration()) {
        (Some(_), _) => ", predictive",
        (_, Some(_)) => ", calibrated",
        _ => "",
    }
}

/// What a set's trailing members vary.
pub fn varied(members: &Members) -> &'static str {
    match members.to_string().split_once('+') {
        Some((_, "as")) => "αₛ",
        _ => "variations",
    }
}
