//! ACTION and GOTO. The four LR methods differ only in their item sets, and in the columns under
//! which a finished item reduces.

use std::collections::BTreeMap;

use langc_automata::State;

use super::action::{Action, is_conflict};
use super::budget::{Budget, Outgrown};
use super::collection::{ItemSet, collection};
use super::items::{Augmented, Lookaheads};
use super::lalr;
use super::precedence::{Settled, settle};
use crate::exercises::analysis::Lookahead;
use crate::grammar::{Grammar, Graph, RuleId, Sets, Symbol, Terminal};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LrMethod {
    Lr0,
    Slr,
    Lalr,
    Lr1,
}

pub struct LrTable<'a> {
    pub(super) rules: Augmented<'a>,
    pub(super) sets: Vec<ItemSet>,
    rows: Vec<Row>,
    settled: Vec<Settled>,
}

/// The cells that are not empty, by column.
type Row = BTreeMap<usize, Vec<Action>>;

impl<'a> LrTable<'a> {
    pub fn new(grammar: &'a Grammar, method: LrMethod) -> Result<Self, Outgrown> {
        LrTable::within(grammar, method, Budget::FULL)
    }

    pub(super) fn within(
        grammar: &'a Grammar,
        method: LrMethod,
        mut budget: Budget,
    ) -> Result<Self, Outgrown> {
        let grammar = grammar.for_tables();
        let rules = Augmented::once(grammar, Sets::of_useful_rules(grammar));
        let first = if method == LrMethod::Lr1 { rules.only_end() } else { Lookaheads::new() };
        let mut sets = collection(&rules, first, &mut budget)?;
        if method == LrMethod::Lalr {
            lalr::add_lookaheads(&rules, &mut sets, &mut budget)?;
        }
        let (mut rows, mut settled) = (Vec::new(), Vec::new());
        for (state, set) in (0..).map(State::new).zip(&sets) {
            let mut row = row(&rules, set, method, &mut budget)?;
            for (&column, cell) in row.range_mut(..grammar.terminals().len()) {
                settled.extend(settle(grammar, state, Terminal::new(column), cell));
            }
            rows.push(row);
        }
        Ok(LrTable { rules, sets, rows, settled })
    }

    pub fn grammar(&self) -> &'a Grammar {
        self.rules.grammar
    }

    pub fn states(&self) -> impl ExactSizeIterator<Item = State> + Clone + use<> {
        State::FIRST.up_to(State::new(self.sets.len()))
    }

    pub fn set(&self, state: State) -> &ItemSet {
        &self.sets[state]
    }

    /// What a cell holds, with yacc's choice first.
    #[inline]
    pub fn actions(&self, state: State, lookahead: Lookahead) -> &[Action] {
        self.cell(state, self.rules.column(lookahead))
    }

    /// The cells of a state that are not empty.
    pub fn row(&self, state: State) -> impl Iterator<Item = (Lookahead, &[Action])> {
        self.rows[state].iter().map(|(&column, cell)| (self.grammar().lookahead(column), &cell[..]))
    }

    /// The cells that have several actions, though precedence has had its say.
    pub fn conflicts(&self) -> impl Iterator<Item = (State, Lookahead)> {
        self.states().flat_map(|state| {
            let contested = self.row(state).filter(|(_, cell)| is_conflict(cell));
            contested.map(move |(lookahead, _)| (state, lookahead))
        })
    }

    pub fn settled(&self) -> &[Settled] {
        &self.settled
    }

    /// The rules that no set has, since they take part in no tape.
    pub fn unused_rules(&self) -> Vec<RuleId> {
        self.grammar().useless_rules()
    }

    /// The states that nothing leads to, once precedence has taken shifts away. Bison drops them.
    pub fn unreachable_states(&self) -> Vec<State> {
        let mut moves = Graph::new(self.sets.len());
        for state in self.states() {
            for (&symbol, &target) in &self.set(state).goto {
                let is_kept = match symbol {
                    Symbol::Nonterminal(_) => true,
                    Symbol::Terminal(terminal) => {
                        matches!(self.cell(state, terminal.index()), [Action::Shift(_), ..])
                    }
                };
                if is_kept {
                    moves.add(state.index(), target.index());
                }
            }
        }
        let is_reachable = moves.reachable(State::FIRST.index());
        self.states().filter(|state| !is_reachable[state.index()]).collect()
    }

    /// For each state, the LR(1) sets that have its items. LALR(1) joins them into that one.
    pub fn lr1_sets(&self) -> Result<Vec<Vec<State>>, Outgrown> {
        lalr::joined_sets(&self.rules, &self.sets)
    }

    #[inline]
    pub(super) fn cell(&self, state: State, column: usize) -> &[Action] {
        self.rows[state].get(&column).map_or(&[], Vec::as_slice)
    }
}

fn row(
    rules: &Augmented,
    set: &ItemSet,
    method: LrMethod,
    budget: &mut Budget,
) -> Result<Row, Outgrown> {
    // Even the empty cells take time to print.
    budget.spend((rules.columns().len() + rules.grammar.nonterminals().len()) / 4)?;
    let mut row = Row::new();
    for (symbol, &target) in &set.goto {
        if let Symbol::Terminal(terminal) = symbol {
            row.insert(terminal.index(), vec![Action::Shift(target)]);
        }
    }
    for (item, lookaheads) in set.items.iter().filter(|(it, _)| rules.after_dot(*it).is_empty()) {
        let columns: Vec<usize> = match (item.rule, method) {
            (None, _) => vec![rules.end()],
            (_, LrMethod::Lr0) => rules.columns().collect(),
            (Some(rule), LrMethod::Slr) => {
                rules.sets.follow(rules.grammar.rule(rule).left).ones().collect()
            }
            (_, LrMethod::Lalr | LrMethod::Lr1) => lookaheads.ones().collect(),
        };
        budget.spend(columns.len())?;
        let action = item.rule.map_or(Action::Accept, Action::Reduce);
        columns.into_iter().for_each(|column| row.entry(column).or_default().push(action));
    }
    row.values_mut().for_each(|cell| cell.sort_unstable());
    Ok(row)
}
