//! A table's rules as they stand in the C++ file.

use langc_automata::cpp::{List, Run};

pub(super) struct WrittenRule {
    pub left: WrittenSymbol,
    pub error: i64,
    pub list: List,
    /// Those that the count lets in, each cut by its own.
    pub chains: Vec<Vec<WrittenSymbol>>,
}

pub(super) struct WrittenSymbol {
    pub letter: char,
    pub is_terminal: bool,
    pub run: Run,
}
