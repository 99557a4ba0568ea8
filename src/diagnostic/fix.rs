//! A way to mend a fault, as edits of the text.

use std::ops::Range;

use super::change::Change;
use super::draft::Draft;
use super::excerpt::Excerpt;
use crate::source::{Offset, Place, Places, Source};

/// Edits that together mend a fault.
#[derive(Clone, Debug)]
pub struct Fix {
    /// All plain, and in source order.
    changes: Vec<Change>,
    /// The same as users see them, with lines and columns.
    edits: Vec<Edit>,
    is_certain: bool,
    preview: Option<Excerpt>,
}

/// A stretch of the text, and what to put in its place.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edit {
    /// The bytes to replace, in the decoded text. An insertion replaces none.
    pub span: Range<usize>,
    /// Where they start.
    pub start: Place,
    /// The place just after them.
    pub end: Place,
    /// The new text.
    pub text: String,
}

impl Fix {
    /// The edits, in source order. They do not overlap.
    pub fn edits(&self) -> &[Edit] {
        &self.edits
    }

    /// Whether it may be applied unasked. One that may drop code, or change what a program
    /// computes, is only offered.
    pub fn is_certain(&self) -> bool {
        self.is_certain
    }

    pub(crate) fn certain_if(self, is_certain: bool) -> Fix {
        Fix { is_certain, ..self }
    }

    /// The changes must be plain. The first of them is the one that is shown.
    pub(crate) fn new(source: &Source, changes: impl IntoIterator<Item = Change>) -> Fix {
        let mut changes: Vec<Change> = changes.into_iter().collect();
        let preview = changes
            .first()
            .and_then(|first| Excerpt::mended(source, first.span.clone(), &first.text));
        changes.sort_by_key(|change| (change.span.start, change.span.end));

        let first = changes.first().map_or(0, |change| change.span.start);
        let mut places = Places::starting_at(source, Offset::new(first));
        let locate = |change: &Change| Edit {
            span: change.span.clone(),
            start: places.advance_to(Offset::new(change.span.start)),
            end: places.advance_to(Offset::new(change.span.end)),
            text: change.text.clone(),
        };
        Fix { edits: changes.iter().map(locate).collect(), changes, is_certain: false, preview }
    }

    pub(crate) fn changes(&self) -> &[Change] {
        &self.changes
    }

    /// Shows another mended line than that of its first edit.
    pub(crate) fn previewing(self, preview: Option<Excerpt>) -> Fix {
        Fix { preview, ..self }
    }

    /// The same in the text that a draft was made from, unless it edits what is new in the draft.
    pub(super) fn moved(&self, draft: &Draft, source: &Source) -> Option<Fix> {
        Some(Fix::new(source, draft.carry_back(&self.changes)?).certain_if(self.is_certain))
    }

    /// The source line as it stands once it is mended. An edit across a line end has none.
    pub(crate) fn preview(&self) -> Option<&Excerpt> {
        self.preview.as_ref()
    }
}
