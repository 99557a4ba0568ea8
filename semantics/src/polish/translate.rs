//! A syntax-directed translation: each node of the tree makes its pieces from those of its
//! children. See `pieces.rs` for how they join.

use langc_lexer::Position;

use super::Polish;
use super::blocks::Blocks;
use super::control::Head;
use super::pieces::{Kind, Neighbours, Piece, Pieces};
use super::writer::{Code, Here, Switch, Writer};
use crate::fault::SemanticFault;
use crate::meaning::{Action, Operand, Usage, Verb};
use crate::program::Program;
use crate::statements::Node;

/// What a node of the tree gives.
#[derive(Default)]
struct Part {
    pieces: Pieces,
    /// Its first piece is only the first of a list, as in `N -> pE;N`, or in `G -> }N`.
    starts_with_list: bool,
}

struct Translator<'a> {
    program: Program<'a>,
    writer: Writer<'a>,
    blocks: Blocks,
    /// The parts of the finished nodes whose parents are not finished.
    finished: Vec<Part>,
    /// What the current node holds beyond its own statement: the statements that come next.
    sequel: Pieces,
}

impl Polish {
    /// The program must have passed the checks.
    pub fn new(program: Program) -> Polish {
        let (code, writer) = translate(program);
        let mut statements = Vec::from_iter(code.statements);
        statements.retain(|it| {
            it.instructions.len() != 1 || !writer.dropped.contains(&it.instructions.start)
        });
        let mut polish = Polish { instructions: writer.instructions, statements };
        polish.renumber(writer.labels);
        polish
    }
}

/// The faults that show when a program's statements are put together, and its switches.
pub(crate) fn flow(program: Program) -> (Vec<SemanticFault>, Vec<Switch>) {
    let (code, Writer { mut faults, switches, .. }) = translate(program);
    let jumps = code.breaks.into_iter().chain(code.continues);
    faults.extend(jumps.map(|jump| SemanticFault::OutsideLoop { keyword: jump.keyword }));
    faults.extend(
        code.cases.into_iter().map(|case| SemanticFault::StrayCase { keyword: case.keyword }),
    );
    (faults, switches)
}

fn translate(program: Program) -> (Code, Writer) {
    let mut translator = Translator {
        program,
        writer: Writer::new(program),
        blocks: Blocks::new(program),
        finished: Vec::new(),
        sequel: Pieces::new(),
    };
    program.for_each_node(|node| {
        let holds_statements =
            program.meaning.nonterminals[node.alternative.left.index()].holds_statements;
        let part = if holds_statements { translator.node(node) } else { Part::default() };
        translator.finished.truncate(translator.finished.len() - node.alternative.children);
        translator.finished.push(part);
    });
    let whole = translator.finished.pop().unwrap_or_default();
    (translator.writer.close(whole.pieces), translator.writer)
}

