//! The column of the lexeme table that points into the identifier table.

use langc_automata::Position;

/// For each lexeme, its entry's index plus one, or 0. Few programs have entries enough to need
/// the upper halves of these numbers, so those take no memory until then.
#[derive(Debug, Default, PartialEq, Eq)]
pub(super) struct Links {
    lower: Vec<u16>,
    upper: Vec<u16>,
}

impl Links {
    pub fn new(lexemes: usize) -> Links {
        Links { lower: vec![0; lexemes], upper: Vec::new() }
    }

    #[inline]
    pub fn get(&self, position: Position) -> u32 {
        let upper = self.upper.get(position.index()).copied().unwrap_or(0);
        u32::from(upper) << 16 | u32::from(self.lower[position])
    }

    pub fn short(&self) -> Option<&[u16]> {
        self.upper.is_empty().then_some(&self.lower)
    }

    /// A lexeme is linked only once.
    #[inline]
    pub fn set(&mut self, position: Position, link: u32) {
        self.lower[position] = link as u16;
        if link > u16::MAX.into() {
            self.upper.resize(self.lower.len(), 0);
            self.upper[position] = (link >> 16) as u16;
        }
    }
}
