//! FIRST, FOLLOW, and the shortest tape of each nonterminal.

use fixedbitset::FixedBitSet;

use super::cheapest::Ways;
use super::graph::Graph;
use super::{Grammar, Nonterminal, Rule, RuleId, Symbol};

/// A set has a bit for each terminal, and a last one for the tape's end.
#[derive(Clone, Debug)]
pub(crate) struct Sets {
    shortest: Vec<Option<(u64, RuleId)>>,
    first: Vec<FixedBitSet>,
    follow: Vec<FixedBitSet>,
}

impl Sets {
    pub fn new(grammar: &Grammar) -> Sets {
        Sets::blank(grammar).filled(grammar, &vec![true; grammar.rules().len()])
    }

    /// The sets as they would be without the rules that take part in no tape.
    pub fn of_useful_rules(grammar: &Grammar) -> Sets {
        let sets = Sets::blank(grammar);
        let is_useful = sets.useful_rules(grammar);
        sets.filled(grammar, &is_useful)
    }

    /// For each rule, whether it takes part in some tape.
    pub fn useful_rules(&self, grammar: &Grammar) -> Vec<bool> {
        let mut uses = Graph::new(self.first.len());
        for (_, rule) in grammar.rules().filter(|(_, rule)| self.is_productive(rule)) {
            rule.nonterminals().for_each(|used| uses.add(rule.left.index(), used.index()));
        }
        let reachable = uses.reachable(grammar.start().index());
        let is_useful =
            |(_, rule): (_, &Rule)| reachable[rule.left.index()] && self.is_productive(rule);
        grammar.rules().map(is_useful).collect()
    }

    /// With FIRST and FOLLOW still empty.
    pub fn blank(grammar: &Grammar) -> Sets {
        let empty = FixedBitSet::with_capacity(grammar.terminals().len() + 1);
        let empties = vec![empty; grammar.nonterminals().len()];
        Sets { shortest: shortest_tapes(grammar), first: empties.clone(), follow: empties }
    }

    fn filled(mut self, grammar: &Grammar, is_taken: &[bool]) -> Sets {
        let rules = grammar.rules().filter(|(id, _)| is_taken[id.index()]);
        let rules: Vec<&Rule> = rules.map(|(_, rule)| rule).collect();
        self.find_first(&rules);
        self.find_follow(grammar, &rules);
        self
    }

    pub fn nullable(&self, nonterminal: Nonterminal) -> bool {
        matches!(self.shortest(nonterminal), Some((0, _)))
    }

    pub fn first(&self, nonterminal: Nonterminal) -> &FixedBitSet {
        &self.first[nonterminal.index()]
    }

    pub fn follow(&self, nonterminal: Nonterminal) -> &FixedBitSet {
        &self.follow[nonterminal.index()]
    }

    /// FIRST of a string of symbols, and whether all of it can vanish.
    pub fn first_of(&self, symbols: &[Symbol]) -> (FixedBitSet, bool) {
        let mut first = FixedBitSet::with_capacity(self.first[0].len());
        self.leading(symbols).iter().for_each(|&symbol| self.add_first(&mut first, symbol));
        (first, symbols.iter().all(|&symbol| self.vanishes(symbol)))
    }

    /// The lookaheads on which an LL(1) parser takes a rule.
    pub fn predicts(&self, Rule { left, right }: &Rule) -> FixedBitSet {
        let (mut lookaheads, is_nullable) = self.first_of(right);
        if is_nullable {
            lookaheads.union_with(self.follow(*left));
        }
        lookaheads
    }

    /// The length of a nonterminal's shortest tape, and the rule that begins its derivation.
    /// Following these rules always ends. An unproductive nonterminal has none.
    pub fn shortest(&self, nonterminal: Nonterminal) -> Option<(u64, RuleId)> {
        self.shortest[nonterminal.index()]
    }

    /// The length of the symbol's shortest tape. Without one, it is as large as can be.
    pub fn fewest_lexemes(&self, symbol: Symbol) -> u64 {
        let length =
            |nonterminal| self.shortest(nonterminal).map_or(u64::MAX, |(length, _)| length);
        symbol.nonterminal().map_or(1, length)
    }

    /// Whether the rule derives some tape.
    pub fn is_productive(&self, rule: &Rule) -> bool {
        let mut used = rule.right.iter().filter_map(|symbol| symbol.nonterminal());
        used.all(|nonterminal| self.shortest(nonterminal).is_some())
    }

    pub fn vanishes(&self, symbol: Symbol) -> bool {
        symbol.nonterminal().is_some_and(|nonterminal| self.nullable(nonterminal))
    }

    /// The symbols that can come first: up to and with the first one that cannot vanish.
    pub fn leading<'a>(&self, symbols: &'a [Symbol]) -> &'a [Symbol] {
        let solid = symbols.iter().position(|&symbol| !self.vanishes(symbol));
        solid.map_or(symbols, |solid| &symbols[..=solid])
    }

    fn add_first(&self, set: &mut FixedBitSet, symbol: Symbol) {
        match symbol {
            Symbol::Terminal(terminal) => set.insert(terminal.index()),
            Symbol::Nonterminal(nonterminal) => set.union_with(self.first(nonterminal)),
        }
    }

    fn find_first(&mut self, rules: &[&Rule]) {
        let mut includes = Graph::new(self.first.len());
        for rule in rules {
            let left = rule.left.index();
            for &symbol in self.leading(&rule.right) {
                match symbol {
                    Symbol::Terminal(terminal) => self.first[left].insert(terminal.index()),
                    Symbol::Nonterminal(corner) => includes.add(left, corner.index()),
                }
            }
        }
        close(&mut self.first, &includes);
    }

    fn find_follow(&mut self, grammar: &Grammar, rules: &[&Rule]) {
        let end = grammar.terminals().len();
        self.follow[grammar.start().index()].insert(grammar.end_column());
        let mut includes = Graph::new(self.follow.len());
        let mut after = FixedBitSet::with_capacity(end + 1);
        for rule in rules {
            after.clear();
            let mut can_be_last = true;
            for &symbol in rule.right.iter().rev() {
                if let Symbol::Nonterminal(nonterminal) = symbol {
                    self.follow[nonterminal.index()].union_with(&after);
                    if can_be_last {
                        includes.add(nonterminal.index(), rule.left.index());
                    }
                }
                if !self.vanishes(symbol) {
                    after.clear();
                    can_be_last = false;
                }
                self.add_first(&mut after, symbol);
            }
        }
        close(&mut self.follow, &includes);
    }
}

/// Makes each set hold all that it includes. The members of a cycle share one set, so a single
/// pass over the components is enough.
fn close(sets: &mut [FixedBitSet], includes: &Graph) {
    for component in includes.components() {
        let mut union = sets[component[0]].clone();
        for &included in component.iter().flat_map(|&member| includes.successors(member)) {
            union.union_with(&sets[included]);
        }
        component.iter().for_each(|&member| sets[member].clone_from(&union));
    }
}

fn shortest_tapes(grammar: &Grammar) -> Vec<Option<(u64, RuleId)>> {
    let mut ways = Ways::new(grammar.nonterminals().len());
    for (id, rule) in grammar.rules() {
        let terminals = rule.right.len() - rule.nonterminals().count();
        ways.add(
            id,
            rule.left.index(),
            terminals as u64,
            rule.nonterminals().map(Nonterminal::index),
        );
    }
    ways.cheapest()
}
