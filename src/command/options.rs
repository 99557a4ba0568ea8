//! The options that all commands share.

use std::path::{Path, PathBuf};

use super::host::Host;
use crate::view::format::Format;
use crate::wording::Lang;

/// What all commands share.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// How to print the result.
    pub format: Format,
    /// A file for the result, in place of the host's output. `-` is that output.
    pub output: Option<PathBuf>,
    /// The language of messages.
    pub lang: Lang,
    /// The encoding of the input files. Without it, each file's own is detected.
    pub encoding: Option<Encoding>,
    /// A file in place of the built-in `lexemes.txt`.
    pub lexemes: Option<PathBuf>,
    /// A file in place of the built-in `grammar.txt`.
    pub grammar: Option<PathBuf>,
    /// What programs mean. Without it, a language of your own is checked for syntax only.
    pub semantics: Option<PathBuf>,
    /// A folder with those of the three files that are not named above.
    pub definition: Option<PathBuf>,
    /// Whether diagnostics come in ANSI colours.
    pub color: bool,
}

impl Options {
    pub(super) fn output_file(&self) -> Option<&Path> {
        self.output.as_deref().filter(|path| *path != Path::new("-"))
    }

    pub(crate) fn lexemes_file(&self) -> Option<PathBuf> {
        self.lexemes.clone().or(self.in_definition("lexemes.txt"))
    }

    pub(crate) fn grammar_file(&self) -> Option<PathBuf> {
        self.grammar.clone().or(self.in_definition("grammar.txt"))
    }

    /// A folder need not have one.
    pub(crate) fn semantics_file(&self, host: &dyn Host) -> Option<PathBuf> {
        self.semantics.clone().or(self.in_definition("semantics.txt").filter(|it| host.exists(it)))
    }

    fn in_definition(&self, name: &str) -> Option<PathBuf> {
        self.definition.as_ref().map(|folder| folder.join(name))
    }
}

/// A character encoding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding(pub(super) &'static encoding_rs::Encoding);

impl Encoding {
    /// The encoding of a name such as `windows-1251`, `utf-16` or `866`.
    pub fn named(name: &str) -> Option<Encoding> {
        let plain = name.to_lowercase().replace(['-', '_', ' '], "");
        let mut prefixes = ["windows", "win", "cp", "ibm", "dos"].into_iter();
        let number = prefixes.find_map(|prefix| plain.strip_prefix(prefix)).unwrap_or(&plain);
        let usual = match number {
            "65001" | "utf8sig" | "utf8bom" => "utf-8",
            "1200" | "utf16" | "utf16le" | "ucs2" => "utf-16le",
            "1201" | "utf16be" => "utf-16be",
            "20866" | "koi8r" => "koi8-r",
            "21866" | "koi8u" => "koi8-u",
            "ansi" => "cp1251",
            "oem" => "cp866",
            other => other,
        };
        let spellings = [name.to_owned(), usual.to_owned(), format!("cp{number}")];
        let known =
            |name: &String| encoding_rs::Encoding::for_label_no_replacement(name.as_bytes());
        spellings.iter().find_map(known).map(Encoding)
    }
}
