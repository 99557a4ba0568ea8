//! Pushdown automata, and words for them.

#![no_main]

const COMMANDS: &[&str] = &[
    "pda show FILE",
    "pda show FILE --format svg",
    "pda show FILE --format jff",
    "pda grammar FILE --max-states 500",
    "pda run FILE --max-states 500 --steps -- WORD",
    "pda run FILE --max-states 500 --accept stack --format json -- WORD",
];

libfuzzer_sys::fuzz_target!(|input: &[u8]| langc_fuzz::run_one_of(COMMANDS, input));
