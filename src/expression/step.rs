//! The steps of an evaluation, and what can go wrong in each.

use super::wide::Wide;

/// What an operation gives, or what is wrong with it.
type Outcome = Result<Wide, &'static str>;

#[derive(Clone, Copy, Debug)]
pub(super) enum Step {
    Number(f64),
    /// The value of this one of the expression's inputs.
    Input(usize),
    /// Replaces the top of the stack.
    Unary(Unary),
    /// Replaces the top two.
    Binary(Binary),
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Unary {
    Minus,
    Sqrt,
    Exp,
    Log,
    Abs,
}

pub(super) const FUNCTIONS: [(&str, Unary); 4] =
    [("sqrt", Unary::Sqrt), ("exp", Unary::Exp), ("log", Unary::Log), ("abs", Unary::Abs)];

#[derive(Clone, Copy, Debug)]
pub(super) enum Binary {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

const TOO_LARGE: &str = "gives a number that is too large";

impl Unary {
    pub fn apply(self, x: Wide) -> Outcome {
        in_range(match self {
            Self::Minus => x.times_sign(-1.0),
            Self::Abs => x.times_sign(x.sign()),
            Self::Exp => x.exp(),
            Self::Sqrt if x.sign() < 0.0 => return Err("takes the square root of a negative number"),
            Self::Sqrt => x.sqrt(),
            Self::Log if x.sign() <= 0.0 => {
                return Err("takes the logarithm of a number that is not positive");
            }
            Self::Log => Wide::Plain(x.log_size()),
        })
    }
}

impl Binary {
    pub fn apply(self, x: Wide, y: Wide) -> Outcome {
        in_range(match self {
            Self::Add => x.plus(y),
            Self::Subtract => x.plus(y.times_sign(-1.0)),
            Self::Multiply => x.times(y),
            Self::Divide if y.sign() == 0.0 => return Err("is a division by zero"),
            Self::Divide => x.over(y),
            Self::Power => match y.rounded() {
                power if power.is_infinite() => return Err("has an exponent that is too large"),
                0.0 => Wide::Plain(1.0),
                power if x.sign() == 0.0 && power < 0.0 => return Err("is a division by zero"),
                power if x.sign() < 0.0 && power.fract() != 0.0 => {
                    return Err("takes a fractional power of a negative number");
                }
                power => x.to_the(power),
            },
        })
    }
}

fn in_range(value: Wide) -> Outcome {
    if value.is_infinite() { Err(TOO_LARGE) } else { Ok(value) }
}
