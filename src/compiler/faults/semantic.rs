//! The faults of names and types.

use langc_lexer::{Entry, Kind, Position, Scope, Signature, Type, cut_name};
use langc_semantics::{Library, SemanticFault, Typed};

use super::foreign::Foreign;
use super::{Subject, closest};
use crate::diagnostic::{Code, Diagnostic};

pub(crate) fn faults(subject: Subject, faults: &[SemanticFault]) -> Vec<Diagnostic> {
    faults.iter().map(|fault| describe(subject, fault)).collect()
}

fn describe(subject: Subject, fault: &SemanticFault) -> Diagnostic {
    let Subject { source, identifiers, lang, .. } = subject;
    let text = |position| subject.text(position);
    let repeat = |code, message, name, first| {
        let diagnostic = Diagnostic::new(code, message)
            .at(source, subject.span(name), lang.again_here())
            .at(source, subject.span(first), lang.first_here());
        match text(name) == text(first) {
            true => diagnostic,
            false => {
                diagnostic.note(lang.cut_to_one(text(first), text(name), self::name(subject, name)))
            }
        }
    };
    match *fault {
        SemanticFault::NoMain => no_main(subject),
        SemanticFault::DuplicateMain { name, first } => {
            repeat(Code::DuplicateMain, lang.duplicate_main(), name, first)
                .help(lang.duplicate_main_help())
        }
        SemanticFault::DuplicateDefinition { name, first } => {
            repeat(Code::DuplicateFunction, lang.defined_twice(text(name)), name, first)
                .help(lang.no_overloading())
        }
        SemanticFault::DuplicatePrototype { name, first } => {
            repeat(Code::DuplicateFunction, lang.two_prototypes(text(name)), name, first)
                .help(lang.one_prototype())
        }
        SemanticFault::DuplicateName { name, first } if text(name) != text(first) => {
            repeat(Code::DuplicateName, lang.same_name(text(name), text(first)), name, first)
                .help(lang.rename_or_remove())
        }
        SemanticFault::DuplicateName { name, first } => {
            repeat(Code::DuplicateName, lang.declared_twice(text(name)), name, first)
                .help(lang.rename_or_remove())
        }
        SemanticFault::ConflictingSignature { name, first } => {
            let types = |name| {
                signature_at(subject, name).map(|found| types(subject, found)).unwrap_or_default()
            };
            Diagnostic::new(Code::ConflictingSignature, lang.conflicting_signature(text(name)))
                .at(source, subject.span(name), lang.here_it_is(types(name)))
                .at(source, subject.span(first), lang.here_it_is(types(first)))
                .help(lang.make_types_agree())
        }
        SemanticFault::ConflictWithLibrary { name, function } => subject
            .error(Code::ConflictingSignature, lang.conflicts_with_library(text(name)), name)
            .help(lang.write_instead(library_prototype(function))),
        SemanticFault::UndeclaredFunction { name } => undeclared_function(subject, name),
        SemanticFault::UndeclaredName { name } => undeclared_name(subject, name),
        SemanticFault::ArgumentCount { name, given } => {
            let signature = called(subject, name);
            let wanted = lang.arguments(identifiers.parameters(signature).len());
            subject
                .error(Code::ArgumentCount, lang.argument_count(text(name), wanted, given), name)
                .at(source, subject.span(signature.name), lang.declared_here())
                .help(lang.match_the_parameters(types(subject, signature)))
        }
        SemanticFault::ArgumentType { name, index, ref argument } => {
            let signature = called(subject, name);
            let wanted = identifiers.parameters(signature)[index];
            // Each parameter takes three lexemes: its type, its name, and a comma.
            let parameter = signature.name + 2 + 3 * index;
            let message = lang.argument_type(index + 1, text(name), wanted, argument.value_type);
            mismatch(subject, Code::ArgumentType, message, argument).at(
                source,
                subject.spans(parameter..parameter + 2),
                lang.declared_here(),
            )
        }
        SemanticFault::OperandType { ref left, ref right } => {
            let operator = left.lexemes.end;
            let message = lang.operand_type(text(operator), left.value_type, right.value_type);
            let help = if text(operator) == "+" {
                lang.plus_takes()
            } else {
                lang.takes_integers(text(operator))
            };
            subject
                .error(Code::OperandType, message, operator)
                .at(source, subject.spans(left.lexemes.clone()), left.value_type.keyword())
                .at(source, subject.spans(right.lexemes.clone()), right.value_type.keyword())
                .help(help)
        }
        SemanticFault::AssignmentType { ref target, ref value } => {
            let name = target.lexemes.start;
            let first =
                identifiers.link(name).map_or(name, |entry| identifiers.entry(entry).first());
            let message = lang.assignment_type(text(name), target.value_type, value.value_type);
            mismatch(subject, Code::AssignmentType, message, value).at(
                source,
                subject.spans(first - 1..first + 1),
                lang.declared_here(),
            )
        }
        SemanticFault::ReturnType { ref value } => {
            let body = identifiers.body_at(value.lexemes.start).expect("a return stands in a body");
            let message = lang.return_type(text(body.name), body.result, value.value_type);
            let header = if body.scope == Scope::Main { body.name } else { body.name - 2 };
            mismatch(subject, Code::ReturnType, message, value).at(
                source,
                subject.span(header),
                lang.result_is(body.result),
            )
        }
    }
}

