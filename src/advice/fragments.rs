//! Whether a few terminals can stand side by side in some program.
//!
//! To look for `i = l`, take an automaton whose state is how many of the three it has read:
//!
//! ```text
//! (0) -i-> (1) -=-> (2) -l-> (3)        and 0 and 3 also stay where they are on any terminal
//! ```
//!
//! For each nonterminal, find from which state to which its tapes can lead. The fragment is in
//! some program if the start symbol can lead from 0 to 3.

use std::collections::HashMap;

use langc_parser::grammar::{Grammar, Symbol, Terminal};

const LONGEST: usize = 3;
/// How many symbols of rules all searches may visit: a grammar can have a million.
const MAX_WORK: usize = 5_000_000;

/// A set of states, as bits.
type States = u8;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Where {
    AtTheStart,
    Anywhere,
}

pub(super) struct Fragments<'a> {
    grammar: &'a Grammar,
    known: HashMap<(Vec<Terminal>, Where), bool>,
    work: usize,
}

impl<'a> Fragments<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        Fragments { grammar, known: HashMap::new(), work: 0 }
    }

    pub fn can_stand(&mut self, fragment: &[Terminal], place: Where) -> bool {
        let question = (fragment.to_vec(), place);
        if let Some(&answer) = self.known.get(&question) {
            return answer;
        }
        let answer = self.search(fragment, place);
        self.known.insert(question, answer);
        answer
    }

    /// Whether some answer was "no" only because the search was cut short.
    pub fn has_given_up(&self) -> bool {
        self.work > MAX_WORK
    }

    fn search(&mut self, fragment: &[Terminal], place: Where) -> bool {
        let last = fragment.len();
        let read = |state: usize, terminal: Terminal| -> States {
            let goes_on = fragment.get(state) == Some(&terminal);
            let stays = state == last || state == 0 && place == Where::Anywhere;
            States::from(goes_on) << (state + 1) | States::from(stays) << state
        };
        // For each nonterminal and each state, the states that its tapes lead to.
        let mut leads: Vec<[States; LONGEST + 1]> =
            vec![Default::default(); self.grammar.nonterminals().len()];
        let mut has_grown = true;
        while has_grown && !self.has_given_up() {
            has_grown = false;
            for (_, rule) in self.grammar.rules() {
                self.work += rule.right.len() + 1;
                for from in 0..=last {
                    let mut states: States = 1 << from;
                    for &symbol in &rule.right {
                        let now = (0..=last).filter(|state| states & (1 << state) != 0);
                        let next = now.map(|state| match symbol {
                            Symbol::Terminal(terminal) => read(state, terminal),
                            Symbol::Nonterminal(inner) => leads[inner.index()][state],
                        });
                        states = next.fold(0, |all, more| all | more);
                    }
                    let known = &mut leads[rule.left.index()][from];
                    has_grown |= states & !*known != 0;
                    *known |= states;
                }
            }
        }
        leads[self.grammar.start().index()][0] & (1 << last) != 0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fragment_may_run_across_rules() {
        let grammar = Grammar::read("S -> O | OS\nO -> i=E;\nE -> i | (E) | ε").unwrap();
        let mut fragments = Fragments::new(&grammar);
        let mut can_stand = |text: &str, place| {
            let terminals = text.chars().map(|name| grammar.terminal(&name.to_string()).unwrap());
            fragments.can_stand(&Vec::from_iter(terminals), place)
        };
        for text in [";i=", ");i", "=;", "())"] {
            assert!(can_stand(text, Where::Anywhere), "{text}");
            assert!(!can_stand(text, Where::AtTheStart), "{text}");
        }
        for text in [";i;", "=i=", "ii", "(i;"] {
            assert!(!can_stand(text, Where::Anywhere), "{text}");
        }
        assert!(can_stand("i=(", Where::AtTheStart));
    }
}
