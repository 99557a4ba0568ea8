//! Chooses between repairs that the parser likes equally, by the errors of names and types that
//! each leaves. In `declare x; x = 'a';`, only the type `string` leaves none.
//!
//! All the mistakes are tried at once: a draft with the first repair of each, then one with the
//! second, and so on. An error of a draft counts against the repairs that it is about.

use std::cmp::Reverse;

use langc_lexer::MAX_ERRORS;

use super::reading;
use crate::compiler::{Analysis, pipeline};
use crate::diagnostic::{Change, Code, Diagnostic, Draft};
use crate::messages;
use crate::messages::dialect::Dialect;
use crate::messages::mistake::{Mistake, TIE, Trust};
use crate::source::{Offset, Source, Span};

const MAX_OPTIONS: usize = 8;
/// Each option takes a check of the whole program, so in a larger one the prices alone decide.
const LARGEST_TRIED: usize = 1 << 20;
/// Where the checks cannot speak, a repair has to be cheaper than its rivals by more than this.
const UNTRIED_TIE: u32 = 2 * TIE;

pub(super) fn settle(mistakes: &mut [Mistake], source: &Source, dialect: &Dialect) {
    let most = mistakes.iter().map(|it| it.options().count()).max().unwrap_or_default();
    let can_try = dialect.language.meaning().is_some() && source.text().len() <= LARGEST_TRIED;
    let rounds = if can_try && most > 1 { most.min(MAX_OPTIONS) } else { 0 };
    let trials = Vec::from_iter((0..rounds).map(|round| trial(mistakes, round, source, dialect)));
    for mistake in mistakes.iter_mut().filter(|it| !it.rivals.is_empty()) {
        *mistake = match errors_left(mistake, &trials, source) {
            Some(counts) => choose(mistake, &counts, TIE),
            None => choose(mistake, &[0; MAX_OPTIONS], UNTRIED_TIE),
        };
    }
}

/// How many errors each of a mistake's options leaves, if that is known.
fn errors_left(
    mistake: &Mistake,
    trials: &[Option<Vec<Left>>],
    source: &Source,
) -> Option<Vec<usize>> {
    let mut counts: Vec<usize> = Vec::new();
    for errors in trials.iter().take(mistake.options().count()) {
        let errors = errors.as_ref()?;
        let count = errors.iter().filter(|error| error.is_about(mistake, source)).count();
        // A list that is cut at its limit may show that an option is worse, but not that it is better.
        counts.push(if errors.len() > MAX_ERRORS { count.max(*counts.first()?) } else { count });
    }
    if counts.is_empty() { None } else { Some(counts) }
}

/// The errors that are left when each mistake takes its option of this number, if it has one.
fn trial(
    mistakes: &[Mistake],
    round: usize,
    source: &Source,
    dialect: &Dialect,
) -> Option<Vec<Left>> {
    let options = mistakes.iter().map(|it| it.options().nth(round).unwrap_or(it));
    let draft = Draft::new(source, options.flat_map(|option| &option.changes));
    let mut errors = errors_of(&draft, dialect)?;
    let guesses = mistakes.iter().filter(|it| it.trust < Trust::Certain || !it.rivals.is_empty());
    for phrase in guesses.filter_map(|guess| guess.phrase_span.as_ref()) {
        for error in errors.iter_mut().filter(|it| phrase.contains(&it.places[0].start)) {
            error.phrase = Some(phrase.clone());
        }
    }
    Some(errors)
}

/// The best of a mistake's options. It keeps as rivals those that are as good.
fn choose(mistake: &Mistake, errors_left: &[usize], tie: u32) -> Mistake {
    let mut options = Vec::from_iter(errors_left.iter().copied().zip(mistake.options()));
    options.sort_by_key(|(errors, option)| (*errors, option.price, Reverse(option.trust)));
    let (least, best) = options[0];
    let mut chosen = Mistake { rivals: Vec::new(), ..best.clone() };
    for &(errors, option) in &options[1..] {
        if errors == least && option.price <= best.price + tie {
            chosen.rivals.push(Mistake { rivals: Vec::new(), ..option.clone() });
        }
    }
    if !chosen.rivals.is_empty() || least > 0 || best.price > mistake.price {
        chosen.doubt();
    }
    chosen
}

/// An error of a draft, in the places of the author's text.
struct Left {
    places: Vec<Span>,
    /// The name that is not declared, or is declared twice.
    name: Option<String>,
    /// If it stands in a phrase that is itself on trial, it says nothing of any other.
    phrase: Option<Span>,
    /// It only says that a stand-in is not declared.
    is_stand_in: bool,
}

impl Left {
    fn is_about(&self, mistake: &Mistake, source: &Source) -> bool {
        let is_at =
            |span: Span| self.places.iter().any(|it| it.start <= span.end && span.start <= it.end);
        let has_name = |text: &str| {
            text.split(|it: char| !it.is_alphanumeric()).any(|it| Some(it) == self.name.as_deref())
        };
        let is_anothers = self.phrase.is_some() && self.phrase != mistake.phrase_span;
        !is_anothers
            && !self.is_stand_in
            && mistake.options().any(|option| {
                option.spans().any(|span| is_at(span.clone()) || has_name(&source.text()[span]))
                    || option.changes.iter().flat_map(Change::new_texts).any(has_name)
            })
    }
}

/// There are none to go by if the draft does not parse.
fn errors_of(draft: &Draft, dialect: &Dialect) -> Option<Vec<Left>> {
    // The bad names are still in it, and are taken for names.
    let mut analysis = Analysis::new(&draft.source, dialect.language);
    analysis.lexemes = reading::read(draft.source.text(), dialect, usize::MAX).lexemes;
    pipeline::fill_tables(&mut analysis);
    pipeline::parse(&mut analysis);
    pipeline::check_meaning(&mut analysis);
    if !analysis.syntax.is_right() {
        return None;
    }
    let mut errors = Vec::new();
    for error in messages::semantic::faults(analysis.subject(), &analysis.semantic) {
        let text = &draft.source.text()[error.span().unwrap_or_default()];
        let is_about_name = matches!(
            error.kind(),
            Code::UndeclaredName | Code::UndeclaredFunction | Code::DuplicateName
        );
        errors.push(Left {
            places: analysis.concerns(&error).into_iter().map(|span| draft.origin(span)).collect(),
            name: is_about_name.then(|| text.into()),
            phrase: None,
            is_stand_in: text == dialect.hole,
        });
    }
    Some(errors)
}

impl Analysis<'_> {
    /// The stretches that an error of names or types depends on.
    pub(super) fn concerns(&self, error: &Diagnostic) -> Vec<Span> {
        let lexemes = &self.lexemes;
        // These point at a function's name, and are about the list after it.
        let is_about_list = matches!(
            error.kind(),
            Code::ConflictingSignature | Code::ArgumentCount | Code::UndeclaredFunction
        );
        let mut spans = Vec::new();
        for span in error.labels().iter().map(|label| &label.span) {
            let list = self.source.text()[span.end..].find(')').filter(|_| is_about_list);
            spans.push(span.start..span.end + list.map_or(0, |length| length + 1));
            // The declaration of each name, with the lexeme before it, which is its type.
            let [first, end] =
                [span.start, span.end].map(|at| lexemes.position_at(Offset::new(at)));
            for entry in first.up_to(end).filter_map(|at| self.identifiers.link(at)) {
                let name = self.identifiers.entry(entry).first();
                spans.push(lexemes.span(name.saturating_sub(1)).start..lexemes.span(name).end);
            }
        }
        spans
    }
}
