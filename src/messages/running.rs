//! What goes wrong while a program runs.

use langc_lexer::{Position, Role, Type};
use langc_semantics::{Failure, MAX_CALL_DEPTH, MAX_MEMORY, Meaning, RunError, RunValue};

use super::Subject;
use super::semantic::types::{condition_message, operand_message};
use crate::diagnostic::{Code, Diagnostic, Phase};
use crate::source::text::shorten;

const CALLS_SHOWN: usize = 10;

pub(crate) fn error(subject: Subject, error: &RunError, max_steps: u64) -> Diagnostic {
    let Subject { source, lang, .. } = subject;
    let (code, message, help) = describe(subject, error, max_steps);
    let mut diagnostic =
        subject.error(code, message, error.position).help(help).in_phase(Phase::Runtime);
    for &call in error.calls.iter().take(CALLS_SHOWN) {
        let line = source.line_number(subject.lexemes.start(call));
        diagnostic = diagnostic.note(lang.called_at(subject.text(call), line));
    }
    match error.calls.len().saturating_sub(CALLS_SHOWN) {
        0 => diagnostic,
        earlier => diagnostic.note(lang.earlier_calls(earlier)),
    }
}

fn describe(subject: Subject, error: &RunError, max_steps: u64) -> (Code, String, Option<String>) {
    let (lang, conventions, text) =
        (subject.lang, subject.conventions(), subject.text(error.position));
    let type_of = |value: &RunValue| conventions.widest(value.kind()).unwrap_or(Type::NOTHING);
    match &error.failure {
        Failure::DivisionByZero => (Code::DivisionByZero, lang.division_by_zero(), None),
        Failure::Overflow { operands, value_type, is_operation } => {
            let is_operator = conventions.role(subject.lexemes, error.position) == Role::Operator;
            let all = Vec::from_iter(operands.iter().map(i64::to_string));
            let message = match operands[..] {
                _ if !is_operation => {
                    lang.does_not_fit(all.concat(), subject.type_name(*value_type))
                }
                [left, right] if is_operator => lang.overflow(format!("{left} {text} {right}")),
                [] => lang.overflow(format!("{text}(…)")),
                _ => lang.overflow(format!("{text}({})", all.join(", "))),
            };
            let range = &conventions[*value_type].range;
            let help = match is_operation {
                true => lang.integer_range(range.start(), range.end()),
                false => {
                    lang.range_of_type(subject.type_name(*value_type), range.start(), range.end())
                }
            };
            (Code::Overflow, message, Some(help))
        }
        Failure::OperandType(values) => {
            let types = Vec::from_iter(values.iter().map(type_of));
            (Code::OperandType, operand_message(subject, &text, &types), None)
        }
        Failure::ConditionType(value) => {
            (Code::ConditionType, condition_message(subject, type_of(value)), None)
        }
        Failure::OtherKind { value, wanted } => {
            let [found, wanted] = [type_of(value), *wanted].map(|it| subject.type_name(it));
            (Code::AssignmentType, lang.value_of_other_type(found, wanted), None)
        }
        Failure::NoValue => (Code::NoValue, lang.has_no_value(text), None),
        Failure::NoReturn => {
            (Code::NoValue, lang.no_return(text), Some(lang.return_on_every_path()))
        }
        Failure::BadInput { found: None, .. } => {
            (Code::BadInput, lang.input_has_ended(text), Some(lang.give_input()))
        }
        Failure::BadInput { value_type, found: Some(found) } => (
            Code::BadInput,
            lang.bad_input(text, subject.type_name(*value_type), shorten(found)),
            None,
        ),
        Failure::CallDepth => {
            let can_stop = subject.language.meaning().is_some_and(Meaning::has_conditions);
            let help =
                if can_stop { lang.see_that_recursion_ends() } else { lang.recursion_never_ends() };
            (Code::CallDepth, lang.call_depth(MAX_CALL_DEPTH), Some(help))
        }
        Failure::MissingDefinition => {
            let runs = |name| subject.language.meaning().and_then(|it| it.library(name)).is_some();
            let usable = conventions.library.iter().filter(|it| runs(&it.name));
            let names = Vec::from_iter(usable.map(|it| format!("`{}`", it.name)));
            let help = match names.split_last() {
                None => lang.define_it(),
                Some((only, [])) => lang.define_it_or_use(only),
                Some((last, others)) => lang.define_it_or_use(lang.both(others.join(", "), last)),
            };
            (Code::MissingDefinition, lang.missing_definition(text), Some(help))
        }
        Failure::StepLimit => {
            (Code::StepLimit, lang.step_limit(max_steps), Some(lang.raise_max_steps()))
        }
        Failure::MemoryLimit => {
            let message = lang.memory_limit(MAX_MEMORY >> 20);
            (Code::MemoryLimit, message, Some(lang.see_that_recursion_ends()))
        }
    }
}

pub(crate) fn string_cut(subject: Subject, position: Position, value_type: Type) -> Diagnostic {
    let (conventions, lang) = (subject.conventions(), subject.lang);
    let limit = conventions[value_type].range.end();
    let is_sum = conventions.role(subject.lexemes, position) == Role::Operator;
    let message = if is_sum { lang.sum_cut(limit) } else { lang.string_cut(limit) };
    subject.error(Code::StringTruncated, message, position).in_phase(Phase::Runtime)
}
