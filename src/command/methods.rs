//! `langc grammar --table` and `langc trace --method`.

use std::io::Write;

use langc_parser::grammar::{Form, Grammar};
use langc_parser::methods::{LlTable, LrTable, Predictive, ShiftReduce, Stop, Triangle};
use langc_parser::{Run, Tape};

use super::session::{Outcome, Session, Status};
use crate::compiler::{Analysis, Syntax};
use crate::diagnostic::{Code, Diagnostic};
use crate::messages::methods::{self as faults, Ending};
use crate::view::format::Format::{Csv, Dot, Json, Markdown, Svg, Text};
use crate::view::format::Table;
use crate::view::format::json::fields;
use crate::view::methods::ll1::LlView;
use crate::view::methods::lr::LrView;
use crate::view::methods::{Method, Notation, cyk, shift_reduce};
use crate::view::trace::{self, Layout};
use crate::view::trace_rows::TraceRows;
use crate::wording::say;

pub(super) fn table(
    session: &mut Session,
    grammar: &Grammar,
    file: &str,
    method: Method,
) -> Outcome {
    let lang = session.lang;
    let outgrown = |cause| faults::outgrown(cause, method, lang).in_file(file);
    if let Some(lr) = method.lr() {
        let format = session.format(&[Text, Json, Markdown, Csv, Dot, Svg])?;
        let table = LrTable::new(grammar, lr).map_err(outgrown)?;
        let view = LrView::new(&table, method, lang);
        match format {
            Json => session.json(fields! { table: view.json() }),
            Dot => write!(session.out, "{}", view.diagram().dot()),
            Svg => return session.picture(&view.diagram(), table.states().len()),
            _ => session.begin_tables().and_then(|style| view.write(&mut session.out, style)),
        }?;
    } else if method == Method::Ll1 {
        let format = session.format(&[Text, Json, Markdown, Csv])?;
        let table = LlTable::new(grammar).map_err(outgrown)?;
        let view = LlView::new(&table, lang);
        match format {
            Json => session.json(fields! { table: view.json() }),
            _ => session.begin_tables().and_then(|style| view.write(&mut session.out, style)),
        }?;
    } else {
        let message = say!(lang;
            en: "CYK has no table without a tape",
            ru: "таблица CYK строится только для входной цепочки",
        );
        return Err(Diagnostic::new(Code::BadUsage, message).into());
    }
    Ok(Status::SUCCESS)
}

/// One parser's run on one input. The verdict is that parser's own.
pub(super) struct MethodTrace<'a> {
    pub analysis: &'a Analysis<'a>,
    pub method: Method,
    pub full: bool,
}

