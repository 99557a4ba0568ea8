//! What the lexer finds wrong.

use std::ops::Range;

/// After this many errors the translator stops.
pub const MAX_ERRORS: usize = 100;
/// Past this many, warnings are only counted.
pub const MAX_WARNINGS: usize = 100;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LexicalFault {
    pub problem: Problem,
    /// The bytes of the text that are at fault.
    pub span: Range<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Problem {
    BadPhrase,
    /// Scanning stopped at this phrase, the last of several bad ones in a row.
    BadPhrasesInARow,
    /// The semantics file gives it no value.
    UnknownLiteral,
    KeywordAsName,
    TooManyNames,
    NameTruncated,
    StringTruncated,
    IntegerClamped,
}

/// Keeps only the faults that can be shown, so that a million of them cost nothing.
#[derive(Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Faults {
    /// One more than the limit is kept, to show that the limit was passed.
    pub errors: Vec<LexicalFault>,
    pub warnings: Vec<LexicalFault>,
    pub unlisted_warnings: usize,
}

impl Faults {
    /// Takes in the faults of another pass over the same text.
    pub fn merge(&mut self, other: Faults) {
        other.errors.into_iter().for_each(|fault| self.error(fault.problem, fault.span));
        self.warnings.extend(other.warnings);
        self.warnings.sort_by_key(|fault| fault.span.start);
        self.unlisted_warnings +=
            other.unlisted_warnings + self.warnings.len().saturating_sub(MAX_WARNINGS);
        self.warnings.truncate(MAX_WARNINGS);
    }

    #[cold]
    pub(crate) fn error(&mut self, problem: Problem, span: Range<usize>) {
        let index = self.errors.partition_point(|fault| fault.span.start <= span.start);
        self.errors.insert(index, LexicalFault { problem, span });
        self.errors.truncate(MAX_ERRORS + 1);
    }

    #[cold]
    pub(crate) fn warning(&mut self, problem: Problem, span: Range<usize>) {
        if self.warnings.len() < MAX_WARNINGS {
            self.warnings.push(LexicalFault { problem, span });
        } else {
            self.unlisted_warnings += 1;
        }
    }
}
