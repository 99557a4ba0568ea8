//! A grammar as the course's C++ template declares it:
//!
//! ```text
//! Greibach g(NS('S'), TS('$'), 1, Rule(NS('S'), 600, 1, Rule::Chain(2, TS('a'), NS('S'))));
//! ```

mod read;
mod slips;
mod write;
mod written;

use foldhash::HashMap;
use langc_automata::cpp::{CppWarning, Place};

pub use write::TooManySymbols;

use crate::grammar::{Grammar, Nonterminal};

/// The error number of a table's first rule, unless it gives another.
const FIRST_ERROR: i64 = 600;

/// A table, as its counts cut it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CppTable {
    /// A nonterminal may have no rules here.
    pub grammar: Grammar,
    /// The same symbols with the chains that the lab's parser tries: a repeated one twice, and
    /// only those that start with a terminal.
    pub tried: Grammar,
    pub errors: ErrorNumbers,
    pub warnings: Vec<CppWarning>,
    /// Where each terminal first stands.
    pub terminal_places: Vec<Place>,
}

/// The error numbers that a table gives, by the names of its rules.
#[derive(Clone, Debug, Default)]
pub struct ErrorNumbers(HashMap<String, i64>);

impl ErrorNumbers {
    /// The number of each nonterminal. Those that have none here are counted on from the highest.
    pub fn of(&self, grammar: &Grammar) -> HashMap<Nonterminal, i64> {
        let mut last = self.0.values().copied().max().unwrap_or(FIRST_ERROR - 1);
        let number = |left| {
            let given = self.0.get(grammar.name(left)).copied();
            last = last.saturating_add(given.is_none().into());
            (left, given.unwrap_or(last))
        };
        let ruleless = grammar.nonterminals().filter(|&it| grammar.alternatives(it).is_empty());
        grammar.left_sides().chain(ruleless).map(number).collect()
    }
}
