//! How tightly each operator binds.

use foldhash::HashMap;
use langc_automata::Position;

use crate::derivation::Derivation;
use crate::grammar::{Grammar, Grouping, Level, RuleId, Symbol};
use crate::tape::Tape;

pub(crate) struct Precedence {
    /// Operators of one byte, which most are, need no hashing.
    by_byte: [Option<Rank>; 256],
    by_text: HashMap<Vec<u8>, Rank>,
    by_column: Vec<Option<Rank>>,
    /// What `%prec` says.
    by_rule: Vec<Option<Rank>>,
    pub declared_levels: u32,
    pub forbids_chains: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Rank {
    /// From 1, the loosest.
    pub level: u32,
    pub grouping: Grouping,
}

impl Precedence {
    /// `prec` names the operator whose level a whole rule has, as `%prec` does.
    pub fn new<'a>(
        grammar: &Grammar,
        levels: &[Level],
        prec: impl Fn(RuleId) -> Option<&'a str>,
    ) -> Precedence {
        let mut precedence = Precedence {
            by_byte: [None; 256],
            by_text: HashMap::default(),
            by_column: vec![None; grammar.terminals().len() + 2],
            by_rule: Vec::new(),
            declared_levels: levels.len() as u32,
            forbids_chains: levels.iter().any(|line| line.grouping == Grouping::NonAssociative),
        };
        for (level, line) in (1..).zip(levels) {
            let rank = Rank { level, grouping: line.grouping };
            for operator in &line.operators {
                match operator.as_bytes() {
                    &[byte] => precedence.by_byte[byte as usize] = Some(rank),
                    text => _ = precedence.by_text.insert(text.into(), rank),
                }
                if let Some(terminal) = grammar.terminal(operator) {
                    precedence.by_column[terminal.index()] = Some(rank);
                }
            }
        }
        let named = |(rule, _)| precedence.by_text(prec(rule)?.as_bytes());
        Precedence { by_rule: grammar.rules().map(named).collect(), ..precedence }
    }

    #[inline(always)]
    pub fn by_text(&self, text: &[u8]) -> Option<Rank> {
        match text {
            &[byte] => self.by_byte[byte as usize],
            text => self.by_longer_text(text),
        }
    }

    #[inline(never)]
    fn by_longer_text(&self, text: &[u8]) -> Option<Rank> {
        self.by_text.get(text).copied()
    }

    /// The rank of the lexeme at `position` as the operator of `rule`. One that is not declared
    /// binds tighter than those that are, and tighter than that of any earlier rule.
    #[inline(always)]
    pub fn rank(&self, rule: RuleId, tape: &Tape, position: usize) -> Rank {
        let declared = self.by_rule[rule.index()].or_else(|| self.by_text(tape.text(position)));
        declared.or_else(|| self.by_column[tape.column(position)]).unwrap_or(Rank {
            level: self.declared_levels + 1 + rule.index() as u32,
            grouping: Grouping::Left,
        })
    }

    /// The first operator that follows another of its `%nonassoc` level, as in `a < b < c`.
    pub fn first_chained(
        &self,
        grammar: &Grammar,
        tape: &Tape,
        derivation: &Derivation,
    ) -> Option<Position> {
        let (mut phrases, mut first) = (Vec::<Phrase>::new(), usize::MAX);
        for reduction in derivation.reductions() {
            let rule = grammar.rule(reduction.rule);
            let mut start = reduction.end.index();
            let mut left = None;
            let mut right = None;
            for (index, &symbol) in rule.right.iter().enumerate().rev() {
                let child = symbol.nonterminal().and_then(|_| phrases.pop());
                let end = start;
                start = child.map_or_else(|| end - 1, |child| child.start);
                if symbol == Symbol::from(rule.left) && rule.right.len() > 1 {
                    left = child.filter(|_| index == 0).map(|child| (child, end));
                    right = right.or(child.filter(|_| index + 1 == rule.right.len()));
                }
            }
            let operator = left.map_or(start, |(_, end)| end);
            let rank = (left.is_some() || right.is_some())
                .then(|| self.rank(reduction.rule, tape, operator));
            let rank = rank.filter(|rank| rank.grouping == Grouping::NonAssociative);
            let phrase =
                Phrase { start, operator, follows: left.and(rank), precedes: right.and(rank) };
            for pair in [left.map(|(left, _)| (left, phrase)), right.map(|right| (phrase, right))] {
                if let Some((before, after)) = pair
                    && before.precedes.is_some()
                    && before.precedes == after.follows
                {
                    first = first.min(after.operator);
                }
            }
            phrases.push(phrase);
        }
        (first < usize::MAX).then(|| Position::new(first))
    }
}

/// A node of the tree, with the rank of its `%nonassoc` operator on each side that has an operand.
#[derive(Clone, Copy)]
struct Phrase {
    start: usize,
    operator: usize,
    follows: Option<Rank>,
    precedes: Option<Rank>,
}
