//! Chooses one tree from the chart, from the root down.
//!
//! No nonterminal derives itself over the same stretch. Of the operators that could stand at a
//! node, the loosest does. After that the earlier alternative wins, and then the longer left child.

use std::collections::BTreeMap;
use std::ops::Range;

use langc_automata::Position;

use super::chart::Chart;
use super::slots::Slot;
use crate::Parser;

use crate::derivation::{Derivation, Reduction};
use crate::grammar::{Graph, Grouping, Nonterminal, RuleId, Symbol};
use crate::tape::Tape;

const MAX_STEPS: usize = 200_000_000;
/// What one node costs, so that the steps also bound the tree's memory.
const STEPS_PER_NODE: usize = 10;

/// A nonterminal and the stretch of tape that it derives.
struct Node {
    nonterminal: Nonterminal,
    start: u32,
    end: u32,
    /// The nonterminals above it over the same stretch.
    above: Vec<Nonterminal>,
}

/// An alternative, and where each of its symbols ends.
struct Choice {
    rule: RuleId,
    ends: Vec<u32>,
    /// For a rule with an operator: the lower, the nearer to the root it belongs.
    order: Option<(u32, i64)>,
}

pub(super) struct Chooser<'a> {
    parser: &'a Parser,
    tape: &'a Tape<'a>,
    chart: Chart,
    /// Where on the tape the chart's positions count from.
    origin: usize,
    /// The nonterminals that can derive themselves, in order.
    cyclic: Vec<Nonterminal>,
    steps_left: usize,
}

impl<'a> Chooser<'a> {
    pub fn new(parser: &'a Parser, tape: &'a Tape) -> Self {
        let steps_left = MAX_STEPS + 10 * STEPS_PER_NODE * tape.len();
        let chart = Chart::default();
        let cyclic = cyclic(parser);
        Chooser { parser, tape, chart, origin: 0, cyclic, steps_left }
    }

    /// Adds the tree of a phrase to `done`. Gives `None` past the limit on steps.
    pub fn derive(
        &mut self,
        chart: Chart,
        nonterminal: Nonterminal,
        phrase: Range<usize>,
        done: &mut Derivation,
    ) -> Option<()> {
        (self.chart, self.origin) = (chart, phrase.start);
        let mut open =
            vec![Node { nonterminal, start: 0, end: phrase.len() as u32, above: Vec::new() }];
        let mut reductions = Vec::new();
        while let Some(mut node) = open.pop() {
            if !self.cyclic.is_empty() {
                node.above.push(node.nonterminal);
            }
            let Choice { rule, ends, .. } = self.choose(&node)?;
            reductions
                .push(Reduction { rule, end: Position::new(self.origin + node.end as usize) });
            let mut start = node.start;
            for (&symbol, end) in self.parser.grammar.rule(rule).right.iter().zip(ends) {
                if let Symbol::Nonterminal(nonterminal) = symbol {
                    let is_whole = (start, end) == (node.start, node.end);
                    let above = if is_whole { node.above.clone() } else { Vec::new() };
                    open.push(Node { nonterminal, start, end, above });
                }
                start = end;
            }
        }
        reductions.into_iter().rev().for_each(|reduction| done.push(reduction));
        Some(())
    }
}

fn cyclic(parser: &Parser) -> Vec<Nonterminal> {
    let Parser { grammar, sets, .. } = parser;
    let is_solid = |symbol: &&Symbol| !sets.vanishes(**symbol);
    let mut sole_children = Graph::new(grammar.nonterminals().len());
    for (_, rule) in grammar.rules() {
        let solid = rule.right.iter().filter(is_solid).count();
        for symbol in &rule.right {
            if let Symbol::Nonterminal(child) = *symbol
                && solid == usize::from(is_solid(&symbol))
            {
                sole_children.add(rule.left.index(), child.index());
            }
        }
    }
    let mut cyclic: Vec<_> =
        sole_children.cycles().into_iter().flatten().map(Nonterminal::new).collect();
    cyclic.sort_unstable();
    cyclic
}

