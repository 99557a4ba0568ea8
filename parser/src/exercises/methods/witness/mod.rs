//! A shortest tape that brings a parser to a cell of its table, if it may take any of the moves
//! in each cell on the way.
//!
//! A shortest way through the automaton is not enough: the lookahead, or precedence, may forbid a
//! move on it. So the parser is run backwards from the cell, where the lookahead is always known.
//! The search is A*, and its estimate is that shortest way, so mostly it goes straight home.

mod ll1;
mod lr;
mod search;
