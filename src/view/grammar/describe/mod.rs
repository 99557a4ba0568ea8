//! What a grammar is like.

mod json;
mod text;

use langc_parser::grammar::{
    Ambiguity, Analysis, Bounds, Conflict, ErrorNumbers, Finding, Grammar, Lookahead, Nonterminal,
};
use langc_parser::methods::Class;

use super::Named;
use crate::diagnostic::{Code, Diagnostic};
use crate::wording::{Lang, say};

const DEFAULT_LENGTH: usize = 30;
/// FIRST and FOLLOW can be quadratic in the grammar. Past this many entries they are refused.
const MAX_SET_ENTRIES: usize = 2_000_000;
const MAX_CONFLICTS: usize = 100;

pub(crate) struct Description<'a> {
    grammar: &'a Grammar,
    errors: &'a ErrorNumbers,
    analysis: Analysis<'a>,
    conflicts: Vec<Conflict>,
    has_more_conflicts: bool,
    /// For LR(0), SLR(1), LALR(1) and LR(1).
    classes: [Class; 4],
    /// An LL(1) grammar is unambiguous, and needs no search.
    ambiguity: Option<Finding<Ambiguity>>,
    /// The length that the search was asked to reach.
    max_length: Option<usize>,
}

impl<'a> Description<'a> {
    pub fn new(
        Named { name, grammar, errors }: &'a Named,
        max_length: Option<usize>,
        lang: Lang,
    ) -> Result<Self, Diagnostic> {
        let grammar = grammar.for_tables();
        let analysis = Analysis::new(grammar);
        let sets = |left| analysis.first(left).map(Some).chain(analysis.follow(left));
        if grammar.nonterminals().flat_map(sets).nth(MAX_SET_ENTRIES).is_some() {
            let message = say!(lang, file = name, limit = MAX_SET_ENTRIES;
                en: "FIRST and FOLLOW of `{file}` have more than {limit} entries, too many to print",
                ru: "в множествах FIRST и FOLLOW грамматики `{file}` больше {limit} элементов — слишком много для вывода",
            );
            return Err(Diagnostic::new(Code::GrammarTooLarge, message).in_file(name));
        }
        let mut conflicts: Vec<_> = analysis.conflicts().take(MAX_CONFLICTS + 1).collect();
        let has_more_conflicts = conflicts.len() > MAX_CONFLICTS;
        conflicts.truncate(MAX_CONFLICTS);
        let bounds = max_length.map_or(Bounds::quick(DEFAULT_LENGTH), Bounds::thorough);
        let ambiguity = (!analysis.is_ll1()).then(|| grammar.find_ambiguity(bounds));
        let classes = grammar.lr_classes();
        Ok(Description {
            grammar,
            errors,
            analysis,
            conflicts,
            has_more_conflicts,
            classes,
            ambiguity,
            max_length,
        })
    }

    fn nonterminals(&self, is_chosen: impl Fn(&Analysis<'a>, Nonterminal) -> bool) -> Vec<&'a str> {
        let chosen = self.grammar.left_sides().filter(|&left| is_chosen(&self.analysis, left));
        chosen.map(|left| self.grammar.name(left)).collect()
    }

    fn terminals(&self) -> Vec<&'a str> {
        self.listed(self.grammar.terminals().map(Some))
    }

    fn first(&self, left: Nonterminal) -> Vec<&'a str> {
        self.listed(self.analysis.first(left).map(Some))
    }

    fn follow(&self, left: Nonterminal) -> Vec<&'a str> {
        self.listed(self.analysis.follow(left))
    }

    /// Letters and words come before signs, as people list them.
    fn listed(&self, lookaheads: impl Iterator<Item = Lookahead>) -> Vec<&'a str> {
        let mut names: Vec<&str> = lookaheads.map(|lookahead| self.name(lookahead)).collect();
        names.sort_by_key(|name| !name.starts_with(char::is_alphanumeric));
        names
    }

    fn name(&self, lookahead: Lookahead) -> &'a str {
        lookahead.or(self.grammar.end_marker()).map_or("$", |terminal| self.grammar.name(terminal))
    }
}
