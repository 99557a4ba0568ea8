//! Programs derived from the grammar parse, and one wrong lexeme gives one error.

use fastrand::Rng;
use langc::Phase;
use langc_lexer::{Definition, LexemeTable, Scanner};
use langc_parser::grammar::Grammar;
use langc_parser::{Method, Parser, Position, Spelling, Tape};

use crate::derivation::{Rules, mutate, spell};
use crate::{GRAMMAR, LEXEMES};

fn syntax_errors(tape: &str, rng: &mut Rng) -> usize {
    let compilation = langc::compile("random.lang", spell(tape, rng));
    assert_eq!(compilation.tape(), tape);
    compilation.diagnostics().iter().filter(|found| found.phase() == Phase::Syntax).count()
}

#[test]
fn derived_programs_parse() {
    let (rules, mut rng) = (Rules::read(), Rng::with_seed(1));
    for _ in 0..500 {
        let tape = rules.derive(&mut rng);
        assert_eq!(syntax_errors(&tape, &mut rng), 0, "{tape}");
    }
}

#[test]
fn one_wrong_lexeme_gives_one_error() {
    let (rules, mut rng) = (Rules::read(), Rng::with_seed(2));
    let (mut invalid, mut with_one_error) = (0, 0);
    while invalid < 600 {
        let tape = mutate(&rules.derive(&mut rng), &mut rng);
        let errors = syntax_errors(&tape, &mut rng);
        assert_eq!(errors == 0, rules.accept(&tape), "{tape}");
        invalid += usize::from(errors > 0);
        with_one_error += usize::from(errors == 1);
        if errors > 1 {
            println!("{errors} errors: {tape}");
        }
    }
    println!("{with_one_error} of {invalid} invalid programs get exactly one error");
    assert!(with_one_error * 100 >= invalid * 99);
}

struct Texts<'a>(&'a LexemeTable<'a>);

impl Spelling for Texts<'_> {
    fn text(&self, position: Position) -> &[u8] {
        self.0.bytes(position)
    }

    fn starts_line(&self, _: Position) -> bool {
        false
    }
}

#[test]
fn the_table_and_the_general_parser_agree() {
    let scanner = Scanner::new(Definition::read(LEXEMES).unwrap());
    let parser = || Parser::new(Grammar::read(GRAMMAR).unwrap());
    let (fast, general) = (parser(), parser().without_table());
    let (rules, mut rng) = (Rules::read(), Rng::with_seed(3));
    for _ in 0..300 {
        let valid = rules.derive(&mut rng);
        for tape in [mutate(&valid, &mut rng), valid] {
            let text = spell(&tape, &mut rng);
            let lexemes = scanner.scan(&text);
            let texts = Texts(&lexemes);
            let tape = Tape::new(fast.grammar(), lexemes.names(), lexemes.codes()).spelled(&texts);
            let (expected, method) = general.parse_telling_method(&tape);
            assert_eq!(method, Method::Earley);
            assert_eq!(fast.parse_telling_method(&tape), (expected, Method::Table), "{text}");
        }
    }
}
