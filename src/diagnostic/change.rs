//! The one kind of edit that mistakes, fixes and drafts are all made of.

use std::cmp::Reverse;

use super::origins::Origins;
use crate::source::Span;

/// What to put in place of a stretch of a text.
#[derive(Clone, Debug)]
pub(crate) struct Change {
    pub span: Span,
    pub text: String,
    /// What follows that text, in a change that moves other stretches here. A plain one has none.
    more: Vec<Part>,
}

#[derive(Clone, Debug)]
enum Part {
    Text(String),
    /// Another stretch, with the earlier changes that lie inside it.
    Copy(Span),
}

impl Change {
    pub fn new(span: Span, text: impl Into<String>) -> Change {
        Change { span, text: text.into(), more: Vec::new() }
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

    /// The same plain change at another place.
    pub(super) fn at(&self, span: Span) -> Change {
        Change { span, ..self.clone() }
    }

    /// The stretches that it takes from elsewhere.
    pub fn copied(&self) -> impl Iterator<Item = &Span> {
        self.more
            .iter()
            .filter_map(|part| if let Part::Copy(span) = part { Some(span) } else { None })
    }

    /// The text that it brings in, piece by piece.
    pub fn new_texts(&self) -> impl Iterator<Item = &str> {
        let more = self.more.iter().filter_map(|part| match part {
            Part::Text(text) => Some(text.as_str()),
            Part::Copy(_) => None,
        });
        [self.text.as_str()].into_iter().chain(more)
    }

    pub fn copy(mut self, span: Span) -> Change {
        self.more.push(Part::Copy(span));
        self
    }

    pub fn then(mut self, text: impl Into<String>) -> Change {
        if self.more.is_empty() {
            self.text += &text.into();
        } else {
            self.more.push(Part::Text(text.into()));
        }
        self
    }
}

/// The member crates give their edits as pairs.
impl From<(Span, String)> for Change {
    fn from((span, text): (Span, String)) -> Change {
        Change::new(span, text)
    }
}

/// Changes of one text. Where one lies inside another, it counts only if that one copies it.
pub(crate) struct Changes<'a> {
    text: &'a str,
    /// Each with its age. At one place, moved text comes first, then other insertions, and then the
    /// outermost change.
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
        sorted.sort_by_key(|&(age, change @ Change { span, .. })| {
            let outermost = (!span.is_empty()).then_some(Reverse((span.end, age)));
            (span.start, outermost, change.copied().next().is_none())
        });
        Changes { text, sorted }
    }

    /// The same as plain changes, which neither overlap nor touch.
    pub fn flattened(&self) -> Vec<Change> {
        let mut spans: Vec<Span> = Vec::new();
        for (_, Change { span, .. }) in &self.sorted {
            match spans.last_mut() {
                Some(last) if span.start <= last.end => last.end = last.end.max(span.end),
                _ => spans.push(span.clone()),
            }
        }
        let edit = |span: Span| {
            let new = self.apply(span.clone());
            match new.strip_suffix(&self.text[span.clone()]) {
                Some(inserted) => Change::insert(span.start, inserted),
                None => Change::new(span, new),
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

    /// A stretch as it stands once it is changed.
    pub fn apply(&self, span: Span) -> String {
        self.apply_noting_origins(span).0
    }

    pub(super) fn apply_noting_origins(&self, span: Span) -> (String, Origins) {
        let mut changed = String::new();
        let mut origins = Origins::default();
        let mut jobs = vec![Job::Copy(span.clone(), self.first_from(span.start), None)];
        while let Some(job) = jobs.pop() {
            let (rest, first, copier) = match job {
                Job::Text(text, origin) => {
                    changed += text;
                    origins.add_new(text.len(), origin.clone());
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
                changed += &self.text[rest.clone()];
                origins.add_copy(rest);
                continue;
            };
            let (age, Change { span, text, more }) = self.sorted[index];
            changed += &self.text[rest.start..span.start];
            origins.add_copy(rest.start..span.start);
            let (end, next) = self.past(index, rest.end);
            jobs.push(Job::Copy(end..rest.end, next, copier));
            jobs.extend(more.iter().rev().map(|part| match part {
                Part::Text(text) => Job::Text(text, span),
                Part::Copy(it) => {
                    Job::Copy(it.clone(), self.first_from(it.start), Some((age, it.clone())))
                }
            }));
            jobs.push(Job::Text(text, span));
        }
        (changed, origins)
    }

    /// Where the text goes on after a change, and the next change to look at. Two erasures may
    /// both take the spaces between them, and then the second one counts too.
    fn past(&self, index: usize, limit: usize) -> (usize, usize) {
        let mut end = self.sorted[index].1.span.end;
        let mut next = index + 1;
        while let Some((_, other)) = self.sorted.get(next).filter(|it| it.1.span.start < end) {
            if other.text.is_empty() && other.more.is_empty() && other.span.end <= limit {
                end = end.max(other.span.end);
            }
            next += 1;
        }
        (end, next)
    }

    fn first_from(&self, offset: usize) -> usize {
        self.sorted.partition_point(|(_, change)| change.span.start < offset)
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
        let (changed, origins) = changes.apply_noting_origins(0..text.len());
        assert_eq!(changed, "t=x+1; p f(t);");
        assert_eq!([2..3, 4..5, 11..12].map(|it| origins.origin(it)), [4..5, 6..7, 4..7]);
        assert_eq!([2..3, 4..5].map(|it| origins.exact_origin(it)), [None, Some(6..7)]);
        let flat = Vec::from_iter(changes.flattened().into_iter().map(|it| (it.span, it.text)));
        assert_eq!(flat, [(0..0, "t=x+1; ".into()), (4..7, "t".into())]);
    }

    #[test]
    fn erasing_leaves_neither_gaps_nor_glued_words() {
        let cases =
            [("a\r\n  ? \r\nb", "a\r\nb"), ("a; ?\n", "a;\n"), ("a ? b", "a b"), ("a?b", "a b")];
        for (text, expected) in cases {
            let at = text.find('?').unwrap();
            let change = Change::erase(text, at..at + 1);
            assert_eq!(Changes::new(text, [&change]).apply(0..text.len()), expected);
        }
    }
}
