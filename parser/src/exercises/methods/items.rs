//! The grammar augmented with S′ → S, and its items.

use fixedbitset::FixedBitSet;

use crate::exercises::analysis::Lookahead;
use crate::grammar::{Grammar, Nonterminal, RuleId, Sets, Symbol, Terminal};

/// A rule with a dot in its right side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Item {
    /// `None` is S′ → S.
    pub rule: Option<RuleId>,
    /// How many symbols stand before the dot.
    pub dot: usize,
}

/// A set of a table's columns: one for each terminal, and a last one for the tape's end.
pub type Lookaheads = FixedBitSet;

pub(super) struct Augmented<'a> {
    pub grammar: &'a Grammar,
    /// The right side of S′ → S.
    start: [Symbol; 1],
    pub sets: Sets,
}

impl Item {
    /// S′ → ·S.
    pub(super) const FIRST: Item = Item { rule: None, dot: 0 };

    pub(super) fn advanced(self) -> Item {
        Item { dot: self.dot + 1, ..self }
    }
}

impl<'a> Augmented<'a> {
    pub fn new(grammar: &'a Grammar, sets: Sets) -> Self {
        Augmented { grammar, start: [grammar.start().into()], sets }
    }

    pub fn right(&self, rule: Option<RuleId>) -> &[Symbol] {
        rule.map_or(&self.start, |rule| &self.grammar.rule(rule).right)
    }

    pub fn before_dot(&self, item: Item) -> &[Symbol] {
        &self.right(item.rule)[..item.dot]
    }

    pub fn after_dot(&self, item: Item) -> &[Symbol] {
        &self.right(item.rule)[item.dot..]
    }

    /// The alternatives that derive some tape. Like yacc, the LR methods know no others.
    pub fn alternatives(&self, left: Nonterminal) -> impl Iterator<Item = RuleId> {
        let all = self.grammar.alternatives(left).iter().copied();
        all.filter(|&rule| self.sets.is_productive(self.grammar.rule(rule)))
    }

    /// The column of the tape's end.
    pub fn end(&self) -> usize {
        self.grammar.terminals().len()
    }

    pub fn only_end(&self) -> Lookaheads {
        Lookaheads::from_iter([self.end()])
    }

    pub fn column(&self, lookahead: Lookahead) -> usize {
        lookahead.map_or(self.end(), Terminal::index)
    }
}
