//! Fills the identifier table with less work for each lexeme. It visits only the lexemes that
//! matter, and remembers the last few spellings, since a body uses the same ones again and again.

use crate::conventions::{Conventions, Declares, Role};
use crate::fault::Faults;
use crate::identifiers::IdentifierTable;
use crate::identifiers::names::Name;
use crate::identifiers::resolve::Resolver;
use crate::lexemes::LexemeTable;
use crate::scan::Scanner;

/// The same as [`IdentifierTable::with_scopes`].
#[inline(never)]
pub fn identifiers(
    lexemes: &LexemeTable,
    scanner: &Scanner,
    conventions: &Conventions,
    faults: &mut Faults,
) -> IdentifierTable {
    let mut wanted = conventions
        .codes(|lexeme| lexeme.role == Role::Name || lexeme.opens_block || lexeme.closes_block);
    let mains = conventions.declarations.iter().filter(|it| it.declares == Declares::Main);
    wanted.extend(mains.map(|main| main.anchor));

    let mut resolver = Resolver::new(lexemes, scanner, conventions, faults);
    // Each spelling has one slot, and takes it from any other that shares it.
    let mut recent: [Option<(u64, Name)>; 256] = [None; 256];
    lexemes.for_each_of(&wanted, |position| {
        if conventions.role(lexemes, position) != Role::Name {
            return resolver.visit_other(position);
        }
        let name = match lexemes.packed(position) {
            None => resolver.name_at(position),
            Some(spelling) => match &mut recent[slot(spelling)] {
                Some((known, name)) if *known == spelling => *name,
                slot => slot.insert((spelling, resolver.name_at(position))).1,
            },
        };
        resolver.visit_name(name, position);
    });
    resolver.table
}

/// The top byte of a product with an odd number depends on all the bytes of the spelling.
#[inline(always)]
fn slot(spelling: u64) -> usize {
    (spelling.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 56) as usize
}
