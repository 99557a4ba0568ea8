//! The entries of the identifier table.

use std::borrow::Cow;

use langc_lexer::{Entry, Kind, Scope};

use crate::compiler::Analysis;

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
    /// How many elements an array is declared with.
    pub length: Option<usize>,
    /// Whether it is a parameter by reference.
    pub is_reference: bool,
    /// A literal's value, or the value that a variable starts with.
    pub value: Option<Value<'a>>,
    /// The index of its first row in the lexeme table.
    pub first: usize,
}

/// What an entry of the identifier table names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum IdentifierKind {
    /// A function or a procedure, however often it is declared.
    Function,
    /// A parameter of a function or of a prototype.
    Parameter,
    /// A variable.
    Variable,
    /// A literal. Equal ones share an entry.
    Literal,
}

/// A value in the identifier table.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Value<'a> {
    /// A whole number.
    Integer(i64),
    /// A string, without its quotes.
    String(Cow<'a, str>),
    /// A character.
    Character(char),
    /// A truth value.
    Boolean(bool),
}

impl Identifier<'_> {
    /// The scope's name followed by its own, as the course writes it. Two entries may share one.
    pub fn qualified(&self) -> String {
        [self.scope.unwrap_or_default(), &self.name].concat()
    }
}

impl<'a> Identifier<'a> {
    /// Its type as the table shows it, such as `int[3]` or `&int`.
    pub(crate) fn shown_type(&self) -> Cow<'a, str> {
        let mut shown = Cow::from(self.type_name.unwrap_or_default());
        if let Some((length, element)) = self.length.zip(shown.strip_suffix("[]")) {
            shown = format!("{element}[{length}]").into();
        }
        if self.is_reference { format!("&{shown}").into() } else { shown }
    }
}

impl<'a> Analysis<'a> {
    pub fn identifier_rows(&self) -> impl ExactSizeIterator<Item = Identifier<'a>> {
        self.identifiers
            .order()
            .into_iter()
            .map(|index| self.identifier(&self.identifiers.entries[index]))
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
        let first = entry.first().index();
        let Some(conventions) = self.conventions() else {
            let value = (kind == IdentifierKind::Literal).then(|| Value::String(text.into()));
            return Identifier {
                name: text.into(),
                scope: None,
                kind,
                type_name: None,
                length: None,
                is_reference: false,
                value,
                first,
            };
        };
        let info = entry.value_type.map(|value_type| &conventions[value_type]);
        let (name, value) = match entry.kind {
            Kind::Literal { number } => {
                (format!("L{number:02}").into(), conventions.literal(text).map(|it| it.value))
            }
            Kind::Variable(_) => {
                (conventions.cut(text).into(), info.and_then(|it| it.initial_value()))
            }
            _ => (conventions.cut(text).into(), None),
        };
        let scope = match scope {
            Scope::Main => identifiers.body_at(entry.first()).map(|main| lexemes.text(main.name)),
            Scope::Function(function) => {
                Some(conventions.cut(lexemes.text(identifiers.entry(function).first())))
            }
            Scope::Outside => None,
        };
        let value = value.map(|value| match value {
            langc_lexer::Value::Integer(integer) => Value::Integer(integer),
            langc_lexer::Value::String(text) => Value::String(text),
            langc_lexer::Value::Character(character) => Value::Character(character),
            langc_lexer::Value::Boolean(truth) => Value::Boolean(truth),
        });
        let type_name = info.map(|info| info.name.as_str()).filter(|name| !name.is_empty());
        let length = entry.length(lexemes, conventions).and_then(|it| it.try_into().ok());
        Identifier {
            name,
            scope,
            kind,
            type_name,
            length,
            is_reference: entry.is_reference,
            value,
            first,
        }
    }
}
