//! Patterns and finite automata for langc.
//!
//! An [`Nfa`] is any finite automaton, and a [`Dfa`] is a deterministic one in a flat table. Both
//! read an [`Alphabet`] whose symbols are disjoint sets of characters, so a machine over all of
//! Unicode is as small as one over `a` and `b`. Whatever can grow takes a [`Limit`].

mod alphabet;
mod charset;
mod determinize;
mod dfa;
mod limit;
mod minimize;
mod nfa;
mod partition;
mod pattern;
mod state_set;
mod thompson;

pub use alphabet::{Alphabet, Symbol};
pub use charset::CharSet;
pub use determinize::Subsets;
pub use dfa::Dfa;
pub use limit::{Limit, TooLarge};
pub use nfa::{Move, Nfa, State};
pub use pattern::{Pattern, PatternError, PatternFault};

/// A stretch of a text, in bytes.
pub type Span = std::ops::Range<usize>;

type IndexMap<K, V> = indexmap::IndexMap<K, V, foldhash::fast::RandomState>;
type IndexSet<T> = indexmap::IndexSet<T, foldhash::fast::RandomState>;
