//! What the lines of a machine's file can say.

use langc_text::Span;
use langc_text::spelling::is_no_move;

use crate::formats::pda::spelling::{is_lambda, plain};
use crate::{IndexMap, IndexSet};

/// What stands between spaces, or in quotes.
#[derive(Clone)]
pub(super) struct Word {
    pub text: String,
    pub is_quoted: bool,
    pub span: Span,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Machine {
    Finite,
    Pushdown,
}

pub(super) enum Line {
    Words,
    /// Only a finite automaton may have several.
    Start {
        states: Vec<Word>,
        span: Span,
    },
    Bottom {
        symbol: Word,
        span: Span,
    },
    /// The parts that a tuple such as `(Q, Σ, Γ, δ, q0, Z0, F)` only names.
    Tuple {
        start: Option<Word>,
        bottom: Option<Word>,
        finals: Option<Word>,
    },
    Final {
        states: Vec<Word>,
        span: Span,
    },
    List {
        set: Set,
        members: Vec<Word>,
    },
    /// A finite automaton pops and pushes nothing.
    Moves {
        from: Word,
        read: Vec<Word>,
        pop: Vec<Word>,
        results: Vec<Pair>,
    },
}

/// The sets of a machine's tuple.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Set {
    States,
    Alphabet,
    Stack,
}

impl Set {
    pub fn letter(self) -> char {
        match self {
            Set::States => 'Q',
            Set::Alphabet => 'Σ',
            Set::Stack => 'Γ',
        }
    }
}

/// A state, and what is pushed.
pub(super) type Pair = (Word, Vec<Word>);

impl Word {
    pub fn is_lambda(&self) -> bool {
        !self.is_quoted && is_lambda(&self.text)
    }

    /// Such as `∅` or `-`, which is a state only if the machine has one of that name.
    pub fn is_no_move(&self) -> bool {
        !self.is_quoted && is_no_move(&self.text)
    }

    pub fn name(&self) -> String {
        if self.is_quoted { self.text.clone() } else { plain(&self.text) }
    }
}

/// A part of the tuple that a line such as `F = {q1}` can give.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Set(Set),
    Start,
    Bottom,
    Finals,
}

/// What books call the parts. `Г` is the Cyrillic letter. A tuple may give them other names.
const USUAL_NAMES: [(Role, &[&str]); 6] = [
    (Role::Set(Set::States), &["Q", "K", "states"]),
    (Role::Set(Set::Alphabet), &["Σ", "∑", "V", "T", "Sigma", "alphabet"]),
    (Role::Set(Set::Stack), &["Γ", "Г", "Z", "Gamma"]),
    (Role::Start, &["q0", "q_0", "s", "s0", "s_0"]),
    (Role::Bottom, &["z0", "z_0", "Z0", "Z_0", "z"]),
    (Role::Finals, &["F", "f"]),
];

pub(super) fn usual_role(name: &str) -> Option<Role> {
    USUAL_NAMES.iter().find(|(_, names)| names.contains(&name)).map(|&(role, _)| role)
}

/// Whether a part of the tuple may be called so.
pub(super) fn names_a_part(name: &str) -> bool {
    usual_role(name).is_some() || name.parse().is_ok_and(|letter: char| letter.is_uppercase())
}

/// The members of each set that a file lists.
pub(super) struct Listed(IndexMap<Set, IndexSet<String>>);

impl Listed {
    pub fn of(lines: &[Line]) -> Listed {
        let mut sets = IndexMap::<Set, IndexSet<String>>::default();
        for line in lines {
            if let Line::List { set, members } = line {
                sets.entry(*set).or_default().extend(members.iter().map(Word::name));
            }
        }
        Listed(sets)
    }

    pub fn has(&self, set: Set, name: &str) -> bool {
        self.0.get(&set).is_some_and(|members| members.contains(name))
    }

    /// A set that is not listed lacks nothing.
    pub fn lacks(&self, set: Set, name: &str) -> bool {
        self.0.contains_key(&set) && !self.has(set, name)
    }
}
