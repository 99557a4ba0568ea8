//! Sets of states, and their ε-closures.

use crate::{Nfa, State, Symbol};

const WORD: usize = u64::BITS as usize;

/// A set that is filled and emptied many times. Each costs only as much as the set holds.
pub(crate) struct StateSet {
    bits: Vec<u64>,
    /// The indexes of the words of `bits` that are not zero.
    used: Vec<usize>,
    pending: Vec<State>,
    /// How many states have been offered to the set in all its life.
    pub steps: usize,
}

impl StateSet {
    pub fn new(nfa: &Nfa) -> StateSet {
        let bits = vec![0; nfa.states().len().div_ceil(WORD)];
        StateSet { bits, used: Vec::new(), pending: Vec::new(), steps: 0 }
    }

    /// Adds `states` and all that their ε-moves lead to.
    pub fn close(&mut self, nfa: &Nfa, states: impl IntoIterator<Item = State>) {
        self.pending.extend(states);
        while let Some(state) = self.pending.pop() {
            self.steps += 1;
            let (word, bit) = (&mut self.bits[state.index() / WORD], 1 << (state.index() % WORD));
            if *word & bit == 0 {
                if *word == 0 {
                    self.used.push(state.index() / WORD);
                }
                *word |= bit;
                nfa.targets(state, None).for_each(|target| self.pending.push(target));
            }
        }
    }

    /// The ε-closure of `states`, in order. The set must be empty, and is left so.
    pub fn closure(&mut self, nfa: &Nfa, states: impl IntoIterator<Item = State>) -> Vec<State> {
        let mut packed = Vec::new();
        self.close(nfa, states);
        self.drain_into(&mut packed);
        unpack(&packed).collect()
    }

    /// The ε-closure of where `states` go on `symbol`.
    pub fn advance(&mut self, nfa: &Nfa, states: &[State], symbol: Symbol) -> Vec<State> {
        self.steps += states.len();
        self.closure(nfa, states.iter().flat_map(|&state| nfa.targets(state, Some(symbol))))
    }

    /// Empties the set into `packed`: the index and the bits of each word that is in use. Equal
    /// sets pack alike, and both dense and sparse ones pack small.
    pub fn drain_into(&mut self, packed: &mut Vec<u64>) {
        packed.clear();
        self.used.sort_unstable();
        for index in self.used.drain(..) {
            packed.extend([index as u64, std::mem::take(&mut self.bits[index])]);
        }
    }
}

/// The states of a packed set, in order.
pub(crate) fn unpack(packed: &[u64]) -> impl Iterator<Item = State> {
    packed.chunks_exact(2).flat_map(|pair| {
        let without_lowest = |&bits: &u64| Some(bits & (bits - 1)).filter(|&rest| rest != 0);
        let remainders = std::iter::successors(Some(pair[1]), without_lowest);
        remainders.map(|bits| State::new(pair[0] as usize * WORD + bits.trailing_zeros() as usize))
    })
}

pub(crate) fn packed_contains(packed: &[u64], state: State) -> bool {
    let (pairs, _) = packed.as_chunks::<2>();
    let found = pairs.binary_search_by_key(&((state.index() / WORD) as u64), |&[index, _]| index);
    found.is_ok_and(|pair| pairs[pair][1] & 1 << (state.index() % WORD) != 0)
}
