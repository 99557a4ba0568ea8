//! Punctuation around the alternatives that is read as part of them.

use langc_text::Span;
use langc_text::spelling::{informal_range, is_epsilon, is_natural_range, is_pasted_space};

use super::Page;
use crate::grammar::Notation;
use crate::grammar::read::tokens::Token;
use crate::grammar::read::written::{Item, Written};
use crate::grammar::read::{Doubt, GrammarWarning};

/// A `.`, `;` or `,` after each rule. Statements end with `;` too, so that needs more evidence.
pub(super) fn terminators(page: Page) -> Option<GrammarWarning> {
    let Page { text, rules, sheet } = page;
    let end_of = |rule: &Written| {
        let last = rule.items.last().filter(|it| it.bare().ends_with(['.', ';', ',']))?;
        let end = last.name.span.end;
        (!text[..end].ends_with("..")).then_some(end - 1..end)
    };
    let ends: Vec<Span> = rules.iter().filter_map(end_of).collect();
    let sign = &text[ends.first()?.clone()];
    let last = rules.last()?;
    let items = || rules.iter().flat_map(|rule| &rule.items);
    let count = |sign: &str| items().map(|item| item.bare().matches(sign).count()).sum::<usize>();
    let is_only_there =
        count(sign) == ends.iter().filter(|end| &text[(*end).clone()] == sign).count();
    let has_choices = |rule: &Written| rule.items.iter().any(|item| item.token == Token::Bar);
    // In a list of rules that is one sentence, the last has a full stop or nothing.
    let all_end = ends.len() == rules.len()
        || ends.len() + 1 == rules.len()
            && end_of(last).is_none()
            && (sign == "," || ends.len() > 1)
            && rules[..ends.len()].iter().any(has_choices);
    let ends_sentence = end_of(last).is_some_and(|end| &text[end] == ".");
    let shows_it = |rule: &Written| match &rule.items[..] {
        [.., before, _] if is_epsilon(before.bare()) => true,
        [.., before, _] if rules.len() > 1 => {
            has_choices(rule) || before.name.quoted || page.is_nonterminal(before.bare())
        }
        [.., _, _] => {
            let is_plain = |item: &Item| {
                item.token == Token::Bar
                    || item.bare() == sign
                    || item.bare().starts_with(char::is_alphanumeric)
            };
            sheet.notation == Notation::Letters && has_choices(rule) && items().all(is_plain)
        }
        _ => rules.len() > 1,
    };
    let is_terminator = match sign {
        _ if !all_end => {
            sign == "."
                && ends_sentence
                && is_only_there
                && has_choices(last)
                && last.alternatives().last()?.1.len() > 1
        }
        ";" => ends_sentence || is_only_there && rules.iter().any(shows_it),
        _ => rules.len() > 1 || is_only_there && has_choices(last),
    };
    let is_terminator = is_terminator || all_end && is_only_there && is_iso(page);
    let is_certain = ends.len() == rules.len() && is_only_there && are_surely_full_stops(page);
    let removals = ends.iter().map(|end| removal(text, end));
    let warning = Doubt::Terminator.at(ends[0].clone()).mended_by(removals);
    is_terminator.then(|| warning.certain_if(is_certain))
}

/// Whether a dot ends each of several rules, and can be no terminal. If it were one, a phrase inside
/// another would bring a dot too. Only in a plain list, such as `S -> S a .`, would that look right.
fn are_surely_full_stops(page: Page) -> bool {
    let has_dot = |rule: &Written| rule.items.last().is_some_and(|last| last.bare().ends_with('.'));
    let nests = |rule: &Written| {
        let mut symbols = rule.alternatives().flat_map(|(items, _)| items.iter().enumerate());
        symbols.any(|(at, item)| {
            page.is_nonterminal(item.bare()) && (at > 0 || item.bare() != rule.left.text)
        })
    };
    page.rules.len() > 1 && page.rules.iter().all(has_dot) && page.rules.iter().any(nests)
}

/// Whether the rules are written `name = …`, as in ISO's and Wirth's EBNF.
fn is_iso(page: Page) -> bool {
    page.rules.first().is_some_and(|rule| &page.text[rule.arrow.clone()] == "=")
}

/// `list = item, {item}`. In ISO's EBNF a comma stands between any two symbols, and nowhere else.
pub(super) fn iso_commas(page: Page) -> Option<GrammarWarning> {
    let is_sign =
        |item: &Item, signs: &str| item.token == Token::Sign && signs.contains(item.name.text);
    let is_symbol = |item: &Item| {
        matches!(item.token, Token::Plain | Token::Quoted)
            && !matches!(item.bare(), "," | ";" | ".")
    };
    let ends_part = |item: &Item| is_symbol(item) || is_sign(item, ")]}*+?");
    let starts_part = |item: &Item| is_symbol(item) || is_sign(item, "([{");
    let mut commas = Vec::new();
    for rule in page.rules {
        for pair in rule.items.windows(2) {
            let is_misplaced = pair[1].bare() == "," && !ends_part(&pair[0])
                || pair[0].bare() == "," && !starts_part(&pair[1]);
            if is_misplaced || ends_part(&pair[0]) && starts_part(&pair[1]) {
                return None;
            }
        }
        commas.extend(rule.items.iter().filter(|item| item.bare() == ",").map(Item::span));
    }
    // `list -> item , list` has a true comma, unless the file shows more of ISO's habits.
    let items = || page.rules.iter().flat_map(|rule| &rule.items);
    let is_ended = |rule: &Written| rule.items.last().is_some_and(|last| last.bare() == ";");
    let has_habits = is_iso(page)
        || page.rules.iter().all(is_ended)
        || items().any(|item| item.token == Token::Quoted || is_sign(item, "[{"));
    let warning = Doubt::IsoComma.at(commas.first().filter(|_| has_habits)?.clone());
    Some(warning.mended_by(commas.into_iter().map(|comma| {
        let has_space = page.text[comma.end..].starts_with(is_pasted_space);
        (comma, if has_space { String::new() } else { " ".into() })
    })))
}

