//! `langc run`.

use std::io::{self, Write};
use std::path::PathBuf;

use langc_semantics::{Effect, Machine, Program, RunValue};

use super::arguments::Format;
use super::context::{Context, Outcome, Status};
use super::input::Input;
use crate::analysis::{Analysis, Goal};
use crate::diagnose::running;
use crate::print::text::visible_in_source;

/// Run a program, and exit with main's result modulo 256
///
/// Formats: text, json.
#[derive(clap::Args)]
#[command(after_help = "Example:\n  langc run samples/area.lang")]
pub(super) struct Arguments {
    /// The program, or - for standard input
    file: PathBuf,
    /// Stop with an error after this many steps of the stack machine
    #[arg(long, value_name = "N", default_value_t = 1_000_000_000)]
    max_steps: u64,
}

pub(super) fn run(context: &mut Context, Arguments { file, max_steps }: Arguments) -> Outcome {
    context.format(&[Format::Text, Format::Json])?;
    let language = context.built_in_language("run")?;
    Input::file(file).analyse(context, &language, Goal::Check, |context, analysis| {
        context.release();
        if context.is_json() {
            write!(context.out, "{{\"output\":\"")?;
        }
        let result = match analysis.program().filter(|_| analysis.is_ok()) {
            Some(program) => execute(context, analysis, program, max_steps)?,
            None => None,
        };
        if context.is_json() {
            write!(
                context.out,
                "\",\"ok\":{},\"result\":{}",
                result.is_some(),
                serde_json::json!(result)
            )?;
            context.end_json()?;
        }
        Ok(result.map_or(Status::REJECTED, |result| Status(result as u8)))
    })
}

/// Returns main's result, if it gets that far.
fn execute(
    context: &mut Context,
    analysis: &Analysis,
    program: Program,
    max_steps: u64,
) -> io::Result<Option<i32>> {
    let subject = analysis.subject(context.lang);
    let mut machine = Machine::new(program, max_steps);
    let mut warnings_left = langc_lexer::MAX_WARNINGS;
    loop {
        match machine.resume() {
            Ok(Effect::Print(value)) => print(context, &value)?,
            Ok(Effect::Cut { .. }) if warnings_left == 0 => {}
            Ok(Effect::Cut { position }) => {
                warnings_left -= 1;
                context.report([running::sum_cut(subject, position)]);
            }
            Ok(Effect::Finish(result)) => return Ok(Some(result)),
            Err(error) => {
                context.report([running::error(subject, &error, max_steps)]);
                return Ok(None);
            }
        }
    }
}

fn print(context: &mut Context, value: &RunValue) -> io::Result<()> {
    if context.is_json() {
        let quoted = serde_json::to_string(&format!("{value}\n"))?;
        return context.out.write_all(&quoted.as_bytes()[1..quoted.len() - 1]);
    }
    writeln!(context.out, "{}", visible_in_source(&value.to_string()))
}
