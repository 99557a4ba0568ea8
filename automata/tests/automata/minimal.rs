//! Minimisation against the Myhill–Nerode theorem.

use std::collections::BTreeSet;

use langc_automata::State;
use proptest::prelude::*;

use crate::support::*;

proptest! {
    #![proptest_config(config())]

    #[test]
    fn no_two_states_accept_the_same_words_and_none_accepts_none(sketch in sketches()) {
        let dfa = sketch.nfa().determinize(LIMIT).unwrap().dfa().minimize();
        prop_assert_eq!(language(&dfa.to_nfa()), sketch.language());

        // The table-filling method, with `None` as the error state.
        let states: Vec<Option<State>> = dfa.states().map(Some).chain([None]).collect();
        let pairs: Vec<_> = states.iter().flat_map(|&p| states.iter().map(move |&q| (p, q))).collect();
        let accepts = |state: Option<State>| state.is_some_and(|it| dfa.is_accepting(it));
        let next = |state: Option<State>, symbol| dfa.next(state?, symbol);
        let mut apart: BTreeSet<_> = pairs.iter().copied().filter(|&(p, q)| accepts(p) != accepts(q)).collect();
        for _ in &states {
            for &(p, q) in &pairs {
                if (0..dfa.alphabet().symbols().len()).any(|it| apart.contains(&(next(p, it), next(q, it)))) {
                    apart.insert((p, q));
                }
            }
        }
        let is_empty = apart.is_empty() && dfa.states().len() == 1;
        prop_assert!(is_empty || apart.len() == pairs.len() - states.len());
    }

    #[test]
    fn equal_languages_give_one_table(sketch in sketches()) {
        let nfa = sketch.nfa();
        let twice_reversed = minimal(&nfa.reverse(LIMIT).unwrap()).reverse(LIMIT).unwrap();
        let from_pattern = pattern_over(&nfa.to_pattern().unwrap(), &sketch.alphabet());
        let expected = minimal(&nfa).table().to_string();
        for other in [twice_reversed, from_pattern, nfa.complete(LIMIT).unwrap()] {
            prop_assert_eq!(&minimal(&other).table().to_string(), &expected);
        }
    }

    #[test]
    fn the_rounds_end_in_the_minimal_states(sketch in sketches()) {
        let dfa = sketch.nfa().determinize(LIMIT).unwrap().into_dfa();
        let groups = dfa.rounds().last().unwrap().groups.len();
        prop_assert_eq!(groups.max(1), dfa.minimize().states().len());
    }
}

fn minimal_table(text: &str) -> String {
    minimal(&table(text)).table().to_string().split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn a_missing_move_is_the_same_as_a_move_to_an_error_state() {
    let partial = "a b\n-> s p q\n* p - -\n* q dead -\ndead dead dead";
    assert_eq!(minimal_table(partial), "a b -> 0 1 1 * 1 - -");
    assert_eq!(minimal_table("a\n->* p q\n* q -"), "a ->* 0 1 * 1 -");
}

#[test]
fn the_empty_language_is_one_state_with_no_moves() {
    assert_eq!(minimal_table("a\n-> p q\nq p\n* r p"), "a -> 0 -");
}

#[test]
fn a_cycle_of_epsilon_moves_is_one_state() {
    assert_eq!(minimal_table("ε a\n-> p q -\nq r p\n* r p -"), "a ->* 0 0");
}

#[test]
fn labels_keep_states_apart_and_the_earlier_row_wins() {
    let labelled = "a b label\n-> s x,y y -\n* x - - first\n* y - - second";
    assert_eq!(minimal_table(labelled), "a b label -> 0 1 2 - * 1 - - first * 2 - - second");
}

#[test]
fn a_wide_alphabet_prints_the_same_however_it_was_cut() {
    let [whole, cut] = ["[a-z]+", "([a-f]|g|[h-z])[a-z]*"].map(|it| minimal(&pattern(it)));
    assert_eq!(whole.table().to_string(), cut.table().to_string());
    assert_eq!(whole.alphabet().symbols().len(), 1);
}

#[test]
fn the_classic_blow_up_and_a_long_chain_have_their_known_sizes() {
    assert_eq!(minimal(&pattern("(a|b)*a(a|b){9}")).states().len(), 1024);
    assert_eq!(minimal(&pattern("a{30000}")).states().len(), 30_001);
}
