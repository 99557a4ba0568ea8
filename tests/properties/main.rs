//! Seeded random tests of the built-in language, each against an oracle of its own.

mod control_flow;
mod derivation;
mod evaluation;
mod factorings;
#[path = "../../benches/speed/logos_lexer.rs"]
mod logos_lexer;
mod losses;
mod mending;
mod mutations;
mod robustness;
mod scanner;
mod screens;
mod sheets;
#[expect(dead_code, reason = "these tests use only a part of it")]
#[path = "../cli/support.rs"]
mod support;
mod traces;

use proptest::test_runner::{Config, RngSeed};

const LEXEMES: &str = include_str!("../../lexemes.txt");
const GRAMMAR: &str = include_str!("../../grammar.txt");

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2015), failure_persistence: None, ..Config::default() }
}
