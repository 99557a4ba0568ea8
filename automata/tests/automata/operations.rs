//! Each operation against its definition, over all short words.

use langc_automata::{Edits, Limit, Nfa, PathEnd, TooLarge};
use proptest::prelude::*;

use crate::support::*;

proptest! {
    #![proptest_config(config())]

    #[test]
    fn both_ways_of_running_agree_with_the_oracle(sketch in sketches()) {
        let nfa = sketch.nfa();
        prop_assert_eq!(language(&nfa), sketch.language());
        let found = |word: &str| nfa.backtrack(word, usize::MAX).paths.last().unwrap().end;
        prop_assert_eq!(words_where(|word| found(word) == PathEnd::Accepted), sketch.language());
    }

    #[test]
    fn epsilon_moves_go_and_the_language_stays(sketch in sketches()) {
        for remove in [Nfa::without_epsilon, Nfa::merge_closures] {
            let result = remove(&sketch.nfa(), LIMIT).unwrap();
            prop_assert!(!result.has_epsilon());
            prop_assert_eq!(language(&result), sketch.language());
        }
    }

    #[test]
    fn tidying_keeps_the_language(sketch in sketches()) {
        let nfa = sketch.nfa();
        let [trim, complete, single] =
            [Nfa::trim, Nfa::complete, Nfa::single_start].map(|tidy| tidy(&nfa, LIMIT).unwrap());
        for result in [&trim, &complete, &single] {
            prop_assert_eq!(language(result), sketch.language());
        }
        prop_assert_eq!(trim.trim(LIMIT).unwrap(), trim);
        prop_assert_eq!(single.starts().len(), 1);
        for (state, symbol) in complete.states().flat_map(|it| (0..sketch.columns.len() - 1).map(move |on| (it, on))) {
            prop_assert!(complete.targets(state, Some(symbol)).next().is_some());
        }
    }

    #[test]
    fn subsets_make_a_dfa(sketch in sketches()) {
        let nfa = sketch.nfa();
        let dfa = nfa.determinize(LIMIT).unwrap().named(&nfa, LIMIT).unwrap();
        prop_assert!(dfa.is_deterministic());
        prop_assert_eq!(language(&dfa), sketch.language());
    }

    #[test]
    fn operations_on_one_machine(sketch in sketches(), count in 0..4_usize) {
        let (nfa, own) = (sketch.nfa(), sketch.language());
        let backwards = own.iter().map(|word| word.chars().rev().collect()).collect();
        prop_assert_eq!(language(&nfa.reverse(LIMIT).unwrap()), backwards);

        let is_spelled = |word: &str| word.chars().all(|it| sketch.alphabet().contains(it));
        let others = words_where(|word| is_spelled(word) && !own.contains(word));
        prop_assert_eq!(language(&nfa.complement(LIMIT).unwrap()), others);

        let power = |count| (0..count).fold(Language::from([String::new()]), |all, _| concat(&all, &own));
        prop_assert_eq!(language(&nfa.power(count, LIMIT).unwrap()), power(count));
        prop_assert_eq!(language(&nfa.star(LIMIT).unwrap()), (0..=SHORT).flat_map(power).collect());
    }

    #[test]
    fn operations_on_two_machines(first in sketches(), second in sketches()) {
        let (left, right) = (first.language(), second.language());
        let of = |operation: fn(&Nfa, &Nfa, Limit) -> Result<Nfa, TooLarge>| {
            language(&operation(&first.nfa(), &second.nfa(), LIMIT).unwrap())
        };
        prop_assert_eq!(of(Nfa::union), &left | &right);
        prop_assert_eq!(of(Nfa::intersect), &left & &right);
        prop_assert_eq!(of(Nfa::difference), &left - &right);
        prop_assert_eq!(of(Nfa::concat), concat(&left, &right));
    }

    #[test]
    fn projection_erases_characters(sketch in sketches(), erased in "[abc]") {
        // An erased character may be read any number of times, so it becomes ε in the oracle too.
        let mut oracle = sketch.clone();
        let erasing = sketch.moves.iter().filter(|it| sketch.columns[it.1].contains(&erased));
        oracle.moves.extend(erasing.map(|&(from, _, to)| (from, 0, to)));
        let projected = language(&sketch.nfa().project(&erased.chars().collect(), LIMIT).unwrap());
        prop_assert_eq!(&projected, &words_where(|word| !word.contains(&erased) && oracle.accepts(word)));
        for word in sketch.language() {
            prop_assert!(projected.contains(&word.replace(&erased, "")));
        }
    }

    #[test]
    fn errors_are_counted_exactly(
        sketch in sketches(),
        counts in prop_oneof![(0..3_usize, 0..1_usize, 0..1_usize), (0..2_usize, 0..2_usize, 0..2_usize)],
        at_most: bool,
    ) {
        let mut edits = Edits::default();
        (edits.replace, edits.delete, edits.insert) = counts;
        edits.at_most = at_most;
        let sources = words("abc", SHORT + edits.delete).into_iter().filter(|it| sketch.accepts(it));
        let mut expected = Language::new();
        sources.for_each(|word| spoil("", &word, edits, &sketch.alphabet(), &mut expected));
        prop_assert_eq!(language(&sketch.nfa().with_errors(edits, LIMIT).unwrap()), expected);
    }

    #[test]
    fn a_stretch_is_swapped_for_a_word_of_its_length(sketch in sketches(), other in sketches(), at_most: bool) {
        let (substitutes, mut edits) = (other.nfa(), Edits::default());
        (edits.replace, edits.replace_with, edits.at_most) = (1, Some(&substitutes), at_most);
        let mut expected = if at_most { sketch.language() } else { Language::new() };
        let swaps = other.language();
        for word in sketch.language() {
            for swap in swaps.iter().filter(|swap| swap.len() <= word.len()) {
                let swapped = |at: usize| [&word[..at], swap, &word[at + swap.len()..]].concat();
                expected.extend((0..=word.len() - swap.len()).map(swapped));
            }
        }
        prop_assert_eq!(language(&sketch.nfa().with_errors(edits, LIMIT).unwrap()), expected);
    }

    #[test]
    fn a_difference_is_the_first_of_the_shortest(first in sketches(), second in sketches()) {
        let differs = |word: &String| first.accepts(word) != second.accepts(word);
        let found = first.nfa().compare(&second.nfa(), LIMIT).unwrap();
        if let Some(found) = &found {
            prop_assert!(differs(&found.word));
            prop_assert_eq!(found.in_first, first.accepts(&found.word));
        }
        let short = found.map(|found| found.word).filter(|word| word.len() <= SHORT);
        prop_assert_eq!(short, words("abc", SHORT).into_iter().find(differs));
    }

    #[test]
    fn words_come_shortest_first(sketch in sketches()) {
        let listed = sketch.nfa().words(LIMIT).unwrap().map(Result::unwrap);
        let short: Vec<String> = listed.take_while(|word| word.len() <= SHORT).collect();
        let expected: Vec<String> = words("abc", SHORT).into_iter().filter(|it| sketch.accepts(it)).collect();
        prop_assert_eq!(short, expected);
    }

    #[test]
    fn a_machine_s_pattern_reads_back(sketch in sketches()) {
        let read_back = pattern(&sketch.nfa().to_pattern().unwrap());
        prop_assert_eq!(language(&read_back), sketch.language());
        assert_same_language(&read_back, &sketch.nfa());
    }
}

