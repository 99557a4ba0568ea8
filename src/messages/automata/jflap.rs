//! Faults and doubts in a JFLAP file.

use langc_automata::{JflapDoubt, JflapError, JflapFault, JflapWarning, PatternFault};

use super::{pattern_error, too_large};
use crate::diagnostic::{Code, Diagnostic};
use crate::source::Source;
use crate::source::text::shorten;
use crate::wording::{Lang, phrases, say};

pub(crate) fn jflap_error(source: &Source, error: JflapError, lang: Lang) -> Diagnostic {
    let JflapError { fault, span } = error;
    let broken = |message| Diagnostic::new(Code::BadAutomaton, message);
    let diagnostic = match fault {
        // JFLAP's expressions have no escapes, so the usual advice does not hold.
        JflapFault::Pattern(fault) => {
            let message = pattern_error(source, fault, span.clone(), lang).message().to_owned();
            let code = if matches!(fault, PatternFault::TooManyStates(_)) {
                Code::TooManyStates
            } else {
                Code::BadPattern
            };
            Diagnostic::new(code, message).help((fault == PatternFault::MissingOperand).then(
                || {
                    say!(lang;
                        en: "in JFLAP `+` is union and the empty word is `!`; for one or more, write `aa*`",
                        ru: "в JFLAP `+` — объединение, а пустая цепочка — `!`; «один или более раз» пишется как `aa*`",
                    )
                },
            ))
        }
        JflapFault::Xml => broken(say!(lang;
            en: "the file's XML is broken here",
            ru: "здесь нарушена разметка XML",
        ))
        .help(lang.save_from_jflap()),
        JflapFault::NotJflap => broken(say!(lang;
            en: "this XML is not a JFLAP file",
            ru: "этот XML — не файл JFLAP",
        ))
        .help(lang.save_from_jflap()),
        JflapFault::OtherType(name) => other_type(&name, lang),
        JflapFault::Missing(part) => broken(say!(lang, part;
            en: "this element has no `{part}`",
            ru: "у этого элемента нет `{part}`",
        )),
        JflapFault::DuplicateId(id) => broken(say!(lang, id = shorten(&id);
            en: "two states have the id `{id}`",
            ru: "у двух состояний один id `{id}`",
        )),
        JflapFault::UnknownId(id) => broken(say!(lang, id = shorten(&id);
            en: "no state has the id `{id}`",
            ru: "нет состояния с id `{id}`",
        )),
        JflapFault::NoStart => broken(lang.no_start_state()).help(say!(lang;
            en: "in JFLAP, right-click a state and choose Initial",
            ru: "в JFLAP щёлкните по состоянию правой кнопкой и выберите Initial",
        )),
        JflapFault::TooLarge(cause) => too_large(cause, lang),
    };
    diagnostic.at(source, span, "")
}

fn other_type(name: &str, lang: Lang) -> Diagnostic {
    let help = if name == "grammar" {
        say!(lang;
            en: "read it with `langc grammar`",
            ru: "его читает команда `langc grammar`",
        )
    } else {
        say!(lang;
            en: "`langc fa` reads the types `fa` and `re`, as JFLAP 4 to 7 save them",
            ru: "`langc fa` читает типы `fa` и `re` в том виде, в каком их сохраняет JFLAP 4–7",
        )
    };
    let message = say!(lang, name = shorten(name);
        en: "this JFLAP file has the type `{name}`, not a finite automaton or a pattern",
        ru: "этот файл JFLAP имеет тип `{name}`: это не конечный автомат и не выражение",
    );
    let error = Diagnostic::new(Code::JflapType, message).help(help);
    match name {
        "pda" => error
            .note(say!(lang; en: "it is a pushdown automaton", ru: "это магазинный автомат"))
            .help(say!(lang;
                en: "read it with `langc pda`",
                ru: "его читает команда `langc pda`",
            )),
        "turing" | "turingbb" => {
            error.note(say!(lang; en: "it is a Turing machine", ru: "это машина Тьюринга"))
        }
        "mealy" | "moore" => {
            error.note(say!(lang; en: "it is a machine with output", ru: "это автомат с выходом"))
        }
        _ => error,
    }
}

