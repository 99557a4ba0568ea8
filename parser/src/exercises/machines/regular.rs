//! Regular grammars and finite automata have the same languages: a nonterminal is a state, and a
//! rule is a move.

use langc_automata::{Nfa, State, TooLarge};

use super::made::{Made, NotMade};
use crate::grammar::{Grammar, Limit, Rule, RuleId, Symbol};

/// Why a grammar is no finite automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NotRegular {
    /// This rule has several nonterminals, or one between terminals.
    Rule(RuleId),
    /// The first rule is only right-linear, and the second only left-linear.
    Mixed(RuleId, RuleId),
    TooLarge(TooLarge),
}

impl Grammar {
    /// A right-linear rule A → wB leads from A to B, and A → w to a new accepting state. A
    /// left-linear rule A → Bw leads from B to A, and A → w from a new start.
    pub fn to_nfa(&self, limit: langc_automata::Limit) -> Result<Nfa, NotRegular> {
        let is_right_linear = self.is_right_linear()?;
        let (start, extra) = (State::FIRST, State::new(self.nonterminals.len()));
        let (mut moves, mut accepting) = (Vec::new(), Vec::new());
        for (_, rule) in self.rules() {
            let terminals = rule.right.iter().filter(|symbol| symbol.nonterminal().is_none());
            let word: String = terminals.map(|&terminal| self.name(terminal)).collect();
            let left = State::new(rule.left.index());
            let other = rule.nonterminals().next().map_or(extra, |it| State::new(it.index()));
            match is_right_linear {
                true if rule.right.is_empty() => accepting.push(left),
                true => moves.push((left, word, other)),
                false => moves.push((other, word, left)),
            }
        }
        let mut names: Vec<String> = self.nonterminals.iter().cloned().collect();
        let ends = if is_right_linear {
            if moves.iter().any(|&(_, _, to)| to == extra) {
                names.push("F".into());
                accepting.push(extra);
            }
            (start, &accepting[..])
        } else {
            names.push("H".into());
            (extra, &[start][..])
        };
        Nfa::from_moves(names, ends, &moves, limit).map_err(NotRegular::TooLarge)
    }

    /// Otherwise it is left-linear.
    fn is_right_linear(&self) -> Result<bool, NotRegular> {
        let terminals = |symbols: &[Symbol]| symbols.iter().all(|it| it.nonterminal().is_none());
        let is_right = |rule: &Rule| rule.right.split_last().is_none_or(|(_, it)| terminals(it));
        let is_left = |rule: &Rule| rule.right.split_first().is_none_or(|(_, it)| terminals(it));
        let first = |is_wrong: &dyn Fn(&Rule) -> bool| self.rules().find(|(_, it)| is_wrong(it));
        if let Some((rule, _)) = first(&|rule| !is_right(rule) && !is_left(rule)) {
            return Err(NotRegular::Rule(rule));
        }
        match (first(&|rule| !is_left(rule)), first(&|rule| !is_right(rule))) {
            (Some((right, _)), Some((left, _))) => Err(NotRegular::Mixed(right, left)),
            (_, left) => Ok(left.is_none()),
        }
    }

    /// A right-linear grammar: A → aB for each move, and A → ε for each accepting state.
    pub fn of_nfa(nfa: &Nfa, limit: langc_automata::Limit) -> Result<Made, NotMade> {
        let nfa = nfa.trim(limit)?.single_start(limit)?;
        // The start changes places with the first state.
        let start = nfa.starts()[0];
        let swap = |state| {
            if state == start {
                State::FIRST
            } else if state == State::FIRST {
                start
            } else {
                state
            }
        };
        let mut rules = Vec::new();
        for (left, state) in nfa.states().map(swap).enumerate() {
            for step in nfa.moves(state) {
                let target = vec![swap(step.target()).index()];
                match step.symbol().map(|symbol| &nfa.alphabet().symbols()[symbol]) {
                    None => rules.push((left, Vec::new(), target)),
                    Some(set) if rules.len() + set.len() > Limit::Length.value() / 3 => {
                        return Err(NotMade::Grammar);
                    }
                    Some(set) => {
                        rules.extend(set.chars().map(|it| (left, vec![it.into()], target.clone())))
                    }
                }
            }
            rules.extend(nfa.is_accepting(state).then(|| (left, Vec::new(), Vec::new())));
        }
        Made::new(nfa.states().map(|state| nfa.name(swap(state)).into()).collect(), rules)
    }
}
