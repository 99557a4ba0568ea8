//! A mended copy of a text, and the way back from each of its bytes to the original.

use std::cmp::Reverse;

use crate::source::Span;

/// What to put in place of a stretch of a text.
#[derive(Clone, Debug)]
pub(crate) struct Change {
    pub span: Span,
    parts: Vec<Part>,
}

#[derive(Clone, Debug)]
enum Part {
    Text(String),
    /// Another stretch, with the earlier changes that lie inside it.
    Copy(Span),
}

impl Change {
    pub fn new(span: Span, text: impl Into<String>) -> Change {
        Change { span, parts: vec![Part::Text(text.into())] }
    }

    pub fn insert(at: usize, text: impl Into<String>) -> Change {
        Change::new(at..at, text)
    }

    /// Puts words before a stretch. Unlike an insertion, they go with it if it is moved.
    pub fn prefix(span: Span, text: impl Into<String>) -> Change {
        Change::new(span.clone(), text).copy(span)
    }

    /// Removes a stretch with the spaces on one side of it, or its lines if it fills them.
    pub fn erase(text: &str, span: Span) -> Change {
        let before = text[..span.start].trim_end_matches([' ', '\t']);
        let after = text[span.end..].trim_start_matches([' ', '\t']);
        let starts_line = before.is_empty() || before.ends_with(['\n', '\r']);
        let next_line = after.strip_prefix("\r\n").or(after.strip_prefix(['\n', '\r']));
        let ends_phrase =
            next_line.is_some() || after.is_empty() || after.starts_with([';', '(', ')']);
        let wide = match next_line {
            Some(rest) if starts_line => before.len()..text.len() - rest.len(),
            _ if ends_phrase => before.len()..span.end,
            _ if starts_line || before.len() < span.start || before.ends_with('(') => {
                span.start..text.len() - after.len()
            }
            _ => span,
        };
        let glues_words = text[..wide.start].ends_with(char::is_alphanumeric)
            && text[wide.end..].starts_with(char::is_alphanumeric);
        Change::new(wide, if glues_words { " " } else { "" })
    }

    /// The same in the text that a draft was made from. It must copy nothing.
    pub fn moved(self, drafts: &Drafts) -> Option<Change> {
        Some(Change { span: drafts.exact_origin(self.span)?, ..self })
    }

    pub fn copy(mut self, span: Span) -> Change {
        self.parts.push(Part::Copy(span));
        self
    }

    pub fn then(mut self, text: impl Into<String>) -> Change {
        self.parts.push(Part::Text(text.into()));
        self
    }
}

/// Changes of one text. Where one lies inside another, it counts only if that one copies it.
pub(crate) struct Changes<'a> {
    text: &'a str,
    /// Each with its age. At one place the insertions come first, and then the outermost.
    sorted: Vec<(usize, &'a Change)>,
}

/// What is left to write.
enum Job<'a> {
    Text(&'a str, &'a Span),
    /// A stretch, the changes to look at, and the age of the change that copies it.
    Copy(Span, usize, Option<(usize, Span)>),
}

impl<'a> Changes<'a> {
    /// The changes come in the order in which they were made.
    pub fn new(text: &'a str, changes: impl IntoIterator<Item = &'a Change>) -> Self {
        let mut sorted: Vec<_> = changes.into_iter().enumerate().collect();
        sorted.sort_by_key(|&(age, Change { span, .. })| {
            (span.start, (!span.is_empty()).then_some(Reverse((span.end, age))))
        });
        Changes { text, sorted }
    }

    /// The same as plain edits, which neither overlap nor touch.
    pub fn edits(&self) -> Vec<(Span, String)> {
        let mut spans: Vec<Span> = Vec::new();
        for (_, Change { span, .. }) in &self.sorted {
            match spans.last_mut() {
                Some(last) if span.start <= last.end => last.end = last.end.max(span.end),
                _ => spans.push(span.clone()),
            }
        }
        let edit = |span: Span| {
            let new = self.apply(span.clone()).text;
            match new.strip_suffix(&self.text[span.clone()]) {
                Some(inserted) => (span.start..span.start, inserted.into()),
                None => (span, new),
            }
        };
        spans.into_iter().map(edit).collect()
    }

    /// The stretch from the first change inside `span` to the last.
    pub fn hull(&self, span: Span) -> Option<Span> {
        let near = self.sorted[self.first_from(span.start)..].iter().map(|(_, it)| it.span.clone());
        let inside = near.take_while(|it| it.start <= span.end).filter(|it| it.end <= span.end);
        inside.reduce(|hull, next| hull.start..hull.end.max(next.end))
    }

    pub fn apply_all(&self) -> Draft {
        self.apply(0..self.text.len())
    }

