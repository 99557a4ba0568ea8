//! An LR parser's run, one step a row.

use langc_parser::grammar::Grammar;
use langc_parser::methods::{Action, ShiftReduce};
use serde::Serialize;

use crate::compilation::stages::write_stack;
use crate::compiler::Analysis;
use crate::view::format::json::{self, fields};
use crate::view::format::{Table, text_width};
use crate::view::trace_rows::{TraceRows, WINDOW};
use crate::wording::{Lang, say};

pub(crate) fn table<'a>(
    analysis: &'a Analysis,
    mut run: ShiftReduce<'a>,
    steps: usize,
    full: bool,
) -> Table<'a> {
    let (grammar, lang) = (analysis.grammar().for_tables(), analysis.lang());
    let mut rows = TraceRows::new(analysis, grammar, full);
    let reductions = grammar.rules().map(|(rule, _)| name(Action::Reduce(rule), grammar, lang));
    let widest_move = reductions.map(|name| text_width(&name)).fold(0, usize::max);
    let mut columns = rows.columns(steps, widest_move, rows.tape_width(WINDOW) + 2);
    columns.push((say!(lang; en: "states", ru: "состояния"), 0));
    Table::from_fn(columns, move |row| {
        let step = if rows.is_at_start() {
            Some(lang.move_start())
        } else {
            run.step().map(|action| name(action, grammar, lang))
        };
        let Some(step) = step else { return false };
        rows.write_number(row);
        rows.write_move(row, &step, run.position(), Some(run.symbols()));
        rows.write_latest(row, run.states(), " ");
        true
    })
}

pub(crate) fn json(grammar: &Grammar, mut run: ShiftReduce) -> impl Serialize {
    json::array(std::iter::from_fn(move || {
        let (action, rule) = match run.step()? {
            Action::Shift(_) => ("shift", None),
            Action::Reduce(rule) => ("reduce", Some(grammar.spell_rule(rule))),
            Action::Accept => ("accept", None),
            Action::Error => ("error", None),
        };
        let mut stack = String::new();
        write_stack(&mut stack, grammar, run.symbols(), usize::MAX);
        let states: Vec<usize> = run.states().iter().map(|state| state.index()).collect();
        Some(fields! { action, rule?: rule, position: run.position().index(), stack, states })
    }))
}

pub(crate) fn name(action: Action, grammar: &Grammar, lang: Lang) -> String {
    match action {
        Action::Shift(state) => say!(lang, state; en: "shift {state}", ru: "перенос {state}"),
        Action::Reduce(rule) => say!(lang, rule = grammar.spell_rule(rule);
            en: "reduce {rule}",
            ru: "свёртка {rule}",
        ),
        Action::Accept => lang.move_accept(),
        Action::Error => lang.move_error(),
    }
}
