//! From tokens to steps in postfix order, by recursive descent. The precedence is Python's:
//!
//! ```text
//! sum     = product { ("+" | "-") product }
//! product = signed { ("*" | "/") signed }
//! signed  = ("+" | "-") signed | operand [ "^" signed ]
//! operand = number | name | [ function ] "(" sum ")"
//! ```

use super::step::{Binary, FUNCTIONS, Step, Unary};
use super::tokens::{Placed, Token, fault};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;
use crate::base::names::excerpt;

#[derive(Debug, Default)]
pub(super) struct Program {
    /// Each with its place in the text.
    pub steps: Vec<(Step, usize)>,
    /// The distinct names that it reads, each with the place where it first does.
    pub inputs: Vec<(String, usize)>,
}

/// `tokens` ends with [`Token::End`].
pub(super) fn program(tokens: &[Placed]) -> Result<Program> {
    let mut parser = Parser { tokens, depth: 0, program: Program::default() };
    parser.sum()?;
    match &parser.tokens[0] {
        (Token::End, _) => Ok(parser.program),
        (Token::Symbol(')'), place) => Err(fault(*place, "the bracket was never opened")),
        other => Err(missing_operator(other)),
    }
}

struct Parser<'a> {
    /// Those that are not yet taken. The end never is.
    tokens: &'a [Placed],
    depth: usize,
    program: Program,
}

impl Parser<'_> {
    /// Takes the next token if it is one of these symbols.
    fn take(&mut self, symbols: &str) -> Option<(char, usize)> {
        let (Token::Symbol(symbol), place) = self.tokens[0] else { return None };
        symbols.contains(symbol).then(|| {
            self.tokens = &self.tokens[1..];
            (symbol, place)
        })
    }

    fn sum(&mut self) -> Result<()> {
        self.product()?;
        while let Some((symbol, place)) = self.take("+-") {
            self.product()?;
            let operator = if symbol == '+' { Binary::Add } else { Binary::Subtract };
            self.program.steps.push((Step::Binary(operator), place));
        }
        Ok(())
    }

    fn product(&mut self) -> Result<()> {
        self.signed()?;
        while let Some((symbol, place)) = self.take("*/") {
            self.signed()?;
            let operator = if symbol == '*' { Binary::Multiply } else { Binary::Divide };
            self.program.steps.push((Step::Binary(operator), place));
        }
        Ok(())
    }

    /// Every recursion passes through here, so this is where its depth is bounded.
    fn signed(&mut self) -> Result<()> {
        if self.depth > limits::EXPRESSION_DEPTH {
            return Err(too_deep(self.tokens[0].1));
        }
        self.depth += 1;
        if let Some((symbol, place)) = self.take("+-") {
            self.signed()?;
            self.program.steps.extend((symbol == '-').then_some((Step::Unary(Unary::Minus), place)));
        } else {
            self.operand()?;
            if let Some((_, place)) = self.take("^") {
                self.signed()?;
                self.program.steps.push((Step::Binary(Binary::Power), place));
            }
        }
        self.depth -= 1;
        Ok(())
    }

    fn operand(&mut self) -> Result<()> {
        let (token, place) = (&self.tokens[0].0, self.tokens[0].1);
        let step = match token {
            Token::Symbol('(') => return self.in_brackets(),
            Token::Word(name) if self.tokens[1].0 == Token::Symbol('(') => {
                let function = function(name, place)?;
                self.tokens = &self.tokens[1..];
                self.in_brackets()?;
                self.program.steps.push((Step::Unary(function), place));
                return Ok(());
            }
            Token::Number(value) => Step::Number(*value),
            Token::Word(name) | Token::Quoted(name) => Step::Input(self.input(name, place)),
            Token::Symbol(_) | Token::End => return Err(missing_operand(&self.tokens[0])),
        };
        self.tokens = &self.tokens[1..];
        self.program.steps.push((step, place));
        Ok(())
    }

    fn in_brackets(&mut self) -> Result<()> {
        let opening = self.tokens[0].1;
        self.tokens = &self.tokens[1..];
        self.sum()?;
        match self.take(")") {
            Some(_) => Ok(()),
            None if self.tokens[0].0 == Token::End => Err(fault(opening, "the bracket is never closed")),
            None => Err(missing_operator(&self.tokens[0])),
        }
    }

    fn input(&mut self, name: &str, place: usize) -> usize {
        let inputs = &mut self.program.inputs;
        inputs.iter().position(|(known, _)| known == name).unwrap_or_else(|| {
            inputs.push((name.to_owned(), place));
            inputs.len() - 1
        })
    }
}

fn function(name: &str, place: usize) -> Result<Unary> {
    FUNCTIONS.iter().find(|(known, _)| *known == name).map(|(_, function)| *function).ok_or_else(|| {
        let way_out =
            "the functions are sqrt, exp, log and abs, and a name with brackets goes in double quotes";
        fault(place, format_args!("{:?} is no function; {way_out}", excerpt(name)))
    })
}

#[cold]
fn missing_operand((token, place): &Placed) -> Error {
    let found = match token {
        Token::Symbol(symbol) => format!("there is \"{symbol}\""),
        _ => "the expression ends".to_owned(),
    };
    let hint = "a name with signs in it, such as \"W+\", goes in double quotes";
    fault(*place, format_args!("{found} where a number, a name or a bracket should be; {hint}"))
}

#[cold]
fn missing_operator((_, place): &Placed) -> Error {
    fault(
        *place,
        "an operator is missing; write * for a product, and put a name with blanks in double quotes",
    )
}

#[cold]
fn too_deep(place: usize) -> Error {
    let limit = limits::EXPRESSION_DEPTH;
    fault(place, format_args!("the nesting passes the limit of {limit} levels; define the inner parts first"))
        .with_kind(ErrorKind::LimitExceeded)
}
