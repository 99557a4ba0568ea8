//! Why a file cannot be read as text, or written.

use std::io;

use encoding_rs::{Encoding, WINDOWS_1251};

use crate::diagnostic::{Code, Diagnostic};
use crate::source::decode::{DecodeError, decode};
use crate::source::{MAX_FILE_SIZE, Source};
use crate::wording::{Lang, say};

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
    let not_text = |code, message| {
        Diagnostic::new(code, message).in_file(name).help(say!(lang;
            en: "save it as plain text, in UTF-8 or Windows-1251",
            ru: "сохраните его как обычный текст в UTF-8 или Windows-1251",
        ))
    };
    match decode(bytes, encoding) {
        Ok((text, decoded)) => Ok(Source::decoded(name, text, decoded)),
        Err(DecodeError::Binary) => {
            let message = say!(lang, file = name;
                en: "`{file}` is a binary file, not text",
                ru: "`{file}` — двоичный файл, а не текст",
            );
            Err(not_text(Code::BinaryFile, message))
        }
        Err(DecodeError::Utf32) => {
            let message = say!(lang, file = name;
                en: "`{file}` is in UTF-32, which langc does not read",
                ru: "`{file}` записан в UTF-32, а эту кодировку langc не читает",
            );
            Err(not_text(Code::BadEncoding, message))
        }
        Err(DecodeError::Malformed { encoding, before }) => {
            let start = before.len();
            let source = Source::new(name, before + "\u{FFFD}");
            let message = say!(lang, file = name, encoding = encoding.name();
                en: "`{file}` has bytes that are not valid {encoding}",
                ru: "в `{file}` есть байты, недопустимые в кодировке {encoding}",
            );
            Err(Diagnostic::new(Code::BadEncoding, message)
                .at(&source, start..source.text().len(), "")
                .help(say!(lang;
                    en: "save the file again as UTF-8, or name its real encoding with `--encoding`",
                    ru: "сохраните файл заново в UTF-8 или укажите его настоящую кодировку в `--encoding`",
                )))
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
    let message = say!(lang, file = source.name(), encoding;
        en: "`{file}` is read as {encoding}, which is a guess",
        ru: "`{file}` прочитан в кодировке {encoding}, но это лишь догадка",
    );
    let warning = Diagnostic::new(Code::GuessedEncoding, message).in_file(source.name());
    Some(warning.help(say!(lang, encoding = encoding.to_lowercase();
        en: "if that is right, add `--encoding {encoding}`; if not, name the real encoding there",
        ru: "если это верно, добавьте `--encoding {encoding}`; если нет, укажите там настоящую кодировку",
    )))
}

/// A fix made from the wrong letters would spoil the file. The warning says what to do.
pub(crate) fn no_writing_on_a_guess(source: &Source, lang: Lang) -> Option<Diagnostic> {
    source.guessed_encoding()?;
    let message = say!(lang, file = source.name();
        en: "`{file}` is not mended while its encoding is a guess",
        ru: "`{file}` не исправляется, пока его кодировка не известна точно",
    );
    Some(Diagnostic::new(Code::BadEncoding, message).in_file(source.name()))
}

pub(crate) fn cannot_read(name: &str, error: &io::Error, lang: Lang) -> Diagnostic {
    if error.kind() == io::ErrorKind::FileTooLarge {
        return too_large(name, lang);
    }
    let message = say!(lang, file = name, cause = lang.io_error(error);
        en: "cannot read `{file}`: {cause}",
        ru: "не удаётся прочитать `{file}`: {cause}",
    );
    Diagnostic::new(Code::CannotRead, message).in_file(name)
}

pub(crate) fn cannot_write(name: &str, cause: String, lang: Lang) -> Diagnostic {
    let message = say!(lang, file = name, cause;
        en: "cannot write `{file}`: {cause}",
        ru: "не удаётся записать `{file}`: {cause}",
    );
    Diagnostic::new(Code::CannotWrite, message).in_file(name)
}

fn too_large(name: &str, lang: Lang) -> Diagnostic {
    let message = say!(lang, file = name, limit = MAX_FILE_SIZE >> 20;
        en: "`{file}` is larger than the limit of {limit} MiB",
        ru: "размер `{file}` превышает предел в {limit} МиБ",
    );
    Diagnostic::new(Code::InputTooLarge, message).in_file(name)
}