fn no_main(subject: Subject) -> Diagnostic {
    let lang = subject.lang;
    subject.error(Code::NoMain, lang.no_main(), subject.lexemes.end()).help(lang.add_main())
}

/// A value of the one type where the other is needed.
fn mismatch(subject: Subject, code: Code, message: String, value: &Typed) -> Diagnostic {
    let Subject { source, lexemes, lang, .. } = subject;
    let span = subject.spans(value.lexemes.clone());
    let diagnostic =
        Diagnostic::new(code, message).at(source, span.clone(), lang.this_is(value.value_type));
    let is_one_lexeme = value.lexemes.end - value.lexemes.start == 1;
    let digits = lexemes.text(value.lexemes.start).trim_matches('\'');
    match (is_one_lexeme && digits.parse::<i32>().is_ok(), value.value_type) {
        (true, Type::String) => diagnostic.help(lang.drop_the_quotes()).fix(source, span, digits),
        (true, Type::Integer) => {
            diagnostic.help(lang.add_quotes()).fix(source, span, &format!("'{digits}'"))
        }
        (false, _) => diagnostic.help(lang.no_conversions()),
    }
}

fn undeclared_name(subject: Subject, position: Position) -> Diagnostic {
    let Subject { source, lexemes, identifiers, lang, .. } = subject;
    let (text, wanted) = (subject.text(position), name(subject, position));
    let diagnostic = subject.error(Code::UndeclaredName, lang.undeclared_name(&text), position);
    let body_of = |position| identifiers.body_at(position).map(|body| body.name);
    let is_variable = |entry: &&Entry| match entry.kind {
        Kind::Parameter(_) => {
            signature_before(subject, entry.first()).is_some_and(|list| list.is_definition)
        }
        kind => matches!(kind, Kind::Variable(_)),
    };
    let variables = identifiers.entries.iter().filter(is_variable).map(Entry::first);
    let (here, elsewhere): (Vec<Position>, Vec<Position>) =
        variables.partition(|&first| body_of(first) == body_of(position));
    let is_namesake = |first: &&Position| name(subject, **first) == wanted;

    if let Some(&later) = here.iter().find(is_namesake) {
        return diagnostic
            .at(source, subject.span(later), lang.declared_later())
            .help(lang.move_declaration_up());
    }
    let visible = here.iter().filter(|&&first| first < position).map(|&first| lexemes.text(first));
    if let Some(meant) = similar(lexemes.text(position), visible) {
        return diagnostic.help(lang.did_you_mean(meant)).fix(
            source,
            subject.span(position),
            meant,
        );
    }
    if let Some(&other) = elsewhere.iter().find(is_namesake) {
        return diagnostic
            .at(source, subject.span(other), lang.belongs_to_another_body())
            .help(lang.pass_or_declare(text));
    }
    if identifiers.signatures.iter().any(|signature| name(subject, signature.name) == wanted) {
        return diagnostic.help(lang.call_needs_arguments(text));
    }
    let is_string =
        lexemes.letter(position + 1) == b'=' && lexemes.text(position + 2).starts_with('\'');
    diagnostic.help(match &*text {
        "true" | "false" => lang.the_two_types(),
        "endl" => lang.print_ends_line(),
        _ => lang.declare_it(if is_string { Type::String } else { Type::Integer }, text),
    })
}

