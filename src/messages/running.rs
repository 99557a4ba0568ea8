//! What goes wrong while a program runs.

use langc_lexer::{Position, Role, Type};
use langc_semantics::{
    Failure, MAX_CALL_DEPTH, MAX_ELEMENTS, MAX_MEMORY, Meaning, RunError, RunValue,
};

use super::Subject;
use super::semantic::types::{condition_message, operand_message};
use crate::diagnostic::{Code, Diagnostic, Phase};
use crate::source::text::shorten;
use crate::wording::{phrases, say};

const CALLS_SHOWN: usize = 10;

pub(crate) fn error(subject: Subject, error: &RunError, max_steps: u64) -> Diagnostic {
    let Subject { source, lang, .. } = subject;
    let (code, message, help) = describe(subject, error, max_steps);
    let mut diagnostic =
        subject.error(code, message, error.position).help(help).in_phase(Phase::Runtime);
    for &call in error.calls.iter().take(CALLS_SHOWN) {
        let line = source.line_number(subject.lexemes.start(call));
        diagnostic = diagnostic.note(say!(lang, name = subject.text(call), line;
            en: "in `{name}`, called on line {line}",
            ru: "в функции `{name}`, вызванной в строке {line}",
        ));
    }
    match error.calls.len().saturating_sub(CALLS_SHOWN) {
        0 => diagnostic,
        earlier => diagnostic.note(say!(lang, count = earlier;
            en: "earlier calls not shown: {count}",
            ru: "более ранних вызовов не показано: {count}",
        )),
    }
}

