//! `langc check`.

use std::io::Write;
use std::path::Path;

use super::backup::is_backup;
use super::host::Host;
use super::input::Input;
use super::kind::Found;
use super::listing::Listing;
use super::options::Options;
use super::session::{self, Outcome, Session, Status};
use crate::advice::FileKind;
use crate::compiler::{Analysis, BareTape, Language};
use crate::diagnostic::{Diagnostic, Phase};
use crate::fast::threads::for_each_file;
use crate::messages::closest;
use crate::phases;
use crate::source::Source;
use crate::source::text::visible;
use crate::view::format::Format;
use crate::view::format::json::fields;
use crate::wording::{Lang, phrases, say};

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
    /// Take the files for programs, whatever they seem to be.
    pub(crate) as_program: bool,
    /// Since `langc FILE` is a command, so is `langc chek`. These are the names it may stand for.
    pub(crate) commands: Vec<&'static str>,
}

/// What is left of an analysis once its tables are dropped.
struct Checked {
    file: String,
    kind: FileKind,
    is_ok: bool,
    summary: String,
    diagnostics: Vec<Diagnostic>,
    unlisted_warnings: usize,
    is_syntax_only: bool,
    /// The phases that an error has kept from running.
    unchecked: Vec<Phase>,
    unchecked_lines: Vec<usize>,
}

impl Check {
    /// Checks each of these.
    pub fn new(inputs: impl IntoIterator<Item = Input>) -> Check {
        Check {
            inputs: inputs.into_iter().collect(),
            utf16: false,
            keep_going: false,
            as_program: false,
            commands: Vec::new(),
        }
    }

