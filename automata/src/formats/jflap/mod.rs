//! JFLAP's `.jff` files of the types `fa`, `re` and `pda`.

mod label;
mod pushdown;
mod read;
mod write;

use langc_text::{Located, Span};

use crate::{Nfa, Pattern, PatternFault, TooLarge};

/// What a JFLAP file holds.
#[derive(Clone, Debug)]
#[allow(clippy::large_enum_variant, reason = "there is one for a file")]
pub enum Jflap {
    /// The type `fa`.
    Machine(Nfa),
    /// The type `re`.
    Pattern(Pattern),
}

/// How to read the label `0,1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Commas {
    /// As three characters in a row, which is what JFLAP does.
    Literal,
    /// As `0` or `1`.
    Split,
}

/// Something that JFLAP reads otherwise than its author probably meant it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct JflapWarning {
    /// What it is.
    pub doubt: JflapDoubt,
    /// The label or the operator.
    pub text: String,
    /// Its first place in the file.
    pub span: Span,
}

/// The kinds of [`JflapWarning`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum JflapDoubt {
    /// A label such as `0,1` was read as JFLAP reads it.
    Commas,
    /// A label such as `ε` or `lambda` was read as JFLAP reads it: as letters.
    EpsilonLetter,
    /// A class such as `[a-zA-Z]` was read as it was meant.
    RichClass,
    /// A `|` in an expression was read as union.
    Bar,
    /// A label such as `0..9` or `a-z` was read as JFLAP reads it: as characters in a row.
    Range(char, char),
    /// So was one such as `a|b`, `a+b` or `a b`.
    Choice,
    /// A sign such as `?` or a space in an expression was read as JFLAP reads it: as a letter.
    Letter,
}

/// A fault in a JFLAP file, and its place.
pub type JflapError = Located<JflapFault>;

/// What can be wrong with a JFLAP file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum JflapFault {
    /// It is not well-formed XML, or is nested far deeper than JFLAP's files are.
    Xml,
    /// It is XML, but not JFLAP's.
    NotJflap,
    /// It has this type, which is not one that was asked for.
    OtherType(String),
    /// An element lacks this part.
    Missing(&'static str),
    /// Two states have this id.
    DuplicateId(String),
    /// A transition names this id, which no state has.
    UnknownId(String),
    /// No state is initial.
    NoStart,
    /// The expression, or a range in a label, cannot be read.
    Pattern(PatternFault),
    /// The machine passes the limit.
    TooLarge(TooLarge),
}

impl JflapFault {
    fn at(self, span: Span) -> JflapError {
        JflapError { fault: self, span }
    }
}
