//! Reading and replacing whole files.

use std::fs::{self, File};
use std::io::{self, BufWriter, Read, Write};
use std::path::Path;

use encoding_rs::Encoding;

use crate::base::error::{Error, Result, ensure, error};
use crate::base::memory;

/// The whole stream as UTF-8, if it starts like a JSON object. Anything else is refused unread.
pub(super) fn read_object(stream: &mut dyn Read, name: &str) -> Result<Vec<u8>> {
    let failed = |error: io::Error| match error.kind() {
        io::ErrorKind::OutOfMemory => error!(OutOfMemory, "{name} does not fit in memory"),
        _ => Error::io("read", name, &error),
    };
    let mut bytes = Vec::new();
    stream.take(4096).read_to_end(&mut bytes).map_err(failed)?;
    // A Windows shell redirects into UTF-16.
    let (encoding, mark_len) = Encoding::for_bom(&bytes).unwrap_or((encoding_rs::UTF_8, 0));
    ensure!(
        encoding.decode(&bytes).0.trim_start().starts_with('{'),
        Parse,
        "{name} is {}, not a saved ellipsoid; make one with `ellfit fit --json`",
        if bytes.is_empty() { "empty" } else { "no JSON object" }
    );
    stream.read_to_end(&mut bytes).map_err(failed)?;
    bytes.drain(..mark_len);
    if encoding == encoding_rs::UTF_8 {
        return Ok(bytes);
    }
    let mut text = memory::filled(0, 2 * bytes.len() + 8)?;
    let (_, _, written, _) =
        encoding.new_decoder_without_bom_handling().decode_to_utf8(&bytes, &mut text, true);
    text.truncate(written);
    Ok(text)
}

/// Writes a new file beside `path` and renames it, so that `path` is never half written.
pub(super) fn replace(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let fill = |file: File| {
        let mut stream = BufWriter::new(file);
        write(&mut stream)?;
        stream.into_inner().map_err(io::IntoInnerError::into_error)
    };
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        // A device or a pipe must not be replaced.
        return fill(File::create(path)?).map(drop);
    }
    // A link stays, and what it points to is replaced.
    let target = if old.is_some() { fs::canonicalize(path)? } else { path.to_owned() };
    let (temporary, file) = (0..)
        .map(|attempt| target.with_file_name(format!(".ellfit-{}-{attempt}.tmp", std::process::id())))
        .map(|temporary| File::create_new(&temporary).map(|file| (temporary, file)))
        .find(|outcome| !matches!(outcome, Err(error) if error.kind() == io::ErrorKind::AlreadyExists))
        .expect("the attempts never run out")?;
    let finish = |file: File| {
        old.map_or(Ok(()), |old| file.set_permissions(old.permissions()))?;
        file.sync_all()?;
        fs::rename(&temporary, &target)
    };
    fill(file).and_then(finish).inspect_err(|_| drop(fs::remove_file(&temporary)))
}
