//! `langc fix`.

use std::io::Write;
use std::path::{Path, PathBuf};

use super::session::{Failure, Outcome, Session, Status};
use crate::compiler::faults::{self, input};
use crate::compiler::{Analysis, Fixed, Goal, Language, LanguageFiles, Repair};
use crate::diagnostic::{Code, Diagnostic};
use crate::source::text::visible;
use crate::source::{Source, encode};
use crate::view::diff;
use crate::view::format::Format;
use crate::view::format::json::{self, fields};

/// Mends files in place by the fixes that are certain, and lists what is left.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fix {
    /// Programs, or a language's files, which are told by their names. `-` is mended to the output.
    pub files: Vec<PathBuf>,
    /// Print the changes as a unified diff, and write nothing.
    pub diff: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Lexemes,
    Grammar,
    Semantics,
}

/// A file as it is, and as it is mended.
struct File {
    path: PathBuf,
    bytes: Vec<u8>,
    source: Source,
    fixed: Fixed,
}

impl Fix {
    /// Mends each of these.
    pub fn new(files: impl IntoIterator<Item = impl Into<PathBuf>>) -> Fix {
        Fix { files: files.into_iter().map(Into::into).collect(), diff: false }
    }

    pub(super) fn run(self, session: &mut Session) -> Outcome {
        session.format(&[Format::Text, Format::Json])?;
        if self.makes_a_copy(session) && self.files.len() != 1 {
            return Err(Diagnostic::new(Code::BadUsage, session.lang.one_file_to_copy()).into());
        }
        let (options, host) = (session.options, session.host);
        let own = [options.lexemes_file(), options.grammar_file(), options.semantics_file(host)];
        let (mut worst, mut language) = (Status::SUCCESS, LanguageFiles::default());
        for (kind, path) in Kind::ALL.into_iter().zip(&own) {
            if let Some(path) = path {
                let (status, source) =
                    self.mend_definition(session, kind, path, &language, self.files.is_empty())?;
                worst = worst.max(status);
                *kind.place_in(&mut language) = Some(source);
            }
            if worst == Status::FAILED {
                return Ok(worst);
            }
        }
        let mut built = None;
        for path in self.files.iter().filter(|it| !own.iter().flatten().any(|own| own == *it)) {
            let outcome = match Kind::of(path) {
                Some(kind) => {
                    let others = kind.beside(session, path, &language);
                    self.mend_definition(session, kind, path, &others, true).map(|it| it.0)
                }
                None => {
                    let language = match &built {
                        Some(language) => language,
                        None => &*built.insert(Language::load(language.clone(), session.lang)?),
                    };
                    language.check_terminals()?;
                    self.mend_program(session, language, path)
                }
            };
            worst = worst.max(match outcome {
                Err(Failure::Input(diagnostics)) => session.refuse(diagnostics)?,
                outcome => outcome?,
            });
        }
        Ok(worst)
    }

    fn mend_program(&self, session: &mut Session, language: &Language, path: &Path) -> Outcome {
        let file = File::read(session, path, |source| language.fix(source.text()))?;
        let mended = file.mended();
        let left = Analysis::of_program(&mended, language, Goal::Check).keep_going(Goal::Check);
        let (verdict, status) = (left.verdict(), Status::of(left.is_ok()));
        self.finish(session, &file, left.diagnostics, verdict, status)
    }

    /// One that is only named by an option is passed over in silence unless it has a fault.
    fn mend_definition(
        &self,
        session: &mut Session,
        kind: Kind,
        path: &Path,
        others: &LanguageFiles,
        is_asked_for: bool,
    ) -> Outcome<(Status, Source)> {
        let lang = session.lang;
        let faults_of = |source: &Source| match kind {
            Kind::Lexemes => {
                faults::lexemes_file::read(source, lang).map_or_else(|it| it, |it| it.1)
            }
            Kind::Grammar if others.lexemes.is_none() => {
                faults::grammar::read(source, lang).map_or_else(|it| it, |it| it.1)
            }
            _ => {
                let mut files = others.clone();
                *kind.place_in(&mut files) = Some(source.clone());
                Language::load(files, lang).map_or_else(|it| it, |it| it.warnings().to_vec())
            }
        };
        let own_faults = |source: &Source| {
            faults_of(source).into_iter().filter(|it| it.file() == Some(source.name())).collect()
        };
        let file = File::read(session, path, |source| Fixed::by_diagnostics(source, own_faults))?;
        let (mended, mut status) = (file.mended(), Status::SUCCESS);
        let mut left = faults_of(&mended);
        left.retain(|it| it.is_error() || it.file() == Some(mended.name()));
        let errors = left.iter().filter(|it| it.is_error()).count();
        let is_named = self.files.iter().any(|it| it == path);
        if is_asked_for || is_named || !left.is_empty() || !file.fixed.repairs().is_empty() {
            let verdict = if errors == 0 { lang.no_errors() } else { lang.errors(errors) };
            status = if errors == 0 { Status::SUCCESS } else { Status::FAILED };
            self.finish(session, &file, left, verdict, status)?;
        }
        Ok((status, mended))
    }

