//! Intersection by the product construction, and the complement and difference that go with it.

use crate::builder::Builder;
use crate::nfa::Accepts;
use crate::state_set::StateSet;
use crate::{IndexSet, Limit, Move, Nfa, State, TooLarge};

impl Nfa {
    /// The words of both machines. A state is a pair `(p,q)`, one of each, and only pairs that
    /// some word reaches are made.
    pub fn intersect(&self, other: &Nfa, limit: Limit) -> Result<Nfa, TooLarge> {
        let [first, second] = self.aligned(other, limit)?;
        let (mut left, mut right) = (Side::new(&first), Side::new(&second));
        let mut builder = Builder::new(first.alphabet.clone(), limit);
        let mut pairs = IndexSet::default();
        for pair in first.starts.iter().flat_map(|&p| second.starts.iter().map(move |&q| (p, q))) {
            let start = builder.state_for(&mut pairs, pair)?;
            builder.starts.push(start);
        }
        let mut from = State::FIRST;
        while let Some(&(p, q)) = pairs.get_index(from.index()) {
            if left.enter(p) & right.enter(q) {
                builder.accepts.set(from, "");
            }
            for step in &left.moves {
                for partner in right.moves_like(*step) {
                    let to = builder.state_for(&mut pairs, (step.target(), partner.target()))?;
                    builder.add_move(from, step.symbol(), to)?;
                }
            }
            limit.check_work(left.set.steps + right.set.steps)?;
            from += 1;
        }
        let names = pairs.iter().map(|&(p, q)| format!("({},{})", self.name(p), other.name(q)));
        builder.finish().with_long_names(names, limit)
    }

    /// The words of this machine that the other rejects.
    pub fn difference(&self, other: &Nfa, limit: Limit) -> Result<Nfa, TooLarge> {
        let other = other.clone().widen(&self.alphabet.characters(), limit)?;
        self.intersect(&other.complement(limit)?, limit)
    }

    /// The words over the machine's alphabet that it rejects: a complete DFA, with its accepting
    /// states and the others swapped.
    pub fn complement(&self, limit: Limit) -> Result<Nfa, TooLarge> {
        let mut complete = if self.is_deterministic() {
            self.complete(limit)?
        } else {
            self.determinize(limit)?.into_dfa().to_nfa().complete(limit)?
        };
        let swapped = complete.accepts.of_state.iter().map(|label| label.is_none().then_some(0));
        let labels = IndexSet::from_iter([String::new()]);
        complete.accepts = Accepts { of_state: swapped.collect(), labels };
        Ok(complete)
    }
}

/// One machine of a product. A state of it has the moves of its whole closure, so the product
/// needs no ε-moves.
struct Side<'a> {
    nfa: &'a Nfa,
    set: StateSet,
    moves: Vec<Move>,
}

impl<'a> Side<'a> {
    fn new(nfa: &'a Nfa) -> Self {
        Side { nfa, set: StateSet::new(nfa), moves: Vec::new() }
    }

    /// Collects the moves of `state`, and says whether it accepts.
    fn enter(&mut self, state: State) -> bool {
        let closure = self.set.closure(self.nfa, [state]);
        self.moves.clear();
        self.moves.extend(closure.iter().flat_map(|&member| self.nfa.moves_on_symbols(member)));
        self.moves.sort_unstable();
        self.set.steps += self.moves.len();
        self.nfa.label_of_set(closure).is_some()
    }

    fn moves_like(&self, step: Move) -> impl Iterator<Item = &Move> {
        let first = self.moves.partition_point(|other| other.symbol() < step.symbol());
        self.moves[first..].iter().take_while(move |other| other.symbol() == step.symbol())
    }
}
