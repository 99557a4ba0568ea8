//! Text among the symbols that is none: a comment, a second rule, a pasted sign, a name for ε.

use langc_text::Span;
use langc_text::spelling::{
    EPSILON_STAND_INS, RULE_ARROWS, SUPERSCRIPTS, is_epsilon, is_pasted_space, plain_sign,
    resembles_epsilon,
};

use super::Page;
use crate::grammar::Notation;
use crate::grammar::read::tokens::Token;
use crate::grammar::read::written::{Item, Written, span_of};
use crate::grammar::read::{Doubt, GrammarWarning};

pub(in crate::grammar::read) const COMMENT_MARKS: [&str; 3] = ["#", "//", "/*"];

/// At most one for each alternative.
pub(super) fn warnings(page: Page) -> impl Iterator<Item = GrammarWarning> {
    let stand_in = EPSILON_STAND_INS.into_iter().find(|sign| stands_for_epsilon(page, sign));
    let dollar = page.rules.iter().flat_map(|rule| &rule.items).find(|item| item.bare() == "$");
    let dollar = dollar.map(|item| Doubt::EndMarker.at(item.span()).mended("'$'"));
    let mut all_items = page.rules.iter().flat_map(|rule| &rule.items);
    let quotes_terminals =
        all_items.any(|item| item.name.quoted && item.name.text.contains(char::is_lowercase));
    let alternatives = page.rules.iter().flat_map(Written::alternatives);
    let found = alternatives.filter_map(move |(items, span)| {
        let text = &page.text[span.clone()];
        let is_terminal = !items.is_empty() && !page.is_nonterminal(text) && !is_epsilon(text);
        if is_terminal
            && (resembles_epsilon(text) || matches!(text, "∅" | "Ø") || Some(text) == stand_in)
        {
            return Some(Doubt::SpelledEpsilon.at(span).mended("ε"));
        }
        let mut plain = items.iter().filter(|item| item.token == Token::Plain);
        let stray = plain.find_map(|item| stray_text(page, item, span.end));
        stray
            .or_else(|| space_in_quotes(page, items, quotes_terminals))
            .or_else(|| lost_epsilon(items))
    });
    found.chain(dollar)
}

/// Older books write `e` or `^` for ε. Such a terminal is only ever a whole alternative that ends a
/// recursion, in a grammar with no ε, and with no `d` or `f` that would make it a mere letter.
fn stands_for_epsilon(page: Page, sign: &str) -> bool {
    let items = || page.rules.iter().flat_map(|rule| &rule.items).map(Item::bare);
    if sign.starts_with(char::is_uppercase) || items().all(|it| it != sign) {
        return false;
    }
    let all = &page.sheet.alternatives;
    let (with, others): (Vec<_>, Vec<_>) =
        all.iter().partition(|it| it.right.iter().any(|name| name.text == sign));
    let Some(left) = with.first().map(|it| it.left.text) else { return false };
    let mut siblings =
        others.iter().filter(|it| it.left.text == left).map(|it| &it.right).peekable();
    let is_operand = siblings.clone().any(|it| {
        it.len() > 2
            && it[0].text == left
            && it[it.len() - 1].text == left
            && !page.is_nonterminal(it[1].text)
            && !it[1].text.contains(char::is_alphabetic)
    });
    with.iter().all(|it| it.right.len() == 1)
        && siblings.peek().is_some()
        && siblings.all(|it| it.iter().any(|name| page.is_nonterminal(name.text)))
        && !is_operand
        && !page.is_nonterminal(sign)
        && all.iter().all(|it| !it.right.is_empty())
        && !items().any(|it| matches!(it, "d" | "f"))
}

