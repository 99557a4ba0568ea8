//! `langc fix`: finds what each file is, and has it mended as that kind.

mod file;
mod show;

use std::path::{Path, PathBuf};

use super::kind::Found;
use super::session::{Failure, Outcome, Session, Status};
use crate::advice::{FileKind, Fixed};
use crate::compiler::{Analysis, Language};
use crate::diagnostic::{Code, Diagnostic};
use crate::load::LanguageFiles;
use crate::messages::input;
use crate::phases;
use crate::source::Source;
use crate::view::format::Format;
use crate::wording::say;
use file::File;
use show::Left;

/// Mends files in place by the fixes that are certain, and lists what is left. Before a file is
/// changed, it is copied to `FILE.bak`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fix {
    /// Programs, automata or a language's files, which are told by their content. Any other file
    /// is left as it is. `-` is mended to the output.
    pub files: Vec<PathBuf>,
    /// Print the changes as a unified diff, and write nothing.
    pub diff: bool,
    pub(crate) no_backup: bool,
    /// Take the files for programs, whatever they seem to be.
    pub(crate) as_program: bool,
}

impl Fix {
    /// Mends each of these.
    pub fn new(files: impl IntoIterator<Item = impl Into<PathBuf>>) -> Fix {
        let files = files.into_iter().map(Into::into).collect();
        Fix { files, diff: false, no_backup: false, as_program: false }
    }

    pub(super) fn run(self, session: &mut Session) -> Outcome {
        session.format(&[Format::Text, Format::Json])?;
        if self.makes_a_copy(session) && self.files.len() != 1 {
            let message = say!(session.lang;
                en: "`-o` takes the mended copy of one file; without it, files are mended in place",
                ru: "в `-o` записывается исправленная копия одного файла; без `-o` файлы исправляются на месте",
            );
            return Err(Diagnostic::new(Code::BadUsage, message).into());
        }
        let (options, host) = (session.options, session.host);
        let named = [
            (FileKind::Lexemes, options.lexemes_file()),
            (FileKind::Grammar, options.grammar_file()),
            (FileKind::Semantics, options.semantics_file(host)),
        ];
        let mut files = LanguageFiles::default();
        for (kind, path) in &named {
            let Some(path) = path else { continue };
            let (status, source) = self.mend_named(session, kind, path, &files)?;
            if status == Status::FAILED {
                return Ok(status);
            }
            files = files.with(kind, source);
        }
        let language = Language::load(files.clone(), session.lang)?;
        let mut worst = Status::SUCCESS;
        for path in &self.files {
            if named.iter().any(|(_, named)| named.as_ref() == Some(path)) {
                continue;
            }
            worst = worst.max(match self.mend(session, path, &language, &files) {
                Err(Failure::Input(diagnostics)) => session.refuse(diagnostics)?,
                outcome => outcome?,
            });
        }
        Ok(worst)
    }

    fn mend(
        &self,
        session: &mut Session,
        path: &Path,
        language: &Language,
        files: &LanguageFiles,
    ) -> Outcome {
        let mut file = File::read(session, path)?;
        let kind = if self.as_program { FileKind::Program } else { language.kind_of(&file.source) };
        if kind.is_definition() {
            session.add_headers(path, &mut file.source);
            let others = with_neighbours(session, &kind, path, files);
            return Ok(self.mend_definition(session, &kind, file, &others)?.0);
        }
        let found = if self.as_program {
            Found { kind, folder: None }
        } else {
            Found::new(kind, &file.source, path, session.options, session.host)
        };
        if found.kind != FileKind::Program {
            let refusal = found.refusal(&file.source, session.lang);
            return self.leave(session, &file, &found.kind, refusal, Status::REJECTED);
        }
        language.check_terminals()?;
        let fixed = language.fix_program(&file.source);
        let mended = file.source.with_text(fixed.text());
        let checked = Analysis::of_program(&mended, language, phases::check).keep_going();
        let left = Left {
            verdict: checked.verdict(),
            status: Status::of(checked.is_ok()),
            diagnostics: checked.diagnostics,
        };
        self.finish(session, &file, &found.kind, &fixed, left)
    }

