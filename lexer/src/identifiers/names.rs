//! Gives each different name a number. The course keeps only a name's first five letters, so
//! `counter` and `country` get the same one.

use foldhash::{HashMap, HashSet};
use langc_automata::Position;

use crate::conventions::Conventions;
use crate::fault::{Faults, Problem};
use crate::lexemes::LexemeTable;
use crate::scan::Scanner;

/// It is quicker to compare and to look up than a text.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Name(pub u64);

pub(crate) struct Names<'a> {
    lexemes: &'a LexemeTable<'a>,
    scanner: &'a Scanner,
    conventions: &'a Conventions,
    numbers: HashMap<&'a str, Name>,
    /// The spellings that have been reported as too long.
    reported: HashSet<&'a str>,
}

impl<'a> Names<'a> {
    pub fn new(
        lexemes: &'a LexemeTable,
        scanner: &'a Scanner,
        conventions: &'a Conventions,
    ) -> Self {
        let numbers = HashMap::default();
        Names { lexemes, scanner, conventions, numbers, reported: HashSet::default() }
    }

    /// The number of the name at a position.
    pub fn at(&mut self, position: Position, faults: &mut Faults) -> Name {
        let name = self.cut(position, faults);
        self.number(name)
    }

    pub fn number(&mut self, name: &'a str) -> Name {
        let unused = Name(self.numbers.len() as u64);
        *self.numbers.entry(name).or_insert(unused)
    }

    /// The letters that count. A spelling that loses some is reported the first time.
    pub fn cut(&mut self, position: Position, faults: &mut Faults) -> &'a str {
        let spelling = self.lexemes.text(position);
        let name = self.conventions.cut(spelling);
        if name.len() < spelling.len() && self.reported.insert(spelling) {
            let span = self.lexemes.span(position);
            match self.scanner.lexeme(name) {
                Some(other) if other != self.lexemes.name(position) => {
                    faults.error(Problem::KeywordAsName, span)
                }
                _ => faults.warning(Problem::NameTruncated, span),
            }
        }
        name
    }
}
