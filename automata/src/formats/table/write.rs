//! Writes a machine as a table that reads back the same.

use std::fmt::{self, Display};

use langc_text::escape::markdown_keeping_notation;
use langc_text::spelling::START_ARROWS;
use unicode_width::UnicodeWidthStr;

use super::doubts::{STARS, STRAY_MARKS};
use super::{ACCEPT_MARKS, LABEL, NO_LABEL, structure};
use crate::pattern::notation::{escaped, push_code};
use crate::{Nfa, State, Symbol};

/// One long cell does not widen its whole column past this.
const MAX_WIDTH: usize = 60;
const GAP: usize = 3;

impl Nfa {
    /// The `.fa` format.
    pub fn table(&self) -> impl Display {
        Table::new(self, false)
    }

    /// The same table in Markdown, which [`Nfa::from_table`] reads too.
    pub fn markdown(&self) -> impl Display {
        Table::new(self, true)
    }
}

struct Table<'a> {
    nfa: &'a Nfa,
    names: Vec<String>,
    columns: Vec<Option<Symbol>>,
    has_labels: bool,
    is_markdown: bool,
}

impl Display for Table<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if self.is_markdown { self.write_markdown(out) } else { self.write_aligned(out) }
    }
}

impl<'a> Table<'a> {
    fn new(nfa: &'a Nfa, is_markdown: bool) -> Self {
        // A header with nothing in it would be a blank line.
        let needs_epsilon = nfa.has_epsilon() || nfa.alphabet.len() == 0;
        let symbols = (0..nfa.alphabet.len()).map(Some);
        Table {
            nfa,
            names: nfa.states().map(|state| spell_name(&nfa.name(state))).collect(),
            columns: needs_epsilon.then_some(None).into_iter().chain(symbols).collect(),
            has_labels: nfa.states().any(|state| nfa.label(state).is_some()),
            is_markdown,
        }
    }

    fn write_aligned(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut widths = vec![0; self.columns.len() + 2];
        for (_, cells) in self.lines() {
            for (width, cell) in widths.iter_mut().zip(cells) {
                *width = cell.width().min(MAX_WIDTH).max(*width);
            }
        }
        for (marks, cells) in self.lines() {
            let mut line = format!("{marks:4}");
            for (width, cell) in widths.iter().zip(cells) {
                line += &cell;
                line.extend(std::iter::repeat_n(' ', width.saturating_sub(cell.width()) + GAP));
            }
            writeln!(out, "{}", line.trim_end())?;
        }
        Ok(())
    }

    fn write_markdown(&self, out: &mut fmt::Formatter) -> fmt::Result {
        for (index, (marks, mut cells)) in self.lines().enumerate() {
            cells[0] = format!("{} {}", marks.replace("->", "→"), cells[0]).trim().into();
            cells
                .iter()
                .try_for_each(|cell| write!(out, "| {} ", markdown_keeping_notation(cell)))?;
            writeln!(out, "|")?;
            if index == 0 {
                writeln!(out, "{}|", "| --- ".repeat(cells.len()))?;
            }
        }
        Ok(())
    }

    /// The marks and the cells of the header and of each row. The first cell is the name.
    fn lines(&self) -> impl Iterator<Item = (&'static str, Vec<String>)> {
        let symbols = self.nfa.alphabet.symbols();
        let heading = |on: &Option<Symbol>| on.map_or("ε".into(), |it| symbols[it].to_string());
        let mut header = vec![String::new()];
        header
            .extend(self.columns.iter().map(heading).chain(self.has_labels.then(|| LABEL.into())));
        [("", header)].into_iter().chain(self.nfa.states().map(|state| self.row(state)))
    }

    fn row(&self, state: State) -> (&'static str, Vec<String>) {
        let marks = match (self.nfa.is_start(state), self.nfa.is_accepting(state)) {
            (true, true) => "->*",
            (true, false) => "->",
            (false, true) => "  *",
            (false, false) => "",
        };
        let mut cells = vec![self.names[state].clone()];
        for &on in &self.columns {
            let targets: Vec<&str> =
                self.nfa.targets(state, on).map(|to| &*self.names[to]).collect();
            cells.push(if targets.is_empty() { "-".into() } else { targets.join(",") });
        }
        if self.has_labels {
            cells.push(self.nfa.label(state).map_or("-".into(), spell_label));
        }
        (marks, cells)
    }
}

/// Brackets and commas stay as they are in a name such as `{0,1}`, where no list is misread.
fn spell_name(name: &str) -> String {
    let spelling = escaped(name.chars(), r"\|`");
    let is_whole = structure(&spelling).all(|(_, it, depth)| depth > 0 || depth == 0 && it != ',')
        && structure(&spelling).last().is_none_or(|(_, _, depth)| depth == 0);
    let spelling = if is_whole { spelling } else { escaped(name.chars(), r"\|`,{}()") };
    let mut marks = START_ARROWS.iter().chain(&ACCEPT_MARKS).chain(&["-", "#", ":", "+"]);
    let is_marked =
        marks.any(|mark| spelling.starts_with(mark)) || spelling.starts_with(STRAY_MARKS);
    let mut spelling = if is_marked { disguise(&spelling) } else { spelling };
    if let Some(last) = spelling.chars().next_back().filter(|last| STARS.contains(last)) {
        spelling.pop();
        push_code(&mut spelling, last);
    }
    spelling
}

fn spell_label(label: &str) -> String {
    let special = if label.chars().count() == 1 { r"\|" } else { r"\|`*," };
    let spelling = escaped(label.chars(), special);
    if NO_LABEL.contains(&label) || label.starts_with('#') {
        format!("\\{spelling}")
    } else {
        spelling
    }
}

/// Writes the first character by its code.
fn disguise(spelling: &str) -> String {
    let (mut disguised, mut rest) = (String::new(), spelling.chars());
    rest.next().into_iter().for_each(|first| push_code(&mut disguised, first));
    disguised + rest.as_str()
}
