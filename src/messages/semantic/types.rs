//! Values of the wrong type.

use std::ops::Range;

use langc_lexer::{Position, Role, Scope, Signature, Type, TypeKind, Value};
use langc_semantics::{Meaning, Operation, Sort, Typed};

use super::samples::Samples;
use crate::diagnostic::{Code, Diagnostic};
use crate::messages::Subject;
use crate::wording::{phrases, say};

pub(super) fn argument_count(
    subject: Subject,
    samples: &Samples,
    name: Position,
    given: usize,
) -> Diagnostic {
    let (Subject { identifiers, lang, .. }, signature) = (subject, called(subject, name));
    let wanted = lang.arguments(identifiers.parameters(signature).len());
    let message = lang.argument_count(subject.text(name), wanted, given);
    let error = subject.error(Code::ArgumentCount, message, name);
    let help = say!(lang, types = samples.types(signature);
        en: "pass one argument for each parameter: `{types}`",
        ru: "передайте по одному аргументу на каждый параметр: `{types}`",
    );
    declared_at(subject, error, signature, signature.name..signature.name + 1).help(help)
}

pub(super) fn argument(
    subject: Subject,
    name: Position,
    index: usize,
    value: &Typed,
) -> Diagnostic {
    let signature = called(subject, name);
    let parameter = subject.identifiers.parameters(signature)[index];
    let wanted = parameter.value_type.unwrap_or(Type::NOTHING);
    let [wanted_name, given] = [wanted, value.value_type].map(|it| subject.type_name(it));
    let message = say!(subject.lang,
        number = index + 1,
        name = subject.text(name),
        wanted = wanted_name,
        given;
        en: "argument {number} of `{name}` must be `{wanted}`, not `{given}`",
        ru: "аргумент {number} функции `{name}` должен иметь тип `{wanted}`, а не `{given}`",
    );
    let error = mismatch(subject, Code::ArgumentType, message, value, wanted);
    declared_at(subject, error, signature, with_its_type(subject, parameter.name))
}

pub(super) fn no_variable(
    subject: Subject,
    name: Position,
    index: usize,
    value: &Typed,
) -> Diagnostic {
    let Subject { source, identifiers, lang, .. } = subject;
    let signature = called(subject, name);
    let message = say!(lang, number = index + 1, name = subject.text(name);
        en: "argument {number} of `{name}` must be a variable, since the function may change it",
        ru: "аргумент {number} функции `{name}` должен быть переменной: функция может его изменить",
    );
    let error = Diagnostic::new(Code::ArgumentType, message)
        .at(source, subject.spans(value.lexemes.clone()), "")
        .help(say!(lang;
            en: "put the value in a variable first",
            ru: "сначала запишите значение в переменную",
        ));
    declared_at(
        subject,
        error,
        signature,
        with_its_type(subject, identifiers.parameters(signature)[index].name),
    )
}

pub(super) fn assignment(subject: Subject, target: &Typed, value: &Typed) -> Diagnostic {
    let (Subject { source, identifiers, lang, .. }, name) = (subject, target.lexemes.start);
    let first = identifiers.entry_at(name).map_or(name, |entry| entry.first());
    let [wanted, given] = [target, value].map(|it| subject.type_name(it.value_type));
    let whole = identifiers.entry_at(name).and_then(|entry| entry.value_type);
    let message = if target.lexemes.end > name + 1 || whole != Some(target.value_type) {
        say!(lang, name = subject.text(name), wanted, given;
            en: "an element of `{name}` has the type `{wanted}`, but is assigned a value of type `{given}`",
            ru: "элемент `{name}` имеет тип `{wanted}`, а ему присваивается значение типа `{given}`",
        )
    } else {
        say!(lang, name = subject.text(name), wanted, given;
            en: "`{name}` has the type `{wanted}`, but is assigned a value of type `{given}`",
            ru: "переменная `{name}` имеет тип `{wanted}`, а ей присваивается значение типа `{given}`",
        )
    };
    mismatch(subject, Code::AssignmentType, message, value, target.value_type).at(
        source,
        subject.spans(with_its_type(subject, first)),
        lang.declared_here(),
    )
}

