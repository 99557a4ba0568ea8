//! All that is found in a student's project.

mod automata;
mod overlaps;
mod tables;

use std::path::PathBuf;

use langc_parser::grammar::CppTable;
use serde::Serialize;

use super::format::json::{self, fields};
use super::grammar::rules;
use super::log::Verdict;
use crate::diagnostic::Diagnostic;
use crate::messages::{cpp, input};
use crate::source::Source;
use crate::wording::{Lang, say};
use automata::Automaton;
use overlaps::Overlap;

#[derive(Default)]
pub(crate) struct Project {
    /// The tables give paths from here.
    pub folder: PathBuf,
    pub grammars: Vec<FoundGrammar>,
    automata: Vec<Automaton>,
    overlaps: Vec<Overlap>,
    pub logs: Vec<CheckedLog>,
    /// What is said of whole files and folders.
    remarks: Vec<Diagnostic>,
}

pub(crate) struct FoundGrammar {
    pub file: String,
    /// There is none if it cannot be read.
    pub table: Option<CppTable>,
    faults: Vec<Diagnostic>,
}

pub(crate) struct CheckedLog {
    file: String,
    /// The file of its table, and the verdict against that. Or why there is none.
    outcome: Result<(String, Verdict), Diagnostic>,
}

impl Project {
    /// Each file comes with its headers.
    pub fn of_code(files: impl Iterator<Item = Source>, lang: Lang) -> Project {
        let mut project = Project::default();
        let mut machines = Vec::new();
        for source in files {
            let grammar = cpp::find_grammar(&source, lang).map(|(table, faults)| FoundGrammar {
                file: source.name().into(),
                table,
                faults,
            });
            let found = cpp::machines(&source, lang).unwrap_or_else(|error| {
                project.remarks.push(error);
                Vec::new()
            });
            if grammar.is_some() || !found.is_empty() {
                project.remarks.extend(input::guessed_encoding(&source, lang));
            }
            project.grammars.extend(grammar);
            machines.extend(found);
        }
        project.automata = automata::list(machines);
        project.overlaps = overlaps::find(&project.automata, lang, &mut project.remarks);
        project
    }

    pub fn is_empty(&self) -> bool {
        self.grammars.is_empty() && self.automata.is_empty() && self.logs.is_empty()
    }

    pub fn diagnostics(&self) -> impl Iterator<Item = &Diagnostic> {
        let of_grammars = self.grammars.iter().flat_map(|grammar| &grammar.faults);
        let of_automata = self.automata.iter().flat_map(|automaton| &automaton.found.faults);
        let of_logs = self.logs.iter().filter_map(|log| match &log.outcome {
            Ok((_, verdict)) => verdict.error.as_ref(),
            Err(error) => Some(error),
        });
        let all = self.remarks.iter().chain(of_grammars).chain(of_automata).chain(of_logs);
        cpp::without_repeats(all)
    }

    pub fn counts(&self, lang: Lang) -> String {
        say!(lang, grammars = self.grammars.len(), automata = self.automata.len(), logs = self.logs.len();
            en: "grammars: {grammars}, automata: {automata}, logs: {logs}",
            ru: "грамматик: {grammars}, автоматов: {automata}, протоколов: {logs}",
        )
    }

    pub fn to_json(&self, ok: bool) -> impl Serialize {
        let slips = |faults: &[Diagnostic]| {
            Vec::from_iter(faults.iter().map(|one| one.message().to_owned()))
        };
        let grammars = self.grammars.iter().map(move |FoundGrammar { file, table, faults }| {
            let rules = table.as_ref().map(|table| rules::rows(&table.grammar, &table.errors));
            fields! { file, rules, slips: slips(faults) }
        });
        let automata = self.automata.iter().map(move |Automaton { found, words, pattern }| {
            fields! { name: &found.name, file: &found.file, line: found.line, words, pattern, slips: slips(&found.faults) }
        });
        let logs = self.logs.iter().map(|CheckedLog { file, outcome }| {
            let (grammar, verdict) = outcome.as_ref().ok().map(|(file, verdict)| (file, verdict)).unzip();
            fields! { file, grammar, #[serde(flatten)] verdict: verdict, agrees?: verdict.is_none().then_some(()) }
        });
        fields! {
            ok,
            grammars: json::array(grammars),
            automata: json::array(automata),
            overlaps: &self.overlaps,
            logs: json::array(logs),
        }
    }
}

impl CheckedLog {
    pub fn new(log: &Source, table: &str, verdict: Verdict) -> CheckedLog {
        CheckedLog { file: log.name().into(), outcome: Ok((table.into(), verdict)) }
    }

    pub fn unchecked(log: &Source, why: Diagnostic) -> CheckedLog {
        CheckedLog { file: log.name().into(), outcome: Err(why) }
    }
}
