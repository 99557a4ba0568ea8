//! Lexemes files, and programs for them.

#![no_main]

const COMMANDS: &[&str] = &[
    "lex --lexemes FILE REST",
    "check --lexemes FILE REST",
    "fa min lexer: --lexemes FILE --max-states 500",
];

libfuzzer_sys::fuzz_target!(|input: &[u8]| langc_fuzz::run_one_of(COMMANDS, input));
