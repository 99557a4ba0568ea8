//! The logs of the lab's parser, and their grammars.

#![no_main]

const COMMANDS: &[&str] = &[
    "trace --against FILE --grammar REST",
    "trace --against FILE --grammar REST --format json",
    "trace --against FILE --grammar REST --tape=acb",
    "trace --against FILE",
    "tree --against FILE --grammar REST --sheet a4",
    "translator FILE --grammar REST",
];

libfuzzer_sys::fuzz_target!(|input: &[u8]| langc_fuzz::run_one_of(COMMANDS, input));
