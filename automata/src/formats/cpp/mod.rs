//! As much of C++ as the tables in a student's translator need. Nothing is compiled: the text
//! becomes tokens, macros are expanded, and a table is found by the shape of its arguments.

mod code;
mod macros;
mod tokens;
mod value;

pub use code::{Call, Code, List, Run};
pub use tokens::{has_call, includes};
pub use value::character_literal;
pub(crate) use value::windows_1251;

use langc_text::Span;

/// A stretch of one of the files. The file that is read is 0, and its headers follow.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Place {
    /// The file's index.
    pub file: usize,
    /// The bytes in it.
    pub span: Span,
}

/// Why a table cannot be read, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CppError {
    /// What is wrong.
    pub fault: CppFault,
    /// Where.
    pub place: Place,
    /// For a bracket that is missing, the one that does its work too late.
    pub late_bracket: Option<Place>,
}

/// What can keep a table from being read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CppFault {
    /// The file has no table of the kind that is wanted.
    NoTable,
    /// Something else stands where this belongs.
    Expected(Part),
    /// No macro or constant has this name.
    UnknownName,
    /// This follows an item with no comma between.
    NoComma,
    /// This bracket is never closed.
    Unclosed,
    /// This `)` ends a list whose items go on after it.
    ClosedEarly,
    /// A `)` is missing here, so the next item stands inside this one.
    ClosedLate,
    /// A function builds this part, and no code is run.
    BuiltByFunction(Part),
    /// The start symbol has no chains, or the automaton no nodes.
    NoStart,
    /// The file, or its macros, come to too many tokens.
    TooLarge,
}

/// A part of a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs)]
pub enum Part {
    Rule,
    Chain,
    Symbol,
    Node,
    Relation,
    Number,
    Character,
}

impl Part {
    /// The part that a call of this name makes. `NS` and `TS` are macros for `N` and `T`.
    pub fn made_by(name: &str) -> Option<Part> {
        match name {
            "Rule" => Some(Part::Rule),
            "Chain" => Some(Part::Chain),
            "NS" | "N" | "TS" | "T" => Some(Part::Symbol),
            "NODE" => Some(Part::Node),
            "RELATION" => Some(Part::Relation),
            _ => None,
        }
    }

    /// How many lists of its table it stands in.
    fn depth(self) -> usize {
        match self {
            Part::Rule | Part::Node => 1,
            Part::Chain | Part::Relation => 2,
            Part::Symbol | Part::Number | Part::Character => 3,
        }
    }
}

/// Something that compiles, though its author hardly meant it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CppWarning {
    /// What is doubtful.
    pub slip: Slip,
    /// Where.
    pub place: Place,
    /// The edits of that file that would mend it, if any are known.
    pub fix: Vec<(Span, String)>,
}

/// The slips that the constructors let through.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Slip {
    /// A count differs from the length of its list.
    WrongCount {
        /// What the list holds.
        of: Part,
        /// The count.
        said: i64,
        /// The list's length.
        listed: usize,
        /// Whether the count is all that can be wrong.
        is_certain: bool,
    },
    /// An automaton has more nodes than its count, and no move leads to them.
    SpareNodes {
        /// The count.
        said: i64,
        /// How many nodes are written.
        listed: usize,
        /// Whether taking them out loses nothing.
        is_certain: bool,
    },
    /// No word leads to an automaton's last node.
    AcceptsNothing,
    /// The first letter, of another alphabet, stands for the second, which is Latin.
    LookAlike(char, char),
    /// This earlier chain, rule or move is the same, or has the same left side.
    Repeated(Part, Place),
    /// A move is typed twice, and that on this neighbouring character is missing.
    InPlaceOf(char, Place),
    /// A move leads past the last of this many nodes.
    NoSuchState(usize),
    /// `TS` holds this nonterminal.
    TerminalWithRule(char),
    /// `NS` holds this character, which has no rule.
    NonterminalWithoutRule(char),
    /// A chain starts with a nonterminal.
    StartsWithNonterminal,
    /// A chain has no symbols.
    EmptyChain,
    /// The file has a table before this one.
    SecondTable,
}

impl CppFault {
    /// This fault, at a place.
    pub fn at(self, place: Place) -> CppError {
        CppError { fault: self, place, late_bracket: None }
    }
}

impl Slip {
    /// This slip at a place, with no fix.
    pub fn at(self, place: Place) -> CppWarning {
        CppWarning { slip: self, place, fix: Vec::new() }
    }
}

impl CppWarning {
    /// Suggests this text in place of the doubtful one.
    pub fn replaced_by(self, text: String) -> CppWarning {
        CppWarning { fix: vec![(self.place.span.clone(), text)], ..self }
    }
}
