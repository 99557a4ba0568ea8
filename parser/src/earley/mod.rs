//! Finds a derivation by Earley's algorithm, for any grammar, in cubic time at worst.
//!
//! `recognizer` reads the tape and keeps every item that it reaches in a chart. `choose` then goes
//! through the chart from the root down, and picks one tree.

mod chart;
mod choose;
mod ending;
mod handover;
mod recognizer;
mod rewind;
mod savings;
mod slots;

use langc_automata::Position;

pub(crate) use recognizer::Recognizer;
pub(crate) use rewind::Checkpoint;
pub(crate) use slots::{Slot, Slots};

use crate::derivation::Derivation;
use crate::grammar::Nonterminal;
use crate::tape::Tape;
use crate::{ParseError, Parser};
use choose::Chooser;

/// A quicker reader, which can take a recognizer over the easy stretches of its tape.
pub(crate) trait Shortcut: Send + Sync {
    /// Moves the recognizer on from `position` as far as it may, and returns where it then stands.
    /// If it has moved, its checkpoints are useless.
    fn skip(&mut self, recognizer: &mut Recognizer, position: usize) -> usize;
}

pub(crate) fn parse(parser: &Parser, tape: &Tape) -> Result<Derivation, ParseError> {
    let mut phrases = Phrases::new(parser, tape);
    let is_end = |column| column == parser.grammar.terminals().len();
    let (ends, last) = phrases.ends(parser.grammar.start(), 0, is_end)?;
    let end = *ends.first().ok_or(ParseError::Rejected { position: Position::new(last) })?;
    let mut derivation = Derivation::default();
    phrases.choose(end, &mut derivation).map(|()| derivation)
}

/// Parses phrases of a tape one after another, within one limit on time.
pub(crate) struct Phrases<'a> {
    tape: &'a Tape<'a>,
    recognizer: Recognizer<'a>,
    chooser: Chooser<'a>,
    /// The nonterminal of the latest phrase, and where that starts.
    latest: (Nonterminal, usize),
}

impl<'a> Phrases<'a> {
    pub fn new(parser: &'a Parser, tape: &'a Tape) -> Self {
        let mut recognizer = Recognizer::new(parser, tape.len());
        recognizer.keeps_chart = true;
        let latest = (parser.grammar.start(), 0);
        Phrases { tape, recognizer, chooser: Chooser::new(parser, tape), latest }
    }

    /// The first two places where a phrase from `start` can end before a column that `may_follow`.
    /// Also gives the last lexeme that it looked at.
    pub fn ends(
        &mut self,
        nonterminal: Nonterminal,
        start: usize,
        may_follow: impl Fn(usize) -> bool,
    ) -> Result<(Vec<usize>, usize), ParseError> {
        self.latest = (nonterminal, start);
        self.recognizer.restart(Slots::start_of(nonterminal));
        let whole = self.recognizer.parser.slots.any_end(nonterminal);
        let mut ends = Vec::new();
        let mut position = start;
        loop {
            let column = self.tape.column(position);
            let is_alive = self.recognizer.feed(column);
            if self.recognizer.is_exhausted() {
                return Err(ParseError::TooHard);
            }
            let length = (position - start) as u32;
            if may_follow(column) && self.recognizer.chart.get(whole, 0, length).is_some() {
                ends.push(position);
            }
            if !is_alive || ends.len() == 2 || position == self.tape.len() {
                return Ok((ends, position));
            }
            position += 1;
        }
    }

    /// Adds the tree of the latest phrase to a derivation.
    pub fn choose(&mut self, end: usize, done: &mut Derivation) -> Result<(), ParseError> {
        let (nonterminal, start) = self.latest;
        let chart = std::mem::take(&mut self.recognizer.chart);
        self.chooser.derive(chart, nonterminal, start..end, done).ok_or(ParseError::TooHard)
    }
}
