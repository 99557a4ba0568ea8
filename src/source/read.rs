//! Reads any input file, or says why it cannot be read.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::Encoding;

use super::Source;
use super::decode::{DecodeError, decode};
use crate::diagnostic::{Code, Diagnostic};
use crate::wording::Lang;

const MAX_FILE_MIB: usize = 256;
const MAX_FILE_SIZE: usize = MAX_FILE_MIB << 20;

impl Source {
    /// Reads a file, or standard input for `-`.
    pub fn read(
        path: &Path,
        encoding: Option<&'static Encoding>,
        lang: Lang,
    ) -> Result<Source, Diagnostic> {
        let is_stdin = path == Path::new("-");
        let name = if is_stdin { "<stdin>".into() } else { path.display().to_string() };
        let bytes = if is_stdin { read_capped(io::stdin().lock(), 0) } else { read_file(path) };
        match bytes {
            Ok(bytes) => Source::decode(name, bytes, encoding, lang),
            Err(error) if error.kind() == io::ErrorKind::FileTooLarge => {
                Err(too_large(&name, lang))
            }
            Err(error) => {
                let message = lang.cannot_read(&name, lang.io_error(&error));
                Err(Diagnostic::new(Code::CannotRead, message).in_file(&name))
            }
        }
    }

    pub fn decode(
        name: String,
        bytes: Vec<u8>,
        encoding: Option<&'static Encoding>,
        lang: Lang,
    ) -> Result<Source, Diagnostic> {
        if bytes.len() > MAX_FILE_SIZE {
            return Err(too_large(&name, lang));
        }
        match decode(bytes, encoding) {
            Ok(text) => Ok(Source::new(name, text)),
            Err(DecodeError::Binary) => {
                Err(Diagnostic::new(Code::BinaryFile, lang.binary_file(&name))
                    .in_file(&name)
                    .help(lang.save_as_text()))
            }
            Err(DecodeError::Utf32) => Err(Diagnostic::new(Code::BadEncoding, lang.utf32(&name))
                .in_file(&name)
                .help(lang.save_as_text())),
            Err(DecodeError::Malformed { encoding, before }) => {
                let message = lang.not_in_encoding(&name, encoding.name());
                let start = before.len();
                let source = Source::new(name, before + "\u{FFFD}");
                Err(Diagnostic::new(Code::BadEncoding, message)
                    .at(&source, start..source.text().len(), "")
                    .help(lang.name_the_encoding()))
            }
        }
    }
}

fn too_large(name: &str, lang: Lang) -> Diagnostic {
    Diagnostic::new(Code::InputTooLarge, lang.input_too_large(name, MAX_FILE_MIB)).in_file(name)
}

fn read_file(path: &Path) -> io::Result<Vec<u8>> {
    // Windows would report a directory as "access denied".
    let metadata = path.metadata()?;
    if metadata.is_dir() {
        return Err(io::ErrorKind::IsADirectory.into());
    }
    if metadata.len() > MAX_FILE_SIZE as u64 {
        return Err(io::ErrorKind::FileTooLarge.into());
    }
    read_capped(File::open(path)?, metadata.len() as usize)
}

/// A pipe has no size to check, so reading stops one byte past the limit.
fn read_capped(reader: impl Read, expected: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(expected);
    reader.take(MAX_FILE_SIZE as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
