//! The faults of names and types, in the language's own words.

mod names;
mod prototypes;
mod samples;
pub(super) mod types;

use langc_lexer::Position;
use langc_semantics::SemanticFault as Fault;

use super::Subject;
use crate::diagnostic::{Code, Diagnostic, Phase};
pub(crate) use prototypes::missing_prototypes;
use samples::Samples;

pub(crate) fn faults(subject: Subject, faults: &[Fault]) -> Vec<Diagnostic> {
    let samples = (!faults.is_empty()).then(|| Samples::new(subject));
    samples
        .iter()
        .flat_map(|samples| faults.iter().map(|fault| describe(subject, samples, fault)))
        .collect()
}

fn describe(subject: Subject, samples: &Samples, fault: &Fault) -> Diagnostic {
    let Subject { source, lexemes, identifiers, lang, .. } = subject;
    let text = |position| subject.text(position);
    let repeated = |code, message, name: Position, first| {
        let diagnostic = Diagnostic::new(code, message)
            .at(source, subject.span(name), lang.again_here())
            .at(source, subject.span(first), lang.first_here());
        match text(name) == text(first) {
            true => diagnostic,
            false => diagnostic.note(lang.cut_to_one(
                text(first),
                text(name),
                subject.conventions().cut(lexemes.text(name)),
            )),
        }
    };
    match *fault {
        Fault::NoMain => {
            let (main, sample) = samples.main();
            subject
                .error(Code::NoMain, lang.no_main(&main), lexemes.end())
                .help(lang.add_main(&main, sample))
        }
        Fault::DuplicateMain { name, first } => {
            repeated(Code::DuplicateMain, lang.duplicate_main(text(name)), name, first)
                .help(lang.duplicate_main_help(text(name)))
        }
        Fault::DuplicateDefinition { name, first } => {
            repeated(Code::DuplicateFunction, lang.defined_twice(text(name)), name, first)
                .help(lang.no_overloading())
        }
        Fault::DuplicatePrototype { name, first } => {
            repeated(Code::DuplicateFunction, lang.two_prototypes(text(name)), name, first)
                .help(lang.one_prototype())
        }
        Fault::DuplicateName { name, first } => {
            let is_same = text(name) == text(first);
            let message = if is_same {
                lang.declared_twice(text(name))
            } else {
                lang.same_name(text(name), text(first))
            };
            repeated(Code::DuplicateName, message, name, first).help(lang.rename_or_remove())
        }
        Fault::ConflictingSignature { name, first } => {
            let types = |name| {
                identifiers.signature_at(name).map(|it| samples.types(it)).unwrap_or_default()
            };
            Diagnostic::new(Code::ConflictingSignature, lang.conflicting_signature(text(name)))
                .at(source, subject.span(name), lang.here_it_is(types(name)))
                .at(source, subject.span(first), lang.here_it_is(types(first)))
                .help(lang.make_types_agree())
        }
        Fault::ConflictWithLibrary { name } => subject
            .error(Code::ConflictingSignature, lang.conflicts_with_library(text(name)), name)
            .help(samples.library_prototype(lexemes.text(name)).map(|it| lang.write_instead(it))),
        Fault::UndeclaredFunction { name } => names::undeclared_function(subject, samples, name),
        Fault::UndeclaredName { name } => names::undeclared_name(subject, samples, name),
        Fault::ArgumentCount { name, given } => {
            types::argument_count(subject, samples, name, given)
        }
        Fault::ArgumentType { name, index, ref argument } => {
            types::argument(subject, name, index, argument)
        }
        Fault::OperandType { operator, operation, ref operands } => {
            types::operands(subject, operator, operation, operands)
        }
        Fault::AssignmentType { ref target, ref value } => {
            types::assignment(subject, target, value)
        }
        Fault::ReturnType { keyword, ref value } => types::result(subject, keyword, value.as_ref()),
        Fault::ConditionType { ref value } => types::condition(subject, value),
        Fault::CounterType { ref value } => types::at_value(
            subject,
            Code::ConditionType,
            lang.counter_type(subject.type_name(value.value_type)),
            value,
        ),
        Fault::NoValue { ref lexemes } => types::no_value(subject, lexemes.clone()),
        Fault::OutsideLoop { keyword } => {
            subject.error(Code::OutsideLoop, lang.outside_loop(text(keyword)), keyword)
        }
        Fault::WrongSpelling { position, ref expected } => {
            let expected = lang.one_of(expected.iter().map(|it| format!("`{it}`")));
            let message = lang.expected_found(expected, format!("`{}`", text(position)));
            subject.error(Code::UnexpectedLexeme, message, position)
        }
        Fault::NoExpression { position } => subject
            .error(Code::UnexpectedLexeme, lang.no_expression(text(position)), position)
            .note(lang.grammar_allows_it()),
        Fault::IdleName { name } => subject
            .error(Code::BadSemantics, lang.idle_name(text(name)), name)
            .help(lang.idle_name_help())
            .in_phase(Phase::Semantic),
    }
}
