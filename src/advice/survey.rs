//! Finds every lexical and syntax mistake of a program, and mends a draft of it for the checks.

use std::collections::{HashMap, HashSet};

use langc_lexer::{MAX_ERRORS, Position};

use super::{naming, reading, repair, rivals};
use crate::compiler::Language;
use crate::diagnostic::{Change, Code, Diagnostic, Draft, Phase};
use crate::messages::dialect::Dialect;
use crate::messages::lexical;
use crate::messages::mistake::{Help, Mistake, Presenter, RARE, Trust, grouped};
use crate::phases;
use crate::source::{Source, Span};

/// How many mistakes to look for when only the first are shown. Several may make one error.
pub(crate) const ENOUGH: usize = 3 * MAX_ERRORS;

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
    /// The whole program was read.
    is_whole: bool,
}

impl<'a> Survey<'a> {
    /// Stops after `limit` mistakes or so.
    pub fn new(source: &'a Source, language: &'a Language, limit: usize) -> Self {
        let text = source.text();
        let dialect = Dialect::new(language);
        let reading = reading::read(text, &dialect, limit);
        let repairs = repair::repair(text, &dialect, &reading, limit);
        let lexemes = &reading.lexemes;

        let misread_count = reading.mistakes.len();
        let mut mistakes = [reading.mistakes, gathered(repairs.mistakes)].concat();
        rivals::settle(&mut mistakes, source, &dialect);

        // What is wrong inside a stretch that is thrown away is no mistake of its own.
        let repaired = mistakes.split_off(misread_count);
        let of_code = repaired.iter().filter(|it| !it.is_bad_name);
        let dropped = joined(of_code.flat_map(Mistake::dropped));
        mistakes.retain(|it| !overlaps(&dropped, &it.span));
        mistakes.extend(repaired);

        let dropped = words_in(text, &dropped);
        let names = naming::bad_names(source, lexemes, &mistakes, &dialect, &dropped, limit);
        let is_whole = repairs.is_whole && names.len() <= limit;
        mistakes.retain(|it| !it.is_bad_name);
        mistakes.splice(..0, names);

        let ends_phrase = |&at: &Position| dialect.of_row(lexemes, at).ends_phrase();
        let ends = lexemes.positions().filter(ends_phrase).map(|at| lexemes.span(at).end);
        number_phrases(&mut mistakes, ends.chain(repairs.phrase_ends).collect());

        spread_doubts(&mut mistakes, text);
        let guesses = mistakes.iter().filter(|it| it.trust < Trust::Certain);
        let doubts = joined(guesses.flat_map(Mistake::options).flat_map(Mistake::spans));
        let explained = HashMap::new();
        let mut survey = Survey { source, language, mistakes, explained, doubts, is_whole };
        survey.explain(&lexical::bad_phrases(&phases::lexemes(language, text), &dialect));
        survey
    }

    /// The program with every mistake mended or replaced by a stand-in, if that can be done.
    pub fn draft(&mut self) -> Option<Draft> {
        let mut draft = Draft::new(self.source, self.mistakes.iter().flat_map(|it| &it.changes));
        if !self.is_whole || self.language.parses(draft.source.text()) {
            return self.is_whole.then_some(draft);
        }
        // A function that has been moved out of another is only now seen by the parser.
        let again = Survey::new(&draft.source, self.language, ENOUGH);
        let next = Draft::new(&draft.source, again.mistakes.iter().flat_map(|it| &it.changes));
        let own = again.mistakes.into_iter().filter(|it| !draft.is_new(it.span.clone()));
        let mut own = Vec::from_iter(own.map(|it| it.moved(&draft)));
        let doubts = again.doubts.into_iter().map(|span| draft.origin(span));
        self.doubts = joined(doubts.chain(self.doubts.clone()));
        self.mistakes.append(&mut own);
        draft.advance_to(next);
        self.language.parses(draft.source.text()).then_some(draft)
    }

    /// A mistake that takes in a bad phrase is a lexical one.
    fn explain(&mut self, bad: &[(Span, Code)]) {
        let mut claims = Vec::new();
        for (index, mistake) in self.mistakes.iter().enumerate().filter(|(_, it)| it.is_foreign) {
            for span in mistake.spans() {
                let first = bad.partition_point(|(phrase, _)| phrase.end <= span.start);
                let inside = bad[first..].iter().take_while(|(phrase, _)| phrase.start < span.end);
                claims.extend(inside.map(|(phrase, code)| (phrase.start, index, *code)));
            }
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
        overlaps(&self.doubts, span)
    }

    /// The words of the stretches in doubt, any of which may have been meant to declare a name.
    pub fn doubted_words(&self) -> HashSet<&'a str> {
        let guesses = self.mistakes.iter().filter(|it| it.trust < Trust::Certain);
        words_in(self.source.text(), &Vec::from_iter(guesses.flat_map(Mistake::dropped)))
    }

