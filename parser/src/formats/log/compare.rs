//! Runs the lab's search along a log. Only the move, the rule, the number of saved states and the
//! stack count.

use langc_text::Span;

use super::{Cause, Deviation, Due, Event, LabLog, LogVerdict, Row, symbols};
use crate::exercises::lab::{LabMove, LabSearch};
use crate::grammar::Symbol;

/// No column is narrower, so only a tape of this many lexemes can run into the stack.
const NARROWEST_COLUMN: usize = 20;

impl<'a> LabLog<'a> {
    /// Without a tape, takes the one that the log shows.
    pub fn compare(&self, tape: Option<Vec<&'a str>>) -> LogVerdict<'a> {
        let tapes = tape.map_or_else(|| self.possible_tapes(), |tape| vec![tape]);
        let shows_whole_tape = self.rows.iter().any(|row| row.event == Event::Accept)
            && self.rows.iter().all(|row| row.event != Event::Unknown);
        let verdicts = tapes.into_iter().map(|tape| {
            let terminals: Vec<_> = tape.iter().map(|name| self.grammar.terminal(name)).collect();
            let search = LabSearch::new(self.grammar, &terminals);
            let mut walk = Walk { log: self, tape: &tape, search, read: 0, moves: 0 };
            let (outcome, moves) = (walk.run(), walk.moves);
            LogVerdict { tape, moves, shows_whole_tape, outcome }
        });
        let reach =
            |it: &LogVerdict| it.outcome.as_ref().err().map_or(usize::MAX, |it| it.span.start);
        verdicts.rev().max_by_key(reach).expect("there is a tape")
    }
}

struct Walk<'w, 'a> {
    log: &'w LabLog<'a>,
    tape: &'w [&'a str],
    search: LabSearch<'w>,
    /// How many rows agree.
    read: usize,
    moves: usize,
}

