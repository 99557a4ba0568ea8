//! Names that are not declared, and what their author may have meant.

use std::collections::HashSet;

use langc_lexer::{Declares, Entry, Kind, Position, Role, Signature, Type, TypeKind};
use langc_semantics::Sort;

use super::prototypes::{at_start_of_body, prototype_of};
use super::samples::Samples;
use crate::diagnostic::{Change, Code, Diagnostic, Fix};
use crate::messages::ideas::{Idea, idea_of};
use crate::messages::{Subject, closest};
use crate::wording::{phrases, say};

/// How many lexemes of a body are searched for the uses of a name.
const MAX_BODY: usize = 20_000;

pub(super) fn undeclared_name(
    subject: Subject,
    samples: &Samples,
    position: Position,
) -> Diagnostic {
    let Subject { source, lexemes, identifiers, lang, .. } = subject;
    let text = subject.text(position);
    let wanted = name(subject, position);
    let conventions = subject.conventions();
    let message = say!(lang, name = text;
        en: "the variable `{name}` is not declared",
        ru: "переменная `{name}` не объявлена",
    );
    let diagnostic = subject.error(Code::UndeclaredName, message, position);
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
            let label = say!(lang;
                en: "it is visible only after this declaration ends",
                ru: "оно видно только после конца этого объявления",
            );
            return diagnostic.at(source, subject.span(own), label);
        }
        Some(&earlier) => {
            let label = say!(lang;
                en: "this one is visible only in its own block",
                ru: "это имя видно только в своём блоке",
            );
            return diagnostic.at(source, subject.span(earlier), label).help(
                say!(lang, name = text;
                    en: "declare `{name}` before that block",
                    ru: "объявите `{name}` до этого блока",
                ),
            );
        }
        None => {}
    }
    // The lexeme before a function's name lies in the body round that function, if there is one.
    let before_body = identifiers.body_at(position).and_then(|own| own.name.checked_sub(1));
    let outer = before_body
        .and_then(|at| identifiers.body_index_at(at))
        .filter(|_| conventions.has_blocks());
    let is_outer =
        |first: &&Position| outer.is_some() && identifiers.body_index_at(**first) == outer;
    if let Some(&other) = elsewhere.iter().filter(is_outer).find(is_namesake) {
        return diagnostic.at(source, subject.span(other), lang.belongs_to_another_body()).help(say!(lang, name = text;
            en: "langc has no nested functions: one that is written inside another sees none of its variables, so pass `{name}` as an argument",
            ru: "вложенных функций в langc нет: функция, записанная внутри другой, не видит её переменных, поэтому передайте `{name}` как аргумент",
        ));
    }
    let visible = here.iter().filter(|&&first| first < position).map(|&first| lexemes.text(first));
    if let Some(meant) = similar(subject, position, visible) {
        return diagnostic
            .help(lang.did_you_mean(meant))
            .with_fix(Fix::new(source, renaming(subject, position, meant)));
    }
    let is_assigned = conventions.lexeme(lexemes, position + 1).gives_value;
    if let Some(meant) = unused_parameter(subject, position)
        && lexemes.text(meant) != samples.dialect.hole
        && !is_assigned
    {
        let fix = Fix::new(source, renaming(subject, position, lexemes.text(meant)));
        return diagnostic
            .help(say!(lang, name = subject.text(meant);
                en: "did you mean the unused parameter `{name}`?",
                ru: "возможно, имелся в виду неиспользуемый параметр `{name}`?",
            ))
            .with_fix(fix);
    }
    if let Some(&other) = elsewhere.iter().find(is_namesake)
        && !is_assigned
    {
        let label = lang.belongs_to_another_body();
        return diagnostic.at(source, subject.span(other), label).help(say!(lang, name = text;
            en: "a body sees only its own names: declare `{name}` in this one, or pass it as an argument",
            ru: "в функции видны только её параметры и переменные: объявите `{name}` в ней или передайте как аргумент",
        ));
    }
    let dialect = &samples.dialect;
    let is_function = identifiers.signatures.iter().any(|it| name(subject, it.name) == wanted);
    let is_own = identifiers.body_at(position).is_some_and(|it| name(subject, it.name) == wanted);
    if let Some(keyword) = dialect.own(Idea::Return).filter(|_| is_own && is_assigned) {
        return diagnostic.help(lang.result_is_returned(keyword));
    }
    if let Some(idea @ Idea::Truth(_)) = idea_of(&text) {
        let own = dialect.own(idea).map(|word| lang.write_instead(word));
        return diagnostic.help(own.unwrap_or_else(|| dialect.instead_of(idea)));
    }
    if let Some(print) = dialect.own(Idea::Print).filter(|_| text == "endl") {
        return diagnostic.help(say!(lang, print;
            en: "`{print}` ends the line by itself",
            ru: "`{print}` сам переводит строку",
        ));
    }
    match samples.variable(
        likely_type(subject, samples, position).or(conventions.widest(TypeKind::Integer)),
        &text,
    ) {
        _ if is_function && !is_assigned => diagnostic.help(say!(lang, name = text;
            en: "`{name}` is a function; to call it, put its arguments in parentheses",
            ru: "`{name}` — функция; чтобы вызвать её, укажите аргументы в скобках",
        )),
        Some(declaration) => match at_start_of_body(subject, position, &declaration) {
            Some(edit) => diagnostic
                .help(lang.declare_it(declaration))
                .with_fix(Fix::new(source, [edit]).previewing(None)),
            None => diagnostic.help(lang.declare_it(declaration)),
        },
        None => diagnostic,
    }
}

