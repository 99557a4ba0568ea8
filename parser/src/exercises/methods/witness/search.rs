//! The search, which is the same for both kinds of parser.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::hash::Hash;

use foldhash::HashSet;

use crate::grammar::{Grammar, Nonterminal, Symbol, Terminal, Ways};

/// What reading a lexeme costs, where taking a rule costs 1. Since no move is free, the search
/// cannot lose itself among empty rules.
pub(super) const LEXEME: u64 = 1 << 24;
/// How many entries of stacks may be made for all the tapes of a table.
const MAX_WORK: usize = 30_000_000;
/// One search gets only this part of what is left, since it may be after a tape that there is not.
const SHARE: usize = 100;

/// The part of the stack that is known, with the top last, and the lookahead's column.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Configuration<T> {
    pub stack: Vec<T>,
    pub column: usize,
}

/// The move that is taken back.
#[derive(Clone, Copy)]
pub(super) enum Undone {
    Read(Terminal),
    Rule,
    /// None: more of the stack has been guessed.
    Nothing,
}

pub(super) trait Backwards {
    type Entry: Copy + Eq + Hash;

    /// The least that getting here can have cost, which is 0 only at the start.
    fn estimate(&self, stack: &[Self::Entry]) -> u64;

    /// The configurations that lead to this one.
    fn before(&self, now: &Configuration<Self::Entry>)
    -> Vec<(Configuration<Self::Entry>, Undone)>;

    /// For each goal, the lexemes read on the way to it. There are none to give if no tape leads
    /// there, or if the search outgrows its limit.
    fn tapes(
        &self,
        goals: impl Iterator<Item = Vec<Configuration<Self::Entry>>>,
    ) -> impl Iterator<Item = Option<Vec<Terminal>>>
    where
        Self: Sized,
    {
        let mut work = 0;
        goals.map(move |goal| search(self, goal, &mut work))
    }
}

struct Found<T> {
    configuration: Configuration<T>,
    /// Of the moves from here to the goal.
    cost: u64,
    /// The first of them, and the index of what it leads to.
    undone: Undone,
    next: Option<usize>,
}

fn search<P: Backwards>(
    parser: &P,
    goal: Vec<Configuration<P::Entry>>,
    work: &mut usize,
) -> Option<Vec<Terminal>> {
    let limit = *work + MAX_WORK.saturating_sub(*work) / SHARE;
    let mut found: Vec<Found<P::Entry>> = Vec::new();
    let (mut queue, mut seen) = (BinaryHeap::new(), HashSet::default());
    let mut fresh: Vec<_> = goal.into_iter().map(|it| (it, Undone::Nothing)).collect();
    let (mut last, mut cost) = (None, 0);
    while *work < limit {
        for (configuration, undone) in fresh.drain(..) {
            *work += 1 + configuration.stack.len();
            let estimate = parser.estimate(&configuration.stack);
            let cost = cost + undone.cost();
            if estimate < u64::MAX {
                queue.push(Reverse((estimate.saturating_add(cost), estimate, found.len())));
                found.push(Found { configuration, cost, undone, next: last });
            }
        }
        let Reverse((_, estimate, index)) = queue.pop()?;
        if estimate == 0 {
            let way = std::iter::successors(Some(index), |&index| found[index].next);
            return Some(way.filter_map(|index| found[index].undone.lexeme()).collect());
        }
        if seen.insert(found[index].configuration.clone()) {
            (fresh, cost, last) =
                (parser.before(&found[index].configuration), found[index].cost, Some(index));
        }
    }
    None
}

impl Undone {
    fn cost(self) -> u64 {
        match self {
            Undone::Read(_) => LEXEME,
            Undone::Rule => 1,
            Undone::Nothing => 0,
        }
    }

    fn lexeme(self) -> Option<Terminal> {
        if let Undone::Read(terminal) = self { Some(terminal) } else { None }
    }
}

/// What the cheapest tree of each symbol costs.
pub(super) struct Costs(Vec<u64>);

impl Costs {
    pub fn new(grammar: &Grammar) -> Costs {
        let mut ways = Ways::new(grammar.nonterminals().len());
        for (_, rule) in grammar.rules() {
            let terminals = (rule.right.len() - rule.nonterminals().count()) as u64;
            let parts = rule.nonterminals().map(Nonterminal::index);
            ways.add((), rule.left.index(), 1 + terminals * LEXEME, parts);
        }
        Costs(least(ways))
    }

    pub fn of(&self, symbols: impl IntoIterator<Item = Symbol>) -> u64 {
        let cost = |symbol: Symbol| symbol.nonterminal().map_or(LEXEME, |it| self.0[it.index()]);
        symbols.into_iter().map(cost).fold(0, u64::saturating_add)
    }
}

/// What cannot be made costs as much as can be.
pub(super) fn least(ways: Ways<()>) -> Vec<u64> {
    ways.cheapest().into_iter().map(|found| found.map_or(u64::MAX, |(cost, ())| cost)).collect()
}
