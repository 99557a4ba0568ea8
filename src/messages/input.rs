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
        Ok((text, decoded)) => Ok(Source::decoded(name, text, decoded)),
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
    if let Ok((text, decoded)) = decode(bytes.clone(), encoding) {
        return Source::decoded(name, text, decoded);
    }
    let is_stray = |character: char| character.is_control() && !character.is_whitespace();
    Source::new(name, WINDOWS_1251.decode(&bytes).0.replace(is_stray, " "))
}

/// The warning for a text whose encoding had to be guessed.
pub(crate) fn guessed_encoding(source: &Source, lang: Lang) -> Option<Diagnostic> {
    let encoding = source.guessed_encoding()?.name();
    let message = lang.encoding_is_guessed(source.name(), encoding);
    let warning = Diagnostic::new(Code::GuessedEncoding, message).in_file(source.name());
    Some(warning.help(lang.confirm_the_encoding(encoding.to_lowercase())))
}

/// A fix made from the wrong letters would spoil the file. The warning says what to do.
pub(crate) fn no_writing_on_a_guess(source: &Source, lang: Lang) -> Option<Diagnostic> {
    source.guessed_encoding()?;
    let message = lang.not_written_on_a_guess(source.name());
    Some(Diagnostic::new(Code::BadEncoding, message).in_file(source.name()))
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
