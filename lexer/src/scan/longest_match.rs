//! The general scanner: run the DFA until it dies, then back up to the last accepting state.
//!
//! Backing up alone is quadratic: with the lexemes `a` and `a*b`, every `a` of a long run is
//! followed to the run's end. So states are noted down at milestones along the text, and a run
//! that meets an earlier one's note stops, since that one found nothing further on.

use std::ops::Range;

use foldhash::HashSet;
use langc_automata::State;

use super::Scanner;
use crate::definition::Accept;
use crate::lexemes::LexemeTable;

/// Bytes between milestones.
const MILESTONE: usize = 32;

pub(super) struct LongestMatch<'a> {
    scanner: &'a Scanner,
    notes: HashSet<(u32, State)>,
    furthest_note: usize,
}

impl<'a> LongestMatch<'a> {
    pub fn new(scanner: &'a Scanner) -> Self {
        LongestMatch { scanner, notes: HashSet::default(), furthest_note: 0 }
    }

    /// Scans the lexemes that start in `span`, and returns where the last one ends.
    pub fn scan(&mut self, span: Range<usize>, table: &mut LexemeTable) -> usize {
        let source = table.source;
        let mut start = span.start;
        let mut unmatched = start;
        while start < span.end || unmatched < start && start < source.len() {
            let Some((accept, end)) = self.longest(source, start) else {
                start += source[start..].chars().next().map_or(1, char::len_utf8);
                continue;
            };
            // Characters at which no lexeme starts make one bad phrase together.
            if unmatched < start {
                table.push(table.bad_phrase_code(), unmatched..start);
            }
            if let Some(code) = self.scanner.code(accept) {
                table.push(code, start..end);
            }
            (unmatched, start) = (end, end);
        }
        if unmatched < start {
            table.push(table.bad_phrase_code(), unmatched..start);
        }
        start
    }

    fn longest(&mut self, source: &str, start: usize) -> Option<(Accept, usize)> {
        if start >= self.furthest_note && !self.notes.is_empty() {
            self.notes.clear();
            self.notes.shrink_to(MILESTONE);
        }
        let (mut state, mut end, mut longest) = (State::FIRST, start, None);
        for character in source[start..].chars() {
            let Some(next) = self.scanner.step(state, character) else { break };
            let passes_milestone = end % MILESTONE + character.len_utf8() >= MILESTONE;
            (state, end) = (next, end + character.len_utf8());
            if let Some(accept) = self.scanner.definition.accepts(state) {
                longest = Some((accept, end));
            } else if passes_milestone {
                self.furthest_note = self.furthest_note.max(end);
                if !self.notes.insert((end as u32, state)) {
                    break;
                }
            }
        }
        longest
    }
}
