//! Reads a table into a machine.

use std::borrow::Cow;

use langc_text::Span;
use langc_text::spelling::{is_no_move, is_space, look_alike};

use super::grid::{LooseRow, Row};
use super::header::Header;
use super::lines::{Separator, lines};
use super::{NO_LABEL, TableError, TableFault, TableWarning, doubts, is_set, structure};
use crate::builder::Builder;
use crate::pattern::unescape;
use crate::{IndexMap, Limit, Nfa, State, Symbol};

/// A text with more faults than this is probably not a table at all.
const MAX_ERRORS: usize = 10;

impl Nfa {
    /// Reads the `.fa` format.
    pub fn from_table(text: &str, limit: Limit) -> Result<Nfa, Vec<TableError>> {
        Nfa::read_table(text, limit).map(|(nfa, _)| nfa)
    }

    /// Also gives what is read as written, though its author may have meant otherwise.
    pub fn read_table(
        text: &str,
        limit: Limit,
    ) -> Result<(Nfa, Vec<TableWarning>), Vec<TableError>> {
        let (header, rows) = read_rows(text, limit)?;
        let warnings = doubts::warnings(text, &header, &rows);
        let mut builder = Builder::new(header.alphabet, limit);
        builder.accepts.of_state = vec![None; rows.len()];
        let mut reader = TableReader { text, builder, states: IndexMap::default() };

        let names = rows.iter().map(|row| reader.add_name(row.name.clone()));
        all_of(names)?;
        let cells = (0..).map(State::new).zip(&rows).flat_map(|(state, row)| {
            row.cells.iter().map(move |(column, cell)| (state, row, *column, cell.clone()))
        });
        for (state, row) in (0..).map(State::new).zip(&rows) {
            reader.builder.starts.extend(row.is_start.then_some(state));
            if row.is_accepting {
                reader.builder.accepts.set(state, "");
            }
        }
        all_of(cells.map(|(state, row, column, cell)| match header.columns.get(column) {
            Some(&symbol) => reader.add_moves(state, symbol, cell),
            None => reader.add_label(state, row, cell),
        }))?;
        if reader.builder.starts.is_empty() {
            return Err(vec![TableFault::NoStart.at(rows[0].name.clone())]);
        }
        let names = reader.states.keys().map(|name| unescape(name));
        Ok((reader.builder.finish().with_names(names), warnings))
    }
}

fn read_rows(text: &str, limit: Limit) -> Result<(Header, Vec<Row>), Vec<TableError>> {
    let separator = Separator::of(text);
    let mut lines = lines(text, separator);
    let first = lines.next().ok_or_else(|| vec![TableFault::Empty.at(0..0)])?;
    let mut rows = lines.map(|line| LooseRow::read(text, &line)).peekable();
    let first_row = rows.peek().and_then(|row| row.as_ref().ok());
    let header = Header::read(text, &first, first_row, separator).map_err(|error| vec![error])?;

    let fitted = rows.map(|row| row?.fit(&header.shape));
    let rows = all_of(fitted.take(limit.states() + 1))?;
    let last = rows.last().ok_or_else(|| vec![TableFault::NoRows.at(first.span())])?;
    let too_large = |cause| vec![TableFault::TooLarge(cause).at(last.name.clone())];
    limit.check_states(rows.len()).map_err(too_large)?;
    Ok((header, rows))
}

/// Every result, or the first few errors.
fn all_of<T>(
    results: impl Iterator<Item = Result<T, TableError>>,
) -> Result<Vec<T>, Vec<TableError>> {
    let (mut found, mut errors) = (Vec::new(), Vec::new());
    for result in results {
        match result {
            Ok(item) => found.push(item),
            Err(error) => errors.push(error),
        }
        let is_last = |error: &TableError| matches!(error.fault, TableFault::TooLarge(_));
        if errors.len() == MAX_ERRORS || errors.last().is_some_and(is_last) {
            break;
        }
    }
    if errors.is_empty() { Ok(found) } else { Err(errors) }
}

struct TableReader<'a> {
    text: &'a str,
    builder: Builder,
    /// Each state's name as it is spelled, and its place.
    states: IndexMap<Cow<'a, str>, Span>,
}

