//! What the textbook's parsers meet: conflicts, circles and limits.

use std::fmt::Display;

use langc_parser::methods::{Outgrown, Stop};
use langc_parser::{ParseError, Position};

use super::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::wording::Lang;

const MAX_CONFLICTS: usize = 10;

/// A cell with several moves that a run has come to, in words.
pub(crate) struct Conflict {
    pub position: Position,
    pub cell: String,
    pub rivals: Vec<String>,
    pub chosen: String,
}

/// Why a run has ended, and where.
pub(crate) type Ending = (Stop, Position);

/// A warning for each conflict, and an error if the run has ended where the tape has no `fault`.
pub(crate) fn of_run(
    subject: Subject,
    fault: Option<ParseError>,
    method: impl Display,
    conflicts: impl Iterator<Item = Conflict>,
    (stop, position): Ending,
) -> Vec<Diagnostic> {
    let lang = subject.lang;
    let warning = |Conflict { position, cell, rivals, chosen }| {
        let rivals = lang.one_of(rivals.iter().map(|rival| format!("`{rival}`")));
        Diagnostic::new(Code::TableConflict, lang.table_has_conflict(&method, cell))
            .at(subject.source, subject.span(position), lang.parser_chose(chosen))
            .note(lang.cell_holds(rivals))
    };
    let mut found: Vec<Diagnostic> = conflicts.take(MAX_CONFLICTS).map(warning).collect();
    let is_early = match fault {
        Some(ParseError::Rejected { position: wrong }) => position < wrong,
        _ => true,
    };
    let message = match stop {
        Stop::NoMove if is_early => lang.parser_has_no_move(&method),
        Stop::Circle => lang.parser_goes_round(&method),
        Stop::EmptyRules(most) => lang.parser_takes_empty_rules(&method, most),
        Stop::Accepted | Stop::NoMove => return found,
    };
    let mut error = subject.error(Code::ParserStuck, message, position);
    if fault.is_none() {
        error = error.note(lang.grammar_derives_the_tape());
    }
    found.push(error.help(lang.see_the_table()));
    found
}

pub(crate) fn outgrown(cause: Outgrown, method: impl Display, lang: Lang) -> Diagnostic {
    let limit = match cause {
        Outgrown::States(most) => lang.states(most),
        Outgrown::Work(most) | Outgrown::Lexemes(most) => lang.steps(most),
    };
    Diagnostic::new(Code::GrammarTooLarge, lang.table_too_large(method))
        .note(lang.the_limit_is(limit))
}

pub(crate) fn triangle_too_large(cause: Outgrown, lang: Lang) -> Diagnostic {
    let limit = match cause {
        Outgrown::Lexemes(most) => lang.lexemes(most),
        Outgrown::Work(most) | Outgrown::States(most) => lang.steps(most),
    };
    Diagnostic::new(Code::ParseLimit, lang.triangle_too_large())
        .note(lang.the_limit_is(limit))
        .help(lang.take_a_shorter_tape())
}
