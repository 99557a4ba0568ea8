//! The result of a parse: a flat list of rules, read from the leaves up or from the root down.

use langc_automata::Position;

use crate::grammar::{Grammar, RuleId, Symbol, Terminal};

/// The nodes of a parse tree, each after its children: the order in which values are computed.
#[derive(Debug, PartialEq, Eq)]
pub struct Derivation {
    /// Each is a rule, and how far its end lies past the one before. Fresh memory is a quarter of
    /// a parse's time, so the two share one word.
    words: Vec<u32>,
    end: u32,
}

const ADVANCE_BITS: u32 = 12;
const MAX_ADVANCE: u32 = (1 << ADVANCE_BITS) - 1;
/// A word that only advances. No grammar has enough rules to clash with it.
const GAP: u32 = u32::MAX;

/// A stretch of a derivation, to be read in order.
#[derive(Clone)]
pub struct Reductions<'a> {
    words: std::slice::Iter<'a, u32>,
    end: u32,
}

/// A node of the tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reduction {
    pub rule: RuleId,
    /// The position just past the node's last lexeme.
    pub end: Position,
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
    Leaf { terminal: Terminal, position: Position },
    Leave,
}

impl Derivation {
    pub fn reductions(&self) -> Reductions<'_> {
        Reductions { words: self.words.iter(), end: 0 }
    }

    /// Cuts it in two, after the last of the wanted rules before its middle.
    pub fn split_near_middle(&self, is_wanted: impl Fn(RuleId) -> bool) -> [Reductions<'_>; 2] {
        let mut first_half = self.words[..self.words.len() / 2].iter();
        let last = first_half.rposition(|&word| rule_of(word).is_some_and(&is_wanted));
        let (first, second) = self.words.split_at(last.map_or(0, |last| last + 1));
        let middle = first.iter().map(|word| word & MAX_ADVANCE).sum();
        [(first, 0), (second, middle)].map(|(words, end)| Reductions { words: words.iter(), end })
    }

    pub(crate) fn with_capacity(nodes: usize) -> Self {
        Derivation { words: Vec::with_capacity(nodes), end: 0 }
    }

    pub(crate) fn len(&self) -> usize {
        self.words.len()
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, Reduction { rule, end }: Reduction) {
        let end = end.index() as u32;
        while end - self.end > MAX_ADVANCE {
            self.words.push(GAP);
            self.end += MAX_ADVANCE;
        }
        self.words.push((rule.index() as u32) << ADVANCE_BITS | (end - self.end));
        self.end = end;
    }

    /// Read backwards, the reductions walk the tree from the right. The order in which that walk
    /// leaves the nodes is the leftmost derivation, backwards.
    pub fn tree<'a>(&self, grammar: &'a Grammar) -> Tree<'a> {
        let is_nonterminal = |symbol: &&Symbol| matches!(symbol, Symbol::Nonterminal(_));
        let children: Vec<usize> = grammar
            .rules()
            .map(|(_, rule)| rule.right.iter().filter(is_nonterminal).count())
            .collect();
        let mut rules = Vec::with_capacity(self.len());
        let mut open: Vec<(RuleId, usize)> = Vec::new();
        for rule in self.words.iter().rev().copied().filter_map(rule_of) {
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

impl Iterator for Reductions<'_> {
    type Item = Reduction;

    #[inline]
    fn next(&mut self) -> Option<Reduction> {
        self.words.find_map(|&word| {
            self.end += word & MAX_ADVANCE;
            Some(Reduction { rule: rule_of(word)?, end: Position::new(self.end as usize) })
        })
    }
}

#[inline]
fn rule_of(word: u32) -> Option<RuleId> {
    (word != GAP).then(|| RuleId::new((word >> ADVANCE_BITS) as usize))
}

impl<'a> Tree<'a> {
    /// The tree that applies `rules` in turn, each to the leftmost nonterminal.
    pub fn of_leftmost(grammar: &'a Grammar, rules: &[RuleId]) -> Self {
        Tree { grammar, rules: rules.to_vec() }
    }

    pub fn grammar(&self) -> &'a Grammar {
        self.grammar
    }

    pub fn walk(&self) -> impl Iterator<Item = Event> {
        walk(self.grammar, self.rules.iter().copied())
    }

    pub fn into_walk(self) -> impl Iterator<Item = Event> {
        walk(self.grammar, self.rules.into_iter())
    }
}

fn walk(grammar: &Grammar, mut rules: impl Iterator<Item = RuleId>) -> impl Iterator<Item = Event> {
    let mut open: Vec<std::slice::Iter<Symbol>> = Vec::new();
    let mut position = Position::START;
    std::iter::from_fn(move || match open.last_mut().map(Iterator::next) {
        None | Some(Some(Symbol::Nonterminal(_))) => {
            let rule = rules.next()?;
            open.push(grammar.rule(rule).right.iter());
            Some(Event::Enter(rule))
        }
        Some(Some(&Symbol::Terminal(terminal))) => {
            position += 1;
            Some(Event::Leaf { terminal, position: position - 1 })
        }
        Some(None) => open.pop().map(|_| Event::Leave),
    })
}
