//! The language of a document: which files define it, and what comes of them.

use std::path::{Path, PathBuf};

use crate::command::{Host, Options, language_folder};
use crate::compiler::Language;
use crate::diagnostic::Diagnostic;
use crate::load::LanguageFiles;
use crate::messages::input::guessed_encoding;
use crate::source::Source;
use crate::wording::Lang;

const NAMES: [&str; 3] = ["lexemes.txt", "grammar.txt", "semantics.txt"];

/// The lexemes, the grammar and the semantics, where they are not the built-in ones.
pub(super) type Files<T> = [Option<T>; 3];

/// Each file is named by its whole path.
pub(super) type Texts = Files<Result<Source, Diagnostic>>;

pub(super) struct Definition {
    pub texts: Texts,
    pub language: Result<Language, Vec<Diagnostic>>,
    /// For the files whose encoding was guessed.
    pub guesses: Vec<Diagnostic>,
}

/// The files that the command line names, or else those in the nearest folder that has both
/// lexemes and a grammar. One of the three that is in no such folder stands alone.
pub(super) fn files_for(path: Option<&Path>, options: &Options, host: &dyn Host) -> Files<PathBuf> {
    let named = [options.lexemes_file(), options.grammar_file(), options.semantics_file(host)];
    let named = named.map(|path| std::path::absolute(path?).ok());
    let Some(path) = path else { return named };
    let is_one_of_them = NAMES.iter().any(|name| path.ends_with(name));
    if named.iter().flatten().any(|file| file == path || !is_one_of_them) {
        return named;
    }
    let in_folder =
        |folder: &Path| NAMES.map(|name| Some(folder.join(name)).filter(|it| host.exists(it)));
    let folder = language_folder(path, host);
    let folder = folder.filter(|&folder| !is_one_of_them || path.parent() == Some(folder));
    let mut files = folder.map(in_folder).unwrap_or_default();
    // It may not have been saved yet.
    if let Some(index) = NAMES.iter().position(|name| path.ends_with(name)) {
        files[index] = Some(path.into());
    }
    files
}

impl Definition {
    pub fn new(texts: Texts, lang: Lang) -> Definition {
        let sources = texts.iter().flatten().flatten();
        let guesses = sources.filter_map(|source| guessed_encoding(source, lang)).collect();
        Definition { language: load(&texts, lang), guesses, texts }
    }

    pub fn is_of(&self, texts: &Texts) -> bool {
        fn content(
            text: &Option<Result<Source, Diagnostic>>,
        ) -> Option<Result<(&str, &str), &str>> {
            Some(
                text.as_ref()?
                    .as_ref()
                    .map(|it| (it.name(), it.text()))
                    .map_err(Diagnostic::message),
            )
        }
        self.texts.iter().map(content).eq(texts.iter().map(content))
    }

    /// Its errors, or else its warnings.
    pub fn faults(&self) -> &[Diagnostic] {
        self.language.as_ref().map_or_else(Vec::as_slice, Language::warnings)
    }

    /// The text that one of its faults is in, unless that is a built-in one or cannot be read.
    pub fn source_of(&self, fault: &Diagnostic) -> Option<&Source> {
        self.texts.iter().flatten().flatten().find(|source| Some(source.name()) == fault.file())
    }
}

fn load(texts: &Texts, lang: Lang) -> Result<Language, Vec<Diagnostic>> {
    let copy = |index: usize| match &texts[index] {
        Some(Ok(source)) => Ok(Some(Source::new(source.name(), source.text()))),
        Some(Err(refusal)) => Err(vec![refusal.clone()]),
        None => Ok(None),
    };
    let files = LanguageFiles { lexemes: copy(0)?, grammar: copy(1)?, semantics: copy(2)? };
    let is_grammar_alone = files.lexemes.is_none();
    let language = Language::load(files, lang)?;
    if is_grammar_alone { Ok(language) } else { language.for_programs() }
}
