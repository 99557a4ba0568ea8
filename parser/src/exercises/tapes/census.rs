//! Finds all tapes of a grammar, one length after another.

use std::cmp::Reverse;

use foldhash::fast::RandomState;
use indexmap::IndexSet;

use super::diagram::{Diagrams, Exhausted, TapeSet};
use crate::grammar::cheapest::Ways;
use crate::grammar::graph::Graph;
use crate::grammar::{Grammar, RuleId, Symbol, Terminal};

/// The start symbol's part.
pub(super) const START: usize = 0;

/// A piece of the grammar, once every right side is cut into pairs. Parts refer to each other by
/// number, and the nonterminals come first.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Part {
    Choice(Vec<(RuleId, usize)>),
    Pair(usize, usize),
    Letter(usize),
    Empty,
}

pub(super) struct Census {
    pub parts: Vec<Part>,
    /// For each part, its tapes of each length so far.
    tapes: Vec<Vec<TapeSet>>,
    /// Each group comes after those that it needs.
    groups: Vec<Group>,
    length: usize,
}

/// One part, or several that derive each other and so have the same tapes.
struct Group {
    parts: Vec<usize>,
    is_cycle: bool,
    /// The fewest lexemes that stand around the part in a whole tape. Its own tapes are needed
    /// only up to the whole length less these.
    context: u64,
}

impl Census {
    pub fn new(grammar: &Grammar, letter: impl Fn(Terminal) -> usize) -> Census {
        let parts = cut_into_parts(grammar, letter);
        let groups = order(&parts);
        Census { tapes: vec![Vec::new(); parts.len()], parts, groups, length: 0 }
    }

    /// The language's tapes of length 0 at the first call, of length 1 at the second, and so on.
    pub fn next_length(&mut self, diagrams: &mut Diagrams) -> Result<TapeSet, Exhausted> {
        for group in &self.groups {
            let Some(length) = (self.length as u64).checked_sub(group.context) else { continue };
            let sets =
                group.parts.iter().map(|&part| self.collect(part, length as usize, diagrams));
            let sets = sets.collect::<Result<Vec<_>, _>>()?;
            let mut tapes = diagrams.union_of(&sets)?;
            if group.is_cycle {
                // Each turn round the cycle is another tree.
                tapes = diagrams.union(tapes, tapes)?;
            }
            group.parts.iter().for_each(|&part| self.tapes[part].push(tapes));
        }
        self.length += 1;
        Ok(self.tapes(START, self.length - 1))
    }

    pub fn tapes(&self, part: usize, length: usize) -> TapeSet {
        self.tapes[part].get(length).copied().unwrap_or(TapeSet::NOTHING)
    }

    fn collect(
        &self,
        part: usize,
        length: usize,
        diagrams: &mut Diagrams,
    ) -> Result<TapeSet, Exhausted> {
        let sets: Vec<TapeSet> = match self.parts[part] {
            Part::Choice(ref rights) => {
                rights.iter().map(|&(_, right)| self.tapes(right, length)).collect()
            }
            Part::Pair(head, tail) => (0..=length)
                .map(|cut| diagrams.product(self.tapes(head, cut), self.tapes(tail, length - cut)))
                .collect::<Result<_, _>>()?,
            Part::Letter(letter) if length == 1 => vec![diagrams.letter(letter)?],
            Part::Empty if length == 0 => vec![TapeSet::ONCE],
            Part::Letter(_) | Part::Empty => Vec::new(),
        };
        if length > 0 {
            diagrams.spend(1 + sets.len())?;
        }
        diagrams.union_of(&sets)
    }
}

/// Right sides that end alike share their pairs.
fn cut_into_parts(grammar: &Grammar, letter: impl Fn(Terminal) -> usize) -> Vec<Part> {
    let mut pieces = IndexSet::<Part, RandomState>::default();
    let mut number = |part| grammar.nonterminals().len() + pieces.insert_full(part).0;
    let mut cut = |rule: RuleId| {
        let mut rest = None;
        for &symbol in grammar.rule(rule).right.iter().rev() {
            let head = match symbol {
                Symbol::Terminal(terminal) => number(Part::Letter(letter(terminal))),
                Symbol::Nonterminal(nonterminal) => nonterminal.index(),
            };
            rest = Some(rest.map_or(head, |tail| number(Part::Pair(head, tail))));
        }
        (rule, rest.unwrap_or_else(|| number(Part::Empty)))
    };
    let choice =
        |left| Part::Choice(grammar.alternatives(left).iter().map(|&rule| cut(rule)).collect());
    let mut parts: Vec<Part> = grammar.nonterminals().map(choice).collect();
    parts.extend(pieces);
    parts
}

/// Leaves out the parts that no whole tape uses.
fn order(parts: &[Part]) -> Vec<Group> {
    let shortest = shortest_lengths(parts);
    let mut contexts = Ways::new(parts.len());
    contexts.add((), START, 0, []);
    let mut same_length = Graph::new(parts.len());
    for (whole, part) in parts.iter().enumerate() {
        let mut contains = |inner: usize, beside: Option<u64>| {
            let Some(beside) = beside else { return };
            contexts.add((), inner, beside, [whole]);
            if beside == 0 {
                same_length.add(whole, inner);
            }
        };
        match *part {
            Part::Choice(ref rights) => {
                rights.iter().for_each(|&(_, right)| contains(right, Some(0)))
            }
            Part::Pair(head, tail) => {
                contains(head, shortest[tail]);
                contains(tail, shortest[head]);
            }
            Part::Letter(_) | Part::Empty => {}
        }
    }
    let contexts = contexts.cheapest();
    let groups = same_length.components().into_iter().filter_map(|parts| {
        let (context, ()) = contexts[parts[0]]?;
        Some(Group { is_cycle: same_length.is_cycle(&parts), parts, context })
    });
    let mut groups: Vec<Group> = groups.collect();
    groups.sort_by_key(|group| Reverse(group.context));
    groups
}

fn shortest_lengths(parts: &[Part]) -> Vec<Option<u64>> {
    let mut ways = Ways::new(parts.len());
    for (whole, part) in parts.iter().enumerate() {
        match *part {
            Part::Choice(ref rights) => {
                rights.iter().for_each(|&(_, right)| ways.add((), whole, 0, [right]))
            }
            Part::Pair(head, tail) => ways.add((), whole, 0, [head, tail]),
            Part::Letter(_) => ways.add((), whole, 1, []),
            Part::Empty => ways.add((), whole, 0, []),
        }
    }
    ways.cheapest().into_iter().map(|found| Some(found?.0)).collect()
}