pub(super) fn result(subject: Subject, keyword: Position, value: Option<&Typed>) -> Diagnostic {
    let Subject { source, identifiers, lang, .. } = subject;
    let body = identifiers.body_at(keyword).expect("a checked return stands in a body");
    let (name, result) = (subject.text(body.name), body.result.unwrap_or(Type::NOTHING));
    let (wanted, header) = (subject.type_name(result), subject.span(body.result_at));
    let error = match value {
        Some(value) if subject.conventions()[result].kind == TypeKind::Nothing => {
            let message = say!(lang, name;
                en: "`{name}` has no result, so it cannot return a value",
                ru: "у `{name}` нет результата, поэтому вернуть значение нельзя",
            );
            return at_value(subject, Code::ReturnType, message, value)
                .at(source, header, lang.declared_here())
                .help(if body.scope == Scope::Main && body.result == Some(Type::NOTHING) {
                    say!(lang, given = subject.type_name(value.value_type);
                        en: "remove the value, or end the semantics file's `%main` line with `returns {given}`",
                        ru: "удалите значение или допишите `returns {given}` в строку `%main` файла семантики",
                    )
                } else {
                    say!(lang; en: "remove the value", ru: "удалите значение")
                });
        }
        Some(value) => {
            let message = say!(lang,
                name, wanted, given = subject.type_name(value.value_type);
                en: "`{name}` must return `{wanted}`, not `{given}`",
                ru: "функция `{name}` должна возвращать значение типа `{wanted}`, а не `{given}`",
            );
            mismatch(subject, Code::ReturnType, message, value, result)
        }
        None => {
            let message = say!(lang, name, wanted;
                en: "`{name}` must return a value of type `{wanted}`",
                ru: "функция `{name}` должна возвращать значение типа `{wanted}`",
            );
            subject.error(Code::ReturnType, message, keyword).help(
                say!(lang, keyword = subject.text(keyword);
                    en: "put the value after `{keyword}`",
                    ru: "укажите значение после `{keyword}`",
                ),
            )
        }
    };
    let label = say!(lang, kind = wanted;
        en: "the result is `{kind}`",
        ru: "тип результата — `{kind}`",
    );
    error.at(source, header, label)
}

pub(super) fn condition(subject: Subject, value: &Typed) -> Diagnostic {
    let compares =
        |wanted| meaning(subject).operators().iter().find(|it| it.operations.contains(&wanted));
    let operator = compares(Operation::Unequal).or(compares(Operation::Equal));
    at_value(subject, Code::ConditionType, condition_message(subject, value.value_type), value)
        .help(operator.map(|operator| {
            say!(subject.lang, operator = operator.text;
                en: "compare the value with another, as with `{operator}`",
                ru: "сравните это значение с другим, например операцией `{operator}`",
            )
        }))
}

pub(crate) fn condition_message(subject: Subject, given: Type) -> String {
    let wanted =
        meaning(subject).condition_types().iter().map(|&it| format!("`{}`", subject.type_name(it)));
    say!(subject.lang,
        wanted = subject.lang.one_of(wanted), given = subject.type_name(given);
        en: "a condition must be {wanted}, not `{given}`",
        ru: "условие должно иметь тип {wanted}, а не `{given}`",
    )
}

pub(super) fn no_value(subject: Subject, call: Range<Position>) -> Diagnostic {
    let Subject { source, lexemes, identifiers, lang, .. } = subject;
    let name = call
        .start
        .up_to(call.end)
        .find(|&at| subject.conventions().role(lexemes, at) == Role::Name);
    let name = name.unwrap_or(call.start);
    let first = identifiers.entry_at(name).map_or(name, |entry| entry.first());
    let message = say!(lang, name = subject.text(name);
        en: "`{name}` gives no value",
        ru: "`{name}` не возвращает значения",
    );
    Diagnostic::new(Code::NoValue, message)
        .at(source, subject.spans(call), "")
        .at(source, subject.span(first), lang.declared_here())
        .help(say!(lang;
            en: "a procedure is called as a statement of its own",
            ru: "процедура вызывается отдельным оператором",
        ))
}

pub(super) fn operands(
    subject: Subject,
    sign: Position,
    operation: Option<Operation>,
    operands: &[Typed],
) -> Diagnostic {
    let (Subject { source, lexemes, lang, .. }, text) = (subject, subject.text(sign));
    let operator = meaning(subject).operator(lexemes.bytes(sign)).filter(|_| operation.is_none());
    let operations = operator.map_or(operation.as_slice(), |it| &it.operations);
    let only = operator.map_or(&[][..], |it| &it.types);
    let choices = operations.iter().flat_map(|&operation| takes(subject, operation, only));
    let mut choices = Vec::from_iter(choices);
    choices.dedup();
    let types = Vec::from_iter(operands.iter().map(|it| it.value_type));
    let error = subject.error(Code::OperandType, operand_message(subject, &text, &types), sign);
    let label = |error: Diagnostic, it: &Typed| {
        error.at(source, subject.spans(it.lexemes.clone()), subject.type_name(it.value_type))
    };
    let help = say!(lang, operator = text, choices = lang.one_of(choices);
        en: "`{operator}` takes {choices}",
        ru: "операции `{operator}` нужны {choices}",
    );
    operands.iter().fold(error, label).help(help)
}

pub(crate) fn operand_message(subject: Subject, operator: &str, types: &[Type]) -> String {
    match Vec::from_iter(types.iter().map(|&it| subject.type_name(it)))[..] {
        [ref others @ .., last] if !others.is_empty() => {
            say!(subject.lang,
                operator, left = others.join("`, `"), right = last;
                en: "`{operator}` cannot be applied to `{left}` and `{right}`",
                ru: "операция `{operator}` неприменима к операндам типов `{left}` и `{right}`",
            )
        }
        ref only => say!(subject.lang, operator, given = only.concat();
            en: "`{operator}` cannot be applied to `{given}` alone",
            ru: "операция `{operator}` неприменима к одному операнду типа `{given}`",
        ),
    }
}

