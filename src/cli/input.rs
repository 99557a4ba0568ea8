//! Gets a command its language and its program.

use std::path::{Path, PathBuf};

use super::context::{Context, Failure, Outcome};
use crate::analysis::{Analysis, Goal};
use crate::bare_tape::BareTape;
use crate::diagnostic::{Code, Diagnostic};
use crate::language::Language;

#[derive(clap::Args)]
#[group(required = true, multiple = false)]
pub(super) struct Input {
    /// The program, or - for standard input
    pub file: Option<PathBuf>,
    /// Take these lexemes in place of a program, such as "m{rl;};"
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    pub tape: Option<String>,
}

impl Input {
    pub fn file(path: PathBuf) -> Input {
        Input { file: Some(path), tape: None }
    }

    /// Analyses the input, lends it to `show`, and reports its diagnostics. In text they follow
    /// the result, where a long one does not scroll them away.
    pub fn analyse(
        &self,
        context: &mut Context,
        language: &Language,
        goal: Goal,
        show: impl FnOnce(&mut Context, &Analysis) -> Outcome,
    ) -> Outcome {
        let (tape, source);
        let analysis = match (&self.tape, &self.file) {
            (Some(text), _) => {
                tape = BareTape::new(text, language.parser.grammar());
                Analysis::of_tape(&tape, language, goal, context.lang)
            }
            (None, path) => {
                if goal != Goal::Tables {
                    language.check_terminals(context.lang)?;
                }
                source = context.read(path.as_deref().unwrap_or(Path::new("-")))?;
                Analysis::of_program(&source, language, goal, context.lang)
            }
        };
        context.hold(analysis.diagnostics.iter().cloned());
        let outcome = show(context, &analysis);
        context.release();
        if analysis.unlisted_warnings > 0 {
            context.remark(&context.lang.more_warnings(analysis.unlisted_warnings));
        }
        outcome
    }
}

impl Context {
    /// The built-in language, with `--lexemes` and `--grammar` in place of its files.
    pub fn language(&mut self) -> Result<Language, Failure> {
        let read = |path: &Option<PathBuf>| path.as_deref().map(|path| self.read(path)).transpose();
        let (lexemes, grammar) = (read(&self.options.lexemes)?, read(&self.options.grammar)?);
        let (language, warnings) = Language::load(lexemes, grammar, self.lang)?;
        self.report(warnings);
        Ok(language)
    }

    /// For a command that needs to know what a program means.
    pub fn built_in_language(&mut self, command: &str) -> Result<Language, Failure> {
        if self.options.lexemes.is_none() && self.options.grammar.is_none() {
            return self.language();
        }
        let refusal = Diagnostic::new(Code::BadUsage, self.lang.needs_built_in(command));
        Err(refusal.help(self.lang.needs_built_in_help()).into())
    }
}
