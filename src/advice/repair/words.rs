//! Words and signs that stand for others: `retrun`, `int`, `:=`, `declareinteger`.

use std::ops::Range;

use langc_lexer::Role;

use super::rewrite::{Case, Odds, Rewrite, certain, certain_if, likely, stand_in};
use super::scene::{Piece, Scene};
use crate::advice::characters::{has_twin, in_latin, stray};
use crate::messages::ideas::{Idea, Sense, idea_of, senses};
use crate::messages::is_only_match;
use crate::messages::mistake::Mistake;
use crate::wording::say;

/// A word that is a name elsewhere may be one here too.
const OF_A_NAME: Odds = likely(7);
/// In lexemes, as `===` may be.
const LONGEST_SIGN: usize = 3;

pub(super) fn words_at<'a>(scene: &Scene<'a>, at: usize) -> Vec<Rewrite<'a>> {
    let mut found = Vec::new();
    let token = scene.token(at);
    if token.role() == Role::Literal || !token.is_written {
        return found;
    }
    if let Some(end) = past_known_sign(scene, at) {
        let is_own_word = token.is_word() && token.role() != Role::Name;
        for &sense in senses(&spelled(scene, at..end)).iter().filter(|_| !is_own_word) {
            match scene.dialect.own(sense.idea) {
                Some(own) => found.extend(translation(scene, at..end, sense, own)),
                None => found.extend(stand_ins(scene, at..end, sense.idea)),
            }
        }
    } else if token.word.is_like_keyword {
        found.extend(misspelt(scene, at));
    } else if token.role() == Role::Name {
        found.extend(unknown_type(scene, at));
    }
    found.extend(split(scene, at));
    found.extend(match token.role() {
        Role::Name => glued(scene, at),
        Role::Keyword | Role::Type => keyword_as_name(scene, at),
        _ => None,
    });
    found
}

fn spelled(scene: &Scene, tokens: Range<usize>) -> String {
    tokens.map(|at| scene.text(at)).collect()
}

/// The end of a word or a sign that some language has. The longest counts: `<=` is not `<`.
fn past_known_sign(scene: &Scene, at: usize) -> Option<usize> {
    let ends = (at + 1..=at + LONGEST_SIGN)
        .take_while(|&end| end == at + 1 || scene.touches_previous(end - 1));
    ends.filter(|&end| !senses(&spelled(scene, at..end)).is_empty()).last()
}

/// Another language's word or sign, in this language's.
fn translation<'a>(
    scene: &Scene<'a>,
    tokens: Range<usize>,
    sense: Sense,
    own: &'a str,
) -> Option<Rewrite<'a>> {
    let text = spelled(scene, tokens.clone());
    // Brackets are mended in pairs, and C's `puts(x)` as a whole statement.
    let is_call = sense.idea == Idea::Print
        && scene.text(tokens.end) == "("
        && !text.eq_ignore_ascii_case(own);
    if text == own || is_call || matches!(sense.idea, Idea::BlockStart | Idea::BlockEnd) {
        return None;
    }
    let odds = match sense.is_exact {
        _ if scene.is_declared(tokens.start) => OF_A_NAME,
        true => certain(2),
        false => likely(4),
    };
    Some(Rewrite::new(tokens, vec![Piece::New(own.into())], odds, respelled))
}

/// What lets the parser past a type or an operator that the language has nothing for.
fn stand_ins<'a>(scene: &Scene<'a>, tokens: Range<usize>, idea: Idea) -> Vec<Rewrite<'a>> {
    let dialect = scene.dialect;
    let mut found = Vec::new();
    let other = match idea {
        _ if scene.is_declared(tokens.start) || scene.is(tokens.start, Idea::Assign) => None,
        _ if idea.is_type() => {
            dialect.types.first().map(String::as_str).or(dialect.own(Idea::Declare))
        }
        Idea::Operation(operation) if operation.arity() == 2 => {
            // Where no operator of the language could stand, what is on its right goes too.
            if let Some(end) = scene.past_value(tokens.end) {
                found.push(Rewrite::new(tokens.start..end, Vec::new(), stand_in(7), lacking));
            }
            dialect.with_role(Role::Operator).map(|operator| operator.sample.as_str())
        }
        _ => None,
    };
    if let Some(other) = other {
        found.push(Rewrite::new(tokens, vec![Piece::New(other.into())], stand_in(4), lacking));
    }
    found
}

fn lacking(case: &Case) -> Mistake {
    let start = case.range.start;
    let word = spelled(case.scene, start..past_known_sign(case.scene, start).unwrap_or(start + 1));
    let idea = senses(&word).last().map_or(Idea::Fraction, |sense| sense.idea);
    let message = if idea.is_type() {
        case.lang.no_such_type(word)
    } else {
        case.lang.no_such_operator(word)
    };
    case.says(message).help(case.scene.dialect.instead_of(idea))
}

fn misspelt<'a>(scene: &Scene<'a>, at: usize) -> Option<Rewrite<'a>> {
    let word = in_latin(scene.text(at)).to_lowercase();
    let keyword = scene.program.keyword_like(scene.text(at))?;
    // With one letter of three changed, `set` is another word and no slip for `let`.
    let is_slip = keyword.chars().count() > 3 || word.chars().all(|it| keyword.contains(it));
    let is_certain = is_slip && is_only_match(&word, keyword, scene.dialect.keywords());
    let odds = if scene.is_declared(at) { OF_A_NAME } else { certain_if(is_certain, 2) };
    Some(Rewrite::new(at..at + 1, vec![Piece::New(keyword.into())], odds, respelled))
}

