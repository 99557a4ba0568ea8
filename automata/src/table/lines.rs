//! Cuts a table's text into lines and words, whether spaces, tabs or Markdown's bars part them.

use logos::Logos;

use super::structure;
use crate::Span;
use crate::spelling::is_space;

#[derive(Logos, PartialEq)]
#[logos(skip r"[[\s\u{200B}\u{FEFF}]--[\t\r\n]]+")]
enum Token {
    #[regex(r"([^\s\u{200B}\u{FEFF}|\\]|\\[^\s\u{200B}\u{FEFF}])+")]
    #[token("\\")]
    Text,
    #[token("|")]
    Bar,
    #[token("\t")]
    Tab,
    #[regex(r"[\r\n]")]
    LineEnd,
}

#[derive(Clone)]
pub(super) struct Word {
    pub span: Span,
    /// How many separators come before it on its line.
    pub field: usize,
}

pub(super) struct Line {
    /// At least one.
    pub words: Vec<Word>,
    pub separators: usize,
}

/// What parts the cells, besides spaces.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Separator {
    Tab,
    Bar,
}

impl Separator {
    /// A `|` in the header may be a symbol, so the next two lines decide.
    pub fn of(text: &str) -> Separator {
        let lines = text.split(['\r', '\n']).map(|line| line.trim_matches(is_space));
        let said = lines.filter(|line| !line.is_empty() && !line.starts_with('#'));
        let mut rows = said.skip(1).take(2).filter_map(|line| line.split(" #").next());
        let has_bar = rows.any(|row| structure(row).any(|(_, character, _)| character == '|'));
        if has_bar { Separator::Bar } else { Separator::Tab }
    }
}

/// The lines that say something: no blank ones, comments, or rules of dashes.
pub(super) fn lines(text: &str, separator: Separator) -> impl Iterator<Item = Line> {
    let mut tokens = Token::lexer(text).spanned().peekable();
    let all = std::iter::from_fn(move || {
        tokens.peek()?;
        let mut line = Line { words: Vec::new(), separators: 0 };
        for (token, span) in tokens.by_ref() {
            match (token, separator) {
                (Ok(Token::LineEnd), _) => break,
                (Ok(Token::Bar), Separator::Bar) | (Ok(Token::Tab), Separator::Tab) => {
                    line.separators += 1
                }
                (Ok(Token::Tab), Separator::Bar) => {}
                _ => line.push(span),
            }
        }
        Some(line)
    });
    let is_comment = move |line: &Line| {
        let is_in_cell = separator == Separator::Bar && line.words[0].field > 0;
        text[line.words[0].span.clone()].starts_with('#') && !is_in_cell
    };
    let said = all.filter(move |line| !line.words.is_empty() && !is_comment(line));
    said.enumerate().filter(|(index, line)| !line.is_rule(text, *index)).map(|(_, line)| line)
}

impl Line {
    pub fn span(&self) -> Span {
        self.words[0].span.start..self.words[self.words.len() - 1].span.end
    }

    fn push(&mut self, span: Span) {
        match self.words.last_mut() {
            Some(word) if word.span.end == span.start => word.span.end = span.end,
            _ => self.words.push(Word { span, field: self.separators }),
        }
    }

    /// A header may be `+ -`, so a rule needs a double dash unless it stands where Markdown's does.
    fn is_rule(&self, text: &str, index: usize) -> bool {
        let line = &text[self.span()];
        let is_made_of = |marks: &str| line.chars().all(|it| is_space(it) || marks.contains(it));
        is_made_of("-+:|") && line.contains("--")
            || index == 1 && is_made_of("-:|") && line.contains('|')
    }
}