    pub(super) fn run(self, session: &mut Session) -> Outcome {
        let format = session.format(&[Format::Text, Format::Json, Format::Msbuild, Format::Gnu])?;
        session.listing = matches!(format, Format::Msbuild | Format::Gnu).then(|| Listing {
            is_msbuild: format == Format::Msbuild,
            is_utf16: self.utf16 && !session.host.is_terminal(),
        });
        let language = session.language()?;
        let host = session.host;
        let options = session.options;
        if self.inputs.iter().any(|input| input.path().is_some()) {
            session.report(language.check_terminals()?);
        }
        let check = |input: &Input| match input {
            Input::Tape(text) => {
                let tape = BareTape::new(text, &language);
                let analysis = Analysis::of_tape(&tape, &language, phases::check);
                Ok(self.finish(analysis, FileKind::Program))
            }
            Input::File(path) => match session::read(host, options, path) {
                Ok(source) => Ok(self.check_file(&source, path, &language, options, host)),
                Err(refusal) => match closest(&path.to_string_lossy(), self.commands.clone()) {
                    Some(meant) if !host.exists(path) => {
                        Err(refusal.help(say!(options.lang, word = meant;
                            en: "did you mean the command `langc {word}`?",
                            ru: "возможно, имелась в виду команда `langc {word}`?",
                        )))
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

    fn check_file(
        &self,
        source: &Source,
        path: &Path,
        language: &Language,
        options: &Options,
        host: &dyn Host,
    ) -> Checked {
        let analysis = Analysis::of_program(source, language, phases::check);
        if analysis.stopped_in.is_none() || self.as_program {
            return self.finish(analysis, FileKind::Program);
        }
        let found =
            Found::new(language.kind_of_rejected(source.text()), source, path, options, host);
        if found.kind.may_be_program() {
            self.finish(analysis, found.kind)
        } else {
            Checked::no_program(analysis, found)
        }
    }

    fn finish(&self, mut analysis: Analysis, kind: FileKind) -> Checked {
        if self.keep_going {
            analysis = analysis.keep_going();
        }
        Checked::new(analysis.with_encoding_warning(), kind, self.keep_going)
    }
}

impl Checked {
    fn new(analysis: Analysis, kind: FileKind, has_kept_going: bool) -> Checked {
        let (mut summary, lang) = (analysis.verdict(), analysis.lang());
        if analysis.is_ok() {
            summary += &format!(" ({})", lang.lexemes(analysis.lexemes.len()));
        }
        let unchecked = match (analysis.stopped_in, analysis.has_meaning()) {
            (Some(Phase::Lexical), true) => Some((
                say!(lang;
                    en: "syntax, names and types were not checked",
                    ru: "синтаксис, имена и типы не проверялись",
                ),
                vec![Phase::Syntax, Phase::Semantic],
            )),
            (Some(Phase::Lexical), false) => Some((
                say!(lang; en: "syntax was not checked", ru: "синтаксис не проверялся"),
                vec![Phase::Syntax],
            )),
            (Some(_), true) => Some((
                say!(lang;
                    en: "names and types were not checked",
                    ru: "имена и типы не проверялись",
                ),
                vec![Phase::Semantic],
            )),
            _ => None,
        };
        match &unchecked {
            Some((what, _)) if has_kept_going => summary += &format!("; {what}"),
            Some((what, _)) => {
                let hint = say!(lang, unchecked = what;
                    en: "{unchecked}, and `check --keep-going` checks everything",
                    ru: "{unchecked}; чтобы проверить всё сразу, запустите `check --keep-going`",
                );
                summary += &format!("; {hint}");
            }
            None if !analysis.has_meaning() => summary += &format!("; {}", lang.syntax_only()),
            None => {}
        }
        if !analysis.unchecked_lines.is_empty() {
            summary += &format!("; {}", passed_over(&analysis.unchecked_lines, lang));
        }
        let is_for_fix = kind == FileKind::Program
            && !analysis.is_bare_tape
            && analysis.source.guessed_encoding().is_none()
            && !is_backup(Path::new(analysis.source.name()));
        // No warning about a program has a certain fix.
        let certain = analysis.diagnostics.iter().filter_map(Diagnostic::first_certain_fix).count();
        if has_kept_going && certain > 0 && is_for_fix {
            let hint = say!(lang, errors = lang.mended_errors(certain);
                en: "`langc fix` mends {errors}",
                ru: "`langc fix` исправит {errors}",
            );
            summary += &format!("; {hint}");
        }
        Checked {
            file: analysis.source.name().into(),
            kind,
            is_ok: analysis.is_ok(),
            summary,
            unchecked: unchecked.map(|(_, phases)| phases).unwrap_or_default(),
            is_syntax_only: !analysis.has_meaning(),
            unlisted_warnings: analysis.lexical.unlisted_warnings,
            unchecked_lines: analysis.unchecked_lines,
            diagnostics: analysis.diagnostics,
        }
    }

    /// Its errors as a program would only mislead, so one error stands in place of them.
    fn no_program(mut analysis: Analysis, found: Found) -> Checked {
        analysis.diagnostics = vec![found.refusal(analysis.source, analysis.lang())];
        analysis.lexical.unlisted_warnings = 0;
        let analysis = analysis.with_encoding_warning();
        Checked {
            file: analysis.source.name().into(),
            kind: found.kind,
            is_ok: false,
            summary: analysis.verdict(),
            unchecked: vec![Phase::Lexical, Phase::Syntax, Phase::Semantic],
            unchecked_lines: Vec::new(),
            is_syntax_only: !analysis.has_meaning(),
            unlisted_warnings: 0,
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
                kind: self.kind.name(),
                syntax_only: self.is_syntax_only,
                unchecked: Vec::from_iter(self.unchecked.iter().map(|phase| phase.name())),
                unchecked_lines: &self.unchecked_lines,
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

fn passed_over(lines: &[usize], lang: Lang) -> String {
    const MAX_LISTED: usize = 5;
    let first = lines.iter().take(MAX_LISTED).map(usize::to_string);
    let numbers =
        Vec::from_iter(first.chain((lines.len() > MAX_LISTED).then(|| "…".into()))).join(", ");
    if lines.len() == 1 {
        say!(lang, numbers;
            en: "names and types were not fully checked on line {numbers}",
            ru: "в строке {numbers} имена и типы проверены не полностью",
        )
    } else {
        say!(lang, numbers;
            en: "names and types were not fully checked on lines {numbers}",
            ru: "в строках {numbers} имена и типы проверены не полностью",
        )
    }
}

phrases! {
    syntax_only() {
        en: "only lexemes and syntax were checked",
        ru: "проверены только лексика и синтаксис",
    }
}
