//! What spares the recognizer work without changing its answer, and the limits on that work.

use super::recognizer::{NO_WAITER, Recognizer, Waiter};
use super::slots::{Next, Slot};
use crate::Parser;

/// These keep a tape with very many readings to some seconds and about a gigabyte.
const MAX_STEPS: usize = 500_000_000;
const STEPS_PER_LEXEME: usize = 200;
const MAX_CHART: usize = 30_000_000;
const MAX_WAITERS: usize = 80_000_000;

const ANY_TERMINAL: usize = usize::MAX;

impl Recognizer<'_> {
    pub(super) fn steps_allowed(tape_length: usize) -> usize {
        MAX_STEPS.saturating_add(STEPS_PER_LEXEME.saturating_mul(tape_length))
    }

    pub fn allow(&mut self, steps: usize) {
        if !self.is_exhausted() {
            self.steps_left = self.steps_left.saturating_add(steps);
        }
    }

    /// Whether a limit was passed, after which every lexeme is refused.
    pub fn is_exhausted(&self) -> bool {
        self.steps_left == 0 || self.chart.len() > MAX_CHART || self.waiters.len() > MAX_WAITERS
    }

    /// Whether an item with its dot here can live when `lexeme` comes next. For a terminal this is
    /// the scanner's test. For the rest, FIRST and FOLLOW drop most items before they cost
    /// anything.
    pub(super) fn can_go_on(&mut self, slot: Slot, lexeme: usize) -> bool {
        let Parser { grammar, slots, sets, .. } = self.parser;
        self.steps_left = self.steps_left.saturating_sub(1);
        match slots.next(slot) {
            next if lexeme == ANY_TERMINAL => next != Next::EndOfTape,
            Next::Terminal(terminal) => terminal.index() == lexeme,
            Next::Nonterminal(next) => sets.nullable(next) || sets.first(next).contains(lexeme),
            Next::EndOfRule(left) => sets.follow(left).contains(lexeme),
            Next::EndOfTape => lexeme == grammar.terminals().len(),
        }
    }

    /// Reads a lexeme that may be any terminal, or none.
    pub fn feed_wildcard(&mut self) -> bool {
        let unmoved = self.scanned.clone();
        self.feed(ANY_TERMINAL);
        self.scanned.extend(unmoved);
        !self.is_exhausted()
    }

    /// For a verdict alone, `E -> EvE` may as well group to the left. Its right operand then has no
    /// operator of its own, and a long expression takes linear time, not cubic. This says whether
    /// the nonterminal just before a slot is such an operand.
    pub(super) fn follows_plain_operand(&self, slot: Slot) -> bool {
        let slots = &self.parser.slots;
        !self.keeps_chart
            && slots.is_in_binary_rule(slot)
            && matches!(slots.next(slot), Next::EndOfRule(_))
    }

    /// Leo's shortcut. In a list such as `N -> ON`, the end of the last `N` is the end of all the
    /// others. So a call whose only waiter has nothing left to read points straight to the
    /// outermost.
    pub(super) fn link_tail_calls(&mut self, first_new_call: usize) {
        for call in first_new_call..self.calls.len() {
            let Waiter { item, previous } = self.waiters[self.calls[call].last_waiter as usize];
            let is_tail = matches!(self.parser.slots.next(item.slot), Next::EndOfRule(_));
            if is_tail && previous == NO_WAITER {
                self.calls[call].finishes = self.calls[item.call as usize].finishes;
            }
        }
    }
}
