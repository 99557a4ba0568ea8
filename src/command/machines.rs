//! What the commands that take or draw a machine have in common.

use std::io::Write;
use std::path::Path;

use langc_automata::{Diagram, TooLargeToDraw};

use super::session::{Outcome, Session, Status};
use crate::diagnostic::{Code, Diagnostic};
use crate::load::GRAMMAR;
use crate::source::Source;
use crate::wording::say;

impl Session<'_> {
    /// The text of a machine that is given as `grammar:FILE`. Without its file, the grammar is that
    /// of the options, or the built-in one.
    pub(super) fn grammar_source(&mut self, machine: &Path) -> Result<Option<Source>, Diagnostic> {
        let Some(file) = machine.to_str().and_then(|it| it.strip_prefix("grammar:")) else {
            return Ok(None);
        };
        match if file.is_empty() { self.options.grammar_file() } else { Some(file.into()) } {
            Some(path) => self.read_with_headers(&path).map(Some),
            None => Ok(Some(Source::new("grammar.txt", GRAMMAR))),
        }
    }

    pub(super) fn picture(&mut self, diagram: &Diagram, states: usize) -> Outcome {
        let svg = diagram.svg().map_err(|TooLargeToDraw(most)| {
            let message = self.lang.too_large_to_draw(self.lang.states(states));
            Diagnostic::new(Code::TooManyStates, message).help(say!(self.lang, most;
                en: "a picture holds {most} states, or fewer with many arrows; try `--format dot`",
                ru: "предел — {most} состояний, а при множестве дуг меньше; попробуйте `--format dot`",
            ))
        })?;
        write!(self.out, "{svg}")?;
        Ok(Status::SUCCESS)
    }
}
