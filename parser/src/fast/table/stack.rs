//! The automaton's memory, and what each action does to it.

use super::{Action, State};
use crate::grammar::RuleId;
use crate::precedence::Rank;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Stack {
    pub state: State,
    pub frames: Vec<Frame>,
    pub unfinished: Vec<Unfinished>,
}

/// A nonterminal that is being parsed.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Frame {
    pub next: State,
    /// How many unfinished rules there were when it was called.
    pub unfinished: u32,
}

/// A rule whose last child is still being parsed.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Unfinished {
    pub rule: RuleId,
    /// Its operator's level, or 0, which no operator can finish.
    pub level: u32,
}

impl Stack {
    /// `returns` are the states at which the open calls go on, the outermost first.
    pub fn new(state: State, returns: impl IntoIterator<Item = State>) -> Stack {
        let frames = returns.into_iter().map(|next| Frame { next, unfinished: 0 }).collect();
        Stack { state, frames, unfinished: Vec::new() }
    }

    /// Makes a move, and says whether it read the lexeme. Gives `None`, and changes nothing, if
    /// the action is no move or needs a frame that is not here.
    #[inline(always)]
    pub(super) fn apply(
        &mut self,
        action: Action,
        rank: impl FnOnce(RuleId) -> Rank,
        mut reduce: impl FnMut(RuleId),
    ) -> Option<bool> {
        self.state = match action {
            Action::Match { next } => next,
            Action::Call { entry, next } => {
                self.frames.push(Frame { next, unfinished: self.unfinished.len() as u32 });
                entry
            }
            Action::TailCall { entry, rule } => {
                self.unfinished.push(Unfinished { rule, level: 0 });
                entry
            }
            Action::Operator { entry, rule } => {
                let frame = *self.frames.last()?;
                let Rank { level, grouping } = rank(rule);
                self.finish_rules(frame, level + u32::from(grouping.groups_right()), reduce);
                self.unfinished.push(Unfinished { rule, level });
                entry
            }
            Action::Reduce { rule, next } => {
                reduce(rule);
                next
            }
            Action::ReduceAndReturn { .. } | Action::Return => {
                let frame = self.frames.pop()?;
                if let Action::ReduceAndReturn { rule } = action {
                    reduce(rule);
                }
                self.finish_rules(frame, 0, reduce);
                frame.next
            }
            Action::Conflict { .. } | Action::Accept | Action::Error => return None,
        };
        Some(matches!(action, Action::Match { .. } | Action::Operator { .. }))
    }

    /// Finishes the frame's rules that bind at least as tightly as `level`.
    #[inline(always)]
    fn finish_rules(&mut self, frame: Frame, level: u32, mut reduce: impl FnMut(RuleId)) {
        while self.unfinished.len() > frame.unfinished as usize
            && let Some(top) = self.unfinished.pop_if(|top| top.level >= level)
        {
            reduce(top.rule);
        }
    }
}
