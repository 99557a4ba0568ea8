//! Patterns and finite automata for langc.
