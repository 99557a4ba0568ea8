//! Pieces the tape together from the windows on it that the rows show.

use super::{Event, LabLog, symbols};

/// Stands for a lexeme that a log with no tape column never shows.
const UNSEEN: &str = "…";

impl<'a> LabLog<'a> {
    /// The tape that the log's parser read, or two of them: past the furthest match, a column that
    /// shows only `$` or the last lexeme again may or may not be at the tape's end.
    pub(super) fn possible_tapes(&self) -> Vec<Vec<&'a str>> {
        let symbols = |cell| symbols(cell, self.grammar.notation());
        let (mut tape, mut saved) = (Vec::new(), Vec::new());
        let mut position = 0;
        let mut furthest = 0;
        let mut rest = Vec::new();
        let (mut top, mut previous) = (None, None);
        for row in &self.rows {
            match (previous.replace(row.event), row.event) {
                (_, Event::Rule { right, .. }) => {
                    saved.push(position);
                    // Where the column is blank, the move itself tells the lexeme.
                    if tape.len() == position && row.tape.is_empty() {
                        tape.extend(symbols(right).first().filter(|first| **first != "ε"));
                    }
                }
                (_, Event::Restore) => position = saved.pop().unwrap_or(position),
                (Some(Event::Failure(_)), _) | (_, Event::Unknown | Event::Accept) => break,
                (Some(Event::State), Event::State) => {
                    if tape.len() == position {
                        tape.push(top.unwrap_or(UNSEEN));
                    }
                    position += 1;
                }
                _ => {}
            }
            top = symbols(row.stack).first().copied();
            let window = symbols(row.tape);
            // What was shown first is trusted, since later rows may follow a wrong move.
            tape.extend(without_tail(&window).iter().skip(tape.len() - position));
            if position > furthest || position == furthest && rest.is_empty() {
                (furthest, rest) = (position, window);
            }
        }
        if self.rows.iter().all(|row| row.tape.is_empty()) {
            rest = vec![UNSEEN];
        }
        tape.extend(rest.iter().skip(tape.len() - furthest));
        let is_filler = |symbol: &&str| {
            ["$", self.bottom].contains(symbol)
                || tape[..furthest].last() == Some(symbol)
                || !symbol.is_ascii() && self.grammar.terminal(symbol).is_none()
        };
        let cut = tape[furthest..].iter().all(is_filler).then(|| tape[..furthest].to_vec());
        cut.into_iter().chain([tape]).collect()
    }
}

/// A window without the run of one symbol that it ends in, except for its first lexeme.
fn without_tail<'w, 'a>(window: &'w [&'a str]) -> &'w [&'a str] {
    let tail = window.iter().rev().take_while(|&symbol| Some(symbol) == window.last()).count();
    &window[..(window.len() - tail).max(window.len().min(1))]
}
