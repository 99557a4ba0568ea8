//! Turns the typed faults of each phase, and of each kind of file, into diagnostics.
//!
//! To add a message, give the fault an arm in the `match` that describes its kind, and write its
//! words right there with `say!`.

pub(crate) mod automata;
mod comment;
pub(crate) mod cpp;
pub(crate) mod dialect;
pub(crate) mod grammar;
pub(crate) mod ideas;
pub(crate) mod input;
pub(crate) mod lexemes_file;
pub(crate) mod lexical;
pub(crate) mod log;
pub(crate) mod methods;
pub(crate) mod mistake;
pub(crate) mod running;
pub(crate) mod semantic;
pub(crate) mod semantics_file;
pub(crate) mod syntax;

use std::borrow::Cow;
use std::ops::Range;

use langc_lexer::{
    Conventions, IdentifierTable, LexemeTable, MAX_BAD_PHRASES, MAX_ERRORS, Position, Type,
};
use langc_parser::Tape;

use crate::compiler::{Analysis, Language};
use crate::diagnostic::{Code, Diagnostic};
use crate::source::text::shorten;
use crate::source::{Source, Span};
use crate::wording::{Lang, say};

/// The program that diagnostics are about.
#[derive(Clone, Copy)]
pub(crate) struct Subject<'a> {
    pub source: &'a Source,
    pub language: &'a Language,
    pub lexemes: &'a LexemeTable<'a>,
    pub identifiers: &'a IdentifierTable,
    pub lang: Lang,
}

impl Analysis<'_> {
    pub fn subject(&self) -> Subject<'_> {
        Subject::new(self.source, self.language, &self.lexemes, &self.identifiers)
    }

    /// Says first of all if the text was read by a guess.
    pub fn with_encoding_warning(mut self) -> Self {
        self.diagnostics.splice(..0, input::guessed_encoding(self.source, self.lang()));
        self
    }

    /// Such as `2 errors, 1 warning`.
    pub fn verdict(&self) -> String {
        let warnings = self.diagnostics.iter().filter(|one| !one.is_error()).count();
        self.lang().verdict(self.error_count(), warnings + self.lexical.unlisted_warnings)
    }
}

impl<'a> Subject<'a> {
    pub fn new(
        source: &'a Source,
        language: &'a Language,
        lexemes: &'a LexemeTable,
        identifiers: &'a IdentifierTable,
    ) -> Self {
        Subject { source, language, lexemes, identifiers, lang: language.lang }
    }

    /// Lends the parser's view of the lexeme table.
    pub fn with_tape<T>(self, borrower: impl FnOnce(&Tape) -> T) -> T {
        self.language.with_tape(self.lexemes, borrower)
    }

    fn conventions(self) -> &'a Conventions {
        self.language.conventions().expect("only a language with semantics has such faults")
    }

    fn type_name(self, value_type: Type) -> &'a str {
        &self.conventions()[value_type].name
    }

    /// A lexeme's bytes. The tape's end is the point just after the last lexeme.
    pub fn span(self, position: Position) -> Span {
        if position < self.lexemes.end() { self.lexemes.span(position) } else { self.gap(position) }
    }

    fn spans(self, positions: Range<Position>) -> Span {
        self.span(positions.start).start..self.span(positions.end - 1).end
    }

    /// The point just after the lexeme before a position.
    fn gap(self, position: Position) -> Span {
        let before = position.min(self.lexemes.end()).checked_sub(1);
        let end = before.map_or(0, |before| self.lexemes.span(before).end);
        end..end
    }

    /// A lexeme's text, short enough for a message.
    fn text(self, position: Position) -> Cow<'a, str> {
        shorten(&self.source.text()[self.span(position)])
    }

    fn error(self, code: Code, message: String, position: Position) -> Diagnostic {
        Diagnostic::new(code, message).at(self.source, self.span(position), "")
    }
}

/// Cuts the errors at their limit, and puts the warnings among them in source order.
pub(crate) fn merge(
    mut errors: Vec<Diagnostic>,
    warnings: Vec<Diagnostic>,
    lang: Lang,
) -> Vec<Diagnostic> {
    if errors.len() > MAX_ERRORS {
        errors.truncate(MAX_ERRORS + 1);
        let last = errors.pop().map(|first_unshown| error_limit(first_unshown, lang));
        errors.extend(last);
    }
    let place = |one: &Diagnostic| (one.line().unwrap_or(usize::MAX), one.column());
    let mut warnings = warnings.into_iter().peekable();
    let mut merged = Vec::new();
    for error in errors {
        merged.extend(std::iter::from_fn(|| warnings.next_if(|next| place(next) <= place(&error))));
        merged.push(error);
    }
    merged.extend(warnings);
    merged
}

/// Stands in place of the first error past the limit.
fn error_limit(first_unshown: Diagnostic, lang: Lang) -> Diagnostic {
    let message = say!(lang, limit = MAX_ERRORS;
        en: "stopped after {limit} errors",
        ru: "трансляция остановлена после {limit} ошибок",
    );
    first_unshown.followed_by(Code::TooManyErrors, message).help(say!(lang;
        en: "the rest is not checked: mend the errors above and try again",
        ru: "остальное не проверено: исправьте ошибки выше и запустите снова",
    ))
}

/// Rule 13.
fn bad_phrases_in_a_row(last: &Diagnostic, lang: Lang) -> Diagnostic {
    let message = say!(lang, count = MAX_BAD_PHRASES;
        en: "stopped after {count} bad phrases in a row",
        ru: "трансляция остановлена: {count} ошибочные фразы подряд",
    );
    last.followed_by(Code::TooManyErrors, message).help(say!(lang;
        en: "the rest is not checked: mend the errors above, or run `check --keep-going`",
        ru: "остальное не проверено: исправьте ошибки выше или запустите `check --keep-going`",
    ))
}

/// The candidate that `word` is most likely a slip for: it differs in case, or in at most a third
/// of its letters.
pub(crate) fn closest<'a>(
    word: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    // The distance takes quadratic time, so long words are compared by their beginnings.
    let fold = |word: &str| shorten(word).to_lowercase();
    let word = fold(word);
    let length = word.chars().count();
    let distance = |candidate: &'a str| {
        let other = fold(candidate);
        let other_length = other.chars().count();
        let slips = length.max(other_length) / 3;
        let could_be_near = length.abs_diff(other_length) <= slips;
        let distance = could_be_near.then(|| strsim::osa_distance(&word, &other))?;
        (distance <= slips).then_some((distance, candidate))
    };
    let nearest = candidates.into_iter().filter_map(distance).min_by_key(|&(distance, _)| distance);
    nearest.map(|(_, candidate)| candidate)
}

/// Whether `meant` is the one candidate that `word` can be a slip for.
pub(crate) fn is_only_match<'a>(
    word: &str,
    meant: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> bool {
    word.eq_ignore_ascii_case(meant)
        || closest(word, candidates.into_iter().filter(|&other| other != meant)).is_none()
}
