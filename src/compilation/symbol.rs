//! What an editor asks about the lexeme under its cursor.

use std::ops::Range;

use langc_lexer::{EntryId, Kind, Position};

use super::Compilation;
use super::stages::{Identifier, IdentifierKind, Value};
use crate::compiler::Analysis;
use crate::source::text::shorten;
use crate::wording::say;

/// A lexeme, and the name or the literal that it stands for. Places are bytes of the text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Symbol {
    /// The lexeme itself.
    pub span: Range<usize>,
    /// What it is, and its rows in the two tables: a sentence a line, with code in backticks.
    pub description: String,
    /// Where a name is declared. For a function that has a body, that is the body's header.
    pub definition: Option<Range<usize>>,
    /// Each lexeme with the same entry of the identifier table, in order.
    pub references: Vec<Range<usize>>,
}

impl Compilation {
    /// The lexeme at a byte of the text, or the name that ends there. It needs only the lexer's
    /// tables, so it is found in a broken program too.
    ///
    /// ```
    /// let program = langc::compile("", "main { declare integer x; return x; };");
    /// let symbol = program.symbol_at(33).unwrap();
    /// assert_eq!(symbol.description.lines().next(), Some("variable `x`: `integer`"));
    /// assert_eq!((symbol.definition, symbol.references), (Some(23..24), vec![23..24, 33..34]));
    /// ```
    pub fn symbol_at(&self, offset: usize) -> Option<Symbol> {
        let analysis = self.analysis();
        let (position, span) = (analysis.lexeme_at(offset)?, |at| analysis.lexemes.span(at));
        let entry = analysis.identifiers.link(position);
        Some(Symbol {
            span: span(position),
            description: analysis.describe(position),
            definition: entry.and_then(|entry| analysis.definition(entry)).map(span),
            references: entry.iter().flat_map(|&entry| analysis.uses(entry)).map(span).collect(),
        })
    }
}

impl Analysis<'_> {
    /// A cursor between a name and a sign means the name.
    pub(super) fn lexeme_at(&self, offset: usize) -> Option<Position> {
        let span = |at| self.lexemes.span(at);
        let from = self.lexemes.positions().skip_while(|&at| span(at).end < offset);
        from.take_while(|&at| span(at).start <= offset)
            .max_by_key(|&at| self.identifiers.link(at).is_some())
    }

    pub(super) fn uses(&self, entry: EntryId) -> impl Iterator<Item = Position> {
        self.lexemes.positions().filter(move |&at| self.identifiers.link(at) == Some(entry))
    }

    /// Literals and the functions that the library declares have none.
    pub(super) fn definition(&self, id: EntryId) -> Option<Position> {
        let entry = self.identifiers.entry(id);
        match entry.kind {
            Kind::Literal { .. } => None,
            Kind::Function { .. } => {
                let all = self.identifiers.signatures.iter();
                let own = all.filter(|it| it.function == id && !it.is_library);
                own.min_by_key(|it| !it.is_definition).map(|it| it.name)
            }
            _ => Some(entry.first()),
        }
    }

    fn describe(&self, position: Position) -> String {
        let lang = self.lang();
        let lexeme = say!(lang,
            name = self.lexemes.name(position), row = position.index();
            en: "Lexeme `{name}`, row {row} of the lexeme table.",
            ru: "Лексема `{name}`, строка {row} таблицы лексем.",
        );
        let entry = self.identifiers.link(position).and_then(|id| {
            let first = self.identifiers.entry(id).first().index();
            let (row, entry) = self.identifier_rows().enumerate().find(|it| it.1.first == first)?;
            Some((
                self.summary(id, &entry),
                say!(lang, qualified = shorten(&entry.qualified()), row;
                    en: "Entry {row} of the identifier table: `{qualified}`.",
                    ru: "Строка {row} таблицы идентификаторов: `{qualified}`.",
                ),
            ))
        });
        match entry {
            Some((summary, entry)) if self.conventions().is_some() => {
                [summary, lexeme, entry].join("\n")
            }
            Some((_, entry)) => [lexeme, entry].join("\n"),
            None => lexeme,
        }
    }

    /// Such as ``function `area(integer w, integer h)`: `integer` ``.
    fn summary(&self, id: EntryId, entry: &Identifier) -> String {
        let (lang, name) = (self.lang(), shorten(&entry.name));
        let (kind, text) = match (entry.kind, &entry.value) {
            (IdentifierKind::Function, _) => {
                (lang.kind_function(), format!("{name}({})", self.parameters(id)))
            }
            (IdentifierKind::Parameter, _) => (lang.kind_parameter(), name.into()),
            (IdentifierKind::Variable, _) => (lang.kind_variable(), name.into()),
            (_, Some(Value::Integer(value))) => (lang.kind_literal(), value.to_string()),
            _ => {
                (lang.kind_literal(), shorten(self.lexemes.text(Position::new(entry.first))).into())
            }
        };
        let type_name =
            entry.type_name.map(|_| format!(": `{}`", entry.shown_type())).unwrap_or_default();
        format!("{kind} `{text}`{type_name}")
    }

    fn parameters(&self, function: EntryId) -> String {
        let table = &self.identifiers;
        let header = self.definition(function).unwrap_or(table.entry(function).first());
        let (Some(signature), Some(conventions)) = (table.signature_at(header), self.conventions())
        else {
            return String::new();
        };
        let parameters = table.parameters(signature).iter().map(|parameter| {
            let type_name = parameter.value_type.map(|it| conventions[it].name.as_str());
            let name = (!signature.is_library).then(|| self.lexemes.text(parameter.name));
            let words = Vec::from_iter(type_name.into_iter().chain(name)).join(" ");
            if words.is_empty() { "…".into() } else { words }
        });
        Vec::from_iter(parameters).join(", ")
    }
}
