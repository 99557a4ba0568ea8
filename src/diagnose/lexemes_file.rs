//! Faults in a lexemes file.
