//! Parsing the plain lines of a large file ahead of the reader, on several threads.
//!
//! The text ahead is cut into pieces at line ends, and each is parsed as far as it holds nothing but numbers. When
//! the reader comes to the start of a piece, it takes those rows whole. Every other line it reads for itself, so
//! rows, line numbers and errors are the same as without this.

use std::ops::Range;

use super::dialect::Dialect;
use super::lines::Lines;
use super::plain::push_plain_numbers;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::work::{Job, Work};

pub(super) const STAGE: &str = "reading the table";

/// The bytes of a piece, and the most that are read ahead: an eighth of what was read, so small files need none.
const PIECE: usize = 64 << 10;
const MOST_AHEAD: usize = 4 << 20;
const READ_PER_BYTE_AHEAD: u64 = 8;

pub(super) struct Lookahead {
    dialect: Dialect,
    width: usize,
    pieces: Vec<Piece>,
    /// Those that the reader has not yet passed.
    waiting: Range<usize>,
    /// Where in the text the pieces end.
    end: u64,
}

/// The plain lines at the start of a piece.
#[derive(Clone, Default)]
struct Piece {
    start: u64,
    bytes: usize,
    values: Vec<f64>,
}

impl Lookahead {
    /// For rows of `width` numbers.
    pub fn new(dialect: Dialect, width: usize) -> Self {
        Self { dialect, width, pieces: Vec::new(), waiting: 0..0, end: 0 }
    }

    /// The numbers of the next lines, if they are parsed already. `source` then moves past them.
    pub fn take(&mut self, source: &mut Lines<'_>, work: Work<'_>) -> Result<&[f64]> {
        let position = source.position();
        if position >= self.end {
            self.parse_ahead(source, work)?;
        }
        while !self.waiting.is_empty() && self.pieces[self.waiting.start].start <= position {
            self.waiting.start += 1;
            let piece = &self.pieces[self.waiting.start - 1];
            if piece.start == position {
                source.skip(piece.bytes, piece.values.len() / self.width);
                return Ok(&piece.values);
            }
        }
        Ok(&[])
    }

    fn parse_ahead(&mut self, source: &mut Lines<'_>, work: Work<'_>) -> Result<()> {
        let position = source.position();
        let wanted = (position / READ_PER_BYTE_AHEAD).min(MOST_AHEAD as u64) as usize;
        (self.waiting, self.end) = (0..0, position + wanted.max(PIECE) as u64);
        if wanted < PIECE {
            return Ok(());
        }
        let (mut rest, mut texts) = (source.peek(wanted)?, Vec::new());
        while let Some(end) = end_of_piece(rest) {
            memory::push(&mut texts, &rest[..end])?;
            rest = &rest[end..];
        }
        memory::grow(&mut self.pieces, texts.len())?;
        let mut start = position;
        for (piece, text) in self.pieces.iter_mut().zip(&texts) {
            (piece.start, start) = (start, start + text.len() as u64);
            // Done here, since memory that a helper allocates would come from a heap of its own.
            piece.values.clear();
            memory::reserve(&mut piece.values, (text.len() / 8).max(self.width))?;
        }
        if !texts.is_empty() {
            (self.waiting, self.end) = (0..texts.len(), start);
        }
        let (job, (dialect, width)) = (Job { stage: STAGE, nanoseconds: wanted }, (self.dialect, self.width));
        work.each(job, self.pieces.iter_mut().zip(texts), |(piece, text)| piece.parse(text, width, dialect))
    }
}

/// Just after a line feed, near the size of a piece if possible.
fn end_of_piece(text: &[u8]) -> Option<usize> {
    let (front, back) = text.split_at(PIECE.min(text.len()));
    let at = memchr::memrchr(b'\n', front).or_else(|| Some(front.len() + memchr::memchr(b'\n', back)?))?;
    Some(at + 1)
}

impl Piece {
    fn parse(&mut self, text: &[u8], width: usize, dialect: Dialect) -> Result<()> {
        // Neighbouring pieces share a cache line, so their threads must not write to them for each number.
        let (mut values, mut bytes) = (std::mem::take(&mut self.values), 0);
        for end in memchr::memchr_iter(b'\n', text) {
            let line = text[bytes..end].strip_suffix(b"\r").unwrap_or(&text[bytes..end]);
            // A carriage return by itself ends a line too, and would pass for a blank.
            let is_one_line = dialect.separator.byte().is_some() || memchr::memchr(b'\r', line).is_none();
            if !(is_one_line && push_plain_numbers(&mut values, line, width, dialect)?) {
                break;
            }
            bytes = end + 1;
        }
        (self.values, self.bytes) = (values, bytes);
        Ok(())
    }
}
