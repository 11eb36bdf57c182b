//! From bytes to text.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::base::error::Result;
use crate::base::memory;
use crate::base::names::excerpt;

/// Text as UTF-8 if it is that, and otherwise as Windows-1252.
pub(super) fn decode(bytes: &[u8]) -> Cow<'_, str> {
    str::from_utf8(bytes).map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(bytes).0, Cow::Borrowed)
}

/// Like [`decode`], for text that may be as long as a line.
pub(super) fn decode_long(bytes: &[u8]) -> Result<Cow<'_, str>> {
    if str::from_utf8(bytes).is_err() {
        check_room_for_copies(bytes)?;
    }
    Ok(decode(bytes))
}

/// Decoding and tidying make copies that cannot fail gracefully, so for a long text we ask for the memory first.
pub(super) fn check_room_for_copies(bytes: &[u8]) -> Result<()> {
    const LONG: usize = 64 << 10;
    // Decoding can triple the length, and three copies can be alive at once.
    const GROWTH: usize = 9;
    if bytes.len() > LONG {
        std::hint::black_box(memory::with_capacity::<u8>(GROWTH * bytes.len())?);
    }
    Ok(())
}

/// The start of a cell or a line, short enough to quote in a message.
pub(super) fn excerpt_of(bytes: &[u8]) -> String {
    const ENOUGH: usize = 256;
    let is_continuation = |at: &usize| bytes[*at] & 0xc0 == 0x80;
    let end = (ENOUGH..bytes.len().min(ENOUGH + 4)).find(|at| !is_continuation(at));
    excerpt(&decode(&bytes[..end.unwrap_or(bytes.len().min(ENOUGH + 4))]))
}

/// Text has no NUL, and hardly any other control characters than those that lay it out.
pub(super) fn is_binary(head: &[u8]) -> bool {
    const BYTES_PER_STRAY_CONTROL: usize = 50;
    let is_control = |byte: &&u8| **byte < 0x20 && !b"\t\n\r\x0b\x0c\x1a".contains(byte);
    head.contains(&0) || head.iter().filter(is_control).count() * BYTES_PER_STRAY_CONTROL > head.len()
}

/// In UTF-16, every other byte of a table is zero.
pub(super) fn unmarked_encoding(head: &[u8]) -> &'static Encoding {
    let is_mostly_zero =
        |first: usize| 4 * head.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count() > head.len();
    match (is_mostly_zero(0), is_mostly_zero(1)) {
        (true, false) => UTF_16BE,
        (false, true) => UTF_16LE,
        _ => encoding_rs::UTF_8,
    }
}
