//! The fast pipeline against the plain one.

use fastrand::Rng;

use super::*;
use crate::compiler::pipeline;
use crate::source::Source;

macro_rules! sample {
    ($folder:literal, $program:literal) => {{
        let builder = Language::builder()
            .lexemes(include_str!(concat!("../../samples/", $folder, "/lexemes.txt")))
            .grammar(include_str!(concat!("../../samples/", $folder, "/grammar.txt")))
            .semantics(include_str!(concat!("../../samples/", $folder, "/semantics.txt")));
        (builder.build().unwrap(), include_str!(concat!("../../samples/", $folder, "/", $program)))
    }};
}

const STRANGERS: [&str; 8] = ["", "printer", "overlong", "-1", "-", "99999999999", "'a'", "@"];

/// Puts strange words, or other lexemes of the same program, in place of a few.
fn spoil(lexemes: &LexemeTable, rng: &mut Rng) -> String {
    let mut words: Vec<&str> = lexemes.positions().map(|at| lexemes.text(at)).collect();
    for _ in 0..rng.usize(..3) {
        let at = rng.choice(lexemes.positions()).unwrap();
        let alike = lexemes.positions().filter(|&other| lexemes.code(other) == lexemes.code(at));
        words[at.index()] = match rng.usize(..3) {
            0 => STRANGERS[rng.usize(..STRANGERS.len())],
            _ => lexemes.text(rng.choice(Vec::from_iter(alike)).unwrap()),
        };
    }
    words.join(" ")
}

/// Returns how far the program got: 0 to 2 for the phase with an error, and 3 for none.
fn assert_same(source: &Source, language: &Language) -> usize {
    let mut plain = Analysis::new(source, language);
    pipeline::check(&mut plain);
    for threads in [Threads::One, Threads::Two] {
        let mut fast = Analysis::new(source, language);
        scan(&mut fast);
        check_lexemes(&mut fast, threads);
        let is_same = fast.lexemes == plain.lexemes
            && fast.identifiers == plain.identifiers
            && fast.lexical == plain.lexical
            && fast.syntax == plain.syntax
            && fast.semantic == plain.semantic;
        assert!(is_same, "{}", source.text());
    }
    let passed =
        [plain.lexical.errors.is_empty(), plain.syntax.is_right(), plain.semantic.is_empty()];
    passed.into_iter().take_while(|&has_passed| has_passed).count()
}

#[test]
fn both_pipelines_find_the_same() {
    let mut rng = Rng::with_seed(2015);
    for (language, text) in [
        (Language::built_in(), include_str!("../../samples/control.lang")),
        sample!("granite", "tour.granite"),
        sample!("slate", "tour.slate"),
        sample!("pebble", "gcd.pebble"),
    ] {
        let lexemes = language.scan(text);
        let mut outcomes = [0; 4];
        for _ in 0..200 {
            outcomes[assert_same(&Source::new("", spoil(&lexemes, &mut rng)), &language)] += 1;
        }
        assert!(outcomes.iter().all(|&count| count >= 3), "{outcomes:?}");
    }
}

/// Long enough for the lanes and the fused steps, and with more faults than are kept.
#[test]
fn both_pipelines_find_the_same_in_a_long_program() {
    let language = Language::built_in();
    for (statement, outcome) in
        [("n = -7 * (n - 1);", 3), ("n = 'a' + overlong;", 2), ("n = @;", 0)]
    {
        let body = format!("n = 99999999999; print n; {statement}\n").repeat(4000);
        let source = Source::new("", format!("main {{ declare integer n; {body} return n; }};"));
        assert_eq!(assert_same(&source, &language), outcome);
    }
}
