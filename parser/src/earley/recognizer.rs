//! Reads a tape one lexeme at a time, and can go back to an earlier point.

use std::collections::hash_map::Entry;

use foldhash::HashMap;

use super::chart::{Chart, Splits};
use super::slots::{Next, Slot, Slots};
use crate::Parser;
use crate::grammar::Nonterminal;

/// These keep a tape with very many readings to some seconds and about a gigabyte.
const MAX_STEPS: usize = 500_000_000;
const STEPS_PER_LEXEME: usize = 200;
const MAX_CHART: usize = 30_000_000;
const MAX_WAITERS: usize = 80_000_000;

pub(crate) struct Recognizer<'a> {
    pub(super) parser: &'a Parser,
    /// The items that have just read a lexeme. With `calls`, they are the whole state.
    pub(super) kernel: Vec<Item>,
    pub(super) calls: Vec<Call>,
    waiters: Vec<Waiter>,
    pub(super) position: u32,
    /// Each nonterminal's calls, as a whole and as an operand, if they were made in this `round`.
    latest_calls: Vec<[(usize, CallId); 2]>,
    round: usize,
    agenda: Vec<Item>,
    seen: HashMap<Item, Splits>,
    keeps_chart: bool,
    pub(super) chart: Chart,
    steps_left: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Item {
    pub slot: Slot,
    pub call: CallId,
}

pub(super) type CallId = u32;
pub(super) const ROOT: CallId = 0;

/// A nonterminal that is expected at some position: the top of all the stacks that wait for it.
#[derive(Clone, Copy)]
pub(super) struct Call {
    origin: u32,
    last_waiter: u32,
    /// The call that finishes when this one does. Skipping to it keeps right recursion linear.
    pub finishes: CallId,
}

/// An item that goes on when a call finishes.
#[derive(Clone, Copy)]
struct Waiter {
    item: Item,
    previous: u32,
}

const NO_WAITER: u32 = u32::MAX;
const ANY_TERMINAL: usize = usize::MAX;

pub(crate) struct Checkpoint {
    kernel: Vec<Item>,
    calls: usize,
    waiters: usize,
    position: u32,
}

impl<'a> Recognizer<'a> {
    pub fn new(parser: &'a Parser, tape_length: usize) -> Self {
        Recognizer {
            parser,
            kernel: vec![Item { slot: Slots::START, call: ROOT }],
            calls: vec![Call { origin: 0, last_waiter: NO_WAITER, finishes: ROOT }],
            waiters: Vec::new(),
            position: 0,
            latest_calls: vec![[(0, ROOT); 2]; parser.grammar.nonterminals().len()],
            round: 0,
            agenda: Vec::new(),
            seen: HashMap::default(),
            keeps_chart: false,
            chart: Chart::default(),
            steps_left: MAX_STEPS.saturating_add(STEPS_PER_LEXEME.saturating_mul(tape_length)),
        }
    }

    /// Also keeps the chart, from which a tree can be chosen.
    pub(super) fn charting(parser: &'a Parser, tape_length: usize) -> Self {
        Recognizer { keeps_chart: true, ..Recognizer::new(parser, tape_length) }
    }

    /// Forgets what it has read, but not what that cost.
    pub(super) fn restart(&mut self, slot: Slot) {
        let kernel = vec![Item { slot, call: ROOT }];
        self.rewind(&Checkpoint { kernel, calls: 1, waiters: 0, position: 0 });
        self.chart = Chart::default();
    }

    pub fn feed_all(&mut self, columns: impl IntoIterator<Item = usize>) -> bool {
        columns.into_iter().all(|column| self.feed(column))
    }

    /// Reads one lexeme, and says whether any reading of the tape survives it.
    pub fn feed(&mut self, column: usize) -> bool {
        #[cfg(test)]
        crate::tests::fast_paths::EARLEY.with(|count| count.update(|count| count + 1));
        self.round += 1;
        self.seen.clear();
        let first_new_call = self.calls.len();
        while let Some(item) = self.kernel.pop() {
            self.reach(item, self.position.saturating_sub(1), column);
        }
        while let Some(item) = self.agenda.pop() {
            let advanced = Item { slot: item.slot + 1, ..item };
            match self.parser.slots.next(item.slot) {
                Next::Terminal(_) | Next::EndOfTape => self.kernel.push(advanced),
                Next::Nonterminal(callee) => self.predict(callee, advanced, column),
                Next::EndOfRule(left) => self.complete(left, item.call, column),
            }
        }
        match self.keeps_chart {
            true => self.chart.add_position(self.seen.iter().map(|(item, &splits)| {
                ((item.slot, self.calls[item.call as usize].origin), splits)
            })),
            false => self.link_tail_calls(first_new_call),
        }
        self.position += 1;
        !self.kernel.is_empty() && !self.is_exhausted()
    }

    /// Reads a lexeme that may be any terminal, or none.
    pub fn feed_wildcard(&mut self) -> bool {
        let unmoved = self.kernel.clone();
        self.feed(ANY_TERMINAL);
        self.kernel.extend(unmoved);
        !self.is_exhausted()
    }

