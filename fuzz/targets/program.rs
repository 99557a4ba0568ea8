//! Programs in the built-in language.

#![no_main]

const COMMANDS: &[&str] = &[
    "check FILE",
    "check FILE --lang ru",
    "check FILE --keep-going",
    "fix FILE --diff",
    "fix FILE --diff --as-program",
    "run FILE --max-steps 10000",
    "lex FILE",
    "polish FILE",
    "trace FILE",
    "tree FILE",
    "report FILE -o OUT",
    "trace FILE --backtrack --max-steps 100",
    "trace FILE --style lab --max-steps 100",
];

libfuzzer_sys::fuzz_target!(|input: &[u8]| langc_fuzz::run_one_of(COMMANDS, input));
