//! What is said about grammars.
