//! `langc lex`.

use std::io::{self, Write};

use super::input::Input;
use super::session::{Outcome, Session, Status};
use crate::compiler::Analysis;
use crate::source::text::visible;
use crate::view::format::Format::{Csv, Json, Lines, Markdown, Tape, Text};
use crate::view::format::Style;
use crate::view::format::json::fields;
use crate::view::{identifiers, lexemes};

/// Prints the lexeme table and the identifier table.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Lex {
    /// The program.
    pub input: Input,
    /// Prints only this table, as text, Markdown or CSV.
    pub table: Option<WhichTable>,
}

/// One of the lexer's two tables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WhichTable {
    /// The lexeme table.
    Lexemes,
    /// The identifier table.
    Identifiers,
}

impl Lex {
    /// Both tables.
    pub fn new(input: Input) -> Lex {
        Lex { input, table: None }
    }

    pub(super) fn run(self, session: &mut Session) -> Outcome {
        let format = session.format(&[Text, Json, Markdown, Csv, Tape, Lines])?;
        let language = session.language()?;
        self.input.scan(session, &language, |session, analysis| {
            match (format, self.table) {
                (Json, _) => session.json(fields! {
                    tape: analysis.tape(),
                    lexemes: lexemes::json(analysis),
                    identifiers: identifiers::json(analysis),
                }),
                (Tape, _) => writeln!(session.out, "{}", visible(&analysis.tape())),
                (Lines, _) => lexemes::write_lines(&mut session.out, analysis),
                (_, Some(WhichTable::Lexemes)) => session.table(lexemes::table(analysis)),
                (_, Some(WhichTable::Identifiers)) => session.table(identifiers::table(analysis)),
                (_, None) => write_both(session, analysis),
            }?;
            Ok(Status::of(analysis.is_ok()))
        })
    }
}

fn write_both(session: &mut Session, analysis: &Analysis) -> io::Result<()> {
    let style = session.begin_tables()?;
    let lang = session.lang;
    let out = &mut session.out;
    write!(out, "{}", style.title(lang.lexeme_table()))?;
    // All rows of one CSV have one length.
    let identifiers = identifiers::table(analysis);
    let width = if matches!(style, Style::Csv(_)) { identifiers.width() } else { 0 };
    lexemes::table(analysis).widened(width).write(out, style)?;
    write!(out, "{}", style.blank_row(width))?;
    write!(out, "{}", style.title(lang.identifier_table()))?;
    identifiers.write(out, style)
}
