//! The searches for an ambiguous tape, and for a difference between two grammars.

use langc_parser::grammar::{Analysis, Bounds, Finding};
use proptest::prelude::*;

use crate::oracle::{LENGTH, config, derive, grammars, language, read, tapes};

proptest! {
    #![proptest_config(config(500))]

    #[test]
    fn ambiguity_is_found_at_its_shortest(text in grammars()) {
        let grammar = read(&text);
        let tapes = tapes(&grammar);
        let shortest = tapes.iter().filter(|(_, trees)| **trees > 1).map(|(tape, _)| tape.len()).min();
        match grammar.find_ambiguity(Bounds::quick(LENGTH)) {
            Finding::NoneUpTo(length) => prop_assert_eq!((length, shortest), (LENGTH, None)),
            Finding::Found(found) => {
                prop_assert!(!Analysis::new(&grammar).is_ll1());
                prop_assert_eq!(Some(found.tape.len()), shortest);
                let (tape, [one, other]) = (grammar.spell(found.tape), found.derivations.unwrap());
                prop_assert_ne!(&one, &other);
                prop_assert_eq!(&derive(&grammar, one), &tape);
                prop_assert_eq!(&derive(&grammar, other), &tape);
            }
        }
    }

    /// One more rule makes a grammar that is near the first, and often equivalent.
    #[test]
    fn a_difference_is_found_at_its_shortest(text in grammars(), extra in "[abcS]{0,4}", swap: bool) {
        let mut pair = [read(&text), read(&format!("S -> {extra}\n{text}"))];
        pair.rotate_left(usize::from(swap));
        let languages = pair.each_ref().map(language);
        let shortest = languages[0].symmetric_difference(&languages[1]).map(String::len).min();
        match pair[0].find_difference(&pair[1], Bounds::quick(LENGTH)) {
            Finding::NoneUpTo(length) => prop_assert_eq!((length, shortest), (LENGTH, None)),
            Finding::Found(found) => {
                prop_assert_eq!(Some(found.tape.len()), shortest);
                let accepting = &pair[usize::from(!found.in_first)];
                let tape = accepting.spell(found.tape);
                prop_assert_eq!(languages.map(|it| it.contains(&tape)), [found.in_first, !found.in_first]);
                prop_assert_eq!(derive(accepting, found.derivation.unwrap()), tape);
            }
        }
    }
}

#[test]
fn a_search_that_runs_out_of_work_says_how_far_it_came() {
    let palindromes = read("S -> aSa | bSb | cSc | dSd | ε");
    let finding = palindromes.find_ambiguity(Bounds::quick(Bounds::MAX_LENGTH));
    assert!(matches!(finding, Finding::NoneUpTo(10..30)), "{finding:?}");
}

#[test]
fn the_longest_search_fits_a_small_stack() {
    let search = || {
        let (left, right) = (read("S -> Sa | Sb | ε"), read("S -> aS | bS | ε"));
        left.find_difference(&right, Bounds::thorough(usize::MAX))
    };
    let thread = std::thread::Builder::new().stack_size(512 << 10).spawn(search).unwrap();
    assert_eq!(thread.join().unwrap(), Finding::NoneUpTo(Bounds::MAX_LENGTH));
}

#[test]
fn astronomical_trees_are_left_out() {
    let doubling: String = (0..80).map(|n| format!("n{n} -> n{0} n{0}\n", n + 1)).collect();
    let grammar = read(&format!("{doubling}n80 -> ε | n80"));
    let Finding::Found(found) = grammar.find_ambiguity(Bounds::quick(0)) else { panic!() };
    assert_eq!((found.tape, found.derivations), (vec![], None));
}
