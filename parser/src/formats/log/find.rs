//! Finds the traces among the other tables of a log.

use super::rows::{Numbering, RowReader};
use super::words::{is_closing, is_of_trace, is_result};
use super::{Event, LabLog, Row, symbols};
use crate::grammar::Grammar;

impl<'a> LabLog<'a> {
    /// Whether a text has any row of a trace, which can be told without its grammar.
    pub fn is_in(text: &str) -> bool {
        text.split(['\n', '\r']).any(is_of_trace)
    }

    /// Reads the first trace in a log, if it has one.
    pub fn read(text: &'a str, grammar: &'a Grammar) -> Option<LabLog<'a>> {
        LabLog::read_all(text, grammar).into_iter().next()
    }

    /// A log that is appended to has a trace for each run. If the first trace starts with a row
    /// that is not understood, that row is all there is.
    pub fn read_all(text: &'a str, grammar: &'a Grammar) -> Vec<LabLog<'a>> {
        let reader = RowReader { text, grammar };
        let lines = langc_text::lines(text, |_| false).map(|line| &text[line]);
        let lines: Vec<&str> = lines.filter(|line| !line.trim().is_empty()).collect();
        let mut traces: Vec<LabLog> = Vec::new();
        let mut rest = &lines[..];
        while let [line, later @ ..] = rest {
            // A saved state follows a rule, in whatever form that is printed.
            let is_first_rule =
                line.contains('$') && later.first().is_some_and(|next| next.contains("SAVESTATE"));
            if reader.starts_trace(rest, traces.is_empty()) {
                let (trace, length) = reader.trace(rest);
                traces.push(trace);
                rest = &rest[length..];
            } else if is_of_trace(line) || is_first_rule {
                let row = reader.unknown(line);
                match traces.last_mut() {
                    Some(last) => _ = last.surplus.get_or_insert(row.span),
                    None => traces.push(reader.log(vec![row], "$")),
                }
                break;
            } else {
                rest = later;
            }
        }
        traces
    }
}

impl<'a> RowReader<'a> {
    /// A listing of the grammar has rules too, but no stack beside them.
    fn starts_trace(&self, lines: &[&'a str], is_first: bool) -> bool {
        let numbering = Numbering::of(lines[0]);
        let mut rows = lines.iter().map(|&line| self.row(numbering.body(line)?));
        let Some(Some(first)) = rows.next() else { return false };
        let mut second = || rows.next().flatten().map(|row| row.event);
        match first.event {
            Event::Rule { left, .. } => {
                symbols(first.stack, self.grammar.notation()) == [left, "$"]
                    || matches!(second(), Some(Event::Save(_)))
            }
            Event::Save(count) => is_first && count.is_some(),
            // A search can end at its first move. At a later step, the earlier ones are lost.
            Event::Failure(Some(_)) | Event::Accept => {
                let word = &self.text[first.span];
                let is_first_step = match numbering.step(lines[0]) {
                    Some(step) => step <= 1,
                    None => is_first && !word.contains(' '),
                };
                word.contains('_') && !is_closing(word) && is_first_step
            }
            _ => false,
        }
    }

    /// Reads the trace that the lines start with, and says how many of them it takes.
    fn trace(&self, lines: &[&'a str]) -> (LabLog<'a>, usize) {
        let numbering = Numbering::of(lines[0]);
        // Where rows have numbers, a line without one is some other output, unless it shows otherwise.
        let row = |(index, &line): (usize, &&'a str)| match numbering.body(line) {
            Some(body) => Some((index, self.row(body)?)),
            None if is_of_trace(line) || is_result(line.trim()) => Some((index, self.row(line)?)),
            None => None,
        };
        let mut found = lines.iter().enumerate().filter_map(row).peekable();
        let bottom = found.peek().map_or("$", |(_, first)| self.bottom(first));
        let mut rows: Vec<Row> = Vec::new();
        let (mut length, mut has_ended, mut are_states_indented) = (1, false, false);
        while let Some((index, mut row)) = found.next() {
            row.is_next =
                index == length && self.goes_on(numbering, lines[index - 1], lines[index]);
            let is_rule = matches!(row.event, Event::Rule { .. });
            if has_ended && !is_result(&self.text[row.span.clone()]) && (is_rule || !row.is_next) {
                break;
            }
            // Some parsers note the tape's end, see that the stack is not empty, and go back.
            if row.event == Event::Accept
                && found.peek().is_some_and(|(_, next)| next.event == Event::Restore && !has_ended)
            {
                row.event = Event::Failure(None);
            }
            if row.event == Event::State {
                // Some have the bottom marker on the tape too, and match the two.
                let is_emptied = rows.last().is_some_and(|last| last.stack == bottom);
                let only_bottom = row.stack.trim_matches(|it| bottom.contains(it)).is_empty();
                // Where rows have no numbers, a state is known by the bottom of its stack.
                let has_bottom = row.stack.contains(bottom) || row.stack.ends_with('…');
                let is_other_output =
                    numbering == Numbering::None && !has_bottom && !is_closing(lines[index].trim());
                if is_emptied && only_bottom && row.tape.is_empty() || is_other_output {
                    continue;
                }
                let has_word_for_tape =
                    are_states_indented && !row.is_indented && !self.is_stack(row.tape, bottom);
                if has_word_for_tape || !self.is_stack(row.stack, bottom) {
                    row.event = Event::Unknown;
                }
                are_states_indented |= row.is_indented && !row.tape.is_empty();
            }
            has_ended |= matches!(row.event, Event::Accept | Event::Stop);
            rows.push(row);
            length = index + 1;
        }
        (self.log(rows, bottom), length)
    }

    /// Whether a line can be the next row. No blank line stands before it. Unless it shows a stack,
    /// it does not follow the closing row, and is no message such as `601: строка 3`.
    fn goes_on(&self, numbering: Numbering, before: &str, line: &str) -> bool {
        let between = &self.text[self.start_of(before)..self.start_of(line)];
        let is_adjacent = between.matches('\n').count() <= 1;
        let is_closed = numbering.body(before).is_some_and(|body| is_closing(body.trim()));
        let is_message = match (numbering.step(before), numbering.step(line)) {
            (Some(last), Some(step @ (0 | 600..700))) => {
                !(last..=last.saturating_add(3)).contains(&step)
            }
            _ => false,
        };
        let is_dashes =
            numbering.body(line).is_some_and(|body| body.trim_matches([' ', '-']).is_empty());
        let is_state = line.trim_end().ends_with('$');
        is_adjacent
            && (is_state || !is_closed && !is_message && !is_dashes && !line.contains("строк"))
    }

    /// The symbol below the start on the first stack.
    fn bottom(&self, first: &Row<'a>) -> &'a str {
        match symbols(first.stack, self.grammar.notation())[..] {
            [.., start, bottom] if start == self.grammar.name(self.grammar.start()) => bottom,
            _ => "$",
        }
    }

    fn unknown(&self, line: &'a str) -> Row<'a> {
        let line = line.trim();
        let start = self.start_of(line);
        Row {
            event: Event::Unknown,
            span: start..start + line.len(),
            tape: "",
            stack: "",
            is_indented: false,
            is_next: false,
        }
    }

    fn log(&self, rows: Vec<Row<'a>>, bottom: &'a str) -> LabLog<'a> {
        let end = rows.last().map_or(0, |row| row.span.end);
        let is_cut = !self.text[end..].contains(['\n', '\r']);
        let end = self.text[end..].find('\n').map_or(end, |line_end| end + line_end + 1);
        LabLog { grammar: self.grammar, rows, bottom, end, is_cut, surplus: None }
    }
}
