//! The lexer's DFA, and the path that each lexeme takes through it.

use std::collections::HashMap;

use langc_lexer::{Accept, MAX_ERRORS};
use serde::Serialize;

use super::{Picture, Shown, cell};
use crate::diagnostic::Phase;
use crate::source::text::shorten;
use crate::view::format::json::fields;
use crate::wording::say;

const MAX_DRAWN_STATES: usize = 250;
/// Of a longer path, so many moves are shown from its beginning and from its end.
const FIRST_MOVES: usize = 32;
const LAST_MOVES: usize = 4;

pub(super) fn picture(Shown { analysis, lang, .. }: Shown) -> Picture {
    if analysis.is_bare_tape {
        return Err(say!(lang;
            en: "The tape was given as it is, so the lexer did not run.",
            ru: "Лента задана готовой, поэтому лексический анализатор не запускался.",
        ));
    }
    let dfa = analysis.language.scanner.definition().dfa();
    let states = dfa.states().len();
    let svg = (states <= MAX_DRAWN_STATES).then(|| dfa.to_nfa().svg().ok()).flatten();
    svg.ok_or_else(|| {
        say!(lang, states;
            en: "The DFA is too large to draw (states: {states}), so paths are only spelled out.",
            ru: "ДКА слишком велик для рисунка (состояний: {states}), поэтому путь показан только цепочкой состояний.",
        )
    })
}

/// A path for each distinct text and each bad phrase, and the index of each lexeme's path.
pub(super) fn paths(shown: Shown) -> impl Serialize {
    let analysis = shown.analysis;
    let (mut paths, mut known) = (Vec::new(), HashMap::new());
    let mut index_of = |text| {
        *known.entry(text).or_insert_with(|| {
            paths.push(path(shown, text));
            paths.len() - 1
        })
    };
    let scanned = shown.positions().filter(|_| !analysis.is_bare_tape);
    let of_lexeme: Vec<usize> = scanned.map(|at| index_of(analysis.lexemes.text(at))).collect();
    if analysis.stopped_in == Some(Phase::Lexical) {
        let all = analysis.language.scanner.scan(analysis.source.text());
        for at in all.positions().filter(|&at| all.name(at).is_empty()).take(MAX_ERRORS) {
            index_of(all.text(at));
        }
    }
    fields! { all: paths, of_lexeme }
}

fn path(Shown { analysis, lang, .. }: Shown, text: &str) -> impl Serialize {
    let scanner = &analysis.language.scanner;
    // The language joins a sign to its number after the DFA has read the two apart.
    let is_signed = analysis.conventions().is_some_and(|conventions| conventions.sign.is_some());
    let is_joined = || is_signed && scanner.lexeme(text).is_none();
    let unsigned = text.strip_prefix('-').filter(|digits| !digits.is_empty() && is_joined());
    let read = unsigned.unwrap_or(text);
    let moves = || read.chars().zip(scanner.path(read).skip(1).map(|state| state.index()));

    let length = moves().count();
    let skipped = FIRST_MOVES..length.saturating_sub(LAST_MOVES + 1);
    let spell = |(index, (character, to)): (usize, (char, usize))| match index == skipped.end {
        true if !skipped.is_empty() => (None, to),
        _ => (Some(spell_character(character)), to),
    };
    let kept = moves().enumerate().filter(|(index, _)| !skipped.contains(index));

    let last = scanner.path(read).nth(read.chars().count());
    let lexeme = match last.and_then(|state| scanner.definition().accepts(state)) {
        Some(Accept::Lexeme(code)) => Some(shorten(&scanner.definition().names()[code as usize])),
        _ => None,
    };
    fields! {
        text: cell(&shorten(text)),
        moves: Vec::from_iter(kept.map(spell).map(|(on, to)| fields! { on, to })),
        ok: lexeme.is_some(),
        result: cell(&lexeme.map_or_else(|| say!(lang; en: "no lexeme", ru: "не лексема"), |name| say!(lang, lexeme = name; en: "lexeme {lexeme}", ru: "лексема {lexeme}"))),
        remark: unsigned.map(|_| say!(lang;
        en: "The DFA reads the minus on its own; it is joined to the number afterwards.",
        ru: "ДКА читает минус как отдельную лексему; к числу он присоединяется позже.",
    )),
    }
}

fn spell_character(character: char) -> String {
    if character == ' ' { "␣".into() } else { cell(&character.to_string()) }
}
