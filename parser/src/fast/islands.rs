//! Finds a tree by the table, and lends Earley's algorithm only the phrases that are ambiguous.
//!
//! The table never guesses, so each call on its stack is a node of the chosen tree. If such a node
//! can end in only one place, its subtree does not depend on the rest, and is chosen alone.

use langc_automata::Position;

use crate::derivation::Derivation;
use crate::earley::{self, Phrases};
use crate::fast::table::{Machine, State, Stop, Table};
use crate::grammar::{Nonterminal, RuleId};
use crate::tape::Tape;
use crate::{Method, ParseError, Parser};

/// Islands may nest. Once they add up to this many tapes, the whole tape is the last.
const MAX_READINGS: usize = 4;

struct Islands<'a> {
    parser: &'a Parser,
    table: &'a Table,
    tape: &'a Tape<'a>,
    machine: Machine<'a>,
    phrases: Option<Phrases<'a>>,
    lexemes_left: usize,
    /// The furthest lexeme that a reading of some island died on.
    furthest: usize,
}

pub(crate) fn parse(
    parser: &Parser,
    table: &Table,
    tape: &Tape,
) -> (Result<Derivation, ParseError>, Method) {
    let (machine, lexemes_left) = (Machine::new(parser, table, tape), MAX_READINGS * tape.len());
    let mut run =
        Islands { parser, table, tape, machine, phrases: None, lexemes_left, furthest: 0 };
    run.machine.done.reserve(tape.len());
    let result = loop {
        match run.machine.run(usize::MAX) {
            Ok(()) | Err(Stop::Accepted) => break Ok(run.machine.done),
            Err(Stop::Rejected { position }) => break Err(run.rejected(position)),
            Err(Stop::TooLarge) => return (earley::parse(parser, tape), Method::Earley),
            Err(Stop::Undecided) => {
                if let Err(error) = run.cross_island() {
                    break Err(error);
                }
            }
        }
    };
    (result, if run.phrases.is_some() { Method::Earley } else { Method::Table })
}

impl Islands<'_> {
    /// Takes back the innermost calls until one has a single end, and parses that one.
    fn cross_island(&mut self) -> Result<(), ParseError> {
        let Islands { parser, table, tape, .. } = *self;
        loop {
            let (callee, next) = self.undo_call();
            let start = self.machine.position;
            let is_outermost = self.machine.stack.frames.is_empty();
            if self.lexemes_left == 0 && !is_outermost {
                continue;
            }
            let phrases = self.phrases.get_or_insert_with(|| Phrases::new(parser, tape));
            let (ends, last) =
                phrases.ends(callee, start, |column| table.may_read(next, column))?;
            self.lexemes_left = self.lexemes_left.saturating_sub(last - start + 1);
            self.furthest = self.furthest.max(last);
            match ends[..] {
                [] => return Err(self.rejected(last)),
                [end] => {
                    phrases.choose(end, &mut self.machine.done)?;
                    (self.machine.stack.state, self.machine.position) = (next, end);
                    return Ok(());
                }
                _ => {}
            }
        }
    }

    /// Goes back to where the top frame was pushed. Returns its nonterminal and its next state.
    fn undo_call(&mut self) -> (Nonterminal, State) {
        let Islands { parser: Parser { grammar, slots, .. }, table, machine, .. } = self;
        let Machine { stack, position, done, .. } = machine;
        let frame = stack.frames.pop().expect("the outermost call has one end at most");
        let before_last = |rule: RuleId| (rule, grammar.rule(rule).right.len() - 1);
        let unfinished = stack.unfinished.drain(frame.unfinished as usize..);
        let mut begun: Vec<(RuleId, usize)> = unfinished.map(|one| before_last(one.rule)).collect();
        begun.push(slots.dot(table.slots(stack.state)[0]));
        // Each symbol read so far is a lexeme to step back over, or a finished node to take apart.
        while let Some((rule, read)) = begun.pop() {
            for symbol in &grammar.rule(rule).right[..read] {
                match symbol.nonterminal().and_then(|_| done.pop()) {
                    Some(node) => begun.push((node, grammar.rule(node).right.len())),
                    None => *position -= 1,
                }
            }
        }
        done.trim();
        if stack.frames.is_empty() {
            return (grammar.start(), frame.next);
        }
        let call = table.slots(frame.next)[0] - 1;
        stack.state = table.state_of(call).expect("a call is made from a state");
        let (rule, read) = slots.dot(call);
        (
            grammar.rule(rule).right[read].nonterminal().expect("a call is for a nonterminal"),
            frame.next,
        )
    }

    fn rejected(&self, position: usize) -> ParseError {
        ParseError::Rejected { position: Position::new(position.max(self.furthest)) }
    }
}
