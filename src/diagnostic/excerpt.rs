//! The part of a source line that a diagnostic shows.

use unicode_width::UnicodeWidthStr;

use crate::source::text::visible_in_source;
use crate::source::{Offset, Place, Source, Span};

/// A line of up to this many characters is shown whole.
const WHOLE_LINE: usize = 200;
/// Of a longer line, this many are shown of the marked text, and as many on each side of it.
const PART: usize = 60;
const TAB_STOP: usize = 8;

#[derive(Clone, Debug)]
pub(crate) struct Excerpt {
    pub place: Place,
    /// The place's column on a screen, from 1: a tab stop every 8, and a wide character counts 2.
    pub screen_column: usize,
    pub text: String,
    pub marked: Span,
}

impl Excerpt {
    /// A span that runs over several lines is marked on its first.
    pub fn new(source: &Source, span: Span) -> Excerpt {
        let text = source.text();
        let (before, marked, after) = split_line(source, span);
        let place = source.place(Offset::new(marked.start));
        Excerpt::join(place, &text[before], &text[marked], &text[after])
    }

    pub fn mended(source: &Source, span: Span, replacement: &str) -> Option<Excerpt> {
        let text = source.text();
        let (before, marked, after) = split_line(source, span.clone());
        let place = source.place(Offset::new(marked.start));
        let mended = Excerpt::join(place, &text[before], replacement, &text[after]);
        (marked == span && !replacement.contains(['\n', '\r']) && !mended.text.trim().is_empty())
            .then_some(mended)
    }

    fn join(place: Place, before: &str, marked: &str, after: &str) -> Excerpt {
        let mut line = before.chars().chain(marked.chars()).chain(after.chars());
        let keep = if line.nth(WHOLE_LINE).is_some() { PART } else { WHOLE_LINE };
        let mut text = tail(before, keep);
        let start = text.len();
        text += &head(marked, keep);
        let marked = start..text.len();
        text += &head(after, keep);
        Excerpt { place, screen_column: 1 + screen_width(before), text, marked }
    }
}

fn split_line(source: &Source, span: Span) -> (Span, Span, Span) {
    let line = source.line_around(Offset::new(span.start));
    let start = span.start.min(line.end);
    let end = span.end.clamp(start, line.end);
    (line.start..start, start..end, end..line.end)
}

fn screen_width(text: &str) -> usize {
    let width = |piece: &str| if piece.is_ascii() { piece.len() } else { piece.width() };
    let mut pieces = text.split('\t');
    let first = pieces.next().map_or(0, width);
    pieces.fold(first, |before, piece| (before + 1).next_multiple_of(TAB_STOP) + width(piece))
}

fn head(text: &str, keep: usize) -> String {
    match text.char_indices().nth(keep) {
        Some((cut, _)) => visible_in_source(&text[..cut]).into_owned() + "…",
        None => visible_in_source(text).into(),
    }
}

fn tail(text: &str, keep: usize) -> String {
    match text.char_indices().nth_back(keep - 1) {
        Some((cut, _)) if cut > 0 => format!("…{}", visible_in_source(&text[cut..])),
        _ => visible_in_source(text).into(),
    }
}
