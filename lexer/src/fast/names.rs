//! Fills the identifier table with less work for each lexeme. It visits only the lexemes that
//! matter, and takes the bytes of a short name for its number.

use langc_automata::Position;

use crate::conventions::{Conventions, Declares, Role};
use crate::fault::Faults;
use crate::identifiers::IdentifierTable;
use crate::identifiers::names::{Name, Names};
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

    let mut resolver = Resolver::new(lexemes, conventions, faults);
    let mut names = Names::new(lexemes, scanner, conventions);
    // A packed spelling that has none of these bits is too short to be cut.
    let past_the_cut = u64::MAX << (8 * conventions.name_length.unwrap_or(7).min(7));
    lexemes.for_each_of(&wanted, |position| {
        if conventions.role(lexemes, position) == Role::Name {
            let name = match lexemes.packed(position) {
                Some(packed) if packed & past_the_cut == 0 => Name(packed),
                _ => cut_and_pack(&mut names, position, resolver.faults),
            };
            resolver.visit_name(name, position);
        } else {
            resolver.visit_other(position);
        }
    });
    resolver.table
}

/// A name of under eight bytes is its own number, so it needs no table. Longer ones are numbered as
/// [`Names`] does it, with this bit added to keep the two kinds apart.
const NUMBERED: u64 = 1 << 63;

#[inline(never)]
fn cut_and_pack(names: &mut Names, position: Position, faults: &mut Faults) -> Name {
    let name = names.cut(position, faults);
    if name.len() < 8 {
        Name(name.bytes().rev().fold(0, |packed, byte| packed << 8 | u64::from(byte)))
    } else {
        Name(NUMBERED | names.number(name).0)
    }
}
