//! The identifier table: an entry for each function, parameter, variable and distinct literal.

mod literals;
mod resolve;

use std::num::NonZeroU32;
use std::ops::Range;

use indexmap::IndexSet;
use langc_automata::Position;

use crate::fault::Faults;
use crate::lexemes::LexemeTable;
use crate::scan::Scanner;
use crate::value::Type;

/// Functions, parameters and variables together. Literals do not count.
pub const MAX_NAMES: usize = 65_536;

#[derive(Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct IdentifierTable {
    /// In order of first appearance.
    pub entries: Vec<Entry>,
    /// For each lexeme, its entry's index plus one, or 0.
    links: Vec<u32>,
    /// Every prototype, and the header of every definition.
    pub signatures: Vec<Signature>,
    parameter_types: Vec<Type>,
    pub bodies: Vec<Body>,
    /// The positions of names that are declared again. They point to the earlier entry.
    pub redeclared: Vec<Position>,
    /// The positions of names that are not declared: for each, its first use in a body.
    pub undeclared: Vec<Position>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct EntryId(NonZeroU32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entry {
    pub kind: Kind,
    /// A function's is the type of its result. A user's own lexemes have no types.
    pub value_type: Option<Type>,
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
    pub result: Type,
    /// A stretch of the table's `parameter_types`.
    parameters: Range<u32>,
    pub is_definition: bool,
    /// The index of the body that it opens or stands in.
    pub body: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Body {
    pub scope: Scope,
    /// The position of `main`, or of the function's name.
    pub name: Position,
    pub result: Type,
}

impl IdentifierTable {
    /// Follows the language's rules: cuts names and literals, and keeps scopes apart.
    pub fn with_scopes(lexemes: &LexemeTable, scanner: &Scanner, faults: &mut Faults) -> Self {
        resolve::resolve(lexemes, scanner, faults)
    }

    /// For a user's own lexemes: the distinct texts of `i` and `l`.
    pub fn of_texts(lexemes: &LexemeTable) -> Self {
        let mut table = IdentifierTable { links: vec![0; lexemes.len()], ..Self::default() };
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
            table.links[position] = index as u32 + 1;
        }
        table
    }

    /// The entry that a lexeme points to.
    #[inline]
    pub fn link(&self, position: Position) -> Option<EntryId> {
        NonZeroU32::new(self.links[position]).map(EntryId)
    }

    #[inline]
    pub fn entry(&self, id: EntryId) -> &Entry {
        &self.entries[id.index()]
    }

    #[inline]
    pub fn parameters(&self, signature: &Signature) -> &[Type] {
        &self.parameter_types
            [signature.parameters.start as usize..signature.parameters.end as usize]
    }

    /// The index of a function's first signature.
    #[inline]
    pub fn first_signature(&self, function: EntryId) -> Option<usize> {
        let Kind::Function { signature } = self.entry(function).kind else { return None };
        Some(signature as usize)
    }

    /// The body that a position lies in, or last came after.
    pub fn body_at(&self, position: Position) -> Option<&Body> {
        self.bodies[..self.bodies.partition_point(|body| body.name <= position)].last()
    }

    #[inline]
    fn set_link(&mut self, position: Position, EntryId(link): EntryId) {
        self.links[position] = link.get();
    }

    fn add(&mut self, kind: Kind, value_type: Option<Type>, first: Position) -> EntryId {
        self.entries.push(Entry { kind, value_type, first });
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
}
