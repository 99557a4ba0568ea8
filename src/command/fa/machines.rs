//! The operations that make a machine, and print it.

use std::io::{self, Write};
use std::path::Path;

use langc_automata::{Edits, Limit, Nfa, TooLarge, TooLargeToDraw};
use langc_parser::grammar::Grammar;

use super::request::{Errors, Fa, Naming};
use crate::command::session::{Outcome, Session, Status};
use crate::diagnostic::{Code, Diagnostic};
use crate::messages::automata::pushdown::not_made;
use crate::messages::cpp;
use crate::view::automata::constructions::{Construction, letters};
use crate::view::automata::{Working, machine};
use crate::view::format::{Format, Style};
use crate::view::grammar::made;
use crate::wording::say;

const FORMATS: &[Format] = &[
    Format::Fa,
    Format::Json,
    Format::Dot,
    Format::Svg,
    Format::Jff,
    Format::Markdown,
    Format::Grammar,
    Format::Cpp,
];

type Built = Result<Nfa, TooLarge>;

impl Fa {
    pub(super) fn of_one(
        &self,
        session: &mut Session,
        build: impl FnOnce(&Nfa, Limit) -> Built,
    ) -> Outcome {
        let format = session.format(FORMATS)?;
        let [nfa] = self.load(session, [&self.machine])?;
        self.print(session, build(&nfa, self.limit())?, format, None)
    }

    pub(super) fn of_two(
        &self,
        session: &mut Session,
        other: &Path,
        build: impl FnOnce(&Nfa, &Nfa, Limit) -> Built,
    ) -> Outcome {
        let format = session.format(FORMATS)?;
        let [first, second] = self.load(session, [&self.machine, other])?;
        self.print(session, build(&first, &second, self.limit())?, format, None)
    }

    pub(super) fn worked(&self, session: &mut Session, construct: Construction) -> Outcome {
        let format = session.format(FORMATS)?;
        let [nfa] = self.load(session, [&self.machine])?;
        let mut working = self.steps.then(|| Working::new(session.lang));
        let result = construct(&nfa, self.limit(), working.as_mut())?;
        self.print(session, result, format, working)
    }

    pub(super) fn with_errors(&self, session: &mut Session, errors: &Errors) -> Outcome {
        let build = |nfa: &Nfa, substitutes: Option<&Nfa>, limit| {
            let mut edits = Edits::default();
            (edits.replace, edits.delete, edits.insert) =
                (errors.replace, errors.delete, errors.insert);
            (edits.at_most, edits.replace_with) = (errors.at_most, substitutes);
            nfa.with_errors(edits, limit)
        };
        match &errors.replace_with {
            Some(path) => {
                self.of_two(session, path, |nfa, other, limit| build(nfa, Some(other), limit))
            }
            None => self.of_one(session, |nfa, limit| build(nfa, None, limit)),
        }
    }

    fn print(
        &self,
        session: &mut Session,
        nfa: Nfa,
        format: Format,
        working: Option<Working>,
    ) -> Outcome {
        let (states, lang) = (nfa.states(), session.lang);
        let nfa = match self.rename {
            Some(Naming::Letters) => nfa.with_names(states.map(letters)),
            Some(Naming::Numbers) => nfa.with_names(states.map(|state| state.to_string())),
            None => nfa,
        };
        if let Some(working) = working.as_ref()
            && format != Format::Json
        {
            print_working(session, working, format)?;
        }
        let too_large = |TooLargeToDraw(most)| {
            let message = lang.too_large_to_draw(lang.states(nfa.states().len()));
            Diagnostic::new(Code::TooManyStates, message).help(say!(lang, most;
                en: "a picture holds {most} states, or fewer with many arrows; try `langc fa min` first, or `--format dot`",
                ru: "предел — {most} состояний, а при множестве дуг меньше; попробуйте сначала `langc fa min` или `--format dot`",
            ))
        };
        match format {
            Format::Json => session.json(machine::json(&nfa, working)),
            Format::Dot => write!(session.out, "{}", nfa.dot()),
            Format::Jff => write!(session.out, "{}", nfa.jflap(self.limit())?),
            Format::Grammar => {
                let grammar =
                    Grammar::of_nfa(&nfa, self.limit()).map_err(|it| not_made(it, lang))?;
                made::write(&mut session.out, &grammar, lang)
            }
            Format::Cpp => {
                let written = nfa.fst(self.limit())?;
                session.report(written.losses.iter().map(|&loss| cpp::loss(loss, lang)));
                write!(session.out, "{}", written.text)
            }
            Format::Markdown => write!(session.out, "{}", nfa.markdown()),
            Format::Svg => write!(session.out, "{}", nfa.svg().map_err(too_large)?),
            _ => write!(session.out, "{}", nfa.table()),
        }?;
        Ok(Status::SUCCESS)
    }
}

/// Above a table the working is a comment, so that the output can still be piped.
fn print_working(session: &mut Session, working: &Working, format: Format) -> io::Result<()> {
    let style = if format == Format::Markdown { Style::Markdown } else { Style::Text };
    let text = working.tables(style, true)?;
    match format {
        Format::Fa | Format::Grammar => {
            for line in text.lines() {
                writeln!(session.out, "#{}{line}", if line.is_empty() { "" } else { " " })?;
            }
            writeln!(session.out)?
        }
        Format::Markdown => writeln!(session.out, "{text}")?,
        _ => session.remark(text.trim_end()),
    }
    Ok(())
}
