//! The subset construction.

use crate::state_set::{StateSet, unpack};
use crate::{Dfa, IndexSet, Limit, Nfa, State, TooLarge};

/// What a word of a stored set counts as, in steps of work.
const STEPS_PER_WORD: usize = 12;

/// A DFA together with the set of NFA states that each of its states stands for.
#[derive(Debug)]
pub struct Subsets {
    dfa: Dfa,
    sets: IndexSet<Box<[u64]>>,
}

impl Nfa {
    /// The subset construction: reachable sets only, in the order they are found, and never the
    /// empty set. A set takes the label of its first accepting state.
    pub fn determinize(&self, limit: Limit) -> Result<Subsets, TooLarge> {
        self.determinize_until(limit, |_, _| false)
    }

    /// Stops as soon as `enough` says so of a set that is about to be marked.
    pub(crate) fn determinize_until(
        &self,
        limit: Limit,
        mut enough: impl FnMut(&Subsets, State) -> bool,
    ) -> Result<Subsets, TooLarge> {
        let mut construction = Construction::new(self, limit);
        construction.state_for(&self.starts)?;

        // For each symbol, the states that the marked set moves to.
        let mut moved = vec![Vec::new(); self.alphabet.len()];
        let mut marked = State::FIRST;
        while marked.index() < construction.found.sets.len() && !enough(&construction.found, marked)
        {
            for state in construction.found.members(marked) {
                for step in self.moves(state) {
                    if let Some(symbol) = step.symbol() {
                        moved[symbol].push(step.target());
                    }
                }
            }
            construction.fill_row(marked, &moved)?;
            moved.iter_mut().for_each(Vec::clear);
            marked += 1;
        }
        Ok(construction.found)
    }
}

impl Subsets {
    /// The deterministic machine.
    pub fn dfa(&self) -> &Dfa {
        &self.dfa
    }

    /// The machine alone, without the memory that the sets take.
    pub fn into_dfa(self) -> Dfa {
        self.dfa
    }

    /// The machine with its states named `{0,1}`, after those of the NFA that it came from.
    pub fn named(&self, nfa: &Nfa, limit: Limit) -> Result<Nfa, TooLarge> {
        let names = self.dfa.states().map(|state| nfa.set_name(self.members(state)));
        self.dfa.to_nfa().with_long_names(names, limit)
    }

    /// The NFA states that a DFA state stands for, in order.
    pub fn members(&self, state: State) -> impl Iterator<Item = State> {
        unpack(&self.sets[state.index()])
    }
}

struct Construction<'a> {
    nfa: &'a Nfa,
    limit: Limit,
    found: Subsets,
    closure: StateSet,
    packed: Vec<u64>,
}

impl<'a> Construction<'a> {
    fn new(nfa: &'a Nfa, limit: Limit) -> Self {
        let dfa = Dfa::new(nfa.alphabet.clone(), &nfa.accepts);
        let found = Subsets { dfa, sets: IndexSet::default() };
        Construction { nfa, limit, found, closure: StateSet::new(nfa), packed: Vec::new() }
    }

    fn fill_row(&mut self, state: State, moved: &[Vec<State>]) -> Result<(), TooLarge> {
        // Neighbouring symbols often move alike, as most letters do in a lexer.
        let mut previous: (&[State], State) = (&[], State::FIRST);
        for (symbol, states) in moved.iter().enumerate().filter(|(_, states)| !states.is_empty()) {
            if !states.iter().eq(previous.0) {
                previous = (states, self.state_for(states)?);
            }
            self.found.dfa.set_move(state, symbol, previous.1);
            self.closure.steps += states.len();
        }
        self.limit.check_work(self.closure.steps)
    }

    /// The DFA state for the ε-closure of `states`, which is added if it is new.
    fn state_for(&mut self, states: &[State]) -> Result<State, TooLarge> {
        self.closure.close(self.nfa, states.iter().copied());
        self.closure.drain_into(&mut self.packed);
        self.limit.check_work(self.closure.steps)?;
        if let Some(known) = self.found.sets.get_index_of(&self.packed[..]) {
            return Ok(State::new(known));
        }
        let count = self.found.sets.len() + 1;
        self.limit.check_states(count)?;
        self.limit.check_moves(count.saturating_mul(self.nfa.alphabet.len()))?;
        self.closure.steps += self.packed.len() * STEPS_PER_WORD;

        self.found.sets.insert(self.packed[..].into());
        Ok(self.found.dfa.add_state(self.nfa.label_of_set(unpack(&self.packed))))
    }
}
