//! Finds the lexemes on which a rule never ends in the chosen tree, though the grammar allows it.
//!
//! Take `S -> iS | iSeS`. Where an inner `S -> iS` ends before the `eS` of an outer one, that tail
//! can move to the inner node. The outer node then has the earlier alternative, so the new tree is
//! preferred. Hence the table may always read on at an `e`. The same holds for `M -> vE | vEM`.

use fixedbitset::FixedBitSet;

use crate::grammar::{Grammar, Graph, Rule, RuleId, Sets, Symbol};

/// The search is cubic at worst. What it would save a larger grammar is only time.
const MAX_SYMBOLS: usize = 4000;

pub(super) struct Greedy<'a> {
    grammar: &'a Grammar,
    sets: &'a Sets,
    /// From each nonterminal to those that can end with it.
    ends: Option<Graph>,
}

impl<'a> Greedy<'a> {
    pub fn new(grammar: &'a Grammar, sets: &'a Sets) -> Self {
        let mut ends = Graph::new(grammar.nonterminals().len());
        for (_, rule) in grammar.rules() {
            for last in rule.right.iter().rev().map_while(|symbol| symbol.nonterminal()) {
                ends.add(last.index(), rule.left.index());
                if !sets.nullable(last) {
                    break;
                }
            }
        }
        let symbols: usize = grammar.rules().map(|(_, rule)| rule.right.len() + 1).sum();
        Greedy { grammar, sets, ends: (symbols <= MAX_SYMBOLS).then_some(ends) }
    }

    /// The columns before which the rule may end.
    pub fn follow(&self, inner: &Rule) -> FixedBitSet {
        let mut follow = self.sets.follow(inner.left).clone();
        let itself = [Symbol::from(inner.left)];
        let siblings = self.grammar.alternatives(inner.left).iter();
        let tails: Vec<&[Symbol]> = siblings
            .filter_map(|&sibling| self.grammar.rule(sibling).right.strip_prefix(&inner.right[..]))
            .chain(inner.right.is_empty().then_some(&itself[..]))
            .filter(|tail| !tail.is_empty() && !self.sets.first_of(tail).0.is_disjoint(&follow))
            .collect();
        let Some(ends) = self.ends.as_ref().filter(|_| !tails.is_empty()) else { return follow };

        let can_end_with_it = ends.reachable(inner.left.index());
        follow.remove_range(..self.grammar.terminals().len());
        for (id, outer) in self.grammar.rules() {
            for (index, symbol) in outer.right.iter().enumerate() {
                let (head, tail) = outer.right.split_at(index + 1);
                if symbol.nonterminal().is_some_and(|child| can_end_with_it[child.index()]) {
                    let (first, vanishes) = self.sets.first_of(tail);
                    if !(tails.contains(&tail) && (vanishes || self.prefers(head, id))) {
                        follow.union_with(&first);
                    }
                }
            }
        }
        follow
    }

    /// Whether `head` is an earlier alternative beside `rule`, and no precedence can overrule that.
    fn prefers(&self, head: &[Symbol], rule: RuleId) -> bool {
        let left = self.grammar.rule(rule).left;
        let siblings = self.grammar.alternatives(left);
        let right = |sibling: &RuleId| &self.grammar.rule(*sibling).right[..];
        let is_ranked = |sibling: &RuleId| {
            right(sibling).starts_with(&[left.into()]) || self.grammar.prec(*sibling).is_some()
        };
        siblings.iter().any(|sibling| *sibling < rule && right(sibling) == head)
            && !siblings.iter().any(is_ranked)
    }
}
