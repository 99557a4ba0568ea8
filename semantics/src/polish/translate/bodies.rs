//! Finds the body of a branch or a loop in the nonterminal that its action names.

use std::mem::take;

use langc_lexer::{Position, Role};

use super::{Part, Translator};
use crate::fault::SemanticFault;
use crate::meaning::{Operand, Verb};
use crate::polish::control::Head;
use crate::polish::pieces::{Kind, Piece, Pieces};
use crate::polish::writer::{Code, Here};
use crate::statements::Node;

impl Translator<'_> {
    /// A head, with the bodies that its action names.
    pub(super) fn control(&mut self, here: Here) -> Option<Pieces> {
        let keyword = here.keyword();
        let mut code = Code::default();
        let mut head = self.writer.head(&mut code, here)?;
        let mut bodies = here.action.operands.iter().filter(|operand| operand.is_body());
        let first = bodies.next()?;
        if let Operand::Previous = first {
            return Some(Pieces::from([Piece::new(keyword, code, Kind::Tail(head))]));
        }
        let mut body = self.body(here, first);
        if let Head::Loop(rest) = &mut head
            && let Some(step) = bodies.next()
        {
            let step = self.body(here, step);
            rest.step.append(self.writer.close(step));
        }

        // In `if E B B` the tree says whose the `else` is, so the first `B` must not take it.
        // Nor does one after `do … while (c);` belong to an `if` inside.
        let is_shut =
            bodies.clone().next().is_some() || matches!(here.action.verb, Verb::DoWhile { .. });
        if is_shut && let Some(last) = body.back_mut() {
            self.writer.seal(last);
        }
        let head = Piece::new(keyword, code, Kind::Head(head, keyword));
        let mut pieces = self.writer.join(Pieces::from([head]), body);
        for otherwise in bodies {
            if let Operand::Body(index) = *otherwise
                && self.holds_no_else(here, index)
            {
                let part = self.take(here.node, index);
                let mut statements = self.flatten(part);
                self.sequel.append(&mut statements);
                continue;
            }
            let head = Piece::new(keyword, Code::default(), Kind::Head(Head::Else, keyword));
            let branch = self.body(here, otherwise);
            let branch = self.writer.join(Pieces::from([head]), branch);
            pieces = self.writer.join(pieces, branch);
        }
        Some(pieces)
    }

    /// The `V` of `?(E){N}V` may be `e{N}`, but also `pE;N`. That is only the next statements,
    /// unless a word for `else` stands before the `V`.
    fn holds_no_else(&self, Here { node, action }: Here, index: usize) -> bool {
        let is_body =
            |operand: &Operand| matches!(*operand, Operand::Body(body) if body + 1 == index);
        let is_brace =
            |at: Position| self.closes_block(at) && self.program.role(at) != Role::Keyword;
        let follows_body = action.operands.iter().any(is_body)
            || node.edge(index).checked_sub(1).is_some_and(is_brace);
        follows_body
            && node
                .child(index)
                .is_some_and(|(_, place)| node.alternative_of(place).repeats_statement)
    }

    /// The statement that an operand stands for. What the operand holds after that goes to the
    /// sequel.
    pub(super) fn body(&mut self, here: Here, operand: &Operand) -> Pieces {
        match operand {
            &Operand::Body(index) => self.nonterminal_body(here, index),
            Operand::Actions(actions) => {
                let mut pieces = Pieces::new();
                for action in actions {
                    let row = match action.verb {
                        Verb::Do => self.nonterminal_body(Here { action, ..here }, action.at),
                        _ => self.row(here.node, action).pieces,
                    };
                    pieces = self.writer.join(pieces, row);
                }
                self.writer.merge(pieces)
            }
            _ => Pieces::new(),
        }
    }

    fn nonterminal_body(&mut self, here: Here, index: usize) -> Pieces {
        let node = here.node;
        let lexemes = node.symbols(index, index);
        let mut part = self.take(node, index);
        if let Some(mut inside) = self.rest_of_block(node, index, &mut part) {
            if inside.is_empty() {
                inside.push_back(Piece::empty(lexemes.start));
            }
            self.sequel.append(&mut part.rest);
            return self.writer.merge(inside);
        }
        // The list that an alternative ends with, as in `N -> w(E)UN`, closes nothing.
        let usage = self.usage(node.alternative.left);
        let last = node.symbol_count() - 1;
        let ends_in_list = usage.is_list
            && index < last
            && node.child(last).is_some_and(|(it, _)| it == node.alternative.left)
            && here.action.runs().all(|body| body != last);
        let is_closed = lexemes.end < if ends_in_list { node.edge(last) } else { node.end() };
        let is_list = part.own.is_empty();
        let first = part.own.front().or(part.rest.front());
        let is_block = first.is_some_and(|first| self.opens_block(first.start) || first.is_else());
        // `(do N)` says itself that all of the list is meant, and so does a `case`.
        let wants_all =
            is_list && matches!(here.action.verb, Verb::Do | Verb::Case | Verb::Default);
        if is_closed || first.is_none() || wants_all || !usage.is_open && (is_list || !is_block) {
            let all = self.closed(node, index, part);
            return match index.checked_sub(1).filter(|&before| node.child(before).is_none()) {
                Some(before) => self.one_statement(node.edge(before), all),
                None => self.writer.merge(all),
            };
        }

        // Nothing closes it. So the body is the nonterminal's own statement, and this many more.
        let mut body = self.writer.merge(take(&mut part.own));
        let count = if matches!(here.action.verb, Verb::Switch { .. }) && !is_block {
            part.rest
                .iter()
                .rposition(|piece| !piece.code.cases.is_empty())
                .map_or(0, |last| last + 1)
        } else if !is_list {
            0
        } else if is_block || part.rest.len() == 1 && self.usage_at(node, index).is_list {
            1
        } else {
            self.writer
                .faults
                .push(SemanticFault::UnclearBody { keyword: here.keyword(), list: lexemes });
            part.rest.len()
        };
        body.extend((0..count).map_while(|_| part.rest.pop_front()));
        let mut body = self.writer.merge(body);
        // What is left beside the first piece is `else` parts, which find their `if` later.
        self.sequel.append(&mut body.split_off(body.len().min(1)));
        self.sequel.append(&mut part.rest);
        body
    }

    /// Makes one statement of a row, given the lexeme before it. Nothing gets out of braces, though
    /// after a keyword such as `then` an `else` may.
    pub(super) fn one_statement(&mut self, before: Position, pieces: Pieces) -> Pieces {
        if self.opens_block(before) && self.program.role(before) != Role::Keyword {
            Pieces::from([Piece::new(before + 1, self.writer.close(pieces), Kind::Statement)])
        } else {
            self.writer.merge(pieces)
        }
    }

    /// The statements of a child that more of its alternative follows. An `else` after a lexeme
    /// that closes them does not belong to an `if` among them.
    pub(super) fn closed(&mut self, node: &Node, index: usize, part: Part) -> Pieces {
        let lexemes = node.symbols(index, index);
        let is_followed = index + 1 < node.symbol_count() && node.child(index + 1).is_none();
        let is_shut = part.own.is_empty() && is_followed || self.closes_block(lexemes.end);
        let mut pieces = self.flatten(part);
        match pieces.back_mut() {
            None => pieces.push_back(Piece::empty(lexemes.start)),
            Some(last) if is_shut && last.is_statement() => self.writer.seal(last),
            Some(_) => {}
        }
        pieces
    }

    /// A block may be opened by an alternative and closed inside its child, as with `B -> {NG` and
    /// `G -> }N`. Then this takes from the child what lies inside the block.
    pub(super) fn rest_of_block(
        &mut self,
        node: &Node,
        index: usize,
        part: &mut Part,
    ) -> Option<Pieces> {
        let lexemes = node.symbols(index, index);
        let block = self.blocks.round(lexemes.start)?;
        if block.start < node.start || !lexemes.contains(&block.end) {
            return None;
        }
        // In `G -> }e{N}` the statement goes on after its block.
        if block.end == lexemes.start && part.own.front().is_some_and(Piece::is_statement) {
            return None;
        }
        let mut all = self.writer.join(take(&mut part.own), take(&mut part.rest));
        let count = all.iter().take_while(|piece| piece.start < block.end).count();
        let mut inside = Pieces::from_iter((0..count).map_while(|_| all.pop_front()));
        if let Some(last) = inside.back_mut() {
            self.writer.seal(last);
        }
        part.rest = all;
        Some(inside)
    }
}