    /// The stretches of code that the draft leaves out, so that the checks never see them.
    pub fn unchecked(&self) -> impl Iterator<Item = Span> {
        let stand_ins =
            self.mistakes.iter().filter(|it| it.trust == Trust::StandIn && it.is_from_search());
        let has_code = |span: &Span| {
            self.source.text()[span.clone()].trim().contains([' ', '(', '[', '.', '='])
        };
        stand_ins.flat_map(Mistake::dropped).filter(has_code)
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
            match mistake.code.phase() {
                Phase::Syntax => shared(mistake),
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
        Help::WritePhrase => shared(mistake),
        _ => Identity::Own { index },
    }
}

fn shared(mistake: &Mistake) -> Identity {
    Identity::Shared { phrase: mistake.phrase, words: mistake.message.clone() }
}

/// Joins each mistake that only goes on with an earlier one, as `else` does with `if`, to that one.
fn gathered(mistakes: Vec<Mistake>) -> Vec<Mistake> {
    let mut gathered: Vec<Mistake> = Vec::new();
    let mut latest = HashMap::new();
    for mut mistake in mistakes {
        match latest.get(&mistake.help) {
            Some(&index) if mistake.goes_on => {
                let first: &mut Mistake = &mut gathered[index];
                first.trust = first.trust.min(mistake.trust);
                first.rivals.clear();
                first.changes.append(&mut mistake.changes);
            }
            _ => {
                latest.insert(mistake.help.clone(), gathered.len());
                gathered.push(mistake);
            }
        }
    }
    gathered
}

/// What is wrong beside a guess is wrong only if the guess is right: `print a // b` lacks a `;`
/// after the `a` only if `// b` is a comment.
fn spread_doubts(mistakes: &mut [Mistake], text: &str) {
    let with_spaces = |span: &Span| {
        text[..span.start].trim_end().len()..text.len() - text[span.end..].trim_start().len()
    };
    let guesses = mistakes.iter().filter(|it| it.trust < Trust::Certain && it.is_foreign);
    let guesses = joined(guesses.map(|it| it.span.clone()));
    let surroundings = joined(guesses.iter().map(with_spaces));
    // If the comma of `integer a = 1, b` is in doubt, the statement must stay whole.
    let is_open_comma = |it: &&Mistake| {
        let is_replaced = it.changes.iter().flat_map(Change::new_texts).any(|new| !new.is_empty());
        it.trust < Trust::Certain && &text[it.span.clone()] == "," && is_replaced
    };
    let unsettled: HashSet<Span> =
        mistakes.iter().filter(is_open_comma).filter_map(|it| it.phrase_span.clone()).collect();
    for mistake in mistakes.iter_mut().filter(|it| it.is_from_search()) {
        // A common habit is known by its own text, unless a guess runs into that.
        let is_habit = mistake.is_foreign && mistake.price < RARE;
        let start = mistake.span.start..mistake.span.start;
        let is_unsettled = !mistake.is_foreign
            && mistake.phrase_span.as_ref().is_some_and(|it| unsettled.contains(it));
        if is_unsettled || overlaps(if is_habit { &guesses } else { &surroundings }, &start) {
            mistake.doubt();
        }
    }
}

fn number_phrases(mistakes: &mut [Mistake], mut ends: Vec<usize>) {
    ends.sort_unstable();
    ends.dedup();
    for mistake in mistakes {
        // What is missing belongs to the phrase before it.
        let Span { start, end } = mistake.span;
        mistake.phrase = ends.partition_point(|&it| it < start + usize::from(start < end));
    }
}

pub(super) fn words_in<'t>(text: &'t str, spans: &[Span]) -> HashSet<&'t str> {
    let texts = spans.iter().map(|span| &text[span.clone()]);
    texts.flat_map(|text| text.split(|it: char| !it.is_alphanumeric() && it != '_')).collect()
}

/// Whether a span shares a character with one of some sorted spans. A point need only touch.
fn overlaps(spans: &[Span], span: &Span) -> bool {
    let near = spans[spans.partition_point(|it| it.end < span.start)..].iter();
    near.take_while(|it| it.start <= span.end)
        .any(|it| it.is_empty() || span.is_empty() || it.start < span.end && span.start < it.end)
}

fn joined(spans: impl Iterator<Item = Span>) -> Vec<Span> {
    let mut spans = Vec::from_iter(spans);
    spans.sort_by_key(|span| span.start);
    spans.dedup_by(|next, last| {
        let touches = next.start <= last.end;
        last.end = if touches { last.end.max(next.end) } else { last.end };
        touches
    });
    spans
}
