//! Finds the marks, the name and the cells of a row.

use langc_text::Span;
use langc_text::spelling::START_ARROWS;

use super::lines::{Line, Separator, Word};
use super::{ACCEPT_MARKS, TableError, TableFault, structure};

/// A row whose cells are not yet matched with the columns.
pub(super) struct LooseRow {
    pub is_start: bool,
    pub is_accepting: bool,
    pub name: Word,
    pub cells: Vec<Word>,
    pub separators: usize,
}

pub(super) struct Row {
    pub is_start: bool,
    pub is_accepting: bool,
    pub name: Span,
    /// The cells that are not blank, each with its column.
    pub cells: Vec<(usize, Span)>,
}

/// What the header says about the shape of the rows.
pub(super) struct Shape {
    pub headings: Vec<Span>,
    pub has_labels: bool,
    pub separator: Separator,
    /// Whether exactly one separator parts each heading from the next, so that a cell can be blank.
    pub is_regular: bool,
}

impl LooseRow {
    pub fn read(text: &str, line: &Line) -> Result<LooseRow, TableError> {
        let is_comment = |word: &Word| text[word.span.clone()].starts_with('#');
        let words = line.words.iter().take_while(|word| !is_comment(word));
        let mut words =
            words.map(|word| Word { span: undecorated(text, word.span.clone()), ..*word });
        let (mut is_start, mut is_accepting) = (false, false);
        let name = words.find_map(|mut word| {
            loop {
                if take_mark(text, &mut word.span, &START_ARROWS) {
                    is_start = true;
                } else if take_mark(text, &mut word.span, &ACCEPT_MARKS) {
                    is_accepting = true;
                } else {
                    return (!word.span.is_empty()).then_some(word);
                }
            }
        });
        let name = name.ok_or_else(|| TableFault::NoName.at(line.span()))?;
        let mut cells = join_lists(text, &[name].into_iter().chain(words).collect::<Vec<_>>());
        let name = cells.remove(0);
        Ok(LooseRow { is_start, is_accepting, name, cells, separators: line.separators })
    }

    /// Tabs may only be there to line the words up, so they count where they must: in a row that
    /// has one for each column, or that has blank cells.
    pub fn fit(self, shape: &Shape) -> Result<Row, TableError> {
        let (columns, fields) = (shape.headings.len(), self.separators - self.name.field);
        let needed = columns - usize::from(shape.has_labels);
        let words_fit = (needed..=columns).contains(&self.cells.len());
        let by_fields = match shape.separator {
            _ if !shape.is_regular || fields == 0 && !self.cells.is_empty() => false,
            Separator::Bar => true,
            Separator::Tab if words_fit => fields == columns && self.cells_follow_separator(),
            Separator::Tab => self.separators > 0,
        };
        let row = if by_fields { self.by_fields() } else { self.by_words() };

        if let Some((_, extra)) = row.cells.iter().find(|(column, _)| *column >= columns) {
            return Err(TableFault::ExtraCell(columns).at(extra.clone()));
        }
        if !by_fields && row.cells.len() < needed {
            let end = row.cells.last().map_or(row.name.end, |(_, cell)| cell.end);
            return Err(
                TableFault::MissingCell(shape.headings[row.cells.len()].clone()).at(end..end)
            );
        }
        Ok(row)
    }

    fn cells_follow_separator(&self) -> bool {
        self.cells.first().is_none_or(|cell| cell.field > self.name.field)
    }

    fn by_words(self) -> Row {
        let LooseRow { is_start, is_accepting, name, cells, .. } = self;
        let cells = cells.into_iter().map(|cell| cell.span).enumerate().collect();
        Row { is_start, is_accepting, name: name.span, cells }
    }

    fn by_fields(self) -> Row {
        let LooseRow { is_start, is_accepting, mut name, cells, .. } = self;
        let mut placed = Vec::new();
        for words in cells.chunk_by(|a, b| a.field == b.field) {
            let span = words[0].span.start..words[words.len() - 1].span.end;
            match (words[0].field - name.field).checked_sub(1) {
                Some(column) => placed.push((column, span)),
                None => name.span.end = span.end,
            }
        }
        Row { is_start, is_accepting, name: name.span, cells: placed }
    }
}

/// Without Markdown's bold or code marks around it.
pub(super) fn undecorated(text: &str, mut span: Span) -> Span {
    for mark in ["**", "`"] {
        let inner = text[span.clone()].strip_prefix(mark).and_then(|rest| rest.strip_suffix(mark));
        if inner.is_some_and(|inner| !inner.is_empty()) {
            span = span.start + mark.len()..span.end - mark.len();
        }
    }
    span
}

fn take_mark(text: &str, span: &mut Span, marks: &[&str]) -> bool {
    let mark = marks.iter().find(|mark| text[span.clone()].starts_with(**mark));
    span.start += mark.map_or(0, |mark| mark.len());
    mark.is_some()
}

/// Makes one cell of `A, B` or `{ 0, 1 }`. A comma alone at the end of a row is a label.
fn join_lists(text: &str, words: &[Word]) -> Vec<Word> {
    let mut cells: Vec<Word> = Vec::new();
    let mut wants_more = false;
    for (index, word) in words.iter().enumerate() {
        let spelling = &text[word.span.clone()];
        let is_open = |cell: &Word| {
            text[cell.span.clone()].starts_with('{') && !text[cell.span.clone()].ends_with('}')
        };
        let continues = |cell: &Word| match spelling {
            "," => index + 1 < words.len(),
            "}" => is_open(cell),
            _ => spelling.starts_with(','),
        };
        match cells.last_mut() {
            Some(cell) if cell.field == word.field && (wants_more || continues(cell)) => {
                cell.span.end = word.span.end
            }
            _ => cells.push(word.clone()),
        }
        let last = structure(spelling).last().filter(|&(offset, ..)| offset + 1 == spelling.len());
        wants_more = matches!(last, Some((_, ',' | '{', _)));
    }
    cells
}
