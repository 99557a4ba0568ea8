//! The LL(1) table: A → α stands in row A under FIRST(α), and under FOLLOW(A) if α can vanish.

use std::collections::BTreeMap;

use super::budget::{Budget, Outgrown};
use super::items::Augmented;
use crate::exercises::analysis::Lookahead;
use crate::grammar::{Grammar, Nonterminal, RuleId, Sets};

pub struct LlTable<'a> {
    pub(super) rules: Augmented<'a>,
    /// For each nonterminal, its cells that are not empty, by column.
    rows: Vec<BTreeMap<usize, Vec<RuleId>>>,
}

impl<'a> LlTable<'a> {
    pub fn new(grammar: &'a Grammar) -> Result<Self, Outgrown> {
        let grammar = grammar.for_tables();
        let (rules, mut budget) = (Augmented::new(grammar, Sets::new(grammar)), Budget::FULL);
        budget.spend(grammar.nonterminals().len() * rules.columns().len() / 4)?;
        let mut rows = vec![BTreeMap::<_, Vec<_>>::new(); grammar.nonterminals().len()];
        for (id, rule) in grammar.rules() {
            let columns = rules.sets.predicts(rule);
            budget.spend(columns.count_ones(..) + columns.len() / 256)?;
            columns.ones().for_each(|it| rows[rule.left.index()].entry(it).or_default().push(id));
        }
        Ok(LlTable { rules, rows })
    }

    pub fn grammar(&self) -> &'a Grammar {
        self.rules.grammar
    }

    /// What a cell holds, in the grammar's order.
    pub fn rules(&self, left: Nonterminal, lookahead: Lookahead) -> &[RuleId] {
        self.cell(left, self.rules.column(lookahead))
    }

    /// The cells of a nonterminal that are not empty.
    pub fn row(&self, left: Nonterminal) -> impl Iterator<Item = (Lookahead, &[RuleId])> {
        let cells = self.rows[left.index()].iter();
        cells.map(|(&column, cell)| (self.grammar().lookahead(column), &cell[..]))
    }

    /// The cells that have several rules.
    pub fn conflicts(&self) -> impl Iterator<Item = (Nonterminal, Lookahead)> {
        self.grammar().left_sides().flat_map(|left| {
            let contested = self.row(left).filter(|(_, cell)| cell.len() > 1);
            contested.map(move |(lookahead, _)| (left, lookahead))
        })
    }

    /// The rule that the parser takes. As yacc prefers a shift, it prefers a rule that can read
    /// the lookahead to one that vanishes before it, and then the earlier rule.
    pub fn choice(&self, left: Nonterminal, column: usize) -> Option<RuleId> {
        let reads = |&rule: &RuleId| {
            self.rules.sets.first_of(&self.grammar().rule(rule).right).0.contains(column)
        };
        match self.cell(left, column) {
            [only] => Some(*only),
            cell => cell.iter().copied().find(reads).or(cell.first().copied()),
        }
    }

    pub(super) fn cell(&self, left: Nonterminal, column: usize) -> &[RuleId] {
        self.rows[left.index()].get(&column).map_or(&[], Vec::as_slice)
    }
}
