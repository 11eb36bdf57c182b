//! From an expression's text to its tokens.

use crate::base::error::{Error, Result, error};
use crate::base::names::excerpt;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    Number(f64),
    /// The name of a column, or of a function if a bracket follows.
    Word(String),
    /// The name of a column, from between double quotes.
    Quoted(String),
    /// One of `+ - * / ^ ( )`.
    Symbol(char),
    End,
}

/// A token and its place, in characters from 1.
pub(super) type Placed = (Token, usize);

/// The tokens of `text`, which starts at the character `first_place`. The last is [`Token::End`].
pub(super) fn tokens(text: &str, first_place: usize) -> Result<Vec<Placed>> {
    let (mut tokens, mut rest, mut place) = (Vec::new(), text, first_place);
    while let Some(first) = rest.chars().next() {
        let (token, len) = match first {
            _ if first.is_whitespace() => (None, first.len_utf8()),
            '*' if rest.starts_with("**") => (Some(Token::Symbol('^')), 2),
            '+' | '-' | '*' | '/' | '^' | '(' | ')' => (Some(Token::Symbol(first)), 1),
            '0'..='9' | '.' => number(rest, place).map(|(value, len)| (Some(Token::Number(value)), len))?,
            '"' => {
                let (name, len) =
                    quoted(rest).ok_or_else(|| fault(place, "the quotation mark is never closed"))?;
                (Some(Token::Quoted(name)), len)
            }
            _ if starts_a_word(first) => {
                let len = rest.find(|c| !continues_a_word(c)).unwrap_or(rest.len());
                (Some(Token::Word(rest[..len].to_owned())), len)
            }
            _ => {
                let stray = first.to_string();
                return Err(fault(place, format_args!("{stray:?} has no meaning here; {ALLOWED}")));
            }
        };
        tokens.extend(token.map(|token| (token, place)));
        place += rest[..len].chars().count();
        rest = &rest[len..];
    }
    tokens.push((Token::End, place));
    Ok(tokens)
}

const ALLOWED: &str = "write numbers, names, + - * / ^ and round brackets, and put a name in double quotes if it has \
    more than letters, digits and underscores";

pub(super) fn fault(place: usize, what: impl std::fmt::Display) -> Error {
    error!(InvalidOptions, "at character {place}, {what}")
}

pub(super) fn starts_a_word(c: char) -> bool {
    c.is_alphabetic() || c == '_'
}

pub(super) fn continues_a_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// The number with which `text` starts, and its length.
fn number(text: &str, place: usize) -> Result<(f64, usize)> {
    let is_part = |c: char| continues_a_word(c) || c == '.';
    match fast_float2::parse_partial::<f64, _>(text) {
        Ok((value, len)) if !text[len..].starts_with(is_part) => match value.is_finite() {
            true => Ok((value, len)),
            false => Err(fault(place, format_args!("{:?} is too large a number", excerpt(&text[..len])))),
        },
        _ => {
            let word = excerpt(text.split(|c| !is_part(c)).next().unwrap_or(text));
            let way_out = "put it in double quotes if it is part of a name, or write * for a product";
            Err(fault(place, format_args!("{word:?} is not a number; {way_out}")))
        }
    }
}

/// The name in the quotes with which `text` starts, where `""` stands for a quotation mark, and the length of both.
pub(super) fn quoted(text: &str) -> Option<(String, usize)> {
    let mut end = 1;
    loop {
        end += text[end..].find('"')? + 1;
        if !text[end..].starts_with('"') {
            return Some((text[1..end - 1].replace("\"\"", "\""), end));
        }
        end += 1;
    }
}
