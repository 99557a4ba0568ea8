//! A stretch of the stack: where one is cut off, and how it is put back.

use super::kinds::Kind;
use crate::Parser;
use crate::fast::table::stack::Frame;
use crate::fast::table::{Stack, State, Table};

/// The frame at the bottom of a window that lies on another.
pub(super) const BOTTOM: Frame = Frame { next: State::MAX, unfinished: 0 };
/// More brackets and the like in a window save steps, but make the windows more numerous.
const MAX_NESTING: usize = 2;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Window {
    pub stack: Stack,
    /// How many lexemes have been read since the derivation's last word.
    pub unwritten: usize,
    /// The lexemes that are passed but not read, because a conflict needed a look at them.
    pub waiting: Vec<Kind>,
}

impl Window {
    pub fn new(stack: Stack) -> Window {
        Window { stack, unwritten: 0, waiting: Vec::new() }
    }

    pub fn frames(&self) -> &[Frame] {
        self.stack.frames.strip_prefix(&[BOTTOM]).unwrap_or(&self.stack.frames)
    }

    /// Cuts off what can pile up: a round of a list such as `N -> ON`, or else a nested phrase.
    pub fn cut(&mut self, parser: &Parser, table: &Table) -> Option<Window> {
        let is_nesting =
            |frame: &Frame| *frame != BOTTOM && parser.slots.dot(table.slots(frame.next)[0]).1 > 1;
        let Stack { frames, unfinished, .. } = &mut self.stack;
        let (depth, rules, state) = match unfinished.iter().rposition(|rule| rule.level == 0) {
            Some(round) => {
                let depth = frames.partition_point(|frame| frame.unfinished as usize <= round);
                (depth, round + 1, table.leave)
            }
            None => {
                let mut nesting = (0..frames.len()).filter(|&depth| is_nesting(&frames[depth]));
                let depth = nesting.nth(MAX_NESTING)?;
                let call = frames.remove(depth);
                (depth, call.unfinished as usize, call.next)
            }
        };
        let lower = Stack {
            state,
            frames: frames.splice(..depth, [BOTTOM]).collect(),
            unfinished: unfinished.drain(..rules).collect(),
        };
        frames[1..].iter_mut().for_each(|frame| frame.unfinished -= rules as u32);
        Some(Window::new(lower))
    }

    pub fn lay_on(&self, stack: &mut Stack) {
        let below = stack.unfinished.len() as u32;
        let lift = |frame: &Frame| Frame { unfinished: below + frame.unfinished, ..*frame };
        stack.state = self.stack.state;
        stack.frames.extend(self.frames().iter().map(lift));
        stack.unfinished.extend(self.stack.unfinished.iter().cloned());
    }

    /// Undoes the cut that made this window.
    pub fn suspend_on(&self, stack: &mut Stack, table: &Table) {
        self.lay_on(stack);
        if stack.state != table.leave {
            let unfinished = stack.unfinished.len() as u32;
            stack.frames.push(Frame { next: stack.state, unfinished });
        }
    }
}
