//! EBNF in a file that does not say `%ebnf`. Brackets and stars are common terminals, so each
//! habit is a shape that no language gives them.

use langc_text::Span;

use super::Page;
use crate::grammar::Notation;
use crate::grammar::read::tokens::Token;
use crate::grammar::read::written::{Item, Written};
use crate::grammar::read::{Doubt, GrammarWarning, without_angles};

const OPENERS: [&str; 3] = ["(", "[", "{"];
const CLOSERS: [&str; 3] = [")", "]", "}"];
const REPEATS: [&str; 3] = ["*", "+", "?"];
const SIGNS: [char; 9] = ['(', '[', '{', ')', ']', '}', '*', '+', '?'];

/// A symbol, or a sign that may be glued to one.
struct Piece<'a> {
    text: &'a str,
    span: Span,
    token: Token,
}

/// The first such place. One warning serves the whole file.
pub(super) fn habit(page: Page) -> Option<GrammarWarning> {
    let rules: Vec<Vec<Piece>> =
        page.rules.iter().map(|rule| rule.items.iter().flat_map(pieces).collect()).collect();
    let is_quoted = |piece: &Piece| {
        piece.token == Token::Quoted
            && piece.text.contains(|it: char| it.is_lowercase() || "+-*/=,()".contains(it))
    };
    let is_bare_sign = |piece: &Piece| {
        piece.token == Token::Plain
            && !piece.text.contains(char::is_alphanumeric)
            && !".;,ε".contains(piece.text)
    };
    let all = || rules.iter().flatten();
    let quotes_its_terminals = all().any(is_quoted)
        && !all().any(is_bare_sign)
        && !all().any(|it| it.token == Token::Quoted && matches!(it.text, "|" | "'"));
    let span = page.rules.iter().zip(&rules).find_map(|(rule, pieces)| {
        let mut alternatives = pieces.split(|piece| piece.token == Token::Bar);
        bar_in_brackets(pieces).or_else(|| {
            alternatives.find_map(|it| {
                brackets(page, rule, it, quotes_its_terminals).or_else(|| repeat(page, rule, it))
            })
        })
    })?;
    Some(Doubt::Ebnf.at(span).mended_by([page.directive("%ebnf")]))
}

/// Cuts the signs off a word such as `{","` or `item)*`.
fn pieces<'a>(item: &Item<'a>) -> Vec<Piece<'a>> {
    let Item { token, name } = item;
    if *token != Token::Plain {
        return vec![Piece { text: name.text, span: item.span(), token: *token }];
    }
    let mut pieces = Vec::new();
    let mut rest = name.text;
    while let Some(first) = rest.chars().next() {
        let closing = matches!(first, '\'' | '"').then(|| rest[1..].find(first)).flatten();
        let (token, length) = match closing {
            Some(inside) => (Token::Quoted, inside + 2),
            None if SIGNS.contains(&first) => (Token::Sign, 1),
            None => (Token::Plain, rest.find(SIGNS).unwrap_or(rest.len())),
        };
        let start = name.span.end - rest.len();
        let quotes = usize::from(closing.is_some());
        pieces.push(Piece {
            text: &rest[quotes..length - quotes],
            span: start..start + length,
            token,
        });
        rest = &rest[length..];
    }
    pieces
}

impl Piece<'_> {
    fn is(&self, signs: &[&str]) -> bool {
        self.token == Token::Sign && signs.contains(&self.text)
    }
}

/// `(a | b)`, but not `( | )` or `(SS | )`.
fn bar_in_brackets(pieces: &[Piece]) -> Option<Span> {
    let mut open: Vec<(usize, bool)> = Vec::new();
    for (at, piece) in pieces.iter().enumerate() {
        if piece.is(&OPENERS) {
            open.push((at, false));
        } else if piece.token == Token::Bar
            && let Some((_, has_bar)) = open.last_mut()
        {
            *has_bar = true;
        } else if piece.is(&CLOSERS)
            && let Some((opener, true)) = open.pop()
            && pieces[opener + 1].token != Token::Bar
            && pieces[at - 1].token != Token::Bar
        {
            return Some(pieces[opener].span.clone());
        }
    }
    None
}

