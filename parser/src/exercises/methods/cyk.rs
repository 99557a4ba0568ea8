//! The algorithm of Cocke, Younger and Kasami: which nonterminals derive each stretch of a tape,
//! from the shortest stretches to the whole.

use fixedbitset::FixedBitSet;

use super::budget::{Budget, Outgrown};
use crate::grammar::{Grammar, Nonterminal, Rule, Symbol};
use crate::tape::Tape;

const MAX_LEXEMES: usize = 1_000;
/// A step tries one rule on one stretch.
const BUDGET: Budget = Budget::new(100_000_000);

pub struct Triangle<'a> {
    grammar: &'a Grammar,
    length: usize,
    /// By a place and a nonterminal, the ends of the stretches that it derives from there.
    ends: Vec<Vec<FixedBitSet>>,
}

impl<'a> Triangle<'a> {
    /// The grammar must be in Chomsky form.
    pub fn new(grammar: &'a Grammar, tape: &Tape) -> Result<Self, Outgrown> {
        let (length, mut budget) = (tape.len(), BUDGET);
        if length > MAX_LEXEMES {
            return Err(Outgrown::Lexemes(MAX_LEXEMES));
        }
        budget.spend((length * (length + 1) / 2).saturating_mul(grammar.rules().len()))?;
        let places = FixedBitSet::with_capacity(length + 1);
        let mut ends = vec![vec![places; grammar.nonterminals().len()]; length + 1];
        // The same facts by their ends, so that one intersection tries all the ways to split.
        let mut starts = ends.clone();
        for width in 1..=length {
            for (start, end) in (0..).zip(width..=length) {
                for (_, Rule { left, right }) in grammar.rules() {
                    let derives = match right[..] {
                        [Symbol::Terminal(only)] => {
                            width == 1 && tape.column(start) == only.index()
                        }
                        [Symbol::Nonterminal(head), Symbol::Nonterminal(tail)] => {
                            !ends[start][head.index()].is_disjoint(&starts[end][tail.index()])
                        }
                        _ => false,
                    };
                    if derives {
                        ends[start][left.index()].insert(end);
                        starts[end][left.index()].insert(start);
                    }
                }
            }
        }
        Ok(Triangle { grammar, length, ends })
    }

    pub fn grammar(&self) -> &'a Grammar {
        self.grammar
    }

    /// The nonterminals that derive `width` lexemes from `start` on.
    pub fn cell(&self, start: usize, width: usize) -> impl Iterator<Item = Nonterminal> {
        let derives =
            move |left: &Nonterminal| self.ends[start][left.index()].contains(start + width);
        self.grammar.nonterminals().filter(derives)
    }

    /// Whether the start derives the whole tape. The empty one has no cell, and needs S → ε.
    pub fn accepts(&self) -> bool {
        let start = self.grammar.start();
        let is_empty = |&rule| self.grammar.rule(rule).right.is_empty();
        match self.length {
            0 => self.grammar.alternatives(start).iter().any(is_empty),
            length => self.ends[0][start.index()].contains(length),
        }
    }
}
