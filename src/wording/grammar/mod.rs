//! What is said about grammars.

mod description;
mod doubts;
mod faults;
mod lab;
mod methods;
mod steps;
