//! The table itself.

use std::num::NonZeroU32;
use std::ops::Range;

use indexmap::IndexSet;
use langc_automata::Position;

use super::links::Links;
use crate::conventions::Conventions;
use crate::lexemes::LexemeTable;
use crate::value::{Type, Value};

/// Functions, parameters and variables together. Literals do not count.
pub const MAX_NAMES: usize = 65_536;

#[derive(Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct IdentifierTable {
    /// The names in order of first appearance, and then the literals if they have been added.
    pub entries: Vec<Entry>,
    links: Links,
    /// Every prototype, the header of every definition, and the first use of a library function.
    pub signatures: Vec<Signature>,
    pub(super) parameters: Vec<Parameter>,
    pub bodies: Vec<Body>,
    /// Each place from which on the tape lies in another body, or in none.
    pub(super) borders: Vec<(Position, Option<usize>)>,
    /// Names that are declared again, with the type given there. They point to the earlier entry.
    pub redeclared: Vec<(Position, Option<Type>)>,
    /// The positions of names that are not declared: for each, its first use in a body.
    pub undeclared: Vec<Position>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct EntryId(NonZeroU32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entry {
    pub kind: Kind,
    /// A function's is the type of its result. There is none where it is not known.
    pub value_type: Option<Type>,
    /// The parameter is its argument itself, and no copy of it.
    pub is_reference: bool,
    /// The literal that says how long an array is.
    pub length_at: Option<Position>,
    first: Position,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// With the index of its first signature.
    Function {
        signature: u32,
    },
    Parameter(Scope),
    Variable(Scope),
    /// Numbered from 1.
    Literal {
        number: u32,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scope {
    Main,
    Function(EntryId),
    /// No body at all.
    Outside,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Signature {
    pub function: EntryId,
    /// The position of the function's name.
    pub name: Position,
    pub result: Option<Type>,
    /// A stretch of the table's `parameters`.
    pub(super) parameters: Range<usize>,
    pub is_definition: bool,
    /// The library declares it, and the program only calls it.
    pub is_library: bool,
    /// The index of the body that it opens or stands in.
    pub body: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parameter {
    pub name: Position,
    pub value_type: Option<Type>,
    pub is_reference: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Body {
    pub scope: Scope,
    /// The position of main's keyword, or of the function's name.
    pub name: Position,
    pub result: Option<Type>,
    /// The position of the result's type, or of the name if no type is written.
    pub result_at: Position,
}

impl IdentifierTable {
    /// For a language without a meaning: the distinct texts of `i` and `l`, as the course names
    /// them.
    pub fn of_texts(lexemes: &LexemeTable) -> Self {
        let mut table = IdentifierTable::blank(lexemes);
        let mut texts = IndexSet::with_hasher(foldhash::fast::RandomState::default());
        let mut literals = 0;
        for position in lexemes.positions() {
            let kind = match lexemes.letter(position) {
                b'i' => Kind::Variable(Scope::Outside),
                b'l' => Kind::Literal { number: literals + 1 },
                _ => continue,
            };
            let (index, is_new) = texts.insert_full(lexemes.bytes(position));
            if is_new {
                literals += u32::from(matches!(kind, Kind::Literal { .. }));
                table.add(kind, None, position);
            }
            table.links.set(position, index as u32 + 1);
        }
        table
    }

    /// The entry that a lexeme points to.
    #[inline]
    pub fn link(&self, position: Position) -> Option<EntryId> {
        NonZeroU32::new(self.links.get(position)).map(EntryId)
    }

    /// For each lexeme, its entry's index plus one, or 0, if all of these fit.
    pub fn short_links(&self) -> Option<&[u16]> {
        self.links.short()
    }

    #[inline]
    pub fn entry(&self, id: EntryId) -> &Entry {
        &self.entries[id.index()]
    }

    /// What the table says of the lexeme at a position.
    #[inline]
    pub fn entry_at(&self, position: Position) -> Option<&Entry> {
        self.link(position).map(|id| self.entry(id))
    }

    /// The indexes of the entries in order of first appearance, as the table is shown.
    pub fn order(&self) -> Vec<usize> {
        let mut order: Vec<usize> = (0..self.entries.len()).collect();
        order.sort_by_key(|&index| self.entries[index].first);
        order
    }

    #[inline]
    pub fn parameters(&self, signature: &Signature) -> &[Parameter] {
        &self.parameters[signature.parameters.clone()]
    }

    /// The index of a function's first signature.
    #[inline]
    pub fn first_signature(&self, function: EntryId) -> Option<usize> {
        let Kind::Function { signature } = self.entry(function).kind else { return None };
        Some(signature as usize)
    }

    /// The signature whose name stands at a position.
    pub fn signature_at(&self, name: Position) -> Option<&Signature> {
        let index = self.signatures.binary_search_by_key(&name, |signature| signature.name);
        index.ok().map(|index| &self.signatures[index])
    }

    /// The index of the body that a position lies in.
    #[inline]
    pub fn body_index_at(&self, position: Position) -> Option<usize> {
        self.borders[..self.borders.partition_point(|&(border, _)| border <= position)].last()?.1
    }

    #[inline]
    pub fn body_at(&self, position: Position) -> Option<&Body> {
        self.body_index_at(position).map(|index| &self.bodies[index])
    }

    pub(super) fn blank(lexemes: &LexemeTable) -> Self {
        IdentifierTable { links: Links::new(lexemes.len()), ..Self::default() }
    }

    #[inline]
    pub(super) fn set_link(&mut self, position: Position, EntryId(link): EntryId) {
        self.links.set(position, link.get());
    }

    pub(super) fn add(&mut self, kind: Kind, value_type: Option<Type>, first: Position) -> EntryId {
        self.entries.push(Entry { kind, value_type, is_reference: false, length_at: None, first });
        EntryId(NonZeroU32::MIN.saturating_add(self.entries.len() as u32 - 1))
    }
}

impl EntryId {
    #[inline]
    pub fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

impl Entry {
    /// The position of its first lexeme.
    pub fn first(&self) -> Position {
        self.first
    }

    /// How many elements an array is declared with.
    pub fn length(&self, lexemes: &LexemeTable, conventions: &Conventions) -> Option<i64> {
        match conventions.literal(lexemes.text(self.length_at?))?.value {
            Value::Integer(length) => Some(length),
            _ => None,
        }
    }
}
