//! Runs the `langc` binary as its users do.

mod fa;
mod grammar;
mod report;
mod support;
