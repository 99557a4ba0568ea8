//! The library as a Rust program uses it. These tests also build without the feature `cli`.

mod commands;
mod compilation;
mod glossary;
mod layers;
mod modules;
mod moved;
