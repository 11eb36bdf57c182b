//! LHAPDF's keys that state the member type, in a table's comments or in an `.info` file.

use super::encoding::decode_long;
use crate::base::error::{Error, ErrorKind, Result, ensure, error};
use crate::base::names::excerpt;
use crate::members::Members;

/// What a file says about a set's members, in LHAPDF's keys.
#[derive(Default)]
pub(super) struct Statement {
    pub members: Option<Members>,
    /// In percent.
    pub confidence: Option<f64>,
    pub count: Option<usize>,
}

impl Statement {
    /// Takes `ErrorType: …` or `ErrorConfLevel: …` from a line, and says whether it was one. It sees
    /// through the quotes and separators that a spreadsheet adds.
    #[inline]
    pub fn take_from(&mut self, line: &[u8], name: &str, number: usize) -> Result<bool> {
        let is_filler = |byte: &u8| b" \t#\",;".contains(byte);
        let line = &line[line.iter().take_while(|byte| is_filler(byte)).count()..];
        for key in ["ErrorType", "ErrorConfLevel"] {
            let Some((_, rest)) = line
                .split_at_checked(key.len())
                .filter(|(start, _)| start.eq_ignore_ascii_case(key.as_bytes()))
            else {
                continue;
            };
            if let Some(value) = decode_long(rest)?.trim_start().strip_prefix([':', '=']) {
                let value = value.trim_matches(|c: char| c.is_whitespace() || "\"',;".contains(c));
                self.set(key, value).map_err(|error| error.at(format_args!("{name}, line {number}")))?;
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Takes one of LHAPDF's keys, and passes over those that do not concern the members.
    pub fn set(&mut self, key: &str, value: &str) -> Result<()> {
        let no_number = || error!(Parse, "{key} is {:?}, which is not a number; mend it", excerpt(value));
        match key {
            "ErrorType" => {
                let members = value.parse().map_err(|error: Error| error.with_kind(ErrorKind::Parse))?;
                set_once(&mut self.members, members, key)
            }
            "ErrorConfLevel" => {
                let percent =
                    value.trim_end_matches(['%', ' ']).replace(',', ".").parse().map_err(|_| no_number())?;
                set_once(&mut self.confidence, percent, key)
            }
            "NumMembers" => set_once(&mut self.count, value.parse().map_err(|_| no_number())?, key),
            _ => Ok(()),
        }
    }

    /// The confidence level as a fraction. Only that of Hessian members is ever asked for.
    pub fn level(&self) -> Result<Option<f64>> {
        let Some(percent) = self.confidence else { return Ok(None) };
        ensure!(
            percent > 1.0 && percent < 100.0,
            Parse,
            "ErrorConfLevel is {percent}, but it is in percent, as in 90; mend it, or give --members-cl"
        );
        Ok(Some(percent / 100.0))
    }
}

fn set_once<T: PartialEq>(slot: &mut Option<T>, value: T, key: &str) -> Result<()> {
    ensure!(
        slot.as_ref().is_none_or(|old| *old == value),
        Parse,
        "{key} was stated before, with another value; keep one"
    );
    *slot = Some(value);
    Ok(())
}
