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
mod incoming;
mod index;
mod limit;
mod nfa;
mod partition;
mod state_set;

// From a pattern to its minimal DFA: all that a lexer needs.
mod determinize;
mod minimize;
mod pattern;
mod thompson;

mod exercises;
mod formats;

pub use alphabet::{Alphabet, Symbol};
pub use charset::CharSet;
pub use determinize::Subsets;
pub use dfa::Dfa;
pub use exercises::eliminate::PatternTooLong;
pub use exercises::operations::Edits;
pub use exercises::questions::{Configuration, Difference, Path, PathEnd, Search, Shortcoming};
pub use exercises::rounds::Round;
pub use formats::cpp;
pub use formats::draw::{Diagram, TooLargeToDraw};
pub use formats::fst::{Fst, FstFile, FstText, NotInFst};
pub use formats::jflap::{Commas, Jflap, JflapDoubt, JflapError, JflapFault, JflapWarning};
pub use formats::table::{TableDoubt, TableError, TableFault, TableWarning};
pub use index::{Position, State};
pub use langc_text::xml::check_depth as check_xml_depth;
pub use langc_text::{Span, escape, spelling};
pub use limit::{Limit, TooLarge};
pub use nfa::{Move, Nfa};
pub use pattern::{Pattern, PatternDoubt, PatternError, PatternFault, PatternWarning};

/// Any pushdown automaton, and its file.
pub mod pushdown {
    pub use crate::exercises::pushdown::{
        Acceptance, Configuration, Pda, Run, Transition, Triple, TripleRule,
    };
    pub use crate::formats::pda::{Expected, PdaDoubt, PdaError, PdaFault, PdaWarning, Writer};
}

type IndexMap<K, V> = indexmap::IndexMap<K, V, foldhash::fast::RandomState>;
type IndexSet<T> = indexmap::IndexSet<T, foldhash::fast::RandomState>;
