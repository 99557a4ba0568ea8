//! The entries of the identifier table.

use std::borrow::Cow;

use langc_lexer::{Entry, Kind, Scope, Type, cut_name};

use crate::compiler::analysis::Analysis;

/// An entry of the identifier table.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Identifier<'a> {
    /// Its name as the language cuts it. Literals are `L01`, `L02` and so on.
    pub name: Cow<'a, str>,
    /// The name of the function that it belongs to.
    pub scope: Option<&'a str>,
    /// What it names.
    pub kind: IdentifierKind,
    /// The name of its type, or of its result's type.
    pub type_name: Option<&'a str>,
    /// A literal's value, or the value that a variable starts with.
    pub value: Option<Value<'a>>,
    /// The index of its first row in the lexeme table.
    pub first: usize,
}

/// What an entry of the identifier table names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum IdentifierKind {
    /// A function, however often it is declared.
    Function,
    /// A parameter of a function or of a prototype.
    Parameter,
    /// A variable.
    Variable,
    /// A literal. Equal ones share an entry.
    Literal,
}

/// A value in the identifier table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Value<'a> {
    /// A whole number.
    Integer(i64),
    /// A string, without its quotes.
    String(&'a str),
}

impl Identifier<'_> {
    /// The scope's name followed by its own, as the course writes it. Two entries may share one.
    pub fn qualified(&self) -> String {
        [self.scope.unwrap_or_default(), &self.name].concat()
    }
}

impl<'a> Analysis<'a> {
    pub fn identifier_rows(&self) -> impl ExactSizeIterator<Item = Identifier<'a>> {
        self.identifiers.entries.iter().map(|entry| self.identifier(entry))
    }

    fn identifier(&self, entry: &Entry) -> Identifier<'a> {
        let Analysis { lexemes, identifiers, .. } = self;
        let text = lexemes.text(entry.first());
        let (kind, scope) = match entry.kind {
            Kind::Function { .. } => (IdentifierKind::Function, Scope::Outside),
            Kind::Parameter(scope) => (IdentifierKind::Parameter, scope),
            Kind::Variable(scope) => (IdentifierKind::Variable, scope),
            Kind::Literal { .. } => (IdentifierKind::Literal, Scope::Outside),
        };
        let (name, value) = match entry.kind {
            Kind::Literal { .. } if !self.has_scopes() => {
                (text.into(), Some(langc_lexer::Value::String(text)))
            }
            _ if !self.has_scopes() => (text.into(), None),
            Kind::Literal { number } => {
                (format!("L{number:02}").into(), Some(langc_lexer::Value::of_literal(text)))
            }
            Kind::Variable(_) => (cut_name(text).into(), entry.value_type.map(Type::initial_value)),
            _ => (cut_name(text).into(), None),
        };
        let scope = match scope {
            Scope::Main => Some("main"),
            Scope::Function(function) => {
                Some(cut_name(lexemes.text(identifiers.entry(function).first())))
            }
            Scope::Outside => None,
        };
        let value = value.map(|value| match value {
            langc_lexer::Value::Integer(integer) => Value::Integer(integer.into()),
            langc_lexer::Value::String(text) => Value::String(text),
        });
        let type_name = entry.value_type.map(Type::keyword);
        Identifier { name, scope, kind, type_name, value, first: entry.first().index() }
    }
}
