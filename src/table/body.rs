//! The rows of a file, one line at a time: first those of the top, then the rest of the stream.

use super::cells;
use super::lines::Lines;
use super::lookahead::STAGE;
use super::notes::{Notes, RowShape};
use super::top::Top;
use crate::base::error::{Result, ensure};
use crate::base::work::Work;

const LINES_BETWEEN_REPORTS: usize = 1024;

pub(super) struct Body<'a> {
    pub top: Top,
    /// The place among the top lines of the first row.
    pub first_row: usize,
    pub source: Lines<'a>,
    /// The stream's length in bytes, or 0 if that is not known.
    pub size: u64,
    pub work: Work<'a>,
}

/// What the rows are handed to.
pub(super) trait Taker {
    /// A row's line number and text.
    fn take(&mut self, number: usize, line: &[u8]) -> Result<()>;

    /// May take the next lines from `source` itself, if they are all rows. Returns how many it took.
    fn take_many(&mut self, _source: &mut Lines<'_>, _work: Work<'_>) -> Result<usize> {
        Ok(0)
    }
}

impl<F: FnMut(usize, &[u8]) -> Result<()>> Taker for F {
    fn take(&mut self, number: usize, line: &[u8]) -> Result<()> {
        self(number, line)
    }
}

impl Body<'_> {
    /// Returns the number of rows, and what stood between them.
    pub fn for_each_row(self, shape: &RowShape<'_>, taker: &mut impl Taker) -> Result<(usize, Notes)> {
        let Self { mut top, first_row, mut source, size, work } = self;
        let (name, mut rows, mut notes) = (source.name, 0, Notes::new(std::mem::take(&mut top.statement)));
        let mut unread = 0;
        for line in top.lines[first_row..].iter().map(Some).chain([None]) {
            let end = line.map_or(usize::MAX, |line| line.number);
            top.asides(unread..end).try_for_each(|(number, aside)| notes.take(number, aside, rows, shape))?;
            if let Some(line) = line {
                taker.take(line.number, &line.bytes)?;
                (rows, unread) = (rows + 1, end);
            }
        }
        drop(top);

        loop {
            let work = work.within(STAGE, source.bytes_read.min(size) as usize, size as usize);
            if let many @ 1.. = taker.take_many(&mut source, work)? {
                rows += many;
                continue;
            }
            let Some((number, line)) = source.next(true)? else { break };
            // Nearly every line of a large file starts with a number, and needs no closer look.
            let is_plain = matches!(line, [b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..]);
            if is_plain || !notes.statement.take_from(line, name, number)? {
                if !is_plain && cells::is_aside(line) {
                    notes.take(number, line, rows, shape)?;
                } else {
                    taker.take(number, line)?;
                    rows += 1;
                }
            }
            if number % LINES_BETWEEN_REPORTS == 0 {
                work.report(STAGE, 0, 1)?;
            }
        }
        ensure!(rows > 0, TooFewPoints, "{name} has a header, but no rows of numbers");
        Ok((rows, notes))
    }
}
