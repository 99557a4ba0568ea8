//! How items, columns and the tapes of conflicts are written.

use langc_parser::grammar::{Grammar, Lookahead, RuleId, Symbol, Terminal};
use langc_parser::methods::{Action, Item, Lookaheads};
use serde::Serialize;

use crate::view::format::json::fields;
use crate::wording::{Lang, say};

pub(crate) struct Notation<'a> {
    pub grammar: &'a Grammar,
    /// S′.
    new_start: String,
    /// The right side of S′ -> S, with the end's marker if the grammar's own rule has it.
    first_right: Vec<Symbol>,
    end: &'a str,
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
        let mut first_right = vec![grammar.start().into()];
        if let Some(own) = grammar.sole_start_rule().filter(|_| grammar.is_augmented()) {
            new_start = grammar.name(own.left).into();
            first_right = own.right.clone();
        }
        let end = match grammar.end_marker() {
            Some(marker) => grammar.name(marker),
            None if grammar.terminal("$").is_some() => "⊣",
            None => "$",
        };
        Notation { grammar, new_start, first_right, end }
    }

    /// A table's columns: the terminals, and the tape's end.
    pub fn columns(&self) -> impl Iterator<Item = Lookahead> + use<> {
        let marker = self.grammar.end_marker();
        self.grammar.terminals().map(Some).filter(move |&next| next != marker).chain([None])
    }

    pub fn lookahead(&self, lookahead: Lookahead) -> &'a str {
        lookahead.map_or(self.end, |terminal| self.grammar.name(terminal))
    }

    pub fn lookaheads(&self, set: &Lookaheads) -> Vec<&'a str> {
        set.ones().map(|column| self.lookahead(self.grammar.lookahead(column))).collect()
    }

    /// The rules of an LR table, from rule 0, which is S′ -> S.
    pub fn rules(&self) -> impl Iterator<Item = String> {
        let right = self.grammar.spell(self.first_right.iter().copied());
        let others = self.grammar.rules().filter(|&(rule, _)| self.number(rule) > 0);
        let others = others.map(|(rule, _)| self.grammar.spell_rule(rule));
        [format!("{} -> {right}", self.new_start)].into_iter().chain(others)
    }

    /// A rule's place in [`Notation::rules`].
    pub fn number(&self, rule: RuleId) -> usize {
        rule.index() + usize::from(!self.grammar.is_augmented())
    }

    /// As a cell has it: `s5`, `r2` or `acc`.
    pub fn action(&self, action: Action) -> String {
        match action {
            Action::Shift(state) => format!("s{state}"),
            Action::Reduce(rule) => format!("r{}", self.number(rule)),
            Action::Accept => "acc".into(),
            Action::Error => "err".into(),
        }
    }

    /// Such as `s5/r2`.
    pub fn cell(&self, actions: &[Action]) -> String {
        Vec::from_iter(actions.iter().map(|&action| self.action(action))).join("/")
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

    /// No set follows the end of the tape, so in `S′ -> S·$` there is nothing.
    pub fn after_dot(&self, item: Item) -> Option<Symbol> {
        match item.rule {
            Some(rule) => self.grammar.rule(rule).right.get(item.dot).copied(),
            None => (item.dot == 0).then(|| self.first_right[0]),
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

    fn right(&self, item: Item) -> &[Symbol] {
        item.rule.map_or(&self.first_right, |rule| &self.grammar.rule(rule).right)
    }

    fn dotted(&self, before: Vec<&str>, after: Vec<&str>) -> String {
        [before, vec!["·"], after].concat().join(self.grammar.notation().separator())
    }
}
