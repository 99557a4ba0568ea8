//! Turns the recognizer's shared stacks into a single stack, and back.

use super::recognizer::{Item, ROOT, Recognizer};
use super::slots::{Next, Slot, Slots};

impl Recognizer<'_> {
    pub fn is_at_start(&self) -> bool {
        self.scanned == [Item { slot: Slots::START, call: ROOT }]
    }

    /// The stack, from its top down, if the items of each level are all in one state. Also says how
    /// many levels it has looked at.
    pub fn only_stack<State: PartialEq>(
        &self,
        state_of: impl Fn(Slot) -> Option<State>,
    ) -> (Option<Vec<State>>, usize) {
        let mut stack = Vec::new();
        let mut items = self.scanned.clone();
        while let Some(&Item { slot, call }) = items.first() {
            let state = state_of(slot);
            // A right operand is no level of its own.
            let slots = &self.parser.slots;
            let is_operand =
                slots.is_in_binary_rule(slot) && matches!(slots.next(slot), Next::EndOfRule(_));
            let differs = |item: &Item| item.call != call || state_of(item.slot) != state;
            if items.iter().any(differs) || state.is_none() && !is_operand {
                break;
            }
            stack.extend(state);
            if call == ROOT {
                let depth = stack.len();
                return (Some(stack), depth);
            }
            items.clear();
            items.extend(self.waiting_for(call).filter(|waiter| waiter.call != call));
        }
        (None, stack.len())
    }

    /// Forgets all but one stack. Each level, the outermost first, has the slots at which it
    /// stands, and those of its left-recursive rules, which wait for the level itself.
    pub fn restart_from<'s>(&mut self, levels: impl Iterator<Item = [&'s [Slot]; 2]>) {
        self.restart(Slots::START + 1);
        self.position = 1;
        for [slots, looping] in levels {
            let call = self.add_call(0);
            let looping = looping.iter().map(|&slot| Item { slot, call });
            let standing = slots.iter().map(|&slot| Item { slot, call }).collect();
            for waiter in std::mem::replace(&mut self.scanned, standing).into_iter().chain(looping)
            {
                self.add_waiter(call, waiter);
            }
        }
    }
}