    /// A file that an option names is passed over in silence unless there is something to mend.
    /// Gives its text as the other files are to be read with it.
    fn mend_named(
        &self,
        session: &mut Session,
        role: &FileKind,
        path: &Path,
        others: &LanguageFiles,
    ) -> Outcome<(Status, Source)> {
        let mut file = File::read(session, path)?;
        session.add_headers(path, &mut file.source);
        let is_asked_for = self.files.is_empty() || self.files.iter().any(|it| it == path);
        let mut faults = others.faults_of(role, &file.source, session.lang);
        if !is_asked_for && (faults.is_empty() || self.prints_text(session)) {
            session.report(input::guessed_encoding(&file.source, session.lang));
            return Ok((Status::SUCCESS, file.source));
        }
        let kind = Language::built_in().kind_of(&file.source);
        if kind == *role || kind == FileKind::CppGrammar && *role == FileKind::Grammar {
            return self.mend_definition(session, &kind, file, others);
        }
        // Its reader may be able to "mend" it, but it is no file of this kind.
        if faults.iter().any(|fault| fault.first_certain_fix().is_some()) {
            let message = say!(session.lang, file = file.source.name();
                en: "`{file}` is not mended: it looks too little like the kind of file that its option names",
                ru: "`{file}` не исправлен: он слишком мало похож на файл того вида, для которого предназначен этот параметр",
            );
            faults.push(Diagnostic::new(Code::WrongKind, message).in_file(file.source.name()));
        }
        let left = Left::of_definition(faults, session.lang);
        let status = self.finish(session, &file, &kind, &Fixed::unchanged(&file.source), left)?;
        Ok((status, file.source))
    }

    /// Mends a grammar, an automaton or the like with its own reader. One in C++ comes with its
    /// headers.
    fn mend_definition(
        &self,
        session: &mut Session,
        kind: &FileKind,
        mut file: File,
        others: &LanguageFiles,
    ) -> Outcome<(Status, Source)> {
        let lang = session.lang;
        let faults_of = |source: &Source| others.faults_of(kind, source, lang);
        let mut worst = Status::SUCCESS;
        if !self.prints_text(session) {
            worst = self.mend_headers(session, &mut file.source, faults_of)?;
        }
        let fixed = Fixed::by_diagnostics(&file.source, faults_of);
        let mended = file.source.with_text(fixed.text());
        let left = Left::of_definition(faults_of(&mended), lang);
        let status = self.finish(session, &file, kind, &fixed, left)?;
        Ok((worst.max(status), mended))
    }

    /// A slip of a C++ table may stand in a macro of one of its headers.
    fn mend_headers(
        &self,
        session: &mut Session,
        table: &mut Source,
        faults_of: impl Fn(&Source) -> Vec<Diagnostic>,
    ) -> Outcome {
        if table.headers.is_empty() {
            return Ok(Status::SUCCESS);
        }
        let faults = faults_of(table);
        let mut worst = Status::SUCCESS;
        for index in 0..table.headers.len() {
            let name = table.headers[index].name();
            if !faults.iter().any(|it| it.file() == Some(name) && it.first_certain_fix().is_some())
            {
                continue;
            }
            let header = File::read(session, Path::new(name))?;
            let fixed = Fixed::by_diagnostics(&header.source, |mended| {
                let mut table = table.clone();
                table.headers[index] = mended.clone();
                faults_of(&table)
            });
            // What is left in it is shown with the table.
            let left = Left::of_definition(Vec::new(), session.lang);
            let status = self.finish(session, &header, &FileKind::Cpp, &fixed, left)?;
            if status == Status::SUCCESS {
                table.headers[index] = header.source.with_text(fixed.text());
            }
            worst = worst.max(status);
        }
        Ok(worst)
    }

    /// Whoever names an output expects the input to stay as it is.
    fn makes_a_copy(&self, session: &Session) -> bool {
        session.options.output.is_some() && !self.diff && !session.is_json()
    }

    /// Whether the output is a mended text, and so no place for a list of what was done.
    fn prints_text(&self, session: &Session) -> bool {
        self.makes_a_copy(session) || self.files.iter().any(|path| path == Path::new("-"))
    }
}

/// The files that the options name. Semantics need the other two, so these may lie beside them.
fn with_neighbours(
    session: &mut Session,
    kind: &FileKind,
    path: &Path,
    named: &LanguageFiles,
) -> LanguageFiles {
    let mut files = LanguageFiles { semantics: None, ..named.clone() };
    if *kind == FileKind::Semantics {
        let mut beside = |name| session.read(&path.with_file_name(name)).ok();
        files.lexemes = files.lexemes.or_else(|| beside("lexemes.txt"));
        files.grammar = files.grammar.or_else(|| beside("grammar.txt"));
    }
    files
}
