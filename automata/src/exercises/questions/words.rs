//! Lists a machine's words: shortest first, and those of one length in alphabetical order.
//!
//! A search for the words of one length enters only states that can accept after exactly the
//! characters that are left. So it meets no dead end, and needs no DFA.

use crate::charset::after;
use crate::state_set::{StateSet, packed_contains, unpack};
use crate::{Limit, Nfa, State, TooLarge};

impl Nfa {
    /// All the machine's words, which may be without end. An error is the last item.
    pub fn words(
        &self,
        limit: Limit,
    ) -> Result<impl Iterator<Item = Result<String, TooLarge>> + use<>, TooLarge> {
        let nfa = self.trim(limit)?;
        let reversed = nfa.turned_around(limit)?.finish();
        let mut set = StateSet::new(&nfa);
        let start = set.closure(&nfa, nfa.starts.iter().copied());
        let (finishers, frames) = (Vec::new(), Vec::new());
        let mut words =
            Some(Words { nfa, reversed, set, start, finishers, stored: 0, frames, limit });
        Ok(std::iter::from_fn(move || {
            let word = words.as_mut()?.next_word().transpose();
            words.take_if(|_| !matches!(word, Some(Ok(_))));
            word
        }))
    }
}

struct Words {
    nfa: Nfa,
    reversed: Nfa,
    set: StateSet,
    start: Vec<State>,
    /// For each length up to the present one, the packed set of states that accept a word of it.
    finishers: Vec<Vec<u64>>,
    stored: usize,
    /// One for each beginning of the present word.
    frames: Vec<Frame>,
    limit: Limit,
}

struct Frame {
    states: Vec<State>,
    /// The character that was last read from here.
    read: Option<char>,
}

impl Words {
    fn next_word(&mut self) -> Result<Option<String>, TooLarge> {
        // The budget is for one word, since any number of them may be asked for.
        self.set.steps = 0;
        loop {
            self.limit.check_work(self.set.steps)?;
            if self.frames.is_empty() {
                if !self.begin_next_length()? {
                    return Ok(None);
                }
            } else if self.frames.len() == self.finishers.len() {
                self.frames.pop();
                return Ok(Some(self.frames.iter().filter_map(|frame| frame.read).collect()));
            } else if let Some(states) = self.read_next_character() {
                // Frames stay, so their states count as memory too.
                self.set.steps += 16 * states.len();
                self.frames.push(Frame { states, read: None });
            } else {
                self.frames.pop();
            }
        }
    }

    /// Says whether any word is this long or longer.
    fn begin_next_length(&mut self) -> Result<bool, TooLarge> {
        let ends: Vec<State> = match self.finishers.last() {
            None => self.nfa.accepting().collect(),
            Some(shorter) => {
                let moves = unpack(shorter).flat_map(|state| self.reversed.moves_on_symbols(state));
                moves.map(|step| step.target()).collect()
            }
        };
        let mut finishers = Vec::new();
        self.set.close(&self.reversed, ends);
        self.set.drain_into(&mut finishers);
        self.stored += finishers.len();
        self.limit.check_moves(self.stored)?;
        if self.nfa.starts.iter().any(|&start| packed_contains(&finishers, start)) {
            self.frames.push(Frame { states: self.start.clone(), read: None });
        }
        let goes_on = !finishers.is_empty();
        self.finishers.push(finishers);
        Ok(goes_on)
    }

    /// Moves the last frame on to the next character that leads to a word, and says where it leads.
    fn read_next_character(&mut self) -> Option<Vec<State>> {
        let finishers = &self.finishers[self.finishers.len() - self.frames.len() - 1];
        let frame = self.frames.last_mut()?;
        let least = frame.read.map_or(Some('\0'), after)?;
        self.nfa.alphabet.ranges_from(least).iter().find_map(|&(first, _, symbol)| {
            let mut states = self.set.advance(&self.nfa, &frame.states, symbol);
            states.retain(|&state| packed_contains(finishers, state));
            frame.read = Some(first.max(least));
            (!states.is_empty()).then_some(states)
        })
    }
}
