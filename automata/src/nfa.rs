//! The general finite automaton: several start states, ε-moves, and any number of moves a symbol.

use std::borrow::Cow;

use crate::{Alphabet, CharSet, IndexSet, Limit, Symbol, TooLarge};

/// A state's index in its machine.
pub type State = usize;

/// A finite automaton. It has at least one start state.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Nfa {
    pub(crate) alphabet: Alphabet,
    pub(crate) starts: Vec<State>,
    pub(crate) accepts: Accepts,
    /// All different. Without them, states go by their numbers.
    pub(crate) names: Option<Vec<String>>,
    /// Sorted by state, and within a state by symbol, with ε first.
    moves: Vec<Move>,
    /// Where each state's moves begin, and where the last state's end.
    offsets: Vec<u32>,
}

/// A move out of some state.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Move {
    /// 0 is ε, and the symbols follow.
    column: u32,
    target: u32,
}

/// Which states accept, and under what label.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Accepts {
    /// An index into `labels` for each accepting state.
    pub of_state: Vec<Option<u32>>,
    /// A state that merely accepts has the empty label.
    pub labels: IndexSet<String>,
}

impl Nfa {
    /// The symbols that the machine reads.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The numbers of all the states.
    pub fn states(&self) -> std::ops::Range<State> {
        0..self.accepts.of_state.len()
    }

    /// The start states, in order.
    pub fn starts(&self) -> &[State] {
        &self.starts
    }

    /// Whether the run may begin in `state`.
    pub fn is_start(&self, state: State) -> bool {
        self.starts.binary_search(&state).is_ok()
    }

    /// Whether the run may end in `state`.
    pub fn is_accepting(&self, state: State) -> bool {
        self.accepts.of_state[state].is_some()
    }

    /// What `state` accepts, where the machine says, as a lexer's does.
    pub fn label(&self, state: State) -> Option<&str> {
        self.accepts.label(state).filter(|label| !label.is_empty())
    }

    /// No two states have the same name.
    pub fn name(&self, state: State) -> Cow<'_, str> {
        match &self.names {
            Some(names) => names[state].as_str().into(),
            None => state.to_string().into(),
        }
    }

    /// The moves out of `state`: ε-moves first, and then by symbol.
    pub fn moves(&self, state: State) -> &[Move] {
        &self.moves[self.offsets[state] as usize..self.offsets[state + 1] as usize]
    }

    /// Where `state` goes on a symbol, or with `None` on ε.
    pub fn targets(&self, state: State, on: Option<Symbol>) -> impl Iterator<Item = State> {
        let moves = self.moves(state);
        let first = if on.is_none() { 0 } else { moves.partition_point(|it| it.symbol() < on) };
        moves[first..].iter().take_while(move |it| it.symbol() == on).map(|it| it.target())
    }
}

impl Move {
    fn new(symbol: Option<Symbol>, target: State) -> Move {
        Move { column: symbol.map_or(0, |symbol| symbol as u32 + 1), target: target as u32 }
    }

    /// What the move reads; `None` is ε.
    pub fn symbol(self) -> Option<Symbol> {
        (self.column as usize).checked_sub(1)
    }

    /// Where it leads.
    pub fn target(self) -> State {
        self.target as State
    }
}

impl Accepts {
    pub fn label(&self, state: State) -> Option<&str> {
        Some(&self.labels[self.of_state[state]? as usize])
    }

    pub fn set(&mut self, state: State, label: &str) {
        let known = self.labels.get_index_of(label);
        let index = known.unwrap_or_else(|| self.labels.insert_full(label.into()).0);
        self.of_state[state] = Some(index as u32);
    }
}

/// Collects the parts of a machine in any order.
pub(crate) struct Builder {
    pub alphabet: Alphabet,
    pub starts: Vec<State>,
    pub accepts: Accepts,
    moves: Vec<(u32, Move)>,
    limit: Limit,
}

impl Builder {
    pub fn new(alphabet: Alphabet, limit: Limit) -> Builder {
        let accepts = Accepts::default();
        Builder { alphabet, starts: Vec::new(), accepts, moves: Vec::new(), limit }
    }

    /// Returns the first of the new states.
    pub fn add_states(&mut self, count: usize) -> Result<State, TooLarge> {
        let first = self.accepts.of_state.len();
        self.limit.check_states(first.saturating_add(count))?;
        self.accepts.of_state.resize(first + count, None);
        Ok(first)
    }

    pub fn add_move(&mut self, from: State, on: Option<Symbol>, to: State) -> Result<(), TooLarge> {
        self.moves.push((from as u32, Move::new(on, to)));
        self.limit.check_moves(self.moves.len())
    }

    /// Adds a move for each symbol that has characters of `on`.
    pub fn add_moves(&mut self, from: State, on: &CharSet, to: State) -> Result<(), TooLarge> {
        let symbols = self.alphabet.symbols_in(on);
        symbols.into_iter().try_for_each(|symbol| self.add_move(from, Some(symbol), to))
    }

    pub fn finish(self) -> Nfa {
        let Builder { alphabet, mut starts, accepts, moves: mut found, .. } = self;
        starts.sort_unstable();
        starts.dedup();
        // The stable sort is quick on the long sorted runs that constructions leave.
        found.sort();
        found.dedup();
        let mut offsets = vec![0; accepts.of_state.len() + 1];
        found.iter().for_each(|&(from, _)| offsets[from as usize + 1] += 1);
        (1..offsets.len()).for_each(|state| offsets[state] += offsets[state - 1]);
        let moves = found.into_iter().map(|(_, found)| found).collect();
        Nfa { alphabet, starts, accepts, names: None, moves, offsets }
    }
}
