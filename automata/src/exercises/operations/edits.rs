//! The words that are a given number of errors away from a machine's words.
//!
//! The machine is copied once for each count of errors, and an error is a move to the next copy.

use crate::builder::Builder;
use crate::{IndexSet, Limit, Nfa, State, Symbol, TooLarge};

/// How many errors of each kind a word has.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Edits<'a> {
    /// Characters replaced by others.
    pub replace: usize,
    /// Characters left out.
    pub delete: usize,
    /// Characters put in.
    pub insert: usize,
    /// Whether fewer errors will do.
    pub at_most: bool,
    /// With this, a replacement swaps a stretch for a word of this machine of the same length.
    pub replace_with: Option<&'a Nfa>,
}

const REPLACED: usize = 0;
const DELETED: usize = 1;
const INSERTED: usize = 2;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Place {
    state: State,
    errors: [usize; 3],
    /// Within a swapped stretch, the state of the machine whose word is being read.
    substitute: Option<State>,
}

type Moves = Vec<(Option<Symbol>, Place)>;

impl Nfa {
    /// The words that `edits` make of this machine's words. A state is named `(q,1)`: a state of
    /// this machine, and the errors so far.
    pub fn with_errors(&self, edits: Edits, limit: Limit) -> Result<Nfa, TooLarge> {
        let [nfa, substitutes] = self.aligned(edits.replace_with.unwrap_or(self), limit)?;
        let wanted = [edits.replace, edits.delete, edits.insert];
        let editor = Editor { nfa, substitutes: edits.replace_with.map(|_| substitutes), wanted };

        let mut builder = Builder::new(editor.nfa.alphabet.clone(), limit);
        let mut places = IndexSet::default();
        for &state in &self.starts {
            let place = Place { state, errors: [0; 3], substitute: None };
            let start = builder.state_for(&mut places, place)?;
            builder.starts.push(start);
        }
        let mut from = State::FIRST;
        while let Some(&place) = places.get_index(from.index()) {
            let is_done = place.substitute.is_none() && (edits.at_most || place.errors == wanted);
            if is_done && self.is_accepting(place.state) {
                builder.accepts.set(from, "");
            }
            for (on, target) in editor.moves(place, limit)? {
                let to = builder.state_for(&mut places, target)?;
                builder.add_move(from, on, to)?;
            }
            from += 1;
        }
        builder.finish().with_long_names(places.iter().map(|place| editor.name(place)), limit)
    }
}

struct Editor {
    nfa: Nfa,
    substitutes: Option<Nfa>,
    wanted: [usize; 3],
}

impl Editor {
    fn moves(&self, place: Place, limit: Limit) -> Result<Moves, TooLarge> {
        let stretch = self.substitutes.as_ref().zip(place.substitute);
        let choices = stretch.map_or(self.nfa.alphabet.len(), |(nfa, at)| nfa.moves(at).len());
        limit.check_moves(self.nfa.moves(place.state).len().saturating_mul(choices))?;
        Ok(match stretch {
            Some((substitutes, at)) => self.moves_in_stretch(place, substitutes, at),
            None => self.moves_outside(place),
        })
    }

    fn moves_outside(&self, place: Place) -> Moves {
        let symbols = self.nfa.alphabet.symbols();
        let all = self.nfa.moves(place.state).iter();
        let mut moves: Moves = all.map(|it| (it.symbol(), place.at(it.target()))).collect();
        let reading = self.nfa.moves_on_symbols(place.state);
        if let Some(next) = self.after_error(place, DELETED) {
            moves.extend(reading.iter().map(|step| (None, next.at(step.target()))));
        }
        if let Some(next) = self.after_error(place, INSERTED) {
            moves.extend((0..symbols.len()).map(|symbol| (Some(symbol), next)));
        }
        match (self.after_error(place, REPLACED), &self.substitutes) {
            (None, _) => {}
            (Some(next), Some(substitutes)) => {
                moves.extend(substitutes.starts.iter().map(|&at| (None, next.within(Some(at)))));
            }
            (Some(next), None) => {
                for step in reading {
                    // In a class, one character can replace another.
                    let differs =
                        |&it: &Symbol| Some(it) != step.symbol() || symbols[it].only().is_none();
                    let others = (0..symbols.len()).filter(differs);
                    moves.extend(others.map(|symbol| (Some(symbol), next.at(step.target()))));
                }
            }
        }
        moves
    }

    /// For each character of the substitute, the machine passes over one of its own.
    fn moves_in_stretch(&self, place: Place, substitutes: &Nfa, at: State) -> Moves {
        let mut moves = Moves::new();
        moves.extend(substitutes.is_accepting(at).then_some((None, place.within(None))));
        moves.extend(substitutes.targets(at, None).map(|to| (None, place.within(Some(to)))));
        moves.extend(self.nfa.targets(place.state, None).map(|to| (None, place.at(to))));
        for read in substitutes.moves_on_symbols(at) {
            let next = place.within(Some(read.target()));
            let passed = self.nfa.moves_on_symbols(place.state).iter();
            moves.extend(passed.map(|step| (read.symbol(), next.at(step.target()))));
        }
        moves
    }

    fn after_error(&self, mut place: Place, kind: usize) -> Option<Place> {
        place.errors[kind] += 1;
        (place.errors[kind] <= self.wanted[kind]).then_some(place)
    }

    fn name(&self, place: &Place) -> String {
        let mut parts = vec![self.nfa.name(place.state)];
        let counts = place.errors.iter().zip(self.wanted).filter(|&(_, wanted)| wanted > 0);
        parts.extend(counts.map(|(count, _)| count.to_string().into()));
        parts.extend(self.substitutes.as_ref().zip(place.substitute).map(|(nfa, at)| nfa.name(at)));
        format!("({})", parts.join(","))
    }
}

impl Place {
    fn at(self, state: State) -> Place {
        Place { state, ..self }
    }

    fn within(self, substitute: Option<State>) -> Place {
        Place { substitute, ..self }
    }
}
