//! The result of a parse: a flat list of rules, read from the leaves up or from the root down.

use std::iter::successors;

use langc_automata::Position;

use crate::grammar::{Grammar, RuleId, Symbol, Terminal};

/// The nodes of a parse tree, each after its children: the order in which values are computed.
#[derive(Debug, Default)]
pub struct Derivation {
    words: Vec<Word>,
    end: u32,
}

/// A rule, and how far its end lies past the one before. Fresh memory is much of a parse's time,
/// so the two share two bytes, and what does not fit goes into words of two more kinds before it.
pub(crate) type Word = u16;

const ADVANCE_BITS: u32 = 4;
const MAX_ADVANCE: Word = (1 << ADVANCE_BITS) - 1;
/// `GAP + n` only advances, by `n`.
const GAP: Word = 0xF000;
/// `PAGE + n` adds `n` pages to the rule in the next word.
const PAGE: Word = 0xF800;
const RULES_PER_PAGE: usize = (GAP >> ADVANCE_BITS) as usize;

/// A stretch of a derivation, to be read in order.
#[derive(Clone)]
pub struct Reductions<'a> {
    words: std::slice::Iter<'a, Word>,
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
        for (rule, _) in successors(split_last(&self.words), |(_, rest)| split_last(rest)) {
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

/// How a parser writes one.
impl Derivation {
    /// A part of a derivation, whose first word advances from `position`.
    pub(crate) fn starting_at(position: usize) -> Self {
        Derivation { words: Vec::new(), end: position as u32 }
    }

    pub(crate) fn reserve(&mut self, nodes: usize) {
        self.words.reserve(nodes);
    }

    pub(crate) fn len(&self) -> usize {
        self.words.len()
    }

    pub(crate) fn words(&self) -> &[Word] {
        &self.words
    }

    /// The position that the words have advanced to.
    pub(crate) fn end(&self) -> usize {
        self.end as usize
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, Reduction { rule, end }: Reduction) {
        let mut rule = rule.index();
        let end = end.index();
        if end - self.end() > MAX_ADVANCE.into() || rule >= RULES_PER_PAGE {
            self.advance_to(end);
            self.words
                .extend((rule >= RULES_PER_PAGE).then(|| PAGE + (rule / RULES_PER_PAGE) as Word));
            rule %= RULES_PER_PAGE;
        }
        self.words.push((rule << ADVANCE_BITS | (end - self.end())) as Word);
        self.set_end(end);
    }

    pub(crate) fn advance_to(&mut self, position: usize) {
        while self.end() < position {
            let gap = (position - self.end()).min((PAGE - GAP - 1).into());
            self.words.push(GAP + gap as Word);
            self.end += gap as u32;
        }
    }

    /// The caller then says where they end, by [`Derivation::set_end`].
    pub(crate) fn append(&mut self, words: &[Word]) {
        self.words.extend_from_slice(words);
    }

    pub(crate) fn set_end(&mut self, position: usize) {
        self.end = position as u32;
    }

    /// Takes back the last node.
    pub(crate) fn pop(&mut self) -> Option<RuleId> {
        let (rule, rest) = split_last(&self.words)?;
        self.end -= self.words.drain(rest.len()..).map(advance).sum::<u32>();
        Some(rule)
    }

    /// Takes back the words after the last node.
    pub(crate) fn trim(&mut self) {
        while let Some(word) = self.words.pop_if(|word| *word >= GAP) {
            self.end -= advance(word);
        }
    }
}

impl PartialEq for Derivation {
    fn eq(&self, other: &Derivation) -> bool {
        self.reductions().eq(other.reductions())
    }
}

impl Eq for Derivation {}

impl Iterator for Reductions<'_> {
    type Item = Reduction;

    #[inline]
    fn next(&mut self) -> Option<Reduction> {
        let mut word = *self.words.next()?;
        let mut page = 0;
        while word >= GAP {
            self.end += advance(word);
            page = word.saturating_sub(PAGE);
            word = *self.words.next()?;
        }
        self.end += advance(word);
        Some(Reduction { rule: rule_of(word, page), end: Position::new(self.end as usize) })
    }
}

#[inline]
fn advance(word: Word) -> u32 {
    u32::from(match word {
        ..GAP => word & MAX_ADVANCE,
        GAP..PAGE => word - GAP,
        PAGE.. => 0,
    })
}

#[inline]
fn rule_of(word: Word, page: Word) -> RuleId {
    RuleId::new(page as usize * RULES_PER_PAGE + (word >> ADVANCE_BITS) as usize)
}

/// The last rule, and the words before its own.
fn split_last(words: &[Word]) -> Option<(RuleId, &[Word])> {
    let last = words.iter().rposition(|&word| word < GAP)?;
    let page = words[..last].last().map_or(0, |word| word.saturating_sub(PAGE));
    Some((rule_of(words[last], page), &words[..last]))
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
