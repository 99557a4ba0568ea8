//! Runs a machine on a word, and finds a shortest accepting run.
//!
//! There may be endlessly many configurations, so none is ever built. What a machine does until it
//! has popped its top symbol does not depend on what lies below. So each *call*, which is a state,
//! a top and a place in the word, is worked out once, and its results serve every stack that has
//! come to it. That is Earley's idea. Taking the cheapest item first, as Dijkstra does, makes
//! each run a shortest one.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::machine::{Acceptance, Pda, Transition};
use super::plain::{Plain, StackSymbol};
use crate::{IndexMap, Limit, State, TooLarge};

/// What trying an item, and what keeping one, count as in a [`Limit`].
const STEPS_TO_TRY: usize = 4;
const STEPS_TO_KEEP: usize = 80;
/// A run can be exponentially longer than its machine, so only so much of it is given.
const MAX_MOVES: usize = 100_000;
const MAX_STACKED: usize = 5_000_000;

/// A shortest accepting run, or else a shortest one of those that read the most.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Run<'a> {
    pub is_accepted: bool,
    /// From the first one on, if they are asked for.
    pub configurations: Vec<Configuration<'a>>,
    pub is_cut_short: bool,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Configuration<'a> {
    /// The move that has led to it.
    pub after: Option<&'a Transition>,
    pub state: State,
    /// How many symbols are read.
    pub position: usize,
    /// With the top first.
    pub stack: Vec<&'a str>,
}

/// In this call, the machine can come to `state` and `position` with `rest` still to pop.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Item<'p> {
    call: usize,
    state: State,
    position: usize,
    rest: &'p [StackSymbol],
}

/// How an item was found. Items go by their numbers.
#[derive(Clone, Copy)]
enum Source<'a> {
    Called,
    Moved(usize, Option<&'a Transition>),
    Returned { caller: usize, result: usize },
}

#[derive(Default)]
struct Call {
    callers: Vec<usize>,
    results: Vec<usize>,
}

struct Search<'a, 'p> {
    plain: &'p Plain<'a>,
    word: &'p [&'p str],
    /// Each with the number of moves from the very start.
    items: IndexMap<Item<'p>, (u64, Source<'a>)>,
    /// The first one pops the whole stack, and has no state, top and place to be called by.
    calls: IndexMap<Option<(State, StackSymbol, usize)>, Call>,
    queue: BinaryHeap<Reverse<(usize, u64, usize)>>,
    work: usize,
}

impl Pda {
    /// The word is cut by [`Pda::symbols_of`].
    pub fn run(&self, word: &[&str], with_steps: bool, limit: Limit) -> Result<Run<'_>, TooLarge> {
        let plain = &Plain::new(self, limit)?;
        let stack = plain.first_stack();
        let (items, queue) = Default::default();
        let calls = IndexMap::from_iter([(None, Call::default())]);
        let mut search = Search { plain, word, items, calls, queue, work: 0 };
        search.add(
            Item { call: 0, state: State::FIRST, position: 0, rest: &stack },
            0,
            Source::Called,
        );
        let (last, is_accepted) = search.finish(limit)?;
        let mut run = Run { is_accepted, configurations: Vec::new(), is_cut_short: false };
        if with_steps {
            run.replay(self, search.moves_to(last));
        }
        Ok(run)
    }
}

impl<'a, 'p> Search<'a, 'p> {
    /// The item that accepts, or else the one that got furthest.
    fn finish(&mut self, limit: Limit) -> Result<(usize, bool), TooLarge> {
        let mut furthest = 0;
        while let Some(Reverse((position, cost, index))) = self.queue.pop() {
            if cost > self.cost(index) {
                continue;
            }
            if self.accepts(self.item(index)) {
                return Ok((index, true));
            }
            if position > self.item(furthest).position {
                furthest = index;
            }
            match *self.item(index).rest {
                [] => self.give_result(index),
                [top] => self.make_moves(index, top),
                [_, _, ..] => self.call(index),
            }
            limit.check_work(self.work)?;
        }
        Ok((furthest, false))
    }

    fn accepts(&self, item: Item) -> bool {
        let pda = self.plain.pda;
        item.position == self.word.len()
            && item.state.index() < pda.states().len()
            && match pda.acceptance() {
                Acceptance::FinalState => pda.is_final(item.state),
                Acceptance::EmptyStack => item.rest == [self.plain.floor()],
            }
    }

