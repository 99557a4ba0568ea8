//! A finite automaton from its moves, as a regular grammar gives them.

use crate::alphabet::alphabet_for;
use crate::builder::Builder;
use crate::{CharSet, Limit, Nfa, State, TooLarge};

impl Nfa {
    /// A move that reads several characters gets states between them: `s1`, `s2` and so on.
    pub fn from_moves(
        mut names: Vec<String>,
        (start, accepting): (State, &[State]),
        moves: &[(State, String, State)],
        limit: Limit,
    ) -> Result<Nfa, TooLarge> {
        let characters: CharSet = moves.iter().flat_map(|(_, word, _)| word.chars()).collect();
        let singles: Vec<CharSet> = characters.chars().map(CharSet::single).collect();
        let alphabet = alphabet_for(&characters, singles.iter().collect(), limit)?;
        let (mut builder, named) = (Builder::new(alphabet, limit), names.len());
        builder.add_states(named)?;
        builder.starts.push(start);
        accepting.iter().for_each(|&state| builder.accepts.set(state, ""));
        for (from, word, to) in moves {
            let (mut at, mut characters) = (*from, word.chars());
            let last = characters.next_back().and_then(|it| builder.alphabet.symbol_of(it));
            for character in characters {
                let between = builder.add_states(1)?;
                names.push(format!("s{}", between.index() + 1 - named));
                let on = builder.alphabet.symbol_of(character);
                builder.add_move(std::mem::replace(&mut at, between), on, between)?;
            }
            builder.add_move(at, last, *to)?;
        }
        Ok(builder.finish().with_names(names))
    }
}
