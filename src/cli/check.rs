//! `langc check`.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::mpsc;

use clap::CommandFactory;
use serde_json::json;

use super::arguments::{self, Format};
use super::context::{Context, Outcome, Status};
use crate::analysis::{Analysis, Goal};
use crate::bare_tape::BareTape;
use crate::diagnose::closest;
use crate::diagnostic::Diagnostic;
use crate::print::text::visible;
use crate::source::Source;
use crate::wording::Lang;

/// Fewer files than this are checked sooner than a thread starts.
const FILES_FOR_TWO_THREADS: usize = 8;

/// Check programs: lexemes, syntax, names and types
///
/// Formats: text, json.
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  langc check samples/area.lang samples/errors/undeclared-name.lang"
)]
pub(super) struct Arguments {
    /// The programs, or - for standard input
    #[arg(value_name = "FILE", required_unless_present = "tape")]
    pub files: Vec<PathBuf>,
    /// Check these lexemes in place of a program, such as "m{rl;};"
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true, conflicts_with = "files")]
    pub tape: Option<String>,
}

pub(super) fn run(context: &mut Context, Arguments { files, tape }: Arguments) -> Outcome {
    context.format(&[Format::Text, Format::Json])?;
    let (language, lang, encoding) = (context.language()?, context.lang, context.options.encoding);
    if let Some(text) = tape {
        let tape = BareTape::new(&text, language.parser.grammar());
        let checked = Checked::new(Analysis::of_tape(&tape, &language, Goal::Check, lang), lang);
        return show(context, Ok(checked));
    }
    language.check_terminals(lang)?;
    let check = |path: &PathBuf| match Source::read(path, encoding, lang) {
        Ok(source) => {
            Ok(Checked::new(Analysis::of_program(&source, &language, Goal::Check, lang), lang))
        }
        Err(refusal) => Err(suggest_command(refusal, path, lang)),
    };

    // A helper takes every second file, and the results are shown in the order given.
    let is_shared = |index: usize| index % 2 == 1 && files.len() >= FILES_FOR_TWO_THREADS;
    std::thread::scope(|scope| {
        let (sender, results) = mpsc::sync_channel(FILES_FOR_TWO_THREADS);
        let mut shared = files.iter().skip(1).step_by(2);
        if is_shared(1) {
            let helper = move || shared.try_for_each(|path| sender.send(check(path)).ok());
            // If the thread cannot start, the channel closes and its files are checked here.
            _ = std::thread::Builder::new().spawn_scoped(scope, helper);
        }
        files.iter().enumerate().try_fold(Status::SUCCESS, |worst, (index, path)| {
            let received = is_shared(index).then(|| results.recv().ok()).flatten();
            Ok(worst.max(show(context, received.unwrap_or_else(|| check(path)))?))
        })
    })
}

/// What is left of an analysis once its tables are dropped.
struct Checked {
    file: String,
    is_ok: bool,
    summary: String,
    diagnostics: Vec<Diagnostic>,
    unlisted_warnings: usize,
    is_syntax_only: bool,
}

impl Checked {
    fn new(analysis: Analysis, lang: Lang) -> Checked {
        let mut summary = analysis.verdict(lang);
        if analysis.is_ok() {
            summary += &format!(" ({})", lang.lexemes(analysis.lexemes.len()));
        }
        if !analysis.has_meaning() {
            summary += &format!("; {}", lang.syntax_only());
        }
        Checked {
            file: analysis.source.name().into(),
            is_ok: analysis.is_ok(),
            summary,
            is_syntax_only: !analysis.has_meaning(),
            unlisted_warnings: analysis.unlisted_warnings,
            diagnostics: analysis.diagnostics,
        }
    }
}

fn show(context: &mut Context, checked: Result<Checked, Diagnostic>) -> Outcome {
    let checked = match checked {
        Ok(checked) => checked,
        Err(refusal) => return Ok(context.refuse(vec![refusal])?),
    };
    context.report(checked.diagnostics);
    if checked.unlisted_warnings > 0 {
        context.remark(&context.lang.more_warnings(checked.unlisted_warnings));
    }
    if context.is_json() {
        context.json(json!({
            "ok": checked.is_ok,
            "file": checked.file,
            "syntax_only": checked.is_syntax_only,
            "unlisted_warnings": checked.unlisted_warnings,
        }))?;
    } else {
        writeln!(context.out, "{}: {}", visible(&checked.file), checked.summary)?;
    }
    Ok(Status::of(checked.is_ok))
}

/// Since `langc FILE` is a command, so is `langc chek`.
fn suggest_command(refusal: Diagnostic, path: &Path, lang: Lang) -> Diagnostic {
    let langc = arguments::Arguments::command();
    let commands = langc.get_subcommands().map(|command| command.get_name());
    match closest(&path.to_string_lossy(), commands).filter(|_| !path.exists()) {
        Some(command) => refusal.help(lang.unknown_command(command)),
        None => refusal,
    }
}
