//! Declarations as the language writes them, put together from its three files.

use langc_lexer::{Conventions, Declaration, Declares, Piece, Role, Signature, Type};
use langc_parser::grammar::Symbol;

use crate::messages::Subject;
use crate::messages::dialect::Dialect;
use crate::messages::ideas::Idea;

const MAX_PARAMETERS: usize = 8;

pub(super) struct Samples<'a> {
    subject: Subject<'a>,
    conventions: &'a Conventions,
    pub dialect: Dialect<'a>,
}

impl<'a> Samples<'a> {
    pub fn new(subject: Subject<'a>) -> Self {
        Samples {
            subject,
            conventions: subject.conventions(),
            dialect: Dialect::new(subject.language),
        }
    }

    /// Such as `declare integer x;`.
    pub fn variable(&self, value_type: Option<Type>, name: &str) -> Option<String> {
        Some(self.statement(
            self.conventions.first_declaration(Declares::Variable)?,
            value_type,
            name,
            "…",
        ))
    }

    /// Main's name, and a main to add.
    pub fn main(&self) -> (String, String) {
        let Some(main) = self.conventions.first_declaration(Declares::Main) else {
            let name = self.conventions.main_name.clone().unwrap_or_default();
            return (name.clone(), name + "(…)");
        };
        let name = self.text(main.anchor);
        let first_type = self.conventions.types.get(1).map(|_| Type::new(1));
        let body = match (self.dialect.own(Idea::Return), self.dialect.own(Idea::StatementEnd)) {
            (Some(keyword), Some(end)) if main.value_type.is_some() => format!("{keyword} 0{end}"),
            _ => "…".into(),
        };
        (name.into(), self.statement(main, first_type, name, &body))
    }

    /// Such as `integer function(string, integer)`.
    pub fn types(&self, signature: &Signature) -> String {
        let name =
            |value_type: Option<Type>| value_type.map_or("…", |it| self.subject.type_name(it));
        let parameters = self
            .subject
            .identifiers
            .parameters(signature)
            .iter()
            .map(|it| name(it.value_type).into());
        let result =
            signature.result.filter(|&it| it != Type::NOTHING).map(|it| self.subject.type_name(it));
        // With `%function dtfi`, it is the keyword between the type and the name.
        let form = self.conventions.first_declaration(Declares::Function);
        let before_name = form.and_then(|form| self.keyword_of(*form.before.last()?));
        let keyword = result.and(before_name.or(self.keyword(Declares::Function)));
        format!(
            "{}({})",
            Vec::from_iter(result.into_iter().chain(keyword)).join(" "),
            list(parameters)
        )
    }

    /// There is none in a language that has no prototypes.
    pub fn prototype(&self, signature: &Signature) -> Option<String> {
        let Subject { lexemes, identifiers, .. } = self.subject;
        let parameters = identifiers
            .parameters(signature)
            .iter()
            .map(|it| (it.value_type, lexemes.text(it.name)));
        self.prototype_of(signature.result, &self.subject.text(signature.name), parameters)
    }

    pub fn library_prototype(&self, name: &str) -> Option<String> {
        let function = &self.conventions.library[self.conventions.library_function(name)?];
        let known =
            self.subject.language.meaning()?.library(name).map_or(&[][..], |it| it.parameters());
        let names = known.iter().map(|it| it.0).chain("abcdefgh".matches(|_| true));
        let names = names.filter(|name| self.dialect.is_name(name));
        self.prototype_of(function.result, name, function.parameters.iter().copied().zip(names))
    }

    /// The first keyword of such a declaration.
    pub fn keyword(&self, declares: Declares) -> Option<&str> {
        self.conventions
            .first_declaration(declares)?
            .pieces()
            .find_map(|piece| self.keyword_of(piece))
    }

    fn keyword_of(&self, piece: Piece) -> Option<&str> {
        let Piece::Lexeme(code) = piece else { return None };
        let is_keyword = self.conventions.lexemes[code as usize].role == Role::Keyword;
        is_keyword.then(|| self.text(code))
    }

