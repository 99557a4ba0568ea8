//! How tightly each operator binds.

use foldhash::HashMap;

use crate::grammar::{Grammar, Grouping, RuleId};
use crate::tape::Tape;

pub(crate) struct Precedence {
    /// Operators of one byte, which most are, need no hashing.
    by_byte: [Option<Rank>; 256],
    by_text: HashMap<Vec<u8>, Rank>,
    by_column: Vec<Option<Rank>>,
    declared_levels: u32,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Rank {
    /// From 1, the loosest.
    pub level: u32,
    pub grouping: Grouping,
}

impl Precedence {
    pub fn new(grammar: &Grammar) -> Precedence {
        let mut precedence = Precedence {
            by_byte: [None; 256],
            by_text: HashMap::default(),
            by_column: vec![None; grammar.terminals().len() + 2],
            declared_levels: grammar.levels().len() as u32,
        };
        for (level, line) in (1..).zip(grammar.levels()) {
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
        precedence
    }

    #[inline(never)]
    fn by_longer_text(&self, text: &[u8]) -> Option<Rank> {
        self.by_text.get(text).copied()
    }

    /// The rank of the lexeme at `position` as the operator of `rule`. One that is not declared
    /// binds tighter than those that are, and tighter than that of any earlier rule.
    #[inline(always)]
    pub fn rank(&self, rule: RuleId, tape: &Tape, position: usize) -> Rank {
        let by_text = match tape.text(position) {
            &[byte] => self.by_byte[byte as usize],
            text => self.by_longer_text(text),
        };
        by_text.or_else(|| self.by_column[tape.column(position)]).unwrap_or(Rank {
            level: self.declared_levels + 1 + rule.index() as u32,
            grouping: Grouping::Left,
        })
    }
}
