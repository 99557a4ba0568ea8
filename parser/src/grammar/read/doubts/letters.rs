//! Words and marked names in a file where each character is a symbol.

use foldhash::HashSet;
use langc_text::Span;
use langc_text::spelling::is_epsilon;

use super::Page;
use super::keywords::is_keyword;
use crate::grammar::read::capitals::is_mark;
use crate::grammar::read::tokens::Token;
use crate::grammar::read::written::{Item, span_of};
use crate::grammar::read::{Doubt, GrammarWarning};

const OPERATORS: [&str; 7] = [":=", "<=", ">=", "==", "!=", "<>", "&&"];

/// `id` or `'if'`. One warning serves the whole file, and its fix puts spaces between all symbols.
pub(super) fn words(page: Page, explained: &[GrammarWarning]) -> Option<GrammarWarning> {
    let mut words: Vec<(Span, Doubt)> =
        quoted_words(page).into_iter().map(|it| (it, Doubt::QuotedWord)).collect();
    let spaced_word = word_between_spaces(page);
    if !page.sheet.is_declared {
        let bare = bare_words(page).into_iter().chain(spaced_word.clone());
        words.extend(bare.map(|it| (it, Doubt::WordInLetters)));
    }
    words.retain(|(span, _)| !explained.iter().any(|old| old.span.contains(&span.start)));
    let (span, doubt) = words.iter().min_by_key(|(span, _)| span.start)?.clone();
    // Where spaces part the symbols, one word shows that all the runs are words.
    if spaced_word.is_some() {
        words.retain(|(_, doubt)| *doubt == Doubt::QuotedWord);
        words.extend(long_runs(page).into_iter().map(|run| (run, Doubt::WordInLetters)));
    }
    let inside: HashSet<usize> =
        words.iter().flat_map(|(span, _)| span.start + 1..span.end).collect();
    let pairs = page.rules.iter().flat_map(|rule| rule.items.windows(2));
    let joints = pairs.filter(|pair| pair[0].touches(&pair[1])).map(|pair| pair[1].name.span.start);
    let is_operator =
        |at: usize| page.text.get(at - 1..at + 1).is_some_and(|it| OPERATORS.contains(&it));
    let spaces = joints
        .filter(|&at| !inside.contains(&at) && !is_operator(at))
        .map(|at| (at..at, " ".into()));
    let spans: Vec<Span> = words.into_iter().map(|(span, _)| span).collect();
    let warning = doubt.at(span).mended_by([page.directive("%words")].into_iter().chain(spaces));
    Some(warning.certain_if(
        explained.is_empty() && marks(page).next().is_none() && are_surely_words(page, &spans),
    ))
}

/// `"S"` is a string around a nonterminal, but `"a"` and `'if'` are terminals in quotes.
fn quoted_words(page: Page) -> Vec<Span> {
    let mut found = Vec::new();
    for (mut items, _) in page.rules.iter().flat_map(|rule| rule.alternatives()) {
        while let Some(open) = items.iter().position(|item| matches!(item.bare(), "'" | "\"")) {
            let rest = &items[open + 1..];
            let Some(close) = rest.iter().position(|item| item.bare() == items[open].bare()) else {
                break;
            };
            let word = &items[open..open + close + 2];
            let is_whole = word.windows(2).all(|pair| pair[0].touches(&pair[1]));
            if close > 0 && is_whole && !word.iter().any(|item| page.is_nonterminal(item.bare())) {
                found.extend(span_of(word));
            }
            items = &rest[close + 1..];
        }
    }
    found
}

/// The stretches of small letters that touch each other.
fn runs(page: Page) -> Vec<Span> {
    let is_letter =
        |item: &Item| item.bare().starts_with(char::is_lowercase) && !is_epsilon(item.bare());
    let runs = page
        .rules
        .iter()
        .flat_map(|rule| rule.items.chunk_by(|a, b| is_letter(a) && is_letter(b) && a.touches(b)));
    runs.filter(|run| is_letter(&run[0])).filter_map(span_of).collect()
}

/// Course grammars are full of runs such as `tfi`, whose letters also stand elsewhere. A word is
/// a run that has a letter of its own, and that is a keyword or reads like one.
fn bare_words(page: Page) -> Vec<Span> {
    let (words, others): (Vec<_>, Vec<_>) =
        runs(page).into_iter().partition(|run| reads_like_a_word(page.text, run));
    let elsewhere: HashSet<char> =
        others.into_iter().flat_map(|run| page.text[run].chars()).collect();
    let is_word = |run: &Span| {
        let word = &page.text[run.clone()];
        let own = word.chars().filter(|letter| !elsewhere.contains(letter)).count();
        if is_keyword(word) { own > 0 || word.len() > 3 } else { own > 2 }
    };
    words.into_iter().filter(is_word).collect()
}

