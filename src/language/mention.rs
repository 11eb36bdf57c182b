//! An option that a message speaks of, and how each language writes it.

use crate::options::{Described, Form, Options, Setting, TableOptions};

/// Whose way of writing options a message follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    /// `--method covariance`
    CommandLine,
    /// `options.method = Some(Method::Covariance)`
    Rust,
    /// `ellfit_options_set_method(ELLFIT_METHOD_COVARIANCE)`
    C,
    /// `Options::method(Method::covariance)`
    Cpp,
    /// `options%set_method(ELLFIT_METHOD_COVARIANCE)`
    Fortran,
    /// `method="covariance"`
    Python,
}

/// The object on which an option is set.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Owner {
    Options,
    TableOptions,
    /// The member type can be stated on a sample too, however that was made.
    Sample,
}

impl Owner {
    fn variable(self) -> &'static str {
        match self {
            Self::Options => "options",
            Self::TableOptions => "table_options",
            Self::Sample => "sample",
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Mention<'a> {
    pub owner: Owner,
    pub name: &'static str,
    pub flag: &'static str,
    pub form: Form,
    pub is_list: bool,
    /// Its Rust type is an `Option`.
    pub is_optional: bool,
    /// As on the command line. Text may be in double quotes.
    pub value: Option<&'a str>,
}

impl Mention<'_> {
    /// Every option, without a value.
    pub fn all() -> impl Iterator<Item = Self> {
        fn of<'a, T: Default>(owner: Owner, setting: &Setting<T>) -> Mention<'a> {
            let (form, is_list) = (setting.form(), setting.is_list());
            let is_optional = setting.to_json(&T::default()).is_null();
            Mention { owner, name: setting.name, flag: setting.flag, form, is_list, is_optional, value: None }
        }
        let on_sample = TableOptions::SETTINGS.iter().filter(|setting| setting.name == "members");
        (on_sample.map(|setting| of(Owner::Sample, setting)))
            .chain(TableOptions::SETTINGS.iter().map(|setting| of(Owner::TableOptions, setting)))
            .chain(Options::SETTINGS.iter().map(|setting| of(Owner::Options, setting)))
    }

    pub fn spelled(&self, language: Language) -> String {
        let Self { owner, name, flag, .. } = *self;
        let value = self.value.map(|value| self.spelled_value(value, language));
        let call =
            |function: String| value.iter().fold(function, |function, value| format!("{function}({value})"));
        let variable = owner.variable();
        match (language, owner, &value) {
            (Language::CommandLine, _, None) => format!("--{flag}"),
            (Language::CommandLine, _, Some(value)) => format!("--{flag} {value}"),
            (Language::Rust, Owner::Sample, _) => call(format!("sample.set_{name}")),
            (Language::Rust, _, None) => format!("{variable}.{name}"),
            (Language::Rust, _, Some(value)) => format!("{variable}.{name} = {value}"),
            (Language::C, ..) => call(format!("ellfit_{variable}_set_{name}")),
            (Language::Cpp, Owner::Options, _) => call(format!("Options::{name}")),
            (Language::Cpp, Owner::TableOptions, _) => call(format!("TableOptions::{name}")),
            (Language::Cpp, Owner::Sample, _) => call(format!("Sample::set_{name}")),
            (Language::Fortran, ..) => call(format!("{variable}%set_{name}")),
            (Language::Python, _, Some(value)) => format!("{}={value}", flag.replace('-', "_")),
            (Language::Python, ..) if self.form == Form::Switch => format!("{}=True", flag.replace('-', "_")),
            (Language::Python, ..) => format!("`{}`", flag.replace('-', "_")),
        }
    }

    pub fn spelled_value(&self, value: &str, language: Language) -> String {
        let identifier = value.replace('-', "_");
        let quoted = if value.starts_with('"') { value.to_owned() } else { format!("\"{value}\"") };
        let one = match (self.form, language) {
            (_, Language::CommandLine) => return value.to_owned(),
            (Form::Choice { type_name, .. }, Language::Rust) => format!("{type_name}::{}", camel_case(value)),
            (Form::Choice { type_name, .. }, Language::Cpp) => format!("{type_name}::{identifier}"),
            (Form::Choice { type_name, .. }, Language::C | Language::Fortran) => {
                format!("ELLFIT_{}_{identifier}", type_name.trim_end_matches("Kind")).to_uppercase()
            }
            (Form::YesOrNo, _) => truth(value == "yes", language).to_owned(),
            (Form::Number, _) => value.to_owned(),
            (Form::Word, Language::Rust) => format!("{quoted}.parse()?"),
            (Form::Text, Language::Rust) => format!("{quoted}.into()"),
            _ => quoted,
        };
        match (language, self.is_list, self.form) {
            (Language::Rust, true, _) => format!("vec![{one}]"),
            (Language::Rust, false, _) if self.owner != Owner::Sample && self.is_optional => {
                format!("Some({one})")
            }
            (Language::Cpp, true, Form::Text) => format!("{{{one}}}"),
            (Language::Fortran, true, Form::Text) | (Language::Python, true, _) => format!("[{one}]"),
            _ => one,
        }
    }
}

fn truth(is_true: bool, language: Language) -> &'static str {
    let spellings = match language {
        Language::C => ["0", "1"],
        Language::Fortran => [".false.", ".true."],
        Language::Python => ["False", "True"],
        _ => ["false", "true"],
    };
    spellings[usize::from(is_true)]
}

/// `WeightColumn` for `weight-column`.
fn camel_case(name: &str) -> String {
    name.split('-').flat_map(|word| [word[..1].to_uppercase(), word[1..].to_owned()]).collect()
}