/// Such as: two values of type `integer`.
fn takes(subject: Subject, operation: Operation, only: &[Type]) -> Vec<String> {
    let lang = subject.lang;
    let name =
        |sort| meaning(subject).type_of(sort).map(|it| subject.type_name(it)).unwrap_or_default();
    let each =
        |say: &dyn Fn(&str) -> String| only.iter().map(|&it| say(subject.type_name(it))).collect();
    vec![match *operation.parameters() {
        [_] if !only.is_empty() => return each(&|it| lang.one_value_of(it)),
        _ if !only.is_empty() => return each(&|it| lang.two_of(it)),
        [(_, Sort::Any)] => {
            say!(lang; en: "one value of any type", ru: "одно значение любого типа")
        }
        [(_, sort)] => lang.one_value_of(name(sort)),
        [(_, Sort::Any), ..] => {
            say!(lang; en: "two values of one type", ru: "два значения одного типа")
        }
        [(_, first), (_, second), ..] if first != second => {
            say!(lang, first = name(first), second = name(second);
                en: "`{first}` and `{second}`",
                ru: "`{first}` и `{second}`",
            )
        }
        _ => lang.two_of(name(operation.parameters()[0].1)),
    }]
}

pub(super) fn at_value(subject: Subject, code: Code, message: String, value: &Typed) -> Diagnostic {
    let label = say!(subject.lang, kind = subject.type_name(value.value_type);
        en: "this has the type `{kind}`",
        ru: "это значение типа `{kind}`",
    );
    Diagnostic::new(code, message).at(subject.source, subject.spans(value.lexemes.clone()), label)
}

/// A number in quotes, or one that lacks them, is mended at once.
fn mismatch(
    subject: Subject,
    code: Code,
    message: String,
    value: &Typed,
    wanted: Type,
) -> Diagnostic {
    let (Subject { source, lexemes, lang, .. }, conventions) = (subject, subject.conventions());
    let error = at_value(subject, code, message, value);
    let Range { start, end } = value.lexemes.clone();
    let is_literal = end == start + 1 && conventions.role(lexemes, start) == Role::Literal;
    let literal =
        conventions.literal(lexemes.text(start)).filter(|_| is_literal).map(|it| it.value);
    let quotes = conventions.literals.iter().find(|form| form.value_type == wanted);
    match (literal, conventions[wanted].kind, quotes) {
        // They would go together but for the parameter's being a reference.
        _ if conventions.go_together(wanted, value.value_type) => error.help(say!(lang;
            en: "a parameter by reference takes a variable of the very same type",
            ru: "параметру, передаваемому по ссылке, нужна переменная в точности того же типа",
        )),
        (Some(Value::String(digits)), TypeKind::Integer, _) if digits.parse::<i32>().is_ok() => {
            error
                .help(say!(lang;
                    en: "a number is written without quotes",
                    ru: "число пишется без кавычек",
                ))
                .fix(source, subject.span(start), &digits)
        }
        (Some(Value::Integer(_)), TypeKind::String, Some(form)) => {
            let quoted = [&form.prefix, lexemes.text(start), &form.suffix].concat();
            error
                .help(say!(lang;
                    en: "a string is written in quotes",
                    ru: "строковый литерал пишется в кавычках",
                ))
                .fix(source, subject.span(start), &quoted)
        }
        _ => {
            let mut both = [wanted, value.value_type];
            both.sort_by_key(|it| it.index());
            error.help(lang.no_conversions(subject.type_name(both[0]), subject.type_name(both[1])))
        }
    }
}

/// A function of the library is declared nowhere in the program.
fn declared_at(
    subject: Subject,
    error: Diagnostic,
    signature: &Signature,
    place: Range<Position>,
) -> Diagnostic {
    if signature.is_library {
        error
    } else {
        error.at(subject.source, subject.spans(place), subject.lang.declared_here())
    }
}

fn with_its_type(subject: Subject, name: Position) -> Range<Position> {
    let is_type =
        |&before: &Position| subject.conventions().role(subject.lexemes, before) == Role::Type;
    name.checked_sub(1).filter(is_type).unwrap_or(name)..name + 1
}

fn called<'a>(subject: Subject<'a>, name: Position) -> &'a Signature {
    let first =
        subject.identifiers.link(name).and_then(|it| subject.identifiers.first_signature(it));
    &subject.identifiers.signatures[first.expect("a checked call has a signature")]
}

fn meaning<'a>(subject: Subject<'a>) -> &'a Meaning {
    subject.language.meaning().expect("only a language with a meaning is checked")
}

phrases! {
    declared_here() { en: "declared here", ru: "объявлено здесь" }
    two_of(kind) { en: "two values of type `{kind}`", ru: "два значения типа `{kind}`" }
    one_value_of(kind) { en: "one value of type `{kind}`", ru: "одно значение типа `{kind}`" }
}
