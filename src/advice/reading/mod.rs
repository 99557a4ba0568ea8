//! Goes over the lexer's output, and puts what was meant in place of its bad phrases.
//!
//! ```text
//! x1:=“a”; // note      the text
//! ?  = ? ; ?            the lexer's rows, in which each ? is a bad phrase
//! i ?= l ;              these rows: a name, an unknown sign, a string, and no comment
//! ```
//!
//! Comments, quotes and numbers are explained here. What a word or a sign was meant for depends on
//! where it stands, so that is left to the [search](super::repair).

mod comments;
mod legality;
mod literals;

use std::collections::HashMap;

use langc_lexer::{LexemeTable, Position, Role};
use langc_text::spelling::is_typed_space;

use super::characters::{is_in_word, plain_sign, stray};
use crate::messages::dialect::{Dialect, Lexeme, QUOTES, any_string};
use crate::messages::mistake::{Mistake, Trust};
use crate::source::Span;
use legality::{Legality, near};

/// These are a slip of the finger, even in the middle of a word.
const SLIPS: [char; 7] = ['@', '$', '#', '?', '№', '~', '\\'];
/// With one of these before it, a word of another language is still one word.
const LIBRARIES: [&str; 4] = ["std::", "System.out.", "Console.", "console."];

pub(super) struct Reading<'a> {
    pub lexemes: LexemeTable<'a>,
    /// The sign that was meant by a look-alike, by where that starts.
    pub signs: HashMap<usize, String>,
    pub mistakes: Vec<Mistake>,
    /// There were too many mistakes to read to the end.
    pub is_cut: bool,
}

pub(super) fn read<'a>(text: &'a str, dialect: &'a Dialect, limit: usize) -> Reading<'a> {
    let scanner = &dialect.language.scanner;
    let scanned = scanner.scan(text);
    let mut reader = Reader {
        text,
        dialect,
        legality: Legality::new(dialect),
        comments: comments::Comments::new(text, dialect),
        legal_end: 0,
        rows: Vec::with_capacity(scanned.len()),
        signs: HashMap::new(),
        mistakes: Vec::new(),
    };
    let mut offset = 0;
    let mut row = Position::START;
    while row < scanned.end() && reader.mistakes.len() <= limit {
        let span = scanned.span(row);
        if span.end <= offset {
            row += 1;
        } else if span.start >= offset {
            offset = reader.take(scanned.code(row), span);
        } else {
            // A part of this row has been taken, so the lexer starts again after that part.
            let rest = scanner.scan(near(&text[offset..]));
            let Some(first) = rest.positions().next() else {
                offset = span.end;
                continue;
            };
            let next = rest.span(first);
            offset = reader.take(rest.code(first), offset + next.start..offset + next.end);
        }
    }
    let mut lexemes = LexemeTable::of_rows(text, scanned.names(), reader.rows);
    if let Some(conventions) = dialect.language.conventions() {
        lexemes.join_signs(conventions);
    }
    Reading { lexemes, signs: reader.signs, mistakes: reader.mistakes, is_cut: row < scanned.end() }
}

struct Reader<'a> {
    text: &'a str,
    dialect: &'a Dialect<'a>,
    legality: Legality<'a>,
    comments: comments::Comments<'a>,
    /// The lexemes up to here are known to stand rightly side by side.
    legal_end: usize,
    rows: Vec<(u16, Span)>,
    signs: HashMap<usize, String>,
    mistakes: Vec<Mistake>,
}

impl<'a> Reader<'a> {
    /// Deals with what starts at a lexeme, and returns where that ends.
    fn take(&mut self, code: u16, span: Span) -> usize {
        let is_bad = code == self.dialect.bad_phrase().code;
        if (is_bad || span.len() == 1)
            && let Some(comment) = self.comments.at(span.start, self.last(), &mut self.legality)
        {
            return self.report(comment);
        }
        // A good lexeme may be only the start of what its author meant: the `x` of `x_1`.
        let next = self.text[span.end..].chars().next().unwrap_or(' ');
        let may_go_on = is_in_word(next) || SLIPS.contains(&next) || ".:'\"".contains(next);
        if !is_bad && (!may_go_on || span.start < self.legal_end) {
            return self.add(code, span);
        }
        let rest = &self.text[span.start..];
        let first = rest.chars().next().unwrap_or_default();
        if is_bad && self.is_stray_quote(span.start) {
            return self.add_as(None, span.start..span.start + first.len_utf8());
        }
        let length = match first {
            _ if QUOTES.contains(&first) => literals::string_length(rest),
            _ if is_in_word(first) => self.word_length(rest),
            _ if is_bad => span.len() - rest[..span.len()].trim_start_matches(first).len(),
            _ => span.len(),
        };
        let piece = span.start..span.start + length;
        if !is_bad && (piece.end <= span.end || self.legality.allows(&rest[..length])) {
            self.legal_end = piece.end;
            return self.add(code, span);
        }
        match self.dialect.lexeme(&rest[..length]) {
            Some(lexeme) => self.add(lexeme.code, piece),
            None if QUOTES.contains(&first) => self.string(piece),
            None if is_in_word(first) && !is_last_zh(rest) => self.word(piece),
            None => self.sign(first, piece),
        }
    }

