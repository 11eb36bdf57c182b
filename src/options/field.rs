//! The types that an option can have: how each is read from text, unset and written as JSON.

use std::ffi::OsStr;
use std::path::PathBuf;

use serde_json::{Value as Json, json};

use super::choices::{Components, Decimal, Delimiter, Frame, Method, Scope, Selection};
use super::rows::RowRange;
use crate::base::choice::Choice;
use crate::base::error::{Result, error};
use crate::base::warning::WarningKind;
use crate::members::Members;

/// How an option's value is written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    /// It takes no value.
    Switch,
    /// `yes` or `no`.
    YesOrNo,
    /// A number.
    Number,
    /// One of an enumeration's values.
    Choice {
        /// The enumeration.
        type_name: &'static str,
        /// Its values.
        names: &'static [&'static str],
    },
    /// One of a few words, or a word built from them.
    Word,
    /// Any text, such as a name or a path.
    Text,
}

/// What an option holds once it is set.
pub(crate) trait Value: Sized {
    const FORM: Form;

    fn parse(text: &str) -> Result<Self>;

    fn to_json(&self) -> Json;

    /// What the option's range applies to.
    fn number(&self) -> Option<f64> {
        None
    }
}

macro_rules! numbers {
    ($($type:ty: $noun:literal),+) => {$(
        impl Value for $type {
            const FORM: Form = Form::Number;

            fn parse(text: &str) -> Result<Self> {
                text.parse().map_err(|_| error!(InvalidOptions, "{text:?} is not {}", $noun))
            }

            fn to_json(&self) -> Json {
                json!(self)
            }

            fn number(&self) -> Option<f64> {
                Some(*self as f64)
            }
        }
    )+};
}

numbers!(f64: "a number", usize: "a count", u64: "a whole number");

/// For types that parse and print themselves.
macro_rules! words {
    ($($type:ty),+ => $form:expr) => {$(
        impl Value for $type {
            const FORM: Form = $form;

            fn parse(text: &str) -> Result<Self> {
                text.parse()
            }

            fn to_json(&self) -> Json {
                json!(self.to_string())
            }
        }
    )+};
}

words!(Method, Scope, Selection, Frame, Delimiter, Decimal, WarningKind
    => Form::Choice { type_name: Self::TYPE, names: Self::NAMES });
words!(Members, RowRange => Form::Word);

impl Value for Components {
    const FORM: Form = Form::Number;

    fn parse(text: &str) -> Result<Self> {
        text.parse()
    }

    fn to_json(&self) -> Json {
        json!(self.to_string())
    }

    fn number(&self) -> Option<f64> {
        if let Self::Count(count) = self { Value::number(count) } else { None }
    }
}

impl Value for bool {
    const FORM: Form = Form::YesOrNo;

    fn parse(text: &str) -> Result<Self> {
        match text {
            "yes" | "no" => Ok(text == "yes"),
            _ => Err(error!(InvalidOptions, "write yes or no")),
        }
    }

    fn to_json(&self) -> Json {
        json!(self)
    }
}

impl Value for String {
    const FORM: Form = Form::Text;

    fn parse(text: &str) -> Result<Self> {
        Ok(text.to_owned())
    }

    fn to_json(&self) -> Json {
        json!(self)
    }
}

/// A field of the options, whatever its type.
pub(crate) trait Field {
    fn form(&self) -> Form;

    /// Whether it holds several values.
    fn is_list(&self) -> bool {
        false
    }

    fn is_set(&self) -> bool;

    fn unset(&mut self);

    /// Sets it, or adds to it if it is a list. Only a path need not be UTF-8.
    fn take(&mut self, text: &OsStr) -> Result<()>;

    fn to_json(&self) -> Json;

    fn number(&self) -> Option<f64> {
        None
    }
}

fn parsed<V: Value>(text: &OsStr) -> Result<V> {
    V::parse(text.to_str().ok_or_else(|| error!(InvalidOptions, "{text:?} is not UTF-8"))?)
}

/// The methods that are alike for every field: its default value means that it is not set.
macro_rules! unset_by_default {
    ($form:expr, $is_set:expr) => {
        fn form(&self) -> Form {
            $form
        }

        fn is_set(&self) -> bool {
            $is_set(self)
        }

        fn unset(&mut self) {
            *self = Self::default();
        }
    };
}

impl<V: Value> Field for Option<V> {
    unset_by_default!(V::FORM, Self::is_some);

    fn take(&mut self, text: &OsStr) -> Result<()> {
        parsed(text).map(|value| *self = Some(value))
    }

    fn to_json(&self) -> Json {
        self.as_ref().map_or(Json::Null, V::to_json)
    }

    fn number(&self) -> Option<f64> {
        self.as_ref()?.number()
    }
}

impl Field for Option<PathBuf> {
    unset_by_default!(Form::Text, Self::is_some);

    fn take(&mut self, text: &OsStr) -> Result<()> {
        *self = Some(text.into());
        Ok(())
    }

    fn to_json(&self) -> Json {
        json!(self.as_ref().map(|path| path.to_string_lossy()))
    }
}

impl<V: Value> Field for Vec<V> {
    unset_by_default!(V::FORM, |list: &Self| !list.is_empty());

    fn is_list(&self) -> bool {
        true
    }

    fn take(&mut self, text: &OsStr) -> Result<()> {
        parsed(text).map(|value| self.push(value))
    }

    fn to_json(&self) -> Json {
        self.iter().map(V::to_json).collect()
    }
}

impl Field for bool {
    unset_by_default!(Form::Switch, |is_on: &Self| *is_on);

    fn take(&mut self, _: &OsStr) -> Result<()> {
        *self = true;
        Ok(())
    }

    fn to_json(&self) -> Json {
        json!(self)
    }
}

impl Field for usize {
    unset_by_default!(Form::Number, |count: &Self| *count != 0);

    fn take(&mut self, text: &OsStr) -> Result<()> {
        parsed(text).map(|count| *self = count)
    }

    fn to_json(&self) -> Json {
        json!(self)
    }
}