    pub fn apply(&self, span: Span) -> Draft {
        let mut draft = Draft::default();
        let mut jobs = vec![Job::Copy(span.clone(), self.first_from(span.start), None)];
        while let Some(job) = jobs.pop() {
            let (rest, first, copier) = match job {
                Job::Text(text, origin) => {
                    draft.push(text, origin.clone(), false);
                    continue;
                }
                Job::Copy(rest, first, copier) => (rest, first, copier),
            };
            let counts = |&(age, Change { span, .. }): &(usize, &Change)| {
                let is_copied = |(limit, whole): &(usize, Span)| {
                    age < *limit && span.start < whole.end && span.end > whole.start
                };
                span.end <= rest.end && copier.as_ref().is_none_or(is_copied)
            };
            let mut near = self.sorted[first..].iter().take_while(|it| it.1.span.start <= rest.end);
            let Some(index) = near.position(counts).map(|found| first + found) else {
                draft.push(&self.text[rest.clone()], rest, true);
                continue;
            };
            let (age, Change { span, parts }) = self.sorted[index];
            draft.push(&self.text[rest.start..span.start], rest.start..span.start, true);
            let next = self.first_from(span.end).max(index + 1);
            jobs.push(Job::Copy(span.end..rest.end, next, copier));
            jobs.extend(parts.iter().rev().map(|part| match part {
                Part::Text(text) => Job::Text(text, span),
                Part::Copy(it) => {
                    Job::Copy(it.clone(), self.first_from(it.start), Some((age, it.clone())))
                }
            }));
        }
        draft
    }

    fn first_from(&self, offset: usize) -> usize {
        self.sorted.partition_point(|(_, change)| change.span.start < offset)
    }
}

#[derive(Default)]
pub(crate) struct Draft {
    pub text: String,
    pieces: Vec<Piece>,
}

struct Piece {
    span: Span,
    origin: Span,
    is_copy: bool,
}

impl Draft {
    /// Where a stretch of the draft comes from. New text comes from what it stands in place of.
    pub fn origin(&self, span: Span) -> Span {
        let (Some(first), Some(last)) = self.pieces_of(&span) else { return 0..0 };
        let end = last.origin_of(span.end).unwrap_or(last.origin.end);
        let start = first.origin_of(span.start).unwrap_or(first.origin.start);
        if span.is_empty() { end..end } else { start..end.max(start) }
    }

    /// The same for a stretch that can be edited in the original, since it is there as it stands.
    fn exact_origin(&self, span: Span) -> Option<Span> {
        let (first, last) = self.pieces_of(&span);
        let origin = first?.origin_of(span.start)?..last?.origin_of(span.end)?;
        (origin.len() == span.len() && origin.start <= origin.end).then_some(origin)
    }

    /// Whether all of a stretch is text that a change has brought in.
    fn is_new(&self, span: Span) -> bool {
        matches!(self.pieces_of(&span), (Some(first), Some(last)) if !first.is_copy && first.span == last.span)
    }

    /// A point belongs to the text before it.
    fn pieces_of(&self, span: &Span) -> (Option<&Piece>, Option<&Piece>) {
        let reaching = |end| self.pieces.get(self.pieces.partition_point(|it| it.span.end < end));
        (reaching(span.end.min(span.start + 1)), reaching(span.end))
    }

    fn push(&mut self, text: &str, origin: Span, is_copy: bool) {
        if !text.is_empty() {
            let span = self.text.len()..self.text.len() + text.len();
            self.pieces.push(Piece { span, origin, is_copy });
            self.text += text;
        }
    }
}

impl Piece {
    fn origin_of(&self, offset: usize) -> Option<usize> {
        self.is_copy.then(|| self.origin.start + offset - self.span.start)
    }
}

/// Drafts made one from another.
#[derive(Default)]
pub(crate) struct Drafts(Vec<Draft>);

impl Drafts {
    /// Keeps the way back, and gives the text.
    pub fn push(&mut self, mut draft: Draft) -> String {
        let text = std::mem::take(&mut draft.text);
        self.0.push(draft);
        text
    }

    pub fn origin(&self, span: Span) -> Span {
        self.0.iter().rev().fold(span, |span, draft| draft.origin(span))
    }

    /// Whether a stretch of the last draft is new in it or in an earlier one.
    pub fn is_new(&self, mut span: Span) -> bool {
        self.0.iter().rev().any(|draft| {
            let origin = draft.origin(span.clone());
            draft.is_new(std::mem::replace(&mut span, origin))
        })
    }

    pub fn exact_origin(&self, span: Span) -> Option<Span> {
        self.0.iter().rev().try_fold(span, |span, draft| draft.exact_origin(span))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn moved_text_takes_its_changes_along_and_remembers_its_place() {
        let text = "p f(X+1);";
        let changes = [
            Change::new(4..5, "x"),
            Change::insert(0, "t=").copy(4..7).then("; "),
            Change::new(4..7, "t"),
        ];
        let changes = Changes::new(text, &changes);
        let draft = changes.apply_all();
        assert_eq!(draft.text, "t=x+1; p f(t);");
        assert_eq!([2..3, 4..5, 11..12].map(|it| draft.origin(it)), [4..5, 6..7, 4..7]);
        assert_eq!([2..3, 4..5].map(|it| draft.exact_origin(it)), [None, Some(6..7)]);
        assert_eq!(changes.edits(), [(0..0, "t=x+1; ".into()), (4..7, "t".into())]);
    }

    #[test]
    fn erasing_leaves_neither_gaps_nor_glued_words() {
        let cases =
            [("a\r\n  ? \r\nb", "a\r\nb"), ("a; ?\n", "a;\n"), ("a ? b", "a b"), ("a?b", "a b")];
        for (text, expected) in cases {
            let at = text.find('?').unwrap();
            let change = Change::erase(text, at..at + 1);
            assert_eq!(Changes::new(text, [&change]).apply_all().text, expected);
        }
    }
}