/// In `S -> do S od` spaces part the symbols, so even a short run is a word. But not in
/// `S -> p S q | pq`, whose letters also stand alone. Gives the first run that shows it.
fn word_between_spaces(page: Page) -> Option<Span> {
    let starts_with = |item: &Item, kind: fn(char) -> bool| item.bare().starts_with(kind);
    let pairs = || page.rules.iter().flat_map(|rule| rule.items.windows(2));
    let joins_cases = |pair: &[Item]| {
        pair[0].touches(&pair[1])
            && pair.iter().any(|item| starts_with(item, char::is_lowercase))
            && pair.iter().any(|item| starts_with(item, char::is_uppercase))
    };
    let alone = lone_letters(page);
    let runs = long_runs(page);
    let is_of_lone_letters =
        |run: &Span| page.text[run.clone()].chars().all(|it| alone.contains(&it));
    if pairs().any(joins_cases) || runs.iter().any(is_of_lone_letters) {
        return None;
    }
    let spaces = pairs().filter(|pair| {
        !pair[0].touches(&pair[1]) && pair.iter().all(|item| item.token != Token::Bar)
    });
    let beside_spaces: HashSet<usize> =
        spaces.flat_map(|pair| [pair[0].name.span.end, pair[1].name.span.start]).collect();
    let shares_letters = |run: &Span| page.text[run.clone()].contains(|it| alone.contains(&it));
    let are_all_new = !runs.iter().any(shares_letters);
    runs.into_iter().find(|run| {
        let word = &page.text[run.clone()];
        (beside_spaces.contains(&run.start) || beside_spaces.contains(&run.end))
            && (is_keyword(word) || are_all_new && !is_of_exercises(word) && !is_of_course(word))
    })
}

fn long_runs(page: Page) -> Vec<Span> {
    let is_long = |run: &Span| page.text[run.clone()].chars().nth(1).is_some();
    runs(page).into_iter().filter(is_long).collect()
}

fn lone_letters(page: Page) -> HashSet<char> {
    runs(page).into_iter().filter_map(|run| page.text[run].parse().ok()).collect()
}

/// Whether the `words` can be nothing else: a keyword is among them, no other letters run
/// together, and none of their letters is also a terminal by itself.
fn are_surely_words(page: Page, words: &[Span]) -> bool {
    let alone = lone_letters(page);
    let may_be_letters = |word: &str| {
        word.contains(|letter| alone.contains(&letter))
            || is_of_exercises(word)
            || is_of_course(word)
    };
    // `x1`, `10` and `++` may each be one word or two.
    let is_unclear = |pair: &[Item]| {
        let both = &page.text[pair[0].name.span.start..pair[1].name.span.end];
        let is_number = both.starts_with(char::is_alphanumeric)
            && both.ends_with(|last: char| last.is_ascii_digit());
        let is_operator = both.chars().all(|sign| "+-*/<>=!&:.^~%".contains(sign));
        is_number || is_operator && !OPERATORS.contains(&both)
    };
    let texts = || words.iter().map(|word| &page.text[word.clone()]);
    let mut pairs = page.rules.iter().flat_map(|rule| rule.items.windows(2));
    texts().any(is_keyword)
        && !texts().any(may_be_letters)
        && words == long_runs(page)
        && !pairs.any(|pair| pair[0].touches(&pair[1]) && is_unclear(pair))
}

/// Such as `dtfi`: the course's lexemes in a row, or any letters and then `i`, its identifier.
fn is_of_course(word: &str) -> bool {
    !is_keyword(word) && (word.ends_with('i') || word.chars().all(|it| "dfilmprtv".contains(it)))
}

/// Such as `ab` or `xyz`.
fn is_of_exercises(word: &str) -> bool {
    !is_keyword(word)
        && word.chars().all(|letter| matches!(letter, 'a'..='f' | 'x'..='z' | 'а'..='д'))
}

fn reads_like_a_word(text: &str, run: &Span) -> bool {
    let word = &text[run.clone()];
    let is_vowel = |letter: char| "aeiouyаеиоуыэюя".contains(letter);
    let is_edge = |letter: char| letter.is_whitespace() || "|<>→".contains(letter);
    let stands_apart =
        text[..run.start].ends_with(is_edge) && text[run.end..].chars().next().is_none_or(is_edge);
    let is_spoken =
        word.chars().take(3).any(is_vowel) && !word.ends_with('i') && !is_of_exercises(word);
    word.len() > 1 && (is_keyword(word) || stands_apart && is_spoken && word.chars().count() > 2)
}

/// `S'` without rules is `S` and a terminal. And `0S1` may be `0 S 1`, though `S1` has rules.
pub(super) fn marks(page: Page) -> impl Iterator<Item = GrammarWarning> {
    let mut items = page.rules.iter().flat_map(|rule| &rule.items);
    let has_digits = items.any(|it| it.name.text.parse::<u8>().is_ok());
    let alternatives = page.rules.iter().flat_map(|rule| rule.alternatives());
    alternatives.filter_map(move |(items, _)| {
        let has_one_quote = items.iter().filter(|item| item.bare() == "'").count() == 1;
        items.windows(2).filter(|pair| pair[0].touches(&pair[1])).find_map(|pair| {
            let is_marked =
                pair[1].bare().starts_with(|it| is_mark(it) && (it != '\'' || has_one_quote));
            if pair[0].bare().starts_with(char::is_uppercase) && is_marked {
                return Some(Doubt::MarkWithoutRules.at(span_of(pair)?));
            }
            pair.iter().filter(|item| item.token == Token::Plain).find_map(|item| {
                let (capital, digit) = item.name.text.split_at_checked(item.name.text.len() - 1)?;
                let is_both =
                    page.is_nonterminal(capital) && has_digits && digit.parse::<u8>().is_ok();
                is_both.then(|| {
                    Doubt::DigitInName.at(item.span()).mended(format!("{capital} {digit}"))
                })
            })
        })
    })
}
