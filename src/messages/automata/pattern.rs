//! Faults and doubts in a pattern, wherever it stands.

use langc_automata::{CharSet, PatternDoubt, PatternFault, PatternWarning};

use crate::diagnostic::{Code, Diagnostic};
use crate::source::text::shorten;
use crate::source::{Source, Span};
use crate::wording::{Lang, phrases, say};

pub(crate) fn pattern_error(
    source: &Source,
    fault: PatternFault,
    span: Span,
    lang: Lang,
) -> Diagnostic {
    use PatternFault::*;
    let text = shorten(&source.text()[span.clone()]);
    let escape_it = || lang.escape_the_character(text.chars().next().unwrap_or('\\'));
    let (message, help) = match fault {
        UnclosedGroup => (lang.pattern_unclosed("("), Some(lang.close_or_escape(")", "("))),
        UnclosedClass => (lang.pattern_unclosed("["), Some(lang.close_or_escape("]", "["))),
        UnopenedGroup => (
            say!(lang; en: "this `)` closes nothing", ru: "у скобки `)` нет парной `(`"),
            Some(escape_it()),
        ),
        NothingToRepeat => (
            say!(lang, repeat = text;
                en: "there is nothing before `{repeat}` to repeat",
                ru: "перед `{repeat}` нечего повторять",
            ),
            Some(escape_it()),
        ),
        BadRepeat => (
            say!(lang;
                en: "a repeat is written `{{3}}`, `{{2,5}}` or `{{2,}}`",
                ru: "повторение записывается как `{{3}}`, `{{2,5}}` или `{{2,}}`",
            ),
            Some(escape_it()),
        ),
        BackwardRepeat => (
            say!(lang, repeat = text;
                en: "in `{repeat}` the least count is above the greatest",
                ru: "в `{repeat}` наименьшее число повторов больше наибольшего",
            ),
            Some(say!(lang;
                en: "put the smaller number first",
                ru: "поставьте меньшее число первым",
            )),
        ),
        BackwardRange => (
            say!(lang, range = text;
                en: "the range `{range}` runs backwards",
                ru: "диапазон `{range}` записан в обратном порядке",
            ),
            Some(say!(lang;
                en: "swap its ends, or write `\\-` for a hyphen",
                ru: "поменяйте его концы местами; если нужен дефис, пишите `\\-`",
            )),
        ),
        ClassInRange => (
            say!(lang;
                en: "each end of a range must be one character",
                ru: "каждый конец диапазона должен быть одним символом",
            ),
            Some(lang.escape_the_character('-')),
        ),
        UnknownEscape => (
            say!(lang, escape = text;
                en: "`{escape}` is not an escape",
                ru: "нет escape-последовательности `{escape}`",
            ),
            Some(lang.escape_the_character('\\')),
        ),
        BadCode => (
            say!(lang, escape = text;
                en: "`{escape}` does not give the code of a character",
                ru: "`{escape}` не задаёт код символа",
            ),
            Some(say!(lang;
                en: "write the code in hexadecimal, as in `\\x20` or `\\u{{44F}}`",
                ru: "запишите код в шестнадцатеричном виде, например `\\x20` или `\\u{{44F}}`",
            )),
        ),
        UnknownClass => (
            say!(lang, class = text;
                en: "the named class `{class}` is not supported",
                ru: "именованный класс `{class}` не поддерживается",
            ),
            Some(say!(lang;
                en: "list the characters, as in `[a-zа-яё]`",
                ru: "перечислите символы, например `[a-zа-яё]`",
            )),
        ),
        Anchor if text.starts_with('\\') => (lang.no_anchors(&text), None),
        Anchor => (
            lang.no_anchors(&text),
            Some(say!(lang, character = text;
                en: "leave it out, or write `\\{character}` for the character itself",
                ru: "уберите его; если нужен сам символ, пишите `\\{character}`",
            )),
        ),
        Backreference => (
            say!(lang, reference = text;
                en: "`{reference}` is a backreference, which no finite automaton can match",
                ru: "`{reference}` — обратная ссылка, а конечный автомат её проверить не может",
            ),
            None,
        ),
        SpecialGroup => (
            say!(lang;
                en: "look-around, flags and named groups are not supported",
                ru: "опережающие проверки, флаги и именованные группы не поддерживаются",
            ),
            Some(say!(lang;
                en: "use a plain group, `(…)`",
                ru: "используйте обычные скобки `(…)`",
            )),
        ),
        LazyRepeat => (
            say!(lang, repeat = text;
                en: "lazy repeats such as `{repeat}` are not supported",
                ru: "ленивые повторения вроде `{repeat}` не поддерживаются",
            ),
            Some(say!(lang;
                en: "leave out the `?`; to make a repeat optional, put it in a group: `(a+)?`",
                ru: "уберите `?`; чтобы сделать повторение необязательным, возьмите его в скобки: `(a+)?`",
            )),
        ),
        MissingOperand if text == "+" => (
            lang.missing_operand(&text),
            Some(say!(lang;
                en: "`+` is union here; for one or more, write `⁺` or `^+`",
                ru: "здесь `+` — объединение; усечённая итерация записывается как `⁺` или `^+`",
            )),
        ),
        MissingOperand => (lang.missing_operand(&text), None),
        JoinedEpsilon => (
            say!(lang;
                en: "JFLAP's `!` is the empty word, and cannot be joined to anything",
                ru: "в JFLAP `!` — пустая цепочка, и её нельзя ни с чем сцеплять",
            ),
            None,
        ),
        NotInBooks => (
            say!(lang, sign = text;
                en: "`{sign}` means nothing in a `book:` pattern",
                ru: "в выражении `book:` нет знака `{sign}`",
            ),
            Some(say!(lang;
                en: "its signs are `+`, `∪`, `*`, `⁺`, `^3`, `·`, `Σ`, `λ`, `∅` and round brackets; for classes, use `re:`",
                ru: "в нём есть `+`, `∪`, `*`, `⁺`, `^3`, `·`, `Σ`, `λ`, `∅` и круглые скобки; классы символов есть в `re:`",
            )),
        ),
        TooManyStates(most) => (
            say!(lang, most;
                en: "this pattern needs more than {most} states",
                ru: "число состояний для этого выражения превышает {most}",
            ),
            None,
        ),
    };
    let code = if let TooManyStates(_) = fault { Code::TooManyStates } else { Code::BadPattern };
    let error = Diagnostic::new(code, message).at(source, span.clone(), "").help(help);
    match fault {
        NothingToRepeat | BadRepeat if text.len() == 1 => {
            error.fix(source, span.start..span.start, "\\")
        }
        Anchor if !text.starts_with('\\') => error.fix(source, span, ""),
        LazyRepeat => error.fix(source, span.end - 1..span.end, ""),
        _ => error,
    }
}

