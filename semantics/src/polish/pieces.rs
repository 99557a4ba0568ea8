//! The one rule of control flow: a branch or a loop governs the block or the statement that comes
//! next, and an `else` belongs to the nearest `if` before it.
//!
//! A grammar may cut a statement anywhere. With `N -> w(E)U` and `U -> {N}N`, the `U` holds the
//! loop's block and all that follows the loop. With `B -> {N}eB`, it holds an `else` whose `if` lies
//! outside it. So a node of the tree does not give one finished statement. It gives a row of
//! *pieces*, and two pieces click together wherever they come to stand side by side:
//!
//! ```text
//! head        + statement   = statement        while (c)  +  { … }
//! else's head + statement   = branch           else       +  { … }
//! an open if  + branch      = statement        if (c) { … }  +  else { … }
//! ```
//!
//! The pieces are the same however the grammar is factored, and so is the result.

use std::collections::LinkedList;

use langc_lexer::Position;

use super::control::Head;
use super::writer::{Code, Writer};
use super::{Instruction, Label};
use crate::fault::SemanticFault;

pub(super) type Pieces = LinkedList<Piece>;

pub(super) struct Piece {
    /// Where it starts. For a head or a branch, that is its keyword.
    pub start: Position,
    pub code: Code,
    /// The labels that are still to be written after the code, the last one first.
    exits: LinkedList<Exit>,
    pub kind: Kind,
}

pub(super) enum Kind {
    Statement,
    /// An `else` with its body, which waits for its `if`.
    Branch,
    /// It waits for its body. The position is its keyword's.
    Head(Head, Position),
}

struct Exit {
    label: Label,
    position: Position,
    /// An `if` jumps here when its body is not to run, so here an `else` can go.
    takes_else: bool,
}

/// Whether statements that stand side by side become one, as those of a block do.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Neighbours {
    StayApart,
    Merge,
}

impl Piece {
    pub fn new(start: Position, code: Code, kind: Kind) -> Piece {
        Piece { start, code, exits: LinkedList::new(), kind }
    }

    pub fn empty(start: Position) -> Piece {
        Piece::new(start, Code::default(), Kind::Statement)
    }

    pub fn is_statement(&self) -> bool {
        matches!(self.kind, Kind::Statement)
    }

    pub fn is_else(&self) -> bool {
        matches!(self.kind, Kind::Branch | Kind::Head(Head::Else, _))
    }

    fn takes_else(&self) -> bool {
        self.exits.iter().rev().any(|exit| exit.takes_else)
    }
}

impl Writer<'_> {
    /// Puts two rows together. Only the pieces at the seam can click.
    pub(super) fn join(&mut self, mut left: Pieces, mut right: Pieces, how: Neighbours) -> Pieces {
        loop {
            // A piece that has just been made may click with its neighbour on either side.
            let mut ahead = right.iter();
            let (first, second) = (ahead.next(), ahead.next());
            let last = if can_click(left.back(), first, how) {
                left.pop_back()
            } else if second.is_some_and(Piece::is_else) && can_click(first, second, how) {
                right.pop_front()
            } else {
                break;
            };
            if let Some(last) = last
                && let Some(next) = right.pop_front()
            {
                right.push_front(self.click(last, next));
            }
        }
        left.append(&mut right);
        left
    }

    /// Makes one statement of a row, as far as it has no loose `else` and no head without a body.
    pub(super) fn merge(&mut self, pieces: Pieces) -> Pieces {
        let mut merged = Pieces::new();
        for piece in pieces {
            merged = self.join(merged, Pieces::from([piece]), Neighbours::Merge);
        }
        merged
    }

    /// Writes the labels at a piece's end. No `else` can join it afterwards.
    pub(super) fn seal(&mut self, piece: &mut Piece) {
        while let Some(exit) = piece.exits.pop_back() {
            self.line(&mut piece.code, exit.position, &[Instruction::Label(exit.label)]);
        }
    }

    /// The code of a row that nothing more can join. What still waits in it is a fault.
    pub(super) fn close(&mut self, pieces: Pieces) -> Code {
        let mut code = Code::default();
        for mut piece in pieces {
            match piece.kind {
                Kind::Statement => {}
                Kind::Branch => self.faults.push(SemanticFault::StrayElse { keyword: piece.start }),
                Kind::Head(_, keyword) => self.faults.push(SemanticFault::NoBody { keyword }),
            }
            self.seal(&mut piece);
            code.append(piece.code);
        }
        code
    }

    /// The two must be able to click.
    fn click(&mut self, mut left: Piece, right: Piece) -> Piece {
        match (std::mem::replace(&mut left.kind, Kind::Statement), &right.kind) {
            // `if E N V`, where the line for `V` says `else` too.
            (Kind::Head(..), Kind::Branch) => right,
            (Kind::Head(head, keyword), _) => self.give_body(left, head, keyword, right),
            (kind, Kind::Branch) => self.add_branch(Piece { kind, ..left }, right),
            _ => {
                self.seal(&mut left);
                left.code.append(right.code);
                Piece { start: left.start, code: left.code, ..right }
            }
        }
    }

    fn give_body(
        &mut self,
        mut whole: Piece,
        head: Head,
        keyword: Position,
        mut body: Piece,
    ) -> Piece {
        match head {
            Head::If { skip } => {
                whole.exits.push_back(Exit { label: skip, position: keyword, takes_else: true })
            }
            Head::Else => whole.kind = Kind::Branch,
            Head::Loop(rest) => {
                self.seal(&mut body);
                self.finish_loop(&mut whole.code, keyword, *rest, body.code);
                return whole;
            }
            Head::Switch { .. } => {
                self.seal(&mut body);
                self.finish_switch(&mut whole.code, keyword, head, body.code);
                return whole;
            }
        }
        whole.code.append(body.code);
        whole.exits.append(&mut body.exits);
        whole
    }

    /// The nearest `if` now jumps to the branch, and its own body jumps over it.
    fn add_branch(&mut self, mut whole: Piece, mut branch: Piece) -> Piece {
        while let Some(Exit { label, position, takes_else }) = whole.exits.pop_back() {
            if takes_else {
                let end = self.label();
                self.line(&mut whole.code, position, &[Instruction::Jump(end)]);
                whole.exits.push_back(Exit { label: end, position, takes_else: false });
            }
            self.line(&mut whole.code, position, &[Instruction::Label(label)]);
            if takes_else {
                break;
            }
        }
        whole.code.append(branch.code);
        whole.exits.append(&mut branch.exits);
        whole
    }
}

fn can_click(left: Option<&Piece>, right: Option<&Piece>, how: Neighbours) -> bool {
    let Some((left, right)) = left.zip(right) else { return false };
    match (&left.kind, &right.kind) {
        (Kind::Head(..), Kind::Statement) | (Kind::Head(Head::Else, _), Kind::Branch) => true,
        (_, Kind::Branch) => left.takes_else(),
        (Kind::Statement, _) => how == Neighbours::Merge && !right.is_else(),
        _ => false,
    }
}
