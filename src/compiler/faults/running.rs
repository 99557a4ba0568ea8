//! What goes wrong while a program runs.

use langc_lexer::{MAX_STRING, Position};
use langc_semantics::{Failure, MAX_CALL_DEPTH, RunError};

use super::Subject;
use crate::diagnostic::{Code, Diagnostic, Phase};

const CALLS_SHOWN: usize = 10;

pub(crate) fn error(subject: Subject, error: &RunError, max_steps: u64) -> Diagnostic {
    let Subject { source, lang, .. } = subject;
    let text = subject.text(error.position);
    let (code, message, help) = match error.failure {
        Failure::DivisionByZero => (Code::DivisionByZero, lang.division_by_zero(), None),
        Failure::Overflow { left, right } => {
            let range = lang.integer_range(i32::MIN, i32::MAX);
            (Code::Overflow, lang.overflow(format!("{left} {text} {right}")), Some(range))
        }
        Failure::CallDepth => {
            (Code::CallDepth, lang.call_depth(MAX_CALL_DEPTH), Some(lang.recursion_never_ends()))
        }
        Failure::MissingDefinition => {
            (Code::MissingDefinition, lang.missing_definition(text), Some(lang.define_it()))
        }
        Failure::StepLimit => {
            (Code::StepLimit, lang.step_limit(max_steps), Some(lang.raise_max_steps()))
        }
    };
    let mut diagnostic = subject.error(code, message, error.position).help(help);
    for &call in error.calls.iter().take(CALLS_SHOWN) {
        let line = source.line_number(subject.lexemes.start(call));
        diagnostic = diagnostic.note(lang.called_at(subject.text(call), line));
    }
    match error.calls.len().saturating_sub(CALLS_SHOWN) {
        0 => diagnostic,
        earlier => diagnostic.note(lang.earlier_calls(earlier)),
    }
}

pub(crate) fn sum_cut(subject: Subject, operator: Position) -> Diagnostic {
    let warning = subject.error(Code::StringTruncated, subject.lang.sum_cut(MAX_STRING), operator);
    warning.in_phase(Phase::Runtime)
}
