//! Finds a tape's syntax errors one after another, and mends each to go on.

mod lists;
mod mended;
mod phrases;
mod punctuation;
mod repair;
mod steering;

use std::ops::Range;

use langc_automata::Position;

pub use mended::{Mended, Row};
pub use punctuation::Punctuation;
pub use steering::Prefix;

use crate::earley::Shortcut;
use crate::earley::{Checkpoint, Recognizer};
use crate::grammar::Terminal;
use crate::tape::{Edit, Tape};
use crate::{ParseError, Parser};
use mended::Repair;
use repair::Trial;

/// No edit starts more lexemes than this before its error.
const MAX_LOOK_BACK: usize = 256;
const CHECKPOINT_GAP: usize = 16;
/// The caller limits the errors that it is told of. This limits the others.
const MAX_SILENT_ERRORS: usize = 1000;

/// An iterator over the syntax errors of a tape. Take as many as are wanted, and then
/// [`mend`](Recovery::mend) gives a tree.
///
/// ```
/// use langc_parser::{Parser, Recovery, Row, Tape, grammar::Grammar};
///
/// let parser = Parser::new(Grammar::read("S -> O | OS\nO -> i=l;").unwrap());
/// // i=l i=?; where `?` is a bad phrase that the lexer has reported.
/// let tape = Tape::new(parser.grammar(), &["i", "=", "l", ";", "?"], &[0, 1, 2, 0, 1, 4, 3]);
/// let mut recovery = Recovery::new(&parser, &tape).with_wildcards();
/// assert_eq!(recovery.by_ref().take(100).count(), 1);
///
/// let spell = |row| match row {
///     Row::Original(position) => position.to_string(),
///     Row::MadeUp(terminal) => parser.grammar().name(terminal).into(),
/// };
/// assert_eq!(recovery.mend().unwrap().rows().map(spell).collect::<String>(), "012;34l6");
/// ```
pub struct Recovery<'a> {
    parser: &'a Parser,
    tape: &'a Tape<'a>,
    punctuation: Punctuation,
    has_wildcards: bool,
    recognizer: Recognizer<'a>,
    shortcut: Box<dyn Shortcut + 'a>,
    /// Points since the last repair from which the tape can be read again.
    trail: Vec<(Position, Checkpoint)>,
    repairs: Vec<Repair>,
    /// Where the last repair ends.
    floor: Position,
    /// How many more blocks the tape opens than it closes, with the repairs so far.
    open_blocks: isize,
    /// Where the phrase of the last error ends, and that of the last wildcard.
    bad_phrase_end: Option<Position>,
    wild_phrase_end: Position,
    is_whole: bool,
    has_said_all: bool,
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

impl<'a> Recovery<'a> {
    pub fn new(parser: &'a Parser, tape: &'a Tape) -> Self {
        let punctuation = parser.punctuation();
        let recognizer = Recognizer::new(parser, tape.len());
        Recovery {
            parser,
            tape,
            has_wildcards: false,
            trail: vec![(Position::START, recognizer.checkpoint())],
            recognizer,
            shortcut: parser.shortcut(tape, MAX_LOOK_BACK),
            repairs: Vec::new(),
            floor: Position::START,
            open_blocks: tape.sum(|column| punctuation.balance([column])),
            punctuation,
            bad_phrase_end: None,
            wild_phrase_end: Position::START,
            is_whole: false,
            has_said_all: false,
        }
    }

    /// Takes each lexeme that is no terminal for a mistake that has been reported. It stands for
    /// nothing, or for what fits best. Neither it nor the rest of its phrase gives an error.
    pub fn with_wildcards(self) -> Self {
        Recovery { has_wildcards: true, ..self }
    }

    /// Applies the repairs of the errors taken so far. If there is another, the tape is cut there
    /// and gets its shortest ending. This fails only where [`Parser::parse`] would on a correct
    /// tape, and for a grammar that has no tapes.
    pub fn mend(mut self) -> Result<Mended, ParseError> {
        if let Some(position) = self.find_new_error() {
            self.go_to(position);
            let ending = self.recognizer.shortest_ending();
            let ending = ending.ok_or(ParseError::Rejected { position })?;
            let edit = Edit::new(position..self.tape.end(), &ending);
            self.repairs.push(Repair { doubt: self.phrases_round(&edit, position), edit });
        }
        Mended::new(self.parser, self.tape, self.repairs)
    }
}

