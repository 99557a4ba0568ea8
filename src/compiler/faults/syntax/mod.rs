//! The parser's errors.

mod mistakes;
mod repair;
mod vocabulary;

use langc_lexer::{LexicalFault, MAX_BAD_PHRASES, MAX_ERRORS, Position, Problem};
use langc_parser::{ParseError, Recovery, Tape};

use super::{Subject, bad_phrases_in_a_row};
use crate::diagnostic::{Code, Diagnostic};
use mistakes::Scene;
use vocabulary::Vocabulary;

const MAX_DEPTH: usize = 10_000;

/// Takes out of `warnings` those that an error explains: `retrun` is not a name that is too long.
pub(crate) fn errors(
    subject: Subject,
    tape: &Tape,
    error: ParseError,
    warnings: &mut Vec<LexicalFault>,
) -> Vec<Diagnostic> {
    let Subject { source, language, lang, .. } = subject;
    let vocabulary = Vocabulary::new(subject);
    let mut errors = Vec::new();
    let (mut in_a_row, mut explained) = (0, Position::START);
    let recovery = (error != ParseError::TooHard).then(|| Recovery::new(&language.parser, tape));
    for error in recovery.into_iter().flatten() {
        // `for (a; b; c) { … }` is several bad phrases, and one mistake.
        if error.position < explained {
            continue;
        }
        let scene = Scene::new(subject, &vocabulary, &error);
        if let Some((diagnostic, words)) = scene.mistaken_word() {
            explained = words.end;
            let words = subject.spans(words);
            warnings.retain(|one| {
                one.problem != Problem::NameTruncated || !words.contains(&one.span.start)
            });
            errors.push(diagnostic);
        } else {
            errors.push(
                scene.mistake().unwrap_or_else(|| repair::describe(subject, &vocabulary, &error)),
            );
        }
        in_a_row = if error.follows_bad_phrase { in_a_row + 1 } else { 1 };
        if in_a_row == MAX_BAD_PHRASES {
            errors.extend(errors.last().map(|last| bad_phrases_in_a_row(last, lang)));
        }
        if in_a_row == MAX_BAD_PHRASES || errors.len() > MAX_ERRORS {
            break;
        }
    }
    if errors.is_empty()
        && language.parser.forbids_chains()
        && let ParseError::Rejected { position } = error
    {
        let message = lang.chained_operator(subject.text(position));
        let error = subject.error(Code::UnexpectedLexeme, message, position);
        errors.push(error.help(lang.chained_operator_help()));
    }
    if errors.is_empty() {
        let limit = Diagnostic::new(Code::ParseLimit, lang.parse_limit()).in_file(source.name());
        errors.push(limit.help(lang.parse_limit_help()));
    }
    errors
}

pub(crate) fn too_deep(subject: Subject) -> Option<Diagnostic> {
    let position = subject.conventions().bracket_deeper_than(MAX_DEPTH, subject.lexemes)?;
    let error = subject.error(Code::TooDeep, subject.lang.too_deep(MAX_DEPTH), position);
    Some(error.help(subject.lang.too_deep_help()))
}
