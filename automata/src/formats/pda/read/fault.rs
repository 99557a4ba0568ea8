//! What can be wrong or doubtful in a machine's file.

use langc_text::{Located, Span};

use crate::TooLarge;

pub type PdaError = Located<PdaFault>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PdaFault {
    Expected(Expected),
    UnclosedQuote,
    ControlCharacter,
    NoStart,
    /// The tuple names a set of final states, and no line gives it.
    FinalsNotGiven,
    /// The start state or the bottom is given here too.
    SecondStart(Span),
    /// A word can be cut into stack symbols in both these ways.
    TwoReadings([Vec<String>; 2]),
    /// The file has more bytes than this.
    TooLong(usize),
    /// A stack symbol has more characters than this.
    LongName(usize),
    /// A finite automaton passes the limit.
    TooLarge(TooLarge),
}

/// What should stand at a place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expected {
    /// `start`, `final` or a move.
    Line,
    State,
    /// The one symbol that the stack starts with.
    Bottom,
    /// Symbols, or λ.
    Symbols,
    Sign(char),
    EndOfLine,
    /// The one character that a finite automaton reads.
    Letter,
    /// Such as `(Q, Σ, δ, q0, F)`, with all its parts in their order.
    Tuple,
    /// A set with all its members written out.
    Members,
}

/// Something that was read, though perhaps not as it was meant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PdaWarning {
    pub doubt: PdaDoubt,
    /// The symbol or the state.
    pub name: String,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PdaDoubt {
    NeverPopped,
    NeverPushed,
    /// No move leads to this state.
    NeverEntered,
    /// No move leaves this state, and no word is accepted in it.
    DeadEnd,
    /// Among Latin names, this one only looks Latin.
    LookAlike,
    /// No move fits the start state and the bottom.
    NoFirstMove,
    /// A move reads these characters in a row.
    Sequence,
    /// This symbol looks like λ, or is often typed for it in a file that has none.
    MaybeLambda,
    NoFinals,
    /// JFLAP takes the label λ or ε for a letter.
    LambdaLetter,
    /// A line such as `Q = {…}` gives the set of this name, and this is not in it.
    NotIn(char),
}

impl PdaFault {
    pub(super) fn at(self, span: Span) -> PdaError {
        PdaError { fault: self, span }
    }
}
