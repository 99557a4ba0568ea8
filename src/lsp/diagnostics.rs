//! Errors and warnings in the protocol's form, for programs and for the files of their languages.

use std::collections::BTreeMap;
use std::path::Path;

use lsp_types::{
    DiagnosticRelatedInformation, DiagnosticSeverity, Location, NumberOrString,
    PublishDiagnosticsParams, Range, Uri,
};

use super::places;
use super::workspace::Workspace;
use crate::diagnostic::Diagnostic;
use crate::source::Source;
use crate::wording::{Lang, say};

/// What the editor was last told about each file.
#[derive(Default)]
pub(super) struct Published(BTreeMap<Uri, PublishDiagnosticsParams>);

impl Published {
    /// What it must be told now. Files that have dropped out are cleared first.
    pub fn update(&mut self, workspace: &Workspace) -> Vec<PublishDiagnosticsParams> {
        let file = |(uri, found): (Uri, _)| {
            let version = workspace.documents.get(&uri).map(|document| document.version);
            (uri.clone(), PublishDiagnosticsParams::new(uri, found, version))
        };
        let old =
            std::mem::replace(&mut self.0, by_file(workspace).into_iter().map(file).collect());
        let gone = old.keys().filter(|uri| !self.0.contains_key(uri));
        let cleared = gone.map(|uri| PublishDiagnosticsParams::new(uri.clone(), Vec::new(), None));
        cleared
            .chain(self.0.values().filter(|now| old.get(&now.uri) != Some(now)).cloned())
            .collect()
    }
}

fn by_file(workspace: &Workspace) -> BTreeMap<Uri, Vec<lsp_types::Diagnostic>> {
    let (lang, mut files) = (workspace.options.lang, BTreeMap::<_, Vec<_>>::new());
    let mut add = |uri: &Uri, found: Vec<_>| {
        // Several programs may share a language.
        let known = files.entry(uri.clone()).or_default();
        let new = Vec::from_iter(found.into_iter().filter(|it| !known.contains(it)));
        known.extend(new);
    };
    for (uri, document) in &workspace.documents {
        let own = document.diagnostics().into_iter();
        add(uri, own.map(|it| converted(it, uri, &document.source, lang)).collect());
        let Some(definition) = &document.definition else { continue };
        for (index, fault) in definition.faults().iter().chain(&definition.guesses).enumerate() {
            let name = Path::new(fault.file().unwrap_or_default());
            let place = definition.source_of(fault).zip(workspace.uri_of(name));
            let Some((source, file)) = place else {
                // It has no file to be shown in.
                if fault.is_error() && !document.is_definition {
                    add(uri, vec![plain(fault, fault.message().into())]);
                }
                continue;
            };
            let shown = converted(fault, &file, source, lang);
            if index == 0 && fault.is_error() && !document.is_definition {
                let name = name.file_name().unwrap_or_default().display();
                let cause = related(&file, shown.range, fault.message());
                let message = say!(lang, file = name;
                    en: "this program is not checked while `{file}` has errors",
                    ru: "программа не проверяется, пока в `{file}` есть ошибки",
                );
                let notice = plain(fault, message);
                add(
                    uri,
                    vec![lsp_types::Diagnostic {
                        related_information: Some(vec![cause]),
                        ..notice
                    }],
                );
            }
            add(&file, vec![shown]);
        }
    }
    files
}

pub(super) fn converted(
    found: &Diagnostic,
    uri: &Uri,
    source: &Source,
    lang: Lang,
) -> lsp_types::Diagnostic {
    let remark = found.labels().first().map(|it| it.text.clone()).filter(|it| !it.is_empty());
    let notes = found.notes().iter().map(|note| lang.note_line(note));
    let help = found.advice().map(|help| lang.help_line(help));
    let lines = [found.message().to_owned()].into_iter().chain(remark).chain(notes).chain(help);
    let others = found.labels().iter().skip(1);
    let others =
        Vec::from_iter(others.map(|it| related(uri, places::range(source, &it.span), &it.text)));
    lsp_types::Diagnostic {
        range: found.span().map(|span| places::range(source, &span)).unwrap_or_default(),
        related_information: (!others.is_empty()).then_some(others),
        ..plain(found, Vec::from_iter(lines).join("\n"))
    }
}

/// At the start of the document.
fn plain(found: &Diagnostic, message: String) -> lsp_types::Diagnostic {
    let severity =
        if found.is_error() { DiagnosticSeverity::ERROR } else { DiagnosticSeverity::WARNING };
    lsp_types::Diagnostic {
        severity: Some(severity),
        code: Some(NumberOrString::String(found.code().into())),
        source: Some("langc".into()),
        message,
        ..Default::default()
    }
}

fn related(uri: &Uri, range: Range, message: &str) -> DiagnosticRelatedInformation {
    DiagnosticRelatedInformation {
        location: Location::new(uri.clone(), range),
        message: message.into(),
    }
}
