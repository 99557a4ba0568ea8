//! One language, with its grammar factored in several ways. Under each, a random program prints what
//! a direct evaluation of its tree does.

mod evaluator;
mod grammars;
mod programs;

use langc::command::{self, Memory, Options, Run};

use evaluator::Evaluator;
use grammars::{FACTORINGS, LEXEMES};

#[test]
fn a_program_prints_the_same_under_every_factoring() {
    let mut options = Options::default();
    options.definition = Some("".into());
    let (mut lines, mut failures) = (0, 0);
    for seed in 0..50 {
        let statements = programs::random(seed);
        let program = programs::spell(&statements);
        let (output, failure) = Evaluator::run(&statements);
        lines += output.lines().count();
        failures += usize::from(failure.is_some());
        let expected = failure.map(|code| format!("error[{code}]")).unwrap_or_default();

        for factoring in FACTORINGS {
            let host = Memory::default()
                .with_file("lexemes.txt", LEXEMES)
                .with_file("grammar.txt", factoring.grammar())
                .with_file("semantics.txt", factoring.semantics())
                .with_file("random", program.clone());
            command::run(Run::new("random"), &options, &host);
            let context =
                format!("{}, seed {seed}:\n{program}\n{}", factoring.name, host.messages());
            assert_eq!(host.messages().split(':').next(), Some(expected.as_str()), "{context}");
            assert_eq!(host.output(), output, "{context}");
        }
    }
    assert!(lines > 500, "the programs printed only {lines} lines");
    assert!((3..40).contains(&failures), "{failures} programs failed");
}
