//! Chooses between repairs that the parser likes equally, by the errors of names and types that
//! each leaves. In `declare x; x = 'a';`, only the type `string` leaves none.
//!
//! All the mistakes are tried at once: a draft with the first option of each, then one with the
//! second, and so on. An error of a draft counts against the options that it is about.

use std::cmp::Reverse;

use langc_lexer::MAX_ERRORS;
use langc_parser::ParseError;

use super::reading;
use crate::compiler::{Analysis, Syntax, pipeline};
use crate::diagnostic::{Code, Diagnostic, Draft};
use crate::messages;
use crate::messages::dialect::Dialect;
use crate::messages::mistake::{Mistake, TIE, Trust};
use crate::source::{Offset, Source, Span};

const MAX_OPTIONS: usize = 8;
/// How many options may be left out of a draft, to make it parse.
const MAX_LEFT_OUT: usize = 4;
/// Each draft takes a check of the whole program, so in a larger one the prices alone decide.
const LARGEST_TRIED: usize = 1 << 20;
/// The checks stop at `MAX_ERRORS`, so one round of `fix` decides only so many. With more mistakes
/// than this to decide, the rounds would take quadratic time.
const MOST_TRIED: usize = 5 * MAX_ERRORS;
/// Where the checks cannot speak, a repair has to be cheaper than its rivals by more than this.
const UNTRIED_TIE: u32 = 2 * TIE;

