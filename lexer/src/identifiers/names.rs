//! Gives each different name a number. The course keeps only a name's first five letters, so
//! `counter` and `country` get the same one.

use foldhash::HashMap;
use langc_automata::Position;

use crate::conventions::Conventions;
use crate::fault::{Faults, Problem};
use crate::lexemes::LexemeTable;
use crate::scan::Scanner;

/// A small number, which can be an index.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Name(pub u32);

pub(super) struct Names<'a> {
    lexemes: &'a LexemeTable<'a>,
    scanner: &'a Scanner,
    conventions: &'a Conventions,
    /// Each name that has been met, both as it was written and as it was cut.
    known: HashMap<&'a str, Name>,
}

impl<'a> Names<'a> {
    pub fn new(
        lexemes: &'a LexemeTable,
        scanner: &'a Scanner,
        conventions: &'a Conventions,
    ) -> Self {
        Names { lexemes, scanner, conventions, known: HashMap::default() }
    }

    /// The name at a position. A spelling that has to be cut is reported the first time.
    pub fn at(&mut self, position: Position, faults: &mut Faults) -> Name {
        let spelling = self.lexemes.text(position);
        if let Some(&name) = self.known.get(spelling) {
            return name;
        }
        let cut = self.conventions.cut(spelling);
        let unused = Name(self.known.len() as u32);
        let name = *self.known.entry(cut).or_insert(unused);
        if cut != spelling {
            self.known.insert(spelling, name);
            let span = self.lexemes.span(position);
            match self.scanner.lexeme(cut) {
                Some(other) if other != self.lexemes.name(position) => {
                    faults.error(Problem::KeywordAsName, span)
                }
                _ => faults.warning(Problem::NameTruncated, span),
            }
        }
        name
    }
}
