//! The machine.

use std::collections::BTreeSet;

use langc_text::names::Names;

use crate::{IndexSet, State};

/// A pushdown automaton. In every string of stack symbols, the top is on the left.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pda {
    /// The start is the first.
    states: IndexSet<String>,
    /// One symbol or none.
    first_stack: Vec<String>,
    /// Without them, the machine accepts by empty stack.
    pub(crate) finals: Option<BTreeSet<State>>,
    transitions: IndexSet<Transition>,
    has_words: bool,
}

/// δ(from, read, pop) holds (to, push). Each string may be empty, or have several symbols.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Transition {
    pub from: State,
    pub read: Vec<String>,
    pub pop: Vec<String>,
    pub to: State,
    pub push: Vec<String>,
}

/// What must hold once the whole word is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Acceptance {
    FinalState,
    EmptyStack,
}

impl Pda {
    /// A machine with no moves. Its input symbols are characters, or else words between spaces.
    /// Without a `bottom`, its stack starts empty.
    pub fn new(start: &str, bottom: &str, has_words: bool) -> Pda {
        let (states, transitions) = (IndexSet::from_iter([start.into()]), IndexSet::default());
        let first_stack = if bottom.is_empty() { Vec::new() } else { vec![bottom.into()] };
        Pda { states, first_stack, finals: None, transitions, has_words }
    }

    /// The state of this name, which is added if it is new.
    pub(crate) fn state(&mut self, name: &str) -> State {
        State::new(self.states.insert_full(name.into()).0)
    }

    pub fn add(&mut self, transition: Transition) {
        self.transitions.insert(transition);
    }

    /// All the states, from the start on.
    pub fn states(&self) -> impl ExactSizeIterator<Item = State> + Clone + use<> {
        State::FIRST.up_to(State::new(self.states.len()))
    }

    pub fn name(&self, state: State) -> &str {
        &self.states[state.index()]
    }

    /// The symbol that the stack starts with, or `""` if it starts empty.
    pub fn bottom(&self) -> &str {
        self.first_stack.first().map_or("", String::as_str)
    }

    pub(crate) fn first_stack(&self) -> &[String] {
        &self.first_stack
    }

    pub fn is_final(&self, state: State) -> bool {
        self.finals.as_ref().is_some_and(|finals| finals.contains(&state))
    }

    pub fn acceptance(&self) -> Acceptance {
        if self.finals.is_some() { Acceptance::FinalState } else { Acceptance::EmptyStack }
    }

    /// The same moves with another test at the end, and so perhaps with another language.
    pub fn accepting_by(mut self, acceptance: Acceptance) -> Pda {
        self.finals =
            (acceptance == Acceptance::FinalState).then(|| self.finals.unwrap_or_default());
        self
    }

    pub fn transitions(&self) -> impl ExactSizeIterator<Item = &Transition> + Clone {
        self.transitions.iter()
    }

    pub fn input_symbols(&self) -> IndexSet<&str> {
        self.transitions().flat_map(|it| &it.read).map(String::as_str).collect()
    }

    /// The bottom comes first.
    pub fn stack_symbols(&self) -> IndexSet<&str> {
        let moved = self.transitions().flat_map(|it| it.pop.iter().chain(&it.push));
        self.first_stack.iter().chain(moved).map(String::as_str).collect()
    }

    pub fn has_words(&self) -> bool {
        self.has_words
    }

    /// Cuts a word into input symbols, which need no spaces between them.
    pub fn symbols_of<'a>(&self, word: &'a str) -> Vec<&'a str> {
        if self.has_words && self.input_symbols().iter().any(|it| it.chars().nth(1).is_some()) {
            return Names::new(self.input_symbols()).in_tape(word);
        }
        word.matches(|character: char| !(self.has_words && character.is_whitespace())).collect()
    }

    /// Two moves that can be made in one configuration. Without any, the machine is deterministic.
    pub fn rivals(&self) -> Option<[&Transition; 2]> {
        // In this order, a move is followed by all that pop what it does, and perhaps more.
        let mut sorted: Vec<&Transition> = self.transitions().collect();
        sorted.sort_by_key(|&it| (it.from, &it.pop));
        sorted.iter().enumerate().find_map(|(index, &one)| {
            let later = sorted[index + 1..].iter();
            later
                .take_while(|other| other.from == one.from && other.pop.starts_with(&one.pop))
                .find(|other| one.read.iter().zip(&other.read).all(|(a, b)| a == b))
                .map(|&other| [one, other])
        })
    }
}
