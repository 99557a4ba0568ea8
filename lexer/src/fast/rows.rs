//! Reads and writes the lexeme table many rows, or many bytes, at a time.

use std::ops::Range;

use langc_automata::Position;

use super::bits::{GROUP, top_bits};
use crate::lexemes::LexemeTable;

impl LexemeTable<'_> {
    /// Adds the next part of the same text's table.
    pub fn append(&mut self, part: &LexemeTable) {
        self.codes.extend_from_slice(&part.codes);
        self.starts.extend_from_slice(&part.starts);
        self.lengths.extend_from_slice(&part.lengths);
        self.long.extend_from_slice(&part.long);
    }

    /// For each lexeme of a stretch: its code, its first byte, and whether it has more.
    #[inline]
    pub fn glimpses(&self, stretch: Range<Position>) -> impl Iterator<Item = (u16, u8, bool)> {
        let (rows, source) = (stretch.start.index()..stretch.end.index(), self.source.as_bytes());
        let places = self.starts[rows.clone()].iter().zip(&self.lengths[rows.clone()]);
        let rows = self.codes[rows].iter().zip(places);
        rows.map(|(&code, (&start, &length))| (code, source[start as usize], length > 1))
    }

    /// A text of under eight bytes as one number, with its first byte lowest.
    #[inline]
    pub(crate) fn packed(&self, position: Position) -> Option<u64> {
        let length = self.lengths[position];
        (length < 8).then(|| self.eight_bytes(position) & !(u64::MAX << (8 * length)))
    }

    /// The source from the lexeme's start on, with zeros past its end.
    #[inline]
    pub(crate) fn eight_bytes(&self, position: Position) -> u64 {
        let rest = &self.source.as_bytes()[self.starts[position] as usize..];
        match rest.first_chunk() {
            Some(&eight) => u64::from_le_bytes(eight),
            None => rest.iter().rev().fold(0, |packed, &byte| packed << 8 | u64::from(byte)),
        }
    }

    /// Visits the lexemes that have one of a few codes. They come in no predictable order, so
    /// their places are gathered as bits first, which the compiler does many at a time.
    #[inline]
    pub(crate) fn for_each_of(&self, wanted: &[u16], mut visit: impl FnMut(Position)) {
        let (groups, rest) = self.codes.as_chunks::<GROUP>();
        let mut last = [u16::MAX; GROUP];
        last[..rest.len()].copy_from_slice(rest);
        for (start, codes) in (0..).step_by(GROUP).zip(groups.iter().chain([&last])) {
            let mut marks = [0; GROUP];
            for &wanted in wanted {
                (0..GROUP).for_each(|at| marks[at] |= u8::from(codes[at] == wanted) << 7);
            }
            let mut found = top_bits(&marks);
            while found != 0 {
                visit(Position::new(start + found.trailing_zeros() as usize));
                found &= found - 1;
            }
        }
    }
}
