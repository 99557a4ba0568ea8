//! The LR parser, run backwards.

use langc_automata::State;

use super::search::{Backwards, Configuration, Costs, Undone, least};
use crate::exercises::methods::action::Action;
use crate::exercises::methods::lr::LrTable;
use crate::grammar::{Symbol, Terminal, Ways};

struct Reversed<'a> {
    table: &'a LrTable<'a>,
    costs: Costs,
    /// For each state but the first, the one symbol that leads to it.
    entries: Vec<Option<Symbol>>,
    sources: Vec<Vec<State>>,
    distances: Vec<u64>,
}

impl LrTable<'_> {
    /// For each of [`LrTable::conflicts`], the fewest lexemes that can be read before it.
    pub fn conflict_tapes(&self) -> Vec<Option<Vec<Terminal>>> {
        let goal = |(state, lookahead)| {
            vec![Configuration { stack: vec![state], column: self.rules.column(lookahead) }]
        };
        Reversed::new(self).tapes(self.conflicts().map(goal)).collect()
    }
}

impl<'a> Reversed<'a> {
    fn new(table: &'a LrTable) -> Self {
        let (count, costs) = (table.sets.len(), Costs::new(table.grammar()));
        let (mut entries, mut sources) = (vec![None; count], vec![Vec::new(); count]);
        let mut ways = Ways::new(count);
        ways.add((), State::FIRST.index(), 0, []);
        for state in table.states() {
            for (&symbol, &target) in &table.set(state).goto {
                entries[target] = Some(symbol);
                sources[target].push(state);
                ways.add((), target.index(), costs.of([symbol]), [state.index()]);
            }
        }
        Reversed { table, costs, entries, sources, distances: least(ways) }
    }
}

impl Backwards for Reversed<'_> {
    type Entry = State;

    fn estimate(&self, stack: &[State]) -> u64 {
        let symbols = stack[1..].iter().filter_map(|&state| self.entries[state]);
        self.distances[stack[0]].saturating_add(self.costs.of(symbols))
    }

    fn before(&self, now: &Configuration<State>) -> Vec<(Configuration<State>, Undone)> {
        let (table, column) = (self.table, now.column);
        let (&top, below) = now.stack.split_last().expect("a stack has a state");
        let (Some(&under), Some(entry)) = (below.last(), self.entries[top]) else {
            let guess =
                |&under| (Configuration { stack: vec![under, top], column }, Undone::Nothing);
            return self.sources[top].iter().map(guess).collect();
        };
        let if_allowed = |stack: Vec<State>, column, action, undone| {
            let is_allowed = table.cell(stack[stack.len() - 1], column).contains(&action);
            is_allowed.then_some((Configuration { stack, column }, undone))
        };
        match entry {
            Symbol::Terminal(read) => {
                let (shift, undone) = (Action::Shift(top), Undone::Read(read));
                Vec::from_iter(if_allowed(below.to_vec(), read.index(), shift, undone))
            }
            Symbol::Nonterminal(left) => {
                let unreduce = |rule| {
                    let (mut stack, mut state) = (below.to_vec(), under);
                    for symbol in &table.grammar().rule(rule).right {
                        state = *table.set(state).goto.get(symbol)?;
                        stack.push(state);
                    }
                    if_allowed(stack, column, Action::Reduce(rule), Undone::Rule)
                };
                table.rules.alternatives(left).filter_map(unreduce).collect()
            }
        }
    }
}
