//! How items, columns and the tapes of conflicts are written.

use langc_parser::grammar::{Grammar, Lookahead, Symbol, Terminal};
use langc_parser::methods::{Item, Lookaheads};
use serde::Serialize;

use crate::view::format::json::fields;
use crate::wording::{Lang, say};

pub(crate) struct Notation<'a> {
    pub grammar: &'a Grammar,
    /// S′.
    new_start: String,
    end: &'static str,
}

impl<'a> Notation<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        let mut new_start = format!("{}′", grammar.name(grammar.start()));
        let is_taken = |name: &str| {
            grammar
                .nonterminals()
                .any(|it| grammar.name(it).replace('\'', "′") == name.replace('\'', "′"))
        };
        while is_taken(&new_start) {
            new_start.push('′');
        }
        Notation {
            grammar,
            new_start,
            end: if grammar.terminal("$").is_some() { "⊣" } else { "$" },
        }
    }

    /// A table's columns: the terminals, and the tape's end.
    pub fn columns(&self) -> impl Iterator<Item = Lookahead> + use<> {
        self.grammar.terminals().map(Some).chain([None])
    }

    pub fn lookahead(&self, lookahead: Lookahead) -> &'a str {
        lookahead.map_or(self.end, |terminal| self.grammar.name(terminal))
    }

    pub fn lookaheads(&self, set: &Lookaheads) -> Vec<&'a str> {
        set.ones().map(|column| self.lookahead(self.grammar.lookahead(column))).collect()
    }

    /// S′ -> S.
    pub fn first_rule(&self) -> String {
        format!("{} -> {}", self.new_start, self.grammar.name(self.grammar.start()))
    }

    /// Such as `E -> E·+T`.
    pub fn item(&self, item: Item) -> String {
        let left = item
            .rule
            .map_or(&self.new_start[..], |it| self.grammar.name(self.grammar.rule(it).left));
        let right = self.right(item);
        let names = |part: &[Symbol]| Vec::from_iter(part.iter().map(|&it| self.grammar.name(it)));
        format!("{left} -> {}", self.dotted(names(&right[..item.dot]), names(&right[item.dot..])))
    }

    pub fn after_dot(&self, item: Item) -> Option<Symbol> {
        match item.rule {
            Some(rule) => self.grammar.rule(rule).right.get(item.dot).copied(),
            None => (item.dot == 0).then(|| self.grammar.start().into()),
        }
    }

    /// The lexemes that are read before a conflict, a dot, and the next one.
    pub fn reaching(&self, read: Option<&[Terminal]>, next: Lookahead, lang: Lang) -> String {
        let Some(read) = read else {
            return say!(lang;
                en: "no tape that reaches it was found",
                ru: "ведущая к нему цепочка не найдена",
            );
        };
        let read = read.iter().map(|&terminal| self.grammar.name(terminal)).collect();
        say!(lang, tape = self.dotted(read, vec![self.lookahead(next)]);
            en: "shortest tape: {tape}",
            ru: "кратчайшая цепочка: {tape}",
        )
    }

    /// The tape ends with the lookahead, unless that is its end.
    pub fn reaching_json(
        &self,
        read: Option<&[Terminal]>,
        next: Lookahead,
    ) -> impl Serialize + use<'a> {
        fields! {
            lexeme: self.lookahead(next),
            tape: read.map(|read| self.grammar.spell(read.iter().copied().chain(next))),
            position: read.map(<[_]>::len),
        }
    }

    fn right(&self, item: Item) -> Vec<Symbol> {
        item.rule
            .map_or(vec![self.grammar.start().into()], |it| self.grammar.rule(it).right.clone())
    }

    fn dotted(&self, before: Vec<&str>, after: Vec<&str>) -> String {
        [before, vec!["·"], after].concat().join(self.grammar.notation().separator())
    }
}
