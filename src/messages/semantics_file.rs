//! Faults in a semantics file.

use langc_lexer::{Role, Scanner};
use langc_parser::grammar::Grammar;
use langc_semantics::{Expected, Meaning, MeaningError, MeaningFault, Sort};
use langc_text::spelling::{appearance, plain_sign};

use super::{closest, is_only_match};
use crate::diagnostic::{Code, Diagnostic};
use crate::source::Source;
use crate::source::text::shorten;
use crate::wording::{Lang, phrases, say};

/// A longer list of choices is not shown.
const MAX_LISTED: usize = 50;
const FRACTIONS: [&str; 5] = ["float", "double", "real", "fraction", "decimal"];

pub(crate) fn read(
    source: &Source,
    scanner: &Scanner,
    grammar: &Grammar,
    lang: Lang,
) -> Result<Meaning, Vec<Diagnostic>> {
    Meaning::read(source.text(), scanner, grammar)
        .map_err(|errors| errors.into_iter().map(|found| error(source, found, lang)).collect())
}

fn error(
    source: &Source,
    MeaningError { fault, span, .. }: MeaningError,
    lang: Lang,
) -> Diagnostic {
    use MeaningFault::*;
    let whole = &source.text()[span.clone()];
    let text = shorten(whole);
    let is_lacking =
        matches!(fault, NoLine { .. }) || matches!(fault, NeedsDirective(_)) && span.is_empty();
    let label = if is_lacking {
        say!(lang;
            en: "the file ends here, without that line",
            ru: "файл кончается здесь, а такой строки в нём нет",
        )
    } else {
        String::new()
    };
    let at = |message| {
        Diagnostic::new(Code::BadSemantics, message).at(source, span.clone(), label.clone())
    };
    if let Some(meant) = retyped(whole, &fault) {
        return at(lang.only_looks_like(&text, shorten(&meant)))
            .help(say!(lang;
                en: "type it again, with Latin letters and the keyboard's signs",
                ru: "наберите это заново: латинскими буквами и знаками с клавиатуры",
            ))
            .fix(source, span, &meant);
    }
    match fault {
        Unknown { .. } | Extra if whole.starts_with("# ") || whole == "#" => at(say!(lang;
            en: "a comment cannot end a line",
            ru: "комментарий не может стоять в конце строки",
        ))
        .help(lang.comment_needs_a_line()),
        Unknown { what: Expected::Kind, .. } if FRACTIONS.contains(&whole) => {
            at(lang.expected_found(describe(Expected::Kind, lang).0, format!("`{text}`"))).help(lang.no_fractions())
        }
        NotToTheLeft { nonterminal, alternative } => at(lang.no_such_symbol(&text))
            .note(say!(lang, text, nonterminal, alternative = shorten(&alternative);
                en: "nor does `{text}` stand to the left of `{nonterminal}` where that is used in `{alternative}`",
                ru: "нет `{text}` и слева от `{nonterminal}` там, где он используется в `{alternative}`",
            ))
            .help(match alternative.starts_with(&format!("{nonterminal} ")) {
                true => Some(say!(lang;
                    en: "give the condition to an action where it stands, as in `N -> ?(E)B => if E B`; a second branch needs none: `B -> {{N}}eB => do N, else B`",
                    ru: "передайте условие действию там, где оно стоит: `N -> ?(E)B => if E B`; второй ветви оно не нужно: `B -> {{N}}eB => do N, else B`",
                )),
                false => describe(Expected::Symbol, lang).1,
            }),
        WrongSignature(operation) => at(say!(lang, operation = operation.name();
            en: "these types do not fit the operation `{operation}`",
            ru: "эти типы не подходят операции `{operation}`",
        ))
        .note(say!(lang,
            operation = operation.name(),
            operands = Vec::from_iter(operation.parameters().iter().map(|it| sort_name(it.1))).join(", "),
            result = sort_name(operation.result());
            en: "it is `{operation}({operands}) -> {result}`",
            ru: "она имеет вид `{operation}({operands}) -> {result}`",
        ))
        .help(say!(lang;
            en: "write the result's type or `none`, and then the parameters', with `&` before one that is changed: `%library append join none &str str`",
            ru: "укажите тип результата или `none`, затем типы параметров, с `&` перед изменяемым: `%library append join none &str str`",
        )),
        Unknown { what, choices } => {
            let (noun, hint) = describe(what, lang);
            let error = at(match what {
                Expected::Alternative => say!(lang, text;
                    en: "this nonterminal has no alternative `{text}` in the grammar",
                    ru: "в грамматике у этого нетерминала нет альтернативы `{text}`",
                ),
                Expected::Symbol => lang.no_such_symbol(&text),
                _ => lang.expected_found(noun, format!("`{text}`")),
            });
            let squeezed = |text: &str| text.replace(' ', "");
            match closest(whole, choices.iter().map(String::as_str))
                .filter(|it| squeezed(it) != squeezed(whole))
            {
                Some(meant)
                    if meant.starts_with('%')
                        && is_only_match(whole, meant, choices.iter().map(String::as_str)) =>
                {
                    error.help(lang.did_you_mean(meant)).certain_fix(source, span, meant)
                }
                Some(meant) => error.help(lang.did_you_mean(meant)).fix(source, span, meant),
                None if choices.is_empty() || choices.len() > MAX_LISTED => error.help(hint),
                None => error.help(lang.choose_from(
                    lang.one_of(choices.iter().map(|it| format!("`{}`", shorten(it)))),
                )),
            }
        }
        Missing(what) => {
            let (noun, hint) = describe(what, lang);
            at(say!(lang, what = noun;
                en: "something is missing here: {what}",
                ru: "здесь требуется {what}",
            ))
            .help(hint)
        }
        Extra => at(say!(lang, text;
            en: "unexpected `{text}` at the end of the line",
            ru: "лишний текст `{text}` в конце строки",
        ))
        .help(say!(lang;
            en: "remove it; several actions have commas between them",
            ru: "удалите его; несколько действий разделяются запятыми",
        )),
        Repeated { first } => at(say!(lang, text;
            en: "`{text}` is described twice",
            ru: "`{text}` описано дважды",
        ))
        .at(source, first, lang.first_written_here()),
        NoArrows => at(say!(lang;
            en: "this line is neither a directive nor an alternative with its actions",
            ru: "эта строка — не директива и не альтернатива с действиями",
        ))
        .help(lang.kinds_of_semantics_line()),
        NoLexeme => at(say!(lang, text;
            en: "no lexeme is written `{text}`",
            ru: "ни одна лексема не записывается как `{text}`",
        ))
        .help(say!(lang;
            en: "check the spelling, or add it to the lexemes file",
            ru: "проверьте написание или добавьте его в файл лексем",
        )),
        OtherRole(role) => at(say!(lang, text, role = role_name(role, lang);
            en: "the lexeme of `{text}` is already {role}",
            ru: "лексема для `{text}` уже означает {role}",
        ))
        .help(say!(lang;
            en: "give it a lexeme of its own in the lexemes file, above the line for names",
            ru: "заведите для него отдельную лексему в файле лексем, выше строки для имён",
        )),
        NoTypeOfKind(kind) => at(say!(lang, name = text, kind;
            en: "`{name}` needs a type of the kind `{kind}`, and the language has none",
            ru: "операции `{name}` нужен тип вида `{kind}`, а в языке его нет",
        ))
        .help(lang.add_line(format!("%type … {kind}"))),
        OutOfRange { symbols } => at(say!(lang, text, count = symbols;
            en: "there is no symbol `{text}`: the alternative's last is `${count}`",
            ru: "символа `{text}` нет: последний в альтернативе — `${count}`",
        ))
        .help(say!(lang;
            en: "count from `$1`, or write the symbol itself, such as `E`",
            ru: "считайте с `$1` или напишите сам символ, например `E`",
        )),
        NamedTooOften => at(say!(lang, text;
            en: "`{text}` is named more often than it stands in the alternative",
            ru: "`{text}` упоминается чаще, чем встречается в альтернативе",
        ))
        .help(say!(lang;
            en: "the second mention of a symbol means its second place; `$3` means the third symbol",
            ru: "второе упоминание символа означает его второе вхождение, а `$3` — третий символ",
        )),
        UnusedSymbol { symbol, alternative, is_value } => {
            let help = if is_value {
                say!(lang, symbol;
                    en: "its value would be lost: give it to an action, such as `print {symbol}` or `compute {symbol}`",
                    ru: "его значение потеряется: передайте его действию, например `print {symbol}` или `compute {symbol}`",
                )
            } else {
                say!(lang, symbol;
                    en: "give it to an action; if it holds statements that simply come next, add `do {symbol}`",
                    ru: "передайте его действию; если это просто следующие операторы, добавьте `do {symbol}`",
                )
            };
            at(say!(lang, symbol, alternative = shorten(&alternative);
                en: "no action takes `{symbol}` of `{alternative}`",
                ru: "ни одно действие не использует `{symbol}` из `{alternative}`",
            ))
            .help(help)
        }
        SharedSign { symbol, texts } => {
            let sample =
                texts.iter().find(|it| matches!(it.as_str(), "=" | ":=")).unwrap_or(&texts[0]);
            at(say!(lang, symbol;
                en: "`{symbol}` stands for several operators, and any of them would do here",
                ru: "`{symbol}` обозначает несколько знаков операций, и здесь подошёл бы любой",
            ))
            .help(say!(lang, symbol, text = sample;
                en: "write the one that you mean in place of `{symbol}`, in double quotes: `\"{text}\"`; if it is part of a value, give the action the whole stretch, such as `i..E`",
                ru: "вместо `{symbol}` напишите нужный знак в двойных кавычках: `\"{text}\"`; если он входит в значение, передайте действию весь отрезок, например `i..E`",
            ))
        }
        NoLine { alternative } => at(say!(lang, alternative = shorten(&alternative);
            en: "the alternative `{alternative}` has no meaning",
            ru: "для альтернативы `{alternative}` не задан смысл",
        ))
        .help(say!(lang, alternative;
            en: "add the line `{alternative} => …` with its actions, with `skip` if it does nothing, or with `unused` if no program should have it",
            ru: "добавьте строку `{alternative} => …` с действиями, со `skip`, если она ничего не делает, или с `unused`, если в программах её быть не должно",
        )),
        LineForValue { nonterminal } => at(say!(lang, nonterminal;
            en: "`{nonterminal}` has actions, but another action takes it as a value",
            ru: "для `{nonterminal}` заданы действия, но другое действие использует его как значение",
        ))
        .help(say!(lang, nonterminal;
            en: "an expression needs no lines: its meaning comes from `%operator`, `%literal` and `%library`; where `{nonterminal}` is a statement too, give the alternative that uses it so the action `compute {nonterminal}`",
            ru: "для выражений строки не нужны: их смысл задают `%operator`, `%literal` и `%library`; там, где `{nonterminal}` служит оператором, задайте использующей его альтернативе действие `compute {nonterminal}`",
        )),
        OperatorWithoutMeaning { text } => at(say!(lang, text;
            en: "`{text}` can stand in an expression, but has no meaning",
            ru: "`{text}` может стоять в выражении, но его смысл не задан",
        ))
        .help(lang.add_line(format!("%operator {text} {}", usual_operation(&text)))),
        TypeWithoutKind { text } => at(lang.type_has_no_line(&text))
        .help(lang.add_line(format!("%type {text} …"))),
        NoPriority => at(say!(lang, text;
            en: "`{text}` has no priority",
            ru: "для `{text}` не задан приоритет",
        ))
        .help(say!(lang;
            en: "list every operator in `%left` lines, from the loosest: `%left + -`, and then `%left * /`",
            ru: "перечислите все знаки операций в строках `%left` по возрастанию приоритета: `%left + -`, затем `%left * /`",
        )),
        NeedsDirective(name) => at(say!(lang, name;
            en: "the file needs a `{name}` line",
            ru: "в файле не хватает строки `{name}`",
        ))
        .help(match name {
            "%name" => say!(lang;
                en: "say which lexeme is a name: `%name i`",
                ru: "укажите лексему для имён: `%name i`",
            ),
            "%index" => say!(lang;
                en: "say which lexemes stand round an index: `%index [ ]`",
                ru: "укажите лексемы, в которые заключается индекс: `%index [ ]`",
            ),
            "%block" => say!(lang;
                en: "something stands outside the functions, so say where a body ends: `%block {{ }}`",
                ru: "язык допускает код вне функций, поэтому укажите границы их тел: `%block {{ }}`",
            ),
            _ => lang.literal_forms(),
        }),
        TooMany(most) => at(say!(lang, most;
            en: "there may be only {most} of these",
            ru: "их число не должно превышать {most}",
        )),
    }
}

