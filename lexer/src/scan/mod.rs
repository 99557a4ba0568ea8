//! Runs the minimal DFA over a text.

mod dead_ends;
mod examples;
pub(crate) mod longest_match;
mod spellings;

use std::ops::RangeInclusive;

use langc_automata::State;

pub use examples::MAX_EXAMPLES;
use longest_match::LongestMatch;

use crate::definition::{Accept, Definition};
use crate::lexemes::LexemeTable;

/// A language's DFA, ready to be run over texts.
pub struct Scanner {
    pub(crate) definition: Definition,
    pub(crate) ranges: Vec<(RangeInclusive<char>, usize)>,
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

    /// A table with room for all the lexemes that a text is likely to have.
    pub fn empty_table<'a>(&'a self, source: &'a str) -> LexemeTable<'a> {
        LexemeTable::new(source, self.definition.names(), source.len() / 3)
    }

    /// Scans the whole text by the longest match, one character after another.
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

    #[inline(always)]
    fn step(&self, state: State, character: char) -> Option<State> {
        self.definition.next(state, self.class(character)?)
    }

    #[inline]
    pub(crate) fn class(&self, character: char) -> Option<usize> {
        match self.ascii_classes.get(character as usize) {
            Some(&class) => class,
            None => find_class(&self.ranges, character),
        }
    }

    /// The code under which an accepted text is stored. What is skipped has none.
    pub(crate) fn code(&self, accept: Accept) -> Option<u16> {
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
