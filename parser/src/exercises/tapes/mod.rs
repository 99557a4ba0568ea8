//! Searches through all tapes of a grammar, from the shortest up: for one with two trees, or for
//! one that another grammar lacks. Neither question can be decided, so both searches are bounded.
//!
//! Tapes are never listed, as there are far too many. All those of one length are kept as one
//! small acyclic automaton.

mod census;
mod diagram;
mod forest;

use indexmap::IndexSet;

use crate::grammar::{Grammar, RuleId, Terminal};
use census::Census;
use diagram::{Diagrams, Exhausted, TapeSet};
use forest::Forest;

/// How far a search may go.
#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    length: usize,
    /// In edges and table entries, which bounds both time and memory.
    work: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Finding<T> {
    Found(T),
    /// There is none among the tapes of up to this length.
    NoneUpTo(usize),
}

/// A shortest tape with two trees.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Ambiguity {
    pub tape: Vec<Terminal>,
    /// The rules of two leftmost derivations, unless they are too long to show.
    pub derivations: Option<[Vec<RuleId>; 2]>,
}

/// A shortest tape that only one of two grammars accepts.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// Whether it is the first grammar that accepts. The other fields refer to the one that does.
    pub in_first: bool,
    pub tape: Vec<Terminal>,
    /// The rules of a leftmost derivation, unless it is too long to show.
    pub derivation: Option<Vec<RuleId>>,
}

impl Bounds {
    /// Operations on sets of tapes recurse once for each lexeme.
    pub const MAX_LENGTH: usize = 300;

    /// For a search that nobody should have to wait for.
    pub fn quick(length: usize) -> Bounds {
        Bounds { length: length.min(Self::MAX_LENGTH), work: 2_000_000 }
    }

    /// For a search that was asked for.
    pub fn thorough(length: usize) -> Bounds {
        Bounds { work: 16_000_000, ..Bounds::quick(length) }
    }

    fn search<T>(
        self,
        mut next_length: impl FnMut() -> Result<Option<T>, Exhausted>,
    ) -> Finding<T> {
        for length in 0..=self.length {
            match next_length() {
                Ok(None) => {}
                Ok(Some(found)) => return Finding::Found(found),
                // The empty tape takes no work, so this is not the first length.
                Err(Exhausted) => return Finding::NoneUpTo(length - 1),
            }
        }
        Finding::NoneUpTo(self.length)
    }
}

impl Grammar {
    /// Precedence is left aside: it picks one of the trees, but the others are still there.
    pub fn find_ambiguity(&self, bounds: Bounds) -> Finding<Ambiguity> {
        let mut diagrams = Diagrams::counting_trees(bounds.work);
        let mut census = Census::new(self, Terminal::index);
        bounds.search(|| {
            let tapes = census.next_length(&mut diagrams)?;
            Ok(diagrams.ambiguous_tape(tapes).map(|letters| {
                let forest = Forest::grow(&census, &diagrams, &letters);
                let tape = letters.into_iter().map(Terminal::new).collect();
                Ambiguity { tape, derivations: forest.and_then(|forest| forest.two_derivations()) }
            }))
        })
    }

    /// Terminals are matched by name.
    pub fn find_difference(&self, other: &Grammar, bounds: Bounds) -> Finding<Difference> {
        let alphabet: IndexSet<&String> = self.terminals.iter().chain(&other.terminals).collect();
        let census = |grammar: &Grammar| {
            let letter =
                |terminal: Terminal| alphabet.get_index_of(&grammar.terminals[terminal.index()]);
            Census::new(grammar, |terminal| {
                letter(terminal).expect("the alphabet has both grammars")
            })
        };
        let (mut first, mut second) = (census(self), census(other));
        let mut diagrams = Diagrams::without_counting(bounds.work);
        bounds.search(|| {
            let sets: [TapeSet; 2] =
                [first.next_length(&mut diagrams)?, second.next_length(&mut diagrams)?];
            Ok(diagrams.differing_tape(sets).map(|(letters, in_first)| {
                let (grammar, census) = if in_first { (self, &first) } else { (other, &second) };
                let forest = Forest::grow(census, &diagrams, &letters);
                let tape = letters.iter().filter_map(|&letter| grammar.terminal(alphabet[letter]));
                let derivation = forest.and_then(|forest| forest.derivation(None));
                Difference { in_first, tape: tape.collect(), derivation }
            }))
        })
    }
}