/// `item { , item }`, `[ else stmt ]`, `{ "x" }`, and `[ sign ]` in BNF.
fn brackets(
    page: Page,
    rule: &Written,
    pieces: &[Piece],
    quotes_its_terminals: bool,
) -> Option<Span> {
    let mut open = Vec::new();
    for (at, piece) in pieces.iter().enumerate() {
        if piece.is(&OPENERS) {
            open.push(at);
        } else if piece.is(&CLOSERS)
            && let Some(opener) = open.pop()
            && piece.text != ")"
        {
            let inside = &pieces[opener + 1..at];
            let (Some(first), Some(last)) = (inside.first(), inside.last()) else { continue };
            let before = opener.checked_sub(1).map(|at| &pieces[at]);
            let repeats_it = before.is_some_and(|it| {
                it.text == last.text && it.text != rule.left.text && it.token == Token::Plain
            }) && (piece.text == "}"
                || inside.len() > 1 && !page.is_nonterminal(first.text) && inside.len() == 2);
            let goes_on = inside.len() > 1
                && before.is_some()
                && matches!(first.text, "," | ";" | "+" | "*" | "/" | "." | "=" | "else" | "иначе");
            let is_sign = inside.len() == 1
                && (matches!(first.text, "+" | "-")
                    || first.text.contains("sign")
                    || first.text.contains("знак"));
            let is_in = |open: &str, close: &str| {
                before.is_some_and(|it| it.text == open)
                    && pieces.get(at + 1).is_some_and(|it| it.text == close)
            };
            let is_wrapped = page.sheet.notation == Notation::Words
                && (is_in("begin", "end") || piece.text == "]" && is_in("(", ")"));
            let is_one_of_many = piece.text == "}"
                && &page.text[rule.arrow.clone()] == "::="
                && matches!(inside, [only] if only.text != rule.left.text && is_singular(only.text));
            if quotes_its_terminals
                || repeats_it
                || goes_on
                || is_sign
                || is_wrapped
                || is_one_of_many
            {
                return Some(pieces[opener].span.clone());
            }
        }
    }
    None
}

/// A language's own braces hold a list, so in BNF `{ statement }` is a repeat.
fn is_singular(name: &str) -> bool {
    let names = "statement stmt declaration decl definition command item digit letter \
        оператор описание объявление цифра буква";
    let name = without_angles(name).to_lowercase();
    names.split(' ').any(|it| it == name)
}

/// `item*`, `(, item)*` and `A -> a*`, but not `R -> R*` or `S -> SS+`.
fn repeat(page: Page, rule: &Written, pieces: &[Piece]) -> Option<Span> {
    let is_recursive = pieces.iter().any(|piece| piece.text == rule.left.text);
    let is_alone = rule.items.len() <= pieces.len();
    let found = (1..pieces.len()).find(|&at| {
        let before = &pieces[at - 1];
        let sign = &pieces[at];
        let next = pieces.get(at + 1);
        let is_operand = before.is(&[")"])
            || before.token == Token::Quoted
            || before.text.contains(char::is_alphanumeric);
        if !sign.is(&REPEATS) || !is_operand || before.span.end != sign.span.start {
            return false;
        }
        match page.sheet.notation {
            Notation::Words => {
                before.text != rule.left.text
                    && next.is_none_or(|next| next.span.start > sign.span.end)
            }
            Notation::Letters => {
                next.is_none()
                    && !is_recursive
                    && before.token != Token::Quoted
                    && (is_alone
                        || before.is(&[")"])
                            && sign.text == "*"
                            && !page.is_nonterminal(pieces[at.saturating_sub(2)].text))
            }
        }
    });
    found.map(|at| pieces[at].span.clone())
}