    /// Whoever names an output expects the input to stay as it is.
    fn makes_a_copy(&self, session: &Session) -> bool {
        session.options.output.is_some() && !self.diff && !session.is_json()
    }

    /// Writes or shows the mended text, and says what was done and what is left.
    fn finish(
        &self,
        session: &mut Session,
        file: &File,
        left: Vec<Diagnostic>,
        verdict: String,
        status: Status,
    ) -> Outcome {
        let File { path, source, fixed, .. } = file;
        let (lang, name) = (session.lang, visible(source.name()));
        let is_piped =
            path == Path::new("-") || self.makes_a_copy(session) && self.files[0] == *path;
        let (repairs, is_json) = (fixed.repairs(), session.is_json());
        if !self.diff && !is_piped && !repairs.is_empty() {
            session.write(path, &file.mended_bytes(session)?)?;
        }
        let diff = self.diff.then(|| file.diff());
        if is_json {
            let repairs = repairs.iter().map(|Repair { place, code, message }| {
                fields! { line: place.line, column: place.column, code, message }
            });
            session.hold(left);
            session.json(fields! {
                ok: status == Status::SUCCESS,
                file: source.name(),
                mended: json::array(repairs),
                diff,
                text: is_piped.then(|| fixed.text()),
            })?;
            return Ok(status);
        }
        // Where the output is the text or its diff, the rest is said aside.
        let is_aside = self.diff || is_piped;
        match diff {
            Some(diff) => write!(session.out, "{diff}")?,
            None if is_piped => session.out.write_all(&file.mended_bytes(session)?)?,
            None => {}
        }
        let say = |session: &mut Session, line: String| match is_aside {
            true => {
                session.remark(&line);
                Ok(())
            }
            false => writeln!(session.out, "{line}"),
        };
        for Repair { place, message, .. } in repairs.iter().filter(|_| !self.diff) {
            say(
                session,
                format!(
                    "{name}:{}:{}: {}",
                    place.line,
                    place.column,
                    lang.mended(visible(message))
                ),
            )?;
        }
        session.report(left);
        let done = match repairs.len() {
            0 => lang.nothing_to_mend(),
            count if self.diff => lang.would_mend(count),
            count => lang.mended_count(count),
        };
        let verdict = if status == Status::SUCCESS { verdict } else { lang.left(verdict) };
        say(session, format!("{name}: {done}; {verdict}"))?;
        Ok(status)
    }
}

impl File {
    fn read(session: &Session, path: &Path, fix: impl FnOnce(&Source) -> Fixed) -> Outcome<File> {
        let ((name, bytes), asked) =
            (session.read_bytes(path)?, session.options.encoding.map(|it| it.0));
        let source = input::read(&name, bytes.clone(), asked, session.lang)?;
        Ok(File { path: path.into(), bytes, fixed: fix(&source), source })
    }

    fn mended(&self) -> Source {
        Source::new(self.source.name(), self.fixed.text())
    }

    fn mended_bytes(&self, session: &Session) -> Result<Vec<u8>, Diagnostic> {
        let (lang, asked) = (session.lang, session.options.encoding.map(|it| it.0));
        encode::rewrite(&self.bytes, asked, self.source.text(), self.fixed.text()).ok_or_else(
            || input::cannot_write(self.source.name(), lang.encoding_cannot_hold(), lang),
        )
    }

    fn diff(&self) -> String {
        diff::unified(&visible(self.source.name()), self.source.text(), &self.fixed)
    }
}

impl Kind {
    const ALL: [Kind; 3] = [Kind::Lexemes, Kind::Grammar, Kind::Semantics];

    fn name(self) -> &'static str {
        ["lexemes", "grammar", "semantics"][self as usize]
    }

    /// Such as `grammar.txt`, `my-grammar.txt` or `sums.grammar`.
    fn of(path: &Path) -> Option<Kind> {
        let name = path.file_name()?.to_string_lossy().to_lowercase();
        let (stem, extension) = name.rsplit_once('.')?;
        Kind::ALL
            .into_iter()
            .find(|it| extension == it.name() || extension == "txt" && stem.contains(it.name()))
    }

    fn place_in(self, files: &mut LanguageFiles) -> &mut Option<Source> {
        match self {
            Kind::Lexemes => &mut files.lexemes,
            Kind::Grammar => &mut files.grammar,
            Kind::Semantics => &mut files.semantics,
        }
    }

    /// The files that the options name. Semantics need the other two, so these may lie beside them.
    fn beside(self, session: &Session, path: &Path, named: &LanguageFiles) -> LanguageFiles {
        let mut files = LanguageFiles { semantics: None, ..named.clone() };
        for kind in [Kind::Lexemes, Kind::Grammar].into_iter().filter(|_| self == Kind::Semantics) {
            let neighbour = path.with_file_name(format!("{}.txt", kind.name()));
            let place = kind.place_in(&mut files);
            *place = place.take().or_else(|| session.read(&neighbour).ok());
        }
        files
    }
}