    /// Whether a limit was passed, after which every lexeme is refused.
    pub fn is_exhausted(&self) -> bool {
        self.steps_left == 0 || self.chart.len() > MAX_CHART || self.waiters.len() > MAX_WAITERS
    }

    pub fn checkpoint(&self) -> Checkpoint {
        let (calls, waiters) = (self.calls.len(), self.waiters.len());
        Checkpoint { kernel: self.kernel.clone(), calls, waiters, position: self.position }
    }

    /// Going back makes every later checkpoint useless.
    pub fn rewind(&mut self, checkpoint: &Checkpoint) {
        self.kernel.clone_from(&checkpoint.kernel);
        self.calls.truncate(checkpoint.calls);
        self.waiters.truncate(checkpoint.waiters);
        self.position = checkpoint.position;
    }

    pub(super) fn waiting_for(&self, call: CallId) -> impl Iterator<Item = Item> {
        let last = self.waiters.get(self.calls[call as usize].last_waiter as usize);
        std::iter::successors(last, |waiter| self.waiters.get(waiter.previous as usize))
            .map(|waiter| waiter.item)
    }

    pub(super) fn add_call(&mut self, origin: u32) -> CallId {
        let call = self.calls.len() as CallId;
        self.calls.push(Call { origin, last_waiter: NO_WAITER, finishes: call });
        call
    }

    pub(super) fn add_waiter(&mut self, call: CallId, item: Item) {
        let last_waiter = &mut self.calls[call as usize].last_waiter;
        let previous = std::mem::replace(last_waiter, self.waiters.len() as u32);
        self.waiters.push(Waiter { item, previous });
    }

    fn predict(&mut self, callee: Nonterminal, then: Item, column: usize) {
        let Parser { grammar, slots, sets, .. } = self.parser;
        // For a verdict alone, `E -> EvE` may as well group to the left. Its right operand then
        // has no operator of its own, and a long expression takes linear time, not cubic.
        let is_operand = !self.keeps_chart
            && slots.is_in_binary_rule(then.slot)
            && matches!(slots.next(then.slot), Next::EndOfRule(_));
        let (round, mut call) = self.latest_calls[callee.index()][usize::from(is_operand)];
        if round != self.round {
            call = self.add_call(self.position);
            self.latest_calls[callee.index()][usize::from(is_operand)] = (self.round, call);
            for slot in grammar.alternatives(callee).iter().filter_map(|&rule| slots.first(rule)) {
                if !(is_operand && slots.is_in_binary_rule(slot)) && self.fits(slot, column) {
                    self.agenda.push(Item { slot, call });
                }
            }
        }
        self.add_waiter(call, then);
        // An empty call may finish before all its waiters have come, so each steps over it itself.
        if sets.nullable(callee) {
            self.reach(then, self.position, column);
        }
    }

    fn complete(&mut self, left: Nonterminal, call: CallId, column: usize) {
        let Call { origin, finishes, .. } = self.calls[call as usize];
        let finished = Item { slot: self.parser.slots.any_end(left), call };
        if self.seen.insert(finished, (origin, origin)).is_some() || origin == self.position {
            return;
        }
        let mut next = self.calls[finishes as usize].last_waiter;
        while let Some(&Waiter { item, previous }) = self.waiters.get(next as usize) {
            self.reach(item, origin, column);
            next = previous;
        }
    }

    /// Adds an item whose last symbol started at `split`.
    fn reach(&mut self, item: Item, split: u32, column: usize) {
        if !self.fits(item.slot, column) {
            return;
        }
        match self.seen.entry(item) {
            Entry::Occupied(mut known) => {
                let (first, last) = *known.get();
                known.insert((first.min(split), last.max(split)));
            }
            Entry::Vacant(new) => {
                new.insert((split, split));
                self.agenda.push(item);
            }
        }
    }

    /// One lexeme of lookahead drops most items before they cost anything.
    fn fits(&mut self, slot: Slot, column: usize) -> bool {
        let Parser { grammar, slots, sets, .. } = self.parser;
        self.steps_left = self.steps_left.saturating_sub(1);
        match slots.next(slot) {
            next if column == ANY_TERMINAL => next != Next::EndOfTape,
            Next::Terminal(terminal) => terminal.index() == column,
            Next::Nonterminal(next) => sets.nullable(next) || sets.first(next).contains(column),
            Next::EndOfRule(left) => sets.follow(left).contains(column),
            Next::EndOfTape => column == grammar.terminals().len(),
        }
    }

    /// Leo's shortcut: where a call's only waiter has nothing left to read, finishing one
    /// finishes the other.
    fn link_tail_calls(&mut self, first_new_call: usize) {
        for call in first_new_call..self.calls.len() {
            let Waiter { item, previous } = self.waiters[self.calls[call].last_waiter as usize];
            let is_tail = matches!(self.parser.slots.next(item.slot), Next::EndOfRule(_));
            if is_tail && previous == NO_WAITER {
                self.calls[call].finishes = self.calls[item.call as usize].finishes;
            }
        }
    }
}
