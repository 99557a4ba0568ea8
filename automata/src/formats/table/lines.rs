//! Cuts a table's text into lines and words, whether spaces, tabs or Markdown's bars part them.

use langc_text::spelling::is_space;
use langc_text::{Cursor, Span};

use super::structure;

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
        let lines = langc_text::lines(text, is_space).map(|line| &text[line]);
        let said = lines.filter(|line| !line.starts_with('#'));
        let mut rows = said.skip(1).take(2).filter_map(|line| line.split(" #").next());
        let has_bar = rows.any(|row| structure(row).any(|(_, character, _)| character == '|'));
        if has_bar { Separator::Bar } else { Separator::Tab }
    }
}

/// The lines that say something: no blank ones, comments, or rules of dashes.
pub(super) fn lines(text: &str, separator: Separator) -> impl Iterator<Item = Line> {
    // A tab at the start of a line parts two cells, so the lines are not trimmed.
    let all = langc_text::lines(text, |_| false).map(move |line| Line::read(text, line, separator));
    let is_comment = move |line: &Line| {
        let is_in_cell = separator == Separator::Bar && line.words[0].field > 0;
        text[line.words[0].span.clone()].starts_with('#') && !is_in_cell
    };
    let said = all.filter(move |line| !line.words.is_empty() && !is_comment(line));
    said.enumerate().filter(|(index, line)| !line.is_rule(text, *index)).map(|(_, line)| line)
}

impl Line {
    fn read(text: &str, span: Span, separator: Separator) -> Line {
        let mut line = Line { words: Vec::new(), separators: 0 };
        let mut cursor = Cursor::within(text, span);
        while let Some(character) = cursor.take() {
            let start = cursor.offset - character.len_utf8();
            match (character, separator) {
                ('|', Separator::Bar) | ('\t', Separator::Tab) => line.separators += 1,
                _ if is_space(character) => {}
                _ => {
                    // After a backslash, even a bar is part of the word.
                    if character == '\\' && !cursor.rest().starts_with(is_space) {
                        cursor.take();
                    }
                    line.push(cursor.since(start));
                }
            }
        }
        line
    }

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
