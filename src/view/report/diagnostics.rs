//! The errors and warnings.

use serde::Serialize;

use super::Shown;
use crate::diagnostic::{Diagnostic, Excerpt};
use crate::source::text::visible;
use crate::view::format::json::{self, fields};
use crate::wording::Lang;

pub(super) fn notice(Shown { analysis, lang, .. }: Shown) -> Option<String> {
    (analysis.unlisted_warnings > 0).then(|| lang.more_warnings(analysis.unlisted_warnings))
}

pub(super) fn cards(Shown { analysis, lang, .. }: Shown) -> impl Serialize {
    json::array(analysis.diagnostics.iter().map(move |diagnostic| card(diagnostic, lang)))
}

fn card(diagnostic: &Diagnostic, lang: Lang) -> impl Serialize {
    let labels = diagnostic.labels().iter().map(|label| excerpt(&label.excerpt, &label.text));
    let note = move |note: &String| lang.note_line(visible(note));
    fields! {
        severity: diagnostic.severity().name(),
        title: if diagnostic.is_error() { lang.error() } else { lang.warning() },
        code: diagnostic.code(),
        message: visible(diagnostic.message()),
        labels: json::array(labels),
        notes: json::array(diagnostic.notes().iter().map(note)),
        help: diagnostic.advice().map(|help| lang.help_line(visible(help))),
        fix: diagnostic.mended_line().map(|line| excerpt(line, "")),
    }
}

fn excerpt(Excerpt { place, text, marked }: &Excerpt, remark: &str) -> impl Serialize {
    fields! {
        line: place.line,
        column: place.column,
        before: text[..marked.start].trim_start(),
        marked: &text[marked.clone()],
        after: &text[marked.end..],
        remark: visible(remark),
    }
}
