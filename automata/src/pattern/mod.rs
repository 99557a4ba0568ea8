//! Regular expressions: their syntax tree, and what can be wrong with their text.

mod book;
mod class;
mod doubts;
pub(crate) mod notation;
mod parse;

pub(crate) use class::{read_class, unescape};
pub(crate) use doubts::is_book_sign;
pub use doubts::{PatternDoubt, PatternWarning};

use langc_text::{Located, Span};

use crate::{CharSet, Limit};

/// A regular expression that matches whole words.
#[derive(Clone, Debug)]
pub struct Pattern {
    /// A node comes after its children, so the last one is the root and no walk needs recursion.
    pub(crate) nodes: Vec<Node>,
    /// The characters of each [`Kind::Class`]. A negated class reaches over all of Unicode here.
    pub(crate) classes: Vec<CharSet>,
    mentioned: CharSet,
    /// The first `.`, `[^…]` or `Σ`.
    wildcard: Option<Span>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Node {
    pub kind: Kind,
    /// How many states Thompson's construction makes for it besides its first: so, the number of
    /// its last state minus that of its first.
    pub length: usize,
}

/// The numbers are indexes of nodes, except in `Class`.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Kind {
    Nothing,
    Epsilon,
    Class(usize),
    Concat(usize, usize),
    Union(usize, usize),
    Star(usize),
    Plus(usize),
    Optional(usize),
    Repeat { body: usize, min: usize, max: usize },
}

#[derive(Clone, Copy, PartialEq)]
enum Dialect {
    /// `.` is any character.
    Exercise,
    /// `.` is any character but a line feed, as in lex.
    Lexeme,
    /// `+` is union, `!` is ε, and there are no classes, escapes or counted repeats.
    Jflap,
    /// As textbooks print it: `+` is union, `Σ` is any letter, and spaces mean nothing.
    Book,
}

/// A fault in a pattern, and its place.
pub type PatternError = Located<PatternFault>;

/// What can be wrong with a pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PatternFault {
    /// A `(` has no `)`.
    UnclosedGroup,
    /// A `)` has no `(`.
    UnopenedGroup,
    /// A `[` has no `]`.
    UnclosedClass,
    /// As in `*a`.
    NothingToRepeat,
    /// A `{` does not begin `{n}`, `{m,}` or `{m,n}`.
    BadRepeat,
    /// As in `a{3,2}`.
    BackwardRepeat,
    /// As in `[z-a]`.
    BackwardRange,
    /// As in `[a-\d]`.
    ClassInRange,
    /// As in `\q`, or a `\` at the very end.
    UnknownEscape,
    /// A `\x` or `\u` is not followed by the code of a character.
    BadCode,
    /// As in `\p{L}` or `[[:word:]]`.
    UnknownClass,
    /// `^`, `$`, `\b` and their like.
    Anchor,
    /// As in `\1`.
    Backreference,
    /// Look-around, flags, and whatever else begins with `(?`.
    SpecialGroup,
    /// As in `a*?`.
    LazyRepeat,
    /// As in `(ab)+` or `a++b`, where `+` is union.
    MissingOperand,
    /// As in `a!b`: JFLAP's ε must be a whole alternative.
    JoinedEpsilon,
    /// A textbook's pattern has a sign such as `?` or `[`.
    NotInBooks,
    /// Its machine would have more states than this.
    TooManyStates(usize),
}

impl Pattern {
    /// Reads a pattern in which `.` is any character of the alphabet.
    pub fn parse(text: &str, limit: Limit) -> Result<Pattern, PatternError> {
        parse::parse(text, Dialect::Exercise, limit)
    }

    /// Reads a lexeme's pattern, in which `.` stops at the end of a line, as it does in lex.
    pub fn parse_lexeme(text: &str, limit: Limit) -> Result<Pattern, PatternError> {
        parse::parse(text, Dialect::Lexeme, limit)
    }

    /// Reads a pattern as textbooks print it.
    pub fn parse_book(text: &str, limit: Limit) -> Result<Pattern, PatternError> {
        parse::parse(text, Dialect::Book, limit)
    }

    /// Where it first matches characters that it does not name, which the alphabet must supply.
    pub fn wildcard(&self) -> Option<Span> {
        self.wildcard.clone()
    }

    pub(crate) fn parse_jflap(text: &str, limit: Limit) -> Result<Pattern, PatternError> {
        parse::parse(text, Dialect::Jflap, limit)
    }

    /// The characters that the pattern names, in negated classes too.
    pub fn characters(&self) -> &CharSet {
        &self.mentioned
    }

    /// Whether the empty word matches.
    pub fn matches_empty(&self) -> bool {
        let mut empty: Vec<bool> = Vec::with_capacity(self.nodes.len());
        for node in &self.nodes {
            empty.push(match node.kind {
                Kind::Nothing | Kind::Class(_) => false,
                Kind::Epsilon | Kind::Star(_) | Kind::Optional(_) => true,
                Kind::Concat(left, right) => empty[left] && empty[right],
                Kind::Union(left, right) => empty[left] || empty[right],
                Kind::Plus(body) => empty[body],
                Kind::Repeat { body, min, .. } => min == 0 || empty[body],
            });
        }
        empty[self.root()]
    }

    pub(crate) fn root(&self) -> usize {
        self.nodes.len() - 1
    }
}

impl Kind {
    /// The [`Node::length`] of such a node, so that a pattern is refused before its machine is
    /// built.
    fn length(self, nodes: &[Node]) -> usize {
        match self {
            Kind::Nothing | Kind::Epsilon | Kind::Class(_) => 1,
            Kind::Concat(left, right) => nodes[left].length + nodes[right].length,
            Kind::Union(left, right) => nodes[left].length + nodes[right].length + 3,
            Kind::Star(body) | Kind::Plus(body) | Kind::Optional(body) => nodes[body].length + 2,
            Kind::Repeat { body, max, .. } => nodes[body].length.saturating_mul(max),
        }
    }
}