pub(super) fn undeclared_function(
    subject: Subject,
    samples: &Samples,
    position: Position,
) -> Diagnostic {
    let Subject { source, lexemes, identifiers, lang, .. } = subject;
    let (text, wanted) = (subject.text(position), name(subject, position));
    let dialect = &samples.dialect;
    let body = identifiers.body_index_at(position);
    let mut diagnostic =
        subject.error(Code::UndeclaredFunction, lang.undeclared_function(&text), position);
    let namesakes =
        |wanted| identifiers.signatures.iter().filter(move |it| name(subject, it.name) == wanted);
    if let Some(later) = namesakes(wanted).find(|it| it.body == body && !it.is_definition) {
        return diagnostic
            .at(source, subject.span(later.name), lang.declared_later())
            .help(lang.move_declaration_up());
    }
    let model = namesakes(wanted).min_by_key(|signature| !signature.is_definition);
    if let Some(&Signature { name, .. }) = model {
        let label = if name > position {
            lang.declared_later()
        } else {
            say!(lang;
                en: "this prototype ends with its own body",
                ru: "этот прототип действует только в функции, где он объявлен",
            )
        };
        diagnostic = diagnostic.at(source, subject.span(name), label);
    }
    if let Some(prototype) = prototype_of(samples, wanted, model) {
        let help = if model.is_some() {
            say!(lang, prototype;
                en: "put a prototype before the call: `{prototype}`",
                ru: "поставьте перед вызовом прототип: `{prototype}`",
            )
        } else {
            say!(lang, prototype;
                en: "a library function needs a prototype too: `{prototype}`",
                ru: "библиотечной функции тоже нужен прототип: `{prototype}`",
            )
        };
        let Some(edit) = at_start_of_body(subject, position, &prototype) else {
            return diagnostic.help(help);
        };
        let fix = Fix::new(source, [edit]).previewing(None);
        return diagnostic.help(help).with_fix(fix.certain_if(true));
    }
    if model.is_some() {
        return diagnostic.help(lang.define_it_above());
    }
    let known = identifiers.signatures.iter().map(|signature| lexemes.text(signature.name));
    let library = subject.conventions().library.iter().map(|function| function.name.as_str());
    let synonym =
        idea_of(&text).and_then(|idea| dialect.own(idea)).filter(|it| dialect.is_name(it));
    if let Some(meant) = similar(subject, position, known.chain(library)).or(synonym) {
        let mut edits = renaming(subject, position, meant);
        let needs_prototype =
            subject.conventions().library.iter().any(|it| it.name == meant && it.needs_prototype);
        let is_visible =
            namesakes(meant).any(|it| it.name < position && (it.is_definition || it.body == body));
        let Some(prototype) =
            samples.library_prototype(meant).filter(|_| needs_prototype && !is_visible)
        else {
            return diagnostic.help(lang.did_you_mean(meant)).with_fix(Fix::new(source, edits));
        };
        edits.extend(at_start_of_body(subject, position, &prototype));
        return diagnostic
            .help(say!(lang, name = meant, prototype;
                en: "did you mean `{name}`? It needs its prototype: `{prototype}`",
                ru: "возможно, имелась в виду функция `{name}`? Ей нужен прототип: `{prototype}`",
            ))
            .with_fix(Fix::new(source, edits));
    }
    diagnostic.help(match (idea_of(&text), samples.keyword(Declares::Prototype)) {
        (Some(Idea::Type(_)), _) if dialect.types.len() > 1 => {
            lang.no_conversions(&dialect.types[0], &dialect.types[1])
        }
        (Some(idea @ (Idea::Read | Idea::Print)), _) => match dialect.own(idea) {
            Some(keyword) => lang.did_you_mean(keyword),
            None => dialect.instead_of(idea),
        },
        (_, Some(keyword)) => say!(lang, keyword;
            en: "define it above, or `{keyword}` its prototype in this body",
            ru: "определите её выше или объявите в этой функции её прототип через `{keyword}`",
        ),
        (_, None) => lang.define_it_above(),
    })
}

