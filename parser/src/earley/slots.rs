//! Numbers every place that a dot can take in a rule, such as `E -> E.vE`.

use crate::grammar::{Grammar, Nonterminal, RuleId, Sets, Symbol, Terminal};

/// The slots of one rule are numbered in a row, so adding 1 moves the dot.
pub(crate) type Slot = u32;

pub(crate) struct Slots {
    next: Vec<Next>,
    /// The fewest lexemes that the symbols after each dot derive.
    shortest_rest: Vec<u64>,
    is_in_binary_rule: Vec<bool>,
    /// The rule of each slot, and how many of its symbols stand before the dot.
    dots: Vec<(RuleId, u32)>,
    /// Each rule's first slot. A rule that derives no tape has none.
    first: Vec<Option<Slot>>,
}

/// What stands after a dot.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Next {
    Terminal(Terminal),
    Nonterminal(Nonterminal),
    EndOfRule(Nonterminal),
    EndOfTape,
}

impl Slots {
    /// The dot before the start symbol, in a rule of its own that the tape's end finishes.
    pub const START: Slot = 0;

    /// Every nonterminal has such a rule, so that a phrase can be parsed alone.
    pub(super) fn start_of(nonterminal: Nonterminal) -> Slot {
        2 * nonterminal.index() as Slot
    }

    pub fn new(grammar: &Grammar, sets: &Sets) -> Slots {
        let mut slots = Slots {
            next: Vec::new(),
            shortest_rest: Vec::new(),
            is_in_binary_rule: Vec::new(),
            dots: Vec::new(),
            first: Vec::new(),
        };
        for nonterminal in grammar.nonterminals() {
            slots.add(&[nonterminal.into()], Next::EndOfTape, sets);
        }
        slots.dots.resize(slots.next.len(), (RuleId::new(0), 0));
        slots.is_in_binary_rule.resize(slots.next.len(), false);
        for (id, rule) in grammar.rules() {
            let first = sets
                .is_productive(rule)
                .then(|| slots.add(&rule.right, Next::EndOfRule(rule.left), sets));
            slots.first.push(first);
            slots.dots.extend((0..).map(|dot| (id, dot)).take(slots.next.len() - slots.dots.len()));
            slots.is_in_binary_rule.resize(slots.next.len(), rule.is_binary());
        }
        slots
    }

    fn add(&mut self, symbols: &[Symbol], end: Next, sets: &Sets) -> Slot {
        let first = self.next.len();
        self.next.extend(symbols.iter().map(|&symbol| match symbol {
            Symbol::Terminal(terminal) => Next::Terminal(terminal),
            Symbol::Nonterminal(nonterminal) => Next::Nonterminal(nonterminal),
        }));
        self.next.push(end);
        self.shortest_rest.resize(self.next.len(), 0);
        for (index, &symbol) in symbols.iter().enumerate().rev() {
            let after = self.shortest_rest[first + index + 1];
            self.shortest_rest[first + index] = after.saturating_add(sets.fewest_lexemes(symbol));
        }
        first as Slot
    }

    pub(super) fn next(&self, slot: Slot) -> Next {
        self.next[slot as usize]
    }

    pub(super) fn shortest_rest(&self, slot: Slot) -> u64 {
        self.shortest_rest[slot as usize]
    }

    pub(super) fn is_in_binary_rule(&self, slot: Slot) -> bool {
        self.is_in_binary_rule[slot as usize]
    }

    pub fn len(&self) -> usize {
        self.next.len()
    }

    pub fn dot(&self, slot: Slot) -> (RuleId, usize) {
        let (rule, dot) = self.dots[slot as usize];
        (rule, dot as usize)
    }

    pub fn first(&self, rule: RuleId) -> Option<Slot> {
        self.first[rule.index()]
    }

    /// A slot past all the real ones, which stands for any finished rule of the nonterminal.
    pub(super) fn any_end(&self, nonterminal: Nonterminal) -> Slot {
        (self.next.len() + nonterminal.index()) as Slot
    }
}
