//! Reads a table's first line: its alphabet, and where the ε and label columns are.

use langc_text::Span;
use langc_text::spelling::{START_ARROWS, names_epsilon};

use super::grid::{LooseRow, Shape, undecorated};
use super::lines::{Line, Separator, Word};
use super::{LABEL, TableError, TableFault};
use crate::pattern::read_class;
use crate::{Alphabet, CharSet, Symbol};

/// What textbooks put above the names, besides a word such as `State`.
const CORNERS: [&str; 3] = ["δ", "Δ", "Q"];

pub(super) struct Header {
    pub alphabet: Alphabet,
    /// The symbol of each column but the labels; `None` is ε.
    pub columns: Vec<Option<Symbol>>,
    pub shape: Shape,
}

impl Header {
    pub fn read(
        text: &str,
        line: &Line,
        first_row: Option<&LooseRow>,
        separator: Separator,
    ) -> Result<Header, TableError> {
        let first = &text[line.words[0].span.clone()];
        if START_ARROWS.iter().any(|mark| mark.len() == 2 && first.starts_with(mark)) {
            return Err(TableFault::NoHeader.at(line.span()));
        }
        let corner = first_row.map_or(0, |row| corner_length(text, line, row, separator));
        let words = &line.words[corner..];
        let headings: Vec<Span> =
            words.iter().map(|it| undecorated(text, it.span.clone())).collect();
        let has_labels =
            headings.last().is_some_and(|it| text[it.clone()].eq_ignore_ascii_case(LABEL));
        let (alphabet, columns) =
            read_symbols(text, &headings[..headings.len() - usize::from(has_labels)])?;
        let is_regular = words.windows(2).all(|pair| pair[1].field == pair[0].field + 1);
        Ok(Header {
            alphabet,
            columns,
            shape: Shape { headings, has_labels, separator, is_regular },
        })
    }
}

/// How many words stand above the names and head no column.
fn corner_length(text: &str, header: &Line, row: &LooseRow, separator: Separator) -> usize {
    let Word { span, field } = &header.words[0];
    let first = &text[span.clone()];
    if heads_epsilon(first) || header.words.len() == 1 {
        return 0;
    }
    let has_fields = row.separators > row.name.field;
    let same_fields = separator == Separator::Bar || header.separators == row.separators;
    let fits_as_it_is = separator == Separator::Tab && header.words.len() == row.cells.len();
    if has_fields && same_fields && !fits_as_it_is && header.separators > *field {
        return header.words.partition_point(|word| word.field <= row.name.field);
    }
    let is_title = CORNERS.contains(&first) || read_symbol(text, span.clone()).is_err();
    usize::from(is_title && header.words.len() == row.cells.len() + 1)
}

fn read_symbols(
    text: &str,
    headings: &[Span],
) -> Result<(Alphabet, Vec<Option<Symbol>>), TableError> {
    let (mut sets, mut columns) = (Vec::new(), Vec::new());
    for heading in headings {
        let set = read_symbol(text, heading.clone())?;
        columns.push(set.is_some().then_some(sets.len()));
        sets.extend(set);
    }
    let alphabet = Alphabet::new(sets);
    let heading_of = |symbol| columns.iter().position(|&column| column == symbol).unwrap_or(0);
    let mut epsilons = (0..columns.len()).filter(|&column| columns[column].is_none());
    let overlap = alphabet.ranges().windows(2).find(|pair| pair[1].0 <= pair[0].1);
    let clash = overlap.map(|pair| (heading_of(Some(pair[0].2)), heading_of(Some(pair[1].2))));
    match clash.or(epsilons.next().zip(epsilons.next())) {
        Some((one, other)) => {
            let (earlier, later) = (&headings[one.min(other)], &headings[one.max(other)]);
            Err(TableFault::Overlap(earlier.clone()).at(later.clone()))
        }
        None => Ok((alphabet, columns)),
    }
}

/// Any other single character is a letter, however much it looks like ε.
fn heads_epsilon(heading: &str) -> bool {
    matches!(heading, "ε" | "λ" | "ϵ") || names_epsilon(heading)
}

fn read_symbol(text: &str, span: Span) -> Result<Option<CharSet>, TableError> {
    let heading = &text[span.clone()];
    if heads_epsilon(heading) {
        return Ok(None);
    }
    if let Ok(character) = heading.parse() {
        return Ok(Some(CharSet::single(character)));
    }
    match read_class(heading).map_err(|error| error.shifted(span.start)) {
        Ok((set, length)) if length == heading.len() && !set.is_empty() => Ok(Some(set)),
        Ok(_) => Err(TableFault::BadSymbol.at(span)),
        Err(error) => Err(TableFault::Pattern(error.fault).at(error.span)),
    }
}
