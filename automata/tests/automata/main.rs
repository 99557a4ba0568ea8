//! Checks each construction against brute force, and each file format against itself.

mod fst;
mod jflap;
mod minimal;
mod operations;
mod patterns;
mod pictures;
mod pushdown;
mod support;
mod tables;
