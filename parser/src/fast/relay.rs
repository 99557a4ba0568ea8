//! Lets the table carry Earley's recognizer over the stretches that have one reading and no error.
//!
//! Where all the recognizer's readings are one stack, the table takes that stack and runs on. When
//! it stops, the recognizer starts afresh from a stack that the table had somewhat earlier.

use langc_automata::Position;

use crate::earley::{Recognizer, Shortcut, Slot};
use crate::fast::table::{Machine, Stack, Stop, Table};
use crate::tape::Tape;
use crate::{ParseError, Parser};

/// How many lexemes the table reads between two copies of its stack, until it has stopped.
const STRIDE: usize = 4096;

pub(crate) struct Relay<'a> {
    parser: &'a Parser,
    runner: Option<(&'a Table, Machine<'a>)>,
    /// The recognizer gets the tape back at least this many lexemes before the table's stop.
    margin: usize,
    next_attempt: usize,
}

pub(crate) fn recognize(parser: &Parser, tape: &Tape) -> Result<(), ParseError> {
    let mut recognizer = Recognizer::new(parser, tape.len());
    let mut relay = Relay::new(parser, tape, 1);
    let rejected = |position| Err(ParseError::Rejected { position: Position::new(position) });
    let mut position = 0;
    while position <= tape.len() {
        match relay.take_over(&recognizer, position) {
            Some(Stop::Accepted) => break,
            Some(Stop::Rejected { position }) => return rejected(position),
            Some(_) => position = relay.hand_back(&mut recognizer, position),
            None => {}
        }
        match recognizer.feed(tape.column(position)) {
            true => position += 1,
            false if recognizer.is_exhausted() => return Err(ParseError::TooHard),
            false => return rejected(position),
        }
    }
    Ok(())
}

/// A recognizer that has read all the lexemes, but not the tape's end.
pub(crate) fn read<'a>(parser: &'a Parser, tape: &Tape) -> Option<Recognizer<'a>> {
    let mut recognizer = Recognizer::new(parser, tape.len());
    let (mut relay, mut position) = (Relay::new(parser, tape, 1), 0);
    while position < tape.len() {
        position = relay.skip(&mut recognizer, position);
        if !recognizer.feed(tape.column(position)) {
            return None;
        }
        position += 1;
    }
    Some(recognizer)
}

impl Shortcut for Relay<'_> {
    fn skip(&mut self, recognizer: &mut Recognizer, position: usize) -> usize {
        match self.take_over(recognizer, position) {
            Some(_) => self.hand_back(recognizer, position),
            None => position,
        }
    }
}

impl<'a> Relay<'a> {
    pub fn new(parser: &'a Parser, tape: &'a Tape, margin: usize) -> Self {
        let runner = parser.table.as_ref().map(|table| (table, Machine::new(parser, table, tape)));
        Relay { parser, runner, margin, next_attempt: 0 }
    }

    /// Runs the table from the recognizer's stack, if that has only one.
    fn take_over(&mut self, recognizer: &Recognizer, position: usize) -> Option<Stop> {
        let (table, machine) = self.runner.as_mut().filter(|_| position >= self.next_attempt)?;
        let (stack, depth) = recognizer.only_stack(|slot| table.state_of(slot));
        // Handing a stack over takes as long as it is deep, so that many lexemes pay for it.
        self.next_attempt = position + depth;
        machine.stack = match stack.as_deref() {
            Some([state, returns @ ..]) => Stack::new(*state, returns.iter().rev().copied()),
            _ => recognizer.is_at_start().then(|| table.first_stack())?,
        };
        machine.position = position;
        let (stop, furthest) = run_and_step_back(machine, STRIDE.max(self.margin));
        self.next_attempt = self.next_attempt.max(furthest + 1);
        Some(stop)
    }

    fn hand_back(&mut self, recognizer: &mut Recognizer, taken_at: usize) -> usize {
        let Some((table, machine)) = &mut self.runner else { return taken_at };
        run_and_step_back(machine, self.margin);
        if machine.position > taken_at {
            recognizer.restart_from(levels(self.parser, table, &machine.stack));
        }
        machine.position
    }
}

/// Runs to a stop, and goes back by `stride` lexemes or more, or else to where it began. Also
/// returns the furthest lexeme that it has looked at.
fn run_and_step_back(machine: &mut Machine, stride: usize) -> (Stop, usize) {
    machine.seen = 0;
    machine.forget_tree();
    let mut older = (machine.position, machine.stack.clone());
    let mut newer = None;
    let stop = loop {
        if let Err(stop) = machine.run(machine.position + stride.max(machine.stack.frames.len())) {
            break stop;
        }
        machine.forget_tree();
        // A stack that rests on lexemes yet to come may be wrong once they are edited.
        if machine.seen < machine.position {
            older = newer.replace((machine.position, machine.stack.clone())).unwrap_or(older);
        }
    };
    let furthest = machine.position.max(machine.seen);
    (machine.position, machine.stack) = older;
    (stop, furthest)
}

/// For each frame, the outermost first: the slots of the state in it, and of that state's loop.
fn levels<'a>(
    parser: &'a Parser,
    table: &'a Table,
    stack: &'a Stack,
) -> impl Iterator<Item = [&'a [Slot]; 2]> {
    let states = stack.frames[1..].iter().map(|frame| frame.next).chain([stack.state]);
    states.map(|state| {
        let slots = table.slots(state);
        let owner = parser.grammar.rule(parser.slots.dot(slots[0]).0).left;
        [slots, table.loop_of(owner).map_or(&[], |state| table.slots(state))]
    })
}
