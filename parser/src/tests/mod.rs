//! The parser against a brute-force oracle, on random small grammars.

pub(crate) mod fast_paths;
mod oracle;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::grammar::{Grammar, Symbol};
use crate::{
    Event, Method, Move, ParseError, Parser, Position, Recovery, Run, Search, Tape, Trace, Tree,
};

const LETTERS: [&str; 3] = ["a", "b", "c"];

fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(2015);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

fn grammar_text() -> impl Strategy<Value = String> {
    let alternatives = || {
        proptest::collection::vec("[SABabab]{0,3}|[SABabab]{1,3}|[SABabab]{1,2}|(SaS|AbA)", 1..4)
    };
    [alternatives(), alternatives(), alternatives()].prop_map(|[s, a, b]| {
        format!("S -> {}\nA -> {}\nB -> {}", s.join("|"), a.join("|"), b.join("|"))
    })
}

fn all_words(letters: u16, longest: u32) -> impl Iterator<Item = Vec<u16>> {
    (0..=longest).flat_map(move |length| {
        let word =
            move |number| (0..length).map(move |place| number / letters.pow(place) % letters);
        (0..letters.pow(length)).map(move |number| word(number).collect())
    })
}

fn brackets(tree: &Tree) -> String {
    let grammar = tree.grammar();
    let piece = |event| match event {
        Event::Enter(rule) => format!("{}[", grammar.name(grammar.rule(rule).left)),
        Event::Leaf { terminal, .. } => grammar.name(terminal).into(),
        Event::Leave => "]".into(),
    };
    tree.walk().map(piece).collect()
}

fn parser(text: &str) -> Parser {
    Parser::new(Grammar::read(text).unwrap())
}

fn general_parser(text: &str) -> Parser {
    parser(text).without_table()
}

fn tree_of(parser: &Parser, word: &str) -> Result<String, ParseError> {
    let names: Vec<String> = word.chars().map(String::from).collect();
    let codes: Vec<u16> = (0..names.len() as u16).collect();
    let derivation = parser.parse(&Tape::new(&parser.grammar, &names, &codes))?;
    Ok(brackets(&derivation.tree(&parser.grammar)))
}

/// Makes the moves again on a stack of its own. Returns the last move and how far it read.
fn replay(grammar: &Grammar, word: &[u16], mut run: impl Run) -> Option<(Move, usize)> {
    let mut now: (Vec<Symbol>, usize) = (vec![grammar.start().into()], 0);
    let mut before_expansions = Vec::new();
    for _ in 0..500 {
        let step = run.step().unwrap();
        match step {
            Move::Expand(rule) => {
                before_expansions.push(now.clone());
                assert_eq!(now.0.pop(), Some(grammar.rule(rule).left.into()));
                now.0.extend(grammar.rule(rule).right.iter().rev());
            }
            Move::Match(terminal) => {
                assert_eq!(now.0.pop(), Some(terminal.into()));
                assert_eq!(grammar.name(terminal), LETTERS[word[now.1] as usize]);
                now.1 += 1;
            }
            Move::Backtrack(_) => {
                now = (run.stack().to_vec(), run.position().index());
                assert!(before_expansions.contains(&now));
            }
            Move::Accept => assert_eq!(now, (vec![], word.len())),
            Move::Error => {}
        }
        assert_eq!((run.stack(), run.position().index()), (&now.0[..], now.1));
        if matches!(step, Move::Accept | Move::Error) {
            assert_eq!(run.step(), None);
            return Some((step, now.1));
        }
    }
    None
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn both_paths_choose_the_tree_that_brute_force_does(text in grammar_text()) {
        let (fast, general) = (parser(&text), general_parser(&text));
        let fused = parser(&text).with_long_tapes_from(0);
        let mut oracle = oracle::Oracle::new(&text);
        for word in all_words(2, 5) {
            let tape = Tape::new(&fast.grammar, &LETTERS, &word);
            let letters: String = word.iter().map(|&code| LETTERS[code as usize]).collect();
            let result = general.parse(&tape);
            let tree = result.as_ref().ok().map(|found| brackets(&found.tree(&fast.grammar)));
            prop_assert_eq!(tree, oracle.best_tree(&letters), "on {:?}", letters);
            prop_assert_eq!(&fast.parse(&tape), &result, "on {:?}", letters);
            prop_assert_eq!(&fused.parse(&tape), &result, "on {:?}", letters);
            let verdict = result.map(drop);
            for parser in [&general, &fast, &fused] {
                prop_assert_eq!(parser.recognize(&tape), verdict, "on {:?}", letters);
            }
        }
    }

    #[test]
    fn every_run_is_legal_and_ends_in_the_verdict(text in grammar_text()) {
        let parser = parser(&text);
        let grammar = &parser.grammar;
        for word in all_words(2, 3) {
            let tape = Tape::new(grammar, &LETTERS, &word);
            let (trace, ending) = match parser.parse(&tape) {
                Ok(found) => (Trace::accepting(found.tree(grammar)), (Move::Accept, word.len())),
                Err(ParseError::Rejected { position }) => {
                    let first_error = Recovery::new(&parser, &tape).next().unwrap();
                    prop_assert_eq!(first_error.position, position);
                    let prefix = parser.parse_prefix(&tape, position);
                    (Trace::failing(grammar, prefix, position), (Move::Error, position.index()))
                }
                Err(ParseError::TooHard) => panic!("a short tape is never too hard"),
            };
            prop_assert_eq!(replay(grammar, &word, trace), Some(ending));
            if let Some((last, _)) = replay(grammar, &word, Search::new(&parser, &tape)) {
                prop_assert_eq!(last, ending.0);
            }
        }
    }

    #[test]
    fn both_paths_agree_on_precedence(
        word in r"(i|\(i[-+*^%]i\))([-+*^%&](i|\(i[-+*^&]i[-+*^]i\))){0,7}",
    ) {
        let text = "E -> E&E | E+E | E-E | E*E | E^E | E%E | (E) | i\n%left + -\n%left *\n%right ^";
        let fast = parser(text);
        prop_assert!(fast.table.is_some());
        prop_assert_eq!(tree_of(&fast, &word).unwrap(), tree_of(&general_parser(text), &word).unwrap());
    }
}

