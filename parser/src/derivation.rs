//! The result of a parse: a flat list of rules, read from the leaves up or from the root down.

use crate::grammar::{Grammar, RuleId, Symbol, Terminal};

/// The nodes of a parse tree, each after its children: the order in which values are computed.
#[derive(Debug, PartialEq, Eq)]
pub struct Derivation(pub(crate) Vec<Reduction>);

/// A node of the tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reduction {
    pub rule: RuleId,
    /// The position just past the node's last lexeme.
    pub end: u32,
}

/// The nodes of a parse tree, each before its children: the leftmost derivation.
pub struct Tree<'a> {
    pub(crate) grammar: &'a Grammar,
    pub(crate) rules: Vec<RuleId>,
}

/// A step of a walk round a tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Enter(RuleId),
    Leaf { terminal: Terminal, position: usize },
    Leave,
}

impl Derivation {
    pub fn reductions(&self) -> &[Reduction] {
        &self.0
    }

    /// Read backwards, the reductions walk the tree from the right. The order in which that walk
    /// leaves the nodes is the leftmost derivation, backwards.
    pub fn tree<'a>(&self, grammar: &'a Grammar) -> Tree<'a> {
        let is_nonterminal = |symbol: &&Symbol| matches!(symbol, Symbol::Nonterminal(_));
        let children: Vec<usize> = grammar
            .rules()
            .map(|(_, rule)| rule.right.iter().filter(is_nonterminal).count())
            .collect();
        let mut rules = Vec::with_capacity(self.0.len());
        let mut open: Vec<(RuleId, usize)> = Vec::new();
        for &Reduction { rule, .. } in self.0.iter().rev() {
            if let Some((_, unvisited)) = open.last_mut() {
                *unvisited -= 1;
            }
            open.push((rule, children[rule.index()]));
            while let Some((rule, _)) = open.pop_if(|(_, unvisited)| *unvisited == 0) {
                rules.push(rule);
            }
        }
        rules.reverse();
        Tree { grammar, rules }
    }
}

impl<'a> Tree<'a> {
    pub fn grammar(&self) -> &'a Grammar {
        self.grammar
    }

    pub fn walk(&self) -> impl Iterator<Item = Event> {
        let mut rules = self.rules.iter();
        let mut open: Vec<std::slice::Iter<Symbol>> = Vec::new();
        let mut position = 0;
        std::iter::from_fn(move || match open.last_mut().map(Iterator::next) {
            None | Some(Some(Symbol::Nonterminal(_))) => {
                let &rule = rules.next()?;
                open.push(self.grammar.rule(rule).right.iter());
                Some(Event::Enter(rule))
            }
            Some(Some(&Symbol::Terminal(terminal))) => {
                position += 1;
                Some(Event::Leaf { terminal, position: position - 1 })
            }
            Some(None) => open.pop().map(|_| Event::Leave),
        })
    }
}
