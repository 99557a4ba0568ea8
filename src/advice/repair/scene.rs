//! The tokens round a syntax error, as they stand after the repairs that are being tried.

use std::borrow::Cow;
use std::ops::Range;

use langc_lexer::Role;
use langc_parser::grammar::Terminal;

use super::broken::{Broken, Token};
use crate::messages::dialect::Dialect;
use crate::messages::ideas::Idea;
use crate::source::Span;
use crate::source::text::{on_one_line, shorten};

pub(super) struct Scene<'a> {
    pub program: &'a Broken<'a>,
    pub dialect: &'a Dialect<'a>,
    /// The first and the last only show what is round the others, and are never changed.
    pub tokens: Vec<Token<'a>>,
    /// The first token that the parser refuses, and what it would take there.
    pub error: usize,
    pub expected: Vec<Terminal>,
    /// How many blocks are open after the first token.
    pub depth: isize,
    /// How many more blocks the whole program opens than it closes.
    pub unpaired: isize,
}

/// What a repair is made of.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Piece<'a> {
    /// Tokens that stay where they are.
    Kept(Range<usize>),
    /// Tokens from another place.
    Copy(Range<usize>),
    New(Cow<'a, str>),
    /// The parser is content with any type, and any name. The checks may prefer one.
    AnyType,
    AnyName,
    /// A name that the program does not have yet.
    FreshName,
}

