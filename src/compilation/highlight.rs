//! What an editor colours. It needs only the lexer, so it works in a broken program too.

use std::ops::Range;

use langc_lexer::{LexemeTable, Position, Role};
use langc_text::spelling::is_space;

use crate::compiler::Language;

/// What a stretch of a program is, as far as its colour goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Highlight {
    /// A word of the language.
    Keyword,
    /// The name of a type.
    Type,
    /// The name of a variable or a function.
    Name,
    /// A number, a string or another constant.
    Literal,
    /// An operator.
    Operator,
    /// A bracket or other punctuation.
    Sign,
    /// Skipped text other than white space.
    Comment,
    /// A phrase that is no lexeme.
    Error,
}

impl Highlight {
    /// Its name in lower case.
    pub fn name(self) -> &'static str {
        match self {
            Highlight::Keyword => "keyword",
            Highlight::Type => "type",
            Highlight::Name => "name",
            Highlight::Literal => "literal",
            Highlight::Operator => "operator",
            Highlight::Sign => "sign",
            Highlight::Comment => "comment",
            Highlight::Error => "error",
        }
    }
}

impl Language {
    /// The bytes of each lexeme, bad phrase and comment of a text, in order.
    ///
    /// ```
    /// use langc::{Highlight, Language};
    ///
    /// let found = Language::built_in().highlight("print x1");
    /// assert_eq!(found, [(0..5, Highlight::Keyword), (6..8, Highlight::Error)]);
    /// ```
    pub fn highlight(&self, text: &str) -> Vec<(Range<usize>, Highlight)> {
        let lexemes = self.scanner.scan(text);
        let (mut found, mut end) = (Vec::new(), 0);
        for at in lexemes.positions() {
            let span = lexemes.span(at);
            found.extend(comment(text, end..span.start));
            end = span.end;
            found.push((span, self.highlight_of(&lexemes, at)));
        }
        found.extend(comment(text, end..text.len()));
        found
    }

    /// Without semantics, the course's habits are the best guess.
    pub(crate) fn highlight_of(&self, lexemes: &LexemeTable, at: Position) -> Highlight {
        let guess = || match lexemes.name(at) {
            "i" => Role::Name,
            "l" => Role::Literal,
            _ if lexemes.text(at).starts_with(char::is_alphabetic) => Role::Keyword,
            _ => Role::Sign,
        };
        match self.conventions().map_or_else(guess, |it| it.role(lexemes, at)) {
            _ if lexemes.name(at).is_empty() => Highlight::Error,
            Role::Keyword | Role::Ignored => Highlight::Keyword,
            Role::Type => Highlight::Type,
            Role::Name => Highlight::Name,
            Role::Literal => Highlight::Literal,
            Role::Operator => Highlight::Operator,
            Role::Sign | Role::Open | Role::Close | Role::Comma => Highlight::Sign,
            Role::OpenIndex | Role::CloseIndex => Highlight::Sign,
        }
    }
}

/// What the gap between two lexemes holds besides white space.
fn comment(text: &str, gap: Range<usize>) -> Option<(Range<usize>, Highlight)> {
    let rest = text[gap.clone()].trim_start_matches(is_space);
    let (start, length) = (gap.end - rest.len(), rest.trim_end_matches(is_space).len());
    (length > 0).then_some((start..start + length, Highlight::Comment))
}
