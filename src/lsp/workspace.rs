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
use crate::command::{self, Host, Options};
use crate::compiler::{Compilation, Language};
use crate::diagnostic::Diagnostic;
use crate::source::Source;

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
    /// There is none while the language is faulty.
    pub compilation: Option<Compilation>,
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
            compilation: None,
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
                document.compilation = None;
            }
            document.is_definition = is_definition;
            if document.compilation.is_none() && !is_definition {
                let (source, language) = (&document.source, definition.language.as_ref().ok());
                document.compilation = language.map(|it| it.examine(source.name(), source.text()));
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
    pub fn language(&self) -> Option<&Language> {
        self.definition.as_ref()?.language.as_ref().ok()
    }

    /// What is wrong in this very document.
    pub fn diagnostics(&self) -> Vec<&Diagnostic> {
        let of_language = self.definition.iter().flat_map(|definition| definition.faults());
        let own = of_language.filter(|it| it.file().map(Path::new) == self.path.as_deref());
        own.chain(self.compilation.iter().flat_map(Compilation::diagnostics)).collect()
    }
}