pub(crate) fn jflap_warning(source: &Source, warning: JflapWarning, lang: Lang) -> Diagnostic {
    let text = shorten(&warning.text);
    let (message, help) = match warning.doubt {
        JflapDoubt::Commas => (
            say!(lang, label = text;
                en: "the label `{label}` is read as JFLAP reads it: as one sequence, commas and all",
                ru: "метка `{label}` прочитана, как в JFLAP: как одна цепочка вместе с запятыми",
            ),
            say!(lang;
                en: "if it means a choice, add `--split-commas`",
                ru: "если имелся в виду выбор, добавьте `--split-commas`",
            ),
        ),
        JflapDoubt::EpsilonLetter => (lang.label_is_a_letter(text), lang.leave_the_label_empty()),
        JflapDoubt::RichClass => (
            say!(lang, label = text;
                en: "the label `{label}` is read as a class of characters, which JFLAP would not do",
                ru: "метка `{label}` прочитана как класс символов, хотя JFLAP её так не прочтёт",
            ),
            say!(lang;
                en: "JFLAP knows only single ranges such as `[a-z]`: give each its own transition",
                ru: "JFLAP понимает только одиночные диапазоны вроде `[a-z]`: создайте для каждого свой переход",
            ),
        ),
        JflapDoubt::Bar => (
            say!(lang;
                en: "`|` is read as union, which JFLAP would not do",
                ru: "`|` прочитан как объединение, хотя JFLAP его так не прочтёт",
            ),
            say!(lang;
                en: "in JFLAP, union is `+`",
                ru: "в JFLAP объединение пишется как `+`",
            ),
        ),
        JflapDoubt::Range(first, last) => (
            say!(lang, label = text;
                en: "the label `{label}` is read as JFLAP reads it: as one sequence, not as a range",
                ru: "метка `{label}` прочитана, как в JFLAP: как одна цепочка, а не как диапазон",
            ),
            say!(lang, first, last;
                en: "the range is written `[{first}-{last}]`",
                ru: "диапазон записывается как `[{first}-{last}]`",
            ),
        ),
        JflapDoubt::Choice => (
            say!(lang, label = text;
                en: "the label `{label}` is read as JFLAP reads it: as one sequence, with its signs and spaces",
                ru: "метка `{label}` прочитана, как в JFLAP: как одна цепочка со всеми знаками и пробелами",
            ),
            say!(lang;
                en: "give each letter a transition of its own",
                ru: "создайте для каждой буквы отдельный переход",
            ),
        ),
        JflapDoubt::Letter => (
            say!(lang, sign = text;
                en: "`{sign}` is read as JFLAP reads it: as a letter",
                ru: "знак `{sign}` прочитан, как в JFLAP: как буква",
            ),
            say!(lang;
                en: "JFLAP's expressions have only `+`, `*`, `!` and round brackets",
                ru: "в выражениях JFLAP есть только `+`, `*`, `!` и круглые скобки",
            ),
        ),
    };
    let span = warning.span;
    let meant = match warning.doubt {
        JflapDoubt::EpsilonLetter => Some(String::new()),
        JflapDoubt::Range(first, last) => Some(format!("[{first}-{last}]")),
        JflapDoubt::Bar if span.len() == 1 => Some("+".into()),
        _ => None,
    };
    let warning =
        Diagnostic::new(Code::JflapLabel, message).at(source, span.clone(), "").help(help);
    meant.into_iter().fold(warning, |warning, meant| warning.fix(source, span.clone(), &meant))
}

phrases! {
    save_from_jflap() {
        en: "save the machine again from JFLAP",
        ru: "сохраните автомат из JFLAP заново",
    }
}
