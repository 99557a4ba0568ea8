//! One self-contained page that shows every stage.

use crate::analysis::Analysis;
use crate::wording::Lang;

pub(crate) fn page(analysis: &Analysis, _: Lang) -> String {
    let text = analysis.source.text().replace('&', "&amp;").replace('<', "&lt;");
    format!("<!doctype html>\n<meta charset=\"utf-8\">\n<pre>{text}</pre>\n")
}
