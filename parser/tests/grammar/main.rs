//! Reading, analysing and transforming grammars, checked against brute force on random ones.

mod analysis;
mod cpp;
mod habits;
mod lab;
mod log;
mod machines;
mod methods;
mod notation;
mod oracle;
mod searches;
mod transformations;
