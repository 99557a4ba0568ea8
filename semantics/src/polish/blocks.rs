//! The blocks of a program, as the lexemes of `%block` pair up on its tape.

use langc_lexer::Position;

use crate::program::{Program, Stretch};

#[derive(Default)]
pub(super) struct Blocks {
    /// From each opening lexeme to its closing one, which the stretch does not include.
    all: Vec<Stretch>,
    /// Each place from which on another block is the innermost, or none is.
    borders: Vec<(Position, Option<usize>)>,
}

impl Blocks {
    pub fn new(program: Program) -> Blocks {
        let mut blocks = Blocks::default();
        let mut open: Vec<usize> = Vec::new();
        for at in program.lexemes.positions() {
            let lexeme = program.conventions().lexeme(program.lexemes, at);
            // The `else` of `then … else … end` goes on with the block that is open. Only the tree
            // can tell which `$` of `$ … $` closes which.
            if lexeme.closes_block && lexeme.opens_block && !open.is_empty() || lexeme.takes_turns {
                continue;
            }
            if lexeme.closes_block
                && let Some(closed) = open.pop()
            {
                blocks.all[closed].end = at;
            }
            if lexeme.opens_block {
                open.push(blocks.all.len());
                blocks.all.push(at..at);
            }
            if lexeme.closes_block || lexeme.opens_block {
                blocks.borders.push((at + 1, open.last().copied()));
            }
        }
        blocks
    }

    /// The innermost block that is open just before the lexeme at a position.
    pub fn round(&self, position: Position) -> Option<Stretch> {
        let passed = self.borders.partition_point(|&(border, _)| border <= position);
        let (_, block) = self.borders[..passed].last()?;
        Some(self.all[(*block)?].clone())
    }
}
