//! The options that all commands share.

use std::path::PathBuf;

use crate::view::format::Format;
use crate::wording::Lang;

/// What all commands share.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// How to print the result.
    pub format: Format,
    /// The language of messages.
    pub lang: Lang,
    /// The encoding of the input files. Without it, each file's own is detected.
    pub encoding: Option<Encoding>,
    /// A file in place of the built-in `lexemes.txt`.
    pub lexemes: Option<PathBuf>,
    /// A file in place of the built-in `grammar.txt`.
    pub grammar: Option<PathBuf>,
    /// Whether diagnostics come in ANSI colours.
    pub color: bool,
}

/// A character encoding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding(pub(super) &'static encoding_rs::Encoding);

impl Encoding {
    /// The encoding of a name such as `windows-1251`, `utf-16` or `866`.
    pub fn named(name: &str) -> Option<Encoding> {
        let spellings = [name.to_owned(), format!("cp{name}"), name.replace("16", "-16")];
        let known =
            |name: &String| encoding_rs::Encoding::for_label_no_replacement(name.as_bytes());
        spellings.iter().find_map(known).map(Encoding)
    }
}
