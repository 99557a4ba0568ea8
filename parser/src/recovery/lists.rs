//! Finds the nonterminals that are lists, such as `N -> O | ON` or `W -> i | i,W`.

use crate::grammar::{Grammar, Graph, Nonterminal, Symbol, Terminal};

pub(super) struct List {
    pub name: Nonterminal,
    /// The terminals that separate its items, or else those that end them.
    pub joints: Vec<Terminal>,
    pub is_separated: bool,
    /// How many different terminals can occur in it.
    pub breadth: usize,
}

/// What each nonterminal leads to, by some of its rules' symbols.
pub(super) struct Descent<'a> {
    grammar: &'a Grammar,
    graph: Graph,
}

/// The broadest comes first.
pub(super) fn lists(grammar: &Grammar) -> Vec<List> {
    let any = Descent::new(grammar, |right| right);
    let last = Descent::new(grammar, |right| &right[right.len().saturating_sub(1)..]);
    let list = |name: Nonterminal| {
        let rights = rights(grammar, name);
        let itself = [Symbol::from(name)];
        let is_item = |symbols: &[Symbol]| rights.iter().any(|right| right == symbols);
        // In `R -> ;OR | ε` the first item stands in another rule, before the `R`.
        let is_led = |item: &[Symbol]| {
            grammar.rules().any(|(_, rule)| rule.right.strip_suffix(&itself) == Some(item))
        };
        let rounds = rights.iter().filter_map(|right| round(right, name));
        let mut separators = Vec::new();
        let mut ends = Vec::new();
        for round in rounds {
            match *round {
                [.., end] if is_item(round) => ends.extend(last.terminals(end)),
                [Symbol::Terminal(joint), ref item @ ..]
                | [ref item @ .., Symbol::Terminal(joint)]
                    if !item.is_empty() && (item == itself || is_item(item)) =>
                {
                    separators.push(joint)
                }
                [Symbol::Terminal(joint), ref item @ ..] if is_item(&[]) && is_led(item) => {
                    separators.push(joint)
                }
                [.., end] if is_item(&[]) => ends.extend(last.terminals(end)),
                _ => {}
            }
        }
        let is_separated = !separators.is_empty();
        let mut joints = if is_separated { separators } else { ends };
        joints.sort_unstable();
        joints.dedup();
        let breadth = any.terminals(name.into()).count();
        (!joints.is_empty()).then_some(List { name, joints, is_separated, breadth })
    };
    let mut lists: Vec<List> = grammar.nonterminals().filter_map(list).collect();
    lists.sort_by_key(|list| std::cmp::Reverse(list.breadth));
    lists
}

/// What one round of a recursive rule adds.
fn round(right: &[Symbol], name: Nonterminal) -> Option<&[Symbol]> {
    right.strip_prefix(&[name.into()]).or_else(|| right.strip_suffix(&[name.into()]))
}

/// A nonterminal's right sides. A factored list, `N -> OR` with `R -> N | ε`, is put together.
fn rights(grammar: &Grammar, name: Nonterminal) -> Vec<Vec<Symbol>> {
    let of = |left| grammar.alternatives(left).iter().map(|&rule| &grammar.rule(rule).right[..]);
    let is_factor = |tail| tail != name && of(tail).any(|right| right.ends_with(&[name.into()]));
    let unfactored = |right: &[Symbol]| match *right {
        [ref head @ .., Symbol::Nonterminal(tail)] if is_factor(tail) && of(tail).len() == 2 => {
            of(tail).map(|rest| [head, rest].concat()).collect()
        }
        _ => vec![right.to_vec()],
    };
    of(name).flat_map(unfactored).collect()
}

impl<'a> Descent<'a> {
    pub fn new(grammar: &'a Grammar, part: impl Fn(&[Symbol]) -> &[Symbol]) -> Self {
        let graph = Graph::new(grammar.nonterminals().len() + grammar.terminals().len());
        let mut descent = Descent { grammar, graph };
        for (_, rule) in grammar.rules() {
            for &symbol in part(&rule.right) {
                descent.graph.add(rule.left.index(), descent.node(symbol));
            }
        }
        descent
    }

    /// Tells the symbols that `top` leads to, of which it is one.
    pub fn below(&self, top: Symbol) -> impl Fn(Symbol) -> bool {
        let reached = self.graph.reachable(self.node(top));
        move |symbol| reached[self.node(symbol)]
    }

    fn terminals(&self, top: Symbol) -> impl Iterator<Item = Terminal> {
        let is_below = self.below(top);
        self.grammar.terminals().filter(move |&terminal| is_below(terminal.into()))
    }

    fn node(&self, symbol: Symbol) -> usize {
        match symbol {
            Symbol::Nonterminal(nonterminal) => nonterminal.index(),
            Symbol::Terminal(terminal) => self.grammar.nonterminals().len() + terminal.index(),
        }
    }
}
