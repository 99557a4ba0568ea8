//! Searches for a way to go on after an error.
//!
//! It tries the edits of one lexeme nearby. If none of them mends the tape, it skips the bad
//! phrase, which ends at a `;`. The repair after which the parser gets furthest wins.

use std::cmp::Reverse;
use std::ops::Range;

use langc_automata::Position;

use super::{Edit, Recovery};
use crate::earley::Checkpoint;
use crate::grammar::Terminal;

/// An edit is tried this many lexemes before the point where the error shows.
const LOOK_BACK: usize = 8;
/// An edit is trusted once this many phrases after it are right, or this many lexemes.
const TRUSTED_PHRASES: usize = 3;
const TRUSTED_LEXEMES: usize = 500;
/// How many lexemes a guess inserts at most, and how many places to go on from it tries.
const MAX_GUESS: usize = 12;

/// An edit, and the position at which the parser fails again after it.
pub(super) struct Trial {
    pub edit: Edit,
    pub reach: Position,
}

impl Recovery<'_> {
    /// The best repairs, all of which get equally far.
    pub(super) fn repairs(&mut self, floor: Position, position: Position) -> Vec<Trial> {
        let horizon = (0..TRUSTED_PHRASES).fold(position, |from, _| self.next_semicolon(from) + 1);
        let horizon = (horizon + 2).min(position + TRUSTED_LEXEMES).min(self.tape.end() + 1);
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
        let brace = position.up_to(self.tape.end()).find(|&at| self.is_boundary(at));
        let semicolon = self.next_semicolon(position);
        for stop in brace.into_iter().filter(|&brace| brace < semicolon).chain([semicolon]) {
            let horizon = horizon.max(stop + MAX_GUESS).min(self.tape.end() + 1);
            trials.extend(self.guesses(floor, position, stop, horizon));
            let enough = (stop + 1 + usize::from(stop < semicolon)).min(self.tape.end());
            if trials.iter().any(|trial| trial.reach >= enough) {
                trials.sort_by_key(|Trial { edit, .. }| edit.removed_count() + edit.inserted.len());
                return furthest(trials);
            }
        }
        Vec::new()
    }

    /// At each place from the error back: every insertion, the deletion, every replacement.
    fn single_edits(
        &mut self,
        floor: Position,
        position: Position,
        horizon: Position,
    ) -> Vec<Trial> {
        let mut trials = Vec::new();
        let earliest = position.saturating_sub(LOOK_BACK).max(floor);
        for at in earliest.up_to(position + 1).rev() {
            let each_terminal = |removed: Range<Position>| {
                self.terminals.iter().map(move |&new| Edit::new(removed.clone(), &[new]))
            };
            let mut edits: Vec<Edit> = each_terminal(at..at).collect();
            if at < self.tape.end() {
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
        floor: Position,
        position: Position,
        stop: Position,
        horizon: Position,
    ) -> Vec<Trial> {
        let boundary = floor.up_to(position).rev().find(|&at| self.is_boundary(at));
        let phrase_start = boundary.map_or(floor, |at| at + 1);
        let mut trials = Vec::new();
        for start in [position, phrase_start] {
            let here = self.go_to(start);
            let mut edits = Vec::new();
            for ending in self.endings(&here) {
                for end in position.up_to(stop).take(MAX_GUESS).chain([stop]) {
                    let lengths = 0..=ending.len().min(MAX_GUESS);
                    edits.extend(lengths.map(|length| Edit::new(start..end, &ending[..length])));
                }
                if position == self.tape.end() {
                    edits.push(Edit::new(start..position, &ending));
                }
            }
            edits.extend(self.whole_phrase_ends(stop).map(|end| Edit::new(start..end, &[])));
            edits.retain(|edit| {
                (self.open_braces + self.balance_of(edit)).abs() <= self.open_braces.abs()
            });
            trials.extend(edits.into_iter().filter_map(|edit| {
                let horizon = horizon.max(edit.removed.end + MAX_GUESS).min(self.tape.end() + 1);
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
    fn whole_phrase_ends(&self, stop: Position) -> impl Iterator<Item = Position> {
        let mut depth = 0;
        let closing = stop.up_to(self.tape.end()).find(|&at| {
            depth += self.balance(self.columns(at..at + 1));
            depth <= 0
        });
        let block = closing.filter(|&at| at > stop);
        let semicolon = block.map(|at| at + 1).filter(|&at| self.next_semicolon(at) == at);
        let last_lexemes = [Some(stop), block, semicolon].into_iter().flatten();
        last_lexemes.filter(|&at| at < self.tape.end()).map(|at| at + 1)
    }

    fn try_edit(&mut self, here: &Checkpoint, edit: Edit, horizon: Position) -> Option<Trial> {
        self.recognizer.rewind(here);
        self.recognizer.feed_all(edit.columns()).then_some(())?;
        let mut rest = edit.removed.end.up_to(horizon);
        let reach = rest.find(|&at| !self.recognizer.feed(self.column(at))).unwrap_or(horizon);
        Some(Trial { edit, reach })
    }
}

fn furthest(mut trials: Vec<Trial>) -> Vec<Trial> {
    trials.sort_by_key(|trial| Reverse(trial.reach));
    let best = trials.first().map(|trial| trial.reach);
    trials.retain(|trial| Some(trial.reach) == best);
    trials
}
