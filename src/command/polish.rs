//! `langc polish`.

use std::io::Write;
use std::path::PathBuf;

use super::input::Input;
use super::session::{Outcome, Session, Status};
use crate::compiler::Language;
use crate::phases;
use crate::source::text::visible;
use crate::view::expression::Expression;
use crate::view::format::Format::{self, Csv, Json, Markdown, Tape, Text};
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
    /// Takes the place of the program.
    pub(crate) expression: Option<String>,
}

impl Polish {
    /// The statements of this program.
    pub fn new(file: impl Into<PathBuf>) -> Polish {
        Polish { file: file.into(), steps: false, expression: None }
    }

    pub(super) fn run(self, session: &mut Session) -> Outcome {
        let format = session.format(&[Text, Json, Markdown, Csv, Tape])?;
        let language = session.language_with_meaning("polish")?;
        if let Some(text) = &self.expression {
            return self.convert_expression(session, &language, format, text);
        }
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

    fn convert_expression(
        &self,
        session: &mut Session,
        language: &Language,
        format: Format,
        text: &str,
    ) -> Outcome {
        let lang = session.lang;
        let converted =
            language.meaning().map(|it| Expression::new(text, language, it)).transpose();
        let expression = converted.unwrap_or_else(|error| {
            session.report([error]);
            None
        });
        match (format, &expression) {
            (Json, _) => session.json(fields! {
                ok: expression.is_some(),
                tape: expression.as_ref().map(|it| &it.row.lexemes),
                statements: json::array(expression.iter().map(|it| &it.row)),
                steps?: self.steps.then(|| json::array(expression.iter().flat_map(|it| &it.steps))),
            })?,
            (_, None) => {}
            (Tape, Some(it)) => writeln!(session.out, "{}", visible(&it.row.lexemes))?,
            (_, Some(it)) if self.steps => {
                session.table(conversion::table_of(|| it.steps.iter().cloned(), lang))?
            }
            (Text, Some(it)) => writeln!(session.out, "{}", visible(&it.row.names))?,
            (_, Some(it)) => session.table(polish::table_of([it.row.clone()].into_iter(), lang))?,
        }
        Ok(Status::of(expression.is_some()))
    }
}
