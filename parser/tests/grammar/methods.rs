//! The textbook's parsers against the listed language, and the tapes of their conflicts against
//! a search that tries every move on every tape.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::hash::Hash;

use langc_automata::State;
use langc_parser::grammar::{Analysis, Form, Grammar, Lookahead, Symbol, Terminal};
use langc_parser::methods::*;
use langc_parser::{Run, Tape};
use proptest::prelude::*;
use proptest::sample::select;

use crate::oracle::{config, grammars, language, read, tapes, words};

const LR: [LrMethod; 4] = [LrMethod::Lr0, LrMethod::Slr, LrMethod::Lalr, LrMethod::Lr1];
/// The search reads no more lexemes than this, and leaves out higher stacks.
const READ: usize = 3;
const HEIGHT: usize = 6;

fn with_tape<T>(grammar: &Grammar, word: &str, borrower: impl FnOnce(&Tape) -> T) -> T {
    let codes: Vec<u16> = word.bytes().map(|letter| u16::from(letter - b'a')).collect();
    borrower(&Tape::new(grammar, &["a", "b"], &codes))
}

/// Each stack that some moves can lead to, with the lexemes read so far and the lookahead.
/// `moves` gives the next stacks, each with whether the lookahead is read.
fn reachable<T: Clone + Eq + Hash>(
    grammar: &Grammar,
    first: T,
    only: Option<&[Terminal]>,
    moves: impl Fn(&[T], Lookahead) -> Vec<(Vec<T>, bool)>,
) -> HashSet<(Vec<T>, usize, Lookahead)> {
    let ahead = |stack: Vec<T>, count: usize| {
        let all = grammar.terminals().map(Some).chain([None]);
        let forced = only.and_then(|tape| tape.get(count)).copied();
        all.filter(move |&next| forced.is_none() || next == forced)
            .map(move |next| (stack.clone(), count, next))
    };
    let (mut pending, mut seen) = (Vec::from_iter(ahead(vec![first], 0)), HashSet::new());
    let height = HEIGHT + only.map_or(0, |_| 2);
    while let Some((stack, count, next)) = pending.pop() {
        if stack.len() <= height && count <= READ && seen.insert((stack.clone(), count, next)) {
            for (after, has_read) in moves(&stack, next) {
                if has_read {
                    pending.extend(ahead(after, count + 1))
                } else {
                    pending.push((after, count, next))
                }
            }
        }
    }
    seen
}

/// Each tape reaches its cell, and no shorter one does.
fn check_tapes<T: Copy + Eq + Hash>(
    grammar: &Grammar,
    first: T,
    conflicts: impl Iterator<Item = ((T, Lookahead), Option<Vec<Terminal>>)>,
    moves: impl Fn(&[T], Lookahead) -> Vec<(Vec<T>, bool)>,
) {
    let mut fewest = HashMap::new();
    for (stack, count, next) in reachable(grammar, first, None, &moves) {
        let known = fewest.entry((stack.last().copied(), next)).or_insert(count);
        *known = count.min(*known);
    }
    for ((top, next), tape) in conflicts {
        let Some(&fewest) = fewest.get(&(Some(top), next)) else { continue };
        let tape = tape.expect("the search has reached this cell");
        assert!(tape.len() <= fewest);
        let mut reached = reachable(grammar, first, Some(&tape), &moves).into_iter();
        assert!(reached.any(|it| (it.0.last(), it.1, it.2) == (Some(&top), tape.len(), next)));
    }
}

