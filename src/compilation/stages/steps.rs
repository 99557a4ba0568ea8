//! The steps of the pushdown automaton's run.

use std::fmt;

use langc_parser::grammar::{Grammar, Symbol};
use langc_parser::{Move, Run};

use crate::compiler::Analysis;

/// A move of the pushdown automaton, and how things stand after it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The move.
    pub action: Action,
    /// How many lexemes are read.
    pub position: usize,
    /// The whole stack, from its bottom marker `$` to its top on the right.
    pub stack: String,
}

/// A move of the pushdown automaton. It is displayed as `S -> CS`, `match t` or `accept`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Action {
    /// Replaces the nonterminal on top by the right side of this rule, reversed.
    Expand(String),
    /// Pops this terminal, and advances the tape.
    Match(String),
    /// Leaves a dead end of a search.
    Backtrack,
    /// Pops the bottom marker at the tape's end.
    Accept,
    /// No move leads on.
    Error,
}

impl Action {
    pub(crate) fn name(&self) -> &'static str {
        match self {
            Action::Expand(_) => "expand",
            Action::Match(_) => "match",
            Action::Backtrack => "backtrack",
            Action::Accept => "accept",
            Action::Error => "error",
        }
    }
}

impl fmt::Display for Action {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Action::Expand(rule) => formatter.pad(rule),
            Action::Match(terminal) => formatter.pad(&format!("match {terminal}")),
            other => formatter.pad(other.name()),
        }
    }
}

impl Analysis<'_> {
    pub fn steps(&self, run: impl Run) -> impl Iterator<Item = Step> {
        Step::all_of(run, self.grammar())
    }
}

impl Step {
    /// The steps of a run that goes by this grammar.
    pub(crate) fn all_of(mut run: impl Run, grammar: &Grammar) -> impl Iterator<Item = Step> {
        std::iter::from_fn(move || {
            let (step, mut stack) = (run.step()?, String::new());
            let action = match step {
                Move::Expand(rule) => Action::Expand(grammar.spell_rule(rule)),
                Move::Match(terminal) => Action::Match(grammar.name(terminal).into()),
                Move::Backtrack(_) => Action::Backtrack,
                Move::Accept => Action::Accept,
                Move::Error => Action::Error,
            };
            if step != Move::Accept {
                write_stack(&mut stack, grammar, run.stack(), usize::MAX);
            }
            Some(Step { action, position: run.position().index(), stack })
        })
    }
}

/// The stack with its top on the right. A window of so many characters keeps the top.
pub(crate) fn write_stack(text: &mut String, grammar: &Grammar, stack: &[Symbol], window: usize) {
    let separator = grammar.notation().separator();
    let mut width = 0;
    let hidden = stack.iter().rposition(|&symbol| {
        width += if separator.is_empty() { 1 } else { grammar.name(symbol).chars().count() + 1 };
        width > window
    });
    let hidden = hidden.map_or(0, |last_hidden| (last_hidden + 1).min(stack.len() - 1));
    *text += if hidden > 0 { "$…" } else { "$" };
    for &symbol in &stack[hidden..] {
        *text += separator;
        *text += grammar.name(symbol);
    }
}
