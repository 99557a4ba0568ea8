//! Reads a grammar file. Each format yields a [`Sheet`] of names, which is then checked and
//! numbered.

mod augmented;
mod capitals;
mod doubts;
mod ebnf;
mod error;
mod look_alikes;
pub(crate) mod notation;
pub(crate) mod outline;
mod quoting;
pub(crate) mod tokens;
mod written;

use foldhash::HashMap;
use foldhash::fast::RandomState;
use indexmap::IndexMap;
use langc_text::Span;
use langc_text::spelling::{in_typeset_angles, is_epsilon};

use capitals::{is_capital, is_marked_capital};
pub use error::{Doubt, GrammarError, GrammarFault, GrammarWarning, Limit};
pub(super) use quoting::{Quoting, quote};

use super::builder::Builder;
use super::{Grammar, Level, Notation, Rule, RuleId, Symbol, Terminal};

/// No more errors than this are reported, and no more warnings.
pub(crate) const MAX_REPORTS: usize = 20;

/// A grammar, with the places of its parts in the text.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GrammarFile {
    pub grammar: Grammar,
    pub warnings: Vec<GrammarWarning>,
    rule_spans: Vec<Span>,
    terminal_spans: Vec<Span>,
    operator_spans: HashMap<String, Span>,
}

/// A grammar as it is written.
pub(crate) struct Sheet<'a> {
    notation: Notation,
    /// Whether the file itself says how its symbols are written.
    pub(crate) is_declared: bool,
    /// Whether a capital of any alphabet is a nonterminal even without rules, as in JFLAP.
    pub(crate) has_any_capitals: bool,
    /// The left side that made the symbols words, if no `%words` did.
    long_left: Option<Span>,
    /// Each left side, and where it first stands.
    pub(crate) lefts: IndexMap<&'a str, Span, RandomState>,
    pub(crate) alternatives: Vec<Alternative<'a>>,
    pub(crate) levels: Vec<Level>,
    pub(crate) has_no_default_prec: bool,
    /// Where each operator of the levels stands.
    pub(crate) operators: HashMap<&'a str, Span>,
    pub(crate) warnings: Vec<GrammarWarning>,
}

pub(crate) struct Alternative<'a> {
    pub(crate) left: Name<'a>,
    right: Vec<Name<'a>>,
    span: Span,
    prec: Option<Name<'a>>,
}

#[derive(Clone)]
pub(crate) struct Name<'a> {
    /// Without its quotes.
    pub(crate) text: &'a str,
    pub(crate) span: Span,
    pub(crate) quoted: bool,
}

impl<'a> Name<'a> {
    pub(crate) fn new(text: &'a str, span: Span, quoted: bool) -> Result<Self, GrammarError> {
        let quote = usize::from(quoted);
        let text = &text[span.start + quote..span.end - quote];
        match text.chars().nth(Limit::Name.value()) {
            Some(_) => Err(GrammarFault::TooLarge(Limit::Name).at(span)),
            None => Ok(Name { text, span, quoted }),
        }
    }
}

impl GrammarFile {
    /// Where a rule's right side stands.
    pub fn rule_span(&self, rule: RuleId) -> Span {
        self.rule_spans[rule.index()].clone()
    }

    /// Where a line such as `%left` lists an operator.
    pub fn operator_span(&self, operator: &str) -> Option<Span> {
        self.operator_spans.get(operator).cloned()
    }

    /// Where a terminal first stands.
    pub fn terminal_span(&self, terminal: Terminal) -> Span {
        self.terminal_spans[terminal.index()].clone()
    }
}

impl<'a> Sheet<'a> {
    pub(crate) fn new(notation: Notation) -> Self {
        Sheet {
            notation,
            is_declared: false,
            has_any_capitals: false,
            long_left: None,
            lefts: IndexMap::default(),
            alternatives: Vec::new(),
            levels: Vec::new(),
            has_no_default_prec: false,
            operators: HashMap::default(),
            warnings: Vec::new(),
        }
    }

    pub(crate) fn add(&mut self, left: &Name<'a>, mut right: Vec<Name<'a>>, span: Span) {
        right.retain(|name| name.quoted || !is_epsilon(name.text));
        self.lefts.entry(left.text).or_insert(left.span.clone());
        self.alternatives.push(Alternative { left: left.clone(), right, span, prec: None });
    }