/// The text in Latin letters and the keyboard's signs, if a look-alike in it explains the fault.
fn retyped(text: &str, fault: &MeaningFault) -> Option<String> {
    let plain: String = appearance(text).chars().map(|it| plain_sign(it).unwrap_or(it)).collect();
    let explains = match fault {
        MeaningFault::Unknown { choices, .. } => plain.split('|').all(|part| {
            choices.iter().any(|choice| choice.replace(' ', "") == part.replace(' ', ""))
        }),
        MeaningFault::NoLexeme | MeaningFault::NoArrows => plain.is_ascii(),
        _ => false,
    };
    (explains && plain != text).then_some(plain)
}

/// What is expected, and how it is written where that is not plain.
fn describe(what: Expected, lang: Lang) -> (String, Option<String>) {
    match what {
        Expected::Directive => (say!(lang; en: "a directive", ru: "директива"), None),
        Expected::Lexeme => (say!(lang; en: "a lexeme", ru: "лексема"), None),
        Expected::Text => (
            say!(lang;
                en: "a word or a sign of the language",
                ru: "слово или знак языка",
            ),
            None,
        ),
        Expected::Type => (
            say!(lang;
                en: "a type that has a `%type` line",
                ru: "тип, описанный строкой `%type`",
            ),
            Some(lang.add_line("%type integer integer")),
        ),
        Expected::Kind => (
            say!(lang; en: "a kind of type", ru: "вид типа"),
            Some(say!(lang;
                en: "the kinds are `integer`, `string`, `character`, `boolean` and `none`",
                ru: "виды типов: `integer`, `string`, `character`, `boolean` и `none`",
            )),
        ),
        Expected::Number => (
            say!(lang;
                en: "a number in the allowed range",
                ru: "число из допустимого диапазона",
            ),
            None,
        ),
        Expected::Form => (
            say!(lang;
                en: "the form of a number, a string or a character",
                ru: "форма записи числа, строки или символа",
            ),
            Some(lang.literal_forms()),
        ),
        Expected::Pattern => (
            say!(lang;
                en: "lexemes with one name among them",
                ru: "цепочка лексем с одним именем",
            ),
            Some(say!(lang;
                en: "write the declaration as it stands on the tape: `%variable dti`",
                ru: "запишите объявление так, как оно выглядит на ленте: `%variable dti`",
            )),
        ),
        Expected::Operation => (
            say!(lang; en: "an operation", ru: "название операции"),
            Some(lang.operator_line_sample()),
        ),
        Expected::Operator => (
            say!(lang;
                en: "an operator that has an `%operator` line",
                ru: "знак операции, описанный строкой `%operator`",
            ),
            Some(lang.operator_line_sample()),
        ),
        Expected::Option => (say!(lang; en: "an option", ru: "параметр директивы"), None),
        Expected::Nonterminal => (lang.a_nonterminal(), None),
        Expected::Alternative => (
            lang.a_nonterminal(),
            Some(say!(lang;
                en: "copy it from the grammar file",
                ru: "скопируйте её из файла грамматики",
            )),
        ),
        Expected::Action => {
            (say!(lang; en: "an action", ru: "действие"), Some(lang.kinds_of_semantics_line()))
        }
        Expected::Symbol => (
            lang.a_value_symbol(),
            Some(say!(lang;
                en: "a symbol must stand in the alternative, or to the left of its nonterminal wherever that is used",
                ru: "символ должен стоять в самой альтернативе либо слева от её нетерминала везде, где тот используется",
            )),
        ),
        Expected::Name => (say!(lang; en: "the symbol of a name", ru: "символ имени"), None),
        Expected::Value => (lang.a_value_symbol(), None),
        Expected::Statements => (
            say!(lang;
                en: "the nonterminal of some statements",
                ru: "нетерминал с операторами",
            ),
            None,
        ),
        Expected::ClosingBracket => ("`)`".into(), None),
    }
}

