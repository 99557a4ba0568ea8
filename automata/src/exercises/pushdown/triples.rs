//! From a machine to a grammar. The nonterminal [p, X, q] derives the words that the machine can
//! read while it goes from p to q and pops X. A move δ(p, a, X) ∋ (r, YZ) gives the rules
//! [p, X, q] → a [r, Y, s] [s, Z, q], for all s and q. Only the useful rules are made.

use std::collections::BTreeSet;

use super::machine::{Acceptance, Pda};
use super::plain::{Move, Plain, StackSymbol};
use crate::{IndexMap, IndexSet, Limit, State, TooLarge};

/// A move that could give more rules than this for one left side is taken in two parts: its first
/// symbol, and all the others.
const MAX_GUESSES: usize = 100;
/// What one symbol of a rule counts as in a [`Limit`].
const STEPS_PER_SYMBOL: usize = 200;

/// The names in [p, X, q]. The states and the floor that the construction adds have none.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Triple<'a> {
    pub from: Option<&'a str>,
    pub popped: Vec<Option<&'a str>>,
    pub to: Option<&'a str>,
}

/// A nonterminal, some terminals, and some nonterminals. The start is 0, and triple n is n + 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TripleRule<'a> {
    pub left: usize,
    pub terminals: &'a [String],
    pub nonterminals: Vec<usize>,
}

type Key<'p> = (State, &'p [StackSymbol], State);

struct Construction<'a, 'p> {
    plain: &'p Plain<'a>,
    /// Where popping a symbol from a state can end.
    exits: IndexMap<(State, StackSymbol), BTreeSet<State>>,
    triples: IndexSet<Key<'p>>,
    rules: Vec<TripleRule<'a>>,
    work: usize,
    limit: Limit,
}

impl Pda {
    pub fn triples(
        &self,
        limit: Limit,
    ) -> Result<(Vec<Triple<'_>>, Vec<TripleRule<'_>>), TooLarge> {
        let mut plain = Plain::new(self, limit)?;
        let stack = plain.first_stack();
        let is_plain = self.acceptance() == Acceptance::EmptyStack
            && !self.first_stack().is_empty()
            && self.transitions().all(|it| it.pop.len() == 1);
        let (stack, ends) = if is_plain {
            (&stack[..1], self.states().collect())
        } else {
            (&stack[..], vec![add_drain(&mut plain, limit)?])
        };
        let (exits, triples, rules) = Default::default();
        let mut made = Construction { plain: &plain, exits, triples, rules, work: 0, limit };
        made.find_exits()?;
        ends.into_iter().try_for_each(|end| made.add_rules(0, &[], (State::FIRST, stack, end)))?;
        let mut done = 0;
        while let Some(&(from, popped, to)) = made.triples.get_index(done) {
            done += 1;
            match *popped {
                [top] => plain.moves(from, top).iter().try_for_each(|step| {
                    made.add_rules(done, step.read, (step.to, &step.push, to))
                }),
                _ => made.add_rules(done, &[], (from, popped, to)),
            }?;
        }
        let name = |state: State| (state.index() < self.states().len()).then(|| self.name(state));
        let named = made.triples.iter().map(|&(from, popped, to)| {
            let popped = popped.iter().map(|&it| plain.symbols.get_index(it).copied()).collect();
            Triple { from: name(from), popped, to: name(to) }
        });
        Ok((named.collect(), made.rules))
    }
}

/// A state that empties the stack, floor and all, from wherever the machine may accept.
fn add_drain(plain: &mut Plain, limit: Limit) -> Result<State, TooLarge> {
    let pda = plain.pda;
    let drain = plain.new_state();
    let floor = plain.floor();
    // It pops the symbols from `least` on: all of them, or only the floor.
    let (states, least): (Vec<State>, _) = match pda.acceptance() {
        Acceptance::FinalState => (pda.states().filter(|&it| pda.is_final(it)).collect(), 0),
        Acceptance::EmptyStack => (pda.states().collect(), floor),
    };
    for from in states.into_iter().chain([drain]) {
        (least..=floor).try_for_each(|top| plain.add(from, top, Move::pop_to(drain), limit))?;
    }
    Ok(drain)
}

impl<'a, 'p> Construction<'a, 'p> {
    fn find_exits(&mut self) -> Result<(), TooLarge> {
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for (from, top, step) in self.plain.all_moves() {
                let ends = self.ends(step.to, &step.push)?;
                let known = self.exits.entry((from, top)).or_default();
                has_grown |= !ends.is_subset(known);
                known.extend(ends);
            }
        }
        Ok(())
    }

    /// Where popping several symbols can end.
    fn ends(&mut self, from: State, popped: &[StackSymbol]) -> Result<BTreeSet<State>, TooLarge> {
        let mut states = BTreeSet::from([from]);
        self.spend(STEPS_PER_SYMBOL / 8)?;
        for &top in popped {
            let exits = states.iter().filter_map(|&state| self.exits.get(&(state, top)));
            let next: Vec<State> = exits.flatten().copied().collect();
            self.spend(STEPS_PER_SYMBOL / 8 + 2 * next.len())?;
            states = next.into_iter().collect();
        }
        Ok(states)
    }

    /// A rule for each way to guess the states between the popped symbols.
    fn add_rules(
        &mut self,
        left: usize,
        terminals: &'a [String],
        (from, popped, to): Key<'p>,
    ) -> Result<(), TooLarge> {
        let guesses = self.plain.states.saturating_pow(popped.len().saturating_sub(1) as u32);
        let parts: Vec<&[StackSymbol]> = if popped.len() > 2 && guesses > MAX_GUESSES {
            vec![&popped[..1], &popped[1..]]
        } else {
            popped.chunks(1).collect()
        };
        let mut ways: Vec<(Vec<Key>, State)> = vec![(Vec::new(), from)];
        for part in parts {
            for (keys, at) in std::mem::take(&mut ways) {
                for end in self.ends(at, part)? {
                    self.spend(keys.len() + STEPS_PER_SYMBOL / 8)?;
                    ways.push(([&keys[..], &[(at, part, end)]].concat(), end));
                }
            }
        }
        for (keys, _) in ways.into_iter().filter(|&(_, end)| end == to) {
            self.spend(STEPS_PER_SYMBOL * (1 + terminals.len() + keys.len()))?;
            let nonterminals = keys.into_iter().map(|key| self.triples.insert_full(key).0 + 1);
            self.rules.push(TripleRule { left, terminals, nonterminals: nonterminals.collect() });
        }
        Ok(())
    }

    fn spend(&mut self, steps: usize) -> Result<(), TooLarge> {
        self.work += steps;
        self.limit.check_work(self.work)
    }
}
