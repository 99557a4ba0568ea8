//! Patterns.

#![no_main]

const COMMANDS: &[&str] = &[
    "fa min re:FILE --max-states 500 --steps",
    "fa regex re:FILE --max-states 500",
    "fa show re:FILE --max-states 100 --format svg",
    "fa words re:FILE --max-states 500 -n 5",
    "fa run re:FILE --max-states 500 --backtrack -- WORD",
];

libfuzzer_sys::fuzz_target!(|input: &[u8]| langc_fuzz::run_one_of(COMMANDS, input));
