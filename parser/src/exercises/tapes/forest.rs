//! All trees of one tape that a census has found, and the smallest of them.

use std::ops::Range;

use foldhash::fast::RandomState;
use indexmap::IndexSet;

use super::census::{Census, Part, START};
use super::diagram::Diagrams;
use crate::grammar::RuleId;
use crate::grammar::cheapest::Ways;

/// Past this many readings, a forest is given up.
const MAX_READINGS: usize = 500_000;
/// Nullable nonterminals can make even the smallest tree astronomical.
const MAX_TREE: usize = 20_000;

/// A node is a part of the grammar over a stretch of the tape. The first is the root.
pub(super) struct Forest {
    /// The ways to derive each node.
    readings: Vec<Vec<Reading>>,
    /// The reading at the top of each node's smallest tree.
    smallest: Vec<usize>,
}

struct Reading {
    rule: Option<RuleId>,
    children: Vec<usize>,
}

type Node = (usize, Range<usize>);

impl Forest {
    pub fn grow(census: &Census, diagrams: &Diagrams, tape: &[usize]) -> Option<Forest> {
        let derives = |(part, stretch): &Node| {
            diagrams.contains(census.tapes(*part, stretch.len()), &tape[stretch.clone()])
        };
        let mut nodes = IndexSet::<Node, RandomState>::from_iter([(START, 0..tape.len())]);
        let (mut readings, mut total) = (Vec::new(), 0);
        while let Some((part, stretch)) = nodes.get_index(readings.len()).cloned() {
            let mut found = Vec::new();
            for (rule, children) in candidates(&census.parts[part], stretch) {
                if children.iter().all(derives) {
                    let children = children.into_iter().map(|child| nodes.insert_full(child).0);
                    found.push(Reading { rule, children: children.collect() });
                }
            }
            total += found.len();
            if total > MAX_READINGS {
                return None;
            }
            readings.push(found);
        }
        Some(Forest { smallest: smallest_trees(&readings)?, readings })
    }

    /// The smallest tree, and one that differs from it in one reading. Any second tree leaves the
    /// first somewhere, so the first has a node with a choice.
    pub fn two_derivations(&self) -> Option<[Vec<RuleId>; 2]> {
        let first = self.derivation(None)?;
        let (fork, _) = self.walk(None).find(|&(node, _)| self.readings[node].len() > 1)?;
        let other = usize::from(self.smallest[fork] == 0);
        Some([first, self.derivation(Some((fork, other)))?])
    }

    /// The rules of the smallest tree, but for one turn: a node, and the reading to take there.
    pub fn derivation(&self, turn: Option<(usize, usize)>) -> Option<Vec<RuleId>> {
        let mut walk = self.walk(turn);
        let rules = walk.by_ref().take(MAX_TREE).filter_map(|(_, reading)| reading.rule).collect();
        walk.next().is_none().then_some(rules)
    }

    fn walk(&self, mut turn: Option<(usize, usize)>) -> impl Iterator<Item = (usize, &Reading)> {
        let mut pending = vec![0];
        std::iter::from_fn(move || {
            let node = pending.pop()?;
            let turn = turn.take_if(|(fork, _)| *fork == node);
            let reading = &self.readings[node][turn.map_or(self.smallest[node], |turn| turn.1)];
            pending.extend(reading.children.iter().rev());
            Some((node, reading))
        })
    }
}

/// The ways in which a part might derive a stretch.
fn candidates(part: &Part, stretch: Range<usize>) -> Vec<(Option<RuleId>, Vec<Node>)> {
    let Range { start, end } = stretch;
    match *part {
        Part::Choice(ref rights) => {
            rights.iter().map(|&(rule, right)| (Some(rule), vec![(right, start..end)])).collect()
        }
        Part::Pair(head, tail) => {
            let cuts = (start..=end).rev();
            cuts.map(|cut| (None, vec![(head, start..cut), (tail, cut..end)])).collect()
        }
        Part::Letter(_) | Part::Empty => vec![(None, Vec::new())],
    }
}

fn smallest_trees(readings: &[Vec<Reading>]) -> Option<Vec<usize>> {
    let mut ways = Ways::new(readings.len());
    for (node, readings) in readings.iter().enumerate() {
        for (index, reading) in readings.iter().enumerate() {
            ways.add(index, node, 1, reading.children.iter().copied());
        }
    }
    ways.cheapest().into_iter().map(|found| Some(found?.1)).collect()
}
