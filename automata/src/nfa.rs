//! The general finite automaton: several start states, ε-moves, and any number of moves a symbol.

use std::borrow::Cow;

use crate::{Alphabet, IndexSet, State, Symbol};

/// A finite automaton. It has at least one start state.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Nfa {
    pub(crate) alphabet: Alphabet,
    pub(crate) starts: Vec<State>,
    pub(crate) accepts: Accepts,
    /// All different. Without them, states go by their numbers.
    pub(crate) names: Option<Vec<String>>,
    /// Sorted by state, and within a state by symbol, with ε first.
    pub(crate) moves: Vec<Move>,
    /// Where each state's moves begin, and where the last state's end.
    pub(crate) offsets: Vec<u32>,
    /// So many of the last states only stand between the characters of a JFLAP file's labels.
    pub(crate) spelling_states: usize,
}

/// A move out of some state.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Move {
    /// 0 is ε, and the symbols follow.
    column: u32,
    target: State,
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

    /// All the states, in order.
    pub fn states(
        &self,
    ) -> impl DoubleEndedIterator<Item = State> + ExactSizeIterator + Clone + use<> {
        State::FIRST.up_to(State::new(self.accepts.of_state.len()))
    }

    /// The start states, in order.
    pub fn starts(&self) -> &[State] {
        &self.starts
    }

    /// Whether the run may begin in `state`.
    pub(crate) fn is_start(&self, state: State) -> bool {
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
        &self.moves[self.offsets[state] as usize..self.offsets[state.index() + 1] as usize]
    }

    /// Where `state` goes on a symbol, or with `None` on ε.
    pub fn targets(&self, state: State, on: Option<Symbol>) -> impl Iterator<Item = State> {
        let moves = self.moves(state);
        let first = if on.is_none() { 0 } else { moves.partition_point(|it| it.symbol() < on) };
        moves[first..].iter().take_while(move |it| it.symbol() == on).map(|it| it.target())
    }

    /// Whether any move reads nothing.
    pub fn has_epsilon(&self) -> bool {
        self.moves.iter().any(|step| step.symbol().is_none())
    }

    /// Whether there is one start state, no ε-move, and at most one move for a state and a symbol.
    pub fn is_deterministic(&self) -> bool {
        let has_choice =
            |state| self.moves(state).windows(2).any(|it| it[0].column == it[1].column);
        self.starts.len() == 1 && !self.has_epsilon() && !self.states().any(has_choice)
    }

    /// The accepting states, in order.
    pub fn accepting(&self) -> impl Iterator<Item = State> {
        self.states().filter(|&state| self.is_accepting(state))
    }

    pub(crate) fn moves_on_symbols(&self, state: State) -> &[Move] {
        let moves = self.moves(state);
        &moves[moves.partition_point(|step| step.symbol().is_none())..]
    }

    /// Every move, with the state that it leaves.
    pub(crate) fn transitions(&self) -> impl Iterator<Item = (State, Option<Symbol>, State)> {
        self.states().flat_map(|from| {
            self.moves(from).iter().map(move |step| (from, step.symbol(), step.target()))
        })
    }

    /// The label that a set of states takes, which is that of its first accepting state.
    pub(crate) fn label_of_set(&self, sorted: impl IntoIterator<Item = State>) -> Option<u32> {
        sorted.into_iter().find_map(|state| self.accepts.of_state[state])
    }
}

impl Move {
    pub(crate) fn new(symbol: Option<Symbol>, target: State) -> Move {
        Move { column: symbol.map_or(0, |symbol| symbol as u32 + 1), target }
    }

    /// What the move reads; `None` is ε.
    pub fn symbol(self) -> Option<Symbol> {
        (self.column as usize).checked_sub(1)
    }

    /// Where it leads.
    pub fn target(self) -> State {
        self.target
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
