//! Reads a broken program in the course's language as a teacher would, and names each mistake.
//!
//! Nothing here decides whether a program is wrong: the automata have done that. This reader is
//! lenient where they are strict. It knows what people write who copy from a handout or come from
//! C++, Pascal or Python, and how that is written here. A phrase that it cannot make sense of is
//! left to the parser's recovery.

mod bodies;
mod declarations;
mod expressions;
mod foreign;
mod functions;
mod literals;
mod litter;
mod margins;
mod names;
mod statements;
mod tokens;
mod wording;
mod words;

use std::ops::Range;

use super::mistake::{Mistake, Trust};
use crate::diagnostic::Change;
use crate::source::Span;
use crate::source::text::{line_end, shorten};
use crate::wording::Lang;
use bodies::Bodies;
use names::Names;
use tokens::Token;
pub(crate) use words::has_translation;
pub(super) use words::{Foreign, library_synonym};

/// Stands for a value that only the author can supply. It is not declared, so it has no type, and
/// the checks pass over it.
const HOLE: &str = "zzzzz";

/// The mistakes in the order in which their changes nest, and the place of each phrase.
#[derive(Default)]
pub(crate) struct Reading {
    pub mistakes: Vec<Mistake>,
    pub phrases: Vec<Span>,
    /// There were too many mistakes to read to the end.
    pub is_cut: bool,
}

/// With another grammar than the course's, only the words are read.
pub(crate) fn read(text: &str, has_course_grammar: bool, limit: usize, lang: Lang) -> Reading {
    let mut reader = Reader {
        text,
        lang,
        line_end: line_end(text),
        tokens: Vec::new(),
        at: 0,
        mistakes: Vec::new(),
        names: Names::default(),
        bodies: Bodies::default(),
        statement_start: None,
        has_one_grouping: true,
    };
    let mut is_cut = !reader.gather(has_course_grammar, limit);
    let (litter, mut phrases) = (reader.mistakes.len(), Vec::new());
    while reader.at < reader.tokens.len() && reader.mistakes.len() - litter <= limit {
        let start = reader.at;
        if has_course_grammar {
            reader.phrase()
        } else {
            reader.pass()
        }
        phrases.push(reader.spans(start..reader.at));
    }
    is_cut |= reader.at < reader.tokens.len();
    if !is_cut {
        reader.end_of_file();
    }
    let mut mistakes = reader.bad_names(limit);
    is_cut |= mistakes.len() > limit;
    mistakes.append(&mut reader.mistakes);
    Reading { mistakes, phrases, is_cut }
}

/// A bad phrase that no reading of the program accounts for.
pub(super) fn bad_phrase(text: &str, span: Span, lang: Lang) -> Mistake {
    let alone = read(&text[span.clone()], false, 1, lang).mistakes.into_iter().next();
    match alone.filter(|it| it.span.len() == span.len()) {
        Some(mistake) => Mistake { span, changes: Vec::new(), ..mistake },
        None => litter::stray_character(text, span, lang),
    }
}

/// A method that returns `None` has met something that it cannot name, and stands at it.
struct Reader<'a> {
    text: &'a str,
    lang: Lang,
    line_end: &'static str,
    tokens: Vec<Token>,
    /// The index of the next token.
    at: usize,
    mistakes: Vec<Mistake>,
    names: Names,
    bodies: Bodies,
    /// Where a statement may be put that has to run just before the current one.
    statement_start: Option<usize>,
    /// That of the last expression of the current statement.
    has_one_grouping: bool,
}

impl<'a> Reader<'a> {
    /// It is 0 off either end.
    fn kind(&self, at: usize) -> u8 {
        self.tokens.get(at).map_or(0, |token| token.kind)
    }

    fn kind_before(&self, at: usize) -> u8 {
        self.kind(at.wrapping_sub(1))
    }

    /// Whether the token is of one of these kinds.
    fn is(&self, at: usize, kinds: &str) -> bool {
        kinds.as_bytes().contains(&self.kind(at))
    }

    fn is_word(&self, at: usize) -> bool {
        self.is(at, "itfdrpm")
    }

