//! Keeps the user's text from acting on the terminal or the file that shows it.

use std::borrow::Cow;

/// How many characters of a lexeme a message quotes.
const QUOTED: usize = 40;

/// Writes control characters, and those that hide or reorder text, as escapes.
pub(crate) fn visible(text: &str) -> Cow<'_, str> {
    if text.contains(is_unsafe) { escape(text, is_unsafe).into() } else { text.into() }
}

/// The same for a line of source, which keeps its tabs.
pub(crate) fn visible_in_source(text: &str) -> String {
    escape(text, |character| character != '\t' && is_unsafe(character))
}

/// The beginning of a text that may be too long for a message.
pub(crate) fn shorten(text: &str) -> Cow<'_, str> {
    match text.char_indices().nth(QUOTED) {
        Some((cut, _)) => format!("{}…", &text[..cut]).into(),
        None => text.into(),
    }
}

/// Text as it is written between the tags of XML or HTML, or in a quoted attribute.
pub(crate) fn markup(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn escape(text: &str, needs_escape: impl Fn(char) -> bool) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        if needs_escape(character) {
            escaped.extend(character.escape_default());
        } else {
            escaped.push(character);
        }
    }
    escaped
}

fn is_unsafe(character: char) -> bool {
    character.is_control()
        || matches!(
            character,
            '\u{200E}' | '\u{200F}' | '\u{2028}'..='\u{202E}' | '\u{2060}'..='\u{2069}' | '\u{FFFE}' | '\u{FFFF}'
        )
}
