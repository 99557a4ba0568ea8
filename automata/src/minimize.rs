//! Hopcroft's minimisation: from a DFA to the smallest one that does the same.
//!
//! Two states can be merged if no text tells them apart. The algorithm starts by hoping that all
//! states with the same label are alike, and puts them in one block. Then it splits the blocks for
//! as long as it finds a reason to.
//!
//! The DFA of `ab|cb` has the moves 0 -a-> 1 -b-> 3 and 0 -c-> 2 -b-> 4, and 3 and 4 accept. The
//! first blocks are {0, 1, 2} and {3, 4}. On `b`, states 1 and 2 move into {3, 4} and state 0 does
//! not, so their block splits into {0} and {1, 2}. Nothing else splits, and three states are left.
//!
//! On paper this is done in rounds, each over all the blocks, as `exercises/rounds.rs` does it. The
//! blocks come out the same.

use crate::incoming::Incoming;
use crate::partition::Partition;
use crate::{Dfa, State};

impl Dfa {
    /// The minimal DFA without an error state. States with different labels stay apart.
    ///
    /// States are numbered breadth-first, and at the end equal columns are joined and sorted. So
    /// machines with the same language and the same characters give the same table.
    pub fn minimize(&self) -> Dfa {
        let incoming = Incoming::new(self);
        // A state is live if some text leads from it to an accepting one. A move to any other
        // state is as good as no move.
        let is_live = incoming.live_states(self);
        let blocks = self.equivalent_states(&incoming, &is_live);
        self.merge(&blocks, &is_live).with_standard_columns()
    }

    /// Gives each block a turn as the splitter. For each symbol, the states that move into the
    /// splitter on that symbol are parted from the states of their own blocks that do not.
    ///
    /// `Partition::split` puts the smaller half of a block at the end, so it gets a turn later.
    /// The larger half needs no second turn: what moves into the old block but not into the smaller
    /// half moves into the larger. That makes the time O(m log n), for m moves and n states.
    fn equivalent_states(&self, incoming: &Incoming, is_live: &[bool]) -> Partition {
        // `of_state` is the number of the state's label, or none if it does not accept.
        let first_guess = |state: State| (is_live[state], self.accepts.of_state[state]);
        let mut blocks = Partition::by_key(self.states().len(), first_guess);

        // For each symbol, the states that move into the splitter; and the symbols that have any.
        let mut sources = vec![Vec::new(); self.alphabet.len()];
        let mut symbols = Vec::new();
        let mut splitter = 0;
        while splitter < blocks.len() {
            for state in blocks.members(splitter).filter(|&state| is_live[state]) {
                for &(symbol, source) in incoming.of(state) {
                    let symbol = symbol as usize;
                    if sources[symbol].is_empty() {
                        symbols.push(symbol);
                    }
                    sources[symbol].push(source);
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

    /// Makes each live block a state. Its members all move alike, so the first one that is met
    /// speaks for the rest.
    fn merge(&self, blocks: &Partition, is_live: &[bool]) -> Dfa {
        let symbols = self.alphabet.symbols_in_order();
        let mut merged = Dfa::new(self.alphabet.clone(), &self.accepts);

        // The old state that speaks for each new one, and the new state of each block met so far.
        let mut speakers = vec![State::FIRST];
        let mut state_of_block = vec![None; blocks.len()];
        state_of_block[blocks.block_of(State::FIRST)] = Some(State::FIRST);

        while merged.states().len() < speakers.len() {
            let speaker = speakers[merged.states().len()];
            let new_state = merged.add_state(self.accepts.of_state[speaker]);
            for &symbol in &symbols {
                let Some(target) = self.next(speaker, symbol) else { continue };
                if !is_live[target] {
                    continue;
                }
                let block = blocks.block_of(target);
                let new_target = match state_of_block[block] {
                    Some(known) => known,
                    None => {
                        speakers.push(target);
                        State::new(speakers.len() - 1)
                    }
                };
                state_of_block[block] = Some(new_target);
                merged.set_move(new_state, symbol, new_target);
            }
        }
        merged
    }
}
