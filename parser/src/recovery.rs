//! Finds a tape's syntax errors one after another.
//!
//! At each error it tries the edits of one lexeme nearby. If none of them mends the tape, it skips
//! the bad phrase, which ends at a `;`. The repair after which the parser gets furthest wins.

use std::cmp::Reverse;
use std::ops::Range;

use crate::Parser;
use crate::earley::{Checkpoint, Recognizer};
use crate::grammar::Terminal;
use crate::tape::Tape;

/// An edit is tried this many lexemes before the point where the error shows.
const LOOK_BACK: usize = 8;
/// An edit is trusted once this many phrases after it are right, or this many lexemes.
const TRUSTED_PHRASES: usize = 3;
const TRUSTED_LEXEMES: usize = 500;
/// How many lexemes a guess inserts at most, and how many places to go on from it tries.
const MAX_GUESS: usize = 12;
const CHECKPOINT_GAP: usize = 64;

/// An iterator over the syntax errors of a tape.
pub struct Recovery<'a> {
    tape: &'a Tape<'a>,
    recognizer: Recognizer<'a>,
    /// Points since the last repair from which the tape can be read again.
    trail: Vec<(usize, Checkpoint)>,
    terminals: Vec<Terminal>,
    semicolon: Option<usize>,
    braces: [Option<usize>; 2],
    /// How many more `{` than `}` the tape has, with the repairs so far.
    open_braces: isize,
    /// Where the last repair ends and where its phrase does, or `None` when all is said.
    resume: Option<(usize, Option<usize>)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SyntaxError {
    /// The first lexeme that cannot be right, or the tape's length if it ends too early.
    pub position: usize,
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
    pub removed: Range<usize>,
    pub inserted: Vec<Terminal>,
}

