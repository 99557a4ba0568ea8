//! `langc check`.

use std::io::Write;

use super::input::Input;
use super::listing::Listing;
use super::session::{self, Outcome, Session, Status};
use crate::compiler::faults::closest;
use crate::compiler::threads::for_each_file;
use crate::compiler::{Analysis, BareTape, Goal};
use crate::diagnostic::{Diagnostic, Fix, Phase};
use crate::source::text::visible;
use crate::view::format::Format;
use crate::view::format::json::fields;

/// Checks programs: lexemes, syntax, names and types.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Check {
    /// The programs. Each gets a line of summary.
    pub inputs: Vec<Input>,
    /// Print the lines of [`Format::Msbuild`] and [`Format::Gnu`] in UTF-16, unless to a terminal.
    pub utf16: bool,
    /// Report the mistakes of all phases, setting rules 11 and 13 aside.
    pub keep_going: bool,
    /// Since `langc FILE` is a command, so is `langc chek`. These are the names it may stand for.
    pub(crate) commands: Vec<&'static str>,
}

/// What is left of an analysis once its tables are dropped.
struct Checked {
    file: String,
    is_ok: bool,
    summary: String,
    diagnostics: Vec<Diagnostic>,
    unlisted_warnings: usize,
    is_syntax_only: bool,
    /// The phases that an error has kept from running.
    unchecked: Vec<Phase>,
}

impl Check {
    /// Checks each of these.
    pub fn new(inputs: impl IntoIterator<Item = Input>) -> Check {
        Check {
            inputs: inputs.into_iter().collect(),
            utf16: false,
            keep_going: false,
            commands: Vec::new(),
        }
    }

    pub(super) fn run(self, session: &mut Session) -> Outcome {
        let format = session.format(&[Format::Text, Format::Json, Format::Msbuild, Format::Gnu])?;
        session.listing = matches!(format, Format::Msbuild | Format::Gnu).then(|| Listing {
            is_msbuild: format == Format::Msbuild,
            is_utf16: self.utf16 && !session.host.is_terminal(),
        });
        let (language, host, options) = (session.language()?, session.host, session.options);
        if self.inputs.iter().any(|input| input.path().is_some()) {
            session.report(language.check_terminals()?);
        }
        let checked = |analysis: Analysis| match self.keep_going {
            true => Checked::new(analysis.keep_going(Goal::Check), true),
            false => Checked::new(analysis, false),
        };
        let check = |input: &Input| match input {
            Input::Tape(text) => {
                let tape = BareTape::new(text, language.grammar());
                Ok(checked(Analysis::of_tape(&tape, &language, Goal::Check)))
            }
            Input::File(path) => match session::read(host, options, path) {
                Ok(source) => Ok(checked(Analysis::of_program(&source, &language, Goal::Check))),
                Err(refusal) => match closest(&path.to_string_lossy(), self.commands.clone()) {
                    Some(meant) if !host.exists(path) => {
                        Err(refusal.help(options.lang.unknown_command(meant)))
                    }
                    _ => Err(refusal),
                },
            },
        };
        let mut worst = Status::SUCCESS;
        for_each_file(&self.inputs, check, |checked| {
            let status = match checked {
                Ok(checked) => checked.show(session),
                Err(refusal) => Ok(session.refuse(vec![refusal])?),
            };
            status.map(|status| worst = worst.max(status))
        })?;
        Ok(worst)
    }
}

impl Checked {
    fn new(analysis: Analysis, has_kept_going: bool) -> Checked {
        let (mut summary, lang) = (analysis.verdict(), analysis.lang());
        if analysis.is_ok() {
            summary += &format!(" ({})", lang.lexemes(analysis.lexemes.len()));
        }
        let unchecked = match (analysis.stopped_in, analysis.has_meaning()) {
            (Some(Phase::Lexical), true) => {
                Some((lang.syntax_and_semantics(), vec![Phase::Syntax, Phase::Semantic]))
            }
            (Some(Phase::Lexical), false) => Some((lang.syntax_alone(), vec![Phase::Syntax])),
            (Some(_), true) => Some((lang.semantics_alone(), vec![Phase::Semantic])),
            _ => None,
        };
        let is_certain = |it: &Diagnostic| it.fixes().iter().any(Fix::is_certain);
        match &unchecked {
            Some((what, _)) if has_kept_going => summary += &format!("; {what}"),
            Some((what, _)) => summary += &format!("; {}", lang.see_keep_going(what)),
            None if !analysis.has_meaning() => summary += &format!("; {}", lang.syntax_only()),
            None => {}
        }
        let certain = analysis.diagnostics.iter().filter(|it| is_certain(it)).count();
        if has_kept_going && certain > 0 && !analysis.is_bare_tape {
            summary += &format!("; {}", lang.fix_mends(certain));
        }
        Checked {
            file: analysis.source.name().into(),
            is_ok: analysis.is_ok(),
            summary,
            unchecked: unchecked.map(|(_, phases)| phases).unwrap_or_default(),
            is_syntax_only: !analysis.has_meaning(),
            unlisted_warnings: analysis.unlisted_warnings,
            diagnostics: analysis.diagnostics,
        }
    }

    fn show(self, session: &mut Session) -> Outcome {
        // They are what a check is for, and PowerShell 5 would spoil them on the way to a file.
        if session.options.format == Format::Text && session.options.output_file().is_some() {
            for diagnostic in &self.diagnostics {
                write!(session.out, "{}", diagnostic.render(session.lang, false))?;
            }
        }
        session.report(self.diagnostics);
        if self.unlisted_warnings > 0 {
            session.remark(&session.lang.more_warnings(self.unlisted_warnings));
        }
        if session.is_json() {
            session.json(fields! {
                ok: self.is_ok,
                file: self.file,
                syntax_only: self.is_syntax_only,
                unchecked: Vec::from_iter(self.unchecked.iter().map(|phase| phase.name())),
                unlisted_warnings: self.unlisted_warnings,
            })?;
        } else if session.listing.is_none() {
            writeln!(session.out, "{}: {}", visible(&self.file), self.summary)?;
        } else if !self.unchecked.is_empty() {
            session.remark(&session.lang.note_line(self.summary));
        } else if self.is_syntax_only {
            session.remark(&session.lang.note_line(session.lang.syntax_only()));
        }
        Ok(Status::of(self.is_ok))
    }
}
