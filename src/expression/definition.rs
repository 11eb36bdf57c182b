//! A new column's name and expression, and its value for a row.

use super::parse::program;
use super::step::Step;
use super::tokens::{continues_a_word, quoted, starts_a_word, tokens};
use super::wide::Wide;
use crate::base::error::{Error, Result, ensure, error};
use crate::base::limits;
use crate::base::names::excerpt;

pub(crate) struct Definition {
    pub name: String,
    /// The columns that it reads.
    pub columns: Vec<usize>,
    steps: Vec<(Step, usize)>,
    /// The start of its text, for messages.
    shown: String,
}

impl Definition {
    /// Parses `NAME=EXPRESSION`. `find` gives the column that has a name, or the reason why there is none.
    pub fn new(text: &str, find: impl Fn(&str) -> Result<usize>) -> Result<Self> {
        let shown = excerpt(text);
        let place = |error: Error| error.at(format_args!("in the definition {shown:?}"));
        let (name, expression) = split(text).map_err(place)?;
        ensure!(
            find(&name).is_err(),
            InvalidOptions,
            "in the definition {shown:?}: there already is a column named {:?}; give the new one another name",
            excerpt(&name)
        );
        let first_place = text[..text.len() - expression.len()].chars().count() + 1;
        let program = tokens(expression, first_place).and_then(|tokens| program(&tokens)).map_err(place)?;
        let found = |(name, at): &(String, usize)| {
            find(name)
                .map_err(|error| error.at(format_args!("in the definition {shown:?}, at character {at}")))
        };
        let columns = program.inputs.iter().map(found).collect::<Result<_>>()?;
        Ok(Self { name, columns, steps: program.steps, shown })
    }

    /// Its value, given each column's. `stack` is scratch space.
    pub fn evaluate(&self, value: impl Fn(usize) -> Wide, stack: &mut Vec<Wide>) -> Result<Wide> {
        let pop =
            |stack: &mut Vec<Wide>| stack.pop().expect("the parser puts operands before their operator");
        stack.clear();
        for &(step, place) in &self.steps {
            let outcome = match step {
                Step::Number(number) => Ok(Wide::Plain(number)),
                Step::Input(input) => Ok(value(self.columns[input])),
                Step::Unary(operator) => operator.apply(pop(stack)),
                Step::Binary(operator) => {
                    let right = pop(stack);
                    operator.apply(pop(stack), right)
                }
            };
            stack.push(outcome.map_err(|fault| {
                error!(
                    InvalidData,
                    "the definition {:?} has no finite value, since the operation at character {place} {fault}; \
                     change the definition, or mend the row",
                    self.shown
                )
            })?);
        }
        Ok(pop(stack))
    }

    /// One of its values as a double.
    pub fn to_double(&self, value: Wide) -> Result<f64> {
        let rounded = value.rounded();
        ensure!(
            rounded.is_finite(),
            InvalidData,
            "the definition {:?} has no finite value, since it is too large for double precision; scale it down",
            self.shown
        );
        Ok(rounded)
    }
}

/// The name and the expression. The name needs quotes only if it has `=` in it.
fn split(text: &str) -> Result<(String, &str)> {
    ensure!(
        text.len() <= limits::EXPRESSION_BYTES,
        LimitExceeded,
        "it is longer than the limit of {} bytes; define it in parts",
        limits::EXPRESSION_BYTES
    );
    let text = text.trim_start();
    let parts = match text.starts_with('"') {
        true => {
            quoted(text).and_then(|(name, len)| Some((name, text[len..].trim_start().strip_prefix('=')?)))
        }
        false => text.split_once('=').map(|(name, expression)| (name.trim_end().to_owned(), expression)),
    };
    parts.filter(|(name, _)| !name.is_empty() && !name.contains(char::is_control)).ok_or_else(|| {
        error!(InvalidOptions, "the new column needs a name; write NAME=EXPRESSION, as in R=Wp/Wm")
    })
}

/// A column's name as an expression must spell it.
pub(crate) fn quoted_if_needed(name: &str) -> String {
    match name.starts_with(starts_a_word) && name.chars().all(continues_a_word) {
        true => name.to_owned(),
        false => format!("\"{}\"", name.replace('"', "\"\"")),
    }
}
