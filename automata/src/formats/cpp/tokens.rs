//! The tokens of C++, without its comments and without the qualifiers of names.

use super::Place;

#[derive(Clone, Debug)]
pub(super) struct Token<'a> {
    /// For `Rule::Chain` this is `Chain`, though the place is that of the whole.
    pub text: &'a str,
    pub place: Place,
    /// A line that ends in a backslash goes on.
    pub starts_line: bool,
    /// The number of the macro's use that made it, or 0.
    pub expansion: usize,
}

impl Token<'_> {
    pub fn is_name(&self) -> bool {
        self.text.starts_with(|first: char| first.is_alphabetic() || first == '_')
    }
}

/// Whether the code has `name(` or `name{`.
pub fn has_call(text: &str, name: &str) -> bool {
    let mut previous = "";
    let is_call = |token: Token<'_>, previous| previous == name && matches!(token.text, "(" | "{");
    text.contains(name)
        && tokens(text, 0).any(|token| {
            let before = std::mem::replace(&mut previous, token.text);
            is_call(token, before)
        })
}

/// The file of each `#include "…"`.
pub fn includes(text: &str) -> impl Iterator<Item = &str> {
    let mut last = [""; 3];
    tokens(text, 0).filter_map(move |token| {
        last = [last[1], last[2], token.text];
        let ["#", "include", file] = last else { return None };
        file.strip_prefix('"')?.strip_suffix('"')
    })
}

pub(super) fn tokens(text: &str, file: usize) -> impl Iterator<Item = Token<'_>> {
    let mut all = unjoined(text, file).peekable();
    std::iter::from_fn(move || {
        let mut token = all.next()?;
        while token.text == "::" || token.is_name() && all.next_if(|it| it.text == "::").is_some() {
            let name = all.next()?;
            (token.text, token.place.span.end) = (name.text, name.place.span.end);
        }
        Some(token)
    })
}

fn unjoined(text: &str, file: usize) -> impl Iterator<Item = Token<'_>> {
    let (mut end, mut starts_line) = (0, true);
    std::iter::from_fn(move || {
        loop {
            let (start, rest) = (end, &text[end..]);
            let first = rest.chars().next()?;
            starts_line |= matches!(first, '\n' | '\r');
            if let Some(length) = gap(rest) {
                end += length;
                continue;
            }
            end += token_length(rest, first);
            let place = Place { file, span: start..end };
            let starts_line = std::mem::take(&mut starts_line);
            return Some(Token { text: &text[start..end], place, starts_line, expansion: 0 });
        }
    })
}

/// The length of the space or the comment that the text starts with.
fn gap(text: &str) -> Option<usize> {
    if let Some(inside) = text.strip_prefix("/*") {
        return Some(inside.find("*/").map_or(text.len(), |end| end + 4));
    }
    if text.starts_with("//") {
        return Some(line_until(text, None));
    }
    let space = text.chars().next().filter(|&first| first.is_whitespace() || first == '\u{FEFF}');
    continuation(text).or(space.map(char::len_utf8))
}

/// The length of a backslash and the line end that it hides.
fn continuation(text: &str) -> Option<usize> {
    let rest = text.strip_prefix('\\')?.trim_start_matches([' ', '\t']);
    let rest = rest.strip_prefix("\r\n").or(rest.strip_prefix(['\n', '\r']))?;
    Some(text.len() - rest.len())
}

fn token_length(text: &str, first: char) -> usize {
    let is_in_word = |letter: char| letter.is_alphanumeric() || letter == '_';
    match first {
        '\'' | '"' => 1 + line_until(&text[1..], Some(first)),
        _ if is_in_word(first) => text.find(|next| !is_in_word(next)).unwrap_or(text.len()),
        _ if ["::", "<<", ">>"].iter().any(|pair| text.starts_with(pair)) => 2,
        _ => first.len_utf8(),
    }
}

/// The length up to the line's end, or up to and with a closing quote.
fn line_until(text: &str, quote: Option<char>) -> usize {
    let (mut length, mut is_escaped) = (0, false);
    while let Some(next) = text[length..].chars().next().filter(|it| !matches!(it, '\n' | '\r')) {
        if let Some(hidden) = continuation(&text[length..]) {
            length += hidden;
            continue;
        }
        length += next.len_utf8();
        if Some(next) == quote && !is_escaped {
            break;
        }
        is_escaped = next == '\\' && !is_escaped;
    }
    length
}
