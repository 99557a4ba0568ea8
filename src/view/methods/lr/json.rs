//! An LR table as JSON.

use langc_automata::State;
use langc_parser::methods::{Action, Item, Lookaheads, Settled};
use serde::Serialize;

use super::LrView;
use crate::view::format::json::{self, fields};

impl LrView<'_> {
    pub fn json(&self) -> impl Serialize {
        let (table, grammar) = (self.table, self.table.grammar());
        let item = move |(item, lookaheads): &(Item, Lookaheads)| {
            fields! {
                item: self.notation.item(*item),
                lookaheads?: (!lookaheads.is_clear()).then(|| self.notation.lookaheads(lookaheads)),
            }
        };
        let items = move |state| json::array(table.set(state).items.iter().map(item));
        let actions = move |state| {
            json::object(
                table
                    .row(state)
                    .map(|(next, it)| (self.notation.lookahead(next), self.actions(it))),
            )
        };
        let gotos = move |state| {
            let gotos = table.set(state).goto.iter().filter(|(it, _)| it.nonterminal().is_some());
            json::object(gotos.map(|(&left, target)| (grammar.name(left), State::index(*target))))
        };
        let settled =
            table.settled().iter().map(|&Settled { state, lookahead, rule, chosen, .. }| {
                fields! {
                    state: state.index(),
                    lexeme: grammar.name(lookahead),
                    rule: grammar.spell_rule(rule),
                    action: self.notation.action(chosen),
                }
            });
        fields! {
            method: self.method.name(),
            states: table.states().len(),
            rules: json::array(self.notation.rules()),
            item_sets: json::array(table.states().map(items)),
            action: json::array(table.states().map(actions)),
            goto: json::array(table.states().map(gotos)),
            settled: json::array(settled),
            conflicts: self.conflicts(),
            unreachable: numbers(&table.unreachable_states()),
            lr1_sets?: self.lr1_sets.as_ref().map(|all| json::array(all.iter().map(|it| numbers(it)))),
        }
    }

    fn actions(&self, cell: &[Action]) -> Vec<String> {
        cell.iter().map(|&action| self.notation.action(action)).collect()
    }

    fn conflicts(&self) -> impl Serialize {
        let conflicts = self.table.conflicts().zip(self.table.conflict_tapes());
        json::array(conflicts.map(|((state, next), read)| {
            let rivals = self.rivals(state, next).into_iter();
            fields! {
                state: state.index(),
                kind: if self.has_shift(state, next) { "shift/reduce" } else { "reduce/reduce" },
                #[serde(flatten)] reaching: self.notation.reaching_json(read.as_deref(), next),
                actions: self.actions(self.table.actions(state, next)),
                items: json::array(rivals.map(|(_, item)| self.notation.item(item))),
            }
        }))
    }
}

fn numbers(states: &[State]) -> Vec<usize> {
    states.iter().map(|state| state.index()).collect()
}
