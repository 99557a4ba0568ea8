//! Finds what is legal, but looks like a habit from another notation or a slip.

use foldhash::HashSet;

use super::look_alikes::appearance;
use super::tokens::is_space;
use super::{Alternative, Doubt, GrammarWarning, Name, Sheet};
use crate::grammar::Notation;

pub(super) const SPELLED_EPSILONS: [&str; 9] =
    ["eps", "epsilon", "lambda", "\\epsilon", "%empty", "''", "\"\"", "Λ", "∈"];
pub(super) const ARROWS: [&str; 3] = ["->", "→", "::="];
pub(super) const COMMENT_MARKS: [&str; 3] = ["#", "//", "/*"];
pub(super) const TYPESET_SIGNS: [(char, char); 4] =
    [('∣', '|'), ('│', '|'), ('¦', '|'), ('‘', '\'')];
/// A longer word is not searched for nonterminals.
const MAX_GLUED: usize = 60;

/// Warns of text that was hardly meant for terminals, though the notation makes it so.
pub(super) fn add_for_text(sheet: &mut Sheet, text: &str) {
    let doubt = |alternative| {
        spelled_epsilon(alternative, text).or_else(|| stray_text(sheet, alternative, text))
    };
    sheet.warnings = sheet.alternatives.iter().filter_map(doubt).collect();
}

/// Warns of terminals, given where each first stands.
pub(super) fn add_for_terminals(
    sheet: &Sheet,
    terminals: &[&Name],
    warnings: &mut Vec<GrammarWarning>,
) {
    // The words of a comment are explained already.
    if warnings.iter().any(|warning| warning.doubt == Doubt::TrailingComment) {
        return;
    }
    let names: HashSet<&str> = terminals.iter().map(|name| name.text).collect();
    let has_capitals = sheet.lefts.keys().all(|left| left.starts_with(char::is_uppercase));
    for name in terminals.iter().filter(|name| !name.quoted) {
        let twin = (!name.text.is_ascii()).then(|| appearance(name.text));
        let doubt = match twin.filter(|twin| twin != name.text && names.contains(twin.as_str())) {
            Some(twin) => Doubt::LookAlikeTerminal { found: name.text.into(), twin },
            None if sheet.notation == Notation::Letters => continue,
            None => match unglue(name.text, |word| sheet.lefts.contains_key(word)) {
                Some(apart) => Doubt::GluedWords { apart, long_left: sheet.long_left.clone() },
                None if has_capitals && is_capitalised(name.text) => Doubt::WordWithoutRules,
                None => continue,
            },
        };
        warnings.push(doubt.at(name.span.clone()));
    }
    if warnings.is_empty() {
        warnings.extend(unused_long_left(sheet));
    }
}

/// In a grammar that starts in letters, `aB -> ab` is more likely a rule with a context.
fn unused_long_left(sheet: &Sheet) -> Option<GrammarWarning> {
    let span = sheet.long_left.as_ref()?;
    let (left, _) = sheet.lefts.iter().skip(1).find(|(_, place)| *place == span)?;
    let is_unused = sheet.right_names().all(|name| name.text != *left);
    is_unused.then(|| Doubt::LongLeftSide.at(span.clone()))
}

fn spelled_epsilon(alternative: &Alternative, text: &str) -> Option<GrammarWarning> {
    let is_spelled = SPELLED_EPSILONS.contains(&&text[alternative.span.clone()]);
    is_spelled.then(|| Doubt::SpelledEpsilon.at(alternative.span.clone()))
}

/// A comment, a second rule, a pasted sign or a quoted word among the symbols.
fn stray_text(sheet: &Sheet, alternative: &Alternative, text: &str) -> Option<GrammarWarning> {
    let end = alternative.span.end;
    alternative.right.iter().filter(|name| !name.quoted).find_map(|name| {
        let start = name.span.start;
        let rest = &text[start..end];
        if let Some(arrow) = ARROWS.iter().find(|arrow| rest.starts_with(**arrow)) {
            return Some(Doubt::SecondArrow.at(start..start + arrow.len()));
        }
        if let Some(&(sign, plain)) = TYPESET_SIGNS.iter().find(|(sign, _)| rest.starts_with(*sign))
        {
            return Some(Doubt::TypesetSign { plain }.at(start..start + sign.len_utf8()));
        }
        let stands_apart = text[..start].ends_with(is_space) && name.text.len() <= 2;
        if stands_apart && is_comment(rest, |word| sheet.lefts.contains_key(word)) {
            return Some(Doubt::TrailingComment.at(start..end));
        }
        let word = leading_word(rest.strip_prefix('\'')?);
        let is_quoted = word.chars().count() > 1 && rest[1 + word.len()..].starts_with('\'');
        (is_quoted && sheet.notation == Notation::Letters)
            .then(|| Doubt::QuotedWord.at(start..start + word.len() + 2))
    })
}

/// `a # b` and `E // Term` have operators, so a comment is known by its prose.
pub(super) fn is_comment(text: &str, is_nonterminal: impl Fn(&str) -> bool) -> bool {
    let Some(rest) = COMMENT_MARKS.iter().find_map(|mark| text.strip_prefix(mark)) else {
        return false;
    };
    let is_prose = |word: &str| {
        word.chars().filter(|letter| letter.is_lowercase()).count() > 2 && !is_nonterminal(word)
    };
    rest.split_whitespace().take(3).map(leading_word).any(is_prose)
}

fn leading_word(text: &str) -> &str {
    &text[..text.find(|letter: char| !letter.is_alphabetic()).unwrap_or(text.len())]
}

/// `Term` and `T1` look like nonterminals, and `NUMBER` does not.
pub(super) fn is_capitalised(word: &str) -> bool {
    let mut letters = word.chars().filter(|letter| letter.is_alphabetic());
    word.starts_with(char::is_uppercase) && letters.nth(1).is_none_or(char::is_lowercase)
}

/// Puts spaces around the nonterminals in a word such as `(Expr)` or `aSb`.
pub(super) fn unglue(word: &str, is_nonterminal: impl Fn(&str) -> bool) -> Option<String> {
    if word.len() > MAX_GLUED {
        return None;
    }
    let (mut apart, mut at, mut found) = (String::new(), 0, false);
    while let Some(letter) = word[at..].chars().next() {
        let mut ends = (at + 1..=word.len()).rev().filter(|&end| word.is_char_boundary(end));
        match ends.find(|&end| is_nonterminal(&word[at..end]) && parts(word, at, end)) {
            Some(end) => {
                apart += &format!(" {} ", &word[at..end]);
                (at, found) = (end, true);
            }
            None if letter.is_uppercase() => return None,
            None => {
                apart.push(letter);
                at += letter.len_utf8();
            }
        }
    }
    found.then(|| apart.split_whitespace().collect::<Vec<_>>().join(" "))
}

/// Whether `word[start..end]` stands out as a name, which neither `expr` in `expression` nor `T`
/// in `Term` does.
fn parts(word: &str, start: usize, end: usize) -> bool {
    let joins = |letter: char| letter.is_alphanumeric() || matches!(letter, '_' | '-');
    let (before, name, after) = (&word[..start], &word[start..end], &word[end..]);
    if name.contains(char::is_lowercase) {
        return !before.ends_with(joins) && !after.starts_with(joins);
    }
    start > 0 || !after.chars().take(2).all(char::is_lowercase) || after.chars().count() < 2
}
