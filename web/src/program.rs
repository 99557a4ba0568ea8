//! What the editor asks about a program. The language server calls the same functions.
//!
//! Places count UTF-16 units, as JavaScript's strings do. A faulty language has no answers.

use std::collections::HashMap;
use std::iter::repeat_n;
use std::ops::Range;

use langc::{Compilation, Lang, Language};
use serde::Deserialize;
use serde_json::{Value, json};

pub type Files = HashMap<String, String>;

#[derive(Deserialize)]
pub struct Program {
    text: String,
    /// The built-in files stand in for those that are missing.
    files: Files,
    lang: String,
}

pub fn lang_named(name: &str) -> Lang {
    if name == "ru" { Lang::Ru } else { Lang::En }
}

impl Program {
    pub fn highlight(&self) -> Value {
        let found = self.language().map(|it| it.highlight(&self.text)).unwrap_or_default();
        self.marks(found.into_iter().map(|(span, kind)| (span, kind.name())))
    }

    pub fn symbol(&self, at: usize) -> Option<Value> {
        let symbol = self.examined()?.symbol_at(self.byte(at))?;
        let mark = |span| self.marks([(span, "")])[0].take();
        Some(json!({
            "span": mark(symbol.span),
            "description": symbol.description,
            "definition": symbol.definition.map(mark),
            "references": self.marks(symbol.references.into_iter().map(|span| (span, "same"))),
        }))
    }

    pub fn rename(&self, at: usize, name: &str) -> Option<Value> {
        Some(match self.examined()?.rename(self.byte(at), name) {
            Ok(fix) => {
                json!({ "edits": self.marks(fix.edits().iter().map(|it| (it.span.clone(), name))) })
            }
            Err(refusal) => json!({ "refusal": refusal }),
        })
    }

    fn examined(&self) -> Option<Compilation> {
        Some(self.language()?.examine("", &self.text))
    }

    fn language(&self) -> Option<Language> {
        let add = |builder: langc::LanguageBuilder, (name, text): (&String, _)| match name.as_str()
        {
            "lexemes.txt" => builder.lexemes(text),
            "grammar.txt" => builder.grammar(text),
            _ => builder.semantics(text),
        };
        self.files
            .iter()
            .fold(Language::builder(), add)
            .messages(lang_named(&self.lang))
            .build()
            .ok()
    }

    /// Rising spans, each with a text, as `[from, to, text]`.
    fn marks<'a>(&self, spans: impl IntoIterator<Item = (Range<usize>, &'a str)>) -> Value {
        let mut bytes = 0;
        let mut units = 0;
        let mut advance_to = |offset| {
            units += self.text[bytes..offset].encode_utf16().count();
            bytes = offset;
            units
        };
        spans
            .into_iter()
            .map(|(at, text)| json!([advance_to(at.start), advance_to(at.end), text]))
            .collect()
    }

    fn byte(&self, unit: usize) -> usize {
        let mut units =
            self.text.char_indices().flat_map(|(byte, it)| repeat_n(byte, it.len_utf16()));
        units.nth(unit).unwrap_or(self.text.len())
    }
}
