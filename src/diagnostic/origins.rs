//! The way back from each byte of a changed text to the text before the changes.

use crate::source::Span;

#[derive(Default)]
pub(super) struct Origins {
    pieces: Vec<Piece>,
}

struct Piece {
    span: Span,
    origin: Span,
    is_copy: bool,
}

impl Origins {
    /// Where a stretch of the new text comes from. What a change has brought in comes from what it
    /// stands in place of.
    pub fn origin(&self, span: Span) -> Span {
        let (Some(first), Some(last)) = self.pieces_of(&span) else { return 0..0 };
        let end = last.origin_of(span.end).unwrap_or(last.origin.end);
        let start = first.origin_of(span.start).unwrap_or(first.origin.start);
        if span.is_empty() { end..end } else { start..end.max(start) }
    }

    /// The same for a stretch that can be edited in the original, since it is there as it stands.
    pub fn exact_origin(&self, span: Span) -> Option<Span> {
        let (first, last) = self.pieces_of(&span);
        let origin = first?.origin_of(span.start)?..last?.origin_of(span.end)?;
        (origin.len() == span.len() && origin.start <= origin.end).then_some(origin)
    }

    /// Whether all of a stretch is text that a change has brought in.
    pub fn is_new(&self, span: Span) -> bool {
        matches!(self.pieces_of(&span), (Some(first), Some(last)) if !first.is_copy && first.span == last.span)
    }

    /// A point belongs to the text before it.
    fn pieces_of(&self, span: &Span) -> (Option<&Piece>, Option<&Piece>) {
        let reaching = |end| self.pieces.get(self.pieces.partition_point(|it| it.span.end < end));
        (reaching(span.end.min(span.start + 1)), reaching(span.end))
    }

    pub fn add_copy(&mut self, origin: Span) {
        self.add(origin.len(), origin, true);
    }

    pub fn add_new(&mut self, length: usize, in_place_of: Span) {
        self.add(length, in_place_of, false);
    }

    fn add(&mut self, length: usize, origin: Span, is_copy: bool) {
        let start = self.pieces.last().map_or(0, |last| last.span.end);
        if length > 0 {
            self.pieces.push(Piece { span: start..start + length, origin, is_copy });
        }
    }
}

impl Piece {
    fn origin_of(&self, offset: usize) -> Option<usize> {
        self.is_copy.then(|| self.origin.start + offset - self.span.start)
    }
}
