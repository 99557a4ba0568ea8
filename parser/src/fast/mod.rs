//! Quicker ways to the same derivation, and to the same errors.
//!
//! `table` parses by looking its moves up. Where it cannot decide, `islands` and `relay` hand the
//! work to Earley's algorithm, so that an ambiguity or an error costs only the tape round it.

pub(crate) mod islands;
pub(crate) mod relay;
pub(crate) mod table;
