//! Cuts a text into lexemes, each as long as it can be.
//!
//! The DFA starts at the first character that is not yet taken, and runs until it has no move. The
//! lexeme ends where the DFA last stood in an accepting state, and that state says which lexeme it
//! is. Then the DFA starts again from there.
//!
//! In `print sum;` the DFA accepts `p`, `pr`, `pri` and `prin` as names, and `print` as a keyword.
//! It has no move on the space, so the last of these wins. In `printer` it would go on, and find a
//! name.
//!
//! Text that is no lexeme, such as `x1`, is a *bad phrase*. Either an `%error` line matches it, or
//! nothing does. It gets a row all the same, with a code of its own, so that it can be reported.

use std::ops::Range;

use langc_automata::State;

use super::Scanner;
use super::dead_ends::DeadEnds;
use crate::definition::Accept;
use crate::lexemes::LexemeTable;

pub(crate) struct LongestMatch<'a> {
    scanner: &'a Scanner,
    /// Where earlier runs went on in vain. It saves time on odd languages, and changes no result.
    dead_ends: DeadEnds,
}

/// The longest text that the DFA accepts from some place on.
struct Match {
    /// A lexeme, something to skip such as spaces, or a known kind of bad phrase.
    accept: Accept,
    end: usize,
}

impl<'a> LongestMatch<'a> {
    pub fn new(scanner: &'a Scanner) -> Self {
        LongestMatch { scanner, dead_ends: DeadEnds::default() }
    }

    /// Adds a row to the table for each lexeme that starts in `span`, which is usually the whole
    /// text. Returns where the last one ends.
    pub fn scan(&mut self, span: Range<usize>, table: &mut LexemeTable) -> usize {
        let text = table.source;
        let mut start = span.start;
        while start < span.end {
            let mut found = self.longest_from(text, start);

            // The characters at which no lexeme starts make one bad phrase together.
            if found.is_none() {
                let phrase_start = start;
                while found.is_none()
                    && let Some(character) = text[start..].chars().next()
                {
                    start += character.len_utf8();
                    found = self.longest_from(text, start);
                }
                table.push(table.bad_phrase_code(), phrase_start..start);
            }

            if let Some(Match { accept, end }) = found {
                // A row stores its lexeme as a number, its code. What is skipped has none.
                if let Some(code) = self.scanner.code(accept) {
                    table.push(code, start..end);
                }
                start = end;
            }
        }
        start
    }

    /// Runs the DFA from `start` for as long as it has a move.
    fn longest_from(&mut self, text: &str, start: usize) -> Option<Match> {
        self.dead_ends.forget_before(start);
        let mut state = State::FIRST;
        let mut end = start;
        let mut longest = None;
        for character in text[start..].chars() {
            let Some(next) = self.scanner.step(state, character) else { break };
            let read = end..end + character.len_utf8();
            state = next;
            end = read.end;
            if let Some(accept) = self.scanner.definition.accepts(state) {
                longest = Some(Match { accept, end });
            } else if self.dead_ends.note_and_recall(state, read) {
                // An earlier run went on from here and found nothing, so this one need not.
                break;
            }
        }
        longest
    }
}