impl Iterator for Recovery<'_> {
    type Item = SyntaxError;

    fn next(&mut self) -> Option<SyntaxError> {
        let position = if self.has_said_all { None } else { self.find_new_error() }?;
        if self.is_excused(position) {
            return None;
        }
        let (expected, could_end) = self.expected(position);
        let follows_bad_phrase =
            self.bad_phrase_end.is_some_and(|end| self.statement_end(end, position) >= position);
        let trials = self.best_repairs(position);
        self.bad_phrase_end = self.apply(trials.first(), position);
        let edits = trials.into_iter().map(|trial| trial.edit).filter(Edit::is_sure).collect();
        Some(SyntaxError { position, expected, could_end, edits, follows_bad_phrase })
    }
}

impl Recovery<'_> {
    /// Mends the errors that wildcards excuse, as far as it can, and finds the next.
    fn find_new_error(&mut self) -> Option<Position> {
        loop {
            let position = self.find_error()?;
            if !self.is_excused(position) || self.repairs.len() >= MAX_SILENT_ERRORS {
                return Some(position);
            }
            let trials = self.best_repairs(position);
            let Some(end) = self.apply(trials.first(), position) else { return Some(position) };
            self.wild_phrase_end = end;
        }
    }

    fn is_excused(&self, error: Position) -> bool {
        self.is_wildcard(error) || error < self.wild_phrase_end || self.has_said_all
    }

    fn is_wildcard(&self, position: Position) -> bool {
        self.has_wildcards && self.column(position) > self.parser.grammar.terminals().len()
    }

    fn find_error(&mut self) -> Option<Position> {
        let (start, checkpoint) = self.trail.last().filter(|_| !self.is_whole)?;
        self.recognizer.rewind(checkpoint);
        let mut position = *start;
        let mut error = None;
        while error.is_none() && position <= self.tape.end() {
            let skipped = Position::new(self.shortcut.skip(&mut self.recognizer, position.index()));
            if skipped > position {
                self.trail = vec![(skipped, self.recognizer.checkpoint())];
            }
            position = skipped + 1;
            error = self.read(skipped..position);
        }
        self.is_whole = error.is_none();
        error.filter(|_| !self.recognizer.is_exhausted())
    }

    /// Makes the repair, if there is one. Returns where the bad statement ends.
    fn apply(&mut self, trial: Option<&Trial>, error: Position) -> Option<Position> {
        // After a guess, the tape's early end is more likely our mistake than the author's.
        self.has_said_all |=
            trial.is_none_or(|trial| trial.reach >= self.tape.end() && !trial.edit.is_sure());
        let edit = &trial?.edit;
        self.repairs.push(Repair { edit: edit.clone(), doubt: self.phrases_round(edit, error) });
        self.open_blocks += self.balance_of(edit);
        self.make(edit);
        let last = error.max(self.floor.saturating_sub(1));
        Some(if self.ends_phrase(edit) {
            self.floor
        } else {
            self.statement_end(last, self.tape.end()) + 1
        })
    }

    /// Reads the tape as it stands, and returns the position at which it fails.
    fn read(&mut self, positions: Range<Position>) -> Option<Position> {
        positions.start.up_to(positions.end).find(|&position| {
            if self.trail.last().is_some_and(|&(last, _)| position >= last + CHECKPOINT_GAP) {
                self.trail.push((position, self.recognizer.checkpoint()));
            }
            if self.trail.len() > 4 * MAX_LOOK_BACK {
                self.trail.drain(..2 * MAX_LOOK_BACK);
            }
            !self.recognizer.feed(self.column(position))
        })
    }

    fn expected(&mut self, position: Position) -> (Vec<Terminal>, bool) {
        let here = self.go_to(position);
        let terminals = self.parser.grammar.terminals();
        let mut fits = |column| {
            self.recognizer.rewind(&here);
            self.recognizer.feed(column)
        };
        let expected = terminals.clone().filter(|next| fits(next.index())).collect();
        (expected, fits(terminals.len()))
    }

    fn go_to(&mut self, position: Position) -> Checkpoint {
        self.trail.truncate(self.trail.partition_point(|&(at, _)| at <= position));
        let (start, checkpoint) = self.trail.last().expect("no edit starts before the trail");
        self.recognizer.rewind(checkpoint);
        self.read(*start..position);
        self.recognizer.checkpoint()
    }

    fn column(&self, position: Position) -> usize {
        self.tape.column(position.index())
    }
}
