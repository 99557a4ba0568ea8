//! One mistake gives one error, and any tape gives a tree.

use fastrand::Rng;
use langc_parser::grammar::Terminal;
use langc_parser::{Event, Position, Recovery, Row};

use crate::language::{Language, NAMES};

#[test]
fn punctuation_is_learnt_from_the_grammar() {
    let learn = |language: Language| {
        let (learnt, grammar) = (language.parser.punctuation(), language.parser.grammar());
        let spell = |terminals: &[Terminal]| grammar.spell(terminals.iter().copied());
        [learnt.statement_end().as_slice(), learnt.openers(), learnt.closers()].map(spell).join("|")
    };
    let mut expected = vec![";|{|}"; 6];
    expected.extend([
        ";|[|]",
        "SEMI|program begin repeat|DOT end until",
        "stop|while if|end",
        "|do|end",
    ]);
    assert_eq!(NAMES.map(Language::named).map(learn)[..], expected);
    for text in ["E -> E+T | T\nT -> T*F | F\nF -> (E) | i", "S -> aS | a", "S -> aSb | ε"] {
        assert_eq!(learn(Language::new(text)), "||", "{text}");
    }
}

/// The share of spoilt programs that get exactly one error, in percent.
fn percent_with_one_error(language: &Language, spoil: impl Fn(&mut Vec<u16>, &mut Rng)) -> usize {
    let mut rng = Rng::with_seed(1);
    let count = |_| {
        let mut codes = language.program(60, &mut rng);
        spoil(&mut codes, &mut rng);
        let tape = language.tape(&codes);
        let errors = Recovery::new(&language.parser, &tape).count();
        assert_eq!(errors == 0, language.parser.recognize(&tape).is_ok());
        if errors > 1 {
            println!("{errors} errors in {}", language.spell(&codes));
        }
        errors
    };
    (0..).map(count).filter(|&errors| errors > 0).take(100).filter(|&errors| errors == 1).count()
}

#[test]
fn one_wrong_lexeme_gives_one_error() {
    let shares = NAMES
        .map(Language::named)
        .map(|language| percent_with_one_error(&language, |codes, rng| language.spoil(codes, rng)));
    assert!(shares.iter().all(|&share| share >= 98), "{shares:?}");
}

#[test]
fn a_lost_or_extra_bracket_gives_one_error() {
    let shares = NAMES.map(Language::named).map(|language| {
        let punctuation = language.parser.punctuation();
        let brackets = [punctuation.openers(), punctuation.closers()].concat();
        percent_with_one_error(&language, |codes, rng| {
            let bracket = brackets[rng.usize(..brackets.len())].index() as u16;
            let places: Vec<usize> = (0..codes.len()).filter(|&at| codes[at] == bracket).collect();
            match rng.choice(places) {
                Some(at) if rng.bool() => _ = codes.remove(at),
                _ => codes.insert(rng.usize(..codes.len()), bracket),
            }
        })
    });
    assert!(shares.iter().all(|&share| share >= 98), "{shares:?}");
}

#[test]
fn a_lost_bracket_is_put_back_before_the_next_function() {
    let language = Language::named("nested");
    let others = "ID ( ) { ID ; ID ; ID ; ID ; } ".repeat(4);
    let codes = language.codes(&format!("ID ( ) {{ {{ ID ; }} {others}"));
    let tape = language.tape(&codes);
    let errors: Vec<_> = Recovery::new(&language.parser, &tape).collect();
    let edit = &errors[0].edits[0];
    let inserted = language.parser.grammar().spell(edit.inserted.iter().copied());
    assert_eq!((errors.len(), edit.removed.start.index(), &*inserted), (1, 8, "}"));
}

#[test]
fn mistakes_in_different_statements_give_an_error_each() {
    let language = Language::named("pascal");
    let good = "ID := NUM SEMI ".repeat(4);
    let bad = ["ID := SEMI", "write ( ID NUM NUM do SEMI", "while ID ID := NUM SEMI", "ID NUM end"];
    let codes =
        language.codes(&format!("program ID SEMI begin {} DOT", bad.join(&format!(" {good}"))));
    assert_eq!(Recovery::new(&language.parser, &language.tape(&codes)).count(), bad.len());
}