impl Chooser<'_> {
    fn choose(&mut self, node: &Node) -> Option<Choice> {
        self.spend(STEPS_PER_NODE + node.above.len())?;
        let barred = self.barred(node)?;
        let mut plain: Option<Choice> = None;
        let mut operator: Option<Choice> = None;
        for &rule in self.parser.grammar.alternatives(node.nonterminal) {
            match self.split(rule, node, &barred) {
                Some(choice) if choice.order.is_none() => _ = plain.get_or_insert(choice),
                Some(choice) if operator.as_ref().is_none_or(|best| choice.order < best.order) => {
                    operator = Some(choice);
                }
                _ => {}
            }
        }
        self.spend(1)?;
        plain.into_iter().chain(operator).min_by_key(|choice| choice.rule)
    }

    /// The nonterminals that cannot derive the node's whole stretch without one above it.
    fn barred(&mut self, node: &Node) -> Option<Vec<Nonterminal>> {
        let mut barred = self.cyclic.clone();
        let mut progress = true;
        while std::mem::take(&mut progress) {
            for index in (0..barred.len()).rev() {
                self.spend(1)?;
                let candidate = barred[index];
                if !self.derives(candidate.into(), node.start, node.end) {
                    continue;
                }
                self.spend(node.above.len())?;
                let mut rules = self.parser.grammar.alternatives(candidate).iter();
                if !node.above.contains(&candidate)
                    && rules.any(|&rule| self.split(rule, node, &barred).is_some())
                {
                    barred.remove(index);
                    progress = true;
                }
            }
        }
        Some(barred)
    }

    /// The best way to share the node's stretch among the rule's symbols, if there is one.
    fn split(&mut self, rule: RuleId, node: &Node, barred: &[Nonterminal]) -> Option<Choice> {
        self.spend(1)?;
        let right = &self.parser.grammar.rule(rule).right;
        let first = self.parser.slots.first(rule)?;
        let Some((&leading, others)) = right.split_first() else {
            return (node.start == node.end).then_some(Choice { rule, ends: vec![], order: None });
        };
        self.chart.get(first + right.len() as Slot, node.start, node.end)?;
        let fits = |chooser: &Self, symbol: Symbol, start: u32, end: u32| {
            let is_barred =
                matches!(symbol, Symbol::Nonterminal(n) if barred.binary_search(&n).is_ok());
            let repeats = is_barred && (start, end) == (node.start, node.end);
            !repeats && chooser.derives(symbol, start, end)
        };

        // From the right: where each symbol may start, and its furthest end from there.
        let mut layers = vec![BTreeMap::from([(node.end, node.end)])];
        for (index, &symbol) in others.iter().enumerate().rev() {
            let before = first + index as Slot + 1;
            let mut starts = BTreeMap::new();
            for &end in layers.last()?.keys() {
                let (lowest, highest) = self.chart.get(before + 1, node.start, end)?;
                self.spend((highest - lowest) as usize + 1)?;
                for start in lowest..=highest {
                    let is_reached = self.chart.get(before, node.start, start).is_some();
                    if is_reached && fits(self, symbol, start, end) {
                        starts.insert(start, end);
                    }
                }
            }
            layers.push(starts);
        }

        let first_ends = layers.last()?.keys().rev().copied();
        let (order, first_end) = first_ends
            .filter(|&end| fits(self, leading, node.start, end))
            .map(|end| (self.order(rule, node, end), end))
            .min_by_key(|&(order, _)| order)?;
        let mut ends = vec![first_end];
        for layer in layers[1..].iter().rev() {
            ends.push(layer[ends.last()?]);
        }
        Some(Choice { rule, ends, order })
    }

    /// A rule that starts with its own nonterminal has the lexeme after that as its operator,
    /// and one that only ends with it has its first lexeme.
    fn order(&self, id: RuleId, node: &Node, first_end: u32) -> Option<(u32, i64)> {
        let rule = self.parser.grammar.rule(id);
        let position = match rule.right[..] {
            [first, _, ..] if first == rule.left.into() => first_end,
            [_, .., last] if last == rule.left.into() => node.start,
            _ => return None,
        };
        let rank = self.parser.precedence.rank(id, self.tape, self.origin + position as usize);
        let side = if rank.grouping == Grouping::Left { -1 } else { 1 };
        Some((rank.level, side * i64::from(position)))
    }

    /// A terminal is only asked about where the chart has shown that it stands.
    fn derives(&self, symbol: Symbol, start: u32, end: u32) -> bool {
        match symbol {
            Symbol::Terminal(_) => true,
            Symbol::Nonterminal(nonterminal) => {
                self.chart.get(self.parser.slots.any_end(nonterminal), start, end).is_some()
            }
        }
    }

    fn spend(&mut self, steps: usize) -> Option<()> {
        self.steps_left = self.steps_left.saturating_sub(steps);
        if self.steps_left > 0 { Some(()) } else { None }
    }
}
