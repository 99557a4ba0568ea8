//! `langc trace --against`: holds the log of a student's parser against the lab's search.

use std::io::Write;
use std::path::{Path, PathBuf};

use super::input::Input;
use super::lab::Lab;
use super::session::{Outcome, Session, Status};
use crate::compiler::{Analysis, Language};
use crate::diagnostic::Diagnostic;
use crate::messages;
use crate::source::text::visible;
use crate::source::{MAX_FILE_SIZE, Source};
use crate::view::format::Format::{Json, Text};
use crate::view::log::Verdict;
use crate::wording::say;

/// Holds the trace in the log of a student's parser against the lab's search, move for move.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CheckLog {
    /// The log's file.
    pub log: PathBuf,
    /// What the parser read. Without it, the tape is pieced together from the log.
    pub input: Option<Input>,
}

impl CheckLog {
    /// Checks this log, on the tape that it shows.
    pub fn new(log: impl Into<PathBuf>) -> CheckLog {
        CheckLog { log: log.into(), input: None }
    }

    pub(super) fn run(self, session: &mut Session) -> Outcome {
        session.format(&[Text, Json])?;
        let language = session.language()?;
        let (lab, log) = (Lab::new(&language)?, session.read_log(&self.log)?);
        let show = |session: &mut Session, analysis: Option<&Analysis>| {
            let verdict = session.judge_log(&log, &lab, &language, analysis)?;
            if session.is_json() {
                session.json(&verdict)?;
            } else {
                writeln!(session.out, "{}: {}", visible(log.name()), verdict.summary)?;
            }
            Ok(Status::of(verdict.agrees))
        };
        let Some(input) = &self.input else { return show(session, None) };
        // A syntax error is no fault here: the log of a rejection can be right too.
        input.scan(session, &language, |session, analysis| {
            if analysis.is_ok() {
                show(session, Some(analysis))
            } else {
                Ok(session.refuse(Vec::new())?)
            }
        })
    }
}

impl Session<'_> {
    /// A log often has stray bytes, or parts in different encodings, outside its trace.
    pub(super) fn read_log(&mut self, path: &Path) -> Result<Source, Diagnostic> {
        let (name, bytes) = self.read_bytes(path)?;
        let encoding = self.options.encoding.map(|encoding| encoding.0);
        let source = if bytes.len() > MAX_FILE_SIZE {
            messages::input::read(&name, bytes, encoding, self.lang)?
        } else {
            messages::input::read_leniently(&name, bytes, encoding)
        };
        self.report(messages::input::guessed_encoding(&source, self.lang));
        Ok(source)
    }

    /// Reports what is wrong with a log. `program` is what its parser read, if that is known.
    pub(super) fn judge_log(
        &mut self,
        log: &Source,
        lab: &Lab,
        language: &Language,
        program: Option<&Analysis>,
    ) -> Result<Verdict, Diagnostic> {
        let tape = program.map(|it| it.lexeme_rows().map(|lexeme| lexeme.name).collect());
        let verdict = Verdict::new(log, &lab.grammar, tape, self.lang)?;
        self.report(verdict.error.clone());
        if !verdict.agrees && language.has_course_grammar {
            self.remark(&self.lang.note_line(say!(self.lang;
                en: "the log was held against the lab's grammar; give your own with `--grammar`",
                ru: "протокол сверялся с грамматикой лабораторной работы; свою укажите в `--grammar`",
            )));
        }
        Ok(verdict)
    }
}
