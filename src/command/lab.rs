//! `langc trace --style lab`.

use langc_parser::{ParseError, Tape};

use super::session::{Outcome, Session, Status};
use super::trace::Trace;
use crate::compiler::{Goal, Language, LanguageFiles, Syntax, faults};
use crate::diagnostic::{Code, Diagnostic};
use crate::source::Source;
use crate::view::format::Format::Text;
use crate::view::grammar::lab::{self, LAB_GRAMMAR, LabOptions};

impl Trace {
    /// Without `--grammar`, the rows follow the lab's grammar and the diagnostics the built-in one.
    pub(super) fn run_lab(self, session: &mut Session) -> Outcome {
        session.format(&[Text])?;
        let (language, lang) = (session.language()?, session.lang);
        let grammar = Some(Source::new("lab.txt", LAB_GRAMMAR));
        let lab = match !language.has_course_grammar {
            true => language.clone(),
            false => Language::load(LanguageFiles { grammar, ..LanguageFiles::default() }, lang)?,
        };
        let options = LabOptions { step_numbers: self.step_numbers, max_steps: self.max_steps };
        self.input.analyse(session, &language, Goal::Verdict, |session, analysis| {
            if analysis.syntax == Syntax::Skipped {
                return Ok(Status::REJECTED);
            }
            let (grammar, lexemes) = (lab.grammar(), &analysis.lexemes);
            if let Some(error) = faults::grammar::not_greibach(&lab.grammar_source, grammar, lang) {
                return Err(error.into());
            }
            let names: Vec<&str> = analysis.lexeme_rows().map(|lexeme| lexeme.name).collect();
            let is_accepted = lab::write(&mut session.out, grammar, &names, options)?;
            let is_accepted = is_accepted.unwrap_or_else(|| {
                let cut = Diagnostic::new(Code::SearchLimit, lang.lab_out_of_steps(self.max_steps));
                session.report([cut.help(lang.lab_allow_more_steps())]);
                let tape = Tape::new(grammar, lexemes.names(), lexemes.codes());
                !matches!(lab.parser.recognize(&tape), Err(ParseError::Rejected { .. }))
            });
            if analysis.is_ok() && !is_accepted {
                session.remark(&lang.note_line(lang.lab_is_stricter()));
            }
            Ok(Status::of(analysis.is_ok() && is_accepted))
        })
    }
}
