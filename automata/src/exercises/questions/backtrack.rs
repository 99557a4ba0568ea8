//! Runs a machine on a word by trying one path at a time.

use crate::{IndexSet, Nfa, Position, State};

/// The paths that were tried, in order. The search ends with the first that accepts.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Search {
    /// Each goes all the way from a start state.
    pub paths: Vec<Path>,
    /// Whether it ran out of steps before it had an answer.
    pub is_cut_short: bool,
}

/// One attempt.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Path {
    /// Where it has been.
    pub steps: Vec<Configuration>,
    /// Why it went no further.
    pub end: PathEnd,
}

/// A state, and how far the word has been read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Configuration {
    /// The state.
    pub state: State,
    /// In characters.
    pub position: Position,
}

/// Why a path ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PathEnd {
    /// The word is read, and the state accepts.
    Accepted,
    /// The word is read, and the state does not accept.
    NotAccepting,
    /// There is no move on the next character.
    NoMove,
    /// The search has been here before. This is what ends a cycle of ε-moves.
    Repeated,
}

impl Nfa {
    /// A depth-first search that takes moves in the order of the table. It stops once the paths
    /// have `max_steps` steps between them.
    pub fn backtrack(&self, word: &str, max_steps: usize) -> Search {
        let word: Vec<char> = word.chars().collect();
        let (mut search, mut steps) = (Search::default(), 0);
        let (mut path, mut seen) = (Vec::new(), IndexSet::default());
        // The choices not yet tried, each with the length of the path that leads to it.
        let start = |&state: &State| (0, Configuration { state, position: Position::START });
        let mut choices: Vec<_> = self.starts.iter().rev().map(start).collect();
        while let Some((depth, here)) = choices.pop() {
            path.truncate(depth);
            path.push(here);
            if steps + path.len() + choices.len() > max_steps {
                search.is_cut_short = true;
                break;
            }
            let next =
                if seen.insert(here) { self.go_on(here, &word) } else { Err(PathEnd::Repeated) };
            match next {
                Ok(next) => choices.extend(next.into_iter().rev().map(|next| (depth + 1, next))),
                Err(end) => {
                    steps += path.len();
                    search.paths.push(Path { steps: path.clone(), end });
                    if end == PathEnd::Accepted {
                        break;
                    }
                }
            }
        }
        search
    }

    fn go_on(&self, here: Configuration, word: &[char]) -> Result<Vec<Configuration>, PathEnd> {
        let Configuration { state, position } = here;
        let character = word.get(position.index());
        if character.is_none() && self.is_accepting(state) {
            return Err(PathEnd::Accepted);
        }
        let at = |position| move |state| Configuration { state, position };
        let mut next: Vec<_> = self.targets(state, None).map(at(position)).collect();
        if let Some(symbol) = character.and_then(|&character| self.alphabet.symbol_of(character)) {
            next.extend(self.targets(state, Some(symbol)).map(at(position + 1)));
        }
        match character {
            _ if !next.is_empty() => Ok(next),
            Some(_) => Err(PathEnd::NoMove),
            None => Err(PathEnd::NotAccepting),
        }
    }
}
