//! Reads the lines of a lexemes file: a lexeme, white space, and a pattern.

use langc_automata::{Pattern, PatternError};
use langc_text::Span;
use langc_text::spelling::is_typed_space;

use super::{DefinitionError, DefinitionFault, ERROR, LIMIT, SKIP};

/// A file with more faults than this is probably not a lexemes file at all.
const MAX_ERRORS: usize = 20;

pub(super) struct Line<'a> {
    pub lexeme: &'a str,
    pub pattern: Pattern,
    /// The place of the pattern.
    pub span: Span,
}

pub(super) fn read(text: &str) -> Result<Vec<Line<'_>>, Vec<DefinitionError>> {
    let mut lines = Vec::new();
    let mut errors = Vec::new();
    for span in langc_text::lines(text, is_typed_space) {
        if text[span.clone()].starts_with('#') {
            continue;
        }
        let words: Vec<Span> = langc_text::split(text, span, is_typed_space).collect();
        match read_line(text, &words) {
            Ok(line) => lines.push(line),
            Err(error) if errors.len() < MAX_ERRORS => errors.push(error),
            Err(_) => break,
        }
    }
    if lines.is_empty() && errors.is_empty() {
        errors.push(DefinitionError { fault: DefinitionFault::Empty, span: 0..0 });
    }
    if errors.is_empty() { Ok(lines) } else { Err(errors) }
}

fn read_line<'a>(text: &'a str, words: &[Span]) -> Result<Line<'a>, DefinitionError> {
    let fail = |fault, span| Err(DefinitionError { fault, span });
    let lexeme = &text[words[0].clone()];
    let is_directive =
        lexeme.strip_prefix('%').is_some_and(|name| name.starts_with(char::is_alphabetic));
    if is_directive && ![SKIP, ERROR].contains(&lexeme) {
        return fail(DefinitionFault::UnknownDirective, words[0].clone());
    }
    if words.len() == 1 {
        return fail(DefinitionFault::NoPattern, words[0].clone());
    }
    let span = words[1].start..pattern_end(text, words[words.len() - 1].clone());
    if let Some(start) = trailing_comment(text, &words[1..]) {
        return fail(DefinitionFault::TrailingComment, start..span.end);
    }
    match Pattern::parse_lexeme(&text[span.clone()], LIMIT).map_err(|e| e.shifted(span.start)) {
        Err(PatternError { fault, span }) => fail(DefinitionFault::Pattern(fault), span),
        Ok(pattern) if pattern.matches_empty() => fail(DefinitionFault::MatchesEmpty, span),
        Ok(pattern) => Ok(Line { lexeme: unquoted(lexeme), pattern, span }),
    }
}

/// Quotes let a lexeme have any name: `'#'`.
fn unquoted(name: &str) -> &str {
    let inside = |quote| name.strip_prefix(quote)?.strip_suffix(quote);
    let inside = inside('\'').or_else(|| inside('"'));
    inside.filter(|inside| !["", SKIP, ERROR].contains(inside)).unwrap_or(name)
}

/// White space at the end of a line is no part of the pattern, unless a backslash keeps it.
fn pattern_end(text: &str, last_word: Span) -> usize {
    let backslashes = text[last_word.clone()].bytes().rev().take_while(|&byte| byte == b'\\');
    let keeps_space = backslashes.count() % 2 == 1 && text[last_word.end..].starts_with(' ');
    last_word.end + usize::from(keeps_space)
}

/// Where a `#` follows a whole pattern and a space. Read as more of the pattern, such a comment
/// would quietly keep the lexeme from ever matching.
fn trailing_comment(text: &str, words: &[Span]) -> Option<usize> {
    let pair = words.windows(2).find(|pair| text[pair[1].start..].starts_with('#'))?;
    let before = &text[words[0].start..pair[0].end];
    Pattern::parse_lexeme(before, LIMIT).is_ok().then_some(pair[1].start)
}
