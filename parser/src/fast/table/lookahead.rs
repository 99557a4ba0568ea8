//! Settles a conflict by following all its actions along the tape until only one lives.
//!
//! At an `r`, for example, `B -> NrE;` and `O -> rE;` go side by side to the lexeme after the `;`.

use std::iter::successors;

use super::stack::Frame;
use super::{Action, State, Table};
use crate::tape::Tape;

/// With more readings than this, the general parser is the better tool.
const MAX_THREADS: usize = 32;
/// Keeps all the looking ahead of one parse linear in the tape.
const STEPS_PER_LEXEME: usize = 64;

pub(super) struct Lookahead<'a> {
    table: &'a Table,
    tape: &'a Tape<'a>,
    steps_left: usize,
    /// Whether a thread has returned below the frames that it was given. It may live, so it counts.
    is_blind: bool,
    /// The frames that threads have pushed, each with a link to the one below.
    pushed: Vec<(State, Link)>,
    /// The stack of [`Lookahead::skip_call`].
    returns: Vec<State>,
    /// Each with its next action.
    threads: Vec<(Thread, Action)>,
}

pub(super) enum Outcome {
    /// The other actions die at `seen` or before.
    Only {
        action: Action,
        seen: usize,
    },
    None {
        position: usize,
    },
    Undecided,
}

/// An index into `pushed`, counted from 1; 0 stands for the parser's own frames.
type Link = u32;

/// One reading of the tape. It shares the parser's stack, and changes only its own view of it.
#[derive(Clone, Copy)]
struct Thread {
    /// Which action of the conflict it began with.
    origin: u32,
    shared_frames: u32,
    top: Link,
}

impl<'a> Lookahead<'a> {
    pub fn new(table: &'a Table, tape: &'a Tape) -> Self {
        let steps_left = STEPS_PER_LEXEME * (tape.len() + 16);
        Lookahead {
            table,
            tape,
            steps_left,
            is_blind: false,
            pushed: vec![],
            returns: vec![],
            threads: vec![],
        }
    }

    #[inline(never)]
    pub fn choose(&mut self, conflict: u32, frames: &[Frame], start: usize) -> Outcome {
        let actions = &self.table.conflicts[conflict as usize];
        let shared_frames = frames.len() as u32;
        self.is_blind = false;
        self.pushed.clear();
        self.threads.clear();
        for (origin, &action) in (0..).zip(actions) {
            self.threads.push((Thread { origin, shared_frames, top: 0 }, action));
        }
        let mut position = start;
        let mut may_skip = true;
        let mut next_check = start + 4;
        while position <= self.tape.len() {
            if may_skip && let Some(entry) = self.shared_call() {
                // Where that fails once, it would fail again at every call inside.
                let end = self.skip_call(entry, position);
                may_skip = end.is_some();
                position = end.unwrap_or(position);
            }
            let column = self.tape.column(position);
            let next_column = self.tape.column(position + 1);
            // The threads before `index` have read the lexeme.
            let mut index = 0;
            while let Some(&(mut thread, action)) = self.threads.get(index) {
                match self.follow(&mut thread, action, column, frames) {
                    _ if self.steps_left == 0 || self.threads.len() > MAX_THREADS => {
                        return Outcome::Undecided;
                    }
                    Some(state) => {
                        self.threads[index] = (thread, self.table.action(state, next_column));
                        index += 1;
                    }
                    None => _ = self.threads.swap_remove(index),
                }
            }
            let Some(&(Thread { origin, .. }, _)) = self.threads.first() else {
                return Outcome::None { position };
            };
            if self.threads.iter().all(|(thread, _)| thread.origin == origin) {
                return Outcome::Only { action: actions[origin as usize], seen: position };
            }
            if self.is_blind || position >= next_check && self.have_merged() {
                break;
            }
            if position >= next_check {
                next_check = position + (position - start);
            }
            position += 1;
        }
        Outcome::Undecided
    }

    /// Whether two rivals have come to the same stack, after which no lexeme tells them apart.
    fn have_merged(&self) -> bool {
        let frame = |link: Link| self.pushed.get((link as usize).wrapping_sub(1));
        let pushed = |thread: &Thread| {
            successors(frame(thread.top), |(_, below)| frame(*below)).map(|(next, _)| next)
        };
        self.threads.iter().any(|(one, action)| {
            self.threads.iter().any(|(other, other_action)| {
                one.origin < other.origin
                    && (action, one.shared_frames) == (other_action, other.shared_frames)
                    && pushed(one).eq(pushed(other))
            })
        })
    }

    /// The nonterminal that every thread is about to enter.
    fn shared_call(&self) -> Option<State> {
        let mut entries = self.threads.iter().map(|(_, action)| match action {
            Action::Call { entry, .. } => Some(*entry),
            _ => None,
        });
        let first = entries.next()?;
        first.filter(|_| entries.all(|other| other == first))
    }

    /// Reads a nonterminal once for all the threads, unless it holds a conflict or an error.
    /// Returns the position after it.
    fn skip_call(&mut self, mut state: State, mut position: usize) -> Option<usize> {
        self.returns.clear();
        let mut column = self.tape.column(position);
        loop {
            self.steps_left = self.steps_left.checked_sub(1)?;
            state = match self.table.action(state, column) {
                Action::Match { next } | Action::Operator { entry: next, .. } => {
                    position += 1;
                    column = self.tape.column(position);
                    next
                }
                Action::Call { entry, next } => {
                    self.returns.push(next);
                    entry
                }
                Action::TailCall { entry: next, .. } | Action::Reduce { next, .. } => next,
                Action::Return | Action::ReduceAndReturn { .. } => match self.returns.pop() {
                    Some(next) => next,
                    None => break,
                },
                Action::Conflict { .. } | Action::Accept | Action::Error => return None,
            };
        }
        for (_, action) in &mut self.threads {
            if let Action::Call { next, .. } = *action {
                *action = self.table.action(next, column);
            }
        }
        Some(position)
    }

    /// Runs a thread until it reads the lexeme. It may die first, or give way to its forks.
    #[inline]
    fn follow(
        &mut self,
        thread: &mut Thread,
        mut action: Action,
        column: usize,
        frames: &[Frame],
    ) -> Option<State> {
        loop {
            self.steps_left = self.steps_left.checked_sub(1)?;
            let state = match action {
                Action::Match { next } | Action::Operator { entry: next, .. } => return Some(next),
                Action::Accept => return Some(self.table.finish),
                Action::Error => return None,
                Action::Conflict { index } => {
                    let forks = &self.table.conflicts[index as usize];
                    self.threads.extend(forks.iter().map(|&action| (*thread, action)));
                    return None;
                }
                Action::Call { entry, next } => {
                    self.pushed.push((next, thread.top));
                    thread.top = self.pushed.len() as Link;
                    entry
                }
                Action::TailCall { entry: next, .. } | Action::Reduce { next, .. } => next,
                Action::Return | Action::ReduceAndReturn { .. } if thread.top > 0 => {
                    let next;
                    (next, thread.top) = self.pushed[thread.top as usize - 1];
                    next
                }
                Action::Return | Action::ReduceAndReturn { .. } if thread.shared_frames == 0 => {
                    self.is_blind = true;
                    return Some(self.table.leave);
                }
                Action::Return | Action::ReduceAndReturn { .. } => {
                    thread.shared_frames -= 1;
                    frames[thread.shared_frames as usize].next
                }
            };
            action = self.table.action(state, column);
        }
    }
}
