//! The parser that students write in the lab: plain backtracking over a grammar in Greibach form.

use langc_automata::Position;

use crate::grammar::{Grammar, Nonterminal, RuleId, Symbol, Terminal};

/// How many failures the lab's parser remembers.
const KEPT_FAILURES: usize = 3;

/// A search that stops after each move, to be looked at.
pub struct LabSearch<'a> {
    grammar: &'a Grammar,
    /// A lexeme that is no terminal of the grammar is `None`.
    tape: &'a [Option<Terminal>],
    position: usize,
    top: Top,
    /// How many alternatives of the nonterminal on top have failed or been passed over.
    tried: usize,
    saved: Vec<Saved>,
    failures: Vec<(Position, Nonterminal)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LabMove {
    Expand(RuleId),
    Match,
    /// The terminal on top, or the bottom marker, is not the next lexeme.
    Mismatch,
    /// The nonterminal on top has no alternative left.
    NoAlternative,
    Accept,
}

/// The state before an expansion. The stack is never copied: it is the unread parts of the saved
/// rules, each linked to what lies below it.
struct Saved {
    position: usize,
    top: Top,
    alternative: usize,
    rule: RuleId,
    below: Top,
}

#[derive(Clone, Copy)]
enum Top {
    Start,
    InRule { saved: usize, offset: usize },
    Bottom,
}

impl<'a> LabSearch<'a> {
    /// Alternatives that start with a nonterminal are never tried.
    pub fn new(grammar: &'a Grammar, tape: &'a [Option<Terminal>]) -> Self {
        let (saved, failures) = (Vec::new(), Vec::new());
        LabSearch { grammar, tape, position: 0, top: Top::Start, tried: 0, saved, failures }
    }

    /// The move that is due, not yet made.
    pub fn next_move(&self) -> LabMove {
        match (self.symbol(self.top), self.tape.get(self.position)) {
            (Some(Symbol::Nonterminal(top)), _) => {
                self.next_alternative(top).map_or(LabMove::NoAlternative, LabMove::Expand)
            }
            (Some(Symbol::Terminal(top)), Some(&next)) if next == Some(top) => LabMove::Match,
            (None, None) => LabMove::Accept,
            _ => LabMove::Mismatch,
        }
    }

    /// Saves the state, and replaces the nonterminal on top by the rule that is due.
    pub fn expand(&mut self, rule: RuleId) {
        let alternatives = self.grammar.alternatives(self.grammar.rule(rule).left);
        let alternative = alternatives.partition_point(|&other| other < rule);
        let position = self.position;
        let top = self.top;
        let below = self.below(self.top);
        self.saved.push(Saved { position, top, alternative, rule, below });
        (self.top, self.tried) = (self.rest_of(self.saved.len() - 1, 0), 0);
    }

    /// Pops the terminal on top, and moves along the tape.
    pub fn advance(&mut self) {
        (self.top, self.position) = (self.below(self.top), self.position + 1);
    }

    /// Goes back to the last saved state. Without one, the search has failed.
    pub fn restore(&mut self) -> bool {
        if let Some(Symbol::Nonterminal(failed)) = self.symbol(self.top) {
            let further = self.failures.partition_point(|&(at, _)| at >= self.position());
            self.failures.truncate(further);
            self.failures.extend((further < KEPT_FAILURES).then_some((self.position(), failed)));
        }
        let Some(saved) = self.saved.pop() else { return false };
        (self.position, self.top, self.tried) = (saved.position, saved.top, saved.alternative + 1);
        true
    }

    /// Makes all the moves, and says if the tape is accepted. There is no verdict if they are more
    /// than `max_steps`.
    pub fn finish(&mut self, max_steps: usize) -> Option<bool> {
        for _ in 0..=max_steps {
            match self.next_move() {
                LabMove::Accept => return Some(true),
                LabMove::Expand(rule) => self.expand(rule),
                LabMove::Match => self.advance(),
                LabMove::Mismatch | LabMove::NoAlternative if self.restore() => {}
                LabMove::Mismatch | LabMove::NoAlternative => return Some(false),
            }
        }
        None
    }

    pub fn position(&self) -> Position {
        Position::new(self.position)
    }

    /// From the top down, without the bottom marker.
    pub fn stack(&self) -> impl Iterator<Item = Symbol> {
        let tops = std::iter::successors(Some(self.top), |&top| Some(self.below(top)));
        tops.map_while(|top| self.symbol(top))
    }

    /// The tape position and the rule of each saved state. After success they are the derivation.
    pub fn saved(&self) -> impl ExactSizeIterator<Item = (Position, RuleId)> {
        self.saved.iter().map(|saved| (Position::new(saved.position), saved.rule))
    }

    /// Where nonterminals ran out of alternatives, furthest first. As in the lab's parser, a
    /// failure wipes out those nearer the tape's start.
    pub fn failures(&self) -> &[(Position, Nonterminal)] {
        &self.failures
    }

    fn next_alternative(&self, nonterminal: Nonterminal) -> Option<RuleId> {
        // Only the start has ε, and it serves for the empty tape.
        let wanted = match self.tape.get(self.position) {
            Some(&next) => Some(Symbol::Terminal(next?)),
            None => None,
        };
        let mut untried = self.grammar.alternatives(nonterminal)[self.tried..].iter().copied();
        untried.find(|&rule| self.grammar.rule(rule).right.first() == wanted.as_ref())
    }

    fn symbol(&self, top: Top) -> Option<Symbol> {
        match top {
            Top::Start => Some(self.grammar.start().into()),
            Top::InRule { saved, offset } => Some(self.right(saved)[offset]),
            Top::Bottom => None,
        }
    }

    fn below(&self, top: Top) -> Top {
        match top {
            Top::InRule { saved, offset } => self.rest_of(saved, offset + 1),
            Top::Start | Top::Bottom => Top::Bottom,
        }
    }

    fn rest_of(&self, saved: usize, offset: usize) -> Top {
        let is_inside = offset < self.right(saved).len();
        if is_inside { Top::InRule { saved, offset } } else { self.saved[saved].below }
    }

    fn right(&self, saved: usize) -> &[Symbol] {
        &self.grammar.rule(self.saved[saved].rule).right
    }
}

impl Grammar {
    /// A rule as the lab's trace shows it: `S->aXc`.
    pub fn spell_lab_rule(&self, rule: RuleId) -> String {
        format!("{}->{}", self.name(self.rule(rule).left), self.spell_right(rule))
    }
}
