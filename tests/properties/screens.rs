//! The quick looks at statements and literals never let a fault pass.

use fastrand::Rng;
use langc_lexer::{
    Definition, Faults, IdentifierTable, LexemeTable, Position, Role, Scanner, check_literals,
};
use langc_parser::grammar::Grammar;
use langc_parser::{Parser, Tape};
use langc_semantics::{Meaning, Program};

use crate::{GRAMMAR, LEXEMES};

const SEMANTICS: &str = include_str!("../../semantics.txt");

macro_rules! sample {
    ($folder:literal, $program:literal) => {
        [
            include_str!(concat!("../../samples/", $folder, "/lexemes.txt")),
            include_str!(concat!("../../samples/", $folder, "/grammar.txt")),
            include_str!(concat!("../../samples/", $folder, "/semantics.txt")),
            include_str!(concat!("../../samples/", $folder, "/", $program)),
        ]
    };
}

fn language(lexemes: &str, grammar: &str, semantics: &str) -> (Scanner, Parser, Meaning) {
    let scanner = Scanner::new(Definition::read(lexemes).unwrap());
    let parser = Parser::new(Grammar::read(grammar).unwrap());
    let meaning = Meaning::read(semantics, &scanner, parser.grammar()).unwrap();
    (scanner, parser, meaning)
}

/// Swaps a few operands, operators or types for others of the same program, or drops an argument.
fn spoil(lexemes: &LexemeTable, meaning: &Meaning, rng: &mut Rng) -> String {
    let group = |at: Position| match meaning.conventions().role(lexemes, at) {
        Role::Name | Role::Literal => Some(Role::Name),
        role => Some(role).filter(|it| matches!(it, Role::Operator | Role::Type | Role::Comma)),
    };
    let mut words = Vec::from_iter(lexemes.positions().map(|at| lexemes.text(at)));
    let places = Vec::from_iter(lexemes.positions().filter(|&at| group(at).is_some()));
    for _ in 0..rng.usize(1..4) {
        let at = places[rng.usize(..places.len())];
        let like = Vec::from_iter(places.iter().filter(|&&other| group(other) == group(at)));
        match group(at) {
            Some(Role::Comma) => words[at.index()..at.index() + 2].fill(""),
            _ => words[at.index()] = lexemes.text(*like[rng.usize(..like.len())]),
        }
    }
    words.join(" ")
}

#[test]
fn the_screen_and_the_full_check_find_the_same_faults() {
    let course = [LEXEMES, GRAMMAR, SEMANTICS, include_str!("../../samples/control.lang")];
    let mut rng = Rng::with_seed(7);
    for [lexemes, grammar, semantics, text] in
        [course, sample!("granite", "tour.granite"), sample!("slate", "tour.slate")]
    {
        let (scanner, parser, meaning) = language(lexemes, grammar, semantics);
        let (conventions, mut faulty) = (meaning.conventions(), 0);
        for _ in 0..300 {
            let text = spoil(&scanner.scan(text), &meaning, &mut rng);
            let lexemes = scanner.scan(&text);
            let tape = Tape::new(parser.grammar(), lexemes.names(), lexemes.codes());
            let Ok(derivation) = parser.parse(&tape) else { continue };
            let faults = &mut Faults::default();
            let names = IdentifierTable::with_scopes(&lexemes, &scanner, conventions, faults);
            let program = Program::new(&lexemes, &names, &meaning, &derivation);
            let ((quick, cleared), (full, none)) =
                (program.check_types(true), program.check_types(false));
            assert_eq!(format!("{quick:?}"), format!("{full:?}"), "{text}");
            assert!(cleared >= 10 && none == 0, "{text}");
            faulty += usize::from(!full.is_empty());
        }
        assert!(faulty > 20, "only {faulty} programs had a fault");
    }
}

#[test]
fn a_literal_is_passed_only_if_it_has_a_value_that_fits() {
    let lexemes = format!("{LEXEMES}\nl [0-9][0-9a-fx:]*|'[a-z]*\"");
    let mut rng = Rng::with_seed(8);
    for (old, new) in [
        ("string 255", "string 3"),
        ("integer  integer", "integer integer -128 127"),
        ("integer  integer", "integer integer 5 500"),
        ("integer  ...", "integer ...\n%literal integer 0... base 8"),
        ("integer  ...", "integer ... base 16"),
    ] {
        assert!(SEMANTICS.contains(old));
        let lexemes = lexemes.replace("%error", "# ");
        let (scanner, _, meaning) = language(&lexemes, GRAMMAR, &SEMANTICS.replace(old, new));
        for _ in 0..400 {
            let digits =
                (0..rng.usize(..11)).map(|_| char::from(b"000123456789999:f"[rng.usize(..17)]));
            let digits = String::from_iter(digits);
            let text = match rng.u8(..4) {
                0 => format!("'{}{}", "a".repeat(rng.usize(..6)), ["'", "\""][rng.usize(..2)]),
                _ => format!("{}{digits}", rng.u8(..10)),
            };
            let faults = check_literals(&scanner.scan(&text), meaning.conventions());
            let is_right = meaning.conventions().literal(&text).is_some_and(|it| !it.is_cut);
            assert_eq!(
                faults.errors.len() + faults.warnings.len(),
                usize::from(!is_right),
                "{text}"
            );
        }
    }
}

#[test]
fn links_reach_past_two_bytes() {
    let text = String::from_iter((0..70_000).map(|number| format!("{number} ")));
    let scanner = Scanner::new(Definition::read(LEXEMES).unwrap());
    let lexemes = scanner.scan(&text);
    let table = IdentifierTable::of_texts(&lexemes);
    assert!(lexemes.positions().all(|at| table.link(at).unwrap().index() == at.index()));
    assert_eq!(table.short_links(), None);
}
