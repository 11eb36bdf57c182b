//! Finding the options in a message.
//!
//! Users' text, such as a column's name, stands in double quotes and is never looked into.

use super::mention::{Language, Mention, Owner};
use crate::members::Members;
use crate::options::Form;

/// Respells a message whose options are written as flags.
pub(super) fn from_flags(message: &str, is_of_table: bool, language: Language) -> String {
    respelled(message, language, |text| {
        let rest = text.strip_prefix("--")?;
        let flag = leading_word(rest);
        let mention = Mention::all()
            .find(|mention| mention.flag == flag && !(is_of_table && mention.owner == Owner::Sample))?;
        let rest = &rest[flag.len()..];
        let value = rest.strip_prefix(' ').and_then(|rest| leading_value(rest, mention.form));
        Some((Mention { value, ..mention }, &rest[value.map_or(0, |value| value.len() + 1)..]))
    })
}

/// Respells a message that is already written for C, for a language that calls the library through C.
pub(crate) fn from_c(message: &str, language: Language) -> String {
    respelled(message, language, |text| {
        let function = leading_word(text);
        let mention = (function.starts_with("ellfit_").then(Mention::all))?
            .find(|mention| mention.spelled(Language::C) == function)?;
        let rest = &text[function.len()..];
        let Some(inside) = rest.strip_prefix('(') else { return Some((mention, rest)) };
        let argument =
            if inside.starts_with('"') { leading_quote(inside) } else { inside.split(')').next()? };
        let names = match mention.form {
            Form::Choice { names, .. } => names,
            Form::YesOrNo => &["yes", "no"],
            _ => &[],
        };
        let named = names.iter().copied().find(|name| mention.spelled_value(name, Language::C) == argument);
        Some((
            Mention { value: named.or(Some(argument)), ..mention },
            inside[argument.len()..].strip_prefix(')')?,
        ))
    })
}

/// `find` gives the mention with which a text starts, and what follows it.
fn respelled<'a>(
    message: &'a str,
    language: Language,
    find: impl Fn(&'a str) -> Option<(Mention<'a>, &'a str)>,
) -> String {
    let (mut spelled, mut rest) = (String::with_capacity(message.len()), message);
    while let Some(first) = rest.chars().next() {
        let starts_a_word = spelled.is_empty() || spelled.ends_with([' ', '(']);
        if let Some((mention, after)) = starts_a_word.then(|| find(rest)).flatten() {
            spelled += &mention.spelled(language);
            rest = after;
            continue;
        }
        let kept = if first == '"' { leading_quote(rest) } else { &rest[..first.len_utf8()] };
        spelled += kept;
        rest = &rest[kept.len()..];
    }
    spelled
}

fn leading_word(text: &str) -> &str {
    text.split(|c: char| !c.is_alphanumeric() && c != '-' && c != '_').next().unwrap_or(text)
}

/// The quoted text with which `text` starts, with its marks; or only the mark if it is never closed.
fn leading_quote(text: &str) -> &str {
    let mut is_escaped = false;
    let closing = text[1..].find(|c: char| {
        let closes = c == '"' && !is_escaped;
        is_escaped = c == '\\' && !is_escaped;
        closes
    });
    &text[..closing.map_or(1, |closing| closing + 2)]
}

/// What follows a flag, if that is its value and not just the next word of the sentence.
fn leading_value(text: &str, form: Form) -> Option<&str> {
    let word = text.split(' ').next()?.trim_end_matches([',', ';', '.', ':', ')']);
    let is_value = match form {
        Form::Switch => false,
        Form::YesOrNo => ["yes", "no"].contains(&word),
        Form::Choice { names, .. } => names.contains(&word),
        Form::Text if text.starts_with('"') => return Some(leading_quote(text)),
        Form::Word if word.parse::<Members>().is_ok() => true,
        Form::Number | Form::Word | Form::Text => {
            word.starts_with(|c: char| c.is_ascii_digit() || c.is_ascii_uppercase())
        }
    };
    is_value.then_some(word)
}
