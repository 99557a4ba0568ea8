//! The documents that are open in the editor, each with its language and its compilation.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use lsp_types::Uri;
use lsp_types::notification::{
    DidChangeTextDocument, DidCloseTextDocument, DidOpenTextDocument, Notification,
};
use serde_json::Value;

use super::definition::{Definition, files_for};
use super::uri;
use crate::advice::kind::refusal::not_a_program;
use crate::advice::{FileKind, Fixed};
use crate::command::{self, Host, Options};
use crate::compilation::Compilation;
use crate::compiler::Language;
use crate::diagnostic::Diagnostic;
use crate::load::LanguageFiles;
use crate::source::Source;
use crate::wording::Lang;

pub(super) struct Workspace<'a> {
    pub options: Options,
    host: &'a dyn Host,
    pub documents: BTreeMap<Uri, Document>,
}

pub(super) struct Document {
    path: Option<PathBuf>,
    pub source: Source,
    pub version: i32,
    /// There is none until the first refresh.
    pub definition: Option<Rc<Definition>>,
    /// It is no program, but one of its definition's files.
    pub is_definition: bool,
    /// It is not known while the language is faulty.
    pub kind: Option<FileKind>,
    /// Only a text that may be a program has one.
    pub compilation: Option<Compilation>,
    /// What the reader of its kind finds, or what it seems to be.
    other_faults: Vec<Diagnostic>,
}

impl<'a> Workspace<'a> {
    pub fn new(options: Options, host: &'a dyn Host) -> Self {
        Workspace { options, host, documents: BTreeMap::new() }
    }

    /// The protocol has no way to refuse a notification, so one that makes no sense is dropped.
    pub fn take_note(&mut self, method: &str, params: Value) -> Option<()> {
        let document = &params["textDocument"];
        let uri: Uri = document["uri"].as_str()?.parse().ok()?;
        let text = match method {
            DidOpenTextDocument::METHOD => &document["text"],
            DidChangeTextDocument::METHOD => &params["contentChanges"].as_array()?.last()?["text"],
            DidCloseTextDocument::METHOD => return self.documents.remove(&uri).map(drop),
            _ => return None,
        };
        let path = uri::to_path(&uri);
        let name = path.as_deref().map_or(uri.as_str().into(), Path::to_string_lossy);
        let changed = Document {
            source: Source::new(name, text.as_str()?),
            path,
            version: document["version"].as_i64()? as i32,
            definition: self.documents.remove(&uri).and_then(|old| old.definition),
            is_definition: false,
            kind: None,
            compilation: None,
            other_faults: Vec::new(),
        };
        self.documents.insert(uri, changed).map(drop)
    }

    /// Compiles what has changed, and says whether some document's language has.
    pub fn refresh(&mut self) -> bool {
        let mut has_new_language = false;
        for uri in Vec::from_iter(self.documents.keys().cloned()) {
            let (definition, is_definition) =
                self.definition_for(self.documents[&uri].path.as_deref());
            let document = self.documents.get_mut(&uri).expect("it was just listed");
            let old = document.definition.replace(definition.clone());
            if old.is_some_and(|old| !Rc::ptr_eq(&old, &definition)) {
                has_new_language = true;
                document.forget();
            }
            document.is_definition = is_definition;
            if document.kind.is_none()
                && !is_definition
                && let Ok(language) = &definition.language
            {
                document.examine(language, self.options.lang);
            }
        }
        has_new_language
    }

    /// The address of a file, as the editor spells it if the file is open.
    pub fn uri_of(&self, path: &Path) -> Option<Uri> {
        self.open(path).map(|(uri, _)| uri.clone()).or_else(|| uri::of_path(path))
    }

    /// Also says whether the path is one of the definition's own.
    fn definition_for(&self, path: Option<&Path>) -> (Rc<Definition>, bool) {
        let files = files_for(path, &self.options, self.host);
        let is_own = files.iter().flatten().any(|file| Some(file.as_path()) == path);
        let texts = files.map(|file| Some(self.read(&file?)));
        let mut known = self.documents.values().filter_map(|it| it.definition.clone());
        let same = known.find(|definition| definition.is_of(&texts));
        (same.unwrap_or_else(|| Rc::new(Definition::new(texts, self.options.lang))), is_own)
    }

    /// What is in the editor counts, saved or not.
    fn read(&self, path: &Path) -> Result<Source, Diagnostic> {
        match self.open(path) {
            Some((_, open)) => Ok(Source::new(path.to_string_lossy(), open.source.text())),
            None => command::read(self.host, &self.options, path),
        }
    }

    fn open(&self, path: &Path) -> Option<(&Uri, &Document)> {
        self.documents.iter().find(|(_, document)| document.path.as_deref() == Some(path))
    }
}

impl Document {
    fn forget(&mut self) {
        self.kind = None;
        self.compilation = None;
        self.other_faults.clear();
    }

    fn examine(&mut self, language: &Language, lang: Lang) {
        let source = &self.source;
        let kind = language.kind_of(source);
        if stands_alone(&kind) {
            self.other_faults = LanguageFiles::default().faults_of(&kind, source, lang);
        } else if !kind.may_be_program() {
            // An editor has no flags, so the help about one is left out.
            self.other_faults = vec![not_a_program(source, &kind, lang).help(None)];
        }
        // For the same reason, what is only like another language gets a program's errors too.
        if kind.may_be_program() || matches!(kind, FileKind::OtherLanguage(_)) {
            self.compilation = Some(language.examine(source.name(), source.text()));
        }
        self.kind = Some(kind);
    }

    /// Its text as `langc fix` would leave it.
    pub fn fixed(&self, lang: Lang) -> Option<Fixed> {
        let kind = self.kind.as_ref()?;
        if stands_alone(kind) {
            let faults_of =
                |source: &Source| LanguageFiles::default().faults_of(kind, source, lang);
            return Some(Fixed::by_diagnostics(&self.source, faults_of));
        }
        let language = self.language().filter(|_| *kind == FileKind::Program)?;
        Some(language.fix_program(&self.source))
    }

    pub fn language(&self) -> Option<&Language> {
        self.definition.as_ref()?.language.as_ref().ok()
    }

    /// What is wrong in this very document.
    pub fn diagnostics(&self) -> Vec<&Diagnostic> {
        let of_language = self.definition.iter().flat_map(|definition| definition.faults());
        let own = of_language.filter(|it| it.file().map(Path::new) == self.path.as_deref());
        own.chain(&self.other_faults)
            .chain(self.compilation.iter().flat_map(Compilation::diagnostics))
            .collect()
    }
}

/// Whether a file of this kind can be checked without any other.
fn stands_alone(kind: &FileKind) -> bool {
    matches!(kind, FileKind::Lexemes | FileKind::Grammar | FileKind::Automaton | FileKind::Pushdown)
}
