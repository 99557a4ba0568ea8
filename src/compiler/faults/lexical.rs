//! The lexer's faults.

use langc_lexer::{LexicalFault, MAX_NAMES, Problem, Value};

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
    let letters_that_count =
        || lang.only_letters_count(subject.conventions().name_length.unwrap_or_default());
    match problem {
        Problem::BadPhrase => bad_phrase::describe(subject, span.clone()),
        Problem::BadPhrasesInARow => {
            bad_phrases_in_a_row(&bad_phrase::describe(subject, span.clone()), lang)
        }
        Problem::KeywordAsName => {
            let keyword = subject.conventions().cut(whole);
            let help = match Foreign::of(whole).filter(|_| subject.language.is_the_courses()) {
                Some(foreign) => foreign.describe(whole, lang).1,
                None => lang.choose_name_not_starting(keyword),
            };
            let label = letters_that_count();
            at(Code::KeywordAsName, lang.cut_to_keyword(text, keyword), label).help(help)
        }
        Problem::TooManyNames => {
            at(Code::TooManyNames, lang.too_many_names(MAX_NAMES), lang.one_too_many())
                .help(lang.too_many_names_help())
        }
        Problem::NameTruncated => {
            let message = lang.name_truncated(text, subject.conventions().cut(whole));
            at(Code::NameTruncated, message, letters_that_count())
        }
        Problem::UnknownLiteral => at(Code::BadPhrase, lang.unknown_literal(text), String::new())
            .help(lang.add_literal_form()),
        Problem::StringTruncated | Problem::IntegerClamped => {
            let conventions = subject.conventions();
            let literal = conventions.literal(whole).expect("a literal that is cut has a value");
            let range = &conventions[literal.value_type].range;
            if let Value::Integer(bound) = literal.value {
                return at(Code::IntegerClamped, lang.integer_clamped(text, bound), String::new())
                    .help(lang.integer_range(range.start(), range.end()));
            }
            let form = conventions
                .literals
                .iter()
                .find(|it| it.value_type == literal.value_type && whole.starts_with(&it.prefix));
            let quotes = form.map_or(0, |it| it.prefix.chars().chain(it.suffix.chars()).count());
            let label = lang.its_length(whole.chars().count() - quotes);
            at(Code::StringTruncated, lang.string_truncated(range.end()), label)
        }
    }
}
