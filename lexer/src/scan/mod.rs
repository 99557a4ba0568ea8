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
        let mut table = LexemeTable::new(source, self.definition.names());
        let mut general = LongestMatch::new(self);
        let (mut offset, mut by_lanes) = (0, 0);
        if let Some(bytes) = (source.len() >= lanes::BLOCK).then(|| ByteTable::new(self)).flatten()
        {
            while offset < source.len() {
                let before = table.len();
                let left_over = lanes::scan(&bytes, offset, &mut table);
                by_lanes += table.len() - before;
                offset = general.scan(left_over, &mut table);
            }
        }
        general.scan(offset..source.len(), &mut table);
        (table, by_lanes)
    }

    /// The same result from the longest-match scanner alone, to check the lanes against.
    #[doc(hidden)]
    pub fn scan_without_lanes<'a>(&'a self, source: &'a str) -> LexemeTable<'a> {
        let mut table = LexemeTable::new(source, self.definition.names());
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
