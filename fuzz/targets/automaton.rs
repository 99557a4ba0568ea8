//! Transition tables.

#![no_main]

const COMMANDS: &[&str] = &[
    "fa min FILE --max-states 500 --steps",
    "fa no-epsilon FILE --merge --steps",
    "fa show FILE --format svg",
    "fa show FILE --format jff",
    "fa regex FILE --max-states 500",
    "fa equal FILE REST --max-states 500",
    "fa errors FILE --replace 1 --max-states 500",
    "fa run FILE --steps -- WORD",
];

libfuzzer_sys::fuzz_target!(|input: &[u8]| langc_fuzz::run_one_of(COMMANDS, input));
