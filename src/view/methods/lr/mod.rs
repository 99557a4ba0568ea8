//! An LR table: its item sets, its cells, its conflicts and its automaton.

mod json;
mod text;

use indexmap::IndexMap;
use langc_automata::{Diagram, State};
use langc_parser::grammar::{Lookahead, Symbol};
use langc_parser::methods::{Action, Item, LrTable, is_conflict};

use super::method::Method;
use super::notation::Notation;
use crate::wording::{Lang, say};

pub(crate) struct LrView<'a> {
    table: &'a LrTable<'a>,
    method: Method,
    notation: Notation<'a>,
    /// For LALR(1), the LR(1) sets that each set joins, unless LR(1) is too large.
    lr1_sets: Option<Vec<Vec<State>>>,
    lang: Lang,
}

impl<'a> LrView<'a> {
    pub fn new(table: &'a LrTable, method: Method, lang: Lang) -> Self {
        let lr1_sets = if method == Method::Lalr { table.lr1_sets().ok() } else { None };
        LrView { table, method, notation: Notation::new(table.grammar()), lr1_sets, lang }
    }

    /// The automaton, with each set's items in its box, and above them its conflicts.
    pub fn diagram(&self) -> Diagram {
        let mut diagram = Diagram::new(State::FIRST);
        for state in self.table.states() {
            let set = self.table.set(state);
            let items = set.items.iter().map(|(item, lookaheads)| {
                match self.notation.lookaheads(lookaheads).join(" ") {
                    none if none.is_empty() => self.notation.item(*item),
                    some => format!("{}, {some}", self.notation.item(*item)),
                }
            });
            let mut lines = self.conflict_lines(state);
            let has_conflict = !lines.is_empty();
            if let Some(joined) = self.lr1_sets.as_ref().map(|all| &all[state]) {
                lines.push(format!("LR(1): {}", set_names(joined)));
            }
            lines.extend(items.map(|item| item.replacen(" -> ", " → ", 1)));
            let accepts = self.table.actions(state, None).contains(&Action::Accept);
            diagram.add_state(format!("I{state}"), accepts, lines);
            if has_conflict {
                diagram.mark(state);
            }
            for (&symbol, &target) in &set.goto {
                diagram.add_arrow(state, self.table.grammar().name(symbol).into(), target);
            }
        }
        diagram
    }

    /// A line for each way in which the state's cells are contested, with their lookaheads.
    fn conflict_lines(&self, state: State) -> Vec<String> {
        let mut lookaheads = IndexMap::<String, Vec<&str>>::new();
        for (next, cell) in self.table.row(state).filter(|(_, cell)| is_conflict(cell)) {
            lookaheads
                .entry(self.notation.cell(cell))
                .or_default()
                .push(self.notation.lookahead(next));
        }
        let line = |(cell, next): (String, Vec<&str>)| {
            say!(self.lang, cell, next = next.join(" ");
                en: "conflict {cell} before {next}",
                ru: "конфликт {cell} перед {next}",
            )
        };
        lookaheads.into_iter().map(line).collect()
    }

    /// The items that ask for the actions of a cell.
    fn rivals(&self, state: State, next: Lookahead) -> Vec<(Action, Item)> {
        let items = || self.table.set(state).items.iter().map(|(item, _)| *item);
        let asks = |action: Action, item: Item| match (action, self.notation.after_dot(item)) {
            (Action::Shift(_), Some(Symbol::Terminal(terminal))) => {
                next == self.table.grammar().lookahead(terminal.index())
            }
            (Action::Reduce(rule), None) => item.rule == Some(rule),
            (Action::Accept, None) => item.rule.is_none(),
            _ => false,
        };
        let askers =
            |&action| items().filter(move |&it| asks(action, it)).map(move |it| (action, it));
        self.table.actions(state, next).iter().flat_map(askers).collect()
    }

    /// Whether a conflict has a shift in it. To accept is to shift the tape's end.
    fn has_shift(&self, state: State, next: Lookahead) -> bool {
        matches!(self.table.actions(state, next)[0], Action::Shift(_) | Action::Accept)
    }
}

/// Such as `I3 I6`.
fn set_names(states: &[State]) -> String {
    Vec::from_iter(states.iter().map(|state| format!("I{state}"))).join(" ")
}
