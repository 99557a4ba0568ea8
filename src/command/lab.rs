//! The lab's search, and `langc trace --style lab`, which prints it.

use langc_parser::grammar::{CppTable, ErrorNumbers, Grammar};
use langc_parser::{ParseError, Parser, Tape};

use super::session::{Outcome, Session, Status};
use super::trace::Trace;
use crate::compiler::{Analysis, Language};
use crate::diagnostic::{Code, Diagnostic};
use crate::view::format::Format::Text;
use crate::view::grammar::lab::{self, LAB_GRAMMAR, LabOptions};
use crate::wording::{Lang, say};
use crate::{messages, phases};

/// A grammar as the lab's parser has it.
pub(super) struct Lab {
    pub(super) grammar: Grammar,
    errors: ErrorNumbers,
    /// What to say of a correct program that it rejects.
    why_stricter: String,
}

impl Lab {
    /// Without `--grammar` it is the lab's own.
    pub(super) fn new(language: &Language) -> Outcome<Lab> {
        let (source, lang) = (&*language.grammar_source, language.lang);
        if let Some(CppTable { tried, errors, .. }) = messages::grammar::cpp_table(source) {
            return Ok(Lab {
                grammar: tried,
                errors,
                why_stricter: say!(lang;
                    en: "the grammar derives this tape, but only with a chain that the lab's parser never picks",
                    ru: "входная цепочка выводится в грамматике, но только по альтернативе, которую анализатор из лабораторной работы никогда не выберет",
                ),
            });
        }
        let grammar = if language.has_course_grammar {
            Grammar::read(LAB_GRAMMAR).expect("the lab's grammar is correct")
        } else {
            language.grammar().clone()
        };
        match messages::grammar::not_greibach(source, &grammar, lang) {
            Some(error) => Err(error.into()),
            None => Ok(Lab {
                grammar,
                errors: Default::default(),
                why_stricter: say!(lang;
                    en: "this program is correct, but the lab's grammar is stricter: it needs a `;` after every `}}`, and a statement before the last `return`",
                    ru: "программа правильна, но грамматика лабораторной работы строже: ей нужны `;` после каждой `}}` и хотя бы один оператор перед последним `return`",
                ),
            }),
        }
    }

    /// The verdict that the search would come to, however long it took.
    fn accepts(&self, analysis: &Analysis) -> bool {
        let tape = Tape::new(&self.grammar, analysis.lexemes.names(), analysis.lexemes.codes());
        let verdict = Parser::new(self.grammar.clone()).recognize(&tape);
        !matches!(verdict, Err(ParseError::Rejected { .. }))
    }
}

impl Trace {
    /// Without `--grammar`, the rows follow the lab's grammar and the diagnostics the built-in one.
    pub(super) fn run_lab(self, session: &mut Session) -> Outcome {
        session.format(&[Text])?;
        let (language, lang) = (session.language()?, session.lang);
        let options = LabOptions { step_numbers: self.step_numbers, max_steps: self.max_steps };
        self.input.analyse(session, &language, phases::verdict, |session, analysis| {
            if analysis.syntax.is_unknown() {
                return Ok(Status::REJECTED);
            }
            let lab = Lab::new(&language)?;
            let is_accepted =
                lab::write(&mut session.out, &lab.grammar, &lab.errors, analysis, options)?;
            let is_accepted = is_accepted.unwrap_or_else(|| {
                let cut = search_cut(self.max_steps, lang);
                session.report([cut.help(say!(lang;
                    en: "plain backtracking can take exponential time; `--max-steps` sets the limit",
                    ru: "простой перебор с возвратом может идти экспоненциально долго; предел задаёт `--max-steps`",
                ))]);
                lab.accepts(analysis)
            });
            if analysis.is_ok() && !is_accepted {
                session.remark(&lang.note_line(&lab.why_stricter));
            }
            Ok(Status::of(analysis.is_ok() && is_accepted))
        })
    }
}

pub(super) fn search_cut(limit: usize, lang: Lang) -> Diagnostic {
    let message = say!(lang, limit;
        en: "the lab's search has reached its limit of steps, {limit}",
        ru: "перебор из лабораторной работы достиг предела шагов: {limit}",
    );
    Diagnostic::new(Code::SearchLimit, message)
}
