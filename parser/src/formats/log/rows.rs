//! Finds the trace among the other tables of a log, and knows each row by its content.

use langc_text::spelling::look_alike;

use super::{Event, LabLog, Row, symbols};
use crate::exercises::lab::LabMove;
use crate::grammar::{Grammar, Notation};

/// More letters than any word of the lab has.
const LONGEST_WORD: usize = 40;

impl<'a> LabLog<'a> {
    /// The log with a space for each `|` that is a wall between columns, and no lexeme.
    pub fn without_walls(text: &str, grammar: &Grammar) -> String {
        let is_terminal = grammar.terminal("|").is_some();
        let mut plain = String::with_capacity(text.len());
        for word in text.split_inclusive(char::is_whitespace) {
            let is_alone = word.trim_end() == "|" && grammar.notation() == Notation::Letters;
            let is_wall = |letter| letter == '|' && (is_alone || !is_terminal);
            plain.extend(word.chars().map(|letter| if is_wall(letter) { ' ' } else { letter }));
        }
        plain
    }

    /// Reads the first trace in a log, if it has one.
    pub fn read(text: &'a str, grammar: &'a Grammar) -> Option<LabLog<'a>> {
        let reader = RowReader { text, grammar };
        let lines: Vec<&str> = langc_text::lines(text, |_| false)
            .map(|line| &text[line])
            .filter(|line| !line.trim().is_empty())
            .collect();
        let first = (0..lines.len()).find(|&at| reader.starts_trace(&lines[at..]))?;
        // Where rows have numbers, a line without one is some other output.
        let numbering = Numbering::of(lines[first]);
        let bodies = lines[first..].iter().filter_map(|&line| numbering.body(line));
        let mut found = bodies.filter_map(|body| reader.row(body)).peekable();

        let first_stack = found.peek().map(|first| symbols(first.stack, grammar.notation()));
        let bottom = match first_stack?[..] {
            [.., start, bottom] if start == grammar.name(grammar.start()) => bottom,
            _ => "$",
        };
        let mut rows: Vec<Row> = Vec::new();
        while let Some(mut row) = found.next() {
            let following = found.peek().map(|next| next.event);
            // Some parsers note the tape's end, see that the stack is not empty, and go back.
            if row.event == Event::Accept && following == Some(Event::Restore) {
                row.event = Event::Failure(None);
            }
            // Some have the bottom marker on the tape too, and match the two.
            let is_emptied = rows.last().is_some_and(|last| last.stack == bottom);
            let only_bottom = row.stack.trim_matches(|it| bottom.contains(it)).is_empty();
            if row.event == Event::State && is_emptied && only_bottom && row.tape.is_empty() {
                continue;
            }
            // Where they have none, a state is known by the bottom of its stack.
            let is_state = row.stack.contains(bottom) || row.stack.ends_with('…');
            if row.event == Event::State && numbering == Numbering::None && !is_state {
                continue;
            }
            let is_last = matches!(row.event, Event::Accept | Event::Stop);
            rows.push(row);
            if is_last {
                break;
            }
        }
        let end = rows.last()?.span.end;
        let is_cut = !text[end..].contains(['\n', '\r']);
        let end = text[end..].find('\n').map_or(end, |line_end| end + line_end + 1);
        Some(LabLog { grammar, rows, bottom, end, is_cut })
    }
}

struct RowReader<'a> {
    text: &'a str,
    grammar: &'a Grammar,
}

