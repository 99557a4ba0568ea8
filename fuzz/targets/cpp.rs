//! Grammars and automata in C++, and tapes for them.

#![no_main]

const COMMANDS: &[&str] = &[
    "grammar FILE --max-length 5",
    "grammar FILE --format cpp",
    "grammar FILE --to greibach --format cpp",
    "grammar FILE --to factored --steps",
    "grammar FILE --to no-left-recursion",
    "grammar FILE --compare FILE --max-length 5",
    "trace --grammar FILE --tape=WORD --style lab --max-steps 8",
    "trace --grammar FILE --tape=WORD --backtrack --max-steps 100",
    "report --grammar FILE REST -o OUT",
    "translator FILE REST --format csv",
    "fa show FILE --format cpp --max-states 500",
    "fa star FILE --format cpp --max-states 500",
];

libfuzzer_sys::fuzz_target!(|input: &[u8]| langc_fuzz::run_one_of(COMMANDS, input));
