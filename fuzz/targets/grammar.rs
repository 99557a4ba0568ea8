//! Grammars, and tapes for them.

#![no_main]

const COMMANDS: &[&str] = &[
    "grammar FILE --max-length 5",
    "grammar FILE --to greibach --steps",
    "grammar FILE --to chomsky",
    "grammar FILE --to factored",
    "grammar FILE --to no-left-recursion",
    "grammar FILE --compare REST --max-length 5",
    "grammar FILE --table ll1",
    "grammar FILE --table lalr",
    "grammar FILE --table lr0 --format svg",
    "trace --grammar FILE --tape=WORD --method ll1",
    "trace --grammar FILE --tape=WORD --method lr1",
    "trace --grammar FILE --tape=WORD --method cyk",
    "tree --grammar FILE --tape=WORD",
    "tree --grammar FILE --tape=WORD --format svg",
    "trace --grammar FILE --tape=WORD",
    "trace --grammar FILE --tape=WORD --backtrack --max-steps 100",
    "check --grammar FILE REST",
    "report --grammar FILE --tape=WORD -o OUT",
];

libfuzzer_sys::fuzz_target!(|input: &[u8]| langc_fuzz::run_one_of(COMMANDS, input));
