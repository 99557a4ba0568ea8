//! `langc polish`.

use std::io::Write;
use std::path::PathBuf;

use langc_semantics::Polish;

use super::arguments::Format;
use super::context::{Context, Outcome, Status};
use super::input::Input;
use crate::analysis::Goal;
use crate::print::{json, polish};

/// Print each expression in reverse Polish notation
///
/// Formats: text, json, markdown, csv, tape (the whole tape, with its expressions in Polish form).
#[derive(clap::Args)]
#[command(after_help = "Example:\n  langc polish samples/area.lang")]
pub(super) struct Arguments {
    /// The program, or - for standard input
    file: PathBuf,
}

pub(super) fn run(context: &mut Context, arguments: Arguments) -> Outcome {
    use Format::{Csv, Json, Markdown, Tape, Text};
    let format = context.format(&[Text, Json, Markdown, Csv, Tape])?;
    let language = context.built_in_language("polish")?;
    Input::file(arguments.file).analyse(context, &language, Goal::Check, |context, analysis| {
        let Some(program) = analysis.program().filter(|_| analysis.is_ok()) else {
            if format == Json {
                context.json(serde_json::json!({ "ok": false, "tape": null, "statements": [] }))?;
            }
            return Ok(Status::REJECTED);
        };
        let polish = Polish::new(program);
        let (rows, tape) =
            (polish::rows(analysis, &polish), || polish::tape(&analysis.lexemes, &polish));
        match format {
            Tape => writeln!(context.out, "{}", tape())?,
            Json => {
                json::string(&mut context.out, "{\"ok\":true,\"tape\":", &tape())?;
                write!(context.out, ",\"statements\":")?;
                polish::write_json(&mut context.out, rows)?;
                context.end_json()?;
            }
            _ => {
                let style = context.begin_tables()?;
                polish::write_table(&mut context.out, rows, style, context.lang)?;
            }
        }
        Ok(Status::SUCCESS)
    })
}