impl MethodTrace<'_> {
    pub fn run(&self, session: &mut Session) -> Outcome {
        if self.analysis.syntax.is_unknown() {
            if session.is_json() {
                session.json(
                    fields! { method: self.method.name(), accepted: false, steps: [(); 0] },
                )?;
            }
            return Ok(Status::REJECTED);
        }
        let accepted = self.analysis.with_tape(|tape| match self.method {
            Method::Ll1 => self.top_down(session, tape),
            Method::Cyk => self.triangle(session),
            _ => self.bottom_up(session, tape),
        })?;
        Ok(Status::of(accepted))
    }

    fn top_down(&self, session: &mut Session, tape: &Tape) -> Outcome<bool> {
        let analysis = self.analysis;
        let grammar = self.analysis.grammar().for_tables();
        let lang = session.lang;
        let table =
            LlTable::new(grammar).map_err(|cause| faults::outgrown(cause, self.method, lang))?;
        let (mut trial, notation) = (Predictive::new(&table, tape), Notation::new(grammar));
        while trial.step().is_some() {}
        let conflicts = trial.conflicts().filter_map(|met| {
            let next = grammar.lookahead(met.column);
            let rules = table.rules(met.row, next).iter().map(|&rule| grammar.spell_rule(rule));
            let chosen = grammar.spell_rule(table.choice(met.row, met.column)?);
            let cell = say!(lang,
                left = grammar.name(met.row), next = notation.lookahead(next);
                en: "for `{left}` before `{next}`",
                ru: "для `{left}` перед `{next}`",
            );
            Some(faults::Conflict { position: met.position, cell, rivals: rules.collect(), chosen })
        });
        let accepted = self.judge(session, conflicts, trial.stop().zip(Some(trial.position())));
        let run = Predictive::new(&table, tape);
        if session.is_json() {
            session.json(fields! { method: self.method.name(), accepted, steps: trace::steps(grammar, Some(run)) })?;
        } else {
            let table =
                trace::table(analysis, grammar, run, Layout { search: None, full: self.full });
            session.table(self.fitted(table))?;
        }
        Ok(accepted)
    }

    fn bottom_up(&self, session: &mut Session, tape: &Tape) -> Outcome<bool> {
        let analysis = self.analysis;
        let grammar = self.analysis.grammar().for_tables();
        let lang = session.lang;
        let table = LrTable::new(grammar, self.method.lr().expect("the other methods are not LR"));
        let table = table.map_err(|cause| faults::outgrown(cause, self.method, lang))?;
        let (mut trial, notation) = (ShiftReduce::new(&table, tape), Notation::new(grammar));
        let steps = std::iter::from_fn(|| trial.step()).count();
        let conflicts = trial.conflicts().map(|met| {
            let next = grammar.lookahead(met.column);
            let actions = table.actions(met.row, next).iter();
            let rivals: Vec<String> =
                actions.map(|&it| shift_reduce::name(it, grammar, lang)).collect();
            let cell = say!(lang, state = met.row, next = notation.lookahead(next);
                en: "in state {state} before `{next}`",
                ru: "в состоянии {state} перед `{next}`",
            );
            faults::Conflict { position: met.position, cell, chosen: rivals[0].clone(), rivals }
        });
        let accepted = self.judge(session, conflicts, trial.stop().zip(Some(trial.position())));
        let run = ShiftReduce::new(&table, tape);
        if session.is_json() {
            session.json(fields! { method: self.method.name(), accepted, steps: shift_reduce::json(grammar, run) })?;
        } else {
            session.table(self.fitted(shift_reduce::table(analysis, run, steps, self.full)))?;
        }
        Ok(accepted)
    }

    fn triangle(&self, session: &mut Session) -> Outcome<bool> {
        let analysis = self.analysis;
        let lexemes = &self.analysis.lexemes;
        let lang = session.lang;
        let chomsky = analysis.grammar().transform(Form::Chomsky, false).map_err(|_| {
            let file = analysis.language.grammar_source.name();
            Diagnostic::new(Code::GrammarTooLarge, lang.transformation_too_large(file))
                .in_file(file)
        })?;
        let tape = Tape::new(&chomsky.grammar, lexemes.names(), lexemes.codes());
        let triangle = Triangle::new(&chomsky.grammar, &tape);
        let triangle = triangle.map_err(|cause| faults::triangle_too_large(cause, lang))?;
        let accepted = triangle.accepts() && analysis.is_ok();
        if session.is_json() {
            let cells = cyk::json(&triangle, lexemes.len());
            session.json(
                fields! { method: self.method.name(), accepted, #[serde(flatten)] cells: cells },
            )?;
        } else {
            let style = session.begin_tables()?;
            cyk::write(&mut session.out, style, analysis, &triangle)?;
        }
        Ok(accepted)
    }

    fn fitted<'t>(&self, table: Table<'t>) -> Table<'t> {
        if self.full { table } else { table.fitting(TraceRows::FITS) }
    }

    /// Reports what a trial run has met, and gives its verdict.
    fn judge(
        &self,
        session: &mut Session,
        conflicts: impl Iterator<Item = faults::Conflict>,
        ending: Option<Ending>,
    ) -> bool {
        let ending = ending.expect("the trial has ended");
        let fault =
            if let Syntax::Failed(error) = self.analysis.syntax { Some(error) } else { None };
        session.hold(faults::of_run(
            self.analysis.subject(),
            fault,
            self.method,
            conflicts,
            ending,
        ));
        ending.0 == Stop::Accepted && self.analysis.is_ok()
    }
}
