//! Changes of alphabet: widening it, sharing it, and erasing characters from it.

use crate::builder::Builder;
use crate::{Alphabet, CharSet, Limit, Nfa, Symbol, TooLarge};

impl Nfa {
    /// The same language over an alphabet that has `more` characters too.
    pub fn widen(self, more: &CharSet, limit: Limit) -> Result<Nfa, TooLarge> {
        let added = more.without(&self.alphabet.characters());
        if added.is_empty() {
            return Ok(self);
        }
        let added = Alphabet::new(vec![added]).spelled_out();
        self.over(Alphabet::new([self.alphabet.symbols(), added.symbols()].concat()), limit)
    }

    /// Every word with the `erased` characters taken out. They leave the alphabet too.
    pub fn project(&self, erased: &CharSet, limit: Limit) -> Result<Nfa, TooLarge> {
        let old = self.alphabet.symbols();
        let remains: Vec<CharSet> = old.iter().map(|set| set.without(erased)).collect();
        let alphabet = Alphabet::new(remains.iter().filter(|it| !it.is_empty()).cloned().collect());
        let mut builder = Builder::with_states_of(self, alphabet, limit);
        for (from, on, to) in self.transitions() {
            if let Some(symbol) = on {
                builder.add_moves(from, &remains[symbol], to)?;
            }
            if on.is_none_or(|symbol| remains[symbol] != old[symbol]) {
                builder.add_move(from, None, to)?;
            }
        }
        Ok(builder.finish().with_names_of(self))
    }

    /// Both machines over one alphabet, the union of theirs.
    pub(crate) fn aligned(&self, other: &Nfa, limit: Limit) -> Result<[Nfa; 2], TooLarge> {
        let alphabet = if self.alphabet == other.alphabet {
            self.alphabet.clone()
        } else {
            let sets: Vec<_> = [self, other].iter().flat_map(|it| it.alphabet.symbols()).collect();
            Alphabet::partition(&CharSet::union_of(sets.iter().copied()), &sets)
        };
        Ok([self.over(alphabet.clone(), limit)?, other.over(alphabet, limit)?])
    }

    /// The same moves under other columns, each of which lies within one old column or none.
    pub(crate) fn over(&self, alphabet: Alphabet, limit: Limit) -> Result<Nfa, TooLarge> {
        let parts: Vec<Vec<Symbol>> =
            self.alphabet.symbols().iter().map(|set| alphabet.symbols_in(set)).collect();
        let mut builder = Builder::with_states_of(self, alphabet, limit);
        for (from, on, to) in self.transitions() {
            match on {
                None => builder.add_move(from, None, to)?,
                Some(old) => {
                    parts[old].iter().try_for_each(|&new| builder.add_move(from, Some(new), to))?
                }
            }
        }
        Ok(builder.finish().with_names_of(self))
    }
}
