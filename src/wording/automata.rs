//! What is said about patterns, finite automata and lexemes files.
