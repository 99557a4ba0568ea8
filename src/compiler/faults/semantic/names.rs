//! Names that are not declared, and what their author may have meant.

use langc_lexer::{Declares, Entry, Kind, Position, Role, TypeKind};

use super::samples::Samples;
use crate::compiler::faults::foreign::Foreign;
use crate::compiler::faults::{Subject, closest};
use crate::diagnostic::{Code, Diagnostic};

pub(super) fn undeclared_name(
    subject: Subject,
    samples: &Samples,
    position: Position,
) -> Diagnostic {
    let Subject { source, lexemes, identifiers, lang, .. } = subject;
    let (text, wanted, conventions) =
        (subject.text(position), name(subject, position), subject.conventions());
    let diagnostic = subject.error(Code::UndeclaredName, lang.undeclared_name(&text), position);
    let body = identifiers.body_index_at(position);
    let is_variable = |entry: &&Entry| match entry.kind {
        Kind::Parameter(_) => {
            let earlier = identifiers.signatures.partition_point(|it| it.name <= entry.first());
            identifiers.signatures[..earlier].last().is_some_and(|header| header.is_definition)
        }
        kind => matches!(kind, Kind::Variable(_)),
    };
    let variables = identifiers.entries.iter().filter(is_variable).map(Entry::first);
    let (here, elsewhere): (Vec<Position>, Vec<Position>) = variables
        .partition(|&first| identifiers.body_index_at(first).is_none_or(|it| Some(it) == body));
    let is_namesake = |first: &&Position| name(subject, **first) == wanted;

    match here.iter().find(is_namesake) {
        Some(&later) if later > position => {
            return diagnostic
                .at(source, subject.span(later), lang.declared_later())
                .help(lang.move_declaration_up());
        }
        // The use stands in the variable's own initial value.
        Some(&own)
            if own.up_to(position).all(|at| !conventions.lexeme(lexemes, at).closes_block) =>
        {
            return diagnostic.at(source, subject.span(own), lang.visible_after_declaration());
        }
        Some(&earlier) => {
            return diagnostic
                .at(source, subject.span(earlier), lang.block_has_ended())
                .help(lang.declare_before_block(text));
        }
        None => {}
    }
    let visible = here.iter().filter(|&&first| first < position).map(|&first| lexemes.text(first));
    if let Some(meant) = similar(subject, position, visible) {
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
    let is_assigned = conventions.lexeme(lexemes, position + 1).gives_value
        && conventions.role(lexemes, position + 2) == Role::Literal;
    let assigned = is_assigned.then(|| conventions.literal(lexemes.text(position + 2))).flatten();
    let value_type =
        assigned.map(|literal| literal.value_type).or(conventions.widest(TypeKind::Integer));
    diagnostic.help(match &*text {
        "true" | "false" if subject.language.is_the_courses() => Some(lang.the_two_types()),
        "endl" if subject.language.is_the_courses() => Some(lang.print_ends_line()),
        _ => samples.variable(value_type, &text).map(|declaration| lang.declare_it(declaration)),
    })
}

pub(super) fn undeclared_function(
    subject: Subject,
    samples: &Samples,
    position: Position,
) -> Diagnostic {
    let Subject { source, lexemes, identifiers, lang, .. } = subject;
    let (text, wanted) = (subject.text(position), name(subject, position));
    let diagnostic =
        subject.error(Code::UndeclaredFunction, lang.undeclared_function(&text), position);
    let namesakes =
        identifiers.signatures.iter().filter(|signature| name(subject, signature.name) == wanted);
    if let Some(signature) = namesakes.min_by_key(|signature| !signature.is_definition) {
        let label = if signature.name > position {
            lang.declared_later()
        } else {
            lang.prototype_has_ended()
        };
        let help = samples
            .prototype(signature)
            .map_or_else(|| lang.define_it_above(), |it| lang.add_prototype(it));
        return diagnostic.at(source, subject.span(signature.name), label).help(help);
    }
    if let Some(prototype) = samples.library_prototype(wanted) {
        return diagnostic.help(lang.add_library_prototype(prototype));
    }
    let known = identifiers.signatures.iter().map(|signature| lexemes.text(signature.name));
    let library = subject.conventions().library.iter().map(|function| function.name.as_str());
    let foreign = Foreign::of(&text).filter(|_| subject.language.is_the_courses());
    match (
        similar(subject, position, known.chain(library)),
        foreign,
        samples.keyword(Declares::Prototype),
    ) {
        (Some(meant), ..) => {
            diagnostic.help(lang.did_you_mean(meant)).fix(source, subject.span(position), meant)
        }
        (_, Some(foreign), _) => diagnostic.help(foreign.describe(&text, lang).1),
        (.., Some(keyword)) => diagnostic.help(lang.define_or_declare_it(keyword)),
        (.., None) => diagnostic.help(lang.define_it_above()),
    }
}

/// Long names are compared whole, and then as they are cut.
fn similar<'a>(
    subject: Subject<'a>,
    position: Position,
    names: impl Iterator<Item = &'a str> + Clone,
) -> Option<&'a str> {
    let cut = |name| subject.conventions().cut(name);
    closest(subject.lexemes.text(position), names.clone())
        .or_else(|| closest(name(subject, position), names.map(cut)))
}

fn name<'a>(subject: Subject<'a>, position: Position) -> &'a str {
    subject.conventions().cut(subject.lexemes.text(position))
}
