//! The `.fa` format: a transition table as textbooks print it.
//!
//! ```text
//!         ε   a   b
//! ->  0   2   1   -
//!     1   -   -   0
//!     2   -   3   -
//!   * 3   -   -   -
//! ```

mod doubts;
mod grid;
mod header;
mod lines;
mod read;
mod write;

pub(super) use doubts::epsilon_stand_in;
pub use doubts::{TableDoubt, TableWarning};

use langc_text::{Located, Span};

use crate::{PatternFault, TooLarge};

/// Markdown needs the backslash.
const ACCEPT_MARKS: [&str; 2] = ["*", r"\*"];
/// A letter such as `Φ` means no move, but may well be a label.
const NO_LABEL: [&str; 8] = ["-", "∅", "{}", "–", "—", "−", "Ø", "ø"];
const LABEL: &str = "label";

/// A fault in a table, and its place.
pub type TableError = Located<TableFault>;

/// What can be wrong with a table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TableFault {
    /// The text has nothing but comments and blank lines.
    Empty,
    /// The first line is a state's row.
    NoHeader,
    /// The header is all there is.
    NoRows,
    /// A heading is more than one character, escape or class.
    BadSymbol,
    /// A heading's escape or class cannot be read.
    Pattern(PatternFault),
    /// A heading has a character of this other heading.
    Overlap(Span),
    /// A row has marks and no name.
    NoName,
    /// This earlier row has the same name.
    DuplicateState(Span),
    /// A row ends before the column with this heading.
    MissingCell(Span),
    /// A row goes on after this many columns.
    ExtraCell(usize),
    /// No row has this name, though one may look much like it.
    UnknownState(Option<Span>),
    /// A list of states has a comma too many.
    StrayComma,
    /// A state that does not accept has a label.
    StrayLabel,
    /// No row is marked as a start.
    NoStart,
    /// The table passes the limit.
    TooLarge(TooLarge),
}

impl TableFault {
    fn at(self, span: Span) -> TableError {
        TableError { fault: self, span }
    }
}

/// The characters that no backslash escapes, each with its offset and the number of brackets that
/// are open after it.
fn structure(text: &str) -> impl Iterator<Item = (usize, char, isize)> {
    let (mut is_escaped, mut depth) = (false, 0);
    text.char_indices().filter_map(move |(offset, character)| {
        if std::mem::take(&mut is_escaped) {
            return None;
        }
        match character {
            '\\' => is_escaped = true,
            '{' | '(' => depth += 1,
            '}' | ')' => depth -= 1,
            _ => {}
        }
        Some((offset, character, depth))
    })
}

/// Whether the text is in braces that match each other, unlike `{0},{1}`.
fn is_set(text: &str) -> bool {
    let closing = structure(text).find(|&(_, _, depth)| depth == 0);
    text.starts_with('{') && closing == Some((text.len() - 1, '}', 0))
}