fn role_name(role: Role, lang: Lang) -> String {
    match role {
        Role::Name => say!(lang; en: "a name", ru: "имя"),
        Role::Literal => say!(lang; en: "a literal", ru: "литерал"),
        Role::Type => say!(lang; en: "a type", ru: "тип"),
        Role::Operator => say!(lang; en: "an operator", ru: "знак операции"),
        _ => say!(lang; en: "a sign within expressions", ru: "служебный знак выражения"),
    }
}

/// As a `%type` line has it.
fn sort_name(sort: Sort) -> &'static str {
    match sort {
        Sort::Integer => "integer",
        Sort::String => "string",
        Sort::Character => "character",
        Sort::Truth => "boolean",
        Sort::Array => "array",
        Sort::Nothing => "none",
        _ => "any",
    }
}

fn usual_operation(sign: &str) -> &'static str {
    match sign {
        "+" => "add",
        "-" => "subtract",
        "*" => "multiply",
        "/" => "divide",
        "%" => "remainder",
        "==" => "equal",
        "!=" | "<>" => "unequal",
        "<" => "less",
        ">" => "greater",
        "<=" => "at-most",
        ">=" => "at-least",
        _ => "…",
    }
}

phrases! {
    no_such_symbol(text) { en: "the alternative has no symbol `{text}`", ru: "в альтернативе нет символа `{text}`" }
    pub(super) no_fractions() {
        en: "langc has no fractions: a language's numbers can only be integers",
        ru: "дробных чисел в langc нет: числа в языке могут быть только целыми",
    }
    a_nonterminal() { en: "a nonterminal of the grammar", ru: "нетерминал грамматики" }
    a_value_symbol() { en: "the symbol of a value", ru: "символ значения" }
    kinds_of_semantics_line() {
        en: "a line starts with `%`, or looks like `O -> pE; => print E`",
        ru: "строка начинается с `%` или имеет вид `O -> pE; => print E`",
    }
    pub(super) type_has_no_line(name) { en: "the type `{name}` has no `%type` line", ru: "для типа `{name}` нет строки `%type`" }
    pub(super) add_line(line) { en: "add the line `{line}`", ru: "добавьте строку `{line}`" }
    literal_forms() {
        en: "three dots stand for the digits or the text: `%literal integer 0x... base 16`, `%literal string '...'`",
        ru: "цифры или текст обозначаются тремя точками: `%literal integer 0x... base 16`, `%literal string '...'`",
    }
    operator_line_sample() {
        en: "an operator's line looks like `%operator + add`",
        ru: "строка для знака операции имеет вид `%operator + add`",
    }
}
