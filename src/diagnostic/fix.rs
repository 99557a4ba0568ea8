//! A way to mend a fault, as edits of the text.

use std::ops::Range;

use super::draft::Drafts;
use super::excerpt::Excerpt;
use crate::source::{Offset, Place, Places, Source, Span};

/// Edits that together mend a fault.
#[derive(Clone, Debug)]
pub struct Fix {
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

    /// The first of the edits is the one that is shown.
    pub(crate) fn new(source: &Source, edits: impl IntoIterator<Item = (Span, String)>) -> Fix {
        let mut edits: Vec<(Span, String)> = edits.into_iter().collect();
        let preview =
            edits.first().and_then(|(span, text)| Excerpt::mended(source, span.clone(), text));
        edits.sort_by_key(|(span, _)| (span.start, span.end));
        let first = edits.first().map_or(0, |(span, _)| span.start);
        let mut places = Places::starting_at(source, Offset::new(first));
        let locate = |(span, text): (Span, String)| {
            let [start, end] = [span.start, span.end].map(|at| places.advance_to(Offset::new(at)));
            Edit { span, start, end, text }
        };
        Fix { edits: edits.into_iter().map(locate).collect(), is_certain: false, preview }
    }

    /// Shows another mended line than that of its first edit.
    pub(crate) fn previewing(self, preview: Option<Excerpt>) -> Fix {
        Fix { preview, ..self }
    }

    /// The same in the text that a draft was made from, unless it edits what is new in the draft.
    pub(super) fn moved(&self, drafts: &Drafts, source: &Source) -> Option<Fix> {
        let moved =
            |edit: &Edit| Some((drafts.exact_origin(edit.span.clone())?, edit.text.clone()));
        let edits: Vec<_> = self.edits.iter().map(moved).collect::<Option<_>>()?;
        Some(Fix { is_certain: self.is_certain, ..Fix::new(source, edits) })
    }

    /// The source line as it stands once it is mended. An edit across a line end has none.
    pub(crate) fn preview(&self) -> Option<&Excerpt> {
        self.preview.as_ref()
    }
}
