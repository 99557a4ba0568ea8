//! `langc translator`: one report on all the tables, automata and logs of a student's project.

mod files;

use std::path::{Path, PathBuf};

use langc_parser::grammar::Grammar;

use super::headers::tidy;
use super::lab::Lab;
use super::session::{Outcome, Session, Status};
use crate::diagnostic::{Code, Diagnostic};
use crate::source::Source;
use crate::view::format::Format::{Csv, Json, Markdown, Text};
use crate::view::log::Verdict;
use crate::view::translator::{CheckedLog, Project};
use crate::wording::{Lang, say};
use files::{Files, distance};

pub(crate) struct Translator {
    /// Folders, or single files.
    pub(crate) paths: Vec<PathBuf>,
}

impl Translator {
    pub(crate) fn run(self, session: &mut Session) -> Outcome {
        let (format, lang) = (session.format(&[Text, Json, Markdown, Csv])?, session.lang);
        let mut files = Files::default();
        for path in &self.paths {
            files.add(session, path)?;
        }
        let mut project = Project::of_code(files.code(), lang);
        if let [folder] = &self.paths[..] {
            project.folder = tidy(folder);
        }
        let named = match session.options.grammar_file() {
            Some(path) => {
                Some((path.to_string_lossy().into_owned(), Lab::new(&session.language()?)?))
            }
            None => None,
        };
        let tables: Vec<(&str, Option<&Grammar>)> = match &named {
            Some((file, lab)) => vec![(file, Some(&lab.grammar))],
            None => project
                .grammars
                .iter()
                .map(|it| (&*it.file, it.table.as_ref().map(|table| &table.tried)))
                .collect(),
        };
        project.logs = files.logs.iter().map(|log| check_log(log, &tables, lang)).collect();

        if project.is_empty() {
            files.errors.push(self.nothing_found(lang));
            return Err(files.errors.into());
        }
        let diagnostics: Vec<Diagnostic> =
            files.errors.iter().chain(project.diagnostics()).cloned().collect();
        let errors = diagnostics.iter().filter(|one| one.is_error()).count();
        let verdict = lang.verdict(errors, diagnostics.len() - errors);
        if format == Json {
            session.hold(diagnostics);
            session.json(project.to_json(errors == 0))?;
        } else {
            let style = session.begin_tables()?;
            project.write(&mut session.out, style, lang)?;
            session.remark("");
            session.report(diagnostics);
            session.remark(&format!("{}; {verdict}", project.counts(lang)));
        }
        Ok(Status::of(errors == 0))
    }

    fn nothing_found(&self, lang: Lang) -> Diagnostic {
        let places = Vec::from_iter(self.paths.iter().map(|path| format!("`{}`", path.display())));
        let message = say!(lang, places = places.join(", ");
            en: "no grammar table, automaton or parser's log is found in {places}",
            ru: "в {places} не найдено ни таблиц грамматики, ни автоматов, ни протоколов анализатора",
        );
        Diagnostic::new(Code::BadUsage, message).help(say!(lang;
            en: "give the folder of your translator, with its `.cpp` and `.h` files",
            ru: "укажите каталог своего транслятора, с файлами `.cpp` и `.h`",
        ))
    }
}

/// A log belongs to the nearest table that it agrees with. If there is none, it belongs to one of
/// the nearest tables: that which it follows the longest. A table that cannot be read is `None`.
fn check_log(log: &Source, tables: &[(&str, Option<&Grammar>)], lang: Lang) -> CheckedLog {
    let distance = |file: &str| distance(Path::new(log.name()), Path::new(file));
    let mut tables = tables.to_vec();
    tables.sort_by_key(|(file, _)| distance(file));
    let mut best: Option<(&str, Verdict)> = None;
    for &(file, grammar) in &tables {
        let Some(grammar) = grammar else { continue };
        let verdict = match Verdict::new(log, grammar, None, lang) {
            Ok(verdict) => verdict,
            Err(error) => return CheckedLog::unchecked(log, error),
        };
        if verdict.agrees {
            return CheckedLog::new(log, file, verdict);
        }
        let is_nearest = distance(file).0 == distance(tables[0].0).0;
        if is_nearest && best.as_ref().is_none_or(|(_, best)| verdict.line > best.line) {
            best = Some((file, verdict));
        }
    }
    if let Some((file, verdict)) = best {
        return CheckedLog::new(log, file, verdict);
    }
    let message = say!(lang, file = log.name();
        en: "`{file}` is not checked, for want of a grammar table that can be read",
        ru: "`{file}` не проверен: нет таблицы грамматики, которую удалось бы прочитать",
    );
    let error = Diagnostic::new(Code::BadLog, message).in_file(log.name()).help(say!(lang;
        en: "give the folder that has the table too, or name the table with `--grammar`",
        ru: "укажите каталог, в котором есть и таблица, или задайте её в `--grammar`",
    ));
    CheckedLog::unchecked(log, error)
}
