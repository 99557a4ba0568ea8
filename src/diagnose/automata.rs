//! Faults in patterns and automata.
