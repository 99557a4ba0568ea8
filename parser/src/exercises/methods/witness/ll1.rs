//! The LL(1) parser, run backwards. Its stack is seen as the items of the rules that it is in.

use super::search::{Backwards, Configuration, Costs, Undone, least};
use crate::exercises::methods::items::Item;
use crate::exercises::methods::ll1::LlTable;
use crate::grammar::{Nonterminal, Symbol, Terminal, Ways};

struct Reversed<'a> {
    table: &'a LlTable<'a>,
    costs: Costs,
    /// For each nonterminal, the items with the dot before it.
    uses: Vec<Vec<Item>>,
    /// What it costs to get each nonterminal to the top.
    distances: Vec<u64>,
}

impl LlTable<'_> {
    /// For each of [`LlTable::conflicts`], the fewest lexemes that can be read before it.
    pub fn conflict_tapes(&self) -> Vec<Option<Vec<Terminal>>> {
        let parser = Reversed::new(self);
        let goal = |(left, lookahead)| parser.with_on_top(left, self.rules.column(lookahead));
        parser.tapes(self.conflicts().map(goal)).collect()
    }
}

impl<'a> Reversed<'a> {
    fn new(table: &'a LlTable) -> Self {
        let (grammar, costs) = (table.grammar(), Costs::new(table.grammar()));
        let mut uses = vec![Vec::new(); grammar.nonterminals().len()];
        let mut ways = Ways::new(uses.len());
        uses[grammar.start().index()].push(Item::FIRST);
        ways.add((), grammar.start().index(), 0, []);
        for (id, rule) in grammar.rules() {
            let mut cost = 1;
            for (dot, &symbol) in rule.right.iter().enumerate() {
                if let Symbol::Nonterminal(used) = symbol {
                    uses[used.index()].push(Item { rule: Some(id), dot });
                    ways.add((), used.index(), cost, [rule.left.index()]);
                }
                cost = costs.of([symbol]).saturating_add(cost);
            }
        }
        Reversed { table, costs, uses, distances: least(ways) }
    }

    fn with_on_top(&self, top: Nonterminal, column: usize) -> Vec<Configuration<Item>> {
        let uses = self.uses[top.index()].iter();
        uses.map(|&item| Configuration { stack: vec![item], column }).collect()
    }

    fn left(&self, item: Item) -> Option<Nonterminal> {
        Some(self.table.grammar().rule(item.rule?).left)
    }
}

impl Backwards for Reversed<'_> {
    type Entry = Item;

    fn estimate(&self, stack: &[Item]) -> u64 {
        let done = stack.iter().flat_map(|&item| self.table.rules.before_dot(item)).copied();
        let rules = stack.iter().filter(|item| item.rule.is_some()).count() as u64;
        let way_in = self.left(stack[0]).map_or(0, |left| self.distances[left.index()]);
        way_in.saturating_add(self.costs.of(done)).saturating_add(rules)
    }

    fn before(&self, now: &Configuration<Item>) -> Vec<(Configuration<Item>, Undone)> {
        let (rules, column) = (&self.table.rules, now.column);
        let (&top, below) = now.stack.split_last().expect("a stack has an item");
        let with =
            |items: &[Item], column| Configuration { stack: [below, items].concat(), column };
        let back = Item { dot: top.dot.saturating_sub(1), ..top };
        match (rules.before_dot(top).last(), top.rule.zip(self.left(top))) {
            (Some(&Symbol::Terminal(read)), _) => {
                vec![(with(&[back], read.index()), Undone::Read(read))]
            }
            (Some(&Symbol::Nonterminal(done)), _) => {
                let end = |rule| Item { rule: Some(rule), dot: rules.right(Some(rule)).len() };
                let enter = |rule| (with(&[back, end(rule)], column), Undone::Nothing);
                rules.alternatives(done).map(enter).collect()
            }
            (None, Some((rule, left))) if self.table.cell(left, column).contains(&rule) => {
                let outer = match below {
                    [] => self.with_on_top(left, column),
                    _ => vec![with(&[], column)],
                };
                outer.into_iter().map(|outer| (outer, Undone::Rule)).collect()
            }
            (None, _) => Vec::new(),
        }
    }
}