fn lr_moves(table: &LrTable, stack: &[State], next: Lookahead) -> Vec<(Vec<State>, bool)> {
    let act = |&action| match action {
        Action::Shift(target) => Some(([stack, &[target]].concat(), true)),
        Action::Reduce(rule) => {
            let rule = table.grammar().rule(rule);
            let below = &stack[..stack.len() - rule.right.len()];
            let target = table.set(below[below.len() - 1]).goto[&Symbol::from(rule.left)];
            Some(([below, &[target]].concat(), false))
        }
        _ => None,
    };
    table.actions(stack[stack.len() - 1], next).iter().filter_map(act).collect()
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn each_parser_ends_and_without_conflicts_is_right(text in grammars()) {
        let grammar = read(&text);
        let language = language(&grammar);
        let check = |has_conflicts: bool, run: &dyn Fn(&Tape) -> Option<Stop>| {
            let accepts = |word: &String| with_tape(&grammar, word, run) == Some(Stop::Accepted);
            let accepted: BTreeSet<String> = words().filter(accepts).collect();
            assert!(if has_conflicts { accepted.is_subset(&language) } else { accepted == language });
            assert!(has_conflicts || tapes(&grammar).values().all(|&trees| trees == 1));
        };
        for (method, class) in LR.into_iter().zip(grammar.lr_classes()) {
            let table = LrTable::new(&grammar, method).unwrap();
            prop_assert_eq!(class == Class::Member, table.conflicts().next().is_none());
            check(class != Class::Member, &|tape| {
                let mut run = ShiftReduce::new(&table, tape);
                while run.step().is_some() {}
                run.stop()
            });
        }
        let table = LlTable::new(&grammar).unwrap();
        prop_assert_eq!(table.conflicts().count(), Analysis::new(&grammar).conflicts().count());
        check(table.conflicts().next().is_some(), &|tape| {
            let mut run = Predictive::new(&table, tape);
            while run.step().is_some() {}
            run.stop()
        });
    }

    #[test]
    fn the_triangle_is_right_for_any_grammar(text in grammars()) {
        let chomsky = read(&text).transform(Form::Chomsky, false).unwrap().grammar;
        let accepts = |word: &String| with_tape(&chomsky, word, |it| Triangle::new(&chomsky, it).unwrap().accepts());
        prop_assert_eq!(words().filter(accepts).collect::<BTreeSet<_>>(), language(&read(&text)));
    }
}

proptest! {
    #![proptest_config(config(100))]

    #[test]
    fn an_lr_conflict_has_a_shortest_tape(
        text in grammars(),
        method in select(&LR[..]),
        levels in select(&["", "%left a", "%right a\n%left b"][..]),
    ) {
        let grammar = read(&(text + levels));
        let table = LrTable::new(&grammar, method).unwrap();
        let conflicts = table.conflicts().zip(table.conflict_tapes());
        check_tapes(&grammar, State::FIRST, conflicts, |stack, next| lr_moves(&table, stack, next));
    }

    #[test]
    fn an_ll_conflict_has_a_shortest_tape(text in grammars()) {
        let grammar = read(&text);
        let table = LlTable::new(&grammar).unwrap();
        let conflicts = table.conflicts().map(|(left, next)| (Symbol::from(left), next));
        check_tapes(&grammar, grammar.start().into(), conflicts.zip(table.conflict_tapes()), |stack, next| {
            match stack.split_last() {
                Some((&Symbol::Nonterminal(left), below)) => {
                    let expand = |&rule| below.iter().chain(grammar.rule(rule).right.iter().rev()).copied();
                    table.rules(left, next).iter().map(|rule| (expand(rule).collect(), false)).collect()
                }
                Some((&Symbol::Terminal(top), below)) if next == Some(top) => vec![(below.to_vec(), true)],
                _ => Vec::new(),
            }
        });
    }
}

#[test]
fn each_class_is_wider_than_the_one_before() {
    for (text, narrower) in [
        ("S -> (S) | a", 0),
        ("S -> aS | a", 1),
        ("S -> L=R | R\nL -> *R | i\nR -> L", 2),
        ("S -> aAd | bBd | aBe | bAe\nA -> c\nB -> c", 3),
        ("S -> aSa | ε", 4),
    ] {
        let wanted =
            [0, 1, 2, 3].map(|it| if it < narrower { Class::Conflicts } else { Class::Member });
        assert_eq!(read(text).lr_classes(), wanted, "{text}");
    }
}

#[test]
fn a_tape_heeds_the_lookahead_on_its_way() {
    // After `xc`, the reduction to D needs `d` ahead, so only `yyc` reaches the conflict on `e`.
    let grammar = read("S -> xAd | xBf | xcg | yyAe | yyBe\nA -> D\nB -> D\nD -> c");
    let tapes = LrTable::new(&grammar, LrMethod::Lalr).unwrap().conflict_tapes();
    assert_eq!(Vec::from_iter(tapes.into_iter().map(|it| grammar.spell(it.unwrap()))), ["yyc"]);
}
