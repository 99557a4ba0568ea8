//! The lexer's faults.

use langc_lexer::{LexicalFault, MAX_NAME, MAX_NAMES, MAX_STRING, Problem, Value, cut_name};

use super::foreign::Foreign;
use super::{Subject, bad_phrase, bad_phrases_in_a_row};
use crate::diagnostic::{Code, Diagnostic};
use crate::source::text::shorten;

pub(crate) fn faults(subject: Subject, faults: &[LexicalFault]) -> Vec<Diagnostic> {
    faults.iter().map(|fault| describe(subject, fault)).collect()
}

fn describe(subject: Subject, LexicalFault { problem, span }: &LexicalFault) -> Diagnostic {
    let Subject { source, lang, .. } = subject;
    let whole = &source.text()[span.clone()];
    let text = shorten(whole);
    let at = |code, message, label| Diagnostic::new(code, message).at(source, span.clone(), label);
    match problem {
        Problem::BadPhrase => bad_phrase::describe(subject, span.clone()),
        Problem::BadPhrasesInARow => {
            bad_phrases_in_a_row(&bad_phrase::describe(subject, span.clone()), lang)
        }
        Problem::KeywordAsName => {
            let keyword = cut_name(whole);
            let help = match Foreign::of(whole) {
                Some(foreign) => foreign.describe(whole, lang).1,
                None => lang.choose_name_not_starting(keyword),
            };
            let label = lang.only_letters_count(MAX_NAME);
            at(Code::KeywordAsName, lang.cut_to_keyword(text, keyword), label).help(help)
        }
        Problem::TooManyNames => {
            at(Code::TooManyNames, lang.too_many_names(MAX_NAMES), lang.one_too_many())
                .help(lang.too_many_names_help())
        }
        Problem::NameTruncated => {
            let message = lang.name_truncated(text, cut_name(whole));
            at(Code::NameTruncated, message, lang.only_letters_count(MAX_NAME))
        }
        Problem::StringTruncated => {
            let label = lang.its_length(whole.chars().count() - "''".len());
            at(Code::StringTruncated, lang.string_truncated(MAX_STRING), label)
        }
        Problem::IntegerClamped => {
            let bound = if Value::of_literal(whole) == Value::Integer(i32::MIN) {
                i32::MIN
            } else {
                i32::MAX
            };
            at(Code::IntegerClamped, lang.integer_clamped(text, bound), String::new())
                .help(lang.integer_range(i32::MIN, i32::MAX))
        }
    }
}
