//! Earley's algorithm: follows every way in which a tape may be derived, all at once.
//!
//! An *item* is a rule with a dot in it. `B -> r·E;` says: a `B` may have begun, its `r` has been
//! read, and an `E` must come next. Before each lexeme there is a set of items, and what stands
//! after an item's dot decides what is done with it:
//!
//! | After the dot | Step | What happens |
//! | --- | --- | --- |
//! | a nonterminal | predict | its rules join the set, with their dots at the start |
//! | a terminal | scan | if it is the next lexeme, the dot passes it, into the next set |
//! | nothing | complete | the items that waited for this nonterminal move their dots past it |
//!
//! Take a body `B` that is just `return 0;`, or `rl;`. The item `B -> ·rE;` scans the `r`. Then
//! `B -> r·E;` predicts `E -> ·l`, which scans the `l`. Now `E -> l·` is complete, so the item that
//! waited for it becomes `B -> rE·;`, and scans the `;`. Where two rules fit, both stay in the set,
//! so nothing is ever guessed. If a set comes out empty, that lexeme is the first syntax error.
//!
//! To complete an item, one must know who waited for it. So each prediction makes a [`Call`], which
//! lists the waiting items, and every item points to the call that began its rule.
//!
//! Three helpers come from `savings.rs`. `can_go_on` looks at the next lexeme, and keeps out an
//! item that could not scan it or lead to one that does. `follows_plain_operand` and
//! `link_tail_calls` only make a bare verdict quicker, and do nothing when a tree is wanted: pass
//! over them at first.

use std::collections::hash_map::Entry;

use foldhash::HashMap;

use super::chart::{Chart, Splits};
use super::slots::{Next, Slot, Slots};
use crate::Parser;
use crate::grammar::Nonterminal;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Item {
    /// A rule and the place of its dot, as one number. Adding 1 moves the dot.
    pub slot: Slot,
    /// The prediction that began this rule.
    pub call: CallId,
}

/// A nonterminal that was predicted at some position. It is like the call of a function: the items
/// that wait for it are the places to return to.
#[derive(Clone, Copy)]
pub(super) struct Call {
    /// The position at which the nonterminal begins.
    origin: u32,
    /// The waiter that came last. Each points to the one that came before it.
    pub last_waiter: u32,
    /// The call whose waiters go on when this one is complete: itself, but for `link_tail_calls`.
    pub finishes: CallId,
}

/// An item that goes on when a call is complete. Its dot is already past the nonterminal.
#[derive(Clone, Copy)]
pub(super) struct Waiter {
    pub item: Item,
    pub previous: u32,
}

/// An index into `calls`. The first call stands for the whole tape.
pub(super) type CallId = u32;
pub(super) const ROOT: CallId = 0;
pub(super) const NO_WAITER: u32 = u32::MAX;

pub(crate) struct Recognizer<'a> {
    pub(super) parser: &'a Parser,
    /// How many lexemes have been read.
    pub(super) position: u32,
    /// The items that have scanned the latest lexeme. The next set grows from them.
    pub(super) scanned: Vec<Item>,
    pub(super) calls: Vec<Call>,
    pub(super) waiters: Vec<Waiter>,

    /// The current set, and those of its items that are still to be dealt with.
    set: HashMap<Item, Splits>,
    to_do: Vec<Item>,
    /// Counts the sets. `position` would not do: after a syntax error it is moved back, to try
    /// the tape with a lexeme added or removed.
    set_number: usize,
    /// Each nonterminal's latest call, with the set that made it. Plain operands have their own.
    latest_calls: Vec<[(usize, CallId); 2]>,

    /// All the sets so far, from which `choose.rs` picks the tree. A mere verdict needs none.
    pub(super) chart: Chart,
    pub(super) keeps_chart: bool,
    /// A tape with too many readings is given up, so that no run takes hours.
    pub(super) steps_left: usize,
}

impl<'a> Recognizer<'a> {
    /// It starts with one item: the dot before the start symbol, which the tape's end must follow.
    pub fn new(parser: &'a Parser, tape_length: usize) -> Self {
        Recognizer {
            parser,
            position: 0,
            scanned: vec![Item { slot: Slots::START, call: ROOT }],
            calls: vec![Call { origin: 0, last_waiter: NO_WAITER, finishes: ROOT }],
            waiters: Vec::new(),
            set: HashMap::default(),
            to_do: Vec::new(),
            set_number: 0,
            latest_calls: vec![[(0, ROOT); 2]; parser.grammar.nonterminals().len()],
            chart: Chart::default(),
            keeps_chart: false,
            steps_left: Self::steps_allowed(tape_length),
        }
    }

