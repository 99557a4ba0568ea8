//! Finds a tape's syntax errors one after another.

mod repair;

use std::ops::Range;

use langc_automata::Position;

use crate::Parser;
use crate::earley::{Checkpoint, Recognizer};
use crate::grammar::Terminal;
use crate::tape::Tape;
use repair::Trial;

const CHECKPOINT_GAP: usize = 64;

/// An iterator over the syntax errors of a tape.
pub struct Recovery<'a> {
    tape: &'a Tape<'a>,
    recognizer: Recognizer<'a>,
    /// Points since the last repair from which the tape can be read again.
    trail: Vec<(Position, Checkpoint)>,
    terminals: Vec<Terminal>,
    semicolon: Option<usize>,
    braces: [Option<usize>; 2],
    /// How many more `{` than `}` the tape has, with the repairs so far.
    open_braces: isize,
    /// Where the last repair ends and where its phrase does, or `None` when all is said.
    resume: Option<(Position, Option<Position>)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SyntaxError {
    /// The first lexeme that cannot be right, or the tape's end if it ends too early.
    pub position: Position,
    pub expected: Vec<Terminal>,
    pub could_end: bool,
    /// The edits that mend it equally well, the likeliest first.
    pub edits: Vec<Edit>,
    /// Whether the phrase just before this one was bad too.
    pub follows_bad_phrase: bool,
}

/// Lexemes to take out, and terminals to put in their place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub removed: Range<Position>,
    pub inserted: Vec<Terminal>,
}

impl<'a> Recovery<'a> {
    pub fn new(parser: &'a Parser, tape: &'a Tape) -> Self {
        let column = |name| parser.grammar.terminal(name).map(Terminal::index);
        let mut recovery = Recovery {
            tape,
            recognizer: Recognizer::new(parser, tape.len()),
            trail: Vec::new(),
            terminals: parser.grammar.terminals().collect(),
            semicolon: column(";"),
            braces: [column("{"), column("}")],
            open_braces: 0,
            resume: Some((Position::START, None)),
        };
        recovery.open_braces = recovery.balance(recovery.columns(Position::START..tape.end()));
        recovery
    }
}

impl Iterator for Recovery<'_> {
    type Item = SyntaxError;

    fn next(&mut self) -> Option<SyntaxError> {
        let (floor, bad_phrase_end) = self.resume.take()?;
        let position = self.find_error(floor)?;
        let (expected, could_end) = self.expected(position);
        let follows_bad_phrase =
            bad_phrase_end.is_some_and(|end| self.next_semicolon(end) >= position);

        let repairs = self.repairs(floor, position);
        if let Some(Trial { edit, reach }) = repairs.first() {
            // After a guess, the tape's early end is more likely our mistake than the author's.
            let is_last = self.semicolon.is_none() || *reach >= self.tape.end() && !edit.is_sure();
            self.go_to(edit.removed.start);
            self.recognizer.feed_all(edit.columns());
            self.open_braces += self.balance_of(edit);
            let phrase_end = if self.ends_phrase(edit) {
                edit.removed.end
            } else {
                self.next_semicolon(position.max(edit.removed.end.saturating_sub(1))) + 1
            };
            self.resume = (!is_last).then_some((edit.removed.end, Some(phrase_end)));
        }
        let edits = repairs.into_iter().map(|trial| trial.edit).filter(Edit::is_sure).collect();
        Some(SyntaxError { position, expected, could_end, edits, follows_bad_phrase })
    }
}

impl Recovery<'_> {
    fn find_error(&mut self, floor: Position) -> Option<Position> {
        self.trail = vec![(floor, self.recognizer.checkpoint())];
        self.read(floor..self.tape.end() + 1).filter(|_| !self.recognizer.is_exhausted())
    }

    /// Reads the tape as it stands, and returns the position at which it fails.
    fn read(&mut self, positions: Range<Position>) -> Option<Position> {
        positions.start.up_to(positions.end).find(|&position| {
            if self.trail.last().is_some_and(|&(last, _)| position >= last + CHECKPOINT_GAP) {
                self.trail.push((position, self.recognizer.checkpoint()));
            }
            !self.recognizer.feed(self.column(position))
        })
    }

    fn expected(&mut self, position: Position) -> (Vec<Terminal>, bool) {
        let here = self.go_to(position);
        let mut fits = |column| {
            self.recognizer.rewind(&here);
            self.recognizer.feed(column)
        };
        let expected = self.terminals.iter().copied().filter(|next| fits(next.index())).collect();
        (expected, fits(self.terminals.len()))
    }

    fn go_to(&mut self, position: Position) -> Checkpoint {
        self.trail.truncate(self.trail.partition_point(|&(at, _)| at <= position));
        let (start, checkpoint) = self.trail.last().expect("no edit starts before the last repair");
        self.recognizer.rewind(checkpoint);
        self.read(*start..position);
        self.recognizer.checkpoint()
    }

    fn next_semicolon(&self, from: Position) -> Position {
        let is_semicolon = |&at: &Position| Some(self.column(at)) == self.semicolon;
        from.up_to(self.tape.end()).find(is_semicolon).unwrap_or(self.tape.end())
    }

    fn is_boundary(&self, position: Position) -> bool {
        let column = Some(self.column(position));
        column == self.semicolon || self.braces.contains(&column)
    }

    fn ends_phrase(&self, edit: &Edit) -> bool {
        self.semicolon.is_some() && edit.columns().last() == self.semicolon
    }

    fn column(&self, position: Position) -> usize {
        self.tape.column(position.index())
    }

    fn columns(&self, positions: Range<Position>) -> impl Iterator<Item = usize> {
        positions.start.up_to(positions.end).map(|position| self.column(position))
    }

    fn balance(&self, columns: impl Iterator<Item = usize>) -> isize {
        let [open, close] = self.braces;
        columns.map(|at| isize::from(Some(at) == open) - isize::from(Some(at) == close)).sum()
    }

    fn balance_of(&self, edit: &Edit) -> isize {
        self.balance(edit.columns()) - self.balance(self.columns(edit.removed.clone()))
    }
}

impl Edit {
    /// How many lexemes it takes out.
    pub fn removed_count(&self) -> usize {
        self.removed.end - self.removed.start
    }

    fn new(removed: Range<Position>, inserted: &[Terminal]) -> Edit {
        Edit { removed, inserted: inserted.to_vec() }
    }

    /// Whether it is worth showing: it changes one lexeme, or only adds what is missing.
    fn is_sure(&self) -> bool {
        self.removed.is_empty() || self.removed_count() == 1 && self.inserted.len() <= 1
    }

    fn columns(&self) -> impl Iterator<Item = usize> {
        self.inserted.iter().map(|terminal| terminal.index())
    }
}
