//! Places in a text, and the faults that are found there.

/// A stretch of a text, in bytes.
pub type Span = std::ops::Range<usize>;

/// A fault, and its place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Located<Fault> {
    /// What is wrong.
    pub fault: Fault,
    /// Where in the text.
    pub span: Span,
}

impl<Fault> Located<Fault> {
    /// The same fault in a longer text, where the one that was read begins at `offset`.
    pub fn shifted(self, offset: usize) -> Self {
        Located { fault: self.fault, span: self.span.start + offset..self.span.end + offset }
    }
}
