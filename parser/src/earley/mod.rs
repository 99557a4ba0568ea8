//! The general path: Earley's algorithm, which follows every run of the automaton at once and
//! shares their stacks. It takes any grammar, in cubic time at worst.

mod chart;
mod choose;
mod ending;
mod recognizer;
mod slots;

pub(crate) use recognizer::{Checkpoint, Recognizer};
pub(crate) use slots::Slots;

use crate::derivation::Derivation;
use crate::tape::Tape;
use crate::{ParseError, Parser};

pub(crate) fn parse(parser: &Parser, tape: &Tape) -> Result<Derivation, ParseError> {
    let mut recognizer = Recognizer::charting(parser, tape.len());
    recognizer.read(tape)?;
    choose::derivation(parser, tape, &recognizer.into_chart()).ok_or(ParseError::TooHard)
}