/// An edit, and the position at which the parser fails again after it.
struct Trial {
    edit: Edit,
    reach: usize,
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
            resume: Some((0, None)),
        };
        recovery.open_braces = recovery.balance(recovery.columns(0..tape.len()));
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
            let is_last = self.semicolon.is_none() || *reach >= self.tape.len() && !edit.is_sure();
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
    fn find_error(&mut self, floor: usize) -> Option<usize> {
        self.trail = vec![(floor, self.recognizer.checkpoint())];
        self.read(floor..self.tape.len() + 1).filter(|_| !self.recognizer.is_exhausted())
    }

    /// Reads the tape as it stands, and returns the position at which it fails.
    fn read(&mut self, mut positions: Range<usize>) -> Option<usize> {
        positions.find(|&position| {
            if self.trail.last().is_some_and(|(last, _)| position >= last + CHECKPOINT_GAP) {
                self.trail.push((position, self.recognizer.checkpoint()));
            }
            !self.recognizer.feed(self.tape.column(position))
        })
    }

    fn expected(&mut self, position: usize) -> (Vec<Terminal>, bool) {
        let here = self.go_to(position);
        let mut fits = |column| {
            self.recognizer.rewind(&here);
            self.recognizer.feed(column)
        };
        let expected = self.terminals.iter().copied().filter(|next| fits(next.index())).collect();
        (expected, fits(self.terminals.len()))
    }

    /// The best repairs, all of which get equally far.
    fn repairs(&mut self, floor: usize, position: usize) -> Vec<Trial> {
        let horizon = (0..TRUSTED_PHRASES).fold(position, |from, _| self.next_semicolon(from) + 1);
        let horizon = (horizon + 2).min(position + TRUSTED_LEXEMES).min(self.tape.len() + 1);
        let mut trials = self.single_edits(floor, position, horizon);
        if trials.iter().any(|trial| trial.reach >= horizon) {
            return furthest(trials);
        }
        // Lines that all lack their `;` are separate mistakes, though they make one phrase.
        if let Some(index) = trials.iter().position(|Trial { edit, reach }| {
            let is_here = edit.removed == (position..position) && *reach >= position + 2;
            is_here && self.ends_phrase(edit) && self.tape.starts_line(position)
        }) {
            return vec![trials.swap_remove(index)];
        }
        let brace = (position..self.tape.len()).find(|&at| self.is_boundary(at));
        let semicolon = self.next_semicolon(position);
        for stop in brace.into_iter().filter(|&brace| brace < semicolon).chain([semicolon]) {
            let horizon = horizon.max(stop + MAX_GUESS).min(self.tape.len() + 1);
            trials.extend(self.guesses(floor, position, stop, horizon));
            let enough = (stop + 1 + usize::from(stop < semicolon)).min(self.tape.len());
            if trials.iter().any(|trial| trial.reach >= enough) {
                trials.sort_by_key(|Trial { edit, .. }| edit.removed.len() + edit.inserted.len());
                return furthest(trials);
            }
        }
        Vec::new()
    }

    /// At each place from the error back: every insertion, the deletion, every replacement.
    fn single_edits(&mut self, floor: usize, position: usize, horizon: usize) -> Vec<Trial> {
        let mut trials = Vec::new();
        let earliest = position.saturating_sub(LOOK_BACK).max(floor);
        for at in (earliest..=position).rev() {
            let each_terminal = |removed: Range<usize>| {
                self.terminals.iter().map(move |&new| Edit::new(removed.clone(), &[new]))
            };
            let mut edits: Vec<Edit> = each_terminal(at..at).collect();
            if at < self.tape.len() {
                edits.push(Edit::new(at..at + 1, &[]));
                edits.extend(each_terminal(at..at + 1));
            }
            let here = self.go_to(at);
            trials.extend(edits.into_iter().filter_map(|edit| self.try_edit(&here, edit, horizon)));
        }
        trials.retain(|trial| trial.reach > position);
        trials
    }

    /// Skips lexemes up to `stop` at most, from the error or from its phrase's start, and puts
    /// in their place the beginning of the shortest way to finish the tape.
    fn guesses(
        &mut self,
        floor: usize,
        position: usize,
        stop: usize,
        horizon: usize,
    ) -> Vec<Trial> {
        let boundary = (floor..position).rev().find(|&at| self.is_boundary(at));
        let phrase_start = boundary.map_or(floor, |at| at + 1);
        let mut trials = Vec::new();
        for start in [position, phrase_start] {
            let here = self.go_to(start);
            let mut edits = Vec::new();
            for ending in self.endings(&here) {
                for end in (position..stop).take(MAX_GUESS).chain([stop]) {
                    let lengths = 0..=ending.len().min(MAX_GUESS);
                    edits.extend(lengths.map(|length| Edit::new(start..end, &ending[..length])));
                }
                if position == self.tape.len() {
                    edits.push(Edit::new(start..position, &ending));
                }
            }
            edits.extend(self.whole_phrase_ends(stop).map(|end| Edit::new(start..end, &[])));
            edits.retain(|edit| {
                (self.open_braces + self.balance_of(edit)).abs() <= self.open_braces.abs()
            });
            trials.extend(edits.into_iter().filter_map(|edit| {
                let horizon = horizon.max(edit.removed.end + MAX_GUESS).min(self.tape.len() + 1);
                self.try_edit(&here, edit, horizon)
            }));
        }
        // A guess earns nothing by skipping past the horizon.
        trials.iter_mut().for_each(|trial| trial.reach = trial.reach.min(horizon));
        trials
    }

    /// The shortest ending. Where the tape could end already, those that go on with some lexeme.
    fn endings(&mut self, here: &Checkpoint) -> Vec<Vec<Terminal>> {
        let shortest = self.recognizer.shortest_ending().unwrap_or_default();
        if !shortest.is_empty() {
            return vec![shortest];
        }
        let going_on = self.terminals.iter().filter_map(|&first| {
            self.recognizer.rewind(here);
            self.recognizer.feed(first.index()).then_some(())?;
            Some([vec![first], self.recognizer.shortest_ending()?].concat())
        });
        going_on.take(MAX_GUESS).chain([shortest]).collect()
    }

    /// Where a phrase that runs to `stop` is over: past that lexeme, or past the block it opens.
    fn whole_phrase_ends(&self, stop: usize) -> impl Iterator<Item = usize> {
        let mut depth = 0;
        let closing = (stop..self.tape.len()).find(|&at| {
            depth += self.balance(self.columns(at..at + 1));
            depth <= 0
        });
        let block = closing.filter(|&at| at > stop);
        let semicolon = block.map(|at| at + 1).filter(|&at| self.next_semicolon(at) == at);
        let last_lexemes = [Some(stop), block, semicolon].into_iter().flatten();
        last_lexemes.filter(|&at| at < self.tape.len()).map(|at| at + 1)
    }

    fn try_edit(&mut self, here: &Checkpoint, edit: Edit, horizon: usize) -> Option<Trial> {
        self.recognizer.rewind(here);
        self.recognizer.feed_all(edit.columns()).then_some(())?;
        let mut rest = edit.removed.end..horizon;
        let reach = rest.find(|&at| !self.recognizer.feed(self.tape.column(at))).unwrap_or(horizon);
        Some(Trial { edit, reach })
    }

    fn go_to(&mut self, position: usize) -> Checkpoint {
        self.trail.truncate(self.trail.partition_point(|&(at, _)| at <= position));
        let (start, checkpoint) = self.trail.last().expect("no edit starts before the last repair");
        self.recognizer.rewind(checkpoint);
        self.read(*start..position);
        self.recognizer.checkpoint()
    }

    fn next_semicolon(&self, from: usize) -> usize {
        let is_semicolon = |&at: &usize| Some(self.tape.column(at)) == self.semicolon;
        (from..self.tape.len()).find(is_semicolon).unwrap_or(self.tape.len())
    }

    fn is_boundary(&self, position: usize) -> bool {
        let column = Some(self.tape.column(position));
        column == self.semicolon || self.braces.contains(&column)
    }

    fn ends_phrase(&self, edit: &Edit) -> bool {
        self.semicolon.is_some() && edit.columns().last() == self.semicolon
    }

    fn columns(&self, positions: Range<usize>) -> impl Iterator<Item = usize> {
        positions.map(|position| self.tape.column(position))
    }

    fn balance(&self, columns: impl Iterator<Item = usize>) -> isize {
        let [open, close] = self.braces;
        columns.map(|at| isize::from(Some(at) == open) - isize::from(Some(at) == close)).sum()
    }

    fn balance_of(&self, edit: &Edit) -> isize {
        self.balance(edit.columns()) - self.balance(self.columns(edit.removed.clone()))
    }
}

fn furthest(mut trials: Vec<Trial>) -> Vec<Trial> {
    trials.sort_by_key(|trial| Reverse(trial.reach));
    let best = trials.first().map(|trial| trial.reach);
    trials.retain(|trial| Some(trial.reach) == best);
    trials
}

impl Edit {
    fn new(removed: Range<usize>, inserted: &[Terminal]) -> Edit {
        Edit { removed, inserted: inserted.to_vec() }
    }

    /// Whether it is worth showing: it changes one lexeme, or only adds what is missing.
    fn is_sure(&self) -> bool {
        self.removed.is_empty() || self.removed.len() == 1 && self.inserted.len() <= 1
    }

    fn columns(&self) -> impl Iterator<Item = usize> {
        self.inserted.iter().map(|terminal| terminal.index())
    }
}
