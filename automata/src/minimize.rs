//! Hopcroft's minimisation, for machines whose moves may be missing.

use crate::partition::Partition;
use crate::{Alphabet, CharSet, Dfa, IndexMap, State, Symbol};

impl Dfa {
    /// The minimal DFA without an error state. States with different labels stay apart.
    ///
    /// States are numbered breadth-first and the columns are put in a standard form, so machines
    /// with the same language and the same characters give the same table.
    pub fn minimize(&self) -> Dfa {
        let incoming = Incoming::new(self);
        let live = incoming.live_states(self);
        let blocks = self.equivalent_states(&incoming, &live);
        self.merge(&blocks, &live).with_standard_columns()
    }

    /// Each block in turn splits the others: on some symbol, a part of a block moves into it and
    /// the rest does not. A block that splits after its turn needs a turn only for its smaller
    /// half, which the partition puts at the end. That makes the time O(m log n).
    fn equivalent_states(&self, incoming: &Incoming, live: &[bool]) -> Partition {
        let kind = |state: State| (live[state], self.accepts.of_state[state]);
        let mut blocks = Partition::by_key(self.states().len(), kind);
        let mut sources = vec![Vec::new(); self.alphabet.len()];
        let mut symbols = Vec::new();
        let mut splitter = 0;
        while splitter < blocks.len() {
            // A move into an error state is as good as no move.
            for state in blocks.members(splitter).filter(|&state| live[state]) {
                for &(symbol, source) in incoming.of(state) {
                    if sources[symbol as usize].is_empty() {
                        symbols.push(symbol as usize);
                    }
                    sources[symbol as usize].push(source);
                }
            }
            for symbol in symbols.drain(..) {
                blocks.split(&sources[symbol]);
                sources[symbol].clear();
            }
            splitter += 1;
        }
        blocks
    }

    /// Makes each live block a state.
    fn merge(&self, blocks: &Partition, live: &[bool]) -> Dfa {
        let symbols = self.alphabet.symbols_in_order();
        let mut merged = Dfa::new(self.alphabet.clone(), &self.accepts);
        let mut numbers = vec![None; blocks.len()];
        let mut representatives = vec![State::FIRST];
        numbers[blocks.block_of(State::FIRST)] = Some(State::FIRST);
        while let Some(&old) = representatives.get(merged.states().len()) {
            let new = merged.add_state(self.accepts.of_state[old]);
            for &symbol in &symbols {
                if let Some(target) = self.next(old, symbol).filter(|&target| live[target]) {
                    let number = numbers[blocks.block_of(target)].get_or_insert_with(|| {
                        representatives.push(target);
                        State::new(representatives.len() - 1)
                    });
                    merged.set_move(new, symbol, *number);
                }
            }
        }
        merged
    }

    /// Joins equal columns and sorts them; a small alphabet then gets a column a character.
    fn with_standard_columns(self) -> Dfa {
        let mut alike = IndexMap::<Vec<State>, Vec<&CharSet>>::default();
        for symbol in self.alphabet.symbols_in_order() {
            alike.entry(self.column(symbol)).or_default().push(&self.alphabet.symbols()[symbol]);
        }
        let alphabet =
            Alphabet::new(alike.into_values().map(CharSet::union_of).collect()).spelled_out();
        if alphabet == self.alphabet { self } else { self.over(alphabet) }
    }
}

/// The moves of a machine, listed by the state that they enter.
pub(crate) struct Incoming {
    /// The symbol and the source of each.
    moves: Vec<(u32, State)>,
    offsets: Vec<u32>,
}

impl Incoming {
    pub fn new(dfa: &Dfa) -> Incoming {
        let mut offsets = vec![0_u32; dfa.states().len() + 1];
        dfa.states().flat_map(|state| dfa.moves(state)).for_each(|(_, to)| offsets[to] += 1);
        (1..offsets.len()).for_each(|state| offsets[state] += offsets[state - 1]);
        // Each offset is now the end of its list. Filling the list backwards brings it to the start.
        let mut moves = vec![(0, State::FIRST); offsets[dfa.states().len()] as usize];
        for source in dfa.states() {
            dfa.moves(source).for_each(|(symbol, target): (Symbol, State)| {
                offsets[target] -= 1;
                moves[offsets[target] as usize] = (symbol as u32, source);
            });
        }
        Incoming { moves, offsets }
    }

    pub fn of(&self, state: State) -> &[(u32, State)] {
        &self.moves[self.offsets[state] as usize..self.offsets[state.index() + 1] as usize]
    }

    /// For each state, whether some word leads from it to an accepting one.
    pub(crate) fn live_states(&self, dfa: &Dfa) -> Vec<bool> {
        let mut live: Vec<bool> = dfa.states().map(|state| dfa.is_accepting(state)).collect();
        let mut pending: Vec<State> = dfa.states().filter(|&state| live[state]).collect();
        while let Some(state) = pending.pop() {
            for &(_, source) in self.of(state) {
                if !std::mem::replace(&mut live[source], true) {
                    pending.push(source);
                }
            }
        }
        live
    }
}
