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
//! statement   + tail        = statement        do { … }  +  while (c);
//! ```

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
    /// The branches and loops that it ends in, the outermost first. They are not finished yet, since
    /// an `else` may still come for an `if` among them.
    unfinished: LinkedList<Unfinished>,
    /// How many of those are an `if` with no `else`.
    open_ifs: usize,
    pub kind: Kind,
}

pub(super) enum Kind {
    Statement,
    /// An `else` with its body, which waits for its `if`.
    Branch,
    /// It waits for its body. The position is its keyword's.
    Head(Head, Position),
    /// The end of a loop whose body is the statement before it.
    Tail(Head),
}

struct Unfinished {
    keyword: Position,
    ending: Ending,
    /// Its body, as far as the next unfinished statement.
    body: Code,
}

/// What is to be written after a body.
enum Ending {
    Of(Head),
    /// The label to which the branches before an `else` jump.
    Label(Label),
}

impl Piece {
    pub fn new(start: Position, code: Code, kind: Kind) -> Piece {
        Piece { start, code, unfinished: LinkedList::new(), open_ifs: 0, kind }
    }

    pub fn empty(start: Position) -> Piece {
        Piece::new(start, Code::default(), Kind::Statement)
    }

    pub fn is_statement(&self) -> bool {
        matches!(self.kind, Kind::Statement)
    }

    pub fn is_head(&self) -> bool {
        matches!(self.kind, Kind::Head(..))
    }

    pub fn is_else(&self) -> bool {
        matches!(self.kind, Kind::Branch | Kind::Head(Head::Else, _))
    }

    /// Whether it starts a statement of its own, and goes on with no earlier one.
    pub fn can_follow_statement(&self) -> bool {
        !self.is_else() && !matches!(self.kind, Kind::Tail(_))
    }

    /// Where its next statement would go.
    fn end(&mut self) -> &mut Code {
        self.unfinished.back_mut().map_or(&mut self.code, |innermost| &mut innermost.body)
    }
}

impl Writer<'_> {
    /// Puts two rows together. Only the pieces at the seam can click.
    pub(super) fn join(&mut self, mut left: Pieces, mut right: Pieces) -> Pieces {
        loop {
            // A piece that has just been made may click with its neighbour on either side.
            let mut ahead = right.iter();
            let (first, second) = (ahead.next(), ahead.next());
            let last = if can_click(left.back(), first) {
                left.pop_back()
            } else if second.is_some_and(Piece::is_else) && can_click(first, second) {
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
            match merged.back_mut() {
                Some(last) if last.is_statement() && piece.can_follow_statement() => {
                    self.seal(last);
                    last.code.append(piece.code);
                    *last =
                        Piece { start: last.start, code: std::mem::take(&mut last.code), ..piece };
                }
                _ => merged.push_back(piece),
            }
        }
        merged
    }

    /// Finishes the branches and loops at a piece's end. No `else` can join it afterwards.
    pub(super) fn seal(&mut self, piece: &mut Piece) {
        while let Some(innermost) = piece.unfinished.pop_back() {
            self.finish(piece.end(), innermost);
        }
        piece.open_ifs = 0;
    }

    fn finish(&mut self, code: &mut Code, Unfinished { keyword, ending, body }: Unfinished) {
        match ending {
            Ending::Of(Head::Loop(rest)) => self.finish_loop(code, keyword, *rest, body),
            Ending::Of(Head::Switch(choice)) => self.finish_switch(code, keyword, choice, body),
            Ending::Of(Head::Else) => code.append(body),
            Ending::Of(Head::If { skip: label }) | Ending::Label(label) => {
                code.append(body);
                self.line(code, keyword, &[Instruction::Label(label)]);
            }
        }
    }

    /// The code of a row that nothing more can join. What still waits in it is a fault.
    pub(super) fn close(&mut self, pieces: Pieces) -> Code {
        let mut code = Code::default();
        for mut piece in pieces {
            match piece.kind {
                Kind::Statement => {}
                Kind::Branch => self.faults.push(SemanticFault::StrayElse { keyword: piece.start }),
                Kind::Tail(_) => self.faults.push(SemanticFault::NoBody { keyword: piece.start }),
                Kind::Head(_, keyword) => self.faults.push(SemanticFault::NoBody { keyword }),
            }
            self.seal(&mut piece);
            code.append(piece.code);
        }
        code
    }

    /// The two must be able to click.
    fn click(&mut self, mut left: Piece, mut right: Piece) -> Piece {
        let left_kind = std::mem::replace(&mut left.kind, Kind::Statement);
        match (left_kind, std::mem::replace(&mut right.kind, Kind::Statement)) {
            // `if E N V`, where the line for `V` says `else` too.
            (Kind::Head(..), Kind::Branch) => Piece { kind: Kind::Branch, ..right },
            (Kind::Head(head, keyword), _) => give_body(left, head, keyword, right),
            (_, Kind::Tail(head)) => {
                let (start, keyword) = (left.start, right.start);
                self.seal(&mut left);
                Piece { start, ..give_body(right, head, keyword, left) }
            }
            (kind, _) => self.add_branch(Piece { kind, ..left }, right),
        }
    }

    /// The nearest `if` now jumps to the branch, and its own body jumps over it.
    fn add_branch(&mut self, mut whole: Piece, mut branch: Piece) -> Piece {
        while let Some(mut innermost) = whole.unfinished.pop_back() {
            let keyword = innermost.keyword;
            if !matches!(innermost.ending, Ending::Of(Head::If { .. })) {
                self.finish(whole.end(), innermost);
                continue;
            }
            let end = self.label();
            self.line(&mut innermost.body, keyword, &[Instruction::Jump(end)]);
            self.finish(whole.end(), innermost);
            whole.unfinished.push_back(Unfinished {
                keyword,
                ending: Ending::Label(end),
                body: branch.code,
            });
            whole.unfinished.append(&mut branch.unfinished);
            whole.open_ifs = whole.open_ifs - 1 + branch.open_ifs;
            break;
        }
        whole
    }
}

fn give_body(mut whole: Piece, head: Head, keyword: Position, mut body: Piece) -> Piece {
    whole.kind = if matches!(head, Head::Else) { Kind::Branch } else { Kind::Statement };
    whole.open_ifs = body.open_ifs + usize::from(matches!(head, Head::If { .. }));
    whole.unfinished.push_back(Unfinished { keyword, ending: Ending::Of(head), body: body.code });
    whole.unfinished.append(&mut body.unfinished);
    whole
}

fn can_click(left: Option<&Piece>, right: Option<&Piece>) -> bool {
    let Some((left, right)) = left.zip(right) else { return false };
    match (&left.kind, &right.kind) {
        (Kind::Head(..), Kind::Statement) | (Kind::Head(Head::Else, _), Kind::Branch) => true,
        (_, Kind::Branch) => left.open_ifs > 0,
        (Kind::Statement, Kind::Tail(_)) => true,
        _ => false,
    }
}
