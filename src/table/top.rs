//! The first lines of a file, which are kept so that the dialect and the header can be found from them.

use std::ops::Range;

use super::cells;
use super::lines::Lines;
use super::statement::Statement;
use super::texts::Texts;
use crate::base::error::{Result, ensure};
use crate::base::memory;

/// The top ends after this many lines, or after this many bytes once it has the fewest lines.
const MOST_LINES: usize = 200;
const MOST_BYTES: usize = 1 << 20;
const FEWEST_LINES: usize = 6;

/// A title, a header or a row.
pub(super) struct Line {
    pub number: usize,
    pub bytes: Vec<u8>,
}

#[derive(Default)]
pub(super) struct Top {
    pub lines: Vec<Line>,
    pub statement: Statement,
    /// The comments and empty rows among the lines.
    asides: Texts,
    aside_numbers: Vec<usize>,
}

impl Top {
    pub fn read(source: &mut Lines<'_>, skip_lines: usize) -> Result<Self> {
        let name = source.name;
        let (mut top, mut size, mut is_skipping) = (Self::default(), 0, skip_lines > 0);
        while top.lines.len() < MOST_LINES && (size < MOST_BYTES || top.lines.len() < FEWEST_LINES) {
            let Some((number, line)) = source.next(!is_skipping)? else { break };
            is_skipping = number < skip_lines;
            if top.statement.take_from(line, name, number)? || number <= skip_lines || line.is_empty() {
                continue;
            }
            ensure!(
                !(line.starts_with(b"*") && line[1..].trim_ascii_start().starts_with(b"Row ")),
                Parse,
                "{name} is the output of TTree::Scan; remove its stars, as with tr -d '*', and check that its \
                 numbers have enough digits"
            );
            if cells::is_aside(line) {
                top.asides.push(line)?;
                memory::push(&mut top.aside_numbers, number)?;
            } else {
                size += line.len();
                top.lines.push(Line { number, bytes: memory::collect(line.iter().copied())? });
            }
        }
        ensure!(
            !top.lines.is_empty(),
            TooFewPoints,
            "{name} is empty, or holds only comments; it needs rows of numbers"
        );
        Ok(top)
    }

    /// Makes numbers of the percentages, and returns the lines as they were. A percentage loses its decimal point
    /// too: it is often typed as text, so it does not show whether `55.900` beside it has one.
    pub fn remove_percent_signs(&mut self) -> Result<Vec<Line>> {
        let without = |line: &Line| {
            let (mut bytes, mut is_in_percentage) = (memory::with_capacity(line.bytes.len())?, false);
            for &byte in line.bytes.iter().rev() {
                let is_dropped = byte == b'%' || (byte == b'.' && is_in_percentage);
                // The blank before the sign may be a no-break space.
                let is_part = byte.is_ascii_digit() || byte == b' ' || !byte.is_ascii();
                is_in_percentage = byte == b'%' || (is_in_percentage && is_part);
                bytes.extend((!is_dropped).then_some(byte));
            }
            bytes.reverse();
            Ok(Line { number: line.number, bytes })
        };
        let lines = self.lines.iter().map(without).collect::<Result<_>>()?;
        Ok(std::mem::replace(&mut self.lines, lines))
    }

    /// The later half, which is past any title and header.
    pub fn body(&self) -> &[Line] {
        &self.lines[self.lines.len() / 2..]
    }

    /// The comments and empty rows with these line numbers.
    pub fn asides(&self, numbers: Range<usize>) -> impl DoubleEndedIterator<Item = (usize, &[u8])> {
        let place = |number: usize| self.aside_numbers.partition_point(|&other| other < number);
        (place(numbers.start)..place(numbers.end)).map(|k| (self.aside_numbers[k], self.asides.bytes(k)))
    }

    /// The comments with these line numbers that have a word or a number in them, without their `#`.
    pub fn comments(&self, numbers: Range<usize>) -> impl DoubleEndedIterator<Item = (usize, &[u8])> {
        self.asides(numbers).filter_map(|(number, line)| {
            let comment = cells::comment(line)?;
            let comment = &comment[comment.iter().take_while(|&&byte| byte == b'#').count()..];
            let has_words = comment.iter().any(|&byte| byte.is_ascii_alphanumeric() || !byte.is_ascii());
            has_words.then_some((number, comment))
        })
    }
}
