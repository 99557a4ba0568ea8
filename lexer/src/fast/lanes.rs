//! The fast scanner: the byte table run over several stretches of a block at once.
//!
//! One run waits for each lookup before it can start the next, and several keep the processor
//! busy. Each lane but the first guesses that a lexeme begins where it does. The guess is then
//! corrected, up to the first boundary that the true run has in common with it.

use std::ops::Range;

use super::byte_table::{BOUNDARY, ByteTable, Cell, SKIPPED, STUCK};
use crate::fast::bits::{GROUP, bits_where, top_bits};
use crate::lexemes::{LONG, LexemeTable};

const LANES: usize = 8;
/// Not a power of two, so that the lanes do not compete for the same cache sets.
const LANE: usize = 17 * GROUP;
pub(crate) const BLOCK: usize = LANES * LANE;
/// A power of two above the lexemes that a lane can hold.
const ROOM: usize = 2048;

/// Scans whole blocks from `start`, the beginning of a lexeme. Returns the text it could not
/// scan: from the unfinished lexeme to the end of the block where it stopped. That is none if it
/// only pauses, because the table has its `rows`.
pub(super) fn scan(
    bytes: &ByteTable,
    start: usize,
    table: &mut LexemeTable,
    rows: usize,
) -> Range<usize> {
    let source = table.source;
    let mut marks = [0; BLOCK];
    let mut found = Found::new(start);
    let (mut offset, mut cell) = (start, bytes.start());
    while let Some(block) = source.as_bytes()[offset..].first_chunk() {
        let guesses = mark_lanes(bytes, block, &mut marks);
        for (marks, guess) in marks.as_chunks_mut().0.iter_mut().zip(guesses) {
            cell = correct(bytes, source, offset, cell, guess, marks);
            if cell == STUCK {
                return found.lexeme_start as usize..source.len().min(offset + BLOCK);
            }
            found.store(marks, offset as u32, table);
            offset += LANE;
        }
        if table.len() >= rows {
            return found.lexeme_start as usize..found.lexeme_start as usize;
        }
    }
    found.lexeme_start as usize..source.len()
}

/// Returns the cell that each lane ends in.
#[inline(never)]
fn mark_lanes(bytes: &ByteTable, block: &[u8; BLOCK], marks: &mut [u8; BLOCK]) -> [Cell; LANES] {
    let mut cells = [bytes.start(); LANES];
    for index in 0..LANE {
        for (lane, cell) in cells.iter_mut().enumerate() {
            *cell = bytes.step(*cell, block[lane * LANE + index]);
            marks[lane * LANE + index] = *cell as u8;
        }
    }
    cells
}

/// Runs a lane again from its true state. Returns the cell that it truly ends in.
fn correct(
    bytes: &ByteTable,
    source: &str,
    offset: usize,
    mut cell: Cell,
    guess: Cell,
    marks: &mut [u8; LANE],
) -> Cell {
    for (at, mark) in (offset..).zip(marks) {
        cell = match bytes.step(cell, source.as_bytes()[at]) {
            STUCK => source[at..]
                .chars()
                .next()
                .map_or(STUCK, |whole| bytes.step_on_character(cell, whole)),
            next => next,
        };
        let guessed = std::mem::replace(mark, cell as u8);
        if cell == STUCK {
            break;
        }
        if guessed & *mark & BOUNDARY != 0 && guess != STUCK {
            return guess;
        }
    }
    cell
}

/// The lexemes of one lane, on their way into the table.
struct Found {
    codes: [u16; ROOM],
    starts: [u32; ROOM],
    lengths: [u8; ROOM],
    lexeme_start: u32,
}

impl Found {
    fn new(start: usize) -> Found {
        Found {
            codes: [0; ROOM],
            starts: [0; ROOM],
            lengths: [0; ROOM],
            lexeme_start: start as u32,
        }
    }

    /// Every lexeme is written, and the count passes over the skipped ones: that costs less
    /// than a branch which cannot be predicted.
    #[inline(never)]
    fn store(&mut self, marks: &[u8; LANE], offset: u32, table: &mut LexemeTable) {
        let (mut count, mut start) = (0, self.lexeme_start);
        for (group, offset) in marks.as_chunks::<GROUP>().0.iter().zip((offset..).step_by(GROUP)) {
            let mut boundaries = top_bits(group);
            // Taken from a register, the count need not wait for the mark to be loaded.
            let kept = !bits_where(group, BOUNDARY | SKIPPED);
            // Only the first lexeme to end in a group can be long.
            let first =
                (boundaries != 0).then(|| (count, start, offset + boundaries.trailing_zeros()));
            while boundaries != 0 {
                let index = boundaries.trailing_zeros();
                let (code, end) = (group[index as usize] & !BOUNDARY, offset + index);
                self.codes[count % ROOM] = code.into();
                self.starts[count % ROOM] = start;
                self.lengths[count % ROOM] = (end - start) as u8;
                count += (kept >> index & 1) as usize;
                start = end;
                boundaries &= boundaries - 1;
            }
            if let Some((row, start, end)) =
                first.filter(|(_, start, end)| end - start >= LONG.into())
                && row < count
                && self.starts[row] == start
            {
                self.lengths[row] = LONG;
                table.long.push((start, end));
            }
        }
        self.lexeme_start = start;
        table.codes.extend_from_slice(&self.codes[..count]);
        table.starts.extend_from_slice(&self.starts[..count]);
        table.lengths.extend_from_slice(&self.lengths[..count]);
    }
}
