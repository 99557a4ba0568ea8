//! Describes any syntax error, in any language, by the edit that mends it.

use langc_parser::grammar::Terminal;
use langc_parser::{Edit, SyntaxError};

use super::vocabulary::Vocabulary;
use crate::compiler::faults::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::source::Span;
use crate::source::text::shorten;

pub(super) fn describe(
    subject: Subject,
    vocabulary: &Vocabulary,
    error: &SyntaxError,
) -> Diagnostic {
    let Subject { source, lang, .. } = subject;
    let expected = vocabulary.one_of(&error.expected, error.could_end);
    let at = |message, span, label| {
        Diagnostic::new(Code::UnexpectedLexeme, message).at(source, span, label)
    };
    let plainly = || {
        let message = match expected.as_str() {
            "" => lang.empty_language(),
            _ => lang.expected_found(&expected, vocabulary.found(error.position)),
        };
        at(message, subject.span(error.position), String::new())
    };
    // A bare tape means nothing, so there is no telling whether an earlier symbol is the wrong one.
    let is_likely = |edit: &&Edit| !subject.is_bare_tape || edit.removed.start == error.position;
    let Some(edit) = error.edits.iter().find(is_likely) else { return plainly() };

    let position = edit.removed.start;
    let (span, found) = (subject.span(position), vocabulary.found(position));
    let is_here = position == error.position;
    let wanted = vocabulary.one_of(&equally_good(edit, &error.edits), false);
    let text = spell(subject, vocabulary, &edit.inserted);
    let diagnostic = match (edit.removed_count(), edit.inserted.len()) {
        (0, count) => {
            let wanted = if count > 1 { format!("`{}`", shorten(&text)) } else { wanted };
            let (message, gap) = match position.checked_sub(1) {
                _ if subject.is_bare_tape => (plainly().message().into(), subject.gap(position)),
                // A list of the best repairs would pass for the list of all that can stand here.
                Some(before)
                    if is_here && count == 1 && equally_good(edit, &error.edits).len() > 1 =>
                {
                    (lang.expected_after(&expected, subject.text(before)), subject.gap(position))
                }
                Some(before) => {
                    (lang.expected_after(&wanted, subject.text(before)), subject.gap(position))
                }
                None => (lang.expected_found(&wanted, found), span.start..span.start),
            };
            // A word that starts a statement belongs on that statement's line.
            let follows_phrase = b";{}".contains(&subject.lexemes.letter_before(position, 1));
            let is_leading =
                follows_phrase && count == 1 && text.starts_with(char::is_alphanumeric);
            let place = if is_leading { span.start..span.start } else { gap.clone() };
            let mended = spaced(subject, &place, &text);
            at(message, gap, lang.missing_here()).help(lang.add(wanted)).fix(source, place, &mended)
        }
        (_, 0) => {
            let label = if is_here { lang.expected(&expected) } else { String::new() };
            at(lang.unexpected(&found), span.clone(), label)
                .help(lang.remove(found))
                .fix(source, span, "")
        }
        _ => {
            let mended = spaced(subject, &span, &text);
            let message = lang.expected_found(if is_here { &expected } else { &wanted }, &found);
            at(message, span.clone(), String::new())
                .help(lang.replace(found, wanted))
                .fix(source, span, &mended)
        }
    };
    match is_here || error.position == subject.lexemes.end() {
        true => diagnostic,
        false => diagnostic.at(source, subject.span(error.position), lang.noticed_here()),
    }
}

/// The terminals that mend the error in the same place as `edit` does.
fn equally_good(edit: &Edit, edits: &[Edit]) -> Vec<Terminal> {
    let alike =
        edits.iter().filter(|other| other.removed == edit.removed && other.inserted.len() == 1);
    let mut terminals: Vec<Terminal> = alike.map(|other| other.inserted[0]).collect();
    terminals.sort_unstable();
    terminals.dedup();
    terminals
}

fn spell(subject: Subject, vocabulary: &Vocabulary, terminals: &[Terminal]) -> String {
    let texts: Vec<&str> = terminals.iter().map(|&terminal| vocabulary.sample(terminal)).collect();
    match subject.is_bare_tape {
        true => texts.join(subject.language.parser.grammar().notation().separator()),
        false => texts.join(" ").replace(" ;", ";").replace(" )", ")"),
    }
}

/// Puts spaces round a text where it would otherwise run into its neighbours.
fn spaced(subject: Subject, place: &Span, text: &str) -> String {
    let source = subject.source.text();
    if subject.is_bare_tape && subject.language.parser.grammar().notation().separator().is_empty() {
        return text.into();
    }
    let is_tight =
        text.starts_with([';', ',', ')', '(']) || source[..place.start].ends_with([' ', '\t', '(']);
    let before = if is_tight || place.start == 0 { "" } else { " " };
    let is_tight = |next: char| next.is_whitespace() || ";,)".contains(next);
    let runs_on = source[place.end..].starts_with(|next| !is_tight(next)) && !text.ends_with('(');
    format!("{before}{text}{}", if runs_on { " " } else { "" })
}
