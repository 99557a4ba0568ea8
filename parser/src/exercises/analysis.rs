//! What a grammar is like: its sets, its useless symbols, its left recursion and its conflicts.

use fixedbitset::FixedBitSet;

use crate::grammar::graph::Graph;
use crate::grammar::{Grammar, Nonterminal, Rule, RuleId, Sets, Symbol, Terminal};

pub struct Analysis<'a> {
    grammar: &'a Grammar,
    sets: Sets,
    reachable: Vec<bool>,
    left_recursive: FixedBitSet,
}

/// The next lexeme, or `None` at the tape's end.
pub type Lookahead = Option<Terminal>;

/// A cell of the LL(1) table that holds several alternatives.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Conflict {
    pub nonterminal: Nonterminal,
    pub lookahead: Lookahead,
    pub rules: Vec<RuleId>,
}

impl<'a> Analysis<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        let sets = Sets::new(grammar);
        let uses = relation(grammar, |right| right);
        let begins_with = relation(grammar, |right| sets.leading(right));
        let reachable = uses.reachable(grammar.start().index());
        let left_recursive = begins_with.cycles().into_iter().flatten().collect();
        Analysis { grammar, sets, reachable, left_recursive }
    }

    pub fn is_nullable(&self, nonterminal: Nonterminal) -> bool {
        self.sets.nullable(nonterminal)
    }

    pub fn is_reachable(&self, nonterminal: Nonterminal) -> bool {
        self.reachable[nonterminal.index()]
    }

    pub fn is_productive(&self, nonterminal: Nonterminal) -> bool {
        self.sets.shortest(nonterminal).is_some()
    }

    /// Directly, through other nonterminals, or behind nullable ones.
    pub fn is_left_recursive(&self, nonterminal: Nonterminal) -> bool {
        self.left_recursive.contains(nonterminal.index())
    }

    pub fn first(&self, nonterminal: Nonterminal) -> impl Iterator<Item = Terminal> {
        self.sets.first(nonterminal).ones().map(Terminal::new)
    }

    pub fn follow(&self, nonterminal: Nonterminal) -> impl Iterator<Item = Lookahead> {
        self.sets.follow(nonterminal).ones().map(|bit| self.grammar.lookahead(bit))
    }

    pub fn is_ll1(&self) -> bool {
        self.left_recursive.is_clear() && self.conflicts().next().is_none()
    }

    /// Found one by one, since a large grammar can have millions.
    pub fn conflicts(&self) -> impl Iterator<Item = Conflict> {
        self.grammar.left_sides().flat_map(move |nonterminal| {
            self.contested(nonterminal).into_ones().map(move |bit| {
                let rules = self.grammar.alternatives(nonterminal).iter().copied();
                let rules = rules.filter(|&rule| self.predicts(rule).contains(bit)).collect();
                Conflict { nonterminal, lookahead: self.grammar.lookahead(bit), rules }
            })
        })
    }

    /// The lookaheads that more than one alternative claims.
    fn contested(&self, nonterminal: Nonterminal) -> FixedBitSet {
        let (mut claimed, mut contested) = (FixedBitSet::new(), FixedBitSet::new());
        for &rule in self.grammar.alternatives(nonterminal) {
            let predicts = self.predicts(rule);
            contested.union_with(&(&claimed & &predicts));
            claimed.union_with(&predicts);
        }
        contested
    }

    fn predicts(&self, rule: RuleId) -> FixedBitSet {
        self.sets.predicts(self.grammar.rule(rule))
    }
}

impl Grammar {
    /// What a column of a parsing table stands for. The tape's end follows the terminals, unless
    /// one of them marks it.
    pub fn lookahead(&self, column: usize) -> Lookahead {
        let is_terminal = column < self.terminals().len() && column != self.end_column();
        is_terminal.then(|| Terminal::new(column))
    }

    /// The rules that take part in no tape: they derive none, or the start never leads to them.
    pub fn useless_rules(&self) -> Vec<RuleId> {
        let is_useful = Sets::blank(self).useful_rules(self);
        self.rules().map(|(id, _)| id).filter(|id| !is_useful[id.index()]).collect()
    }

    /// The rules that keep the grammar from Greibach form. There each alternative starts with a
    /// terminal, though the start may have ε if it stands on no right side.
    pub fn rules_not_in_greibach_form(&self) -> impl Iterator<Item = RuleId> {
        let is_start_used =
            self.rules.iter().flat_map(Rule::nonterminals).any(|used| used == self.start());
        let is_wrong = move |rule: &Rule| match rule.right.first() {
            Some(first) => first.nonterminal().is_some(),
            None => rule.left != self.start() || is_start_used,
        };
        self.rules().filter(move |(_, rule)| is_wrong(rule)).map(|(id, _)| id)
    }
}

/// Leads from each left side to the nonterminals in a part of its right sides.
fn relation(grammar: &Grammar, part: impl Fn(&[Symbol]) -> &[Symbol]) -> Graph {
    let mut graph = Graph::new(grammar.nonterminals().len());
    for (_, rule) in grammar.rules() {
        for used in part(&rule.right).iter().filter_map(|symbol| symbol.nonterminal()) {
            graph.add(rule.left.index(), used.index());
        }
    }
    graph
}
