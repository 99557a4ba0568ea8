//! What can be wrong with a semantics file.

use std::ops::Range;

use langc_lexer::Role;
use langc_text::Located;

use crate::operation::Operation;

/// A fault in a semantics file, and its bytes there. What the file lacks is placed at its end.
pub type MeaningError = Located<MeaningFault>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum MeaningFault {
    /// This is not what is expected. The choices are all that would be, if they can be listed.
    Unknown {
        what: Expected,
        choices: Vec<String>,
    },
    Missing(Expected),
    /// The line should have ended before this.
    Extra,
    Repeated {
        first: Range<usize>,
    },
    /// A line is neither a directive nor `ALTERNATIVE => ACTIONS`.
    NoArrows,
    /// The lexer makes no lexeme of this text.
    NoLexeme,
    /// The lexeme of this text has another role already.
    OtherRole(Role),
    /// The language has no type of this kind for an operation's result.
    NoTypeOfKind(&'static str),
    OutOfRange {
        symbols: usize,
    },
    /// A symbol stands several times in the alternative, and is named more often than that.
    NamedTooOften,
    /// The actions leave out this symbol of the alternative.
    UnusedSymbol {
        symbol: String,
        alternative: String,
        is_value: bool,
    },
    /// An operator's lexeme stands in a statement, and any of its texts would do.
    SharedSign {
        symbol: String,
        texts: Vec<String>,
    },
    /// A statement has no line.
    NoLine {
        alternative: String,
    },
    /// The line is for a part of an expression.
    LineForValue {
        nonterminal: String,
    },
    OperatorWithoutMeaning {
        text: String,
    },
    TypeWithoutKind {
        text: String,
    },
    /// An action takes a symbol from its left, and this use of its nonterminal has none there.
    NotToTheLeft {
        nonterminal: String,
        alternative: String,
    },
    /// These types do not fit the operation of a library's function.
    WrongSignature(Operation),
    NoPriority,
    NeedsDirective(&'static str),
    /// There are more types, operators or nested actions than this.
    TooMany(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expected {
    Directive,
    Lexeme,
    Text,
    Type,
    Kind,
    Number,
    Form,
    Pattern,
    Operation,
    Operator,
    Option,
    Nonterminal,
    Alternative,
    Action,
    Symbol,
    Name,
    Value,
    Statements,
    ClosingBracket,
}