fn concat(left: &Language, right: &Language) -> Language {
    words_where(|word| {
        (0..=word.len()).any(|at| left.contains(&word[..at]) && right.contains(&word[at..]))
    })
}

/// Adds every short word that `done` and a spoiled `rest` make.
fn spoil(done: &str, rest: &str, left: Edits, alphabet: &str, found: &mut Language) {
    let is_spent = left.at_most || left.replace + left.delete + left.insert == 0;
    if done.len() > SHORT {
        return;
    } else if rest.is_empty() && is_spent {
        found.insert(done.into());
    }
    let mut go_on = |written: &str, read: usize, spent: [usize; 3]| {
        let mut next = left;
        let counts = [&mut next.replace, &mut next.delete, &mut next.insert];
        if counts
            .into_iter()
            .zip(spent)
            .all(|(count, spent)| count.checked_sub(spent).map(|it| *count = it).is_some())
        {
            spoil(&format!("{done}{written}"), &rest[read..], next, alphabet, found);
        }
    };
    let letters = || (0..alphabet.len()).map(|at| &alphabet[at..=at]);
    letters().for_each(|letter| go_on(letter, 0, [0, 0, 1]));
    if let Some(first) = rest.get(..1) {
        go_on(first, 1, [0, 0, 0]);
        go_on("", 1, [0, 1, 0]);
        letters().filter(|&letter| letter != first).for_each(|letter| go_on(letter, 1, [1, 0, 0]));
    }
}

#[test]
fn names_that_collide_stay_apart() {
    let nfa = table("a\n-> S q\n* q q");
    let union = nfa.union(&nfa, LIMIT).unwrap();
    let names: Vec<_> = union.states().map(|state| union.name(state)).collect();
    assert_eq!(names, ["S'", "S", "q", "S'3", "q'"]);
}

#[test]
fn every_construction_stops_at_its_limit() {
    let (limit, too_many) = (Limit::new(100), Some(TooLarge::States(100)));
    let (explosive, long) = (pattern("(a|b)*a(a|b){8}"), pattern("(a{59})*"));
    let mut edits = Edits::default();
    edits.insert = usize::MAX;
    assert_eq!(explosive.determinize(limit).err(), too_many);
    assert_eq!(explosive.complement(limit).err(), too_many);
    assert_eq!(explosive.compare(&explosive, limit).err(), too_many);
    assert_eq!(long.power(usize::MAX, limit).err(), too_many);
    assert_eq!(long.union(&long, limit).err(), too_many);
    assert_eq!(long.intersect(&pattern("(a{7})*"), limit).err(), too_many);
    assert_eq!(long.with_errors(edits, limit).err(), too_many);
}

#[test]
fn questions_need_no_whole_dfa() {
    let explosive = pattern("(a|b)*a(a|b){40}");
    assert_eq!(explosive.compare(&pattern("ba"), LIMIT).unwrap().unwrap().word, "ba");
    assert_eq!(explosive.words(LIMIT).unwrap().next(), Some(Ok("a".repeat(41))));
    assert_eq!(explosive.to_pattern().unwrap(), "(a|b)*a(a|b){40}");
}