    fn prototype_of<'n>(
        &self,
        result: Option<Type>,
        name: &str,
        parameters: impl Iterator<Item = (Option<Type>, &'n str)>,
    ) -> Option<String> {
        let form = self.conventions.first_declaration(Declares::Parameter);
        let parameter = |(value_type, name): (_, &str)| {
            let pieces = form.into_iter().flat_map(|form| form.pieces());
            join(pieces.map(|piece| self.piece(piece, value_type, name, "…")))
        };
        let prototype = self.conventions.first_declaration(Declares::Prototype)?;
        Some(self.statement(prototype, result, name, &list(parameters.map(parameter))))
    }

    /// The shortest alternative that holds a declaration, from there on. `inside` stands for its
    /// nonterminals.
    fn statement(
        &self,
        declaration: &Declaration,
        value_type: Option<Type>,
        name: &str,
        inside: &str,
    ) -> String {
        let (language, start) = (self.subject.language, declaration.before.len() + 1);
        let names = language.scanner.definition().names();
        let piece = |&symbol: &Symbol| {
            let code = names.iter().position(|it| it == language.grammar().name(symbol));
            match code.filter(|_| symbol.nonterminal().is_none()) {
                Some(code) if self.conventions.lexemes[code].role == Role::Type => Piece::Type,
                Some(code) => Piece::Lexeme(code as u16),
                None => Piece::List,
            }
        };
        let own = Vec::from_iter(declaration.pieces());
        let alternatives = language.grammar().rules().filter_map(|(_, rule)| {
            let pieces = Vec::from_iter(
                rule.right
                    .strip_suffix(&[rule.left.into()])
                    .unwrap_or(&rule.right)
                    .iter()
                    .map(piece),
            );
            Some(pieces[pieces.windows(start).position(|it| it == &own[..start])?..].to_vec())
        });
        // A prototype with parameters needs an alternative that has room for them.
        let has_parameters = declaration.declares == Declares::Prototype && !inside.is_empty();
        let fit = |it: &Vec<Piece>| (it.contains(&Piece::List) != has_parameters, it.len());
        let pieces = match declaration.declares {
            Declares::Prototype => alternatives.min_by_key(fit),
            _ => alternatives.min_by_key(Vec::len),
        };
        let is_due = |it: &Piece| *it != Piece::List || declaration.declares != Declares::Variable;
        let pieces = pieces.unwrap_or_else(|| declaration.pieces().filter(is_due).collect());
        // The form may ask for one of a lexeme's several texts.
        let word = |(index, piece): (usize, Piece)| {
            let asked = declaration.spellings.iter().find(|(at, _)| *at == index && index < start);
            asked.map_or_else(|| self.piece(piece, value_type, name, inside), |(_, text)| text)
        };
        join(pieces.into_iter().enumerate().map(word))
    }

    fn piece<'t>(
        &'t self,
        piece: Piece,
        value_type: Option<Type>,
        name: &'t str,
        inside: &'t str,
    ) -> &'t str {
        match piece {
            Piece::Type => value_type.map_or("…", |it| self.subject.type_name(it)),
            Piece::List => inside,
            Piece::Lexeme(code) => match self.conventions.lexemes[code as usize].role {
                Role::Name => name,
                Role::Literal => "…",
                _ => self.text(code),
            },
        }
    }

    fn text(&self, code: u16) -> &str {
        &self.dialect.lexemes[code as usize].sample
    }
}

fn join<'t>(words: impl Iterator<Item = &'t str>) -> String {
    words.fold(String::new(), |text, word| {
        let is_tight =
            text.is_empty() || text.ends_with('(') || matches!(word, ";" | "," | "(" | ")" | ":");
        text + if is_tight { "" } else { " " } + word
    })
}

fn list(mut parameters: impl Iterator<Item = String>) -> String {
    let shown: Vec<String> = parameters.by_ref().take(MAX_PARAMETERS).collect();
    shown.join(", ") + if parameters.next().is_some() { ", …" } else { "" }
}
