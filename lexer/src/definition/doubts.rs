//! Finds in a lexemes file what is legal, but looks like a habit from flex or from a textbook.

use langc_automata::{Pattern, PatternWarning};
use langc_text::Span;

use super::lines::Line;

const MAX_WARNINGS: usize = 20;

/// Something that is read as written, though its author may have meant otherwise.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DefinitionWarning {
    /// What it is.
    pub doubt: DefinitionDoubt,
    /// Where in the file.
    pub span: Span,
}

/// The kinds of [`DefinitionWarning`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum DefinitionDoubt {
    /// One about a pattern.
    Pattern(PatternWarning),
    /// A line such as `# #` is a comment.
    Comment,
    /// The arrow in `id -> [a-z]+` is part of the pattern.
    Arrow,
    /// In `letter(letter|digit)*` a name is its letters.
    Name,
    /// The pattern of the lexeme `.` matches any character.
    Dots,
}

pub(super) fn warnings(text: &str, lines: &[Line]) -> Vec<DefinitionWarning> {
    let classes = lines
        .iter()
        .filter(|line| line.lexeme.len() > 2 && text[line.span.clone()].starts_with('['));
    let names: Vec<&str> = classes
        .map(|line| line.lexeme)
        .take(100)
        .chain(["letter", "digit", "буква", "цифра"])
        .collect();
    let of_lines = lines.iter().flat_map(|line| match habit(text, line, &names) {
        Some(warning) => vec![warning],
        None => {
            let doubts = Pattern::lexeme_doubts(&text[line.span.clone()])
                .into_iter()
                .map(|it| it.shifted(line.span.start));
            doubts
                .map(|it| DefinitionWarning {
                    span: it.span.clone(),
                    doubt: DefinitionDoubt::Pattern(it),
                })
                .collect()
        }
    });
    let mut warnings: Vec<_> = of_lines.chain(comments(text)).take(MAX_WARNINGS).collect();
    warnings.sort_by_key(|warning| warning.span.start);
    warnings
}

fn habit(text: &str, line: &Line, names: &[&str]) -> Option<DefinitionWarning> {
    let pattern = &text[line.span.clone()];
    let at = |doubt, start: usize, length: usize| {
        Some(DefinitionWarning {
            doubt,
            span: line.span.start + start..line.span.start + start + length,
        })
    };
    if let Some((first, rest)) = pattern.split_once([' ', '\t'])
        && ["->", "→", "::=", ":=", "=", ":"].contains(&first)
        && !rest.trim_start().starts_with('|')
    {
        return at(DefinitionDoubt::Arrow, 0, pattern.len() - rest.trim_start().len());
    }
    if pattern == line.lexeme && pattern.chars().all(|it| it == '.') {
        return at(DefinitionDoubt::Dots, 0, pattern.len());
    }
    let mut words = pattern.split(|it: char| !it.is_alphabetic());
    let name = words
        .find(|word| names.contains(word))
        .filter(|_| pattern.contains(['*', '+']) && !pattern.contains("[:"))?;
    at(DefinitionDoubt::Name, pattern.find(name)?, name.len())
}

/// The lines that would define the lexeme `#` or `#include`, if they were no comments.
fn comments(text: &str) -> impl Iterator<Item = DefinitionWarning> {
    langc_text::lines(text, char::is_whitespace).filter_map(move |line| {
        let words: Vec<&str> = text[line.clone()].split_whitespace().take(3).collect();
        let [name, pattern] = words[..] else { return None };
        let is_lexeme = name.starts_with('#')
            && !name.starts_with("###")
            && pattern.trim_matches(['\\', '[', ']', '"', '\'', '+']) == name;
        let span = line.start..line.start + name.len();
        is_lexeme.then_some(DefinitionWarning { doubt: DefinitionDoubt::Comment, span })
    })
}
