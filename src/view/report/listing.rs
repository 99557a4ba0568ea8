//! The source, cut into pieces wherever a lexeme or a diagnostic's mark begins or ends.

use serde::Serialize;

use super::{Shown, clip};
use crate::source::Span;
use crate::source::text::visible_in_source;

/// Each line as a list of pieces.
pub(super) fn lines(shown: Shown) -> Vec<Vec<Piece>> {
    let (source, listing) = (shown.analysis.source, Listing::new(shown));
    let mut last = source.line_number(shown.end);
    if last > 1 && source.line_span(last).is_empty() {
        last -= 1;
    }
    let spans = (1..=last).map(|line| source.line_span(line));
    spans.map(|span| listing.line(span.start..span.end.min(shown.end.index()))).collect()
}

/// A stretch of a line, with the indexes of the lexeme and the diagnostic that it belongs to.
#[derive(Serialize)]
pub(super) struct Piece {
    text: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    lexeme: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    diagnostic: Option<usize>,
}

struct Listing<'a> {
    text: &'a str,
    lexemes: Vec<Span>,
    /// The place of each diagnostic that has one, with its index.
    marks: Vec<(usize, Span)>,
    cuts: Vec<usize>,
}

impl<'a> Listing<'a> {
    fn new(shown: Shown<'a>) -> Self {
        let analysis = shown.analysis;
        let lexemes: Vec<Span> = shown.positions().map(|at| analysis.lexemes.span(at)).collect();
        let places = analysis.diagnostics.iter().map(|one| one.labels().first()).enumerate();
        let marks: Vec<(usize, Span)> =
            places.filter_map(|(index, label)| Some((index, label?.span.clone()))).collect();
        let spans = lexemes.iter().chain(marks.iter().map(|(_, span)| span));
        let mut cuts: Vec<usize> = spans.flat_map(|span| [span.start, span.end]).collect();
        cuts.sort_unstable();
        cuts.dedup();
        Listing { text: analysis.source.text(), lexemes, marks, cuts }
    }

    fn line(&self, line: Span) -> Vec<Piece> {
        let later_cuts = &self.cuts[self.cuts.partition_point(|&cut| cut <= line.start)..];
        let inner_cuts = later_cuts.iter().copied().take_while(|&cut| cut < line.end);
        let mut start = line.start;
        let mut pieces = Vec::from_iter(self.caret(start));
        for end in inner_cuts.chain((!line.is_empty()).then_some(line.end)) {
            pieces.push(self.piece(start..end));
            pieces.extend(self.caret(end));
            start = end;
        }
        pieces
    }

    fn piece(&self, span: Span) -> Piece {
        let index = self.lexemes.partition_point(|lexeme| lexeme.end <= span.start);
        let lexeme = self.lexemes.get(index).filter(|lexeme| lexeme.contains(&span.start));
        let mark = self.marks.iter().find(|(_, mark)| mark.contains(&span.start));
        Piece {
            text: visible_in_source(&clip(&self.text[span])).into(),
            lexeme: lexeme.map(|_| index),
            diagnostic: mark.map(|&(index, _)| index),
        }
    }

    /// An empty piece, where a diagnostic points between two characters.
    fn caret(&self, offset: usize) -> Option<Piece> {
        let (index, _) = self.marks.iter().find(|(_, mark)| *mark == (offset..offset))?;
        Some(Piece { text: String::new(), lexeme: None, diagnostic: Some(*index) })
    }
}
