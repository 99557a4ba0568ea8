//! The pushdown automaton's run along a derivation.

use langc_automata::Position;

use crate::derivation::Tree;
use crate::grammar::{Grammar, RuleId, Symbol, Terminal};

/// A run that is made one move at a time, so that one of any length takes little memory.
pub trait Run {
    /// Makes the next move. The last one is `Accept` or `Error`.
    fn step(&mut self) -> Option<Move>;

    /// The place of the next lexeme to read.
    fn position(&self) -> Position;

    /// The stack above its bottom marker, with the top last.
    fn stack(&self) -> &[Symbol];

    /// In a search, the number of the alternative taken at each expansion on the way here.
    fn choices(&self) -> &[u32] {
        &[]
    }

    /// In a search that has failed, the dead end from which there was no way back.
    fn last_dead_end(&self) -> Option<DeadEnd> {
        None
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// Replaces the nonterminal on top by the rule's right side, reversed.
    Expand(RuleId),
    /// Pops the terminal on top, and advances the tape.
    Match(Terminal),
    /// Leaves a dead end for the last expansion that has another alternative.
    Backtrack(DeadEnd),
    /// Pops the bottom marker at the tape's end.
    Accept,
    Error,
}

/// Why a configuration cannot lead to acceptance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DeadEnd {
    /// The terminal on top is not the next lexeme.
    Mismatch(Terminal),
    /// The stack is empty and the tape is not.
    TapeLeft,
    /// The stack needs more lexemes than are left.
    TooLong,
    /// The stack holds more of this terminal than the rest of the tape does.
    TooMany(Terminal),
    /// The search has been here before.
    Seen,
}

pub struct Trace<'a> {
    grammar: &'a Grammar,
    rules: std::vec::IntoIter<RuleId>,
    stack: Vec<Symbol>,
    position: Position,
    error_position: Option<Position>,
    finished: bool,
}

impl<'a> Trace<'a> {
    pub fn accepting(tree: Tree<'a>) -> Self {
        Trace {
            grammar: tree.grammar,
            rules: tree.rules.into_iter(),
            stack: vec![tree.grammar.start().into()],
            position: Position::START,
            error_position: None,
            finished: false,
        }
    }

    /// Follows the tree from [`crate::Parser::parse_prefix`] up to the error. Without a tree,
    /// the run fails at once.
    pub fn failing(grammar: &'a Grammar, prefix: Option<Tree<'a>>, position: Position) -> Self {
        let error_position = Some(if prefix.is_some() { position } else { Position::START });
        let tree = prefix.unwrap_or(Tree { grammar, rules: Vec::new() });
        Trace { error_position, ..Trace::accepting(tree) }
    }
}

impl Run for Trace<'_> {
    fn step(&mut self) -> Option<Move> {
        if self.finished {
            return None;
        }
        if self.error_position == Some(self.position) {
            self.finished = true;
            return Some(Move::Error);
        }
        Some(match self.stack.pop() {
            Some(Symbol::Nonterminal(_)) => {
                let rule = self.rules.next().expect("a tree has a rule for each nonterminal");
                self.stack.extend(self.grammar.rule(rule).right.iter().rev());
                Move::Expand(rule)
            }
            Some(Symbol::Terminal(terminal)) => {
                self.position += 1;
                Move::Match(terminal)
            }
            None => {
                self.finished = true;
                Move::Accept
            }
        })
    }

    fn position(&self) -> Position {
        self.position
    }

    fn stack(&self) -> &[Symbol] {
        &self.stack
    }
}