impl Translator<'_> {
    /// All that an alternative does is one statement, except for a list at its end.
    fn node(&mut self, node: &Node) -> Part {
        let joins_others;
        let actions = match node.reading() {
            Some(reading) => &reading.actions,
            None => {
                let children =
                    (0..node.symbol_count()).filter(|&index| node.child(index).is_some());
                joins_others = Vec::from_iter(children.map(Action::run));
                &joins_others
            }
        };
        let is_list = self.usage(node).is_list;
        let (own, last) = match actions.split_last() {
            Some((last, own)) if last.verb == Verb::Do && last.at + 1 == node.symbol_count() => {
                (own, Some(last.at))
            }
            _ => (&actions[..], None),
        };

        let mut rows = Vec::from_iter(own.iter().map(|action| self.action(node, action)));
        let mut last_part = Part::default();
        if let Some(index) = last {
            last_part = self.take(node, index);
            if let Some(inside) = self.rest_of_block(node, index, &mut last_part.pieces) {
                rows.push(inside);
                last_part.starts_with_list = true;
            }
        }
        if rows.is_empty() && self.has_empty_statement(node) {
            rows.push(Pieces::from([Piece::empty(node.start)]));
        }
        if rows.is_empty() {
            return Part { starts_with_list: is_list || last_part.starts_with_list, ..last_part };
        }

        let before_last = last.and_then(|index| node.edge(index).checked_sub(1));
        let follows_block = before_last.is_some_and(|at| self.closes_block(at));
        let is_apart = is_list || last_part.starts_with_list || follows_block;
        let mut pieces = Pieces::new();
        if !is_apart {
            pieces.append(&mut last_part.pieces);
        }
        // From the right, so that a head gets the whole of `{NrE;}`, and not only its `N`.
        for row in rows.into_iter().rev() {
            pieces = match pieces.is_empty() {
                true => row,
                false => self.writer.join(row, pieces, Neighbours::Merge),
            };
        }
        if let Some(first) = pieces.front_mut().filter(|first| first.is_statement()) {
            first.start = first.start.min(node.start);
        }
        for later in [std::mem::take(&mut self.sequel), last_part.pieces] {
            pieces = self.writer.join(pieces, later, Neighbours::StayApart);
        }
        Part { pieces, starts_with_list: is_list }
    }

    /// Whether an alternative that does nothing itself is a statement all the same: `;`, `;N` or `{}N`.
    fn has_empty_statement(&self, node: &Node) -> bool {
        let terminals = (0..node.symbol_count()).filter(|&index| node.child(index).is_none());
        let mut children = (0..node.symbol_count()).filter_map(|index| node.child(index));
        let is_alone = children.all(|(child, _)| child == node.alternative.left);
        let mut positions = terminals.map(|index| node.edge(index));
        positions.any(|at| self.opens_block(at) || is_alone && !self.closes_block(at))
    }

    fn action(&mut self, node: &Node, action: &Action) -> Pieces {
        let here = Here { node, action };
        let mut code = Code::default();
        match action.verb {
            // In `N -> NO`, the statements of the first `N` stay as many as they are.
            Verb::Do
                if action.at == 0
                    && node.child(0).is_some_and(|(it, _)| it == node.alternative.left) =>
            {
                return self.take(node, 0).pieces;
            }
            Verb::Do => {
                let part = self.take(node, action.at);
                return self.whole(node, action.at, part);
            }
            Verb::Case | Verb::Default => {
                self.writer.case(&mut code, here);
                if let Some(statements) = action.operands.last().filter(|last| last.is_body()) {
                    let body = self.body(here, statements);
                    code.append(self.writer.close(body));
                }
            }
            verb if verb.is_control() => return self.control(here).unwrap_or_default(),
            _ => _ = self.writer.simple(&mut code, here),
        }
        Pieces::from([Piece::new(here.keyword(), code, Kind::Statement)])
    }

    /// A head, with the bodies that its action names.
    fn control(&mut self, here: Here) -> Option<Pieces> {
        let keyword = here.keyword();
        let mut code = Code::default();
        let mut head = self.writer.head(&mut code, here)?;
        let mut bodies = here.action.operands.iter().filter(|operand| operand.is_body());
        let mut body = self.body(here, bodies.next()?);
        if let Head::Loop(rest) = &mut head
            && let Some(step) = bodies.next()
        {
            let step = self.body(here, step);
            rest.step.append(self.writer.close(step));
        }
        let piece = Piece::new(keyword, code, Kind::Head(head, keyword));

        // In `if E B B` the tree says whose the `else` is, so the first `B` must not take it.
        if bodies.clone().next().is_some()
            && let Some(last) = body.back_mut()
        {
            self.writer.seal(last);
        }
        let mut pieces = self.writer.join(Pieces::from([piece]), body, Neighbours::StayApart);
        for otherwise in bodies {
            let branch = self.body(here, otherwise);
            let head = Piece::new(keyword, Code::default(), Kind::Head(Head::Else, keyword));
            let branch = self.writer.join(Pieces::from([head]), branch, Neighbours::StayApart);
            pieces = self.writer.join(pieces, branch, Neighbours::StayApart);
        }
        Some(pieces)
    }

    /// The statement that an operand stands for. What the operand holds after that goes to the
    /// sequel.
    fn body(&mut self, here: Here, operand: &Operand) -> Pieces {
        match operand {
            &Operand::Body(index) => self.nonterminal_body(here, index),
            Operand::Actions(actions) => {
                let mut pieces = Pieces::new();
                for action in actions.iter().rev() {
                    let row = match action.verb {
                        Verb::Do => self.nonterminal_body(Here { action, ..here }, action.at),
                        _ => self.action(here.node, action),
                    };
                    pieces = self.writer.join(row, pieces, Neighbours::Merge);
                }
                pieces
            }
            _ => Pieces::new(),
        }
    }

    fn nonterminal_body(&mut self, here: Here, index: usize) -> Pieces {
        let node = here.node;
        let lexemes = node.symbols(index, index);
        let mut part = self.take(node, index);
        if let Some(inside) = self.rest_of_block(node, index, &mut part.pieces) {
            self.sequel.append(&mut part.pieces);
            return inside;
        }
        // A list that the alternative ends with, as in `N -> w(E)UN`, closes nothing.
        let last = node.symbol_count() - 1;
        let is_sequel =
            index < last && node.child(last).is_some_and(|(it, _)| it == node.alternative.left);
        let is_closed = lexemes.end < if is_sequel { node.edge(last) } else { node.end() };
        let Some(first) = part.pieces.front().filter(|_| !is_closed) else {
            return self.whole(node, index, part);
        };

        let is_block = self.opens_block(first.start) || first.is_else();
        let is_open = self.usage(node).is_open;
        let is_one = part.pieces.len() == 1
            && node
                .child(index)
                .is_some_and(|(it, _)| self.program.meaning.nonterminals[it.index()].is_list);
        let count = match here.action.verb {
            // `(do N)` says itself that all of the list is meant, and so does a `case`.
            Verb::Do | Verb::Case | Verb::Default if part.starts_with_list => part.pieces.len(),
            Verb::Switch { .. } if !is_block => {
                let cases = part.pieces.iter().rposition(|piece| !piece.code.cases.is_empty());
                cases.map_or(1, |last| last + 1)
            }
            _ if !is_open && (part.starts_with_list || !is_block) => part.pieces.len(),
            _ if part.starts_with_list && !is_block && !is_one => {
                let keyword = here.keyword();
                self.writer.faults.push(SemanticFault::UnclearBody { keyword, list: lexemes });
                part.pieces.len()
            }
            _ => 1,
        };
        let mut body = Pieces::from_iter((0..count).map_while(|_| part.pieces.pop_front()));
        self.sequel.append(&mut part.pieces);
        if count > 1 {
            body = self.writer.merge(body);
        }
        body
    }

    /// All the statements of a child, as one.
    fn whole(&mut self, node: &Node, index: usize, part: Part) -> Pieces {
        let lexemes = node.symbols(index, index);
        let is_in_block = lexemes.start > node.start && self.opens_block(lexemes.start - 1);
        if part.pieces.is_empty() || is_in_block && part.starts_with_list {
            let code = self.writer.close(part.pieces);
            return Pieces::from([Piece::new(lexemes.start, code, Kind::Statement)]);
        }
        let mut pieces = self.writer.merge(part.pieces);
        if let Some(last) = pieces.back_mut().filter(|last| last.is_statement())
            && (part.starts_with_list || self.closes_block(lexemes.end))
        {
            self.writer.seal(last);
        }
        pieces
    }

    /// A block may be opened by an alternative and closed inside its child, as with `B -> {NG` and
    /// `G -> }N`. Then this takes from the child what lies inside the block.
    fn rest_of_block(&mut self, node: &Node, index: usize, pieces: &mut Pieces) -> Option<Pieces> {
        let lexemes = node.symbols(index, index);
        let block = self.blocks.round(lexemes.start)?;
        if block.start < node.start || !lexemes.contains(&block.end) {
            return None;
        }
        // In `G -> }e{N}` the statement goes on after its block.
        let goes_on = pieces.front().is_some_and(|next| next.start != block.end + 1);
        if block.end == lexemes.start && goes_on {
            return None;
        }
        let count = pieces.iter().take_while(|piece| piece.start < block.end).count();
        let pieces = Pieces::from_iter((0..count).map_while(|_| pieces.pop_front()));
        let mut inside = self.whole(node, index, Part { pieces, starts_with_list: true });
        inside.iter_mut().for_each(|piece| self.writer.seal(piece));
        Some(inside)
    }

    fn take(&mut self, node: &Node, index: usize) -> Part {
        let first = self.finished.len() - node.alternative.children;
        let child = node.child(index).map(|(_, place)| &mut self.finished[first + place]);
        child.map(std::mem::take).unwrap_or_default()
    }

    fn usage(&self, node: &Node) -> Usage {
        self.program.meaning.nonterminals[node.alternative.left.index()]
    }

    fn opens_block(&self, position: Position) -> bool {
        self.program.conventions().lexeme(self.program.lexemes, position).opens_block
    }

    fn closes_block(&self, position: Position) -> bool {
        self.program.conventions().lexeme(self.program.lexemes, position).closes_block
    }
}