    fn eat(&mut self, kind: u8) -> bool {
        let is_next = self.kind(self.at) == kind;
        self.at += usize::from(is_next);
        is_next
    }

    fn span(&self, at: usize) -> Span {
        self.tokens.get(at).map_or_else(|| self.gap(at), Token::span)
    }

    fn spans(&self, tokens: Range<usize>) -> Span {
        match tokens.is_empty() {
            true => self.gap(tokens.end),
            false => self.span(tokens.start).start..self.span(tokens.end - 1).end,
        }
    }

    /// From a token to the last one read, and the `;` if that is next.
    fn statement(&self, start: usize) -> Span {
        self.spans(start..self.at + usize::from(self.kind(self.at) == b';'))
    }

    /// The point just after the token before this one.
    fn gap(&self, at: usize) -> Span {
        let end = self.tokens[..at.min(self.tokens.len())].last().map_or(0, |it| it.span().end);
        end..end
    }

    fn word(&self, at: usize) -> &'a str {
        &self.text[self.span(at)]
    }

    /// Tokens as a message quotes them.
    fn quoted(&self, tokens: Range<usize>) -> String {
        let text = shorten(&self.text[self.spans(tokens)]);
        Vec::from_iter(text.lines().map(str::trim)).join(" ")
    }

    fn shown(&self, at: usize) -> String {
        self.quoted(at..at + 1)
    }

    /// The end of the file counts as a new line.
    fn starts_line(&self, at: usize) -> bool {
        self.tokens.get(at).is_none_or(|token| token.starts_line)
    }

    fn touches_previous(&self, at: usize) -> bool {
        at < self.tokens.len() && self.gap(at).start == self.span(at).start
    }

    fn erase(&self, tokens: Range<usize>) -> Change {
        Change::erase(self.text, self.spans(tokens))
    }

    /// Returns its index, so that more changes can be added to it.
    fn report(&mut self, mistake: Mistake) -> usize {
        self.mistakes.push(mistake);
        self.mistakes.len() - 1
    }

    /// Reports that a sign is missing before the next token.
    fn missing(&mut self, sign: &str, trust: Trust) -> usize {
        let (lang, gap, quoted) = (self.lang, self.gap(self.at), format!("`{sign}`"));
        let mistake = Mistake::new(gap, lang.expected_after(&quoted, self.shown(self.at - 1)));
        self.report(mistake.label(lang.missing_here()).help(lang.add(quoted)).replace(trust, sign))
    }

    /// Reports that the next token is not needed, and passes it.
    fn extra(&mut self, trust: Trust) {
        let (lang, at) = (self.lang, self.at);
        let quoted = format!("`{}`", self.shown(at));
        let mistake = match self.is(at, "o.:[]") {
            _ if self.kind(at) == b'?' => litter::stray_character(self.text, self.span(at), lang),
            true if self.word(at).len() > 1 => {
                Mistake::foreign(self.span(at), lang.no_such_operator(self.shown(at)))
            }
            true => Mistake::foreign(self.span(at), lang.stray_character(&quoted)),
            false => Mistake::new(self.span(at), lang.unexpected(&quoted)),
        };
        self.report(mistake.help(lang.remove(quoted)).mend(trust, [self.erase(at..at + 1)]));
        self.at += 1;
    }

    /// Reports that the next token stands in place of a sign, and passes it.
    fn instead_of(&mut self, sign: &str) {
        let (lang, at) = (self.lang, self.at);
        let (wanted, found) = (format!("`{sign}`"), format!("`{}`", self.shown(at)));
        let mistake = Mistake::foreign(self.span(at), lang.expected_found(&wanted, &found));
        self.report(mistake.help(lang.replace(found, wanted)).replace(Trust::Certain, sign));
        self.at += 1;
    }

    /// The token past the bracket that closes the one at `at`, within its statement.
    fn past_brackets(&self, at: usize) -> Option<usize> {
        let mut depth = 0;
        let mut statement = (at..self.tokens.len()).take_while(|&at| !self.is(at, ";{}")).take(200);
        let closing = statement.find(|&at| {
            depth += i32::from(self.is(at, "([")) - i32::from(self.is(at, ")]"));
            depth == 0
        });
        closing.map(|at| at + 1)
    }
}
