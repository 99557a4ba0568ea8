//! JFLAP files, as automata and as grammars.

#![no_main]

const COMMANDS: &[&str] = &[
    "fa show FILE --max-states 500",
    "fa dfa FILE --split-commas --max-states 500 --format dot",
    "grammar FILE --max-length 4",
];

libfuzzer_sys::fuzz_target!(|input: &[u8]| langc_fuzz::run_one_of(COMMANDS, input));
