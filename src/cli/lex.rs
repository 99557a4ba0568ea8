//! `langc lex`.

use std::io::{self, Write};

use super::arguments::Format;
use super::context::{Context, Outcome, Status};
use super::input::Input;
use crate::analysis::{Analysis, Goal};
use crate::print::table::Style;
use crate::print::text::visible;
use crate::print::{identifiers, json, lexemes};

/// Print the lexeme table and the identifier table
///
/// Formats: text, json, markdown, csv, tape (the lexemes alone), lines (the lexemes by source line).
#[derive(clap::Args)]
#[command(after_help = "Example:\n  langc lex samples/area.lang --format lines")]
pub(super) struct Arguments {
    #[command(flatten)]
    input: Input,
    /// Print only this table, as text, Markdown or CSV
    #[arg(long)]
    table: Option<Which>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Which {
    Lexemes,
    Identifiers,
}

pub(super) fn run(context: &mut Context, arguments: Arguments) -> Outcome {
    use Format::{Csv, Json, Lines, Markdown, Tape, Text};
    let format = context.format(&[Text, Json, Markdown, Csv, Tape, Lines])?;
    let language = context.language()?;
    arguments.input.analyse(context, &language, Goal::Tables, |context, analysis| {
        match format {
            Json => write_json(context, analysis)?,
            Tape => writeln!(context.out, "{}", visible(&lexemes::tape(analysis)))?,
            Lines => lexemes::write_lines(&mut context.out, analysis)?,
            _ => write_tables(context, analysis, arguments.table)?,
        }
        Ok(Status::of(analysis.is_ok()))
    })
}

fn write_tables(context: &mut Context, analysis: &Analysis, only: Option<Which>) -> io::Result<()> {
    let (style, lang) = (context.begin_tables()?, context.lang);
    let out = &mut context.out;
    let title = |text: String| match style {
        Style::Text => format!("{text}\n"),
        Style::Markdown => format!("## {text}\n\n"),
        Style::Csv(_) => String::new(),
    };
    match only {
        Some(Which::Lexemes) => lexemes::write_table(out, analysis, style, lang),
        Some(Which::Identifiers) => identifiers::write_table(out, analysis, style, lang),
        None => {
            write!(out, "{}", title(lang.lexeme_table()))?;
            lexemes::write_table(out, analysis, style, lang)?;
            write!(out, "{}{}", style.line_end(), title(lang.identifier_table()))?;
            identifiers::write_table(out, analysis, style, lang)
        }
    }
}

fn write_json(context: &mut Context, analysis: &Analysis) -> io::Result<()> {
    let out = &mut context.out;
    json::string(out, "{\"tape\":", &lexemes::tape(analysis))?;
    write!(out, ",\"lexemes\":")?;
    lexemes::write_json(out, analysis)?;
    write!(out, ",\"identifiers\":")?;
    identifiers::write_json(out, analysis)?;
    context.end_json()
}
