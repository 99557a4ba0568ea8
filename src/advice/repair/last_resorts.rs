//! Where nothing smaller helps: some text is no code at all, or a whole piece is left out.

use std::ops::Range;

use langc_lexer::Role;

use super::rewrite::{Case, Rewrite, likely, stand_in};
use super::scene::{Piece, Scene};
use crate::messages::dialect::Lexeme;
use crate::messages::mistake::Mistake;
use crate::source::text::shorten;
use crate::wording::say;

/// Removes a stretch round the error: its phrase, its line, their tail, or a run of unknown words.
pub(super) fn litter<'a>(scene: &Scene<'a>) -> Vec<Rewrite<'a>> {
    let error = scene.error;
    let first = scene.phrase_start(error);
    let last = scene.phrase_end(error);
    let line = (first..=error).rfind(|&at| scene.starts_line(at)).unwrap_or(first);
    let is_known = |&at: &usize| !scene.is_unknown_name(at);
    let noise_start = (first..error).rfind(is_known).map_or(first, |at| at + 1);
    let noise_end = (error..last).find(is_known).unwrap_or(last);
    let keyword = (error + 1..last).find(|&at| is_keyword(scene, at)).unwrap_or(last);
    let mut found = Vec::new();
    for start in [first, line, first.max(error - 1), error, noise_start] {
        for end in [error, keyword, scene.line_end(error), last, last + 1, noise_end] {
            if let Some(price) = litter_price(scene, start..end) {
                let rewrite = Rewrite::new(start..end, Vec::new(), likely(price), no_code);
                found.push(Rewrite { is_last_resort: true, ..rewrite });
            }
        }
    }
    found
}

fn is_keyword(scene: &Scene, at: usize) -> bool {
    matches!(scene.role(at), Role::Keyword | Role::Type)
}

/// The more it is like code, the dearer. There is none for what cannot be litter.
fn litter_price(scene: &Scene, tokens: Range<usize>) -> Option<u32> {
    let Range { start, end } = tokens;
    let is_whole = scene.starts_phrase(start) || scene.starts_line(start) && scene.starts_line(end);
    let last = scene.token(end - 1);
    let has_partner = last.lexeme.depth != 0 && scene.program.partner(last.at).is_some();
    if last.ends_phrase && (has_partner || !is_whole) {
        return None;
    }
    // Only a title above the program has several lines.
    let mut below = scene.line_end(start)..end.min(scene.phrase_end(start));
    if below.any(|at| is_keyword(scene, at) || scene.is_in_block(at)) {
        return None;
    }
    // Unknown signs, and most single lexemes, are removed one by one.
    let is_sign = |at| scene.token(at).is_unknown() || scene.ends_statement(at);
    let is_lone_word = is_whole && last.is_word() && last.word.idea.is_none();
    if tokens.clone().all(is_sign) || tokens.len() == 1 && !is_lone_word {
        return None;
    }
    let weight = |at| {
        if is_keyword(scene, at) || scene.is_declaring(at) {
            4
        } else if scene.is_unknown_name(at) || scene.token(at).is_unknown() {
            1
        } else {
            2
        }
    };
    Some(tokens.map(weight).sum::<u32>() + if is_whole { 8 } else { 9 })
}

fn no_code(case: &Case) -> Mistake {
    let Case { scene, lang, .. } = *case;
    let start = case.range.start;
    let text = case.found();
    let message = if !scene.starts_phrase(start) && !scene.starts_line(start) {
        say!(lang, text, before = scene.shown(start - 1..start);
            en: "`{text}` cannot follow `{before}`",
            ru: "после `{before}` не может идти `{text}`",
        )
    } else if scene.is_in_block(start) || scene.program.only_in_bodies.is_empty() {
        lang.not_a_statement(text)
    } else {
        say!(lang, text;
            en: "`{text}` stands outside any body, and starts no function",
            ru: "`{text}` стоит вне тела функции и не начинает новую функцию",
        )
    };
    case.says(message).help(say!(lang; en: "remove it", ru: "удалите этот фрагмент"))
}

/// Adds the first lexemes of the shortest way to finish the program.
pub(super) fn completion<'a>(scene: &Scene<'a>, lexemes: &[&'a Lexeme]) -> Rewrite<'a> {
    let error = scene.error;
    let pieces = lexemes.iter().map(|it| Piece::New(scene.dialect.stand_in(it).into())).collect();
    let price = if scene.token(error).is_file_end() { 12 } else { 6 + 3 * lexemes.len() as u32 };
    let is_known = lexemes.iter().all(|it| it.spellings.len() == 1 && it.role != Role::Operator);
    let odds = if is_known { likely(price) } else { stand_in(price) };
    Rewrite { is_last_resort: true, ..Rewrite::new(error..error, pieces, odds, left_out) }
}

fn left_out(case: &Case) -> Mistake {
    let Case { scene, lang, .. } = *case;
    let added = scene.dialect.with_dots(&case.added);
    let added = shorten(&added);
    if scene.tokens.iter().all(|token| token.is_file_end()) {
        let message = say!(lang; en: "the file holds no program", ru: "в файле нет программы");
        return case.says(message).help(say!(lang, added = added.replace('…', "0");
            en: "the smallest program is `{added}`",
            ru: "самая короткая программа — `{added}`",
        ));
    }
    let expected = scene.dialect.one_of(&scene.expected);
    let message = match scene.token(case.range.start).is_file_end() {
        true => say!(lang, expected;
            en: "the file ends too early: expected {expected}",
            ru: "файл обрывается: ожидается {expected}",
        ),
        false => lang.expected_found(expected, case.found_quoted()),
    };
    case.misses(message).help(say!(lang, added;
        en: "something is left out here, such as `{added}`",
        ru: "здесь что-то пропущено, например `{added}`",
    ))
}