pub(crate) fn pattern_warning(
    source: &Source,
    warning: PatternWarning,
    code: Code,
    lang: Lang,
) -> Diagnostic {
    use PatternDoubt::*;
    let PatternWarning { doubt, span, meant, .. } = warning;
    let text = shorten(&source.text()[span.clone()]);
    let (message, help) = match doubt {
        Plus => (
            say!(lang;
                en: "`+` means one or more here, not union",
                ru: "здесь `+` означает «один или более раз», а не объединение",
            ),
            say!(lang;
                en: "union is `|`; if the repeat is meant, `{{1,}}` says so",
                ru: "объединение пишется как `|`; если нужно именно повторение, пишите `{{1,}}`",
            ),
        ),
        SecondUnion => (
            say!(lang;
                en: "`+` is read as union, though this pattern has another sign for that",
                ru: "`+` читается как объединение, хотя в этом выражении для него есть другой знак",
            ),
            say!(lang;
                en: "one or more is `⁺` or `^+`; if union is meant, write it with one sign throughout",
                ru: "«один или более раз» — это `⁺` или `^+`; если нужно объединение, обозначайте его везде одним знаком",
            ),
        ),
        BookSign | NoOperator => (
            say!(lang, sign = text;
                en: "`{sign}` is read as a letter of the alphabet",
                ru: "`{sign}` читается как буква алфавита",
            ),
            match &meant {
                Some(meant) => say!(lang, meant, sign = text;
                    en: "write `{meant}`, or `\\{sign}` for the character itself",
                    ru: "пишите `{meant}`; если нужен сам символ — `\\{sign}`",
                ),
                None => lang.escape_the_character(&text),
            },
        ),
        Space => (
            say!(lang;
                en: "a space in a pattern is a character to match",
                ru: "пробел в выражении — такой же символ, как остальные",
            ),
            say!(lang;
                en: "leave the spaces out, or write `[ ]` for one that is meant",
                ru: "уберите пробелы; если пробел нужен, пишите `[ ]`",
            ),
        ),
        Quotes => (
            say!(lang, found = text;
                en: "the quotes in `{found}` are characters to match",
                ru: "кавычки в `{found}` — такие же символы, как остальные",
            ),
            say!(lang;
                en: "leave them out, or put a backslash before each if they are meant",
                ru: "уберите их; если кавычки нужны, поставьте перед каждой обратную косую черту",
            ),
        ),
        EpsilonWord => (
            say!(lang, word = text;
                en: "`{word}` is read as its letters, not as the empty word",
                ru: "`{word}` читается по буквам, а не как пустая цепочка",
            ),
            say!(lang;
                en: "write `ε`, or put one of the letters in round brackets if they are meant",
                ru: "пишите `ε`; если нужны именно буквы, возьмите одну из них в круглые скобки",
            ),
        ),
        OddRange => (
            say!(lang, range = text;
                en: "`{range}` is a range, and takes in every character between its ends",
                ru: "`{range}` — диапазон: в него входят все символы между его концами",
            ),
            say!(lang;
                en: "write `\\-` for a hyphen; if the range is meant, write one of its ends as an escape",
                ru: "дефис пишется как `\\-`; если нужен диапазон, запишите один из его концов escape-последовательностью",
            ),
        ),
        NoRange => (
            say!(lang, found = text;
                en: "`{found}` is read character by character, not as a range",
                ru: "`{found}` читается посимвольно, а не как диапазон",
            ),
            say!(lang;
                en: "a range has square brackets and a plain hyphen, as in `[0-9]`; if the signs are meant, put a backslash before one",
                ru: "диапазон пишется в квадратных скобках с обычным дефисом: `[0-9]`; если нужны сами знаки, поставьте перед одним из них обратную косую черту",
            ),
        ),
        TypesetSign => {
            let plain = meant.as_deref().unwrap_or_default();
            (
                lang.only_looks_like(&text, plain),
                say!(lang, plain;
                    en: "type `{plain}` on the keyboard, or put a backslash before the sign if it is meant",
                    ru: "наберите `{plain}` с клавиатуры; если нужен именно этот знак, поставьте перед ним обратную косую черту",
                ),
            )
        }
        SeparatorInClass => (
            say!(lang;
                en: "the sign between the members of this class is a member too",
                ru: "знак между элементами этого класса тоже входит в класс",
            ),
            say!(lang;
                en: "write the members in a row; if the sign is meant, put it last",
                ru: "пишите элементы подряд; если знак нужен, поставьте его последним",
            ),
        ),
        LookAlike => {
            (lang.foreign_letter(&text), lang.retype_symbol(meant.as_deref().unwrap_or_default()))
        }
        Dot => (lang.dot_is_any_character(), lang.escape_the_character('.')),
    };
    let warning = Diagnostic::new(code, message).at(source, span.clone(), "").help(help);
    meant.into_iter().fold(warning, |warning, meant| warning.fix(source, span.clone(), &meant))
}

