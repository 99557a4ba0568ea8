//! Runs the minimal DFA over a text.

mod byte_table;
mod examples;
mod lanes;
mod longest_match;
mod spellings;

use std::ops::RangeInclusive;

use langc_automata::State;

use byte_table::ByteTable;
pub use examples::MAX_EXAMPLES;
use longest_match::LongestMatch;

use crate::definition::{Accept, Definition};
use crate::lexemes::LexemeTable;

/// The rows of one part of a table.
const PART: usize = 20_000;

pub struct Scanner {
    definition: Definition,
    ranges: Vec<(RangeInclusive<char>, usize)>,
    ascii_classes: [Option<usize>; 128],
}

impl Scanner {
    pub fn new(definition: Definition) -> Scanner {
        let ranges = definition.ranges();
        let ascii_classes = std::array::from_fn(|byte| find_class(&ranges, byte as u8 as char));
        Scanner { definition, ranges, ascii_classes }
    }

    pub fn definition(&self) -> &Definition {
        &self.definition
    }

    /// Cuts a text of under 4 GiB into lexemes and bad phrases.
    ///
    /// The lanes scan all they can. The text's end, and any block in which the DFA has to back
    /// up, is left to the longest-match scanner.
    pub fn scan<'a>(&'a self, source: &'a str) -> LexemeTable<'a> {
        self.scan_counting_lanes(source).0
    }

    /// Also says how many of the rows the lanes found, which the table alone never shows.
    pub fn scan_counting_lanes<'a>(&'a self, source: &'a str) -> (LexemeTable<'a>, usize) {
        let mut table = self.empty_table(source);
        let by_lanes = self.fill(&mut table, usize::MAX, |_| {});
        (table, by_lanes)
    }

    /// A table with room for all that [`Scanner::scan_in_parts`] is likely to give.
    pub fn empty_table<'a>(&'a self, source: &'a str) -> LexemeTable<'a> {
        LexemeTable::new(source, self.definition.names(), source.len() / 3)
    }

    /// Gives the table in parts that fit the cache, for another thread to join.
    pub fn scan_in_parts<'a>(&'a self, source: &'a str, mut give: impl FnMut(LexemeTable<'a>)) {
        let empty = || LexemeTable::new(source, self.definition.names(), PART + lanes::BLOCK);
        let mut part = empty();
        self.fill(&mut part, PART, |full| give(std::mem::replace(full, empty())));
        give(part);
    }

    /// Has the table emptied whenever it has its `rows`. Returns how many rows the lanes found.
    fn fill<'a>(
        &self,
        table: &mut LexemeTable<'a>,
        rows: usize,
        mut empty: impl FnMut(&mut LexemeTable<'a>),
    ) -> usize {
        let (mut general, length) = (LongestMatch::new(self), table.source.len());
        let (mut offset, mut by_lanes) = (0, 0);
        if let Some(bytes) = (length >= lanes::BLOCK).then(|| ByteTable::new(self)).flatten() {
            while offset < length {
                let before = table.len();
                let left_over = lanes::scan(&bytes, offset, table, rows);
                by_lanes += table.len() - before;
                offset = general.scan(left_over, table);
                if table.len() >= rows {
                    empty(table);
                }
            }
        }
        general.scan(offset..length, table);
        by_lanes
    }

    /// The same result from the longest-match scanner alone, to check the lanes against.
    #[doc(hidden)]
    pub fn scan_without_lanes<'a>(&'a self, source: &'a str) -> LexemeTable<'a> {
        let mut table = self.empty_table(source);
        LongestMatch::new(self).scan(0..source.len(), &mut table);
        table
    }

    /// The states that the DFA passes through on a text, from the start for as long as it can.
    pub fn path(&self, text: &str) -> impl Iterator<Item = State> {
        let mut characters = text.chars();
        std::iter::successors(Some(State::FIRST), move |&state| {
            self.step(state, characters.next()?)
        })
    }

    /// The lexeme that the whole of `text` is.
    pub fn lexeme(&self, text: &str) -> Option<&str> {
        self.code_of(text).map(|code| self.definition.names()[code as usize].as_str())
    }

    /// The same, as an index into the definition's names.
    pub fn code_of(&self, text: &str) -> Option<u16> {
        match self.definition.accepts(self.run(State::FIRST, text)?)? {
            Accept::Lexeme(code) => Some(code),
            Accept::Skip | Accept::Error => None,
        }
    }

    fn run(&self, from: State, text: &str) -> Option<State> {
        text.chars().try_fold(from, |state, character| self.step(state, character))
    }

    #[inline]
    fn step(&self, state: State, character: char) -> Option<State> {
        self.definition.next(state, self.class(character)?)
    }

    #[inline]
    fn class(&self, character: char) -> Option<usize> {
        match self.ascii_classes.get(character as usize) {
            Some(&class) => class,
            None => find_class(&self.ranges, character),
        }
    }

    /// The code under which an accepted text is stored. What is skipped has none.
    fn code(&self, accept: Accept) -> Option<u16> {
        match accept {
            Accept::Lexeme(code) => Some(code),
            Accept::Error => Some(self.definition.names().len() as u16),
            Accept::Skip => None,
        }
    }
}

fn find_class(ranges: &[(RangeInclusive<char>, usize)], character: char) -> Option<usize> {
    let (range, class) =
        ranges.get(ranges.partition_point(|(range, _)| *range.end() < character))?;
    range.contains(&character).then_some(*class)
}
