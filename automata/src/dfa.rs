//! The deterministic automaton, as a flat table.

use crate::builder::Builder;
use crate::nfa::Accepts;
use crate::{Alphabet, CharSet, IndexMap, Limit, Nfa, State, Symbol};

const NO_MOVE: State = State::new(u32::MAX as usize);

/// A deterministic automaton that starts in state 0. Some of its moves may be missing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dfa {
    pub(crate) alphabet: Alphabet,
    pub(crate) accepts: Accepts,
    /// A row for each state, a column for each symbol.
    table: Vec<State>,
}

impl Dfa {
    /// A table with no rows yet. Its states will take their labels from those of `accepts`.
    pub(crate) fn new(alphabet: Alphabet, accepts: &Accepts) -> Dfa {
        let accepts = Accepts { of_state: Vec::new(), labels: accepts.labels.clone() };
        Dfa { alphabet, accepts, table: Vec::new() }
    }

    /// Adds a row with no moves.
    pub(crate) fn add_state(&mut self, label: Option<u32>) -> State {
        self.accepts.of_state.push(label);
        self.table.resize(self.table.len() + self.alphabet.len(), NO_MOVE);
        State::new(self.states().len() - 1)
    }

    pub(crate) fn set_move(&mut self, from: State, on: Symbol, to: State) {
        self.table[from.index() * self.alphabet.len() + on] = to;
    }

    /// The symbols that the machine reads.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// All the states, in order.
    pub fn states(
        &self,
    ) -> impl DoubleEndedIterator<Item = State> + ExactSizeIterator + Clone + use<> {
        State::FIRST.up_to(State::new(self.accepts.of_state.len()))
    }

    /// Where `state` goes on `symbol`.
    #[inline]
    pub fn next(&self, state: State, symbol: Symbol) -> Option<State> {
        let target = self.row(state)[symbol];
        (target != NO_MOVE).then_some(target)
    }

    /// Whether the run may end in `state`.
    pub fn is_accepting(&self, state: State) -> bool {
        self.accepts.of_state[state].is_some()
    }

    /// What `state` accepts, where the machine says, as a lexer's does.
    pub fn label(&self, state: State) -> Option<&str> {
        self.accepts.label(state).filter(|label| !label.is_empty())
    }

    /// The same machine in the general form, which can be written and drawn.
    pub fn to_nfa(&self) -> Nfa {
        let mut builder = Builder::new(self.alphabet.clone(), Limit::new(usize::MAX));
        builder.accepts = self.accepts.clone();
        builder.starts.push(State::FIRST);
        for state in self.states() {
            for (symbol, target) in self.moves(state) {
                builder.add_move(state, Some(symbol), target).expect("the table met its limit");
            }
        }
        builder.finish()
    }

    pub(crate) fn moves(&self, state: State) -> impl Iterator<Item = (Symbol, State)> {
        let cells = self.row(state).iter().enumerate();
        cells.filter(|(_, cell)| **cell != NO_MOVE).map(|(symbol, &cell)| (symbol, cell))
    }

    /// A symbol's cells, to compare with another's.
    pub(crate) fn column(&self, symbol: Symbol) -> Vec<State> {
        self.states().map(|state| self.row(state)[symbol]).collect()
    }

    /// Joins equal columns and sorts them; a small alphabet then gets a column a character.
    pub(crate) fn with_standard_columns(self) -> Dfa {
        let mut alike = IndexMap::<Vec<State>, Vec<&CharSet>>::default();
        for symbol in self.alphabet.symbols_in_order() {
            alike.entry(self.column(symbol)).or_default().push(&self.alphabet.symbols()[symbol]);
        }
        let alphabet =
            Alphabet::new(alike.into_values().map(CharSet::union_of).collect()).spelled_out();
        if alphabet == self.alphabet { self } else { self.over(alphabet) }
    }

    /// The same moves under other columns. The machine must treat all the characters of a new
    /// column alike.
    pub(crate) fn over(&self, alphabet: Alphabet) -> Dfa {
        let old_symbol = |set: &CharSet| self.alphabet.symbol_of(set.ranges()[0].0);
        let columns: Vec<Option<Symbol>> = alphabet.symbols().iter().map(old_symbol).collect();
        let mut table = Vec::with_capacity(self.states().len() * columns.len());
        for row in self.states().map(|state| self.row(state)) {
            table.extend(columns.iter().map(|old| old.map_or(NO_MOVE, |symbol| row[symbol])));
        }
        Dfa { alphabet, accepts: self.accepts.clone(), table }
    }

    #[inline]
    fn row(&self, state: State) -> &[State] {
        &self.table[state.index() * self.alphabet.len()..][..self.alphabet.len()]
    }
}
