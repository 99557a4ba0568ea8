//! Turns the spelling of a name into one number, which is quick to look up.

use foldhash::HashMap;
use langc_automata::Position;

use crate::conventions::Conventions;
use crate::fault::{Faults, Problem};
use crate::lexemes::LexemeTable;
use crate::scan::Scanner;

/// The bytes of a name of up to seven, or else its number in order of appearance.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Name(pub u64);

const NUMBERED: u64 = 1 << 63;

pub(super) struct Spellings<'a> {
    lexemes: &'a LexemeTable<'a>,
    scanner: &'a Scanner,
    conventions: &'a Conventions,
    /// A packed spelling that has none of these bits is too short to be cut.
    past_the_cut: u64,
    by_spelling: HashMap<&'a str, Name>,
    numbers: HashMap<&'a str, u64>,
}

impl<'a> Spellings<'a> {
    pub fn new(
        lexemes: &'a LexemeTable,
        scanner: &'a Scanner,
        conventions: &'a Conventions,
    ) -> Self {
        let past_the_cut = u64::MAX << (8 * conventions.name_length.unwrap_or(7).min(7));
        let (by_spelling, numbers) = Default::default();
        Spellings { lexemes, scanner, conventions, past_the_cut, by_spelling, numbers }
    }

    #[inline(always)]
    pub fn name(&mut self, position: Position, faults: &mut Faults) -> Name {
        match self.lexemes.packed(position) {
            Some(packed) if packed & self.past_the_cut == 0 => Name(packed),
            _ => self.cut(position, faults),
        }
    }

    /// Each spelling is reported once.
    #[inline(never)]
    fn cut(&mut self, position: Position, faults: &mut Faults) -> Name {
        let (spelling, span) = (self.lexemes.text(position), self.lexemes.span(position));
        *self.by_spelling.entry(spelling).or_insert_with(|| {
            let name = self.conventions.cut(spelling);
            match self.scanner.lexeme(name) {
                _ if name == spelling => {}
                Some(other) if other != self.lexemes.name(position) => {
                    faults.error(Problem::KeywordAsName, span)
                }
                _ => faults.warning(Problem::NameTruncated, span),
            }
            if name.len() < 8 {
                return Name(
                    name.bytes().rev().fold(0, |packed, byte| packed << 8 | u64::from(byte)),
                );
            }
            let next = self.numbers.len() as u64;
            Name(NUMBERED | *self.numbers.entry(name).or_insert(next))
        })
    }
}
