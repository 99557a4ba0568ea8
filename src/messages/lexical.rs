//! The lexer's faults.

use langc_lexer::{LexemeTable, LexicalFault, MAX_NAMES, Problem, Role, Value};

use super::dialect::Dialect;
use super::mistake::Mistake;
use super::{Subject, bad_phrases_in_a_row};
use crate::diagnostic::{Code, Diagnostic};
use crate::source::Span;
use crate::source::text::shorten;
use crate::wording::say;

pub(crate) fn faults(subject: Subject, faults: &[LexicalFault]) -> Vec<Diagnostic> {
    explained(subject, faults, |_| None)
}

/// The same where some of the faults have a better explanation.
pub(crate) fn explained(
    subject: Subject,
    faults: &[LexicalFault],
    explain: impl Fn(&Span) -> Option<Diagnostic>,
) -> Vec<Diagnostic> {
    let diagnostic = |fault: &LexicalFault| {
        let error = explain(&fault.span).unwrap_or_else(|| describe(subject, fault));
        match fault.problem {
            Problem::BadPhrasesInARow => bad_phrases_in_a_row(&error, subject.lang),
            _ => error,
        }
    };
    faults.iter().map(diagnostic).collect()
}

/// Takes out the warnings that an error explains: `retrun` is not a name that is too long.
pub(crate) fn drop_explained(warnings: &mut Vec<LexicalFault>, mistakes: &[Mistake]) {
    let foreign = mistakes.iter().filter(|it| it.is_foreign);
    for span in foreign.flat_map(Mistake::spans) {
        warnings
            .retain(|it| it.problem != Problem::NameTruncated || !span.contains(&it.span.start));
    }
}

/// The phrases that are no lexemes, and the names that are cut to keywords, in order.
pub(crate) fn bad_phrases(lexemes: &LexemeTable, dialect: &Dialect) -> Vec<(Span, Code)> {
    let quote = dialect.quote();
    let mut found = Vec::new();
    for at in lexemes.positions() {
        let lexeme = dialect.of_row(lexemes, at);
        let code = if lexeme.code == dialect.bad_phrase().code {
            let is_string = quote.is_some_and(|quote| lexemes.text(at).starts_with(quote));
            if is_string { Code::UnterminatedString } else { Code::BadPhrase }
        } else if lexeme.role == Role::Name
            && dialect.cut(lexemes.text(at)) != lexemes.text(at)
            && !dialect.is_name(lexemes.text(at))
        {
            Code::KeywordAsName
        } else {
            continue;
        };
        found.push((lexemes.span(at), code));
    }
    found
}

fn describe(subject: Subject, LexicalFault { problem, span }: &LexicalFault) -> Diagnostic {
    let Subject { source, lang, .. } = subject;
    let whole = &source.text()[span.clone()];
    let text = shorten(whole);
    let at = |code, message, label| Diagnostic::new(code, message).at(source, span.clone(), label);
    let letters_that_count =
        || lang.only_letters_count(subject.conventions().name_length.unwrap_or_default());
    match problem {
        Problem::BadPhrase | Problem::BadPhrasesInARow => {
            let is_space = whole.trim().is_empty();
            let help = if is_space { lang.let_spaces_pass() } else { lang.no_pattern_for_it() };
            at(Code::BadPhrase, lang.not_a_lexeme(text), String::new()).help(help)
        }
        Problem::KeywordAsName => {
            let keyword = subject.conventions().cut(whole);
            at(Code::KeywordAsName, lang.cut_to_keyword(text, keyword), letters_that_count())
                .help(lang.choose_name_not_starting(keyword))
        }
        Problem::TooManyNames => {
            let label = say!(lang, limit = MAX_NAMES;
                en: "the program has more than {limit} names",
                ru: "в программе больше {limit} имён",
            );
            at(
                Code::TooManyNames,
                label,
                say!(lang; en: "this one is past the limit", ru: "здесь предел превышен"),
            )
            .help(say!(lang;
                en: "functions, parameters and variables count together; use fewer of them",
                ru: "функции, параметры и переменные считаются вместе; сократите их число",
            ))
        }
        Problem::NameTruncated => {
            let message = say!(lang, name = text, cut = subject.conventions().cut(whole);
                en: "the name `{name}` is cut to `{cut}`",
                ru: "имя `{name}` усечено до `{cut}`",
            );
            at(Code::NameTruncated, message, letters_that_count())
        }
        Problem::UnknownLiteral => {
            let label = say!(lang, text;
                en: "the semantics file gives no value to the literal `{text}`",
                ru: "файл семантики не задаёт значения литерала `{text}`",
            );
            let is_fraction =
                whole.contains(['.', ',']) && whole.replace(',', ".").parse::<f64>().is_ok();
            let help = if is_fraction {
                lang.no_fractions()
            } else {
                say!(lang;
                    en: "write it in another way, or add a `%literal` line for this form",
                    ru: "запишите его иначе или добавьте для такой записи строку `%literal`",
                )
            };
            at(Code::BadPhrase, label, String::new()).help(help)
        }
        Problem::StringTruncated | Problem::IntegerClamped => {
            let conventions = subject.conventions();
            let literal = conventions.literal(whole).expect("a literal that is cut has a value");
            let range = &conventions[literal.value_type].range;
            if let Value::Integer(bound) = literal.value {
                let message = say!(lang, text, name = conventions[literal.value_type].name, bound;
                    en: "{text} does not fit in the type `{name}`, and becomes {bound}",
                    ru: "число {text} не помещается в тип `{name}` и заменено на {bound}",
                );
                return at(Code::IntegerClamped, message, String::new())
                    .help(lang.integer_range(range.start(), range.end()));
            }
            let form = conventions
                .literals
                .iter()
                .find(|it| it.value_type == literal.value_type && whole.starts_with(&it.prefix));
            let quotes = form.map_or(0, |it| it.prefix.chars().chain(it.suffix.chars()).count());
            let label = say!(lang, length = whole.chars().count() - quotes;
                en: "its length is {length}",
                ru: "его длина — {length}",
            );
            at(
                Code::StringTruncated,
                say!(lang, limit = range.end();
                    en: "this string is cut to {limit} characters",
                    ru: "строковый литерал усечён до {limit} символов",
                ),
                label,
            )
        }
    }
}
