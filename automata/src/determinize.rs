//! The subset construction: from an NFA to a DFA.
//!
//! After reading some text, an NFA may be in any of several states. The DFA keeps track of them all
//! at once: each of its states stands for a set of the NFA's states. For the NFA of `[a-z]+`, which
//! is drawn in `thompson.rs`:
//!
//! | DFA state | Its set | On a letter the set moves to | With its ε-closure, that is |
//! | --- | --- | --- | --- |
//! | 0 | {0, 1} | {2} | {1, 2, 3}: new, so it becomes state 1 |
//! | 1 | {1, 2, 3} | {2} | {1, 2, 3}: state 1 again |
//!
//! The ε-closure of a set adds all that can be reached from it by ε-moves alone. No new set is left
//! after these two rows, so the table is complete. State 1 accepts, since its set has state 3.

use crate::state_set::{StateSet, unpack};
use crate::{Dfa, IndexSet, Limit, Nfa, State, TooLarge};

/// A DFA together with the set of NFA states that each of its states stands for.
#[derive(Debug)]
pub struct Subsets {
    dfa: Dfa,
    /// Each set is packed into bits. Its index here is the number of its DFA state.
    sets: IndexSet<Box<[u64]>>,
}

impl Nfa {
    /// Makes only the sets that can be reached, in the order they are found. The empty set is
    /// never made: the DFA simply has no move there.
    pub fn determinize(&self, limit: Limit) -> Result<Subsets, TooLarge> {
        self.determinize_until(limit, |_, _| false)
    }

    /// The same for a caller that needs only a part of the DFA, such as one word that it accepts.
    /// It is asked before each row, and can say that it has seen enough.
    pub(crate) fn determinize_until(
        &self,
        limit: Limit,
        mut is_enough: impl FnMut(&Subsets, State) -> bool,
    ) -> Result<Subsets, TooLarge> {
        let mut construction = Construction::new(self, limit);
        construction.state_for(&self.starts)?;

        // Filling a row may find new sets, which add rows at the end.
        let mut state = State::FIRST;
        while state.index() < construction.found.sets.len() {
            if is_enough(&construction.found, state) {
                break;
            }
            construction.fill_row(state)?;
            state += 1;
        }
        Ok(construction.found)
    }
}

struct Construction<'a> {
    nfa: &'a Nfa,
    /// A DFA can need 2ⁿ states for an NFA of n, so its size is watched. So is the work, which
    /// `closure.steps` counts.
    limit: Limit,
    found: Subsets,
    // These three are scratch space, kept here so that it is not allocated for each row.
    targets: Vec<Vec<State>>,
    closure: StateSet,
    packed: Vec<u64>,
}

impl<'a> Construction<'a> {
    fn new(nfa: &'a Nfa, limit: Limit) -> Self {
        let dfa = Dfa::new(nfa.alphabet.clone(), &nfa.accepts);
        Construction {
            nfa,
            limit,
            found: Subsets { dfa, sets: IndexSet::default() },
            targets: vec![Vec::new(); nfa.alphabet.len()],
            closure: StateSet::new(nfa),
            packed: Vec::new(),
        }
    }

    /// Finds where a DFA state goes on each symbol.
    fn fill_row(&mut self, state: State) -> Result<(), TooLarge> {
        // For each symbol, the NFA states that the members of the set move to.
        let mut targets = std::mem::take(&mut self.targets);
        for member in self.found.members(state) {
            for step in self.nfa.moves(member) {
                if let Some(symbol) = step.symbol() {
                    targets[symbol].push(step.target());
                }
            }
        }

        // Most letters move to the same states as the letter before, and then need no new search.
        let mut previous: Option<(&[State], State)> = None;
        for (symbol, moved_to) in targets.iter().enumerate() {
            if moved_to.is_empty() {
                continue;
            }
            let next_state = match previous {
                Some((same, found)) if moved_to.iter().eq(same) => found,
                _ => self.state_for(moved_to)?,
            };
            previous = Some((moved_to, next_state));
            self.found.dfa.set_move(state, symbol, next_state);
            self.closure.steps += moved_to.len();
        }

        targets.iter_mut().for_each(Vec::clear);
        self.targets = targets;
        self.limit.check_work(self.closure.steps)
    }

    /// The DFA state for the ε-closure of `states`. It is added if that set is new.
    fn state_for(&mut self, states: &[State]) -> Result<State, TooLarge> {
        self.closure.close(self.nfa, states.iter().copied());
        // The set goes into `packed`, a bit for each state, which leaves `closure` empty again.
        self.closure.drain_into(&mut self.packed);
        self.limit.check_work(self.closure.steps)?;
        if let Some(known) = self.found.sets.get_index_of(&self.packed[..]) {
            return Ok(State::new(known));
        }

        self.make_room()?;
        self.found.sets.insert(self.packed[..].into());
        // After `print`, the set has the accepting states of both the keyword and a name. The
        // lowest gives the label, which is why the earlier line of `lexemes.txt` wins.
        let label = self.nfa.label_of_set(unpack(&self.packed));
        Ok(self.found.dfa.add_state(label))
    }

    /// Counts one more state, with its row and its set, against the limit.
    fn make_room(&mut self) -> Result<(), TooLarge> {
        /// Memory counts as work too: so many steps for each `u64` of a stored set.
        const STEPS_PER_U64: usize = 12;

        let states = self.found.sets.len() + 1;
        self.closure.steps += self.packed.len() * STEPS_PER_U64;
        self.limit.check_states(states)?;
        self.limit.check_moves(states.saturating_mul(self.nfa.alphabet.len()))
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

    /// The NFA states that a DFA state stands for, in order.
    pub fn members(&self, state: State) -> impl Iterator<Item = State> {
        unpack(&self.sets[state.index()])
    }
}
