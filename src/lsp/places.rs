//! Between bytes and the protocol's positions, which count lines and UTF-16 units from 0.

use lsp_types::{Position, Range};

use crate::source::{Offset, Source, Span};

pub(super) fn range(source: &Source, span: &Span) -> Range {
    Range::new(position(source, span.start), position(source, span.end))
}

pub(super) fn position(source: &Source, offset: usize) -> Position {
    let line = source.line_number(Offset::new(offset));
    let span = source.line_span(line);
    Position::new(line as u32 - 1, units(&source.text()[span.start..offset.min(span.end)]))
}

/// A position past the end of its line, or of the text, means that end.
pub(super) fn offset(source: &Source, Position { line, character }: Position) -> usize {
    if line as usize >= source.line_number(source.end()) {
        return source.text().len();
    }
    let (span, mut passed) = (source.line_span(line as usize + 1), 0);
    let found = source.text()[span.clone()].char_indices().find(|(_, it)| {
        passed += it.len_utf16();
        passed > character as usize
    });
    found.map_or(span.end, |(index, _)| span.start + index)
}

pub(super) fn units(text: &str) -> u32 {
    text.encode_utf16().count() as u32
}
