//! The literals: their faults, and their entries.

use foldhash::HashMap;
use langc_automata::Position;

use super::table::{IdentifierTable, Kind};
use crate::conventions::{Conventions, Role};
use crate::fault::{Faults, Problem};
use crate::lexemes::LexemeTable;
use crate::value::Value;

/// Finds the literals that have no value, or one that does not fit their type.
pub fn check_literals(lexemes: &LexemeTable, conventions: &Conventions) -> Faults {
    let mut faults = Faults::default();
    for position in literals(lexemes, conventions) {
        check_literal(lexemes, conventions, position, &mut faults);
    }
    faults
}

pub(crate) fn check_literal(
    lexemes: &LexemeTable,
    conventions: &Conventions,
    position: Position,
    faults: &mut Faults,
) {
    let span = lexemes.span(position);
    let Some(literal) = conventions.literal(lexemes.text(position)) else {
        return faults.error(Problem::UnknownLiteral, span);
    };
    if literal.is_cut {
        match literal.value {
            Value::Integer(_) => faults.warning(Problem::IntegerClamped, span),
            _ => faults.warning(Problem::StringTruncated, span),
        }
    }
}

impl IdentifierTable {
    /// Gives equal literals one entry. The checks need none of them.
    pub fn add_literals(&mut self, lexemes: &LexemeTable, conventions: &Conventions) {
        let mut known = HashMap::default();
        for position in literals(lexemes, conventions) {
            let Some(literal) = conventions.literal(lexemes.text(position)) else { continue };
            let kind = Kind::Literal { number: known.len() as u32 + 1 };
            let add = || self.add(kind, Some(literal.value_type), position);
            let entry = *known.entry((literal.value_type, literal.value)).or_insert_with(add);
            self.set_link(position, entry);
        }
    }
}

fn literals(lexemes: &LexemeTable, conventions: &Conventions) -> impl Iterator<Item = Position> {
    lexemes.positions().filter(|&position| conventions.role(lexemes, position) == Role::Literal)
}
