//! A syntax-directed translation: each node of the tree makes its pieces from those of its
//! children. See `pieces.rs` for how they join.

mod bodies;

use std::mem::take;

use langc_lexer::Position;
use langc_parser::grammar::Nonterminal;

use super::Polish;
use super::blocks::Blocks;
use super::pieces::{Kind, Piece, Pieces};
use super::writer::{Code, Here, Switch, Writer};
use crate::fault::SemanticFault;
use crate::meaning::{Action, Usage, Verb};
use crate::program::Program;
use crate::statements::Node;

/// What a node of the tree gives.
#[derive(Default)]
struct Part {
    /// The statement that it is. A list has none, and neither has `G -> }N`.
    own: Pieces,
    /// The statements that come after that.
    rest: Pieces,
}

/// What one action of an alternative gives.
struct Row {
    pieces: Pieces,
    /// The index of the nonterminal that it runs where that stands, if that is all it does.
    runs: Option<usize>,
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
    let whole = translator.flatten(whole);
    (translator.writer.close(whole), translator.writer)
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
        let (actions, last) = match actions.split_last() {
            Some((last, others)) if last.verb == Verb::Do && last.at + 1 == node.symbol_count() => {
                (others, Some(last.at))
            }
            _ => (&actions[..], None),
        };
        let mut rows = Vec::from_iter(actions.iter().map(|action| self.row(node, action)));
        let usage = self.usage(node.alternative.left);

        // What the last nonterminal holds may be more of this statement, or come after it.
        let mut tail = Part::default();
        if let Some(index) = last {
            tail = self.take(node, index);
            let before = node.edge(index).checked_sub(1);
            let goes_on = usage.is_closed_list && self.usage_at(node, index).is_closed_list;
            if let Some(inside) = self.rest_of_block(node, index, &mut tail) {
                if !inside.is_empty() {
                    rows.push(Row { pieces: inside, runs: Some(index) });
                }
            } else if goes_on {
                // Its statements are not made one yet, since a head or an `if` before them may
                // want only the first.
            } else if usage.is_list
                || !rows.is_empty() && before.is_some_and(|at| self.closes_block(at))
            {
                tail = Part { own: Pieces::new(), rest: self.flatten(tail) };
            } else if !rows.is_empty() && !tail.own.is_empty() {
                rows.push(Row {
                    pieces: self.writer.merge(take(&mut tail.own)),
                    runs: Some(index),
                });
            }
        }
        if rows.is_empty() && self.has_empty_statement(node) {
            rows.push(Row { pieces: Pieces::from([Piece::empty(node.start)]), runs: None });
        }

