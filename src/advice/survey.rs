//! Finds every lexical and syntax mistake of a program, and mends a draft of it for the checks.
//!
//! The course's language is first read by [`course`], which names the mistakes that it knows. What
//! is still wrong in its draft, and everything in any other language, is left to the parser's
//! recovery. That also tries each fix: one whose new text does not parse is withdrawn.

use std::collections::{HashMap, HashSet};

use langc_lexer::{IdentifierTable, MAX_ERRORS, Position};
use langc_parser::{Mended, Recovery, Row};

use crate::compiler::Language;
use crate::diagnostic::{Code, Diagnostic, Draft, Phase};
use crate::messages::mistake::{Help, Mistake, Presenter, Trust, grouped};
use crate::messages::syntax::Describer;
use crate::messages::{Subject, course, lexical};
use crate::phases;
use crate::source::{Source, Span};

/// How many mistakes to look for when only the first are shown. Several may make one error.
pub(crate) const ENOUGH: usize = 10 * MAX_ERRORS;

pub(crate) struct Survey<'a> {
    source: &'a Source,
    language: &'a Language,
    /// In the order in which their changes nest.
    pub mistakes: Vec<Mistake>,
    /// For the start of each bad phrase that is explained, its mistake. There is none for the later
    /// phrases of one mistake.
    explained: HashMap<usize, Option<usize>>,
    /// The stretches whose meaning had to be guessed, in order and without overlaps.
    doubts: Vec<Span>,
    /// The program with every mistake mended or replaced by a stand-in, if that could be done.
    pub draft: Option<Draft>,
    /// The parser has dropped or made up lexemes, so even `main` may be among them.
    pub has_guesses: bool,
}

impl<'a> Survey<'a> {
    /// Stops after `limit` mistakes or so.
    pub fn new(source: &'a Source, language: &'a Language, limit: usize) -> Self {
        let lexemes = phases::lexemes(language, source.text());
        let none = IdentifierTable::default();
        let subject = Subject::new(source, language, &lexemes, &none);
        let bad = lexical::bad_phrases(subject);
        let mut reading = course::Reading::default();
        if language.has_course_lexemes
            && (!bad.is_empty() || language.has_course_grammar && !subject.parses())
        {
            reading =
                course::read(source.text(), language.has_course_grammar, limit, language.lang);
            number_phrases(&mut reading.mistakes, &reading.phrases);
        }
        let is_syntax_alone = bad.is_empty() && !reading.phrases.is_empty();
        let mut survey = Survey::after(reading, source, language, limit);
        if is_syntax_alone && is_one_slip(subject, &survey.mistakes) {
            survey = Survey::after(course::Reading::default(), source, language, limit);
        }
        survey.doubt_what_follows_guesses();
        survey.explain(&bad);
        survey
    }

    fn after(
        reading: course::Reading,
        source: &'a Source,
        language: &'a Language,
        limit: usize,
    ) -> Self {
        let mut survey = Survey {
            source,
            language,
            mistakes: reading.mistakes,
            explained: HashMap::new(),
            doubts: Vec::new(),
            draft: None,
            has_guesses: false,
        };
        if !reading.is_cut {
            survey.recover(&reading.phrases, limit);
        }
        survey
    }

    /// Runs the parser's recovery on the draft, and makes the next draft from its repairs.
    fn recover(&mut self, phrases: &[Span], limit: usize) {
        let (source, language) = (self.source, self.language);
        let changes = self.mistakes.iter().filter(|it| !it.is_buried).flat_map(|it| &it.changes);
        let mut draft = Draft::new(source, changes);
        let guessed = self.mistakes.iter().filter(|it| it.trust < Trust::Certain);
        self.doubts = joined(guessed.flat_map(Mistake::spans).collect());

        let lexemes = phases::lexemes(language, draft.source.text());
        let none = IdentifierTable::default();
        let subject = Subject::new(&draft.source, language, &lexemes, &none);
        if subject.parses() {
            self.draft = Some(draft);
            return;
        }
        let describer = Describer::new(subject);
        let mut found = describer.unknown_lexemes(limit);
        let mended = subject.with_tape(|tape| {
            let mut recovery = Recovery::new(&language.parser, tape).with_wildcards();
            found.extend(describer.mistakes(recovery.by_ref()).take(limit));
            recovery.mend().ok()
        });
        self.take_in(found, &draft, phrases);
        if let Some(mended) = mended {
            let changes = Vec::from_iter(mended.edits.iter().map(|edit| describer.stand_in(edit)));
            let doubts =
                phrases_in_doubt(subject, &mended).chain(changes.iter().map(|it| it.span.clone()));
            let doubts = doubts.map(|span| draft.origin(span));
            self.doubts = joined(doubts.chain(self.doubts.clone()).collect());
            self.has_guesses = true;
            draft.advance_to(Draft::new(&draft.source, &changes));
            self.draft = Some(draft);
        }
    }

