//! `langc pda`: the exercises on pushdown automata.

use std::io::Write;
use std::path::{Path, PathBuf};

use langc_automata::Limit;
use langc_automata::pushdown::{self, Acceptance};
use langc_parser::grammar::Grammar;
use langc_text::spelling::is_epsilon;

use super::session::{Outcome, Session, Status};
use crate::messages::automata::pushdown as faults;
use crate::messages::grammar;
use crate::view::format::Format::{Dot, Jff, Json, Svg, Text};
use crate::view::format::json::{self, fields};
use crate::view::grammar::made;
use crate::view::pushdown::{self as view, Verdict};

/// Does an exercise on a pushdown automaton.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Pda {
    /// A `.pda` or `.jff` file, `-`, or `grammar:FILE`.
    pub machine: PathBuf,
    /// What to do with it.
    pub task: PdaTask,
    /// Shows each word's run.
    pub steps: bool,
    /// How it accepts, in place of what its file says.
    pub accept: Option<Accept>,
    /// Bounds the work as that of a construction with so many states.
    pub max_states: usize,
}

/// What to do with a pushdown automaton.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum PdaTask {
    /// Says of each word whether it is accepted.
    Run(Vec<String>),
    /// Prints it, and says whether it is deterministic.
    Show,
    /// Prints a grammar of its language.
    Grammar,
}

/// What must hold once the whole word is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Accept {
    /// The state is final.
    State,
    /// The stack is empty.
    Stack,
}

impl Pda {
    /// This task on this machine.
    pub fn new(task: PdaTask, machine: impl Into<PathBuf>) -> Pda {
        let max_states = Limit::DEFAULT.states();
        Pda { machine: machine.into(), task, steps: false, accept: None, max_states }
    }

    pub(super) fn run(self, session: &mut Session) -> Outcome {
        let formats = if let PdaTask::Show = self.task {
            &[Text, Json, Dot, Svg, Jff][..]
        } else {
            &[Text, Json]
        };
        let (format, lang) = (session.format(formats)?, session.lang);
        let pda = &match (load(session, &self.machine)?, self.accept) {
            (pda, None) => pda,
            (pda, Some(Accept::Stack)) => pda.accepting_by(Acceptance::EmptyStack),
            (pda, Some(Accept::State)) => {
                if pda.acceptance() == Acceptance::EmptyStack {
                    session.remark(&lang.note_line(lang.no_state_is_final()));
                }
                pda.accepting_by(Acceptance::FinalState)
            }
        };
        match (&self.task, format) {
            (PdaTask::Run(words), _) => return self.run_words(session, pda, words),
            (PdaTask::Grammar, _) => {
                let made = Grammar::of_pda(pda, Limit::new(self.max_states));
                let made = made.map_err(|cause| faults::not_made(cause, lang))?;
                match format {
                    Json => session.json(made::json(&made)),
                    _ => made::write(&mut session.out, &made, lang),
                }
            }
            (_, Json) => session.json(view::json(pda)),
            (_, Dot) => write!(session.out, "{}", pda.diagram().dot()),
            (_, Svg) => return session.picture(&pda.diagram(), pda.states().len()),
            (_, Jff) => {
                if pda.input_symbols().iter().any(|symbol| symbol.chars().nth(1).is_some()) {
                    session.remark(&lang.note_line(lang.words_are_spelled_out()));
                }
                write!(session.out, "{}", pda.jflap())
            }
            _ => view::write(&mut session.out, pda, lang),
        }?;
        Ok(Status::SUCCESS)
    }

    fn run_words(&self, session: &mut Session, pda: &pushdown::Pda, words: &[String]) -> Outcome {
        let (mut accepted, mut verdicts) = (true, Vec::new());
        for word in words {
            let means_empty = is_epsilon(word) && !pda.input_symbols().contains(&word[..]);
            let word = if means_empty { "" } else { word };
            let symbols = pda.symbols_of(word);
            let run = pda.run(&symbols, self.steps, Limit::new(self.max_states));
            let run = run.map_err(|_| faults::too_much_work(session.lang))?;
            accepted &= run.is_accepted;
            let verdict = Verdict { pda, word, symbols, run };
            if session.is_json() {
                verdicts.push(verdict)
            } else {
                verdict.write(&mut session.out, session.lang)?
            }
        }
        if session.is_json() {
            session.json(
                fields! { accepted, words: json::array(verdicts.iter().map(Verdict::json)) },
            )?;
        }
        Ok(Status::of(accepted))
    }
}

fn load(session: &mut Session, machine: &Path) -> Outcome<pushdown::Pda> {
    let (pda, warnings) = match session.grammar_source(machine)? {
        Some(source) => {
            grammar::read(&source, session.lang).map(|(it, warnings)| (it.to_pda(), warnings))
        }
        None => faults::read(&session.read(machine)?, session.lang),
    }?;
    session.report(warnings);
    Ok(pda)
}
