//! Faults in a grammar file.
