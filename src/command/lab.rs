//! The lab's search: `langc trace --style lab` prints it, and `--against` holds a log against it.

use std::io::Write;
use std::path::PathBuf;

use langc_parser::grammar::{CppTable, ErrorNumbers, Grammar, LabLog};
use langc_parser::{ParseError, Parser, Tape};

use super::input::Input;
use super::session::{Outcome, Session, Status};
use super::trace::Trace;
use crate::compiler::{Analysis, Language};
use crate::diagnostic::{Code, Diagnostic};
use crate::source::text::visible;
use crate::source::{MAX_FILE_SIZE, Source};
use crate::view::format::Format::{Json, Text};
use crate::view::format::json::fields;
use crate::view::grammar::lab::{self, LAB_GRAMMAR, LabOptions};
use crate::wording::say;
use crate::{messages, phases};

/// Holds the trace in the log of a student's parser against the lab's search, move for move.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CheckLog {
    /// The log's file.
    pub log: PathBuf,
    /// What the parser read. Without it, the tape is pieced together from the log.
    pub input: Option<Input>,
}

/// A grammar as the lab's parser has it.
struct Lab {
    grammar: Grammar,
    errors: ErrorNumbers,
    /// What to say of a correct program that it rejects.
    why_stricter: String,
}

impl Lab {
    /// Without `--grammar` it is the lab's own.
    fn new(language: &Language) -> Outcome<Lab> {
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
                let message = say!(lang, limit = self.max_steps;
                    en: "the lab's search has reached its limit of steps, {limit}",
                    ru: "перебор из лабораторной работы достиг предела шагов: {limit}",
                );
                let cut = Diagnostic::new(Code::SearchLimit, message);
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

impl CheckLog {
    /// Checks this log, on the tape that it shows.
    pub fn new(log: impl Into<PathBuf>) -> CheckLog {
        CheckLog { log: log.into(), input: None }
    }

    pub(super) fn run(self, session: &mut Session) -> Outcome {
        session.format(&[Text, Json])?;
        let language = session.language()?;
        let (lab, source) = (Lab::new(&language)?, self.read(session)?);
        let text = LabLog::without_walls(source.text(), &lab.grammar);
        let log = LabLog::read(&text, &lab.grammar);
        let log = log.ok_or_else(|| messages::log::no_trace(&source, session.lang))?;
        let judge = |session: &mut Session, tape: Option<Vec<&str>>| {
            let status = judge(session, &source, &log, &lab.grammar, tape)?;
            if status != Status::SUCCESS && language.has_course_grammar {
                session.remark(&session.lang.note_line(say!(session.lang;
                    en: "the log was held against the lab's grammar; give your own with `--grammar`",
                    ru: "протокол сверялся с грамматикой лабораторной работы; свою укажите в `--grammar`",
                )));
            }
            Ok(status)
        };
        let Some(input) = &self.input else { return judge(session, None) };
        // A syntax error is no fault here: the log of a rejection can be right too.
        input.scan(session, &language, |session, analysis| {
            if analysis.is_ok() {
                judge(session, Some(analysis.lexeme_rows().map(|it| it.name).collect()))
            } else {
                Ok(session.refuse(Vec::new())?)
            }
        })
    }

    /// A log often has stray bytes, or parts in different encodings, outside its trace.
    fn read(&self, session: &mut Session) -> Result<Source, Diagnostic> {
        let (name, bytes) = session.read_bytes(&self.log)?;
        let encoding = session.options.encoding.map(|encoding| encoding.0);
        let source = if bytes.len() > MAX_FILE_SIZE {
            messages::input::read(&name, bytes, encoding, session.lang)?
        } else {
            messages::input::read_leniently(&name, bytes, encoding)
        };
        session.report(messages::input::guessed_encoding(&source, session.lang));
        Ok(source)
    }
}

fn judge(
    session: &mut Session,
    source: &Source,
    log: &LabLog,
    grammar: &Grammar,
    tape: Option<Vec<&str>>,
) -> Outcome {
    let (verdict, lang) = (log.compare(tape), session.lang);
    let (outcome, moves) = (verdict.outcome.as_ref(), verdict.moves);
    let error =
        outcome.err().map(|it| messages::log::wrong_move(source, it, grammar, &verdict.tape, lang));
    let line = error.as_ref().and_then(Diagnostic::line);
    session.report(error);
    if session.is_json() {
        session.json(fields! {
            agrees: outcome.is_ok(),
            line,
            due: outcome.err().map(|deviation| messages::log::due_row(deviation, grammar)),
            accepted: outcome.ok(),
            moves,
            tape: verdict.tape.join(grammar.notation().separator()),
        })?;
    } else {
        let summary = match (line, outcome) {
            (Some(line), _) => say!(lang, line, moves = lang.log_moves(moves);
                en: "line {line} differs, after {moves} in agreement",
                ru: "расхождение в строке {line}; верная часть — {moves}",
            ),
            (_, Ok(true)) => say!(lang, moves = lang.log_moves(moves);
                en: "the log is right: {moves}, and the tape is accepted",
                ru: "протокол верен: {moves}, цепочка допущена",
            ),
            _ => say!(lang, moves = lang.log_moves(moves);
                en: "the log is right: {moves}, and the tape is rejected",
                ru: "протокол верен: {moves}, цепочка отвергнута",
            ),
        };
        writeln!(session.out, "{}: {summary}", visible(source.name()))?;
    }
    Ok(Status::of(outcome.is_ok()))
}
