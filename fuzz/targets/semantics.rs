//! Semantics files for the sample languages, and programs in them.

#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    // The file's first line names its language. No program can read more than its own text.
    let is_named = |name: &&str| {
        input.windows(name.len()).take(20).any(|it| it.eq_ignore_ascii_case(name.as_bytes()))
    };
    let language = ["granite", "pebble"].into_iter().find(is_named).unwrap_or("slate");
    let commands = ["run --max-steps 10000 --input REST", "polish --steps", "polish", "lex"]
        .map(|command| format!("{command} REST --semantics FILE --definition samples/{language}"));
    langc_fuzz::run_one_of(&commands.each_ref().map(String::as_str), input);
});