impl<'a> TableReader<'a> {
    fn add_name(&mut self, span: Span) -> Result<(), TableError> {
        let name = self.spelling(span.clone());
        if name == "-" {
            return Err(TableFault::NoName.at(span));
        }
        let first = self.states.entry(name).or_insert(span.clone());
        if *first == span {
            Ok(())
        } else {
            Err(TableFault::DuplicateState(first.clone()).at(span))
        }
    }

    fn add_label(&mut self, state: State, row: &Row, cell: Span) -> Result<(), TableError> {
        let label = &self.text[cell.clone()];
        if NO_LABEL.contains(&label) {
            return Ok(());
        }
        self.builder.accepts.set(state, &unescape(label));
        if row.is_accepting { Ok(()) } else { Err(TableFault::StrayLabel.at(cell)) }
    }

    fn add_moves(&mut self, from: State, on: Option<Symbol>, cell: Span) -> Result<(), TableError> {
        for to in self.targets(cell.clone())? {
            let added = self.builder.add_move(from, on, to);
            added.map_err(|cause| TableFault::TooLarge(cause).at(cell.clone()))?;
        }
        Ok(())
    }

    /// A cell that spells a row's name is that state. Any other is a list, perhaps in braces.
    fn targets(&self, cell: Span) -> Result<Vec<State>, TableError> {
        let spelling = self.spelling(cell.clone());
        if let Some(row) = self.states.get_index_of(&spelling) {
            return Ok(vec![State::new(row)]);
        }
        let member = spelling.trim_matches(['{', '}']);
        let is_nothing = is_no_move(member) && !self.states.contains_key(member);
        if is_nothing || spelling == "{}" {
            return Ok(Vec::new());
        }
        let braces = usize::from(is_set(&spelling));
        let list = cell.start + braces..cell.end - braces;
        let commas =
            structure(&self.text[list.clone()]).filter(|&(_, it, depth)| it == ',' && depth <= 0);
        let ends = commas.map(|(offset, ..)| list.start + offset).chain([list.end]);
        let mut start = list.start;
        let member = |end: usize| {
            let member = self.trimmed(std::mem::replace(&mut start, end + 1)..end);
            self.state_at(member, cell.clone())
        };
        ends.map(member).collect()
    }

    fn state_at(&self, member: Span, cell: Span) -> Result<State, TableError> {
        if member.is_empty() {
            return Err(TableFault::StrayComma.at(cell));
        }
        let name = self.spelling(member.clone());
        self.states.get_index_of(&name).map(State::new).ok_or_else(|| {
            // Where the rows are named by sets, it is the whole set that has no row.
            let has_set_names = self.states.keys().any(|name| is_set(name));
            let span =
                if has_set_names && is_set(&self.text[cell.clone()]) { cell } else { member };
            let wanted = look(&self.spelling(span.clone()));
            let similar = self.states.iter().find(|(name, _)| look(name) == wanted);
            TableFault::UnknownState(similar.map(|(_, span)| span.clone())).at(span)
        })
    }

    fn trimmed(&self, span: Span) -> Span {
        let rest = self.text[span.clone()].trim_start_matches(is_space);
        let start = span.end - rest.len();
        start..start + rest.trim_end_matches(is_space).len()
    }

    /// `{0, 1}` and `{0,1}` are one name.
    fn spelling(&self, span: Span) -> Cow<'a, str> {
        let text = &self.text[span];
        if !text.contains(is_space) {
            return text.into();
        }
        let mut spelling = String::new();
        for word in text.split(is_space).filter(|word| !word.is_empty()) {
            let joins = spelling.is_empty()
                || spelling.ends_with([',', '{'])
                || word.starts_with([',', '}']);
            spelling += if joins { "" } else { " " };
            spelling += word;
        }
        spelling.into()
    }
}

/// The same for names that are easily mistaken for each other: in case, in the order of a set's
/// members, in a Cyrillic letter for its Latin twin, or in an `O` for a zero.
fn look(name: &str) -> Vec<char> {
    let latin = |letter| if letter == '0' { 'O' } else { look_alike(letter).unwrap_or(letter) };
    let mut letters: Vec<char> =
        name.to_uppercase().replace(['*', '_'], "").chars().map(latin).collect();
    if is_set(name) {
        letters.sort_unstable();
    }
    letters
}
