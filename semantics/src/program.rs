//! A program, and all that the earlier phases know of it.

use std::ops::Range;

use langc_lexer::{Conventions, IdentifierTable, Kind, LexemeTable, Position, Role};
use langc_parser::Derivation;

use crate::meaning::{Meaning, Operator};

/// A run of lexemes.
pub(crate) type Stretch = Range<Position>;

/// A program that the lexer and the parser have accepted.
#[derive(Clone, Copy)]
pub struct Program<'a> {
    pub(crate) lexemes: &'a LexemeTable<'a>,
    pub(crate) identifiers: &'a IdentifierTable,
    pub(crate) meaning: &'a Meaning,
    pub(crate) derivation: &'a Derivation,
}

impl<'a> Program<'a> {
    pub fn new(
        lexemes: &'a LexemeTable<'a>,
        identifiers: &'a IdentifierTable,
        meaning: &'a Meaning,
        derivation: &'a Derivation,
    ) -> Self {
        Program { lexemes, identifiers, meaning, derivation }
    }

    #[inline]
    pub(crate) fn conventions(self) -> &'a Conventions {
        &self.meaning.conventions
    }

    #[inline]
    pub(crate) fn role(self, position: Position) -> Role {
        self.conventions().role(self.lexemes, position)
    }

    #[inline]
    pub(crate) fn operator(self, position: Position) -> Option<&'a Operator> {
        self.meaning.operator(self.lexemes.bytes(position))
    }

    pub(crate) fn names_in(self, stretch: Stretch) -> impl Iterator<Item = Position> {
        stretch.start.up_to(stretch.end).filter(move |&at| self.role(at) == Role::Name)
    }

    /// What is assigned or read into, given its name: the `a` alone, or all of `a[k + 1]`.
    pub(crate) fn target(self, name: Position) -> Stretch {
        let mut end = name + 1;
        // In `int a[3] = …` the brackets hold a length.
        while self.role(end) == Role::OpenIndex && !self.is_declaration(name) {
            let mut depth = 0;
            let closing = end.up_to(self.lexemes.end()).find(|&at| {
                depth += i32::from(self.role(at) == Role::OpenIndex);
                depth -= i32::from(self.role(at) == Role::CloseIndex);
                depth == 0
            });
            let Some(closing) = closing else { break };
            end = closing + 1;
        }
        name..end
    }

    /// The targets of a list such as `a, b[k]`.
    pub(crate) fn targets(self, list: Stretch) -> Vec<Stretch> {
        let mut targets: Vec<Stretch> = Vec::new();
        for name in self.names_in(list) {
            if targets.last().is_none_or(|last| last.end <= name) {
                targets.push(self.target(name));
            }
        }
        targets
    }

    #[inline]
    pub(crate) fn is_function(self, name: Position) -> bool {
        self.identifiers.entry_at(name).is_some_and(|it| matches!(it.kind, Kind::Function { .. }))
    }

    /// Whether the lexer took the name at a position for a declaration.
    #[inline]
    pub(crate) fn is_declaration(self, name: Position) -> bool {
        let identifiers = self.identifiers;
        identifiers.entry_at(name).is_some_and(|entry| entry.first() == name)
            || identifiers.signature_at(name).is_some()
            || identifiers.redeclared.binary_search_by_key(&name, |&(again, _)| again).is_ok()
    }

    /// The values of a list such as `a, b + 1` or `(a, b + 1)`.
    pub fn list(self, mut stretch: Stretch) -> Vec<Stretch> {
        let outside_brackets = |stretch: &Stretch| {
            let mut depth = 0;
            stretch.start.up_to(stretch.end).filter(move |&at| {
                depth += i32::from(self.role(at) == Role::Open)
                    - i32::from(self.role(at) == Role::Close);
                depth == 0
            })
        };
        let is_enclosed = !stretch.is_empty()
            && self.role(stretch.start) == Role::Open
            && outside_brackets(&stretch).next() == Some(stretch.end - 1);
        if is_enclosed {
            stretch = stretch.start + 1..stretch.end - 1;
        }
        let commas = outside_brackets(&stretch).filter(|&at| self.role(at) == Role::Comma);
        let mut start = stretch.start;
        let ends = commas.chain((!stretch.is_empty()).then_some(stretch.end));
        ends.map(|end| std::mem::replace(&mut start, end + 1)..end).collect()
    }

    /// A call with its brackets, which its alternative may have outside the arguments' symbol.
    pub(crate) fn with_closing(self, call: Stretch) -> Stretch {
        let mut depth = 0;
        let is_past = |&at: &Position| {
            let is_past = at >= call.end && depth == 0 && self.role(at) != Role::Open;
            depth +=
                i32::from(self.role(at) == Role::Open) - i32::from(self.role(at) == Role::Close);
            is_past
        };
        call.start..call.start.up_to(self.lexemes.end()).find(is_past).unwrap_or(self.lexemes.end())
    }

    /// Every place at which a node can end.
    pub(crate) fn whole(self) -> Stretch {
        Position::START..self.lexemes.end() + 1
    }
}
