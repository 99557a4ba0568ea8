//! The parser's errors, as rules 13 and 14 have them shown.

mod tape;

use langc_lexer::{MAX_BAD_PHRASES, MAX_ERRORS, Position};
use langc_parser::{ParseError, Recovery};

use super::mistake::{Mistake, Presenter, grouped};
use super::{Subject, bad_phrases_in_a_row};
use crate::compiler::MAX_DEPTH;
use crate::diagnostic::{Code, Diagnostic};
use crate::wording::say;

/// The course stops a translator at three bad phrases in a row, but `--keep-going` does not.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Rule13 {
    Holds,
    SetAside,
}

/// What the parser's recovery finds in a bare tape.
pub(crate) fn of_bare_tape(subject: Subject, rule_13: Rule13) -> Vec<Mistake> {
    subject.with_tape(|tape| {
        let mut found = Vec::new();
        let mut phrases: Vec<usize> = Vec::new();
        for error in Recovery::new(&subject.language.parser, tape).take(MAX_ERRORS + 1) {
            let phrase =
                phrases.last().unwrap_or(&0) + if error.follows_bad_phrase { 1 } else { 2 };
            phrases.push(phrase);
            found.push(Mistake { phrase, ..tape::describe(subject, &error) });
            if rule_13 == Rule13::Holds && ends_in_a_row(&phrases) {
                break;
            }
        }
        found
    })
}

/// One error for each bad phrase.
pub(crate) fn errors(subject: Subject, mistakes: &[Mistake], rule_13: Rule13) -> Vec<Diagnostic> {
    let presenter = Presenter::new(subject.source, mistakes, subject.lang);
    let (mut errors, mut phrases) = (Vec::new(), Vec::new());
    for group in grouped(mistakes, |it| mistakes[it].phrase).iter().take(MAX_ERRORS + 1) {
        errors.push(presenter.diagnostic(group));
        phrases.push(mistakes[group[0]].phrase);
        if rule_13 == Rule13::Holds && ends_in_a_row(&phrases) {
            errors.extend(errors.last().map(|last| bad_phrases_in_a_row(last, subject.lang)));
            break;
        }
    }
    errors
}

fn ends_in_a_row(phrases: &[usize]) -> bool {
    let is_next = |pair: &[usize]| pair[0].abs_diff(pair[1]) <= 1;
    phrases.last_chunk::<MAX_BAD_PHRASES>().is_some_and(|last| last.windows(2).all(is_next))
}

/// Why a tape is rejected in which the recovery finds nothing to mend.
pub(crate) fn refusal(subject: Subject, error: ParseError) -> Diagnostic {
    let Subject { source, language, lang, .. } = subject;
    match error {
        ParseError::Rejected { position } if language.parser.forbids_chains() => {
            let message = say!(lang, operator = subject.text(position);
                en: "`{operator}` cannot follow another operator of its level",
                ru: "`{operator}` не может идти за другой операцией того же приоритета",
            );
            subject.error(Code::UnexpectedLexeme, message, position).help(say!(lang;
                en: "the grammar makes it `%nonassoc`: say with brackets which comes first",
                ru: "в грамматике она объявлена как `%nonassoc`: задайте порядок скобками",
            ))
        }
        _ => {
            let message = say!(lang;
                en: "this input has too many readings in this grammar, or too large a tree, to be parsed",
                ru: "у входной цепочки слишком много разборов в этой грамматике или слишком большое дерево",
            );
            Diagnostic::new(Code::ParseLimit, message).in_file(source.name()).help(say!(lang;
                en: "try a shorter input, or make the grammar less ambiguous; `langc grammar` shows where it is",
                ru: "сократите входную цепочку или уменьшите неоднозначность грамматики; её покажет `langc grammar`",
            ))
        }
    }
}

pub(crate) fn too_deep(subject: Subject, bracket: Position) -> Diagnostic {
    let lang = subject.lang;
    let message = say!(lang, limit = MAX_DEPTH;
        en: "parentheses are nested more than {limit} deep",
        ru: "вложенность скобок превышает {limit}",
    );
    subject.error(Code::TooDeep, message, bracket).help(say!(lang;
        en: "assign the inner parts to variables",
        ru: "сохраните значения внутренних частей выражения в переменных",
    ))
}
