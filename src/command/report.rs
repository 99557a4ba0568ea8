//! `langc report`.

use std::io::Write;
use std::path::{Path, PathBuf};

use super::input::Input;
use super::output::spare_a_program;
use super::session::{Outcome, Session, Status};
use crate::messages::input::cannot_write;
use crate::phases;
use crate::source::text::visible;
use crate::view::format::Format;
use crate::view::format::json::fields;
use crate::view::report;
use crate::wording::say;

/// Writes one HTML page that shows every stage.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The program.
    pub input: Input,
    /// The page's file, or `-` to print the page. Without it or the options' own, the page is
    /// printed, but for a terminal or for JSON it goes to `NAME.report.html`.
    pub output: Option<PathBuf>,
}

impl Report {
    /// The page of this program.
    pub fn new(input: Input) -> Report {
        Report { input, output: None }
    }

    pub(super) fn run(self, session: &mut Session) -> Outcome {
        session.format(&[Format::Html, Format::Json])?;
        let (output, language) = (self.output_file(session)?, session.language()?);
        self.input.analyse(session, &language, phases::everything, |session, analysis| {
            let (page, ok) = (report::page(analysis, session.host.now()), analysis.is_ok());
            match &output {
                Some(path) => save(session, path, &page, ok)?,
                None if session.is_json() => session.json(fields! { ok, html: page })?,
                None => session.out.write_all(page.as_bytes())?,
            }
            Ok(Status::of(ok))
        })
    }

    /// There is none if the page is printed.
    fn output_file(&self, session: &Session) -> Outcome<Option<PathBuf>> {
        let Session { options, host, lang, .. } = *session;
        let path = match self.output.as_ref().or(options.output.as_ref()) {
            Some(path) if path == Path::new("-") => return Ok(None),
            Some(path) => path.clone(),
            None if session.is_json() || host.is_terminal() => self.default_name(),
            None => return Ok(None),
        };
        let language =
            [options.lexemes_file(), options.grammar_file(), options.semantics_file(host)];
        let mut inputs = language.iter().flatten().map(PathBuf::as_path).chain(self.input.path());
        if inputs.any(|input| host.is_same_file(&path, input)) {
            let cause = say!(lang;
                en: "the report is made from this file",
                ru: "из этого файла строится отчёт",
            );
            let refusal = cannot_write(&path.to_string_lossy(), cause, lang);
            return Err(refusal
                .help(say!(lang, example = self.default_name().display();
                    en: "give the page a name of its own, such as `-o {example}`",
                    ru: "дайте странице отдельное имя, например `-o {example}`",
                ))
                .into());
        }
        spare_a_program(&path, host, lang)?;
        Ok(Some(path))
    }

    fn default_name(&self) -> PathBuf {
        match self.input.path().filter(|&file| file != Path::new("-")).and_then(Path::file_name) {
            Some(name) => Path::new(name).with_extension("report.html"),
            None => "report.html".into(),
        }
    }
}

fn save(session: &mut Session, path: &Path, page: &str, ok: bool) -> Outcome<()> {
    session.write(path, page.as_bytes())?;
    let name = path.to_string_lossy();
    if session.is_json() {
        session.json(fields! { ok, output: &name })?;
    }
    session.release();
    session.remark(&say!(session.lang, file = visible(&name);
        en: "wrote {file}; open it in a browser",
        ru: "записан файл {file}; откройте его в браузере",
    ));
    Ok(())
}
