//! From bytes to numbered lines, whatever the encoding and the line ending.

use std::fs::File;
use std::io::{ErrorKind, Read};
use std::path::Path;

use encoding_rs::{Decoder, Encoding, UTF_16BE, UTF_16LE};

use super::cells::ends_inside_quotes;
use super::encoding::{is_binary, unmarked_encoding};
use crate::base::error::{Error, Result, ensure};
use crate::base::{limits, memory};

/// The bytes that are read at a time.
const CHUNK: usize = 64 << 10;

/// A quoted cell may run over this many lines.
const LINES_IN_A_CELL: usize = 20;

/// The file, its length in bytes or 0 if that is not known, and its name for messages.
pub(crate) fn open(path: &Path) -> Result<(File, u64, String)> {
    let file = File::open(path).map_err(|error| Error::io("read", path.display(), &error))?;
    let size = file.metadata().map_or(0, |metadata| metadata.len());
    Ok((file, size, path.display().to_string()))
}

/// Streams a file's lines. UTF-16 is turned into UTF-8; other bytes pass as they are.
pub(super) struct Lines<'a> {
    stream: &'a mut dyn Read,
    pub name: &'a str,
    utf16: Option<Decoder>,
    /// The text from `dropped` bytes in, of which `start..end` is unread.
    buffer: Vec<u8>,
    dropped: u64,
    start: usize,
    end: usize,
    is_exhausted: bool,
    next_number: usize,
    pub bytes_read: u64,
}

impl<'a> Lines<'a> {
    pub fn new(stream: &'a mut dyn Read, name: &'a str) -> Result<Self> {
        let mut lines = Self {
            stream,
            name,
            utf16: None,
            buffer: Vec::new(),
            dropped: 0,
            start: 0,
            end: 0,
            is_exhausted: false,
            next_number: 1,
            bytes_read: 0,
        };
        lines.read(CHUNK)?;
        let head = lines.unread();
        let (encoding, mark_len) = Encoding::for_bom(head).unwrap_or_else(|| (unmarked_encoding(head), 0));
        lines.start = mark_len;
        lines.utf16 =
            [UTF_16LE, UTF_16BE].contains(&encoding).then(|| encoding.new_decoder_without_bom_handling());
        lines.decode_from(mark_len)?;

        ensure!(
            !is_binary(lines.unread()),
            Parse,
            "{name} is binary, not text; save the table as CSV, or unpack it if it is compressed"
        );
        Ok(lines)
    }

    pub fn is_utf16(&self) -> bool {
        self.utf16.is_some()
    }

    /// The next line without its ending, and its number from 1. With `join_quoted`, a quoted cell
    /// that holds line breaks stays in one piece.
    pub fn next(&mut self, join_quoted: bool) -> Result<Option<(usize, &[u8])>> {
        let number = self.next_number;
        let mut from = 0;
        loop {
            let (end, next) = self.find_ending(from)?;
            self.next_number += 1;
            if !(join_quoted && ends_inside_quotes(&self.buffer[self.start..][..end])) {
                let line = &self.buffer[self.start..][..end];
                self.start += next;
                // Old DOS programs end a file with Ctrl-Z.
                return Ok((next > 0).then_some((number, line.strip_suffix(b"\x1a").unwrap_or(line))));
            }
            ensure!(
                next > end && self.next_number - number < LINES_IN_A_CELL,
                Parse,
                "{}, line {number}: a quotation mark opens a cell that is never closed; close it or remove it",
                self.name
            );
            from = next;
        }
    }

    /// Where the line that goes on at `from` ends and the next begins, both counted from `start`.
    fn find_ending(&mut self, mut from: usize) -> Result<(usize, usize)> {
        loop {
            let unread = self.unread();
            let ending = memchr::memchr2(b'\n', b'\r', &unread[from..]).map(|at| from + at);
            from = ending.unwrap_or(unread.len());
            ensure!(
                from <= limits::LINE_BYTES,
                LimitExceeded,
                "{}, line {}: the line is longer than the limit of {} MiB; write one point on each line",
                self.name,
                self.next_number,
                limits::LINE_BYTES >> 20
            );
            match ending {
                Some(end) if unread[end..].starts_with(b"\r\n") => return Ok((end, end + 2)),
                // A carriage return at the buffer's end may yet be followed by a line feed.
                Some(end) if end + 1 < unread.len() || self.is_exhausted => return Ok((end, end + 1)),
                None if self.is_exhausted => return Ok((from, from)),
                _ => {}
            }
            self.refill(CHUNK)?;
        }
    }

    /// How far into the text the next line starts.
    pub fn position(&self) -> u64 {
        self.dropped + self.start as u64
    }

    /// The text from the next line on: about `len` bytes of the stream, unless that ends first.
    pub fn peek(&mut self, len: usize) -> Result<&[u8]> {
        self.refill(len.saturating_sub(self.unread().len()))?;
        Ok(self.unread())
    }

    /// Passes over whole lines that were peeked at.
    pub fn skip(&mut self, bytes: usize, lines: usize) {
        self.start += bytes;
        self.next_number += lines;
    }

    fn unread(&self) -> &[u8] {
        &self.buffer[self.start..self.end]
    }

    fn refill(&mut self, len: usize) -> Result<()> {
        if self.is_exhausted {
            return Ok(());
        }
        self.buffer.copy_within(self.start..self.end, 0);
        (self.dropped, self.end, self.start) = (self.position(), self.end - self.start, 0);
        let kept = self.end;
        self.read(len)?;
        self.decode_from(kept)
    }

    /// Appends `len` bytes of the stream, unless it ends first.
    fn read(&mut self, len: usize) -> Result<()> {
        let wanted = self.end + len;
        memory::grow(&mut self.buffer, wanted)?;
        while self.end < wanted && !self.is_exhausted {
            match self.stream.read(&mut self.buffer[self.end..wanted]) {
                Ok(0) => self.is_exhausted = true,
                Ok(more) => (self.end, self.bytes_read) = (self.end + more, self.bytes_read + more as u64),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(Error::io("read", self.name, &error)),
            }
        }
        Ok(())
    }

    /// If the bytes from `start` on are UTF-16, replaces them by UTF-8.
    fn decode_from(&mut self, start: usize) -> Result<()> {
        let Some(decoder) = &mut self.utf16 else { return Ok(()) };
        let bytes = memory::collect(self.buffer[start..self.end].iter().copied())?;
        let room = decoder.max_utf8_buffer_length(bytes.len()).unwrap_or(usize::MAX);
        memory::grow(&mut self.buffer, start.saturating_add(room))?;
        let (_, _, written, _) = decoder.decode_to_utf8(&bytes, &mut self.buffer[start..], self.is_exhausted);
        self.end = start + written;
        Ok(())
    }
}
