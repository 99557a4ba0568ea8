//! Keeps the user's text from acting on the terminal or the file that shows it.

use std::borrow::Cow;

pub(crate) use langc_text::escape::{dot, markdown, visible, visible_in_source, xml};

/// How many characters of a lexeme a message quotes.
const QUOTED: usize = 40;

/// The beginning of a text that may be too long for a message.
pub(crate) fn shorten(text: &str) -> Cow<'_, str> {
    match text.char_indices().nth(QUOTED) {
        Some((cut, _)) => format!("{}…", &text[..cut]).into(),
        None => text.into(),
    }
}

/// With one space in place of each line end and the white space round it.
pub(crate) fn on_one_line(text: &str) -> String {
    Vec::from_iter(text.lines().map(str::trim)).join(" ")
}

/// The line end that a text uses.
pub(crate) fn line_end(text: &str) -> &'static str {
    match text.find(['\n', '\r']).map(|at| &text[at..]) {
        Some(rest) if rest.starts_with("\r\n") => "\r\n",
        Some(rest) if rest.starts_with('\r') => "\r",
        _ => "\n",
    }
}
