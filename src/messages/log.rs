//! Where the log of a student's parser leaves the lab's search.

use langc_parser::grammar::{Cause, Deviation, Due, Grammar, LabMove};

use crate::diagnostic::{Code, Diagnostic};
use crate::source::Source;
use crate::source::text::shorten;
use crate::wording::Lang;

pub(crate) fn no_trace(log: &Source, lang: Lang) -> Diagnostic {
    Diagnostic::new(Code::BadLog, lang.log_without_trace(log.name()))
        .in_file(log.name())
        .help(lang.what_a_trace_looks_like())
}

/// Says what the log does, what was due, and why.
pub(crate) fn wrong_move(
    log: &Source,
    deviation: &Deviation,
    grammar: &Grammar,
    tape: &[&str],
    lang: Lang,
) -> Diagnostic {
    let Deviation { span, cause, due, position, other_tape, .. } = deviation;
    let spell =
        |symbols: &[&str]| shorten(&symbols.join(grammar.notation().separator())).into_owned();
    let (stack, rest) = (spell(&deviation.stack), spell(&tape[*position..]));
    let (top, lexeme) = (deviation.stack[0], tape.get(*position));
    let row = due_row(deviation, grammar);
    let message = match (cause, due) {
        (Cause::Success, Due::Rejection) => lang.log_accepts_after_rejection(),
        (Cause::Success, _) if deviation.stack.len() > 1 => lang.log_accepts_with_stack(&stack),
        (Cause::Success, _) if lexeme.is_some() => lang.log_accepts_with_tape(&rest),
        (Cause::Ended, _) => lang.log_ends_early(),
        (Cause::OtherStack(shown), _) => lang.log_has_other_stack(shorten(shown), &stack),
        (Cause::OtherRule { is_known: false }, _) => lang.log_has_unknown_rule(),
        (Cause::OtherRule { .. }, _) => lang.log_has_other_rule(),
        (Cause::OtherCount, _) => lang.log_has_other_count(),
        _ => lang.log_has_other_move(),
    };
    let why = match (*due, lexeme) {
        (Due::Move(LabMove::Expand(_)), Some(lexeme)) => lang.why_expand(top, lexeme),
        (Due::Move(LabMove::Expand(_)), None) => lang.why_expand_empty(),
        (Due::Move(LabMove::Match), _) => lang.why_match(top),
        (Due::Move(LabMove::Mismatch), Some(lexeme)) => lang.why_mismatch(top, lexeme),
        (Due::Move(LabMove::NoAlternative), Some(lexeme)) => lang.why_no_chain(top, lexeme),
        (Due::Move(LabMove::Mismatch | LabMove::NoAlternative), None) => lang.why_tape_is_read(),
        (Due::Move(LabMove::Accept), _) => lang.why_accept(),
        (Due::Save(_), _) => lang.why_save(),
        (Due::Restore, _) => lang.why_restore(),
        (Due::StackAfter(Some(LabMove::Expand(rule))), _) => {
            lang.why_stack_after_rule(shorten(&grammar.spell_lab_rule(rule)))
        }
        (Due::StackAfter(Some(_)), _) => lang.why_stack_after_match(),
        (Due::StackAfter(None), _) => lang.why_stack_after_restore(),
        (Due::Rejection, _) => lang.why_reject(),
    };
    let label = match due {
        Due::Move(LabMove::Match) => lang.due_match(top),
        Due::StackAfter(_) => lang.due_stack(&stack),
        _ if matches!(cause, Cause::OtherStack(_)) => lang.due_stack(&stack),
        _ => lang.due_row(shorten(&row)),
    };
    let state = match lexeme {
        Some(_) => lang.search_state(rest, stack),
        None => lang.search_state_at_end(stack),
    };
    let mut error =
        Diagnostic::new(Code::WrongMove, message).at(log, span.clone(), label).note(state);
    if let Some(shown) = other_tape {
        error = error.note(lang.log_shows_other_tape(shorten(shown)));
    }
    if *cause == Cause::Ended {
        error = error.note(lang.why_logs_end_early());
    }
    error.help(why)
}

/// What counts in the row that was due: its move, its rule, or else its stack.
pub(crate) fn due_row(deviation: &Deviation, grammar: &Grammar) -> String {
    let stack = |matched: usize| deviation.stack[matched..].join(grammar.notation().separator());
    match deviation.due {
        Due::Move(LabMove::Expand(rule)) => grammar.spell_lab_rule(rule),
        Due::Move(LabMove::Match) => stack(1),
        Due::Move(LabMove::Mismatch) => Lang::LAB_MISMATCH.into(),
        Due::Move(LabMove::NoAlternative) => Lang::LAB_NO_CHAIN.into(),
        Due::Move(LabMove::Accept) => "LENTA_END".into(),
        Due::Save(count) => format!("SAVESTATE: {count}"),
        Due::Restore => "RESSTATE".into(),
        Due::StackAfter(_) => stack(0),
        Due::Rejection => "------>NS_NORULE".into(),
    }
}
