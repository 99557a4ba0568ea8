//! The faults of names and types, in the language's own words.

mod arrays;
mod flow;
mod names;
mod prototypes;
mod samples;
pub(super) mod types;

use langc_lexer::Position;
use langc_semantics::SemanticFault as Fault;

use super::Subject;
use crate::diagnostic::{Code, Diagnostic, Phase};
use crate::wording::{phrases, say};
pub(crate) use flow::tree_differs;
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
        let label = say!(lang; en: "declared again here", ru: "повторное объявление");
        let diagnostic = Diagnostic::new(code, message).at(source, subject.span(name), label).at(
            source,
            subject.span(first),
            say!(lang; en: "first declared here", ru: "первое объявление"),
        );
        if text(name) == text(first) {
            diagnostic
        } else {
            diagnostic.note(say!(lang,
                first = text(first),
                second = text(name),
                cut = subject.conventions().cut(lexemes.text(name));
                en: "`{first}` and `{second}` are both cut to `{cut}`",
                ru: "и `{first}`, и `{second}` усекаются до `{cut}`",
            ))
        }
    };
    match *fault {
        Fault::NoMain => {
            let (main, sample) = samples.main();
            let message = say!(lang, main;
                en: "the program has no `{main}`",
                ru: "в программе нет функции `{main}`",
            );
            subject.error(Code::NoMain, message, lexemes.end()).help(say!(lang, main, sample;
                en: "a program starts at `{main}`; add `{sample}`",
                ru: "выполнение программы начинается с функции `{main}`; добавьте `{sample}`",
            ))
        }
        Fault::DuplicateMain { name, first } => {
            let message = say!(lang, main = text(name);
                en: "the program has a second `{main}`",
                ru: "в программе две функции `{main}`",
            );
            repeated(Code::DuplicateMain, message, name, first).help(say!(lang, main = text(name);
                en: "keep one `{main}`, and make the other a function or remove it",
                ru: "оставьте одну функцию `{main}`, а другую переделайте в обычную или удалите",
            ))
        }
        Fault::DuplicateDefinition { name, first } => {
            let message = say!(lang, name = text(name);
                en: "the function `{name}` is defined twice",
                ru: "функция `{name}` определена дважды",
            );
            repeated(Code::DuplicateFunction, message, name, first).help(say!(lang;
                en: "rename or remove one of them; there is no overloading",
                ru: "переименуйте или удалите одну из них; перегрузки нет",
            ))
        }
        Fault::DuplicatePrototype { name, first } => {
            let message = say!(lang, name = text(name);
                en: "`{name}` has two prototypes in one body",
                ru: "у `{name}` два прототипа в одной функции",
            );
            repeated(Code::DuplicateFunction, message, name, first).help(say!(lang;
                en: "remove one: a prototype lasts to the end of its body",
                ru: "удалите один: прототип действует до конца функции",
            ))
        }
        Fault::DuplicateName { name, first } => {
            let is_same = text(name) == text(first);
            let message = if is_same {
                say!(lang, name = text(name);
                    en: "the name `{name}` is declared twice",
                    ru: "имя `{name}` объявлено дважды",
                )
            } else {
                say!(lang, name = text(name), first = text(first);
                    en: "`{name}` is the same name as `{first}`, which is already declared",
                    ru: "`{name}` — то же имя, что и уже объявленное `{first}`",
                )
            };
            repeated(Code::DuplicateName, message, name, first).help(say!(lang;
                en: "rename or remove one of them",
                ru: "переименуйте или удалите одно из них",
            ))
        }
        Fault::ConflictingSignature { name, first } => {
            let types = |name| {
                identifiers.signature_at(name).map(|it| samples.types(it)).unwrap_or_default()
            };
            let message = say!(lang, name = text(name);
                en: "the function `{name}` is declared with different types in two places",
                ru: "функция `{name}` объявлена в двух местах с разными типами",
            );
            Diagnostic::new(Code::ConflictingSignature, message)
                .at(source, subject.span(name), lang.here_it_is(types(name)))
                .at(source, subject.span(first), lang.here_it_is(types(first)))
                .help(say!(lang;
                    en: "give every prototype the same result and parameter types as the definition",
                    ru: "типы результата и параметров в каждом прототипе должны совпадать с определением",
                ))
        }
        Fault::ConflictWithLibrary { name } => {
            let message = say!(lang, name = text(name);
                en: "this prototype of `{name}` has other types than the library's function",
                ru: "типы в этом прототипе `{name}` не такие, как у библиотечной функции",
            );
            subject.error(Code::ConflictingSignature, message, name).help(
                samples.library_prototype(lexemes.text(name)).map(|it| lang.write_instead(it)),
            )
        }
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
        Fault::CounterType { ref value } => {
            let message = say!(lang, given = subject.type_name(value.value_type);
                en: "a loop counts with integers, not with `{given}`",
                ru: "счётчик цикла должен быть целым, а не типа `{given}`",
            );
            types::at_value(subject, Code::ConditionType, message, value)
        }
        Fault::NoValue { ref lexemes } => types::no_value(subject, lexemes.clone()),
        Fault::OutsideLoop { keyword } => {
            let message = say!(lang, keyword = text(keyword);
                en: "`{keyword}` stands outside any loop",
                ru: "`{keyword}` стоит вне цикла",
            );
            subject.error(Code::OutsideLoop, message, keyword)
        }
        Fault::NoVariable { name, index, ref argument } => {
            types::no_variable(subject, name, index, argument)
        }
        Fault::NoArray { ref value } => arrays::no_array(subject, value),
        Fault::IndexType { ref index } => arrays::index_type(subject, index),
        Fault::WholeArray { ref value } => arrays::whole_array(subject, value),
        Fault::ArrayLength { position } => arrays::length(subject, position),
        Fault::SpareValue { position, length } => arrays::spare_value(subject, position, length),
        Fault::UnknownType { first } => {
            let name = format!("{} {}", text(first), text(first + 1));
            subject
                .error(Code::BadSemantics, lang.type_has_no_line(&name), first)
                .help(lang.add_line(format!("%type \"{name}\" …")))
                .in_phase(Phase::Semantic)
        }
        Fault::NoTarget { ref lexemes } => {
            let message = say!(lang;
                en: "only a variable or an element can be given a value",
                ru: "значение можно записать только в переменную или в элемент",
            );
            Diagnostic::new(Code::AssignmentType, message).at(
                source,
                subject.spans(lexemes.clone()),
                "",
            )
        }
        Fault::UnclosedFunction { name } => flow::unclosed_function(subject, name),
        Fault::StrayElse { keyword } => flow::stray_else(subject, keyword),
        Fault::StrayCase { keyword } => flow::stray_case(subject, keyword),
        Fault::CaseType { ref value, ref case } => flow::case_type(subject, value, case),
        Fault::DuplicateCase { position, first } => flow::duplicate_case(subject, position, first),
        Fault::NoBody { keyword } => flow::no_body(subject, keyword),
        Fault::UnclearBody { keyword, ref list } => {
            flow::unclear_body(subject, keyword, list.clone())
        }
        Fault::Unused { position } => flow::unused(subject, position),
        Fault::WrongSpelling { position, ref expected } => {
            let expected = lang.one_of(expected.iter().map(|it| format!("`{it}`")));
            let message = lang.expected_found(expected, format!("`{}`", text(position)));
            subject.error(Code::UnexpectedLexeme, message, position)
        }
        Fault::NoExpression { position } => {
            let message = say!(lang, lexeme = text(position);
                en: "`{lexeme}` cannot stand here in an expression",
                ru: "`{lexeme}` не может стоять в этом месте выражения",
            );
            subject.error(Code::UnexpectedLexeme, message, position).note(say!(lang;
                en: "the grammar allows this, but the semantics file gives it no meaning",
                ru: "грамматика это допускает, но файл семантики не задаёт для этого смысла",
            ))
        }
        Fault::IdleName { name } => {
            let message = say!(lang, name = text(name);
                en: "the semantics file gives no meaning to `{name}` in this place",
                ru: "файл семантики не задаёт смысла для `{name}` в этом месте",
            );
            subject
                .error(Code::BadSemantics, message, name)
                .help(say!(lang;
                    en: "if this is a declaration, add its form to `%variable`, `%parameter` or `%function`; if it is a statement, give its alternative a line",
                    ru: "если это объявление, добавьте его вид в `%variable`, `%parameter` или `%function`; если оператор, добавьте строку для его альтернативы",
                ))
                .in_phase(Phase::Semantic)
        }
    }
}

phrases! {
    here_it_is(types) { en: "here it is `{types}`", ru: "здесь она объявлена как `{types}`" }
}
