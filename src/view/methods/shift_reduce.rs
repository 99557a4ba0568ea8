//! An LR parser's run, one step a row.

use langc_automata::State;
use langc_parser::grammar::Grammar;
use langc_parser::methods::{Action, ShiftReduce};
use serde::Serialize;

use crate::compiler::Analysis;
use crate::compiler::stages::write_stack;
use crate::view::format::json::{self, fields};
use crate::view::format::{Table, digits, text_width};
use crate::view::trace::{TapeText, WINDOW};
use crate::wording::Lang;

/// How many states of the stack a row shows.
const STATES: usize = 8;

pub(crate) fn table<'a>(
    analysis: &'a Analysis,
    mut run: ShiftReduce<'a>,
    steps: usize,
    full: bool,
) -> Table<'a> {
    let (grammar, lang) = (analysis.grammar(), analysis.lang());
    let (window, mut tape) = (if full { usize::MAX } else { WINDOW }, TapeText::new(analysis));
    let moves = grammar.rules().map(|(rule, _)| Action::Reduce(rule));
    let columns = [
        (lang.heading_step(), digits(steps)),
        (
            lang.heading_move(),
            moves.map(|it| text_width(&name(it, grammar, lang))).fold(0, usize::max),
        ),
        (lang.heading_tape(), tape.width(window)),
        (lang.heading_stack(), tape.width(WINDOW) + 2),
        (lang.heading_states(), 0),
    ];
    let (mut number, mut cell) = (0, String::new());
    Table::from_fn(columns, move |row| {
        let step = if number == 0 {
            Some(lang.move_start())
        } else {
            run.step().map(|it| name(it, grammar, lang))
        };
        let Some(step) = step else { return false };
        row.number(number);
        number += 1;
        row.text(&step);
        tape.write_rest(&mut cell, run.position(), window);
        row.text(&cell);
        cell.clear();
        write_stack(&mut cell, grammar, run.symbols(), window);
        row.text(&cell);
        let hidden = if full { 0 } else { run.states().len().saturating_sub(STATES) };
        let states: Vec<String> = run.states()[hidden..].iter().map(State::to_string).collect();
        row.text(&format!("{}{}", if hidden > 0 { "…" } else { "" }, states.join(" ")));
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
        Action::Shift(state) => lang.move_shift(state),
        Action::Reduce(rule) => lang.move_reduce(grammar.spell_rule(rule)),
        Action::Accept => lang.move_accept(),
        Action::Error => lang.move_error(),
    }
}