/// `S -> aSb / ε`. With one alternative for each nonterminal, a grammar has at most one tape.
pub(super) fn separators(page: Page) -> Option<GrammarWarning> {
    let Page { rules, sheet, .. } = page;
    let is_endless = |rule: &Written| {
        rule.items.iter().any(|it| it.bare() == rule.left.text || is_epsilon(it.bare()))
    };
    if sheet.alternatives.len() > sheet.lefts.len() {
        return None;
    }
    let signs: &[&str] =
        if rules.iter().any(is_endless) { &["/", "!", "\\", "∪", ",", ";"] } else { &["/"] };
    let items = || rules.iter().flat_map(|rule| &rule.items);
    let first = signs.iter().find_map(|sign| items().find(|item| item.bare() == *sign))?;
    let all = items().filter(|item| item.bare() == first.bare());
    Some(Doubt::Separator.at(first.span()).mended_by(all.map(|item| (item.span(), "|".into()))))
}

/// Two bars in a row, or a bar that starts the line after an arrow, hold an ε that nobody wrote.
pub(super) fn empty_alternatives(page: Page) -> impl Iterator<Item = GrammarWarning> {
    page.rules.iter().flat_map(move |rule| {
        let is_bar = |item: &&Item| item.token == Token::Bar;
        let is_below =
            |bar: &&Item| page.text[rule.arrow.end..bar.name.span.start].contains(['\n', '\r']);
        let leading = rule.items.first().filter(is_bar).filter(is_below);
        let pairs = rule.items.windows(2).filter(move |pair| pair.iter().all(|it| is_bar(&it)));
        let bars = leading.into_iter().chain(pairs.map(|pair| &pair[0]));
        bars.map(move |bar| {
            Doubt::HiddenEpsilon.at(bar.span()).mended_by([removal(page.text, &bar.span())])
        })
    })
}

/// The edit that takes out a sign and the spaces before it.
fn removal(text: &str, sign: &Span) -> (Span, String) {
    (text[..sign.start].trim_end_matches(is_pasted_space).len()..sign.end, String::new())
}

/// `0 | 1 | ... | 9`, `0..9` and `[a-z]`.
pub(super) fn ranges(page: Page) -> impl Iterator<Item = GrammarWarning> {
    page.rules.iter().flat_map(move |rule| {
        let all: Vec<_> = rule.alternatives().collect();
        (0..all.len()).filter_map(move |at| {
            let (items, span) = all[at].clone();
            let text = &page.text[span.clone()];
            let letter = |at: Option<usize>| match all.get(at?)?.0 {
                [only] => Some((only.name.text.parse::<char>().ok()?, only.name.quoted)),
                _ => None,
            };
            let around = letter(at.checked_sub(1)).zip(letter(Some(at + 1)));
            let around = around.filter(|(first, last)| is_natural_range(first.0, last.0));
            let spelled = |letters: &mut dyn Iterator<Item = char>, quoted: bool| {
                let spell = |it: char| {
                    if quoted || it.is_uppercase() { format!("'{it}'") } else { it.into() }
                };
                letters.map(spell).collect::<Vec<_>>().join(" | ")
            };
            let warning = Doubt::Ellipsis.at(span);
            if matches!(text, "..." | "…" | "...." | ". . ." | "⋯")
                || text == ".." && around.is_some()
            {
                let between = around.map(|((first, quoted), (last, _))| {
                    spelled(&mut (first..last).skip(1), quoted)
                });
                return Some(match between.filter(|it| !it.is_empty()) {
                    Some(between) => warning.mended(between),
                    None => warning,
                });
            }
            let has_bare = |signs: &[char]| items.iter().any(|item| item.bare().contains(signs));
            let is_class = has_bare(&['-'])
                && ["a-z", "A-Z", "0-9", "1-9", "а-я", "А-Я"].iter().any(|it| text.contains(it));
            let is_dotted = has_bare(&['.', '…']);
            match informal_range(text.trim_matches(['[', ']'])).filter(|_| is_class || is_dotted) {
                Some((first, last)) => Some(warning.mended(spelled(&mut (first..=last), false))),
                None => {
                    let trails_off = text.chars().count() <= 5
                        && (text.contains("...") || text.contains('…'))
                        && at > 0
                        && letter(Some(at - 1)).is_some();
                    (is_class || is_dotted && trails_off).then_some(warning)
                }
            }
        })
    })
}
