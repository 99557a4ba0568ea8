//! Patterns and finite automata for langc.
//!
//! An [`Nfa`] is any finite automaton, and a [`Dfa`] is a deterministic one in a flat table. Both
//! read an [`Alphabet`] whose symbols are disjoint sets of characters, so a machine over all of
//! Unicode is as small as one over `a` and `b`. Whatever can grow takes a [`Limit`].
//!
//! ```
//! use langc_automata::{CharSet, Limit, Nfa, Pattern};
//!
//! let limit = Limit::DEFAULT;
//! let pattern = Pattern::parse("(a|b)*abb", limit).unwrap();
//! let nfa = Nfa::from_pattern(&pattern, &CharSet::default(), limit).unwrap();
//! assert!(nfa.accepts("aababb"));
//! assert_eq!(nfa.determinize(limit).unwrap().dfa().minimize().states().len(), 4);
//! ```

// Machines and their parts.
mod alphabet;
mod builder;
mod charset;
mod dfa;
mod edges;
mod from_moves;
mod index;
mod limit;
mod names;
mod nfa;
mod state_set;

// From a pattern to its minimal DFA, and back.
mod determinize;
mod eliminate;
mod minimize;
mod partition;
mod pattern;
mod rounds;
mod thompson;

// Machines from machines, and questions about a machine.
mod operations;
mod questions;

// Machines with a stack.
pub mod pushdown;

// Files and pictures.
pub mod cpp;
mod draw;
pub mod escape;
mod fst;
mod jflap;
mod notation;
pub mod spelling;
mod table;

pub use alphabet::{Alphabet, Symbol};
pub use charset::CharSet;
pub use determinize::Subsets;
pub use dfa::Dfa;
pub use draw::{Diagram, TooLargeToDraw};
pub use eliminate::PatternTooLong;
pub use fst::{Fst, FstFile, FstText, NotInFst};
pub use index::{Position, State};
pub use jflap::{Commas, Jflap, JflapDoubt, JflapError, JflapFault, JflapWarning, check_xml_depth};
pub use limit::{Limit, TooLarge};
pub use nfa::{Move, Nfa};
pub use operations::Edits;
pub use pattern::{Pattern, PatternDoubt, PatternError, PatternFault, PatternWarning};
pub use questions::{Configuration, Difference, Path, PathEnd, Search};
pub use rounds::Round;
pub use table::{TableDoubt, TableError, TableFault, TableWarning};

/// A stretch of a text, in bytes.
pub type Span = std::ops::Range<usize>;

type IndexMap<K, V> = indexmap::IndexMap<K, V, foldhash::fast::RandomState>;
type IndexSet<T> = indexmap::IndexSet<T, foldhash::fast::RandomState>;
