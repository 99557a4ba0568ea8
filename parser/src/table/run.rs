//! Parses a tape by the table.

use langc_automata::Position;

use super::lookahead::{Lookahead, Outcome};
use super::{Action, Frame, Table};
use crate::ParseError;
use crate::derivation::{Derivation, Reduction};
use crate::grammar::{Grouping, RuleId};
use crate::precedence::Precedence;
use crate::tape::Tape;

/// A rule whose last child is still being parsed.
#[derive(Clone, Copy)]
struct Unfinished {
    rule: RuleId,
    /// Its operator's level, or 0, which no operator can finish.
    level: u32,
}

impl Table {
    /// Gives `None` where the tape needs the general parser.
    #[inline(never)]
    pub fn parse(
        &self,
        tape: &Tape,
        precedence: &Precedence,
    ) -> Option<Result<Derivation, ParseError>> {
        // Nested empty rules can make a tree exponentially larger than its tape.
        let most_nodes = (1 << 20) + 32 * tape.len();
        let mut lookahead = Lookahead::new(self, tape);
        let mut done = Derivation::with_capacity(tape.len());
        let mut unfinished: Vec<Unfinished> = Vec::new();
        let mut frames = vec![Frame { next: self.finish, unfinished: 0 }];
        let mut position = 0;
        // The next column is fetched early, so that a wrongly guessed branch need not wait for it.
        let (mut column, mut upcoming) = (tape.column(0), tape.column(1));
        let mut action = self.action(self.start, column);
        loop {
            // A plain branch for the commonest action is resolved sooner than a jump table.
            while let Action::Match { next } = action {
                position += 1;
                column = std::mem::replace(&mut upcoming, tape.column(position + 1));
                action = self.action(next, column);
            }
            let end = Position::new(position);
            let state = match action {
                Action::Match { .. } => continue,
                Action::Call { entry, next } => {
                    (done.len() < most_nodes).then_some(())?;
                    frames.push(Frame { next, unfinished: unfinished.len() as u32 });
                    entry
                }
                Action::TailCall { entry, rule } => {
                    unfinished.push(Unfinished { rule, level: 0 });
                    entry
                }
                Action::Operator { entry, rule } => {
                    let rank = precedence.rank(rule, tape, position);
                    let tighter = rank.level + u32::from(rank.grouping == Grouping::Right);
                    finish_rules(&mut unfinished, *frames.last()?, tighter, end, &mut done);
                    unfinished.push(Unfinished { rule, level: rank.level });
                    position += 1;
                    column = std::mem::replace(&mut upcoming, tape.column(position + 1));
                    entry
                }
                Action::Reduce { rule, next } => {
                    done.push(Reduction { rule, end });
                    next
                }
                Action::ReduceAndReturn { .. } | Action::Return => {
                    if let Action::ReduceAndReturn { rule } = action {
                        done.push(Reduction { rule, end });
                    }
                    let frame = frames.pop()?;
                    finish_rules(&mut unfinished, frame, 0, end, &mut done);
                    frame.next
                }
                Action::Conflict { index } => {
                    action = match lookahead.choose(index, &frames, position) {
                        Outcome::Only(action) => action,
                        Outcome::None { position } => {
                            return Some(Err(ParseError::Rejected {
                                position: Position::new(position),
                            }));
                        }
                        Outcome::Undecided => return None,
                    };
                    continue;
                }
                Action::Accept => return Some(Ok(done)),
                Action::Error => return Some(Err(ParseError::Rejected { position: end })),
            };
            action = self.action(state, column);
        }
    }
}

/// Finishes the frame's rules that bind at least as tightly as `level`.
#[inline(always)]
fn finish_rules(
    unfinished: &mut Vec<Unfinished>,
    frame: Frame,
    level: u32,
    end: Position,
    done: &mut Derivation,
) {
    while unfinished.len() > frame.unfinished as usize
        && let Some(Unfinished { rule, .. }) = unfinished.pop_if(|top| top.level >= level)
    {
        done.push(Reduction { rule, end });
    }
}
