//! Why a file cannot be read as text, or written.

use std::io;

use encoding_rs::{Encoding, WINDOWS_1251};

use crate::diagnostic::{Code, Diagnostic};
use crate::source::decode::{DecodeError, decode};
use crate::source::{MAX_FILE_SIZE, Source};
use crate::wording::Lang;

/// The text of a file, in the encoding that was asked for or else the one it seems to have.
pub(crate) fn read(
    name: &str,
    bytes: Vec<u8>,
    encoding: Option<&'static Encoding>,
    lang: Lang,
) -> Result<Source, Diagnostic> {
    if bytes.len() > MAX_FILE_SIZE {
        return Err(too_large(name, lang));
    }
    let not_text =
        |code, message| Diagnostic::new(code, message).in_file(name).help(lang.save_as_text());
    match decode(bytes, encoding) {
        Ok(text) => Ok(Source::new(name, text)),
        Err(DecodeError::Binary) => Err(not_text(Code::BinaryFile, lang.binary_file(name))),
        Err(DecodeError::Utf32) => Err(not_text(Code::BadEncoding, lang.utf32(name))),
        Err(DecodeError::Malformed { encoding, before }) => {
            let start = before.len();
            let source = Source::new(name, before + "\u{FFFD}");
            Err(Diagnostic::new(Code::BadEncoding, lang.not_in_encoding(name, encoding.name()))
                .at(&source, start..source.text().len(), "")
                .help(lang.name_the_encoding()))
        }
    }
}

/// For a file of which only the ASCII matters: what is no text in it becomes spaces.
pub(crate) fn read_leniently(
    name: &str,
    bytes: Vec<u8>,
    encoding: Option<&'static Encoding>,
) -> Source {
    let text = decode(bytes.clone(), encoding).unwrap_or_else(|_| {
        let is_stray = |character: char| character.is_control() && !character.is_whitespace();
        WINDOWS_1251.decode(&bytes).0.replace(is_stray, " ")
    });
    Source::new(name, text)
}

pub(crate) fn cannot_read(name: &str, error: &io::Error, lang: Lang) -> Diagnostic {
    if error.kind() == io::ErrorKind::FileTooLarge {
        return too_large(name, lang);
    }
    Diagnostic::new(Code::CannotRead, lang.cannot_read(name, lang.io_error(error))).in_file(name)
}

pub(crate) fn cannot_write(name: &str, cause: String, lang: Lang) -> Diagnostic {
    Diagnostic::new(Code::CannotWrite, lang.cannot_write(name, cause)).in_file(name)
}

fn too_large(name: &str, lang: Lang) -> Diagnostic {
    let message = lang.input_too_large(name, MAX_FILE_SIZE >> 20);
    Diagnostic::new(Code::InputTooLarge, message).in_file(name)
}
