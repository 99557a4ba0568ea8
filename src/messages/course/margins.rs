//! What a listing has on every line: a number before it, or a `|` after it. Each is one mistake.

use super::Reader;
use super::tokens::{Token, near};
use crate::diagnostic::Change;
use crate::messages::mistake::{Mistake, Trust};
use crate::source::Span;

#[derive(Default)]
pub(super) struct Margins {
    last_number: Option<u32>,
    /// The index of each kind's mistake.
    numbers: Option<usize>,
    bars: Option<usize>,
}

impl Reader<'_> {
    /// Whether this is `12.`, `12)` or `12:` in a row of such. Its mark is the next token.
    pub(super) fn line_number(&mut self, token: Token, margins: &mut Margins) -> Option<()> {
        let (span, lang) = (token.span(), self.lang);
        let number: u32 = self.text[span.clone()].parse().ok().filter(|_| token.starts_line)?;
        let rest = near(&self.text[span.end..]);
        let mark =
            rest.chars().next().filter(|it| ".):".contains(*it) && !rest.starts_with(":="))?;
        let following = format!("{}{mark}", number.checked_add(1)?);
        let is_in_row = margins.last_number.is_some_and(|last| last + 1 == number)
            || rest.lines().skip(1).take(2).any(|line| line.trim_start().starts_with(&following));
        margins.last_number = Some(is_in_row.then_some(number)?);
        let texts = (lang.lines_are_numbered(), lang.remove_line_numbers());
        self.add_to_margin(&mut margins.numbers, span.start..span.end + 1, texts);
        Some(())
    }

    /// Whether this is the `|` that the course's first lab puts in place of a line end.
    pub(super) fn bar(
        &mut self,
        token: Token,
        next: Option<Token>,
        margins: &mut Margins,
    ) -> Option<()> {
        let is_operator = self.is(self.tokens.len().wrapping_sub(1), "ils)")
            && next.is_some_and(|it| !it.starts_line && b"ils(-".contains(&it.kind));
        (self.text[token.span()].starts_with('|') && !is_operator).then_some(())?;
        let texts = (self.lang.bar_ends_line(), self.lang.remove_bars());
        let index = self.add_to_margin(&mut margins.bars, token.span(), texts);
        // No line ends in the middle of a statement, as it would in `print |x|;`.
        if !self.is(self.tokens.len().wrapping_sub(1), ";{},)m\0") {
            self.mistakes[index].trust = Trust::Likely;
        }
        Some(())
    }

    /// Returns the index of the mistake.
    fn add_to_margin(
        &mut self,
        mistake: &mut Option<usize>,
        span: Span,
        (message, help): (String, String),
    ) -> usize {
        let first = Mistake::foreign(span.clone(), message).help(help).mend(Trust::Certain, []);
        let index = *mistake.get_or_insert_with(|| self.report(first));
        self.mistakes[index].changes.push(Change::erase(self.text, span));
        index
    }
}