/// Such as `dec lare` and `pri-nt`, or a name with a space or a stray sign in it.
fn split<'a>(scene: &Scene<'a>, at: usize) -> Option<Rewrite<'a>> {
    let last = if scene.token(at + 1).is_word() { at + 1 } else { at + 2 };
    if !scene.token(at).is_word() || scene.line_end(at) <= last {
        return None;
    }
    let letters = format!("{}{}", scene.text(at), scene.text(last));
    let whole = vec![Piece::New(letters.clone().into())];
    if scene.dialect.keywords().any(|keyword| keyword == letters) {
        return Some(Rewrite::new(at..last + 1, whole, certain(2), respelled));
    }
    if !scene.program.has_name(&letters) {
        return None;
    }
    // If the second half would be cut off, the name that the program has is only the first.
    if last == at + 1 && scene.dialect.cut(&letters) != scene.dialect.cut(scene.text(at)) {
        return Some(Rewrite::new(at..last + 1, whole, likely(5), |case| {
            let message = say!(case.lang;
                en: "a name cannot contain a space",
                ru: "в имени не может быть пробела",
            );
            case.says(message).help(case.lang.write_instead(&case.added))
        }));
    }
    let is_one_word = scene.touches_previous(at + 1) && scene.touches_previous(last);
    if !scene.token(at + 1).is_unknown() || !is_one_word {
        return None;
    }
    Some(Rewrite::new(at..last + 1, whole, likely(3), |case| {
        let message = stray(case.scene.text(case.range.start + 1), case.scene.dialect);
        case.says(message).help(case.lang.write_instead(&case.added))
    }))
}

fn respelled(case: &Case) -> Mistake {
    let lang = case.lang;
    let word = case.found();
    let meant = &case.added;
    let message = if word.to_lowercase() == meant.to_lowercase() {
        say!(lang, word, meant;
            en: "`{word}` differs from the keyword `{meant}` in the case of its letters",
            ru: "`{word}` отличается от ключевого слова `{meant}` регистром букв",
        )
    } else if let Some(message) = has_twin(&word, lang).filter(|_| in_latin(&word) == *meant) {
        message
    } else if !word.starts_with(char::is_alphabetic) && case.scene.dialect.lexeme(&word).is_some() {
        lang.expected_found(format!("`{meant}`"), format!("`{word}`"))
    } else if !word.starts_with(char::is_alphabetic)
        || matches!(idea_of(&word), Some(Idea::Operation(_)))
    {
        lang.no_such_operator(word)
    } else if idea_of(&word).is_some() {
        say!(lang, word;
            en: "`{word}` is not a keyword of this language",
            ru: "`{word}` — не ключевое слово этого языка",
        )
    } else {
        let message = say!(lang, word;
            en: "`{word}` looks like a misspelt keyword",
            ru: "`{word}` похоже на ключевое слово с опечаткой",
        );
        return case.says(message).help(lang.did_you_mean(meant));
    };
    case.says(message).help(lang.write_instead(meant))
}

/// Such as `declareinteger` and `return0`.
fn glued<'a>(scene: &Scene<'a>, at: usize) -> Option<Rewrite<'a>> {
    let word = scene.program.text_at(scene.token(at).at);
    let mut halves = scene.dialect.keywords().filter_map(|it| Some((it, word.strip_prefix(it)?)));
    let (keyword, rest) = halves.find(|(_, rest)| scene.dialect.lexeme(rest).is_some())?;
    let odds = if scene.dialect.is_name(rest) { OF_A_NAME } else { certain(2) };
    let pieces = vec![Piece::New(keyword.into()), Piece::New(rest.into())];
    Some(Rewrite::new(at..at + 1, pieces, odds, |case| {
        let message = say!(case.lang, keyword = case.added.split(' ').next().unwrap_or_default();
            en: "a space is missing after `{keyword}`",
            ru: "после `{keyword}` пропущен пробел",
        );
        case.says(message).help(case.lang.write_instead(&case.added))
    }))
}

/// In `uint n`, a word stands where a type would.
fn unknown_type<'a>(scene: &Scene<'a>, at: usize) -> Option<Rewrite<'a>> {
    let is_before_name = scene.role(at + 1) == Role::Name || scene.is(at + 1, Idea::Function);
    if !is_before_name || scene.is_declared(at) || scene.starts_line(at + 1) {
        return None;
    }
    // `qwe rty;` is hardly a declaration, if `rty` never gets a value.
    let is_noise =
        scene.starts_phrase(at) && scene.ends_statement(at + 2) && !scene.is_declared(at + 1);
    let odds = likely(if is_noise { 9 } else { 6 });
    Some(Rewrite::new(at..at + 1, vec![Piece::AnyType], odds, |case| {
        case.says(case.lang.no_such_type(case.found())).help(case.scene.dialect.the_types())
    }))
}

/// In `declare integer main;`. It is reported with the other bad names, once in its body.
fn keyword_as_name<'a>(scene: &Scene<'a>, at: usize) -> Option<Rewrite<'a>> {
    let is_followed =
        scene.is(at + 1, Idea::Assign) || [";", ",", ")"].contains(&scene.text(at + 1));
    if !scene.token(at).is_word() || !is_followed || !scene.is_declared(at) {
        return None;
    }
    let name = Piece::New(scene.dialect.hole.as_str().into());
    let price = if scene.role(at - 1) == Role::Type { 6 } else { 8 };
    Some(Rewrite::new(at..at + 1, vec![name], stand_in(price), |case| Mistake {
        is_bad_name: true,
        ..case.says(String::new())
    }))
}