    /// Builds the set before a lexeme, and scans that lexeme. Says whether any item survives it.
    ///
    /// A lexeme is given as the number of its terminal. The tape's end has a number too.
    pub fn feed(&mut self, lexeme: usize) -> bool {
        self.begin_set();
        let first_new_call = self.calls.len();

        while let Some(item) = self.scanned.pop() {
            // The symbol before its dot is the previous lexeme, if there was one.
            self.add(item, self.position.saturating_sub(1), lexeme);
        }
        while let Some(item) = self.to_do.pop() {
            let advanced = Item { slot: item.slot + 1, call: item.call };
            match self.parser.slots.next(item.slot) {
                Next::Nonterminal(wanted) => self.predict(wanted, advanced, lexeme),
                // `can_go_on` has let it in, so the terminal is this very lexeme.
                Next::Terminal(_) | Next::EndOfTape => self.scanned.push(advanced),
                Next::EndOfRule(left) => self.complete(left, item.call, lexeme),
            }
        }

        if self.keeps_chart {
            self.chart.add_position(self.set.iter().map(|(item, &splits)| {
                let origin = self.calls[item.call as usize].origin;
                ((item.slot, origin), splits)
            }));
        } else {
            self.link_tail_calls(first_new_call);
        }
        self.position += 1;
        !self.scanned.is_empty() && !self.is_exhausted()
    }

    /// Begins the rules of `wanted`, and makes `waiter` go on when one of them is complete.
    fn predict(&mut self, wanted: Nonterminal, waiter: Item, lexeme: usize) {
        let Parser { grammar, slots, sets, .. } = self.parser;
        let is_plain_operand = self.follows_plain_operand(waiter.slot);
        let kind = usize::from(is_plain_operand);

        // A set predicts each nonterminal only once, and later items just join the waiters. That
        // is why left recursion, as in `E -> EvE`, does not go round for ever.
        let (made_in, mut call) = self.latest_calls[wanted.index()][kind];
        if made_in != self.set_number {
            call = self.add_call(self.position);
            self.latest_calls[wanted.index()][kind] = (self.set_number, call);
            for &rule in grammar.alternatives(wanted) {
                // A rule that can derive no tape at all has no slots.
                let Some(slot) = slots.first(rule) else { continue };
                if is_plain_operand && slots.is_in_binary_rule(slot) {
                    continue;
                }
                if self.can_go_on(slot, lexeme) {
                    self.to_do.push(Item { slot, call });
                }
            }
        }
        self.add_waiter(call, waiter);

        // A nonterminal that derives ε may be complete before all its waiters have come. So each
        // waiter steps over it by itself.
        if sets.nullable(wanted) {
            self.add(waiter, self.position, lexeme);
        }
    }

    /// A rule of `left` has been read to its end, so all that waited for its call go on.
    fn complete(&mut self, left: Nonterminal, call: CallId, lexeme: usize) {
        let Call { origin, finishes, .. } = self.calls[call as usize];
        // Several rules may complete the same call here, but its waiters should go on only once. So
        // the first leaves a made-up item in the set, which says "some rule of `left` has ended".
        let mark = Item { slot: self.parser.slots.any_end(left), call };
        let was_complete = self.set.insert(mark, (origin, origin)).is_some();
        // If the rule has derived ε, `predict` has already moved the waiters on.
        if was_complete || origin == self.position {
            return;
        }
        let mut next = self.calls[finishes as usize].last_waiter;
        while next != NO_WAITER {
            let waiter = self.waiters[next as usize];
            self.add(waiter.item, origin, lexeme);
            next = waiter.previous;
        }
    }

    /// Puts an item in the set. `split` is where the symbol just before its dot began.
    ///
    /// An ambiguous grammar reaches one item in several ways: in `2 + 3 * 4`, the last `E` of
    /// `E -> EvE·` is `3 * 4` or `4`. The first and the last split are kept for choosing the tree.
    fn add(&mut self, item: Item, split: u32, lexeme: usize) {
        if !self.can_go_on(item.slot, lexeme) {
            return;
        }
        match self.set.entry(item) {
            Entry::Occupied(mut known) => {
                let (first, last) = *known.get();
                known.insert((first.min(split), last.max(split)));
            }
            Entry::Vacant(new) => {
                new.insert((split, split));
                self.to_do.push(item);
            }
        }
    }

    fn begin_set(&mut self) {
        #[cfg(test)]
        crate::tests::fast_paths::EARLEY.with(|count| count.update(|count| count + 1));
        self.set_number += 1;
        self.set.clear();
    }

    pub(super) fn add_call(&mut self, origin: u32) -> CallId {
        let call = self.calls.len() as CallId;
        self.calls.push(Call { origin, last_waiter: NO_WAITER, finishes: call });
        call
    }

    pub(super) fn add_waiter(&mut self, call: CallId, item: Item) {
        let call = &mut self.calls[call as usize];
        self.waiters.push(Waiter { item, previous: call.last_waiter });
        call.last_waiter = self.waiters.len() as u32 - 1;
    }

    pub(super) fn waiting_for(&self, call: CallId) -> impl Iterator<Item = Item> {
        let last = self.waiters.get(self.calls[call as usize].last_waiter as usize);
        std::iter::successors(last, |waiter| self.waiters.get(waiter.previous as usize))
            .map(|waiter| waiter.item)
    }

    /// Reads several lexemes, for as long as some item survives.
    pub fn feed_all(&mut self, lexemes: impl IntoIterator<Item = usize>) -> bool {
        lexemes.into_iter().all(|lexeme| self.feed(lexeme))
    }
}