impl<'a> Scene<'a> {
    /// Past the last token it is the last.
    pub fn token(&self, at: usize) -> &Token<'a> {
        &self.tokens[at.min(self.tokens.len() - 1)]
    }

    pub fn text(&self, at: usize) -> &str {
        &self.token(at).text
    }

    pub fn role(&self, at: usize) -> Role {
        self.token(at).role()
    }

    /// Whether a token is the language's own word for an idea.
    pub fn is(&self, at: usize, idea: Idea) -> bool {
        self.dialect.own(idea) == Some(self.text(at))
    }

    /// That word, to be put in.
    pub fn own(&self, idea: Idea) -> Option<Piece<'a>> {
        self.dialect.own(idea).map(|word| Piece::New(word.into()))
    }

    pub fn idea(&self, at: usize) -> Option<Idea> {
        self.token(at).word.idea
    }

    pub fn is_declared(&self, at: usize) -> bool {
        self.token(at).word.is_declared
    }

    pub fn is_unknown_name(&self, at: usize) -> bool {
        self.role(at) == Role::Name && !self.is_declared(at)
    }

    pub fn is_type(&self, at: usize) -> bool {
        self.role(at) == Role::Type || self.idea(at).is_some_and(Idea::is_type)
    }

    /// Whether it is one of the words that stand before a declared name.
    pub fn is_declaring(&self, at: usize) -> bool {
        self.is_type(at) || matches!(self.idea(at), Some(Idea::Declare | Idea::Function))
    }

    /// In the language's own word.
    pub fn type_at(&self, at: usize) -> Option<Cow<'a, str>> {
        if self.role(at) == Role::Type {
            return Some(self.token(at).text.clone());
        }
        self.dialect.own(self.idea(at).filter(|idea| idea.is_type())?).map(Cow::from)
    }

    pub fn is_number(&self, at: usize) -> bool {
        self.role(at) == Role::Literal && self.text(at).bytes().all(|it| it.is_ascii_digit())
    }

    pub fn ends_statement(&self, at: usize) -> bool {
        self.token(at).lexeme.ends_statement
    }

    pub fn opens_block(&self, at: usize) -> bool {
        self.token(at).lexeme.depth > 0
    }

    pub fn closes_block(&self, at: usize) -> bool {
        self.token(at).lexeme.depth < 0
    }

    /// The spaces before a token.
    pub fn indentation(&self, at: usize) -> &'a str {
        let before = &self.program.text[..self.token(at).span.start];
        &before[before.trim_end_matches([' ', '\t']).len()..]
    }

    pub fn starts_phrase(&self, at: usize) -> bool {
        self.token(at - 1).ends_phrase
    }

    pub fn starts_line(&self, at: usize) -> bool {
        self.token(at).starts_line
    }

    pub fn phrase_start(&self, at: usize) -> usize {
        (1..=at).rfind(|&start| self.starts_phrase(start)).unwrap_or(1)
    }

    /// The `;` or the bracket that ends the phrase, or else the last token.
    pub fn phrase_end(&self, at: usize) -> usize {
        let last = self.tokens.len() - 1;
        (at..last).find(|&end| self.tokens[end].ends_phrase).unwrap_or(last)
    }

    /// The first token after this one that starts a line or ends the phrase.
    pub fn line_end(&self, at: usize) -> usize {
        let end = self.phrase_end(at + 1);
        (at + 1..end).find(|&next| self.starts_line(next)).unwrap_or(end)
    }

    /// How many blocks are open before a token.
    pub fn depth_at(&self, at: usize) -> isize {
        self.depth + self.opened_blocks(1..at)
    }

    pub fn opened_blocks(&self, tokens: Range<usize>) -> isize {
        tokens.map(|at| self.token(at).lexeme.depth).sum()
    }

    pub fn is_in_block(&self, at: usize) -> bool {
        self.depth_at(at) > 0
    }

    pub fn touches_previous(&self, at: usize) -> bool {
        self.token(at - 1).span.end == self.token(at).span.start
    }

    /// The token after a sign that starts here. The lexer may have cut it into several, as `+=`.
    pub fn past(&self, sign: &str, at: usize) -> Option<usize> {
        let mut rest = sign;
        for next in at..self.tokens.len() - 1 {
            let is_joined = next == at || self.touches_previous(next);
            rest = rest.strip_prefix(self.text(next)).filter(|_| is_joined)?;
            if rest.is_empty() {
                return Some(next + 1);
            }
        }
        None
    }

    /// The token after the bracket that closes the one at `at`, within its phrase.
    pub fn past_brackets(&self, at: usize, [opener, closer]: [&str; 2]) -> Option<usize> {
        let mut depth = 0;
        for next in at..self.phrase_end(at) {
            depth += i32::from(self.text(next) == opener) - i32::from(self.text(next) == closer);
            if depth <= 0 {
                return (next > at).then_some(next + 1);
            }
        }
        None
    }

    /// The bracket that is open at a token.
    pub fn open_bracket(&self, at: usize) -> Option<usize> {
        let mut depth = 0;
        (self.phrase_start(at)..at).rfind(|&before| {
            depth += i32::from(self.role(before) == Role::Close)
                - i32::from(self.role(before) == Role::Open);
            depth < 0
        })
    }

    /// The token after a name, a literal, a call or a bracket that starts here.
    pub fn past_operand(&self, at: usize) -> Option<usize> {
        match [self.role(at), self.role(at + 1)] {
            [Role::Name, Role::Open] => self.past_brackets(at + 1, ["(", ")"]),
            [Role::Name | Role::Literal, _] => Some(at + 1),
            [Role::Open, _] => self.past_brackets(at, ["(", ")"]),
            _ => None,
        }
    }

    /// The token after the operands and operators that start here.
    pub fn past_value(&self, at: usize) -> Option<usize> {
        let is_operator = |at| self.role(at) == Role::Operator && !self.is(at, Idea::Assign);
        let past_operators = |at| (at..self.tokens.len()).find(|&next| !is_operator(next));
        let mut end = self.past_operand(past_operators(at)?)?;
        while is_operator(end) {
            end = self.past_operand(past_operators(end)?)?;
        }
        Some(end)
    }

    pub fn span(&self, tokens: Range<usize>) -> Span {
        let start = self.token(tokens.start).span.start;
        start..self.token(tokens.end - 1).span.end.max(start)
    }

    /// Tokens as a message quotes them.
    pub fn shown(&self, tokens: Range<usize>) -> String {
        let written = &self.program.text[self.span(tokens.clone())];
        let made = self.dialect.with_dots(self.text(tokens.start));
        on_one_line(&shorten(if written.is_empty() { &made } else { written }))
    }
}
