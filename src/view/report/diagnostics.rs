//! The errors and warnings.

use serde::Serialize;

use super::Shown;
use crate::diagnostic::{Diagnostic, Excerpt};
use crate::source::text::visible;
use crate::view::format::json::{self, fields};
use crate::wording::Lang;

pub(super) fn notice(Shown { analysis, lang, .. }: Shown) -> Option<String> {
    (analysis.lexical.unlisted_warnings > 0)
        .then(|| lang.more_warnings(analysis.lexical.unlisted_warnings))
}

pub(super) fn cards(Shown { analysis, lang, .. }: Shown) -> impl Serialize {
    json::array(analysis.diagnostics.iter().map(move |diagnostic| card(diagnostic, None, lang)))
}

/// These are about other files than the page's, so each names its own.
pub(super) fn language_cards(Shown { analysis, lang, .. }: Shown) -> impl Serialize {
    let warnings = analysis.language.warnings().iter();
    json::array(warnings.map(move |warning| card(warning, warning.file(), lang)))
}

fn card(diagnostic: &Diagnostic, file: Option<&str>, lang: Lang) -> impl Serialize {
    let severity = if diagnostic.is_error() { lang.error() } else { lang.warning() };
    let labels = diagnostic.labels().iter().map(|label| excerpt(&label.excerpt, &label.text));
    let note = move |note: &String| lang.note_line(visible(note));
    fields! {
        severity: diagnostic.severity().name(),
        title: file.map_or(severity.clone(), |file| format!("{}: {severity}", visible(file))),
        code: diagnostic.code(),
        message: visible(diagnostic.message()),
        labels: json::array(labels),
        notes: json::array(diagnostic.notes().iter().map(note)),
        help: diagnostic.advice().map(|help| lang.help_line(visible(help))),
        fix: diagnostic.mended_line().map(|line| excerpt(line, "")),
    }
}

fn excerpt(Excerpt { place, text, marked, .. }: &Excerpt, remark: &str) -> impl Serialize {
    fields! {
        line: place.line,
        column: place.column,
        before: text[..marked.start].trim_start(),
        marked: &text[marked.clone()],
        after: &text[marked.end..],
        remark: visible(remark),
    }
}
