//! What is said about grammars.

mod faults;
