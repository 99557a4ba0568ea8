//! The DFA as a dense table over bytes, with the ends of lexemes folded in.
//!
//! Where the DFA would die in an accepting state, the table starts the next lexeme instead and
//! marks the byte. So it runs through the text without a branch.

use indexmap::IndexSet;
use langc_automata::State;

use crate::scan::Scanner;

/// The next state's row offset in the high bits, and the byte's mark in the lowest byte.
pub(super) type Cell = u32;

/// In a mark: a lexeme begins at this byte. The other bits are the code of the one that ended.
pub(super) const BOUNDARY: u8 = 0x80;
/// The code in a mark for text that is skipped.
pub(super) const SKIPPED: u8 = 0x7F;
/// Row 0 leads only to itself. It is entered where the DFA must back up, and at the first byte
/// of a character whose class depends on the later ones.
pub(super) const STUCK: Cell = 0;

const ROW_SHIFT: u32 = 13;
/// A little more than a cell for each byte, so that the rows do not compete for the same cache
/// sets.
const WIDTH: usize = 256 + 16;
/// Any row offset plus any byte is within this, so that lookups need no bounds check.
const CELLS: usize = (1 << (Cell::BITS - ROW_SHIFT)) + WIDTH;

pub(super) struct ByteTable<'a> {
    scanner: &'a Scanner,
    cells: Box<[Cell; CELLS]>,
}

impl<'a> ByteTable<'a> {
    /// Gives no table for a DFA whose states or lexemes are too many for a cell.
    pub fn new(scanner: &'a Scanner) -> Option<Self> {
        let definition = &scanner.definition;
        if (definition.states() + 1) * WIDTH > CELLS - WIDTH
            || definition.names().len() >= SKIPPED as usize
        {
            return None;
        }
        let mut columns = IndexSet::new();
        let column_of: [usize; 256] = std::array::from_fn(|byte| {
            columns.insert_full(classes_starting_with(scanner, byte as u8)).0
        });
        let mut table = ByteTable { scanner, cells: vec![STUCK; CELLS].try_into().ok()? };
        for state in definition.dfa().states() {
            let agreed = Vec::from_iter(columns.iter().map(|classes| {
                let mut cells = classes.iter().map(|&class| table.cell(state, class));
                let first = cells.next().unwrap_or(table.row(state));
                if cells.all(|other| other == first) { first } else { STUCK }
            }));
            let row = &mut table.cells[(state.index() + 1) * WIDTH..];
            row.iter_mut().zip(column_of).for_each(|(cell, column)| *cell = agreed[column]);
        }
        Some(table)
    }

    pub fn start(&self) -> Cell {
        self.row(State::FIRST)
    }

    #[inline(always)]
    pub fn step(&self, cell: Cell, byte: u8) -> Cell {
        self.cells[(cell >> ROW_SHIFT) as usize + byte as usize]
    }

    /// Steps on a whole character, where its first byte was not enough.
    #[cold]
    pub fn step_on_character(&self, cell: Cell, character: char) -> Cell {
        let state = State::new((cell >> ROW_SHIFT) as usize / WIDTH - 1);
        self.cell(state, self.scanner.class(character))
    }

    fn cell(&self, state: State, class: Option<usize>) -> Cell {
        let definition = &self.scanner.definition;
        let next_lexeme = |class| {
            let ended = self.scanner.code(definition.accepts(state)?);
            let mark = BOUNDARY | ended.map_or(SKIPPED, |code| code as u8);
            Some(self.row(definition.next(State::FIRST, class)?) | Cell::from(mark))
        };
        let same_lexeme = |class| Some(self.row(definition.next(state, class)?));
        class.and_then(|class| same_lexeme(class).or_else(|| next_lexeme(class))).unwrap_or(STUCK)
    }

    fn row(&self, state: State) -> Cell {
        (((state.index() + 1) * WIDTH) << ROW_SHIFT) as Cell
    }
}

/// The classes of the characters whose UTF-8 starts with a byte; `None` for those without one.
/// A byte that continues a character has no classes, and leaves the state as it is.
fn classes_starting_with(scanner: &Scanner, byte: u8) -> Vec<Option<usize>> {
    let bits = u32::from(byte);
    let (first, last) = match byte {
        0x00..=0x7F => return vec![scanner.class(byte as char)],
        0xC2..=0xDF => ((bits & 0x1F) << 6, (bits & 0x1F) << 6 | 0x3F),
        0xE0..=0xEF => (((bits & 0xF) << 12).max(0x800), (bits & 0xF) << 12 | 0xFFF),
        0xF0..=0xF4 => (((bits & 7) << 18).max(0x10000), (bits & 7) << 18 | 0x3FFFF),
        _ => return Vec::new(),
    };
    // The class can change only at the edge of a range.
    let edges = scanner
        .ranges
        .iter()
        .flat_map(|(range, _)| [*range.start() as u32, *range.end() as u32 + 1]);
    let inside = edges.filter(|edge| (first..=last).contains(edge)).chain([first]);
    let mut classes: Vec<_> =
        inside.filter_map(char::from_u32).map(|at| scanner.class(at)).collect();
    classes.sort_unstable();
    classes.dedup();
    classes
}