fn stray_text(page: Page, item: &Item, end: usize) -> Option<GrammarWarning> {
    let start = item.name.span.start;
    let word = item.name.text;
    let rest = &page.text[start..end];
    if let Some(arrow) = RULE_ARROWS.iter().find(|arrow| rest.starts_with(**arrow)) {
        return Some(Doubt::SecondArrow.at(start..start + arrow.len()));
    }
    let before = &page.text[..start];
    let sign = rest.chars().next()?;
    // After a capital, `’` is a prime.
    if let Some(plain) = plain_sign(sign)
        && (sign != '’' || !before.ends_with(char::is_uppercase))
    {
        return Some(Doubt::TypesetSign { plain }.at(start..start + sign.len_utf8()).mended(plain));
    }
    let is_exponent = match rest.strip_prefix('^') {
        Some(count) => {
            page.sheet.notation == Notation::Letters
                && before.ends_with(|it: char| it.is_lowercase() || it.is_ascii_digit())
                && count.starts_with(|it: char| it.is_ascii_digit() || "nmk{".contains(it))
        }
        None => SUPERSCRIPTS.contains(sign) || "ⁿ⁺".contains(sign),
    };
    if is_exponent && before.ends_with(|it: char| it.is_alphanumeric() || it == ')') {
        return Some(Doubt::Power.at(start..start + sign.len_utf8()));
    }
    let stands_apart = before.ends_with(is_pasted_space);
    if stands_apart && word.len() <= 2 && is_comment(rest, |word| page.is_nonterminal(word)) {
        return Some(Doubt::TrailingComment.at(start..end));
    }
    let is_number = |it: &str| it.len() < 4 && it.parse::<u8>().is_ok();
    let is_numbered =
        rest.strip_prefix('(').and_then(|it| it.strip_suffix(')')).is_some_and(is_number);
    let is_comment = is_numbered
        && stands_apart
        && (before.ends_with("  ") || !before.trim_end().ends_with(['>', '→', '=', '|']));
    is_comment.then(|| Doubt::TrailingComment.at(start..end))
}

/// `"end if"` or `" "`. But the quotes of `" chars "` are those of a string, unless the file shows
/// that it quotes its terminals.
fn space_in_quotes(page: Page, items: &[Item], quotes_terminals: bool) -> Option<GrammarWarning> {
    let end = span_of(items)?.end;
    let mut passed = 0;
    for item in items.iter().filter(|item| item.token == Token::Plain) {
        // One word may hold the starts of several quotations, as in `"a"" "`.
        while let start = passed.max(item.name.span.start)
            && start < item.name.span.end
            && let Some(inside) = quotation(page.text, start..end)
        {
            passed = start + inside.len() + 2;
            let is_padded =
                inside.starts_with(is_pasted_space) && inside.ends_with(is_pasted_space);
            let is_string = match page.sheet.notation {
                Notation::Letters => inside.contains(char::is_uppercase),
                Notation::Words => {
                    is_padded && inside.split_whitespace().any(|word| page.is_nonterminal(word))
                }
            };
            let is_meant = quotes_terminals || !is_padded || inside.trim().is_empty();
            if inside.contains(is_pasted_space) && is_meant && !is_string {
                return Some(Doubt::SpaceInQuotes.at(start..passed));
            }
        }
    }
    None
}

/// What is in the quotes that a stretch starts with. After a capital, `'` is a prime.
fn quotation(text: &str, stretch: Span) -> Option<&str> {
    let is_prime = text[..stretch.start].ends_with(char::is_uppercase);
    let rest = &text[stretch];
    let quote = rest.chars().next().filter(|&first| first == '"' || first == '\'' && !is_prime)?;
    Some(rest[1..].split_once(quote)?.0)
}

/// In `λx.E` the letter is a terminal to its author.
fn lost_epsilon(items: &[Item]) -> Option<GrammarWarning> {
    let has_company = items
        .iter()
        .any(|it| matches!(it.token, Token::Plain | Token::Quoted) && !is_epsilon(it.bare()));
    let in_brackets = items.iter().any(|item| item.token == Token::Sign);
    let lost = items
        .iter()
        .find(|item| is_epsilon(item.bare()))
        .filter(|_| has_company && !in_brackets)?;
    Some(Doubt::EpsilonAmongSymbols.at(lost.span()).mended(format!("'{}'", lost.name.text)))
}

/// `a # b` and `E // Term` have operators, so a comment is known by its prose.
pub(in crate::grammar::read) fn is_comment(
    text: &str,
    is_nonterminal: impl Fn(&str) -> bool,
) -> bool {
    let Some(rest) = COMMENT_MARKS.iter().chain(&["(* "]).find_map(|mark| text.strip_prefix(mark))
    else {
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
