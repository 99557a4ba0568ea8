//! Every fast path gives what Earley's algorithm gives alone, and runs where it should.

use fastrand::Rng;
use langc_parser::grammar::Grammar;
use langc_parser::{Method, ParseError, Parser, Position, Recovery, Spelling};

use crate::language::{Language, NAMES};

/// The table can settle none of these by itself.
const AMBIGUOUS: [&str; 3] = [
    "S -> O | OS\nO -> p; | {S} | f(E)OeO | f(E)O\nE -> i | (E) | EvE\n%left +\n%right *",
    "S -> O | SO\nO -> pE; | {S}\nE -> i | (E) | EvE | -E\n%left +\n%left -\n%right *",
    "S -> pE; | pE;S\nE -> i | (E) | iM | (E)M\nM -> vEM | vE",
];

/// Gives operators their levels by a hash of the position.
struct Operators;

impl Spelling for Operators {
    fn text(&self, position: Position) -> &[u8] {
        [b"+", b"*", b"?"][Rng::with_seed(position.index() as u64).usize(..3)]
    }

    fn starts_line(&self, position: Position) -> bool {
        position.index().is_multiple_of(7)
    }
}

fn languages() -> impl Iterator<Item = Language> {
    NAMES.map(Language::named).into_iter().chain(AMBIGUOUS.map(Language::new))
}

fn twins(grammar: &Grammar) -> [Parser; 2] {
    let parser = || Parser::new(grammar.clone());
    [parser().without_table(), parser().with_long_tapes_from(0)]
}

#[test]
fn trees_and_verdicts_agree() {
    let mut rng = Rng::with_seed(4);
    for language in languages() {
        let [general, fused] = twins(language.parser.grammar());
        for round in 0..40 {
            let mut codes = language.program(10 * round, &mut rng);
            (0..round % 2).for_each(|_| language.spoil(&mut codes, &mut rng));
            let tape = language.tape(&codes).spelled(&Operators);
            let expected = general.parse(&tape);
            let verdict = expected.as_ref().map(drop).map_err(|error| *error);
            for parser in [&language.parser, &fused] {
                assert!(parser.parse(&tape) == expected, "{}", language.spell(&codes));
                assert_eq!(parser.recognize(&tape), verdict, "{}", language.spell(&codes));
                if let Err(ParseError::Rejected { position }) = verdict {
                    let walk = |parser: &Parser| {
                        parser.parse_prefix(&tape, position).unwrap().walk().collect::<Vec<_>>()
                    };
                    assert!(walk(parser) == walk(&general), "{}", language.spell(&codes));
                }
            }
        }
    }
}

#[test]
fn errors_agree_on_long_tapes() {
    let mut rng = Rng::with_seed(5);
    // Programs of these can be put one after another.
    let names = [&NAMES[..6], &NAMES[8..]].concat().into_iter().map(Language::named);
    for language in names.chain(AMBIGUOUS.map(Language::new)) {
        let mut codes = Vec::new();
        while codes.len() < 6000 {
            codes.extend(language.program(60, &mut rng));
        }
        (0..3).for_each(|_| language.spoil(&mut codes, &mut rng));
        let tape = language.tape(&codes).spelled(&Operators);
        let [general, fused] = twins(language.parser.grammar()).map(|parser| {
            let mut recovery = Recovery::new(&parser, &tape);
            (recovery.by_ref().collect::<Vec<_>>(), recovery.mend().unwrap())
        });
        assert_eq!(general.0, fused.0);
        assert!(!general.0.is_empty() && general.1 == fused.1);
    }
}

#[test]
fn the_table_alone_settles_a_dangling_tail() {
    let optional = || Language::new("S -> a | iSR\nR -> eS | ε");
    for (language, words) in [
        (Language::named("samples/grammars/lab.txt"), "m { p i v l v ( i v i v i ) ; r i ; } ;"),
        (
            Language::named("pascal"),
            "program ID SEMI begin if ID then if ID then ID := ID else ID := ID end DOT",
        ),
        (optional(), "i i i a e a e a"),
    ] {
        let codes = language.codes(words);
        let (result, method) = language.parser.parse_telling_method(&language.tape(&codes));
        assert_eq!(method, Method::Table, "{words}");
        assert_eq!(result, twins(language.parser.grammar())[0].parse(&language.tape(&codes)));
    }
}

#[test]
fn an_ambiguity_costs_only_its_phrase() {
    // Earley's algorithm could not keep a chart of the second statement.
    let language = Language::new(AMBIGUOUS[1]);
    let codes = language.codes(&format!("p - i v i ; p i {} ; p - i v i ;", "v i ".repeat(20_000)));
    let (result, method) = language.parser.parse_telling_method(&language.tape(&codes));
    assert_eq!((result.is_ok(), method), (true, Method::Earley));
}