/// A doubt about a pattern on the command line, where `book:` may be what was meant.
pub(crate) fn exercise_warning(source: &Source, warning: PatternWarning, lang: Lang) -> Diagnostic {
    let is_bookish =
        matches!(warning.doubt, PatternDoubt::Plus | PatternDoubt::BookSign | PatternDoubt::Space);
    let warning = pattern_warning(source, warning, Code::DoubtfulPattern, lang);
    match warning.advice().map(String::from).filter(|_| is_bookish) {
        Some(otherwise) => warning.note(otherwise).help(lang.use_book(shorten(source.text()))),
        None => warning,
    }
}

pub(crate) fn narrow_wildcard(
    source: &Source,
    span: Span,
    alphabet: &CharSet,
    lang: Lang,
) -> Diagnostic {
    let message = say!(lang, found = shorten(&source.text()[span.clone()]);
        en: "`{found}` ranges only over the letters that are mentioned",
        ru: "`{found}` обозначает только те буквы, которые упомянуты в выражении",
    );
    let warning = Diagnostic::new(Code::DoubtfulPattern, message);
    let label = if alphabet.is_empty() {
        say!(lang; en: "the alphabet is empty", ru: "алфавит здесь пуст")
    } else {
        say!(lang, letters = shorten(&alphabet.to_string());
            en: "the alphabet is `{letters}`",
            ru: "алфавит здесь — `{letters}`",
        )
    };
    warning.at(source, span, label).help(say!(lang;
        en: "give the whole alphabet, as in `--alphabet abc`",
        ru: "задайте весь алфавит, например `--alphabet abc`",
    ))
}

phrases! {
    close_or_escape(closing, opening) {
        en: "add `{closing}`, or write `\\{opening}` for the character itself",
        ru: "добавьте `{closing}`; если нужен сам символ, пишите `\\{opening}`",
    }
    no_anchors(anchor) {
        en: "anchors such as `{anchor}` are not supported: a pattern always matches the whole word",
        ru: "якоря вроде `{anchor}` не поддерживаются: выражение всегда описывает цепочку целиком",
    }
    missing_operand(sign) {
        en: "an operand is missing at `{sign}`",
        ru: "возле `{sign}` пропущен операнд",
    }
}
