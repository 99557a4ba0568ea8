//! Runs the `langc` binary as its users do.

mod advice;
mod backups;
mod certainty;
mod diagnostics;
mod docs;
mod explain;
mod fa;
mod fix;
mod grammar;
mod help;
mod inputs;
mod kinds;
mod limits;
mod meaning;
mod methods;
mod mistakes;
mod output;
mod own_language;
mod pda;
mod report;
mod rules;
mod running;
mod stages;
mod support;
mod translator;
