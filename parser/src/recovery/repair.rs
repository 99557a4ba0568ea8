//! Searches for a way to go on after an error.
//!
//! It tries the edits of one lexeme nearby. If none of them mends the tape, it skips the bad
//! phrase, which ends where its statement does. The repair after which the parser gets furthest
//! wins.

use std::cmp::Reverse;
use std::ops::Range;

use langc_automata::Position;

use super::{MAX_LOOK_BACK, Recovery};
use crate::earley::Checkpoint;
use crate::grammar::Terminal;
use crate::tape::Edit;

/// An edit is tried this many lexemes before the point where the error shows.
const LOOK_BACK: usize = 8;
/// An edit is trusted once this many phrases after it are right, or this many lexemes.
const TRUSTED_PHRASES: usize = 3;
const TRUSTED_LEXEMES: usize = 500;
/// How many lexemes a guess inserts at most, and how many places to go on from it tries.
const MAX_GUESS: usize = 12;
const MAX_SKIPPED_PHRASES: usize = 4;

/// An edit, and the position at which the parser fails again after it.
pub(super) struct Trial {
    pub edit: Edit,
    pub reach: Position,
}

impl Recovery<'_> {
    /// The best repairs, all of which get equally far.
    pub(super) fn best_repairs(&mut self, position: Position) -> Vec<Trial> {
        let limit = (position + TRUSTED_LEXEMES).min(self.tape.end() + 1);
        let horizon =
            (0..TRUSTED_PHRASES).fold(position, |from, _| self.statement_end(from, limit) + 1);
        let horizon = (horizon + 2).min(limit);
        let mut trials = self.single_edits(position, horizon);
        if trials.iter().any(|trial| trial.reach >= horizon) {
            return self.best_for_blocks(furthest(trials), position, limit);
        }
        // Lines or blocks that all lack their last `;` are separate mistakes.
        let is_at_break =
            self.tape.starts_line(position) || self.balance(position..position + 1) < 0;
        if let Some(index) = trials.iter().position(|Trial { edit, reach }| {
            let is_here = edit.removed == (position..position) && *reach >= position + 2;
            is_here && self.ends_phrase(edit) && is_at_break
        }) {
            return vec![trials.swap_remove(index)];
        }
        let mut from = position;
        for _ in 0..MAX_SKIPPED_PHRASES {
            let end = self.statement_end(from, self.tape.end());
            let bracket = from.up_to(end).find(|&at| self.is_boundary(at));
            for stop in bracket.into_iter().chain([end]) {
                let horizon = horizon.max(stop + MAX_GUESS).min(self.tape.end() + 1);
                trials.extend(self.guesses(position, stop, horizon));
                let enough = (stop + 1 + usize::from(stop < end)).min(self.tape.end());
                if trials.iter().any(|trial| trial.reach >= enough) {
                    trials.sort_by_key(|trial| trial.edit.size());
                    return furthest(trials);
                }
            }
            from = (end + 1).min(self.tape.end());
        }
        Vec::new()
    }

    /// The edits of one lexeme, from the error back. A block's bracket may have been lost long
    /// before that shows, so the search goes on until it finds one that pairs them better.
    fn single_edits(&mut self, position: Position, horizon: Position) -> Vec<Trial> {
        let mut trials: Vec<Trial> = Vec::new();
        let imbalance = self.open_blocks.unsigned_abs();
        let earliest = position.saturating_sub(MAX_LOOK_BACK).max(self.floor);
        for at in earliest.up_to(position + 1).rev() {
            let is_near = at + LOOK_BACK >= position;
            let pairs_better = |edit: &Edit| self.imbalance(edit) < imbalance;
            let is_found = |Trial { edit, reach }: &Trial| {
                *reach >= horizon && edit.size() == 1 && pairs_better(edit)
            };
            if !is_near && (imbalance == 0 || trials.iter().any(is_found)) {
                break;
            }
            let mut edits = self.edits_at(at);
            edits.retain(|edit| is_near || pairs_better(edit));
            let here = self.go_to(at);
            let tried =
                edits.into_iter().filter_map(|edit| self.try_edit(&here, edit, position, horizon));
            trials.extend(tried.filter(|trial| is_near || trial.reach >= horizon));
        }
        trials.retain(|trial| trial.reach > position);
        trials
    }

    /// Every insertion, the deletion, every replacement.
    fn edits_at(&self, at: Position) -> Vec<Edit> {
        let each_terminal = |removed: Range<Position>| {
            self.parser.grammar.terminals().map(move |new| Edit::new(removed.clone(), &[new]))
        };
        let mut edits: Vec<Edit> = each_terminal(at..at).collect();
        if at < self.tape.end() {
            edits.push(Edit::new(at..at + 1, &[]));
            edits.extend(each_terminal(at..at + 1));
        }
        edits
    }

    /// A wrong depth of blocks shows late. So where the trials differ in that, they run on to
    /// `limit`, and then those win that leave the fewest brackets without a pair.
    fn best_for_blocks(
        &mut self,
        trials: Vec<Trial>,
        error: Position,
        limit: Position,
    ) -> Vec<Trial> {
        let balance = self.balance_of(&trials[0].edit);
        if trials.iter().all(|trial| self.balance_of(&trial.edit) == balance) {
            return trials;
        }
        let run_on = |Trial { edit, .. }| {
            let here = self.go_to(edit.removed.start);
            self.try_edit(&here, edit, error, limit)
        };
        let mut trials = furthest(trials.into_iter().filter_map(run_on).collect());
        let least = trials.iter().map(|trial| self.imbalance(&trial.edit)).min();
        trials.retain(|trial| Some(self.imbalance(&trial.edit)) == least);
        trials.sort_by_key(|trial| trial.edit.size());
        trials
    }

    /// Skips lexemes up to `stop` at most, from the error or from its phrase's start, and puts
    /// in their place the beginning of the shortest way to finish the tape.
    fn guesses(&mut self, position: Position, stop: Position, horizon: Position) -> Vec<Trial> {
        let mut trials = Vec::new();
        for start in [position, self.phrase_start(position)] {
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
            edits.retain(|edit| self.imbalance(edit) <= self.open_blocks.unsigned_abs());
            trials.extend(edits.into_iter().filter_map(|edit| {
                let horizon = horizon.max(edit.removed.end + MAX_GUESS).min(self.tape.end() + 1);
                self.try_edit(&here, edit, position, horizon)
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
        let going_on = self.parser.grammar.terminals().filter_map(|first| {
            self.recognizer.rewind(here);
            if !self.recognizer.feed(first.index()) {
                return None;
            }
            Some([vec![first], self.recognizer.shortest_ending()?].concat())
        });
        going_on.take(MAX_GUESS).chain([shortest]).collect()
    }

    /// Where a phrase that runs to `stop` is over: past that lexeme, or past the block it opens.
    fn whole_phrase_ends(&self, stop: Position) -> impl Iterator<Item = Position> {
        let mut depth = 0;
        let closing = stop.up_to(self.tape.end()).find(|&at| {
            depth += self.balance(at..at + 1);
            depth <= 0
        });
        let block = closing.filter(|&at| at > stop);
        let end = block.map(|at| at + 1).filter(|&at| self.ends_statement(at));
        let last_lexemes = [Some(stop), block, end].into_iter().flatten();
        last_lexemes.filter(|&at| at < self.tape.end()).map(|at| at + 1)
    }

    fn try_edit(
        &mut self,
        here: &Checkpoint,
        edit: Edit,
        error: Position,
        horizon: Position,
    ) -> Option<Trial> {
        self.recognizer.rewind(here);
        if !self.recognizer.feed_all(edit.columns()) {
            return None;
        }
        let mut rest = edit.removed.end.up_to(horizon);
        let failure = rest.find(|&at| {
            if at > error && self.is_wildcard(at) {
                !self.recognizer.feed_wildcard()
            } else {
                !self.recognizer.feed(self.column(at))
            }
        });
        Some(Trial { edit, reach: failure.unwrap_or(horizon) })
    }
}

fn furthest(mut trials: Vec<Trial>) -> Vec<Trial> {
    trials.sort_by_key(|trial| Reverse(trial.reach));
    let best = trials.first().map(|trial| trial.reach);
    trials.retain(|trial| Some(trial.reach) == best);
    trials
}