/// The lexemes of a body, from a position on.
fn rest_of_body(subject: Subject, from: Position) -> impl Iterator<Item = Position> {
    let body = subject.identifiers.body_index_at(from);
    let rest = from.up_to(subject.lexemes.end()).take(MAX_BODY);
    rest.take_while(move |&at| subject.identifiers.body_index_at(at) == body)
}

/// An undeclared name is reported once in its body, so a fix mends all its uses there.
fn renaming(subject: Subject, first: Position, meant: &str) -> Vec<Change> {
    let Subject { lexemes, identifiers, .. } = subject;
    let is_use = |&at: &Position| {
        lexemes.bytes(at) == lexemes.bytes(first) && identifiers.link(at).is_none()
    };
    rest_of_body(subject, first)
        .filter(is_use)
        .map(|at| Change::new(lexemes.span(at), meant))
        .collect()
}

/// The only parameter that the body never uses.
fn unused_parameter(subject: Subject, position: Position) -> Option<Position> {
    let identifiers = subject.identifiers;
    let header = identifiers.body_at(position)?.name;
    let parameters = identifiers.parameters(identifiers.signature_at(header)?);
    let after = parameters.last()?.name + 1;
    let used: HashSet<_> = rest_of_body(subject, after).map(|at| identifiers.link(at)).collect();
    let mut unused =
        parameters.iter().map(|it| it.name).filter(|&it| !used.contains(&identifiers.link(it)));
    unused.next().filter(|_| unused.next().is_none())
}

/// The type that the lexemes round a name call for.
fn likely_type(subject: Subject, samples: &Samples, position: Position) -> Option<Type> {
    let (Subject { lexemes, identifiers, .. }, conventions) = (subject, subject.conventions());
    let role = |at| conventions.role(lexemes, at);
    let type_at = |at: Position| match role(at) {
        Role::Literal => conventions.literal(lexemes.text(at)).map(|it| it.value_type),
        Role::Name => identifiers.entry_at(at)?.value_type,
        _ => None,
    };
    let joins = |at| conventions.lexeme(lexemes, at).gives_value || role(at) == Role::Operator;
    // The result of a comparison has another type than its operands.
    let mut statement =
        position.up_to(lexemes.end()).skip(2).take_while(|&at| role(at).is_in_expressions());
    let compares = |at| samples.dialect.compares(lexemes.text(at));
    if conventions.lexeme(lexemes, position + 1).gives_value && statement.any(compares) {
        return subject.language.meaning()?.type_of(Sort::Truth);
    }
    let next = (position + 2).up_to(lexemes.end()).find(|&at| role(at) != Role::Open);
    let before = position.checked_sub(2)?;
    let argument = || {
        let is_in_list =
            |&at: &Position| matches!(role(at), Role::Name | Role::Literal | Role::Comma);
        let opening = Position::START.up_to(position).rev().find(|at| !is_in_list(at))?;
        let function =
            identifiers.link(opening.checked_sub(1).filter(|_| role(opening) == Role::Open)?)?;
        let signature = &identifiers.signatures[identifiers.first_signature(function)?];
        identifiers.parameters(signature).get((position - opening) / 2)?.value_type
    };
    let is_returned = samples.dialect.own(Idea::Return) == Some(lexemes.text(before + 1));
    (next.filter(|_| joins(position + 1)).and_then(type_at))
        .or_else(|| joins(before + 1).then(|| type_at(before))?)
        .or_else(argument)
        .or_else(|| identifiers.body_at(position).filter(|_| is_returned)?.result)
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

phrases! {
    belongs_to_another_body() { en: "this one belongs to another body", ru: "объявлено в другой функции" }
    declared_later() { en: "it is declared only later, here", ru: "объявление стоит позже, здесь" }
    move_declaration_up() {
        en: "move the declaration above its first use",
        ru: "перенесите объявление выше первого использования",
    }
    declare_it(declaration) {
        en: "declare it before its use: `{declaration}`",
        ru: "объявите её до использования: `{declaration}`",
    }
    define_it_above() { en: "define it above this call", ru: "определите её выше этого вызова" }
}
