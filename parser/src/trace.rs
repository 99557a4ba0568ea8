//! The pushdown automaton, run along a derivation that has already been found.
//!
//! The automaton has one state, a tape and a stack. The stack starts with the start symbol on its
//! bottom marker `$`, and holds what the rest of the tape still has to be. There are two moves:
//!
//! - A nonterminal on top is *expanded*: replaced by the right side of one of its rules.
//! - A terminal on top is *matched*: popped, while the tape moves past the same lexeme.
//!
//! Here it reads `return 0;`, which is `rl;`, as if the body `B` were the start symbol:
//!
//! ```text
//! move       tape   stack (top on the right)
//! start      rl;    $B
//! B -> rE;   rl;    $;Er
//! match r    l;     $;E
//! E -> l     l;     $;l
//! match l    ;      $;
//! match ;           $
//! accept
//! ```
//!
//! The textbook's automaton has to guess which rule to expand by. This one is told: the leftmost
//! derivation lists the rules in just the order in which their nonterminals come to the top. So it
//! never goes wrong, and need not even look at the tape.

use langc_automata::Position;

use crate::derivation::Tree;
use crate::grammar::{Grammar, RuleId, Symbol};
use crate::moves::{Move, Run};

/// The run of the automaton, made one move at a time.
pub struct Trace<'a> {
    grammar: &'a Grammar,
    /// The rules of the leftmost derivation that are not yet used.
    rules: std::vec::IntoIter<RuleId>,
    /// Its top is last. The bottom marker is not stored: an empty stack stands for it.
    stack: Vec<Symbol>,
    /// The next lexeme of the tape.
    position: Position,
    /// For a wrong tape, the lexeme at which the run stops.
    error_position: Option<Position>,
    is_finished: bool,
}

impl Run for Trace<'_> {
    fn step(&mut self) -> Option<Move> {
        if self.is_finished {
            return None;
        }
        if self.error_position == Some(self.position) {
            self.is_finished = true;
            return Some(Move::Error);
        }
        let step = match self.stack.pop() {
            Some(Symbol::Nonterminal(_)) => {
                let rule = self.rules.next().expect("a tree has a rule for each nonterminal");
                // It goes on backwards, so that its first symbol is on top.
                self.stack.extend(self.grammar.rule(rule).right.iter().rev());
                Move::Expand(rule)
            }
            Some(Symbol::Terminal(terminal)) => {
                self.position += 1;
                Move::Match(terminal)
            }
            None => {
                self.is_finished = true;
                Move::Accept
            }
        };
        Some(step)
    }

    fn position(&self) -> Position {
        self.position
    }

    fn stack(&self) -> &[Symbol] {
        &self.stack
    }
}

impl<'a> Trace<'a> {
    /// The run on a correct tape, which has this parse tree. A `Tree` is stored as the flat list
    /// of its rules from the root down, which is the leftmost derivation.
    pub fn accepting(tree: Tree<'a>) -> Self {
        Trace {
            grammar: tree.grammar,
            rules: tree.rules.into_iter(),
            stack: vec![tree.grammar.start().into()],
            position: Position::START,
            error_position: None,
            is_finished: false,
        }
    }

    /// The run on a tape that goes wrong at `position`.
    ///
    /// The wrong tape `m{r;` has no tree. But `m{r` can be finished to a correct one, `m{ri;}`, and
    /// [`crate::Parser::parse_prefix`] gives that one's tree. The run follows it up to the error.
    /// If the grammar has no correct tape at all, the run fails at once.
    pub fn failing(grammar: &'a Grammar, prefix: Option<Tree<'a>>, position: Position) -> Self {
        let (tree, error_position) = match prefix {
            Some(tree) => (tree, position),
            None => (Tree { grammar, rules: Vec::new() }, Position::START),
        };
        Trace { error_position: Some(error_position), ..Trace::accepting(tree) }
    }
}
