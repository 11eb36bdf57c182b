//! Flags that can be given for one of several labelled tables.

use std::ffi::OsStr;

use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};
use ellfit::TableOptions;
use ellfit::shell::{Described, Form, Group, Setting};

use crate::failure::{self, Failure};
use crate::flags::help;

/// The flags that state members. Each may be given for one set, as in `--members CT18=hessian`, or for all.
pub struct LabelledFlags(Vec<(&'static Setting<TableOptions>, String)>);

fn member_settings() -> impl Iterator<Item = &'static Setting<TableOptions>> {
    TableOptions::SETTINGS.iter().filter(|setting| setting.group == Group::Members)
}

impl LabelledFlags {
    /// The options for one of the labels. A flag for that label wins over one for all.
    pub fn options_for(
        &self,
        label: &str,
        labels: &[&str],
        mut options: TableOptions,
    ) -> failure::Result<TableOptions> {
        let mut given = Vec::new();
        for (setting, text) in &self.0 {
            match addressed(setting, text, labels)? {
                (None, value) => given.insert(0, (setting, value)),
                (Some(own), value) if own == label => given.push((setting, value)),
                _ => {}
            }
        }
        for (setting, value) in given {
            setting
                .take(&mut options, OsStr::new(value))
                .map_err(|error| Failure::from(error).at(format_args!("--{}", setting.flag)))?;
        }
        Ok(options)
    }

    /// Whether any flag is for this label alone.
    pub fn address(&self, label: &str, labels: &[&str]) -> bool {
        self.0
            .iter()
            .any(|(setting, text)| addressed(setting, text, labels).is_ok_and(|(own, _)| own == Some(label)))
    }
}

/// The label that a flag's text starts with, if any, and the value.
fn addressed<'a>(
    setting: &Setting<TableOptions>,
    text: &'a str,
    labels: &[&'a str],
) -> failure::Result<(Option<&'a str>, &'a str)> {
    let is_switch = setting.form() == Form::Switch;
    let value_for = |label: &str| match is_switch {
        true => (text == label).then_some(""),
        false => text.strip_prefix(label)?.strip_prefix('='),
    };
    let own = labels
        .iter()
        .filter_map(|&label| Some((Some(label), value_for(label)?)))
        .min_by_key(|(_, value)| value.len());
    let is_for_all =
        if is_switch { text.is_empty() } else { !text.contains('=') || std::path::Path::new(text).exists() };
    own.or(is_for_all.then_some((None, text))).ok_or_else(|| {
        Failure::Usage(format!(
            "--{} {text:?} is for none of the sets, whose labels are {labels:?}",
            setting.flag
        ))
    })
}

impl Args for LabelledFlags {
    fn augment_args(command: Command) -> Command {
        command.args(member_settings().map(|setting| {
            let flag =
                Arg::new(setting.flag).long(setting.flag).help(help(setting)).action(ArgAction::Append);
            let flag = match setting.form() {
                Form::Switch => {
                    flag.value_name("LABEL").num_args(0..=1).require_equals(true).default_missing_value("")
                }
                _ => flag.value_name(setting.placeholder),
            };
            flag.help_heading("Members, of all tables or, with LABEL= before the value, of one")
        }))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for LabelledFlags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let texts = |setting: &'static Setting<TableOptions>| {
            matches
                .get_many::<String>(setting.flag)
                .into_iter()
                .flatten()
                .map(move |text| (setting, text.clone()))
        };
        Ok(Self(member_settings().flat_map(texts).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|flags| *self = flags)
    }
}
