//! The errors and warnings.

use serde_json::{Value, json};

use super::Shown;
use crate::diagnostic::{Diagnostic, Excerpt, Label};
use crate::print::text::visible;
use crate::wording::Lang;

pub(super) fn notice(Shown { analysis, lang, .. }: Shown) -> Option<String> {
    (analysis.unlisted_warnings > 0).then(|| lang.more_warnings(analysis.unlisted_warnings))
}

pub(super) fn cards(Shown { analysis, lang, .. }: Shown) -> Value {
    analysis.diagnostics.iter().map(|diagnostic| card(diagnostic, lang)).collect()
}

fn card(diagnostic: &Diagnostic, lang: Lang) -> Value {
    let label = |label: &Label| excerpt(&label.excerpt, &label.text);
    let note = |note: &String| lang.note_line(visible(note));
    json!({
        "severity": diagnostic.severity().name(),
        "title": if diagnostic.is_error() { lang.error() } else { lang.warning() },
        "code": diagnostic.code(),
        "message": visible(diagnostic.message()),
        "labels": diagnostic.labels().iter().map(label).collect::<Value>(),
        "notes": diagnostic.notes().iter().map(note).collect::<Value>(),
        "help": diagnostic.advice().map(|help| lang.help_line(visible(help))),
        "fix": diagnostic.mended_line().map(|line| excerpt(line, "")),
    })
}

fn excerpt(Excerpt { place, text, marked }: &Excerpt, remark: &str) -> Value {
    json!({
        "line": place.line,
        "column": place.column,
        "before": text[..marked.start].trim_start(),
        "marked": text[marked.clone()],
        "after": text[marked.end..],
        "remark": visible(remark),
    })
}