#[test]
fn precedence_shapes_the_tree() {
    let parser = parser("E -> E+E | E-E | E^E | -E | E! | i\n%left + -\n%right ^");
    let check = |word, expected| assert_eq!(tree_of(&parser, word).unwrap(), expected);
    check("i+i-i", "E[E[E[i]+E[i]]-E[i]]");
    check("i-i+i", "E[E[E[i]-E[i]]+E[i]]");
    check("i^i^i", "E[E[i]^E[E[i]^E[i]]]");
    check("-i^i+i!", "E[E[-E[E[i]^E[i]]]+E[E[i]!]]");
}

#[test]
fn prec_gives_a_rule_another_level() {
    let parser = parser("E -> E-E | E*E | -E %prec NEG | i\n%left -\n%left *\n%right NEG");
    assert_eq!(tree_of(&parser, "-i*i").unwrap(), "E[E[-E[i]]*E[i]]");
    let text = "E -> E+E %prec TOP | E*E | i\n%left *\n%left TOP";
    for parser in [self::parser(text), general_parser(text)] {
        assert_eq!(tree_of(&parser, "i*i+i").unwrap(), "E[E[i]*E[E[i]+E[i]]]");
    }
}

#[test]
fn nonassoc_operators_do_not_chain() {
    let text = "E -> E&E | E<E | E>E | E+E | (E) | i\n%left &\n%nonassoc < >\n%left +";
    for parser in [parser(text), general_parser(text)] {
        for word in ["i<i", "(i<i)<i", "i<i&i>i", "i<(i>i)+i"] {
            assert!(tree_of(&parser, word).is_ok(), "{word}");
        }
        for (word, at) in [("i<i<i", 3), ("i<i+i>i<i", 5), ("i&(i>i<i)", 6)] {
            let position = Position::new(at);
            assert_eq!(tree_of(&parser, word), Err(ParseError::Rejected { position }), "{word}");
        }
    }
}

#[test]
fn a_derivation_keeps_the_rules_of_a_large_grammar() {
    let spell = |number: u32| format!("b{number:b}|").replace('0', "b").replace('1', "c");
    let parser =
        parser(&format!("S -> AS | ε\nA -> {}a", (0..9000).map(spell).collect::<String>()));
    let derivation = parser.parse(&Tape::new(&parser.grammar, &LETTERS, &[0, 0])).unwrap();
    let nodes = derivation.reductions();
    let last = parser.grammar.rules().len() - 1;
    assert!(last > 9000 && nodes.map(|node| node.rule.index()).eq([last, last, 1, 0, 0]));
    assert_eq!(brackets(&derivation.tree(&parser.grammar)), "S[A[a]S[A[a]S[]]]");
}

#[test]
fn a_derivation_keeps_ends_that_lie_far_apart() {
    let parser = parser("S -> aSb | ε");
    for half in [14, 15, 16, 2046, 2047, 2048, 10_000] {
        let word = [vec![0; half], vec![1; half]].concat();
        let derivation = parser.parse(&Tape::new(&parser.grammar, &LETTERS, &word)).unwrap();
        let nodes = derivation.reductions();
        assert!(nodes.map(|reduction| reduction.end.index()).eq(half..=2 * half));
    }
}

#[test]
fn lists_need_no_general_parser() {
    let word = vec![0; 2000];
    for text in ["S -> aS | a", "S -> Sa | a", "S -> aS | ε", "S -> La\nL -> aL | a"] {
        let parser = parser(text);
        let tape = Tape::new(&parser.grammar, &LETTERS, &word);
        assert!(matches!(parser.parse_telling_method(&tape), (Ok(_), Method::Table)), "{text}");
    }
}
