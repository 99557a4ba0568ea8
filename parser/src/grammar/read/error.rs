//! What can be wrong in a grammar file.

use langc_text::{Located, Span};

/// A fault in a grammar file, and its place.
pub type GrammarError = Located<GrammarFault>;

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
    /// Two rules share a line.
    SecondArrow,
    /// A symbol holds a character that would act on a terminal instead of showing.
    ControlCharacter,
    UnknownDirective,
    /// A directive such as `%words` does not stand alone on its line.
    TextAfterDirective,
    NoOperators,
    RepeatedOperator {
        first: Span,
    },
    /// A word such as `EPS` stands for ε, and cannot be read as symbols.
    SpelledEpsilon,
    /// Such as `1.` before a rule.
    NumberedRule,
    /// Under `%ebnf`.
    UnpairedBracket,
    /// The ends of a range are not two characters in their order.
    BadRange,
    /// This has no place in a yacc file.
    NotYacc,
    /// An action or a `%{` is never closed.
    UnclosedCode,
    /// A name in a yacc file has neither rules nor a `%token`.
    Undeclared,
    /// A token of a yacc file has rules, or is the start.
    TokenAsNonterminal,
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
#[non_exhaustive]
pub struct GrammarWarning {
    pub span: Span,
    pub doubt: Doubt,
    /// The stretches to replace, for the text to say what was more likely meant.
    pub edits: Vec<(Span, String)>,
    /// Whether the rest of the file leaves no doubt that the edits are what was meant.
    pub is_certain: bool,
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
    /// A terminal among Latin ones only looks Latin.
    ForeignLetter,
    /// The exponent in `a²` or `a^n` repeats nothing.
    Power,
    /// A left side such as `aB` is one nonterminal, which nothing uses.
    LongLeftSide,
    /// A sign from a word processor or a PDF only looks like this one.
    TypesetSign {
        plain: char,
    },
    /// JFLAP takes `|` for a terminal.
    JflapBar,
    /// Such as `id`, where one character is one symbol.
    WordInLetters,
    /// `S'` has no rules, so it is `S` and a terminal.
    MarkWithoutRules,
    /// `S1` is one nonterminal, though `S` and `1` are symbols too.
    DigitInName,
    /// Such as `"end if"`, which is two terminals, or `" "`.
    SpaceInQuotes,
    /// A bracket or a repeat of EBNF is a terminal.
    Ebnf,
    /// Under `%ebnf`, what looks like a terminal is a bracket or a repeat.
    EbnfSign,
    /// The `.`, `;` or `,` after each rule is a terminal.
    Terminator,
    /// A sign such as `/` between alternatives is a terminal.
    Separator,
    /// The comma that ISO's EBNF puts between two symbols is a terminal.
    IsoComma,
    /// A bar too many makes an empty alternative.
    HiddenEpsilon,
    /// `λ` beside other symbols is no terminal.
    EpsilonAmongSymbols,
    /// `...` or `a-z` is no range.
    Ellipsis,
    /// `$` is a terminal, and not the tape's end.
    EndMarker,
    /// `S` is not the start, and nothing uses it.
    StartIsNotFirst,
    /// An operator of a level is no terminal, and hardly a lexeme's text.
    UnmatchedOperator,
    /// No level lists the operator of a `%prec`.
    UndeclaredPrec,
    /// No rules have trees for the levels to choose among.
    IdlePrecedence,
    /// A declaration in a yacc file is not one of Bison's, and is passed over.
    UnknownDeclaration,
    /// `%define lr.type` asks Bison for a table other than LALR(1).
    OtherTable,
    /// Bison takes several starts, and a grammar has one.
    SecondStart,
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
    /// The brackets of `%ebnf` inside each other.
    Depth,
}

impl Limit {
    pub const fn value(self) -> usize {
        match self {
            Limit::Terminals | Limit::Nonterminals => 60_000,
            Limit::Pairs => 500_000_000,
            Limit::Length => 1_000_000,
            Limit::Name | Limit::Depth => 200,
        }
    }
}

impl GrammarFault {
    pub(crate) fn at(self, span: Span) -> GrammarError {
        GrammarError { span, fault: self }
    }
}

impl Doubt {
    pub fn at(self, span: Span) -> GrammarWarning {
        GrammarWarning { span, doubt: self, edits: Vec::new(), is_certain: false }
    }
}

impl GrammarWarning {
    /// With other text in its own place.
    pub(super) fn mended(self, text: impl Into<String>) -> Self {
        let edit = (self.span.clone(), text.into());
        self.mended_by([edit])
    }

    pub(super) fn certain_if(self, is_certain: bool) -> Self {
        GrammarWarning { is_certain, ..self }
    }

    pub(super) fn mended_by(self, edits: impl IntoIterator<Item = (Span, String)>) -> Self {
        GrammarWarning { edits: edits.into_iter().collect(), ..self }
    }
}
