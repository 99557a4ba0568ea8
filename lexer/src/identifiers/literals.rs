//! The literals: their faults, and their entries.

use foldhash::HashMap;

use super::plain_literals::PlainLiterals;
use super::table::{IdentifierTable, Kind};
use crate::conventions::{Conventions, Role};
use crate::fault::{Faults, Problem};
use crate::lexemes::LexemeTable;
use crate::value::Value;

/// Finds the literals that have no value, or one that does not fit their type.
pub fn check_literals(lexemes: &LexemeTable, conventions: &Conventions) -> Faults {
    let mut faults = Faults::default();
    let plain = PlainLiterals::new(conventions);
    lexemes.for_each_of(&literal_codes(conventions), |position| {
        if plain.includes(lexemes, position) {
            return;
        }
        let span = lexemes.span(position);
        match conventions.literal(lexemes.text(position)) {
            None => faults.error(Problem::UnknownLiteral, span),
            Some(literal) if !literal.is_cut => {}
            Some(literal) if matches!(literal.value, Value::Integer(_)) => {
                faults.warning(Problem::IntegerClamped, span)
            }
            Some(_) => faults.warning(Problem::StringTruncated, span),
        }
    });
    faults
}

impl IdentifierTable {
    /// Gives equal literals one entry. The checks need none of them.
    pub fn add_literals(&mut self, lexemes: &LexemeTable, conventions: &Conventions) {
        let mut known = HashMap::default();
        lexemes.for_each_of(&literal_codes(conventions), |position| {
            let Some(literal) = conventions.literal(lexemes.text(position)) else { return };
            let kind = Kind::Literal { number: known.len() as u32 + 1 };
            let add = || self.add(kind, Some(literal.value_type), position);
            let entry = *known.entry((literal.value_type, literal.value)).or_insert_with(add);
            self.set_link(position, entry);
        });
    }
}

fn literal_codes(conventions: &Conventions) -> Vec<u16> {
    conventions.codes(|lexeme| lexeme.role == Role::Literal)
}
