//! Puts a machine together, within a limit.

use std::hash::Hash;

use crate::nfa::Accepts;
use crate::{Alphabet, CharSet, IndexSet, Limit, Move, Nfa, State, Symbol, TooLarge};

/// Collects the parts of a machine in any order.
pub(crate) struct Builder {
    pub alphabet: Alphabet,
    pub starts: Vec<State>,
    pub accepts: Accepts,
    moves: Vec<(State, Move)>,
    limit: Limit,
}

impl Builder {
    pub fn new(alphabet: Alphabet, limit: Limit) -> Builder {
        let accepts = Accepts::default();
        Builder { alphabet, starts: Vec::new(), accepts, moves: Vec::new(), limit }
    }

    /// The states of `nfa`, starting and accepting as they do there, with no moves yet.
    pub fn with_states_of(nfa: &Nfa, alphabet: Alphabet, limit: Limit) -> Builder {
        let starts = nfa.starts.clone();
        let accepts = nfa.accepts.clone();
        Builder { starts, accepts, ..Builder::new(alphabet, limit) }
    }

    /// Returns the first of the new states.
    pub fn add_states(&mut self, count: usize) -> Result<State, TooLarge> {
        let first = self.accepts.of_state.len();
        self.limit.check_states(first.saturating_add(count))?;
        self.accepts.of_state.resize(first + count, None);
        Ok(State::new(first))
    }

    /// The state that stands for `key`, where `keys` holds the key of each state so far.
    pub fn state_for<K: Hash + Eq>(
        &mut self,
        keys: &mut IndexSet<K>,
        key: K,
    ) -> Result<State, TooLarge> {
        let (index, is_new) = keys.insert_full(key);
        if is_new { self.add_states(1) } else { Ok(State::new(index)) }
    }

    pub fn add_move(&mut self, from: State, on: Option<Symbol>, to: State) -> Result<(), TooLarge> {
        self.moves.push((from, Move::new(on, to)));
        self.limit.check_moves(self.moves.len())
    }

    /// Adds a move for each symbol that has characters of `on`.
    pub fn add_moves(&mut self, from: State, on: &CharSet, to: State) -> Result<(), TooLarge> {
        let symbols = self.alphabet.symbols_in(on);
        symbols.into_iter().try_for_each(|symbol| self.add_move(from, Some(symbol), to))
    }

    /// Copies the moves of a machine over the same alphabet, whose state 0 is `offset` here.
    pub fn copy_moves(&mut self, nfa: &Nfa, offset: usize) -> Result<(), TooLarge> {
        nfa.transitions()
            .try_for_each(|(from, on, to)| self.add_move(from + offset, on, to + offset))
    }

    pub fn finish(self) -> Nfa {
        let Builder { alphabet, mut starts, accepts, moves: mut found, .. } = self;
        starts.sort_unstable();
        starts.dedup();
        // The stable sort is quick on the long sorted runs that constructions leave.
        found.sort();
        found.dedup();
        let mut offsets = vec![0; accepts.of_state.len() + 1];
        found.iter().for_each(|&(from, _)| offsets[from.index() + 1] += 1);
        (1..offsets.len()).for_each(|state| offsets[state] += offsets[state - 1]);
        let moves = found.into_iter().map(|(_, found)| found).collect();
        Nfa { alphabet, starts, accepts, names: None, moves, offsets, spelling_states: 0 }
    }
}
