//! An LR table as JSON.

use langc_automata::State;
use langc_parser::methods::{Action, Item, Lookaheads, Settled};
use serde::Serialize;

use super::{LrView, short};
use crate::view::format::json::{self, fields};

impl LrView<'_> {
    pub fn json(&self) -> impl Serialize {
        let (table, grammar) = (self.table, self.table.grammar());
        let rules = grammar.rules().map(|(rule, _)| grammar.spell_rule(rule));
        let item = move |(item, lookaheads): &(Item, Lookaheads)| {
            fields! {
                item: self.notation.item(*item),
                lookaheads?: (!lookaheads.is_clear()).then(|| self.notation.lookaheads(lookaheads)),
            }
        };
        let items = move |state| json::array(table.set(state).items.iter().map(item));
        let actions = move |state| {
            json::object(
                table.row(state).map(|(next, it)| (self.notation.lookahead(next), cell(it))),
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
                    action: short(chosen),
                }
            });
        fields! {
            method: self.method.name(),
            states: table.states().len(),
            rules: json::array([self.notation.first_rule()].into_iter().chain(rules)),
            item_sets: json::array(table.states().map(items)),
            action: json::array(table.states().map(actions)),
            goto: json::array(table.states().map(gotos)),
            settled: json::array(settled),
            conflicts: self.conflicts(),
        }
    }

    fn conflicts(&self) -> impl Serialize {
        let conflicts = self.table.conflicts().zip(self.table.conflict_tapes());
        json::array(conflicts.map(|((state, next), read)| {
            let rivals = self.rivals(state, next).into_iter();
            fields! {
                state: state.index(),
                kind: if self.has_shift(state, next) { "shift/reduce" } else { "reduce/reduce" },
                #[serde(flatten)] reaching: self.notation.reaching_json(read.as_deref(), next),
                actions: cell(self.table.actions(state, next)),
                items: json::array(rivals.map(|(_, item)| self.notation.item(item))),
            }
        }))
    }
}

fn cell(actions: &[Action]) -> impl Serialize {
    json::array(actions.iter().map(|&action| short(action)))
}