fn describe(subject: Subject, error: &RunError, max_steps: u64) -> (Code, String, Option<String>) {
    let lang = subject.lang;
    let conventions = subject.conventions();
    let text = subject.text(error.position);
    let type_of = |value: &RunValue| conventions.widest(value.kind()).unwrap_or(Type::NOTHING);
    match &error.failure {
        Failure::DivisionByZero => {
            (Code::DivisionByZero, say!(lang; en: "division by zero", ru: "деление на ноль"), None)
        }
        Failure::Overflow { operands, value_type, is_operation } => {
            let is_operator = conventions.role(subject.lexemes, error.position) == Role::Operator;
            let all = Vec::from_iter(operands.iter().map(i64::to_string));
            let message = match operands[..] {
                _ if !is_operation => {
                    say!(lang,
                        value = all.concat(), kind = subject.type_name(*value_type);
                        en: "{value} does not fit in `{kind}`",
                        ru: "{value} не помещается в тип `{kind}`",
                    )
                }
                [left, right] if is_operator => lang.overflow(format!("{left} {text} {right}")),
                [] => lang.overflow(format!("{text}(…)")),
                _ => lang.overflow(format!("{text}({})", all.join(", "))),
            };
            let range = &conventions[*value_type].range;
            let help = if *is_operation {
                lang.integer_range(range.start(), range.end())
            } else {
                say!(lang,
                    name = subject.type_name(*value_type),
                    least = range.start(),
                    most = range.end();
                    en: "`{name}` holds the values from {least} to {most}",
                    ru: "тип `{name}` вмещает значения от {least} до {most}",
                )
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
            (
                Code::AssignmentType,
                say!(lang, found, wanted;
                    en: "a value of the type `{found}` has come where `{wanted}` is needed",
                    ru: "получено значение типа `{found}`, а требуется `{wanted}`",
                ),
                None,
            )
        }
        Failure::NoValue => (
            Code::NoValue,
            say!(lang, name = text;
                en: "a value is needed at `{name}`, and there is none",
                ru: "для `{name}` требуется значение, а его нет",
            ),
            None,
        ),
        Failure::NoReturn => (
            Code::NoValue,
            say!(lang, name = text;
                en: "`{name}` has reached its end without returning a value",
                ru: "функция `{name}` выполнилась до конца и не вернула значения",
            ),
            Some(say!(lang;
                en: "return a value on every path through it",
                ru: "верните значение в каждой её ветви",
            )),
        ),
        Failure::BadInput { found: None, .. } => (
            Code::BadInput,
            say!(lang, name = text;
                en: "the input ends before a value for `{name}`",
                ru: "ввод закончился, а значение для `{name}` не прочитано",
            ),
            Some(say!(lang;
                en: "type the values, or name a file of them with `--input`",
                ru: "введите значения или укажите файл с ними в `--input`",
            )),
        ),
        Failure::BadInput { value_type, found: Some(found) } => (
            Code::BadInput,
            say!(lang,
                name = text,
                kind = subject.type_name(*value_type),
                found = shorten(found);
                en: "`{name}` has the type `{kind}`, but the input has `{found}`",
                ru: "`{name}` имеет тип `{kind}`, а введено `{found}`",
            ),
            None,
        ),
        Failure::OutOfRange { index, length } => (
            Code::OutOfRange,
            say!(lang, index, length;
                en: "the index is {index}, but the length is {length}",
                ru: "индекс равен {index}, а длина — {length}",
            ),
            (*length > 0).then(|| {
                say!(lang, last = length - 1;
                    en: "the indexes here run from 0 to {last}",
                    ru: "здесь допустимы индексы от 0 до {last}",
                )
            }),
        ),
        Failure::BadLength(length) => (
            Code::OutOfRange,
            say!(lang, length, most = MAX_ELEMENTS;
                en: "an array may have from 0 to {most} elements, not {length}",
                ru: "в массиве может быть от 0 до {most} элементов, а не {length}",
            ),
            None,
        ),
        Failure::NoLetter(value) => (
            Code::AssignmentType,
            say!(lang, name = text, value = shorten(&value.text(conventions));
                en: "an element of `{name}` is one character, and `{value}` is not",
                ru: "элемент `{name}` — это один символ, а `{value}` им не является",
            ),
            None,
        ),
        Failure::NoClock => (
            Code::BadInput,
            say!(lang, name = text;
                en: "`{name}` asks the time, and there is no clock here",
                ru: "`{name}` запрашивает время, а часов здесь нет",
            ),
            None,
        ),
        Failure::CallDepth => {
            let can_stop = subject.language.meaning().is_some_and(Meaning::has_conditions);
            let help = if can_stop {
                lang.see_that_recursion_ends()
            } else {
                say!(lang;
                    en: "the language has no conditions, so a function that calls itself never stops",
                    ru: "условий в языке нет, поэтому функция, вызывающая саму себя, никогда не остановится",
                )
            };
            (
                Code::CallDepth,
                say!(lang, limit = MAX_CALL_DEPTH;
                    en: "calls are nested too deep: the stack holds {limit} at most",
                    ru: "слишком глубокая вложенность вызовов: в стеке помещается не больше {limit}",
                ),
                Some(help),
            )
        }
        Failure::MissingDefinition if conventions.library_function(&text).is_some() => (
            Code::MissingDefinition,
            say!(lang, name = text;
                en: "`{name}` cannot run: the semantics file gives only its types, by `%external`",
                ru: "`{name}` нельзя выполнить: в файле семантики заданы только её типы, строкой `%external`",
            ),
            Some(say!(lang, name = text;
                en: "give it an operation there: `%library {name} …`",
                ru: "задайте ей там операцию: `%library {name} …`",
            )),
        ),
        Failure::MissingDefinition => {
            let runs = |name| subject.language.meaning().and_then(|it| it.library(name)).is_some();
            let usable = conventions.library.iter().filter(|it| runs(&it.name));
            let names = Vec::from_iter(usable.map(|it| format!("`{}`", it.name)));
            let help = match names.split_last() {
                None => say!(lang; en: "define it in this file", ru: "определите её в этом файле"),
                Some((only, [])) => lang.define_it_or_use(only),
                Some((last, others)) => {
                    lang.define_it_or_use(say!(lang, first = others.join(", "), second = last;
                        en: "{first} and {second}",
                        ru: "{first} и {second}",
                    ))
                }
            };
            (
                Code::MissingDefinition,
                say!(lang, name = text;
                    en: "the function `{name}` has a prototype but no definition",
                    ru: "у функции `{name}` есть прототип, но нет определения",
                ),
                Some(help),
            )
        }
        Failure::StepLimit => (
            Code::StepLimit,
            say!(lang, limit = max_steps;
                en: "the program has reached its limit of steps, {limit}",
                ru: "программа исчерпала предел шагов: {limit}",
            ),
            Some(say!(lang;
                en: "raise the limit with `--max-steps`",
                ru: "увеличьте предел с помощью `--max-steps`",
            )),
        ),
        Failure::MemoryLimit => {
            let limit = MAX_MEMORY >> 20;
            let message = if conventions.types.iter().any(|info| info.element.is_some()) {
                say!(lang, limit;
                    en: "the program's arrays and strings have reached the limit of memory, {limit} MiB",
                    ru: "массивы и строковые значения программы исчерпали предел памяти: {limit} МиБ",
                )
            } else {
                say!(lang, limit;
                    en: "the program's strings have reached the limit of memory, {limit} MiB",
                    ru: "строковые значения программы исчерпали предел памяти: {limit} МиБ",
                )
            };
            (Code::MemoryLimit, message, Some(lang.see_that_recursion_ends()))
        }
    }
}

pub(crate) fn string_cut(subject: Subject, position: Position, value_type: Type) -> Diagnostic {
    let (conventions, lang) = (subject.conventions(), subject.lang);
    let limit = conventions[value_type].range.end();
    let is_sum = conventions.role(subject.lexemes, position) == Role::Operator;
    let message = if is_sum {
        say!(lang, limit;
            en: "this sum of strings is cut to {limit} characters",
            ru: "сумма строк усечена до {limit} символов",
        )
    } else {
        say!(lang, limit;
            en: "a string is cut to {limit} characters here",
            ru: "здесь строковое значение усечено до {limit} символов",
        )
    };
    subject.error(Code::StringTruncated, message, position).in_phase(Phase::Runtime)
}

phrases! {
    overflow(operation) {
        en: "{operation} does not fit in an integer",
        ru: "результат {operation} не помещается в целый тип",
    }
    see_that_recursion_ends() {
        en: "see that the recursion has a case that ends it",
        ru: "проверьте, что у рекурсии есть условие завершения",
    }
    define_it_or_use(names) {
        en: "define it in this file; the library has only {names}",
        ru: "определите её в этом файле; в библиотеке есть только {names}",
    }
}