        let mut own = self.join_rows(node, rows);
        if let Some(first) = own.front_mut().filter(|first| first.is_statement()) {
            first.start = first.start.min(node.start);
        }
        let mut own = self.writer.join(own, tail.own);
        let sequel = take(&mut self.sequel);
        let mut rest = self.writer.join(sequel, tail.rest);
        // An `else` part is never what comes after a statement. It is more of that statement.
        if !own.is_empty()
            && rest.front().is_some_and(|next| !next.can_follow_statement() && !next.is_head())
        {
            own = self.writer.join(own, Pieces::from_iter(rest.pop_front()));
        }
        if usage.is_list {
            Part { own: Pieces::new(), rest: self.writer.join(own, rest) }
        } else {
            Part { own, rest }
        }
    }

    /// Whether an alternative that does nothing is a statement all the same: `;`, `;N` or `{}N`.
    fn has_empty_statement(&self, node: &Node) -> bool {
        let terminals = (0..node.symbol_count()).filter(|&index| node.child(index).is_none());
        let mut children = (0..node.symbol_count()).filter_map(|index| node.child(index));
        let is_alone = children.all(|(child, _)| child == node.alternative.left);
        let mut positions = terminals.map(|index| node.edge(index));
        positions.any(|at| self.opens_block(at) || is_alone && !self.closes_block(at))
    }

    /// Makes one statement of an alternative's rows. Each block in it is made one first, so that in
    /// `H{NrE;}` the head gets both the `N` and the `return`.
    fn join_rows(&mut self, node: &Node, rows: Vec<Row>) -> Pieces {
        // In `N -> NO`, the statements of the first `N` stay as many as they are.
        let left = node.alternative.left;
        if self.usage(left).is_list
            && node.symbol_count() > 0
            && node.child(0).is_some_and(|(it, _)| it == left)
        {
            return rows
                .into_iter()
                .fold(Pieces::new(), |all, row| self.writer.join(all, row.pieces));
        }
        let lexeme_before = |row: &Row| {
            let before = row.runs?.checked_sub(1)?;
            node.child(before).is_none().then(|| node.edge(before))
        };
        let mut whole = Pieces::new();
        let mut rows = rows.into_iter().peekable();
        while let Some(mut row) = rows.next() {
            let opener = lexeme_before(&row);
            let mut block = take(&mut row.pieces);
            while let Some(mut next) = rows.next_if(|next| {
                let is_at_closer = |index: usize| {
                    node.child(index + 1).is_none() && self.closes_block(node.edge(index + 1))
                };
                let ends_block = row
                    .runs
                    .is_some_and(|index| index + 1 < node.symbol_count() && is_at_closer(index));
                let is_tail =
                    next.pieces.front().is_some_and(|it| matches!(it.kind, Kind::Tail(_)));
                lexeme_before(next).is_none() && !ends_block && !is_tail
            }) {
                block = self.writer.join(block, take(&mut next.pieces));
                row = next;
            }
            block = match opener {
                Some(before) => self.one_statement(before, block),
                None => self.writer.merge(block),
            };
            whole = self.writer.join(whole, block);
        }
        self.writer.merge(whole)
    }

    fn row(&mut self, node: &Node, action: &Action) -> Row {
        let here = Here { node, action };
        let mut code = Code::default();
        match action.verb {
            // The first `N` of `N -> NO` may be empty, and then it is no statement.
            Verb::Do
                if node.symbols(action.at, action.at).is_empty()
                    && (action.at == 0 || node.child(action.at - 1).is_some()) =>
            {
                return Row { pieces: Pieces::new(), runs: Some(action.at) };
            }
            Verb::Do => {
                let part = self.take(node, action.at);
                return Row { pieces: self.closed(node, action.at, part), runs: Some(action.at) };
            }
            Verb::Case | Verb::Default => {
                self.writer.case(&mut code, here);
                if let Some(statements) = action.operands.last().filter(|last| last.is_body()) {
                    let body = self.body(here, statements);
                    code.append(self.writer.close(body));
                }
            }
            verb if verb.is_control() => {
                return Row { pieces: self.control(here).unwrap_or_default(), runs: None };
            }
            _ => _ = self.writer.simple(&mut code, here),
        }
        Row {
            pieces: Pieces::from([Piece::new(here.keyword(), code, Kind::Statement)]),
            runs: None,
        }
    }

    /// A part as a row of statements, of which its own is the first.
    fn flatten(&mut self, part: Part) -> Pieces {
        let own = self.writer.merge(part.own);
        self.writer.join(own, part.rest)
    }

    fn take(&mut self, node: &Node, index: usize) -> Part {
        let first = self.finished.len() - node.alternative.children;
        let child = node.child(index).map(|(_, place)| &mut self.finished[first + place]);
        child.map(take).unwrap_or_default()
    }

    fn usage(&self, nonterminal: Nonterminal) -> Usage {
        self.program.meaning.nonterminals[nonterminal.index()]
    }

    fn usage_at(&self, node: &Node, index: usize) -> Usage {
        node.child(index).map(|(nonterminal, _)| self.usage(nonterminal)).unwrap_or_default()
    }

    fn opens_block(&self, position: Position) -> bool {
        self.program.conventions().lexeme(self.program.lexemes, position).opens_block
    }

    fn closes_block(&self, position: Position) -> bool {
        self.program.conventions().lexeme(self.program.lexemes, position).closes_block
    }
}
