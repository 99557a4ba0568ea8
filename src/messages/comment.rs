//! The fix for a comment at the end of a line, in a file whose comments take whole lines.

use crate::diagnostic::{Change, Fix};
use crate::source::{Offset, Source, Span};

/// Moves the comment that starts at `span`, up to the line's end, onto a line above.
pub(super) fn comment_above(source: &Source, span: Span) -> Fix {
    let (text, line) = (source.text(), source.line_around(Offset::new(span.start)));
    let words = text[span.start..line.end].trim_start_matches(['#', '/', '*', ' ']);
    let words = words.strip_prefix("(* ").unwrap_or(words).trim_end();
    let words = words.trim_end_matches("*/").trim_end_matches("*)").trim_end();
    let line_end = if text.contains("\r\n") { "\r\n" } else { "\n" };
    let kept = line.start + text[line.start..span.start].trim_end().len();
    let above = Change::insert(line.start, format!("# {words}{line_end}"));
    Fix::new(source, [Change::new(kept..line.end, ""), above])
}
