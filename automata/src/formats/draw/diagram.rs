//! Any other automaton, as its picture shows it: a pushdown one, or the item sets of an LR parser.

use crate::State;

pub(super) const MARK_COLOUR: &str = "#c62828";

/// States and arrows with their texts. It is drawn as an [`Nfa`](crate::Nfa) is.
#[derive(Clone, Debug, Default)]
pub struct Diagram {
    pub(super) start: State,
    pub(super) states: Vec<Node>,
    /// The lines of each arrow's label, by its ends.
    pub(super) arrows: std::collections::BTreeMap<(State, State), Vec<String>>,
}

#[derive(Clone, Debug)]
pub(super) struct Node {
    pub name: String,
    pub is_accepting: bool,
    pub is_marked: bool,
    pub lines: Vec<String>,
}

impl Diagram {
    /// One with no states yet.
    pub fn new(start: State) -> Diagram {
        Diagram { start, ..Diagram::default() }
    }

    /// Adds the next state: a circle, or a box if it has lines under its name.
    pub fn add_state(&mut self, name: String, is_accepting: bool, lines: Vec<String>) {
        self.states.push(Node { name, is_accepting, is_marked: false, lines });
    }

    /// Draws the eye to a state that has been added: it gets a thick rim, and is all in red.
    pub fn mark(&mut self, state: State) {
        self.states[state].is_marked = true;
    }

    /// Arrows with the same ends become one, with a line for each.
    pub fn add_arrow(&mut self, from: State, label: String, to: State) {
        self.arrows.entry((from, to)).or_default().push(label);
    }
}
