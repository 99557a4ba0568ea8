//! `langc report`.

use std::fs::{self, File};
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use serde_json::json;

use super::arguments::Format;
use super::context::{Context, Failure, Outcome, Status};
use super::input::Input;
use crate::analysis::Goal;
use crate::diagnostic::{Code, Diagnostic};
use crate::print::text::visible;
use crate::report;

/// Write one HTML page that shows every stage, with a player for the pushdown automaton
///
/// The page opens from disk and needs no network. Formats: html, json (writes the page, and
/// prints the verdict).
#[derive(clap::Args)]
#[command(after_help = "Example:\n  langc report samples/area.lang -o area.html")]
pub(super) struct Arguments {
    #[command(flatten)]
    input: Input,
    /// The page's file, or - for standard output [default: NAME.report.html, or standard output
    /// if that is redirected]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub(super) fn run(context: &mut Context, arguments: Arguments) -> Outcome {
    context.format(&[Format::Html, Format::Json])?;
    let output = arguments.output_file(context)?;
    let language = context.language()?;
    // A tape, or a language of the user's own, has nothing to check beyond its tree.
    let has_meaning = language.is_built_in() && arguments.input.tape.is_none();
    let goal = if has_meaning { Goal::Check } else { Goal::Tree };
    arguments.input.analyse(context, &language, goal, |context, analysis| {
        let (page, ok) = (report::page(analysis, context.lang), analysis.is_ok());
        match &output {
            Some(path) => save(context, path, &page, ok)?,
            None if context.is_json() => context.json(json!({ "ok": ok, "html": page }))?,
            None => context.out.write_all(page.as_bytes())?,
        }
        Ok(Status::of(ok))
    })
}

impl Arguments {
    /// There is none if the page goes to standard output.
    fn output_file(&self, context: &Context) -> Result<Option<PathBuf>, Diagnostic> {
        let path = match &self.output {
            Some(path) if path == Path::new("-") => return Ok(None),
            Some(path) => path.clone(),
            None if context.is_json() || io::stdout().is_terminal() => self.default_name(),
            None => return Ok(None),
        };
        let inputs = [&self.input.file, &context.options.lexemes, &context.options.grammar];
        let real_path = path.canonicalize().ok().filter(|real| real.is_file());
        let is_output = |input: &PathBuf| input.canonicalize().ok() == real_path;
        if real_path.is_some() && inputs.into_iter().flatten().any(is_output) {
            let help = context.lang.name_another_output(self.default_name().display());
            return Err(cannot_write(context, &path, context.lang.output_is_input()).help(help));
        }
        Ok(Some(path))
    }

    fn default_name(&self) -> PathBuf {
        let file = self.input.file.as_deref().filter(|&file| file != Path::new("-"));
        match file.and_then(Path::file_name) {
            Some(name) => Path::new(name).with_extension("report.html"),
            None => "report.html".into(),
        }
    }
}

fn save(context: &mut Context, path: &Path, page: &str, ok: bool) -> Result<(), Failure> {
    replace(path, page.as_bytes())
        .map_err(|error| cannot_write(context, path, context.lang.io_error(&error)))?;
    let name = path.display().to_string();
    if context.is_json() {
        context.json(json!({ "ok": ok, "output": name }))?;
    }
    context.release();
    context.remark(&context.lang.report_written(visible(&name)));
    Ok(())
}

fn cannot_write(context: &Context, path: &Path, cause: String) -> Diagnostic {
    let name = path.display().to_string();
    Diagnostic::new(Code::CannotWrite, context.lang.cannot_write(&name, cause)).in_file(&name)
}

/// Writes beside the file and then renames, so that a failure leaves the old file whole.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = path.metadata().ok();
    match &old {
        Some(old) if old.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
        None if path.to_string_lossy().ends_with(std::path::is_separator) => {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        // A device or a pipe is written to, never replaced.
        Some(old) if !old.is_file() => return fs::write(path, bytes),
        Some(old) if old.permissions().readonly() => {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        _ => {}
    }
    // A link keeps pointing to the page.
    let path = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().ok_or(io::ErrorKind::NotFound)?;
    // The crate's own files are private to their owner; this one has ordinary permissions.
    let mut draft = tempfile::Builder::new().make_in(folder, |name| File::create_new(name))?;
    draft.as_file_mut().write_all(bytes)?;
    if let Some(old) = old {
        // Some file systems have no permissions to keep.
        _ = draft.as_file().set_permissions(old.permissions());
    }
    draft.persist(path)?;
    Ok(())
}
