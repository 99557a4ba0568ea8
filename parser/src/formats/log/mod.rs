//! The trace inside the log of a student's parser, held against the lab's search.

mod compare;
mod find;
mod padding;
mod rows;
mod tape;
mod words;

use std::ops::Range;

use crate::exercises::lab::LabMove;
use crate::grammar::{Grammar, Notation};

/// The rows of a trace.
pub struct LabLog<'a> {
    grammar: &'a Grammar,
    rows: Vec<Row<'a>>,
    /// The symbol below the start on the log's stack.
    bottom: &'a str,
    /// Where the line after the last row starts.
    end: usize,
    /// Whether the file ends within the last row's line.
    is_cut: bool,
    /// The next row of the trace's own kind, where there should be no more.
    surplus: Option<Range<usize>>,
}

#[derive(Clone, Debug)]
struct Row<'a> {
    event: Event<'a>,
    /// The row's bytes in the log, without its step number.
    span: Range<usize>,
    tape: &'a str,
    stack: &'a str,
    /// Whether the column of rules is blank.
    is_indented: bool,
    /// Whether nothing parts it from the row before. After the search's end, any other row is
    /// taken for some other table.
    is_next: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Event<'a> {
    Rule {
        left: &'a str,
        right: &'a str,
    },
    Save(Option<usize>),
    /// The tape and the stack alone. Unless a rule or a restoring has led to it, it is a match.
    State,
    /// A mismatch or a lack of alternatives, where the row tells which.
    Failure(Option<LabMove>),
    Restore,
    Accept,
    /// Any other closing row.
    Stop,
    /// It stands in the trace, but is none of its rows.
    Unknown,
}

/// What a comparison has found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LogVerdict<'a> {
    pub tape: Vec<&'a str>,
    /// The expansions, matches and failures that agree.
    pub moves: usize,
    /// Whether the log's parser has gone to the end of `tape`, rightly or not.
    pub shows_whole_tape: bool,
    /// Whether the search and the log both accept the tape, or else where they part.
    pub outcome: Result<bool, Deviation<'a>>,
}

/// The first row that differs.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Deviation<'a> {
    /// The row's bytes. If the trace ends too soon, the point after it.
    pub span: Range<usize>,
    pub cause: Cause<'a>,
    pub due: Due,
    /// The search's position on the tape there, and its stack with the bottom marker.
    pub position: usize,
    pub stack: Vec<&'a str>,
    /// The tape as the log last showed it, if that starts with another lexeme.
    pub other_tape: Option<&'a str>,
}

/// The row that the search would print.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Due {
    Move(LabMove),
    Save(usize),
    Restore,
    /// The stack after an expansion, a match, or with `None` a restoring.
    StackAfter(Option<LabMove>),
    /// No saved state is left.
    Rejection,
}

/// What the log has in place of the row that is due.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause<'a> {
    OtherMove,
    /// Another number of saved states.
    OtherCount,
    OtherStack(&'a str),
    /// Another rule, which the grammar has or has not.
    OtherRule {
        is_known: bool,
    },
    Success,
    Ended,
    /// A row that is not understood, so nothing can be said of it or of those after it.
    NotUnderstood,
    /// More rows, after the search has ended.
    GoesOn,
}

/// The symbols in a cell of a row.
fn symbols(cell: &str, notation: Notation) -> Vec<&str> {
    match notation {
        Notation::Letters => cell.matches(|_| true).collect(),
        Notation::Words => cell.split_whitespace().collect(),
    }
}
