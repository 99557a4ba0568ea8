//! What can be wrong in a grammar file.

use std::ops::Range;

/// A stretch of the file's text, in bytes.
pub(super) type Span = Range<usize>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GrammarError {
    pub span: Span,
    pub fault: GrammarFault,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum GrammarFault {
    NoRules,
    NoArrow,
    /// Such as `=>`, or an arrow with a dash from a word processor.
    WrongArrow,
    NoLeftSide,
    /// The left side has several symbols.
    NotContextFree,
    /// The left side is a terminal or ε.
    NotANonterminal,
    /// A line starts with `|` before any rule.
    NothingToContinue,
    /// A nonterminal has no rules.
    Undefined {
        name: String,
    },
    /// A name looks like this nonterminal, but has letters of another alphabet.
    LookAlike {
        found: String,
        meant: String,
        may_be_terminal: bool,
    },
    /// A comment stands after a rule or a directive, and cannot be read as part of it.
    TrailingComment,
    /// A symbol holds a character that would act on a terminal instead of showing.
    ControlCharacter,
    UnknownDirective,
    /// `%words` does not stand alone on its line.
    TextAfterDirective,
    NoOperators,
    RepeatedOperator {
        first: Span,
    },
    TooLarge(Limit),
    BadXml {
        cause: String,
    },
    /// The XML is nested more deeply than JFLAP ever writes it.
    DeepXml,
    NotJflap,
    /// The JFLAP file holds something else, such as an automaton.
    JflapType {
        found: String,
    },
}

/// Something that is read as written, though its author may have meant otherwise.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GrammarWarning {
    pub span: Span,
    pub doubt: Doubt,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Doubt {
    RepeatedAlternative {
        first: Span,
    },
    /// Such as `eps`.
    SpelledEpsilon,
    TrailingComment,
    /// Perhaps two rules share a line.
    SecondArrow,
    /// Such as `'if'`, where one character is one symbol.
    QuotedWord,
    /// A word such as `(Expr)` is one terminal. `long_left` is the left side that made the
    /// symbols words, if no `%words` did.
    GluedWords {
        apart: String,
        long_left: Option<Span>,
    },
    /// A word is written like the nonterminals, but has no rules.
    WordWithoutRules,
    /// Two terminals look the same.
    LookAlikeTerminal {
        found: String,
        twin: String,
    },
    /// A left side such as `aB` is one nonterminal, which nothing uses.
    LongLeftSide,
    /// A sign from a word processor or a PDF only looks like this one.
    TypesetSign {
        plain: char,
    },
    /// JFLAP takes `|` for a terminal.
    JflapBar,
}

/// A bound on the size of a grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    Terminals,
    Nonterminals,
    /// Terminals times nonterminals, which is the size of FIRST, of FOLLOW and of a parse table.
    Pairs,
    /// The symbols of all rules, left sides included.
    Length,
    /// The characters of one symbol.
    Name,
}

impl Limit {
    pub const fn value(self) -> usize {
        match self {
            Limit::Terminals | Limit::Nonterminals => 60_000,
            Limit::Pairs => 500_000_000,
            Limit::Length => 1_000_000,
            Limit::Name => 200,
        }
    }
}

impl GrammarFault {
    pub(super) fn at(self, span: Span) -> GrammarError {
        GrammarError { span, fault: self }
    }
}

impl Doubt {
    pub(super) fn at(self, span: Span) -> GrammarWarning {
        GrammarWarning { span, doubt: self }
    }
}
