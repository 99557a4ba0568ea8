//! Reads every automaton of a C++ file. One that cannot be read does not stop the others.

use langc_automata::cpp::{CppFault, Place};
use langc_automata::{Fst, FstFile, Limit, Nfa};

use super::Reporter;
use crate::diagnostic::{Code, Diagnostic};
use crate::messages::automata::too_large;
use crate::source::{Offset, Source};
use crate::wording::{Lang, say};

/// The tokens of `NODE()`.
const EMPTY_NODE: usize = 3;

#[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only the command line asks for it"))]
pub(crate) struct FoundMachine {
    pub name: String,
    /// Where it is written, which for a macro may be in a header.
    pub file: String,
    pub line: usize,
    /// Whether that is the file that was read.
    pub is_at_home: bool,
    /// Where each token of its nodes starts. They tell one automaton from another.
    pub tokens: Vec<(String, usize)>,
    pub count: Option<i64>,
    /// There is none if it cannot be read.
    pub nfa: Option<Nfa>,
    pub faults: Vec<Diagnostic>,
}

/// The error is one that keeps the whole file from being read.
pub(crate) fn machines(source: &Source, lang: Lang) -> Result<Vec<FoundMachine>, Diagnostic> {
    let reporter = Reporter { source, lang, is_grammar: false };
    match FstFile::read(&reporter.texts()) {
        Ok(file) => {
            Ok(file.machines().iter().map(|machine| reporter.found(&file, machine)).collect())
        }
        Err(error) if error.fault == CppFault::NoTable => Ok(Vec::new()),
        Err(error) => Err(reporter.error(error)),
    }
}

impl Reporter<'_> {
    pub(super) fn read_machine(
        self,
        file: &FstFile,
        machine: &Fst,
        limit: Limit,
    ) -> Result<(Nfa, Vec<Diagnostic>), Diagnostic> {
        let mut warnings = Vec::new();
        let nfa = file.machine(machine, limit, &mut warnings).map_err(|error| self.error(error))?;
        Ok((nfa.map_err(|cause| too_large(cause, self.lang))?, self.warnings(warnings)))
    }

    /// `FST(0, NODE())`
    fn placeholder(self, machine: &Fst) -> Diagnostic {
        let message = say!(self.lang;
            en: "this automaton is declared empty; if code fills it later, langc cannot see that",
            ru: "автомат объявлен пустым; если его заполняет код, langc этого не увидит",
        );
        self.at(Code::DoubtfulAutomaton, message, &machine.places[0])
    }

    fn found(self, file: &FstFile, machine: &Fst) -> FoundMachine {
        let (nfa, faults) = match self.read_machine(file, machine, Limit::DEFAULT) {
            Err(_) if machine.count == Some(0) && machine.places.len() == EMPTY_NODE => {
                (None, vec![self.placeholder(machine)])
            }
            Ok((nfa, warnings)) => (Some(nfa), warnings),
            Err(error) => (None, vec![error]),
        };
        let first = &machine.places[0];
        let home = self.file(first);
        let start = |place: &Place| place.span.start;
        let declared = if machine.place.file == first.file { &machine.place } else { first };
        FoundMachine {
            name: machine.names[0].clone(),
            file: home.name().into(),
            line: home.line_number(Offset::new(start(declared))),
            is_at_home: first.file == 0,
            tokens: machine
                .places
                .iter()
                .map(|it| (self.file(it).name().into(), start(it)))
                .collect(),
            count: machine.count,
            nfa,
            faults,
        }
    }
}
