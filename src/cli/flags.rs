//! Flags that follow from the library's description of its options.

use std::ffi::OsString;
use std::marker::PhantomData;

use clap::builder::{OsStringValueParser, TypedValueParser};
use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};
use ellfit::shell::{Described, Form, Group, Language, Setting};

/// Which options a command offers.
pub trait Offer {
    type Options: Described;

    /// Their heading in the help.
    const HEADING: &'static str;

    fn has(setting: &Setting<Self::Options>) -> bool;
}

/// The flags of an [`Offer`], and the options that they set.
pub struct Flags<O: Offer> {
    pub options: O::Options,
    offer: PhantomData<O>,
}

fn offered<O: Offer>() -> impl Iterator<Item = &'static Setting<O::Options>> {
    O::Options::SETTINGS.iter().filter(|setting| O::has(setting))
}

impl<O: Offer> Args for Flags<O> {
    fn augment_args(command: Command) -> Command {
        command.args(offered::<O>().map(|setting| flag(setting).help_heading(O::HEADING)))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<O: Offer> FromArgMatches for Flags<O> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut flags = Self { options: O::Options::default(), offer: PhantomData };
        flags.update_from_arg_matches(matches).map(|()| flags)
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        // Every command has one --threads, which serves for reading too.
        for setting in O::Options::SETTINGS.iter().filter(|it| O::has(it) || it.group == Group::Machine) {
            for text in matches.get_many::<OsString>(setting.flag).into_iter().flatten() {
                setting.take(&mut self.options, text).expect("the flag's parser has tried it");
            }
        }
        Ok(())
    }
}

fn flag<T: Described>(setting: &'static Setting<T>) -> Arg {
    let tried = OsStringValueParser::new().try_map(|text| {
        let outcome = setting.take(&mut T::default(), &text);
        outcome.map(|()| text).map_err(|error| error.message(Language::CommandLine))
    });
    let flag = Arg::new(setting.flag).long(setting.flag).help(help(setting)).value_parser(tried);
    match setting.form() {
        Form::Switch => flag.action(ArgAction::Set).num_args(0).default_missing_value("on"),
        _ if setting.is_list() => flag
            .value_name(setting.placeholder)
            .action(ArgAction::Append)
            .value_delimiter(setting.placeholder.ends_with(",…").then_some(',')),
        _ => flag.value_name(setting.placeholder),
    }
}

/// The option's description, with the values to choose from. A wrong value lists those of a long list.
pub fn help<T: Described>(setting: &Setting<T>) -> String {
    let help = setting.help.trim();
    let (about, default) = help.split_at(help.find(" Default:").unwrap_or(help.len()));
    match setting.form() {
        Form::Choice { names, .. } if !setting.is_list() => {
            format!("{about} One of: {}.{default}", names.join(", "))
        }
        _ => help.to_owned(),
    }
}