/// What the checks say when each mistake takes its option of one number.
struct Trial {
    errors: Vec<Left>,
    /// The mistakes whose option did not parse together with the others.
    left_out: Vec<usize>,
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

pub(super) fn settle(mistakes: &mut [Mistake], source: &Source, dialect: &Dialect) {
    let most = mistakes.iter().map(|it| it.options().count()).max().unwrap_or_default();
    let undecided = mistakes.iter().filter(|it| !it.rivals.is_empty()).count();
    let is_small = source.text().len() <= LARGEST_TRIED && undecided <= MOST_TRIED;
    let can_try = dialect.language.meaning().is_some() && is_small;
    let count = if can_try && most > 1 { most.min(MAX_OPTIONS) } else { 0 };
    let trials = Vec::from_iter((0..count).map_while(|it| trial(mistakes, it, source, dialect)));
    for (index, mistake) in mistakes.iter_mut().enumerate() {
        if !mistake.rivals.is_empty() {
            *mistake = match errors_left(mistake, index, &trials, source) {
                Some(counts) => choose(mistake, &counts, TIE),
                None => choose(mistake, &[0; MAX_OPTIONS], UNTRIED_TIE),
            };
        }
    }
}

/// There is none if the draft cannot be made to parse.
fn trial(mistakes: &[Mistake], number: usize, source: &Source, dialect: &Dialect) -> Option<Trial> {
    let mut left_out = Vec::new();
    while left_out.len() <= MAX_LEFT_OUT {
        let varied = |index: usize| match left_out.contains(&index) {
            true => None,
            false => mistakes[index].rivals.get(number.checked_sub(1)?),
        };
        let options = (0..mistakes.len()).map(|index| varied(index).unwrap_or(&mistakes[index]));
        let draft = Draft::new(source, options.flat_map(|option| &option.changes));
        let analysis = check(&draft.source, dialect);
        let Syntax::Failed(ParseError::Rejected { position }) = analysis.syntax else {
            let errors = errors_of(&analysis, &draft, mistakes, &dialect.hole);
            return analysis.syntax.is_right().then_some(Trial { errors, left_out });
        };
        // The last option before the error is the likeliest cause.
        let error = draft.origin(analysis.subject().span(position));
        let starts = (0..mistakes.len()).filter_map(|it| Some((varied(it)?.span.start, it)));
        let (_, cause) = starts.filter(|&(start, _)| start <= error.end).max()?;
        left_out.push(cause);
    }
    None
}

/// The bad names are still in a draft, and are taken for names.
fn check<'a>(draft: &'a Source, dialect: &'a Dialect) -> Analysis<'a> {
    let mut analysis = Analysis::new(draft, dialect.language);
    analysis.lexemes = reading::read(draft.text(), dialect, usize::MAX).lexemes;
    pipeline::fill_tables(&mut analysis);
    pipeline::parse(&mut analysis);
    pipeline::check_meaning(&mut analysis);
    analysis
}

fn errors_of(analysis: &Analysis, draft: &Draft, mistakes: &[Mistake], hole: &str) -> Vec<Left> {
    let guesses = mistakes.iter().filter(|it| it.trust < Trust::Certain || !it.rivals.is_empty());
    let phrases = guesses.filter_map(|guess| guess.phrase_span.as_ref());
    let left = |error: &Diagnostic| {
        let span = error.span().unwrap_or_default();
        let text = &draft.source.text()[span.clone()];
        let start = draft.origin(span).start;
        let name_errors = [Code::UndeclaredName, Code::UndeclaredFunction, Code::DuplicateName];
        Left {
            places: analysis.concerns(error).into_iter().map(|span| draft.origin(span)).collect(),
            name: name_errors.contains(&error.kind()).then(|| text.into()),
            phrase: phrases.clone().find(|phrase| phrase.contains(&start)).cloned(),
            is_stand_in: text == hole,
        }
    };
    messages::semantic::faults(analysis.subject(), &analysis.semantic).iter().map(left).collect()
}

/// How many errors each of a mistake's options leaves, if that is known.
fn errors_left(
    mistake: &Mistake,
    index: usize,
    trials: &[Trial],
    source: &Source,
) -> Option<Vec<usize>> {
    let mut counts: Vec<usize> = Vec::new();
    for Trial { errors, left_out } in trials.get(..mistake.options().count().min(MAX_OPTIONS))? {
        if left_out.contains(&index) {
            return None;
        }
        let count = errors.iter().filter(|error| error.is_about(mistake, source)).count();
        // A list that is cut at its limit may show that an option is worse, but never better.
        counts.push(if errors.len() > MAX_ERRORS { count.max(*counts.first()?) } else { count });
    }
    Some(counts)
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
    let is_all_tried = options.len() > mistake.rivals.len();
    if !chosen.rivals.is_empty() || least > 0 || best.price > mistake.price || !is_all_tried {
        chosen.doubt();
    }
    chosen
}

impl Left {
    fn is_about(&self, mistake: &Mistake, source: &Source) -> bool {
        if self.is_stand_in || self.phrase.is_some() && self.phrase != mistake.phrase_span {
            return false;
        }
        let has_name = |text: &str| {
            let mut words = text.split(|it: char| !it.is_alphanumeric() && it != '_');
            words.any(|word| Some(word) == self.name.as_deref())
        };
        let touches = |span: &Span| {
            self.places.iter().any(|place| place.start <= span.end && span.start <= place.end)
        };
        mistake.options().flat_map(|option| &option.changes).any(|change| {
            let old_text = &source.text()[change.span.clone()];
            touches(&change.span) || has_name(old_text) || change.new_texts().any(has_name)
        })
    }
}

impl Analysis<'_> {
    /// The stretches that an error of names or types depends on.
    pub(super) fn concerns(&self, error: &Diagnostic) -> Vec<Span> {
        let lexemes = &self.lexemes;
        // These point at a function's name, and are about the list after it.
        let about_lists =
            [Code::ConflictingSignature, Code::ArgumentCount, Code::UndeclaredFunction];
        let mut spans = Vec::new();
        for span in error.labels().iter().map(|label| &label.span) {
            let rest = if about_lists.contains(&error.kind()) {
                &self.source.text()[span.end..]
            } else {
                ""
            };
            spans.push(span.start..span.end + rest.find(')').map_or(0, |length| length + 1));
            // The lexeme before the declaration of each name, which is its type.
            let [first, end] =
                [span.start, span.end].map(|at| lexemes.position_at(Offset::new(at)));
            for entry in first.up_to(end).filter_map(|at| self.identifiers.link(at)) {
                let name = self.identifiers.entry(entry).first();
                spans.push(lexemes.span(name.saturating_sub(1)).start..lexemes.span(name).start);
            }
        }
        spans
    }
}
