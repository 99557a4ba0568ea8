//! Opens and closes scopes: a function's body, and the blocks inside it.

use langc_automata::Position;

use super::Resolver;
use crate::conventions::LexemeInfo;
use crate::identifiers::neighbours::Declared;
use crate::identifiers::table::{Body, Scope};

#[derive(Default)]
pub(super) struct Blocks {
    /// The index of the current body in the table. Outside all functions there is none.
    pub body: Option<usize>,
    open: Vec<Block>,
    /// A header has opened a scope for its parameters, and the next `{` only continues it.
    pub is_opened_by_header: bool,
    /// The last `$` of `$ … $` has opened a block, so the next closes it.
    is_turn_to_close: bool,
}

impl Blocks {
    /// What the next lexeme does here.
    #[inline]
    pub fn turn(&mut self, mut lexeme: LexemeInfo) -> LexemeInfo {
        if lexeme.takes_turns {
            lexeme.closes_block = self.is_turn_to_close;
            lexeme.opens_block = !self.is_turn_to_close;
            self.is_turn_to_close = lexeme.opens_block;
        }
        lexeme
    }
}

enum Block {
    /// With the body to go back to when this one ends.
    Body {
        inside: Option<usize>,
    },
    Inner,
}

impl Resolver<'_> {
    /// A body starts at its function's name, so that the parameters belong to it.
    pub(super) fn open_body(&mut self, scope: Scope, name: Position, header: Declared) {
        // Without blocks, a body lasts until the next one.
        if header.has_block_opener || self.blocks.is_opened_by_header {
            self.close_block(name);
        }
        self.blocks.is_opened_by_header = !header.has_block_opener;
        self.blocks.open.push(Block::Body { inside: self.blocks.body });
        self.blocks.body = Some(self.table.bodies.len());
        self.variables.open();

        let result_at = header.type_at.unwrap_or(name);
        self.table.bodies.push(Body { scope, name, result: header.value_type, result_at });
        self.table.borders.push((name, self.blocks.body));
    }

    pub(super) fn open_block(&mut self) {
        if self.blocks.is_opened_by_header {
            self.blocks.is_opened_by_header = false;
            return;
        }
        self.blocks.open.push(Block::Inner);
        if !self.conventions.has_function_scope {
            self.variables.open();
        }
    }

    pub(super) fn close_block(&mut self, end: Position) {
        self.blocks.is_opened_by_header = false;
        match self.blocks.open.pop() {
            Some(Block::Body { inside }) => {
                self.variables.close();
                self.blocks.body = inside;
                self.table.borders.push((end, inside));
            }
            Some(Block::Inner) if !self.conventions.has_function_scope => self.variables.close(),
            _ => {}
        }
    }
}
