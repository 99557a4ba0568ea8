//! The symbols that a machine reads: the columns of its table.

use crate::charset::{CharSet, after, before};
use crate::{Limit, TooLarge};

/// Up to this many characters, each has a column of its own, as in a textbook.
const SPELLED_OUT: usize = 12;

/// A symbol's index in its alphabet.
pub type Symbol = usize;

/// Disjoint sets of characters. A machine treats all the characters of one set alike.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Alphabet {
    symbols: Vec<CharSet>,
    /// The ranges of all the symbols, sorted.
    ranges: Vec<(char, char, Symbol)>,
}

impl Alphabet {
    /// The sets must be disjoint, and none may be empty.
    pub(crate) fn new(symbols: Vec<CharSet>) -> Alphabet {
        let mut ranges = Vec::new();
        for (symbol, set) in symbols.iter().enumerate() {
            ranges.extend(set.ranges().iter().map(|&(first, last)| (first, last, symbol)));
        }
        ranges.sort_unstable();
        Alphabet { symbols, ranges }
    }

    /// Cuts `universe` into the fewest symbols such that none of `sets` divides a symbol. The
    /// symbols come in the order of their first characters.
    pub(crate) fn partition(universe: &CharSet, sets: &[&CharSet]) -> Alphabet {
        let ranges = sets.iter().chain([&universe]).flat_map(|set| set.ranges());
        let mut cuts: Vec<char> =
            ranges.flat_map(|&(first, last)| [Some(first), after(last)]).flatten().collect();
        cuts.sort_unstable();
        cuts.dedup();

        let colours = colour_pieces(&cuts, sets);
        let mut symbols = crate::IndexMap::<usize, Vec<_>>::default();
        for (piece, &first) in cuts.iter().enumerate().filter(|(_, cut)| universe.contains(**cut)) {
            let last = cuts.get(piece + 1).and_then(|&next| before(next)).unwrap_or(char::MAX);
            symbols.entry(colours[piece]).or_default().push((first, last));
        }
        Alphabet::new(symbols.into_values().map(CharSet::from_ranges).collect())
    }

    /// A small alphabet with a symbol for each character; a large one as it is.
    pub(crate) fn spelled_out(self) -> Alphabet {
        let characters = self.characters();
        if characters.len() > SPELLED_OUT {
            return self;
        }
        Alphabet::new(characters.chars().map(CharSet::single).collect())
    }

    /// The characters of each symbol.
    pub fn symbols(&self) -> &[CharSet] {
        &self.symbols
    }

    /// All the ranges in order, each as its first character, its last, and its symbol.
    pub fn ranges(&self) -> &[(char, char, Symbol)] {
        &self.ranges
    }

    /// The characters of all the symbols together.
    pub fn characters(&self) -> CharSet {
        CharSet::union_of(&self.symbols)
    }

    /// The symbol that `character` belongs to.
    pub fn symbol_of(&self, character: char) -> Option<Symbol> {
        let &(first, _, symbol) = self.ranges_from(character).first()?;
        (first <= character).then_some(symbol)
    }

    pub(crate) fn len(&self) -> usize {
        self.symbols.len()
    }

    /// The symbols in the order of their first characters.
    pub(crate) fn symbols_in_order(&self) -> Vec<Symbol> {
        let mut symbols: Vec<Symbol> = (0..self.len()).collect();
        symbols.sort_by_key(|&symbol| self.symbols[symbol].ranges()[0]);
        symbols
    }

    /// The symbols that share a character with `set`, in order.
    pub(crate) fn symbols_in(&self, set: &CharSet) -> Vec<Symbol> {
        let mut symbols = Vec::new();
        for &(first, last) in set.ranges() {
            let shared = self.ranges_from(first).iter().take_while(|range| range.0 <= last);
            symbols.extend(shared.map(|range| range.2));
        }
        symbols.sort_unstable();
        symbols.dedup();
        symbols
    }

    /// The ranges that hold `character` or come after it.
    pub(crate) fn ranges_from(&self, character: char) -> &[(char, char, Symbol)] {
        &self.ranges[self.ranges.partition_point(|&(_, last, _)| last < character)..]
    }
}

/// A piece runs from one cut to the next. Pieces get the same colour if they lie in the same sets.
fn colour_pieces(cuts: &[char], sets: &[&CharSet]) -> Vec<usize> {
    let mut colours = vec![0; cuts.len()];
    // What each colour last turned into. Only a colour made for the present set is still valid.
    let mut successors = vec![0];
    for set in sets {
        let first_new = successors.len();
        for &(first, last) in set.ranges() {
            let pieces =
                cuts.partition_point(|&cut| cut < first)..cuts.partition_point(|&cut| cut <= last);
            for colour in &mut colours[pieces] {
                if successors[*colour] < first_new {
                    successors[*colour] = successors.len();
                    successors.push(0);
                }
                *colour = successors[*colour];
            }
        }
    }
    colours
}

/// The columns that a machine needs for these classes: `[a-z]` and `p` need `p` and `[a-oq-z]`.
pub(crate) fn alphabet_for(
    universe: &CharSet,
    mut classes: Vec<&CharSet>,
    limit: Limit,
) -> Result<Alphabet, TooLarge> {
    classes.sort_unstable();
    classes.dedup();
    // At worst, each class that is more than a character covers the ranges of all the others.
    let ranges: usize = classes.iter().map(|class| class.ranges().len()).sum();
    let wide = classes.iter().filter(|class| class.only().is_none()).count();
    limit.check_moves(ranges.saturating_mul(wide))?;
    Ok(Alphabet::partition(universe, &classes))
}