#[test]
fn any_tape_is_mended_to_one_that_its_tree_derives() {
    let mut rng = Rng::with_seed(2);
    for language in NAMES.map(Language::named) {
        for round in 0..30 {
            let mut codes = language.program(40, &mut rng);
            (0..round).for_each(|_| language.spoil(&mut codes, &mut rng));
            for _ in 0..round % 3 {
                codes.insert(rng.usize(..=codes.len()), language.bad_phrase());
            }
            codes.truncate(if round % 5 == 4 { round - 4 } else { usize::MAX });
            let tape = language.tape(&codes);
            let mut recovery = Recovery::new(&language.parser, &tape).with_wildcards();
            let errors: Vec<_> = recovery.by_ref().take([100, 1, 100, 0][round % 4]).collect();
            let mended = recovery.mend().unwrap();

            let leaves = mended.derivation.tree(language.parser.grammar()).into_walk();
            let leaves = leaves.filter_map(|event| match event {
                Event::Leaf { terminal, .. } => Some(terminal.index()),
                _ => None,
            });
            let rows: Vec<Row> = mended.rows().collect();
            assert!(leaves.eq(rows.iter().map(|&row| match row {
                Row::Original(position) => codes[position.index()] as usize,
                Row::MadeUp(terminal) => terminal.index(),
            })));
            for (at, &row) in rows.iter().enumerate() {
                let is_bad = errors.iter().any(|error| row == Row::Original(error.position));
                let is_moved_on = mended.doubts.iter().any(|doubt| doubt.end.index() == at);
                let is_in_doubt = mended.is_in_doubt(Position::new(at)..Position::new(at + 1));
                assert!(is_in_doubt || matches!(row, Row::Original(_)) && (!is_bad || is_moved_on));
            }
            assert!(mended.doubts.windows(2).all(|pair| pair[0].end <= pair[1].start));
            assert!(mended.doubts.iter().all(|doubt| doubt.end.index() <= rows.len()));
        }
    }
}

#[test]
fn only_the_bad_phrases_are_in_doubt() {
    let language = Language::named("grammar.txt");
    let codes = language.codes("m { d t i ; p l l ; p i ; p i ; p i ; i = BAD ; r l ; }");
    let tape = language.tape(&codes);
    let mut recovery = Recovery::new(&language.parser, &tape).with_wildcards();
    assert_eq!(recovery.by_ref().count(), 1);
    let doubts = recovery.mend().unwrap().doubts;
    let doubts: Vec<_> = doubts.iter().map(|one| (one.start.index(), one.end.index())).collect();
    assert_eq!(doubts, [(6, 11), (20, 24)]);
}

#[test]
fn wildcards_give_no_errors() {
    let mut rng = Rng::with_seed(3);
    for language in NAMES.map(Language::named) {
        for round in 0..40 {
            let mut codes = language.program(40, &mut rng);
            for _ in 0..=round % 3 {
                let at = rng.usize(..codes.len());
                codes.splice(at..at + rng.usize(..2), [language.bad_phrase()]);
            }
            let tape = language.tape(&codes);
            let errors = Recovery::new(&language.parser, &tape).with_wildcards().count();
            assert_eq!(errors, 0, "{}", language.spell(&codes));
            assert_ne!(Recovery::new(&language.parser, &tape).count(), 0);
        }
    }
}

#[test]
fn a_wildcard_may_have_swallowed_the_end_of_its_line() {
    let language = Language::named("grammar.txt");
    for words in ["m { p BAD i = l ; r l ; }", "m { p i ( i , BAD r l ; }", "m { p BAD", "BAD"] {
        let codes = language.codes(words);
        let tape = language.tape(&codes);
        assert_eq!(Recovery::new(&language.parser, &tape).with_wildcards().count(), 0, "{words}");
    }
}
