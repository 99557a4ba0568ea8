//! Words and signs that stand for others: `retrun`, `int`, `:=`, `declareinteger`.

use std::ops::Range;

use langc_lexer::Role;

use super::rewrite::{Case, Piece, Rewrite};
use super::scene::Scene;
use crate::advice::characters::{has_twin, in_latin, stray};
use crate::messages::ideas::{Idea, Sense, idea_of, senses};
use crate::messages::is_only_match;
use crate::messages::mistake::{Mistake, Trust};
use crate::wording::say;

const RESPELLING: u32 = 2;
/// The word is a name elsewhere, or the sign has another meaning too.
const DOUBTFUL_RESPELLING: u32 = 7;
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
    found.extend(glued(scene, at));
    found.extend(split(scene, at));
    found.extend(keyword_as_name(scene, at));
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
    let is_name = scene.is_declared(tokens.start);
    let is_certain = sense.is_exact && !is_name;
    let price = if is_name { DOUBTFUL_RESPELLING } else { RESPELLING + 2 * u32::from(!is_certain) };
    let rewrite = Rewrite::new(tokens, vec![Piece::New(own.into())], price, respelled);
    Some(rewrite.trusted(Trust::certain_if(is_certain)))
}

/// What lets the parser past a type or an operator that the language has nothing for.
fn stand_ins<'a>(scene: &Scene<'a>, tokens: Range<usize>, idea: Idea) -> Vec<Rewrite<'a>> {
    let dialect = scene.dialect;
    let stand_in = |range, text: Option<&'a str>, price| {
        let pieces = Vec::from_iter(text.map(|text| Piece::New(text.into())));
        Rewrite::new(range, pieces, price, lacking).trusted(Trust::StandIn)
    };
    match idea {
        _ if scene.is_declared(tokens.start) || scene.is(tokens.start, Idea::Assign) => Vec::new(),
        Idea::Type(_) | Idea::Fraction => {
            vec![stand_in(
                tokens,
                dialect.types.first().map(String::as_str).or(dialect.own(Idea::Declare)),
                4,
            )]
        }
        Idea::Operation(operation) if operation.arity() == 2 => {
            let operator =
                dialect.with_role(Role::Operator).map(|operator| operator.sample.as_str());
            // Where no operator of the language could stand, what is on its right goes too.
            let with_operand =
                scene.past_value(tokens.end).map(|end| stand_in(tokens.start..end, None, 7));
            [stand_in(tokens, operator, 4)]
                .into_iter()
                .filter(|_| operator.is_some())
                .chain(with_operand)
                .collect()
        }
        _ => Vec::new(),
    }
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
    let is_name = scene.is_declared(at);
    // With one letter of three changed, `set` is another word and no slip for `let`.
    let is_slip = keyword.chars().count() > 3 || word.chars().all(|it| keyword.contains(it));
    let is_certain = is_slip && !is_name && is_only_match(&word, keyword, scene.dialect.keywords());
    let price = if is_name { DOUBTFUL_RESPELLING } else { RESPELLING };
    let rewrite = Rewrite::new(at..at + 1, vec![Piece::New(keyword.into())], price, respelled);
    Some(rewrite.trusted(Trust::certain_if(is_certain)))
}

/// Such as `dec lare` and `pri-nt`, or a name with a stray sign in it.
fn split<'a>(scene: &Scene<'a>, at: usize) -> Option<Rewrite<'a>> {
    let last = if scene.token(at + 1).is_word() { at + 1 } else { at + 2 };
    let letters = format!("{}{}", scene.text(at), scene.text(last));
    if !scene.token(at).is_word() || scene.line_end(at) <= last {
        return None;
    }
    let is_keyword = scene.dialect.keywords().any(|keyword| keyword == letters);
    let is_name = last == at + 2
        && scene.token(at + 1).is_unknown()
        && scene.touches_previous(at + 1)
        && scene.touches_previous(last)
        && scene.program.has_name(&letters);
    let whole = vec![Piece::New(letters.into())];
    if is_keyword {
        return Some(
            Rewrite::new(at..last + 1, whole, RESPELLING, respelled).trusted(Trust::Certain),
        );
    }
    is_name.then_some(Rewrite::new(at..last + 1, whole, RESPELLING + 1, |case| {
        let sign = case.scene.token(case.range.start + 1).span.clone();
        case.says(stray(case.scene.program.text, sign, case.lang).message)
            .help(case.lang.write_instead(&case.added))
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
    if scene.role(at) != Role::Name {
        return None;
    }
    let mut halves = scene.dialect.keywords().filter_map(|it| Some((it, word.strip_prefix(it)?)));
    let (keyword, rest) = halves.find(|(_, rest)| scene.dialect.lexeme(rest).is_some())?;
    let is_name = scene.dialect.is_name(rest);
    let price = if is_name { DOUBTFUL_RESPELLING } else { RESPELLING };
    let pieces = vec![Piece::New(keyword.into()), Piece::New(rest.into())];
    let rewrite = Rewrite::new(at..at + 1, pieces, price, |case| {
        let message = say!(case.lang, keyword = case.added.split(' ').next().unwrap_or_default();
            en: "a space is missing after `{keyword}`",
            ru: "после `{keyword}` пропущен пробел",
        );
        case.says(message).help(case.lang.write_instead(&case.added))
    });
    Some(rewrite.trusted(Trust::certain_if(!is_name)))
}

/// In `uint n`, a word stands where a type would.
fn unknown_type<'a>(scene: &Scene<'a>, at: usize) -> Option<Rewrite<'a>> {
    let is_before_name = scene.role(at + 1) == Role::Name || scene.is(at + 1, Idea::Function);
    let is_free = !scene.is_declared(at);
    let rewrite = Rewrite::new(at..at + 1, vec![Piece::AnyType], 6, |case| {
        case.says(case.lang.no_such_type(case.found()))
            .help(case.scene.dialect.instead_of(Idea::Fraction))
    });
    (is_before_name && is_free && !scene.starts_line(at + 1)).then_some(rewrite)
}

/// In `declare integer main;`. It is reported with the other bad names, once in its body.
fn keyword_as_name<'a>(scene: &Scene<'a>, at: usize) -> Option<Rewrite<'a>> {
    let is_keyword =
        matches!(scene.role(at), Role::Keyword | Role::Type) && scene.token(at).is_word();
    let is_followed =
        scene.is(at + 1, Idea::Assign) || [";", ",", ")"].contains(&scene.text(at + 1));
    let is_declared = scene.is_declared(at);
    let name = Piece::New(scene.dialect.hole.as_str().into());
    let price = if scene.role(at - 1) == Role::Type { 6 } else { 8 };
    let rewrite = Rewrite::new(at..at + 1, vec![name], price, |case| Mistake {
        is_bad_name: true,
        ..case.says(String::new())
    });
    (is_keyword && is_followed && is_declared).then_some(rewrite)
}