    /// The last symbol of a call needs no call of its own, which keeps loops linear.
    fn make_moves(&mut self, index: usize, top: StackSymbol) {
        let Item { call, state, position, .. } = self.item(index);
        for step in self.plain.moves(state, top) {
            let end = position + step.read.len();
            self.work += 1;
            if self.word.get(position..end).is_some_and(|next| next == step.read) {
                let cost = self.cost(index).saturating_add(step.completes.is_some().into());
                let item = Item { call, state: step.to, position: end, rest: &step.push };
                self.add(item, cost, Source::Moved(index, step.completes));
            }
        }
    }

    fn call(&mut self, caller: usize) {
        let Item { state, position, rest, .. } = self.item(caller);
        let entry = self.calls.entry(Some((state, rest[0], position)));
        let call = entry.index();
        let Call { callers, results } = entry.or_default();
        callers.push(caller);
        if callers.len() == 1 {
            let first = Item { call, state, position, rest: &rest[..1] };
            return self.add(first, self.cost(caller), Source::Called);
        }
        results.clone().into_iter().for_each(|result| self.resume(caller, result));
    }

    fn give_result(&mut self, result: usize) {
        let call = self.item(result).call;
        self.calls[call].results.push(result);
        self.calls[call].callers.clone().into_iter().for_each(|caller| self.resume(caller, result));
    }

    fn resume(&mut self, caller: usize, result: usize) {
        let (waiting, done) = (self.item(caller), self.item(result));
        // The result's cost counts the way to the call's first caller.
        let inside = self.cost(result) - self.cost(self.calls[done.call].callers[0]);
        let item = Item { call: waiting.call, rest: &waiting.rest[1..], ..done };
        self.add(
            item,
            self.cost(caller).saturating_add(inside),
            Source::Returned { caller, result },
        );
    }

    fn add(&mut self, item: Item<'p>, cost: u64, source: Source<'a>) {
        self.work += STEPS_TO_TRY + item.rest.len() / 8;
        if self.items.get(&item).is_none_or(|&(known, _)| cost < known) {
            let (index, _) = self.items.insert_full(item, (cost, source));
            self.queue.push(Reverse((item.position, cost, index)));
            self.work += STEPS_TO_KEEP;
        }
    }

    /// The moves from the very start to an item.
    fn moves_to(&self, last: usize) -> impl Iterator<Item = &'a Transition> {
        enum Task<'a> {
            /// The moves from the beginning of an item's call.
            Unfold(usize),
            Give(&'a Transition),
        }
        let first_caller =
            |&item: &usize| self.calls[self.item(item).call].callers.first().copied();
        let mut tasks: Vec<Task> =
            std::iter::successors(Some(last), first_caller).map(Task::Unfold).collect();
        std::iter::from_fn(move || {
            loop {
                match tasks.pop()? {
                    Task::Give(transition) => return Some(transition),
                    Task::Unfold(item) => match self.items[item].1 {
                        Source::Called => {}
                        Source::Moved(before, by) => tasks
                            .extend(by.map(Task::Give).into_iter().chain([Task::Unfold(before)])),
                        Source::Returned { caller, result } => {
                            tasks.extend([result, caller].map(Task::Unfold))
                        }
                    },
                }
            }
        })
    }

    fn item(&self, index: usize) -> Item<'p> {
        *self.items.get_index(index).expect("items are never removed").0
    }

    fn cost(&self, index: usize) -> u64 {
        self.items[index].0
    }
}

impl<'a> Run<'a> {
    fn replay(&mut self, pda: &'a Pda, moves: impl Iterator<Item = &'a Transition>) {
        let stack = pda.first_stack().iter().map(String::as_str).collect();
        let mut now = Configuration { after: None, state: State::FIRST, position: 0, stack };
        let mut stacked = 0;
        for step in moves {
            stacked += now.stack.len();
            self.is_cut_short = self.configurations.len() == MAX_MOVES || stacked > MAX_STACKED;
            if self.is_cut_short {
                break;
            }
            let below = now.stack[step.pop.len()..].iter().copied();
            let stack = step.push.iter().map(String::as_str).chain(below).collect();
            let position = now.position + step.read.len();
            let next = Configuration { after: Some(step), state: step.to, position, stack };
            self.configurations.push(std::mem::replace(&mut now, next));
        }
        self.configurations.push(now);
    }
}
