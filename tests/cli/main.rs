//! Runs the `langc` binary as its users do.

mod diagnostics;
mod docs;
mod explain;
mod fa;
mod grammar;
mod inputs;
mod limits;
mod meaning;
mod methods;
mod own_language;
mod pda;
mod report;
mod rules;
mod running;
mod stages;
mod support;
mod translator;
