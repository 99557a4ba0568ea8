//! A mended copy of a text. Every fix is tried in the same way: it is applied to a draft, the draft
//! is checked, and what is found there is carried back to the author's text.

use super::change::{Change, Changes};
use super::origins::Origins;
use crate::source::{Source, Span};

pub(crate) struct Draft {
    pub source: Source,
    /// One for each time that it has been changed, the first time first.
    steps: Vec<Origins>,
}

impl Draft {
    pub fn new<'c>(original: &Source, changes: impl IntoIterator<Item = &'c Change>) -> Draft {
        let text = original.text();
        let changes: Vec<&Change> = changes.into_iter().collect();
        let (mended, origins) = Changes::new(text, changes).apply_noting_origins(0..text.len());
        Draft { source: original.with_text(mended), steps: vec![origins] }
    }

    /// Goes on to a draft that was made from this one. The way back still leads to the original.
    pub fn advance_to(&mut self, next: Draft) {
        self.source = next.source;
        self.steps.extend(next.steps);
    }

    /// Where a stretch of the draft comes from. New text comes from what it stands in place of.
    pub fn origin(&self, span: Span) -> Span {
        self.steps.iter().rev().fold(span, |span, step| step.origin(span))
    }

    /// Whether all of a stretch is text that some change has brought in.
    pub fn is_new(&self, mut span: Span) -> bool {
        for step in self.steps.iter().rev() {
            if step.is_new(span.clone()) {
                return true;
            }
            span = step.origin(span);
        }
        false
    }

    /// Plain changes of the draft, as changes of the original. If one of them touches new text,
    /// they cannot be made there.
    pub fn carry_back(&self, changes: &[Change]) -> Option<Vec<Change>> {
        let exact_origin = |span: &Span| {
            self.steps.iter().rev().try_fold(span.clone(), |span, step| step.exact_origin(span))
        };
        changes.iter().map(|change| Some(change.at(exact_origin(&change.span)?))).collect()
    }
}
