//! What a file is, once the language that may lie beside it has been asked too.

use std::path::{Path, PathBuf};

use super::host::Host;
use super::options::Options;
use super::session;
use crate::advice::FileKind;
use crate::advice::kind::refusal as faults;
use crate::compiler::Language;
use crate::diagnostic::Diagnostic;
use crate::load::LanguageFiles;
use crate::source::Source;
use crate::wording::Lang;

pub(super) struct Found {
    pub kind: FileKind,
    /// The folder of the language that it is written in, if `--definition` was forgotten.
    pub folder: Option<PathBuf>,
}

impl Found {
    /// `kind` is what the language of the options takes it for.
    pub fn new(
        kind: FileKind,
        source: &Source,
        path: &Path,
        options: &Options,
        host: &dyn Host,
    ) -> Found {
        let is_named = options.lexemes_file().is_some() || options.grammar_file().is_some();
        let folder =
            if is_named || path == Path::new("-") { None } else { language_folder(path, host) };
        let Some(folder) = folder else { return Found { kind, folder: None } };
        match language_in(folder, options, host) {
            Beside::Language(own) if own.claims(source, &kind) => {
                let folder = if folder == Path::new("") { Path::new(".") } else { folder };
                Found { kind: FileKind::OtherLanguage(Vec::new()), folder: Some(folder.into()) }
            }
            // A language that is half written cannot say whether this is one of its programs.
            Beside::Faulty if kind == FileKind::Program => {
                Found { kind: FileKind::Unclear, folder: None }
            }
            _ => Found { kind, folder: None },
        }
    }

    pub fn refusal(&self, source: &Source, lang: Lang) -> Diagnostic {
        match &self.folder {
            Some(folder) => faults::in_language_beside(source, folder, lang),
            None => faults::not_a_program(source, &self.kind, lang),
        }
    }
}

/// The nearest folder, the file's own or one above, that has both lexemes and a grammar.
pub(crate) fn language_folder<'a>(file: &'a Path, host: &dyn Host) -> Option<&'a Path> {
    let has_language = |folder: &&Path| {
        ["lexemes.txt", "grammar.txt"].iter().all(|name| host.exists(&folder.join(name)))
    };
    file.ancestors().skip(1).find(has_language)
}

/// What the lexemes and the grammar beside a file have turned out to be.
enum Beside {
    BuiltIn,
    Faulty,
    Language(Language),
}

/// Faulty semantics are left out.
fn language_in(folder: &Path, options: &Options, host: &dyn Host) -> Beside {
    let read = |name| session::read(host, options, &folder.join(name)).ok();
    let files = LanguageFiles {
        lexemes: read("lexemes.txt"),
        grammar: read("grammar.txt"),
        semantics: read("semantics.txt"),
    };
    if files.lexemes.is_none() || files.grammar.is_none() {
        return Beside::Faulty;
    }
    if files.has_built_in_syntax() {
        return Beside::BuiltIn;
    }
    let syntax_alone = LanguageFiles { semantics: None, ..files.clone() };
    Language::load(files, options.lang)
        .or_else(|_| Language::load(syntax_alone, options.lang))
        .map_or(Beside::Faulty, Beside::Language)
}
