//! Gets a command its language and its program.

use std::path::{Path, PathBuf};

use super::session::{Outcome, Session};
use crate::compiler::{Analysis, BareTape, Language};
use crate::diagnostic::{Code, Diagnostic};
use crate::load::LanguageFiles;
use crate::phases::{self, Phases};
use crate::wording::say;

/// What a command works on.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Input {
    /// A program's file. The path `-` is standard input.
    File(PathBuf),
    /// Lexemes with no program behind them, such as `m{rl;};`.
    Tape(String),
}

impl Input {
    /// The program in a file.
    pub fn file(path: impl Into<PathBuf>) -> Input {
        Input::File(path.into())
    }

    pub(super) fn path(&self) -> Option<&Path> {
        if let Input::File(path) = self { Some(path) } else { None }
    }

    /// Analyses the input, lends it to `show`, and reports its diagnostics. In text they follow
    /// the result, where a long one does not scroll them away.
    pub(super) fn analyse(
        &self,
        session: &mut Session,
        language: &Language,
        phases: Phases,
        show: impl FnOnce(&mut Session, &Analysis) -> Outcome,
    ) -> Outcome {
        if self.path().is_some() {
            session.report(language.check_terminals()?);
        }
        self.lend(session, language, phases, show)
    }

    /// The same for the two tables alone. They can be shown even if the grammar has terminals that
    /// the lexer never gives.
    pub(super) fn scan(
        &self,
        session: &mut Session,
        language: &Language,
        show: impl FnOnce(&mut Session, &Analysis) -> Outcome,
    ) -> Outcome {
        self.lend(session, language, phases::tables, show)
    }

    fn lend(
        &self,
        session: &mut Session,
        language: &Language,
        phases: Phases,
        show: impl FnOnce(&mut Session, &Analysis) -> Outcome,
    ) -> Outcome {
        let (tape, source);
        let analysis = match self {
            Input::Tape(text) => {
                tape = BareTape::new(text, language);
                Analysis::of_tape(&tape, language, phases)
            }
            Input::File(path) => {
                source = session.read(path)?;
                Analysis::of_program(&source, language, phases)
            }
        };
        session.hold(analysis.diagnostics.iter().cloned());
        let outcome = show(session, &analysis);
        session.release();
        if analysis.lexical.unlisted_warnings > 0 {
            session.remark(&session.lang.more_warnings(analysis.lexical.unlisted_warnings));
        }
        outcome
    }
}

impl Session<'_> {
    /// The built-in language, with the user's files in place of its own.
    pub(super) fn language(&mut self) -> Outcome<Language> {
        let (options, host) = (self.options, self.host);
        let mut read =
            |path: Option<PathBuf>| path.map(|it| self.read_with_headers(&it)).transpose();
        let files = LanguageFiles {
            lexemes: read(options.lexemes_file())?,
            grammar: read(options.grammar_file())?,
            semantics: read(options.semantics_file(host))?,
        };
        let language = Language::load(files, self.lang)?;
        self.report(language.warnings().iter().cloned());
        Ok(language)
    }

    /// For a command that needs to know what a program means.
    pub(super) fn language_with_meaning(&mut self, command: &str) -> Outcome<Language> {
        let language = self.language()?;
        if language.meaning().is_none() {
            let message = say!(self.lang, command;
                en: "`{command}` needs to know what programs mean, and this language has no semantics file",
                ru: "команде `{command}` нужен файл семантики, а у этого языка его нет",
            );
            let refusal = Diagnostic::new(Code::BadUsage, message);
            return Err(refusal
                .help(say!(self.lang;
                    en: "name one with `--semantics`; `langc new DIR` writes one to start from",
                    ru: "укажите его в `--semantics`; образец создаёт команда `langc new КАТАЛОГ`",
                ))
                .into());
        }
        Ok(language)
    }
}