    fn add(&mut self, code: u16, span: Span) -> usize {
        self.rows.push((code, span.clone()));
        span.end
    }

    fn add_as(&mut self, lexeme: Option<&Lexeme>, span: Span) -> usize {
        self.add(lexeme.unwrap_or(self.dialect.bad_phrase()).code, span)
    }

    fn report(&mut self, mistake: Mistake) -> usize {
        let end = mistake.span.end;
        self.mistakes.push(mistake);
        end
    }

    fn last(&self) -> Option<(&'a Lexeme, usize)> {
        self.rows.last().map(|(code, span)| (&self.dialect.lexemes[*code as usize], span.end))
    }

    /// In `declare' integer n;`, a quote hangs on a word, and has no pair on its line.
    fn is_stray_quote(&self, start: usize) -> bool {
        let line = near(&self.text[start..]).lines().next().unwrap_or_default();
        let Some(after) = line.strip_prefix(QUOTES) else { return false };
        let hangs_on_word = self.last().is_some_and(|(lexeme, end)| {
            end == start && matches!(lexeme.role, Role::Keyword | Role::Type | Role::Name)
        });
        let goes_on = after.starts_with(' ') && !after.trim_start().starts_with(';');
        hangs_on_word && goes_on && !after.contains(QUOTES)
    }

    /// Such as `x_1`, `std::cout`, `1.5` or `decl@re`.
    fn word_length(&self, rest: &str) -> usize {
        let plain = rest.find(|it: char| !it.is_ascii_alphanumeric()).unwrap_or(rest.len());
        if is_last_zh(&rest[plain..]) {
            return if plain > 0 { plain } else { 'ж'.len_utf8() };
        }
        let unqualified = LIBRARIES.iter().find_map(|library| rest.strip_prefix(library));
        let mut after = unqualified.unwrap_or(rest).trim_start_matches(is_in_word);
        let is_number = rest[..rest.len() - after.len()].bytes().all(|it| it.is_ascii_digit());
        if is_number {
            let fraction =
                after.strip_prefix('.').filter(|it| it.starts_with(|c: char| c.is_ascii_digit()));
            after = fraction.map_or(after, |it| it.trim_start_matches(is_in_word));
        }
        let is_slip =
            |sign| SLIPS.contains(&sign) && self.dialect.lexeme(&String::from(sign)).is_none();
        while !is_number
            && let Some(more) = after.strip_prefix(is_slip)
            && more.starts_with(is_in_word)
        {
            after = more.trim_start_matches(is_in_word);
        }
        rest.len() - after.len()
    }

    /// A bad word is a name for now. It is explained once it is known whether it is one.
    fn word(&mut self, span: Span) -> usize {
        let Some(mistake) = literals::bad_number(self.text, span.clone(), self.dialect) else {
            return self.add_as(self.dialect.with_role(Role::Name), span);
        };
        self.report(mistake);
        self.add_as(self.dialect.lexeme("1"), span)
    }

    fn string(&mut self, mut span: Span) -> usize {
        // In `s = two words';` the string starts after the `=`.
        let is_lone_quote = self.text[span.clone()].chars().nth(1).is_none();
        if is_lone_quote && self.last().is_some_and(|(_, end)| end == span.start) {
            while let Some((lexeme, end)) = self.last()
                && matches!(lexeme.role, Role::Name | Role::Literal)
                && !self.text[end..span.start].contains(['\n', '\r'])
            {
                span.start = self.rows.pop().map_or(span.start, |(_, word)| word.start);
            }
            while self.mistakes.pop_if(|inside| inside.span.start >= span.start).is_some() {}
        }
        self.report(literals::bad_string(self.text, span.clone(), self.dialect));
        let quote = self.dialect.quote();
        let string = quote.and_then(|quote| self.dialect.lexeme(&any_string(quote)));
        self.add_as(string.or(self.dialect.lexeme("1")), span)
    }

    /// `span` is a run of one character.
    fn sign(&mut self, character: char, span: Span) -> usize {
        let one = span.start..span.start + character.len_utf8();
        let plain = plain_sign(character).unwrap_or(character).to_string();
        if let Some(lexeme) = self.dialect.lexeme(&plain) {
            if !character.is_ascii() {
                let lang = self.dialect.language.lang;
                let mistake =
                    Mistake::foreign(one.clone(), stray(&self.text[one.clone()], self.dialect));
                self.report(
                    mistake.help(lang.write_instead(&plain)).replace(Trust::Certain, &plain),
                );
                self.signs.insert(one.start, plain);
            }
            return self.add(lexeme.code, one);
        }
        if is_typed_space(character) || character.is_whitespace() {
            return self.report(literals::bad_space(self.text, span, self.dialect));
        }
        self.add_as(None, span)
    }
}

/// In the Russian layout, the key of `;` types this letter.
fn is_last_zh(rest: &str) -> bool {
    let after = rest.strip_prefix('ж').map(|after| after.trim_start_matches(' '));
    after.is_some_and(|after| after.starts_with(['\n', '\r']))
}