impl<'a> RowReader<'a> {
    /// A listing of the grammar has rules too, but no stack beside them.
    fn starts_trace(&self, lines: &[&'a str]) -> bool {
        let numbering = Numbering::of(lines[0]);
        let mut rows = lines.iter().map(|&line| self.row(numbering.body(line)?));
        let Some(Some(first)) = rows.next() else { return false };
        let mut second = || rows.next().flatten().map(|row| row.event);
        match first.event {
            Event::Rule { left, .. } => {
                symbols(first.stack, self.grammar.notation()) == [left, "$"]
                    || matches!(second(), Some(Event::Save(_)))
            }
            Event::Save(count) => count.is_some(),
            // A search can end at its first move.
            Event::Failure(Some(_)) | Event::Accept => {
                let word = &self.text[first.span];
                word.contains('_') && (numbering != Numbering::None || !word.contains(' '))
            }
            _ => false,
        }
    }

    fn row(&self, body: &'a str) -> Option<Row<'a>> {
        let body = Some(body.trim()).filter(|body| !body.is_empty())?;
        let start = body.as_ptr().addr() - self.text.as_ptr().addr();
        let (event, rest) = match keyword(body) {
            Some(event) => (event, ""),
            None => self.rule(body).unwrap_or((Event::State, body)),
        };
        let (tape, stack) = rest.trim().rsplit_once(self.gap()).unwrap_or(("", rest.trim()));
        let (tape, stack) = match rest.rsplit_once('\t') {
            Some(cells) => cells,
            None => (tape, stack),
        };
        Some(Row { event, span: start..start + body.len(), tape: tape.trim(), stack: stack.trim() })
    }

    /// What stands between two cells, at the least.
    fn gap(&self) -> &'static str {
        if self.grammar.notation() == Notation::Words { "  " } else { " " }
    }

    /// The rule that a row starts with, and the rest of the row.
    fn rule(&self, body: &'a str) -> Option<(Event<'a>, &'a str)> {
        let grammar = self.grammar;
        let (left, rest) = body.split_once("->")?;
        let (left, rest) = (left.trim_end(), rest.trim_start());
        let known = grammar.nonterminal(left);
        if known.is_none() && !matches!(left.as_bytes(), [b'A'..=b'Z']) {
            return None;
        }
        let cell = rest.split(self.gap()).next()?.split('\t').next()?;
        // A long rule runs into the tape, which starts with the same lexeme as the rule.
        let fits = |right: &String| {
            let after = cell.strip_prefix(right);
            after.is_some_and(|it| it.is_empty() || it.chars().next() == right.chars().next())
        };
        let rules = known.into_iter().flat_map(|left| grammar.alternatives(left));
        let rights = rules.map(|&rule| grammar.spell_right(rule)).filter(fits);
        let has_own_tape = rest[cell.len()..].trim().contains(self.gap());
        let length = rights.map(|right| right.len()).max().filter(|_| !has_own_tape);
        let (right, rest) = rest.split_at(length.unwrap_or(cell.len()));
        Some((Event::Rule { left, right }, rest))
    }
}

/// What stands around the step's number, as the first row shows it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Numbering<'a> {
    None,
    Between(&'a str, &'a str),
}

impl<'a> Numbering<'a> {
    /// Knows `12  :`, `12`, `12.`, `[12]` and `Шаг 12:`.
    fn of(line: &'a str) -> Self {
        let is_in_word = |it: char| it.is_alphabetic() || it.is_whitespace() || "[#№".contains(it);
        let (word, rest) = line.split_at(line.find(|it| !is_in_word(it)).unwrap_or(0));
        let Some(rest) = after_number(rest) else { return Numbering::None };
        let mark = &rest[..rest.find(|it| !":.)]".contains(it)).unwrap_or(rest.len())];
        Numbering::Between(word.trim(), mark)
    }

    /// The rest of a line that is numbered in this way.
    fn body(self, line: &str) -> Option<&str> {
        let Numbering::Between(word, mark) = self else { return Some(line) };
        after_number(line.trim_start().strip_prefix(word)?.trim_start())?.strip_prefix(mark)
    }
}

/// The template's counter starts at -1.
fn after_number(text: &str) -> Option<&str> {
    let digits = text.strip_prefix('-').unwrap_or(text);
    let rest = digits.trim_start_matches(|it: char| it.is_ascii_digit());
    (rest.len() < digits.len()).then(|| rest.trim_start())
}

/// The lab's words, in any of their spellings. The numbers are their values in the template.
fn keyword(body: &str) -> Option<Event<'static>> {
    let latin = |letter| look_alike(letter).unwrap_or(letter).to_ascii_uppercase();
    let word: String = body.chars().take(LONGEST_WORD).map(latin).collect();
    let is_closing = word.starts_with("--") && word.trim_start_matches(['-', ' ']).starts_with('>');
    let word = word.trim_start_matches(['-', '>', ' ']).replace(['_', ' '], "");
    let has = |part| word.contains(part);
    Some(match body {
        "2" => Event::Failure(None),
        "6" => Event::Accept,
        _ if has("LENTAEND") || is_closing && word == "6" => Event::Accept,
        _ if is_closing && ["NORULE", "ERROR", "SURPRISE"].into_iter().any(has) => Event::Stop,
        _ if word.starts_with("SAVES") => {
            Event::Save(body.rsplit(|it: char| !it.is_ascii_digit()).next()?.parse().ok())
        }
        _ if word.starts_with("RES") && has("TATE") => Event::Restore,
        _ if has("TSNOK") => Event::Failure(Some(LabMove::Mismatch)),
        _ if has("NORULE") => Event::Failure(Some(LabMove::NoAlternative)),
        _ => return None,
    })
}
