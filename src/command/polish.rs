//! `langc polish`.

use std::io::Write;
use std::path::PathBuf;

use super::input::Input;
use super::session::{Outcome, Session, Status};
use crate::phases;
use crate::view::format::Format::{Csv, Json, Markdown, Tape, Text};
use crate::view::format::json::{self, fields};
use crate::view::{conversion, polish};

/// Prints each expression in reverse Polish notation.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Polish {
    /// The program.
    pub file: PathBuf,
    /// Shows the conversion by priorities, a row for each step: input, stack, output.
    pub steps: bool,
}

impl Polish {
    /// The statements of this program.
    pub fn new(file: impl Into<PathBuf>) -> Polish {
        Polish { file: file.into(), steps: false }
    }

    pub(super) fn run(self, session: &mut Session) -> Outcome {
        let format = session.format(&[Text, Json, Markdown, Csv, Tape])?;
        let language = session.language_with_meaning("polish")?;
        Input::File(self.file).analyse(session, &language, phases::check_for_running, |session, analysis| {
            let notation = analysis.program().map(langc_semantics::Polish::new);
            let tape = |notation| polish::tape(analysis, notation);
            let end = analysis.lexemes.end();
            match (format, &notation) {
                (Json, _) => session.json(fields! {
                    ok: analysis.is_ok(),
                    tape: notation.as_ref().map(tape),
                    statements: json::array(notation.iter().flat_map(|it| polish::rows(analysis, it))),
                    steps?: self.steps.then(|| json::array(notation.iter().flat_map(|it| conversion::rows(analysis, it, end)))),
                })?,
                (_, None) => {}
                (Tape, Some(notation)) => writeln!(session.out, "{}", tape(notation))?,
                (_, Some(notation)) if self.steps => session.table(conversion::table(analysis, notation, end))?,
                (_, Some(notation)) => session.table(polish::table(analysis, notation))?,
            }
            Ok(Status::of(analysis.is_ok()))
        })
    }
}
