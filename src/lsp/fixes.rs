//! Fixes, as the protocol's code actions.

use lsp_types::{CodeActionKind, CodeActionParams, TextEdit, Uri};
use serde_json::{Value, json};

use super::workspace::Document;
use super::{diagnostics, places};
use crate::diagnostic::{Change, Diagnostic, Fix};
use crate::source::Source;
use crate::source::text::shorten;
use crate::wording::{Lang, say};

pub(super) const KINDS: [CodeActionKind; 2] =
    [CodeActionKind::QUICKFIX, CodeActionKind::SOURCE_FIX_ALL];

/// For the diagnostics on the lines that are asked about: a cursor is seldom on a missing `;`.
pub(super) fn actions(
    uri: &Uri,
    document: &Document,
    asked: &CodeActionParams,
    lang: Lang,
) -> Vec<Value> {
    let is_wanted = |kind: &CodeActionKind| {
        let covers = |wanted: &CodeActionKind| kind.as_str().starts_with(wanted.as_str());
        asked.context.only.as_ref().is_none_or(|only| only.iter().any(covers))
    };
    let [quick, all] = &KINDS;
    let source = &document.source;
    let mut actions = Vec::new();
    for found in document.diagnostics().into_iter().filter(|_| is_wanted(quick)) {
        let shown = diagnostics::converted(found, uri, source, lang);
        let (here, there) = (shown.range, asked.range);
        if here.start.line <= there.end.line && there.start.line <= here.end.line {
            actions.extend(found.fixes().iter().map(|fix| {
                json!({
                    "title": title(found, fix),
                    "kind": quick,
                    "diagnostics": [shown],
                    "isPreferred": fix.is_certain(),
                    "edit": edit(uri, source, fix),
                })
            }));
        }
    }
    // Editors list only quick fixes beside an error, and ask for the other kind on saving.
    let kind =
        if actions.is_empty() { asked.context.only.as_ref().map(|_| all) } else { Some(quick) };
    if let Some(kind) = kind.filter(|kind| is_wanted(kind))
        && let Some(fix) = fix_all(document, lang)
    {
        actions.push(json!({ "title": say!(lang;
        en: "Apply all the certain fixes",
        ru: "Применить все бесспорные исправления",
    ), "kind": kind, "edit": edit(uri, source, &fix) }));
    }
    actions
}

fn fix_all(document: &Document, lang: Lang) -> Option<Fix> {
    let source = &document.source;
    let fixed = document.fixed(lang)?;
    let whole = Change::new(0..source.text().len(), fixed.text());
    (!fixed.repairs().is_empty()).then(|| Fix::new(source, [whole]))
}

pub(super) fn edit(uri: &Uri, source: &Source, fix: &Fix) -> Value {
    let line_end = if source.text().contains("\r\n") { "\r\n" } else { "\n" };
    let edits = fix.edits().iter().map(|edit| {
        let text = edit.text.replace("\r\n", "\n").replace('\n', line_end);
        TextEdit::new(places::range(source, &edit.span), text)
    });
    json!({ "changes": { uri.as_str(): Vec::from_iter(edits) } })
}

/// The advice, and among several fixes the text that this one brings.
fn title(found: &Diagnostic, fix: &Fix) -> String {
    let advice = found.advice().unwrap_or(found.message());
    match fix.edits().first().filter(|_| found.fixes().len() > 1) {
        Some(edit) => format!("{advice}: `{}`", shorten(edit.text.trim())),
        None => advice.into(),
    }
}