    /// Gives the last alternative its `%prec`.
    pub(crate) fn set_prec(&mut self, prec: Option<Name<'a>>) {
        if let Some(last) = self.alternatives.last_mut() {
            last.prec = prec;
        }
    }

    fn names(&self) -> impl Iterator<Item = &Name<'a>> + Clone {
        self.alternatives.iter().map(|alternative| &alternative.left).chain(self.right_names())
    }

    pub(crate) fn right_names(&self) -> impl Iterator<Item = &Name<'a>> + Clone {
        self.alternatives.iter().flat_map(|alternative| &alternative.right)
    }

    fn is_nonterminal(&self, name: &Name) -> bool {
        !name.quoted
            && match self.notation {
                Notation::Letters => {
                    is_capital(name.text)
                        || name.text.starts_with(char::is_uppercase)
                            && (self.has_any_capitals || self.lefts.contains_key(name.text))
                }
                Notation::Words => {
                    self.lefts.contains_key(name.text) || self.is_bnf() && is_angled(name.text)
                }
            }
    }

    fn is_bnf(&self) -> bool {
        self.lefts.first().is_some_and(|(start, _)| is_angled(start))
    }

    pub(crate) fn finish(self) -> Result<GrammarFile, Vec<GrammarError>> {
        if self.alternatives.is_empty() {
            return Err(vec![GrammarFault::NoRules.at(0..0)]);
        }
        // A look-alike letter also leaves a nonterminal without rules: one mistake, one error.
        let checks: [fn(&Self) -> _; 4] =
            [Sheet::unprintable, Sheet::misspelled, Sheet::bad_lefts, Sheet::undefined];
        match checks.iter().map(|check| check(&self)).find(|errors| !errors.is_empty()) {
            Some(errors) => Err(self.blame_causes(errors)),
            None => self.number().map_err(|error| vec![error]),
        }
    }

    /// A capital in a comment after a rule, or in `EPS`, is no fault of its own.
    fn blame_causes(&self, errors: Vec<GrammarError>) -> Vec<GrammarError> {
        let blame = |error: GrammarError| {
            let mut around = self.warnings.iter().filter(|it| it.span.contains(&error.span.start));
            let cause = around.find_map(|found| match found.doubt {
                Doubt::TrailingComment => {
                    Some(GrammarFault::TrailingComment.at(found.span.clone()))
                }
                Doubt::SpelledEpsilon => Some(GrammarFault::SpelledEpsilon.at(found.span.clone())),
                _ => None,
            });
            cause.or_else(|| self.rule_inside_another(&error)).unwrap_or(error)
        };
        errors.into_iter().take(MAX_REPORTS * MAX_REPORTS).map(blame).collect()
    }

    /// In `S -> aA, A -> b`, the `A` does have a rule to its author.
    fn rule_inside_another(&self, error: &GrammarError) -> Option<GrammarError> {
        let GrammarFault::Undefined { name } = &error.fault else { return None };
        let mut arrows = self.warnings.iter().filter(|it| it.doubt == Doubt::SecondArrow);
        let arrow = arrows.find(|arrow| {
            let before = self.right_names().take_while(|it| it.span.start < arrow.span.start);
            before.last().is_some_and(|left| left.text == name)
        })?;
        Some(GrammarFault::SecondArrow.at(arrow.span.clone()))
    }

    fn unprintable(&self) -> Vec<GrammarError> {
        let precs = self.alternatives.iter().filter_map(|alternative| alternative.prec.as_ref());
        let names =
            self.names().chain(precs).filter(|name| name.text.contains(tokens::is_unprintable));
        names.map(|name| GrammarFault::ControlCharacter.at(name.span.clone())).collect()
    }

    fn bad_lefts(&self) -> Vec<GrammarError> {
        let is_bad = |left: &str| match self.notation {
            Notation::Letters => !is_marked_capital(left),
            Notation::Words => {
                is_epsilon(left) || left.starts_with(['\'', '"']) || left.contains('|')
            }
        };
        let bad = self.lefts.iter().filter(|(left, _)| is_bad(left));
        bad.map(|(_, span)| GrammarFault::NotANonterminal.at(span.clone())).collect()
    }

    fn undefined(&self) -> Vec<GrammarError> {
        let mut reported = foldhash::HashSet::default();
        self.right_names()
            .filter(|name| self.is_nonterminal(name) && !self.lefts.contains_key(name.text))
            .filter(|name| reported.insert(name.text))
            .map(|name| GrammarFault::Undefined { name: name.text.into() }.at(name.span.clone()))
            .collect()
    }

    fn number(mut self) -> Result<GrammarFile, GrammarError> {
        let mut builder = Builder::default();
        let mut rule_spans: Vec<Span> = Vec::new();
        let mut terminals: Vec<&Name> = Vec::new();
        let mut warnings = std::mem::take(&mut self.warnings);
        let mut precs = IndexMap::new();
        for Alternative { left, right, span, prec } in &self.alternatives {
            let left = builder.nonterminal(left.text);
            let right = right.iter().map(|name| {
                if self.is_nonterminal(name) {
                    return builder.nonterminal(name.text).into();
                }
                let terminal = builder.terminal(name.text);
                if terminal.index() == terminals.len() {
                    terminals.push(name);
                }
                Symbol::Terminal(terminal)
            });
            let rule = Rule { left, right: right.collect() };
            match builder.rule(rule) {
                Ok(()) => {
                    let rule = RuleId::new(rule_spans.len());
                    precs.extend(prec.as_ref().map(|prec| (rule, prec.text.to_owned())));
                    rule_spans.push(span.clone());
                }
                Err(first) => {
                    let first = rule_spans[first.index()].clone();
                    warnings.push(Doubt::RepeatedAlternative { first }.at(span.clone()));
                }
            }
        }
        self.check_size(&terminals)?;
        doubts::add_for_terminals(&self, &terminals, &mut warnings);
        let terminal_spans = terminals.iter().map(|name| name.span.clone()).collect();
        let mut grammar = builder.finish(self.notation, self.levels.clone());
        grammar.precs = precs;
        grammar.has_no_default_prec = self.has_no_default_prec;
        warnings.extend(doubts::of_precedence(&self, &grammar));
        warnings.sort_by_key(|warning| warning.span.start);
        warnings.truncate(MAX_REPORTS);
        let operator_spans =
            self.operators.into_iter().map(|(text, span)| (text.into(), span)).collect();
        Ok(GrammarFile { grammar, warnings, rule_spans, terminal_spans, operator_spans })
    }

    fn check_size(&self, terminals: &[&Name]) -> Result<(), GrammarError> {
        let terminal = |index: usize| terminals.get(index).map(|name| &name.span);
        let left = |index: usize| self.lefts.get_index(index).map(|(_, span)| span);
        let excess = [
            (Limit::Terminals, terminal(Limit::Terminals.value())),
            (Limit::Nonterminals, left(Limit::Nonterminals.value())),
            (Limit::Pairs, terminal(Limit::Pairs.value() / self.lefts.len())),
        ];
        let first = excess.into_iter().find_map(|(limit, span)| Some((limit, span?)));
        first.map_or(Ok(()), |(limit, span)| Err(GrammarFault::TooLarge(limit).at(span.clone())))
    }
}

/// Counts the symbols as they are read, so that a huge file is refused before it fills the memory.
#[derive(Default)]
pub(crate) struct Length(usize);

impl Length {
    pub(crate) fn count(&mut self, span: &Span) -> Result<(), Vec<GrammarError>> {
        self.0 += 1;
        if self.0 > Limit::Length.value() {
            return Err(vec![GrammarFault::TooLarge(Limit::Length).at(span.clone())]);
        }
        Ok(())
    }
}

/// Whether this is a name as BNF writes it: `<expression>`.
pub(crate) fn is_angled(text: &str) -> bool {
    let inside = text.strip_prefix('<').and_then(|text| text.strip_suffix('>'));
    inside.is_some_and(|inside| inside.starts_with(char::is_alphabetic))
}

/// The `E` of `<E>` or `⟨E⟩`. Any other name stays as it is.
fn without_angles(name: &str) -> &str {
    if is_angled(name) { &name[1..name.len() - 1] } else { in_typeset_angles(name).unwrap_or(name) }
}
