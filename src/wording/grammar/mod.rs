//! What is said about grammars.

mod description;
mod doubts;
mod faults;
mod lab;
mod log;
mod methods;
mod steps;
