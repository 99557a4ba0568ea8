//! What is said about grammars.

mod description;
mod faults;
mod lab;
mod methods;
mod steps;
