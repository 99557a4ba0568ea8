//! Sorts lexemes by all that a move depends on: the column, and an operator's level.

use crate::Parser;
use crate::grammar::Symbol;
use crate::tape::Tape;

pub(super) type Kind = u32;

const BLOCK: usize = 2048;

pub(super) struct Kinds {
    pub count: usize,
    /// A kind below this is a column. From here on each operator has one for every level.
    first_operator: Kind,
    by_code: Vec<Kind>,
    /// The kinds of a block of the tape, and where that starts.
    block: Vec<Kind>,
    start: usize,
}

impl Kinds {
    pub fn new(parser: &Parser, tape: &Tape) -> Kinds {
        let grammar = &parser.grammar;
        let levels = parser.precedence.declared_levels as usize;
        let first_operator = grammar.terminals().len() as Kind + 2;
        let mut by_column: Vec<Kind> = (0..first_operator).collect();
        let mut count = first_operator as usize;
        for (_, rule) in grammar.rules().filter(|(_, rule)| rule.is_binary()) {
            if let Symbol::Terminal(operator) = rule.right[1]
                && levels > 0
            {
                by_column[operator.index()] = count as Kind;
                count += levels + 1;
            }
        }
        let by_code = tape.columns().iter().map(|&column| by_column[column as usize]).collect();
        Kinds { count, first_operator, by_code, block: Vec::new(), start: 0 }
    }

    /// The kinds of one or more lexemes, from `position` on.
    #[inline]
    pub fn from(&mut self, position: usize, parser: &Parser, tape: &Tape) -> &[Kind] {
        if !(self.start..self.start + self.block.len()).contains(&position) {
            self.sort_block(position, parser, tape);
        }
        &self.block[position - self.start..]
    }

    /// The operators are noted as bits and looked up afterwards, so no branch asks which is one.
    #[inline(never)]
    fn sort_block(&mut self, start: usize, parser: &Parser, tape: &Tape) {
        let codes = &tape.codes()[start..tape.len().min(start + BLOCK)];
        self.start = start;
        self.block.resize(codes.len(), 0);
        let (by_code, first_operator) = (&self.by_code[..], self.first_operator);
        let chunks = self.block.chunks_mut(64).zip(codes.chunks(64));
        for (start, (kinds, codes)) in (start..).step_by(64).zip(chunks) {
            let mut operators = 0_u64;
            for (place, &code) in kinds.iter_mut().zip(codes).rev() {
                let kind = by_code[code as usize];
                (*place, operators) = (kind, 2 * operators + u64::from(kind >= first_operator));
            }
            while operators != 0 {
                let index = operators.trailing_zeros() as usize;
                let rank = parser.precedence.by_text(tape.text(start + index));
                kinds[index] += rank.map_or(0, |rank| rank.level);
                operators &= operators - 1;
            }
        }
    }
}