    /// Adds the mistakes that were found in the draft, unless they follow from known ones.
    fn take_in(&mut self, found: Vec<Mistake>, draft: &Draft, phrases: &[Span]) {
        let in_new_text =
            found.iter().filter(|it| !it.span.is_empty() && draft.is_new(it.span.clone()));
        let failed: HashSet<Span> = in_new_text.map(|it| draft.origin(it.span.clone())).collect();
        for mistake in &mut self.mistakes {
            if mistake.changes.iter().any(|it| failed.contains(&it.span)) {
                mistake.trust = Trust::StandIn;
            }
        }
        let mut found = Vec::from_iter(found.into_iter().map(|it| it.moved(draft)));
        found.retain(|it| !self.is_in_doubt(&it.span) && !failed.contains(&it.span));
        if !phrases.is_empty() {
            number_phrases(&mut found, phrases);
            let unsettled = self.mistakes.iter().filter(|it| it.trust == Trust::StandIn);
            let unsettled: HashSet<usize> = unsettled.map(|it| it.phrase).collect();
            found.retain(|it| it.is_foreign || !unsettled.contains(&it.phrase));
        }
        self.mistakes.append(&mut found);
    }

    /// What is missing beside a guess is missing only if the guess is right: `print a // b` lacks a
    /// `;` after the `a` only if `// b` is a comment.
    fn doubt_what_follows_guesses(&mut self) {
        let text = self.source.text();
        let guesses =
            self.mistakes.iter().filter(|it| it.trust < Trust::Certain && !it.span.is_empty());
        let with_spaces = |span: &Span| {
            text[..span.start].trim_end().len()..text.len() - text[span.end..].trim_start().len()
        };
        let guesses = joined(guesses.map(|it| with_spaces(&it.span)).collect());
        for mistake in self.mistakes.iter_mut().filter(|it| it.span.is_empty() || !it.is_foreign) {
            let at = mistake.span.start;
            let next = guesses.get(guesses.partition_point(|guess| guess.end < at));
            if next.is_some_and(|guess| {
                guess.start <= at && (mistake.span.is_empty() || guess.end == at)
            }) {
                mistake.trust = mistake.trust.min(Trust::Likely);
            }
        }
    }

    /// A mistake that takes in a bad phrase is a lexical one.
    fn explain(&mut self, bad: &[(Span, Code)]) {
        let foreign = self.mistakes.iter().enumerate().filter(|(_, it)| it.is_foreign);
        let mut claims = Vec::new();
        for (index, span) in
            foreign.flat_map(|(index, it)| it.spans().map(move |span| (index, span)))
        {
            let near = bad[bad.partition_point(|it| it.0.end <= span.start)..].iter();
            claims.extend(
                near.take_while(|it| it.0.start < span.end).map(|it| (it.0.start, index, it.1)),
            );
        }
        claims.sort_by_key(|&(start, index, _)| (start, self.mistakes[index].span.start));
        let mut shown = HashSet::new();
        for (start, index, code) in claims {
            let mistake = &mut self.mistakes[index];
            if mistake.code.phase() != Phase::Lexical {
                mistake.code = code;
            }
            let place = self.explained.entry(start).or_default();
            if place.is_none() && shown.insert(identity(mistake, index)) {
                *place = Some(index);
            }
        }
    }

    /// Whether a bad phrase is a further part of a mistake that starts earlier.
    pub fn is_repeated(&self, phrase: &Span) -> bool {
        self.explained.get(&phrase.start) == Some(&None)
    }

    pub fn has_repeats(&self) -> bool {
        self.explained.values().any(Option::is_none)
    }

    pub fn is_in_doubt(&self, span: &Span) -> bool {
        let near = self.doubts[self.doubts.partition_point(|it| it.end < span.start)..].iter();
        near.take_while(|it| it.start <= span.end).any(|doubt| {
            doubt.is_empty() || span.is_empty() || doubt.start < span.end && span.start < doubt.end
        })
    }

