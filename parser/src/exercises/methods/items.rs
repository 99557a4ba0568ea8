//! The grammar augmented with S′ → S, and its items.

use fixedbitset::FixedBitSet;
use langc_automata::Position;

use crate::exercises::analysis::Lookahead;
use crate::grammar::{Grammar, Nonterminal, RuleId, Sets, Symbol, Terminal};
use crate::tape::Tape;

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
    /// The S of S′ → S.
    start: Symbol,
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
        Augmented { grammar, start: grammar.start().into(), sets }
    }

    /// The same, but a grammar that has its own S′ → S gets no second one.
    pub fn once(grammar: &'a Grammar, sets: Sets) -> Self {
        let own = grammar.sole_start_rule().filter(|_| grammar.is_augmented());
        Augmented { grammar, start: own.map_or(grammar.start().into(), |rule| rule.right[0]), sets }
    }

    pub fn right(&self, rule: Option<RuleId>) -> &[Symbol] {
        rule.map_or(std::slice::from_ref(&self.start), |rule| &self.grammar.rule(rule).right)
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
        self.grammar.end_column()
    }

    /// The columns of the terminals, and that of the end unless one of them marks it.
    pub fn columns(&self) -> std::ops::Range<usize> {
        0..self.grammar.terminals().len().max(self.end() + 1)
    }

    /// The column of what a parser sees at a place on the tape.
    pub fn column_at(&self, tape: &Tape, position: Position) -> usize {
        if position < tape.end() { tape.column(position.index()) } else { self.end() }
    }

    /// Whether nothing is left to read, or only the end's marker.
    pub fn is_at_end(&self, tape: &Tape, position: Position) -> bool {
        position + 1 >= tape.end() && self.column_at(tape, position) == self.end()
    }

    pub fn only_end(&self) -> Lookaheads {
        Lookaheads::from_iter([self.end()])
    }

    pub fn column(&self, lookahead: Lookahead) -> usize {
        lookahead.map_or(self.end(), Terminal::index)
    }
}