impl<'a> Walk<'_, 'a> {
    fn run(&mut self) -> Result<bool, Deviation<'a>> {
        loop {
            let next = self.search.next_move();
            let row = self.expect(Due::Move(next))?;
            let after = match next {
                LabMove::Accept => return self.expect_no_more(Due::Move(next)).map(|()| true),
                LabMove::Expand(rule) => {
                    self.search.expand(rule);
                    let count = self.search.saved().len();
                    self.expect(Due::Save(count))?;
                    Some(next)
                }
                LabMove::Match => {
                    // The row of a match is the state after it.
                    self.read = row;
                    self.search.advance();
                    Some(next)
                }
                LabMove::Mismatch | LabMove::NoAlternative => {
                    if self.search.saved().len() == 0 {
                        self.moves += 1;
                        return self.expect_no_more(Due::Rejection).map(|()| false);
                    }
                    self.expect(Due::Restore)?;
                    self.search.restore();
                    None
                }
            };
            self.expect(Due::StackAfter(after))?;
            self.moves += 1;
        }
    }

    /// After the search has come to its end, the log may only say so.
    fn expect_no_more(&self, end: Due) -> Result<(), Deviation<'a>> {
        let mut is_next = true;
        for (index, row) in self.log.rows[self.read..].iter().enumerate() {
            is_next &= row.is_next;
            let cause = match (row.event, end) {
                (Event::Stop, Due::Rejection) => continue,
                // A closing row with no arrow.
                (Event::Failure(_), Due::Rejection) if index == 0 => continue,
                (Event::Accept, Due::Rejection) => Cause::Success,
                (Event::Accept, _) if index < 2 => continue,
                // Some other table has begun.
                (Event::State | Event::Unknown, _) if !is_next => continue,
                (Event::State, _) if index == 0 && self.is_stack(row) => continue,
                (Event::Unknown, _) => Cause::NotUnderstood,
                _ => Cause::GoesOn,
            };
            return Err(self.deviation(row.span.clone(), cause, end));
        }
        match &self.log.surplus {
            Some(span) => Err(self.deviation(span.clone(), Cause::GoesOn, end)),
            None => Ok(()),
        }
    }

    fn deviation(&self, span: Span, cause: Cause<'a>, due: Due) -> Deviation<'a> {
        let position = self.search.position().index();
        Deviation { span, cause, due, position, stack: self.stack().collect(), other_tape: None }
    }

    /// Takes the next row if it is the one that is due, and returns its index.
    fn expect(&mut self, due: Due) -> Result<usize, Deviation<'a>> {
        let (log, row) = (self.log, self.log.rows.get(self.read));
        let Some(cause) = self.difference(row, due) else {
            self.read += 1;
            return Ok(self.read - 1);
        };
        let is_cut = log.is_cut && self.read + 1 == log.rows.len() && cause != Cause::Success;
        let cause = if is_cut { Cause::Ended } else { cause };
        let position = self.search.position().index();
        let mut states = log.rows[..self.read].iter().rev().filter(|it| it.event == Event::State);
        let shown = states.next().or(row).map(|state| state.tape).filter(|shown| {
            let [first, lexeme] = [&symbols(shown, log.grammar.notation()), &self.tape[position..]]
                .map(|tape| tape.first().copied());
            matches!(due, Due::Move(_)) && first.zip(lexeme).is_some_and(|(it, other)| it != other)
        });
        let span = row.map_or(log.end..log.end, |row| row.span.clone());
        Err(Deviation { other_tape: shown, ..self.deviation(span, cause, due) })
    }

    fn difference(&self, row: Option<&Row<'a>>, due: Due) -> Option<Cause<'a>> {
        let grammar = self.log.grammar;
        let Some(row) = row else { return Some(Cause::Ended) };
        let stack = || (!self.is_stack(row)).then_some(Cause::OtherStack(row.stack));
        let is_tape_read = self.search.position().index() == self.tape.len();
        match (due, row.event) {
            (Due::Move(LabMove::Expand(rule)), Event::Rule { left, right }) => {
                let is_shown = |rule| {
                    grammar.name(grammar.rule(rule).left) == left
                        && grammar.spell_right(rule) == right
                };
                let is_known = || grammar.rules().any(|(rule, _)| is_shown(rule));
                if is_shown(rule) {
                    stack()
                } else {
                    Some(Cause::OtherRule { is_known: is_known() })
                }
            }
            (Due::StackAfter(_), Event::State) => stack(),
            (Due::Save(count), Event::Save(shown)) => {
                shown.is_some_and(|shown| shown != count).then_some(Cause::OtherCount)
            }
            (
                Due::Move(failure @ (LabMove::Mismatch | LabMove::NoAlternative)),
                Event::Failure(kind),
            ) if is_tape_read || kind.is_none_or(|kind| kind == failure) => None,
            (Due::Move(LabMove::Match), Event::State)
            | (Due::Move(LabMove::Accept), Event::Accept)
            | (Due::Restore, Event::Restore) => None,
            (_, Event::Unknown) => Some(Cause::NotUnderstood),
            (_, Event::Accept) => Some(Cause::Success),
            _ => Some(Cause::OtherMove),
        }
    }

    fn stack(&self) -> impl Iterator<Item = &'a str> {
        let grammar = self.log.grammar;
        self.search.stack().map(|symbol: Symbol| grammar.name(symbol)).chain([self.log.bottom])
    }

    fn is_stack(&self, row: &Row) -> bool {
        let grammar = self.log.grammar;
        let shown = symbols(row.stack, grammar.notation());
        let due: Vec<&str> = self.stack().take(shown.len() + 1).collect();
        let is_tape = |before: &[&str]| {
            row.tape.is_empty()
                && before.len() >= NARROWEST_COLUMN
                && before.first()
                    == self.tape.get(self.search.position().index()).or(before.first())
        };
        match shown.split_last() {
            Some((&"…", top)) => due.starts_with(top),
            _ => shown.strip_suffix(&due[..]).is_some_and(|it| it.is_empty() || is_tape(it)),
        }
    }
}
