//! The shortest way to finish a tape that has been read so far.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use foldhash::HashMap;

use super::recognizer::{CallId, Item, ROOT, Recognizer};
use super::slots::{Next, Slot};
use crate::grammar::Terminal;

const MAX_LENGTH: u64 = 1 << 22;

impl Recognizer<'_> {
    pub fn shortest_ending(&self) -> Option<Vec<Terminal>> {
        let slots = &self.parser.slots;
        let sets = &self.parser.sets;
        let mut ending = Vec::new();
        let mut unread = self.cheapest_stack()?;
        while let Some(slot) = unread.pop() {
            match slots.next(slot) {
                Next::Terminal(terminal) => {
                    ending.push(terminal);
                    unread.push(slot + 1);
                }
                Next::Nonterminal(nonterminal) => {
                    unread.push(slot + 1);
                    let (length, rule) = sets.shortest(nonterminal)?;
                    unread.extend(slots.first(rule).filter(|_| length > 0));
                }
                Next::EndOfRule(_) | Next::EndOfTape => {}
            }
        }
        Some(ending)
    }

    /// Dijkstra's algorithm down the shared stacks. Returns the slots of the stack that needs the
    /// fewest lexemes, with its top last.
    fn cheapest_stack(&self) -> Option<Vec<Slot>> {
        let entry = |cost: u64, item: Item, above: Option<CallId>| {
            let cost = cost.saturating_add(self.parser.slots.shortest_rest(item.slot));
            Reverse((cost, item.slot, self.calls[item.call as usize].finishes, above))
        };
        let mut queue: BinaryHeap<_> =
            self.scanned.iter().map(|&top| entry(0, top, None)).collect();
        let mut reached: HashMap<CallId, (Slot, Option<CallId>)> = HashMap::default();
        while !reached.contains_key(&ROOT) {
            let Reverse((cost, slot, call, above)) = queue.pop()?;
            if cost > MAX_LENGTH {
                return None;
            }
            reached.entry(call).or_insert_with(|| {
                queue.extend(self.waiting_for(call).map(|item| entry(cost, item, Some(call))));
                (slot, above)
            });
        }
        let path = std::iter::successors(reached.get(&ROOT), |(_, above)| reached.get(&(*above)?));
        Some(path.map(|&(slot, _)| slot).collect())
    }
}