fn undeclared_function(subject: Subject, position: Position) -> Diagnostic {
    let Subject { source, lexemes, identifiers, lang, .. } = subject;
    let (text, wanted) = (subject.text(position), name(subject, position));
    let diagnostic =
        subject.error(Code::UndeclaredFunction, lang.undeclared_function(&text), position);
    let namesakes =
        identifiers.signatures.iter().filter(|signature| name(subject, signature.name) == wanted);
    if let Some(signature) = namesakes.min_by_key(|signature| !signature.is_definition) {
        let label = match signature.name > position {
            true => lang.declared_later(),
            false => lang.prototype_has_ended(),
        };
        return diagnostic
            .at(source, subject.span(signature.name), label)
            .help(lang.add_prototype(prototype(subject, signature)));
    }
    if let Some(function) = Library::named(wanted) {
        return diagnostic.help(lang.add_library_prototype(library_prototype(function)));
    }
    let known = identifiers.signatures.iter().map(|signature| lexemes.text(signature.name));
    let library = Library::ALL.iter().map(|function| function.name());
    match (similar(lexemes.text(position), known.chain(library)), Foreign::of(&text)) {
        (Some(meant), _) => {
            diagnostic.help(lang.did_you_mean(meant)).fix(source, subject.span(position), meant)
        }
        (None, Some(foreign)) => diagnostic.help(foreign.describe(&text, lang).1),
        (None, None) => diagnostic.help(lang.define_it_above()),
    }
}

/// Long names are compared whole, and then as they are cut.
fn similar<'a>(word: &str, names: impl Iterator<Item = &'a str> + Clone) -> Option<&'a str> {
    closest(word, names.clone()).or_else(|| closest(cut_name(word), names.map(cut_name)))
}

fn name<'a>(subject: Subject<'a>, position: Position) -> &'a str {
    cut_name(subject.lexemes.text(position))
}

fn signature_before<'a>(subject: Subject<'a>, position: Position) -> Option<&'a Signature> {
    let signatures = &subject.identifiers.signatures;
    signatures[..signatures.partition_point(|signature| signature.name <= position)].last()
}

fn signature_at<'a>(subject: Subject<'a>, name: Position) -> Option<&'a Signature> {
    signature_before(subject, name).filter(|signature| signature.name == name)
}

fn called<'a>(subject: Subject<'a>, name: Position) -> &'a Signature {
    let first =
        subject.identifiers.link(name).map(|entry| subject.identifiers.entry(entry).first());
    first.and_then(|first| signature_at(subject, first)).expect("a checked call has a signature")
}

/// Such as `integer function(string, integer)`.
fn types(subject: Subject, signature: &Signature) -> String {
    let parameters = subject
        .identifiers
        .parameters(signature)
        .iter()
        .map(|parameter| parameter.keyword().into());
    format!("{} function({})", signature.result, list(parameters))
}

fn prototype(subject: Subject, signature: &Signature) -> String {
    let parameters = (0..subject.identifiers.parameters(signature).len())
        .map(|index| signature.name + 2 + 3 * index);
    let parameters = list(parameters.map(|start| subject.texts(start..start + 2)));
    format!("declare {} function {}({parameters});", signature.result, subject.text(signature.name))
}

fn library_prototype(function: Library) -> String {
    let parameters = function.parameters().iter().map(|(kind, name)| format!("{kind} {name}"));
    format!("declare {} function {}({});", function.result(), function.name(), list(parameters))
}

fn list(mut parameters: impl Iterator<Item = String>) -> String {
    let shown: Vec<String> = parameters.by_ref().take(8).collect();
    shown.join(", ") + if parameters.next().is_some() { ", …" } else { "" }
}