    /// The words of the stretches in doubt, any of which may have been meant to declare a name.
    pub fn doubted_words(&self) -> HashSet<&'a str> {
        let texts = self.doubts.iter().map(|span| &self.source.text()[span.clone()]);
        texts.flat_map(|text| text.split(|it: char| !it.is_alphanumeric() && it != '_')).collect()
    }

    /// The error for each of the lexer's faults that a mistake explains.
    pub fn explainer(&self) -> impl Fn(&Span) -> Option<Diagnostic> {
        let presenter = Presenter::new(self.source, &self.mistakes, self.language.lang);
        move |phrase| {
            let index = (*self.explained.get(&phrase.start)?)?;
            let identity = |index| identity(&self.mistakes[index], index);
            let twins = (0..self.mistakes.len())
                .filter(|&it| it != index && identity(it) == identity(index));
            Some(presenter.diagnostic(&Vec::from_iter([index].into_iter().chain(twins))))
        }
    }

    /// An error for each mistake. One that is made again in its phrase is not repeated.
    pub fn all_errors(&self) -> Vec<Diagnostic> {
        let presenter = Presenter::new(self.source, &self.mistakes, self.language.lang);
        let key = |index: usize| {
            let mistake = &self.mistakes[index];
            let is_syntax = mistake.code.phase() == Phase::Syntax;
            match &mistake.help {
                Help::Text(help) if is_syntax => Identity::Shared {
                    phrase: mistake.phrase,
                    words: mistake.message.clone() + help,
                },
                _ => identity(mistake, index),
            }
        };
        let groups = grouped(&self.mistakes, key);
        groups.iter().take(MAX_ERRORS + 1).map(|group| presenter.diagnostic(group)).collect()
    }
}

/// Mistakes that have the same one are shown as one error.
#[derive(PartialEq, Eq, Hash)]
enum Identity {
    Own { index: usize },
    Shared { phrase: usize, words: String },
}

/// Mistakes of one kind that one help mends are one: `f(a: integer): integer`.
fn identity(mistake: &Mistake, index: usize) -> Identity {
    match mistake.help {
        Help::Write(_) => {
            Identity::Shared { phrase: mistake.phrase, words: mistake.message.clone() }
        }
        _ => Identity::Own { index },
    }
}

fn number_phrases(mistakes: &mut [Mistake], phrases: &[Span]) {
    for mistake in mistakes {
        let Span { start, end } = mistake.span;
        // What is missing belongs to the phrase before it.
        let before = phrases.partition_point(|it| it.start < start + usize::from(start < end));
        let is_between = phrases[..before].last().is_none_or(|it| it.end < end.min(start + 1));
        mistake.phrase = before * Mistake::NEXT_PHRASE + usize::from(is_between);
        mistake.phrase_span = phrases[..before].last().filter(|_| !is_between).cloned();
    }
}

/// Whether what reads as mistakes in several phrases is one wrong lexeme, such as a `;` too many.
fn is_one_slip(subject: Subject, mistakes: &[Mistake]) -> bool {
    let mut phrases = mistakes.iter().map(|it| it.phrase);
    let first = phrases.next();
    let is_unsure = mistakes.len() <= 3 || mistakes.iter().any(|it| it.trust < Trust::Certain);
    (phrases.any(|it| Some(it) != first) && is_unsure)
        && subject.with_tape(|tape| {
            let mut errors = Recovery::new(&subject.language.parser, tape);
            let is_small = |it: &langc_parser::Edit| it.inserted.len() <= 1;
            errors.next().is_some_and(|it| it.edits.iter().any(is_small)) && errors.next().is_none()
        })
}

fn phrases_in_doubt<'s>(subject: Subject<'s>, mended: &'s Mended) -> impl Iterator<Item = Span> {
    mended.rows().enumerate().filter_map(move |(index, row)| match row {
        Row::Original(at) if mended.is_in_doubt(Position::new(index)..Position::new(index + 1)) => {
            Some(subject.lexemes.span(at))
        }
        _ => None,
    })
}

fn joined(mut spans: Vec<Span>) -> Vec<Span> {
    spans.sort_by_key(|span| span.start);
    spans.dedup_by(|next, last| {
        let touches = next.start <= last.end;
        last.end = if touches { last.end.max(next.end) } else { last.end };
        touches
    });
    spans
}
