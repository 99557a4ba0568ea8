//! An LR table: its item sets, its cells, its conflicts and its automaton.

mod json;
mod text;

use langc_automata::{Diagram, State};
use langc_parser::grammar::{Lookahead, Symbol};
use langc_parser::methods::{Action, Item, LrTable};

use super::method::Method;
use super::notation::Notation;
use crate::wording::Lang;

pub(crate) struct LrView<'a> {
    table: &'a LrTable<'a>,
    method: Method,
    notation: Notation<'a>,
    lang: Lang,
}

impl<'a> LrView<'a> {
    pub fn new(table: &'a LrTable, method: Method, lang: Lang) -> Self {
        LrView { table, method, notation: Notation::new(table.grammar()), lang }
    }

    /// The automaton, with each set's items in its box.
    pub fn diagram(&self) -> Diagram {
        let mut diagram = Diagram::new(State::FIRST);
        for state in self.table.states() {
            let set = self.table.set(state);
            let lines = set.items.iter().map(|(item, lookaheads)| {
                match self.notation.lookaheads(lookaheads).join(" ") {
                    none if none.is_empty() => self.notation.item(*item),
                    some => format!("{}, {some}", self.notation.item(*item)),
                }
            });
            let lines = lines.map(|line| line.replacen(" -> ", " → ", 1)).collect();
            let accepts = self.table.actions(state, None).contains(&Action::Accept);
            diagram.add_state(format!("I{state}"), accepts, lines);
            for (&symbol, &target) in &set.goto {
                diagram.add_arrow(state, self.table.grammar().name(symbol).into(), target);
            }
        }
        diagram
    }

    /// The items that ask for the actions of a cell.
    fn rivals(&self, state: State, next: Lookahead) -> Vec<(Action, Item)> {
        let items = || self.table.set(state).items.iter().map(|(item, _)| *item);
        let asks = |action: Action, item: Item| match (action, self.notation.after_dot(item)) {
            (Action::Shift(_), Some(Symbol::Terminal(terminal))) => next == Some(terminal),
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

/// As a cell has it: `s5`, `r2` or `acc`. The rules count from 1.
fn short(action: Action) -> String {
    match action {
        Action::Shift(state) => format!("s{state}"),
        Action::Reduce(rule) => format!("r{}", rule.index() + 1),
        Action::Accept => "acc".into(),
        Action::Error => "err".into(),
    }
}
