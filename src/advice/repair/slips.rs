//! Slips that any language has: one lexeme is missing, extra or wrong, or some text is no code.
//!
//! Removing is cheaper than making up a name, a value or an operator, since advice that invents
//! code is the most likely to mislead.

use std::ops::Range;

use langc_lexer::Role;

use super::rewrite::{Case, Piece, Rewrite};
use super::scene::Scene;
use crate::advice::characters::stray;
use crate::messages::dialect::Lexeme;
use crate::messages::ideas::Idea;
use crate::messages::mistake::{Mistake, Trust};
use crate::source::text::visible;
use crate::wording::say;

/// How much dearer it is to put a lexeme in place of another than to add it.
const REPLACING: u32 = 5;

/// Puts a lexeme before the token `at`.
pub(super) fn insertion<'a>(
    scene: &Scene<'a>,
    at: usize,
    lexeme: &'a Lexeme,
) -> Option<Rewrite<'a>> {
    let next = scene.token(at);
    // Before its twin it is the same as after it. Before a made token there is no place in the text.
    if next.lexeme.code == lexeme.code || next.span.is_empty() && !next.is_file_end() {
        return None;
    }
    let (piece, mut price, trust) = supply(scene, at..at, lexeme);
    if !lexeme.ends_phrase() {
        price += surcharge(scene, at - 1).max(surcharge(scene, at));
    }
    // To remove one lexeme and add another in its place is a replacement, and no cheaper.
    if at > 1 && scene.token(at - 1).is_written && scene.token(at - 1).at + 1 < next.at {
        price += REPLACING - 2;
    }
    Some(Rewrite::new(at..at, vec![piece], price, missing).trusted(trust))
}

/// The text for a lexeme that goes in place of some tokens or none, and how often it is left out.
fn supply<'a>(
    scene: &Scene<'a>,
    place: Range<usize>,
    lexeme: &'a Lexeme,
) -> (Piece<'a>, u32, Trust) {
    let at = place.start;
    let next = scene.token(place.end);
    let is_declaring =
        matches!(scene.dialect.idea(&lexeme.sample), Some(Idea::Declare | Idea::Function));
    let is_break = next.starts_line || next.lexeme.depth < 0;
    let plain = |price, trust| (Piece::New(sample(scene, lexeme).into()), price, trust);
    match lexeme.role {
        _ if lexeme.ends_statement => plain(if is_break { 3 } else { 6 }, Trust::Certain),
        _ if lexeme.depth < 0 && is_break => {
            plain(if is_outdented(scene, place.end) { 5 } else { 6 }, Trust::Certain)
        }
        _ if lexeme.depth != 0 => {
            plain(if is_break || at == scene.error { 5 } else { 7 }, Trust::Certain)
        }
        _ if is_declaring => plain(4, Trust::Certain),
        Role::Type => (listed_type(scene, at).unwrap_or(Piece::AnyType), 5, Trust::Certain),
        Role::Name if scene.role(at - 1) == Role::Type && is_in_prototype(scene, at) => {
            (Piece::FreshName, 5, Trust::Certain)
        }
        Role::Name if scene.is_declaring(at - 1) => (Piece::AnyName, 7, Trust::Likely),
        // As in algebra: `2(x + 1)`.
        Role::Operator
            if next.role() == Role::Open
                && place.is_empty()
                && lexeme.spellings.iter().any(|it| it == "*") =>
        {
            (Piece::New("*".into()), 7, Trust::Likely)
        }
        Role::Name | Role::Literal | Role::Operator => plain(11, Trust::StandIn),
        _ if lexeme.spellings.len() != 1 => plain(11, Trust::StandIn),
        Role::Comma if next.role() == Role::Open => plain(11, Trust::Likely),
        Role::Open | Role::Close if is_idle_bracket(scene, at, lexeme.role) => {
            plain(if at == scene.error { 8 } else { 12 }, Trust::Certain)
        }
        // Between two values, an operator may be missing as well, or one of them may be spare.
        Role::Comma if next.role() != Role::Type => plain(7, Trust::Likely),
        Role::Close | Role::Comma if at == scene.error => plain(6, Trust::Certain),
        Role::Open | Role::Close | Role::Comma => plain(7, Trust::Certain),
        Role::Keyword if scene.starts_phrase(at) => plain(10, Trust::Likely),
        Role::Keyword => plain(7, Trust::Certain),
        _ => plain(8, Trust::Likely),
    }
}

/// To change such a token too would be to replace it, at a lower price.
fn follows_insertion(scene: &Scene, at: usize) -> bool {
    at > 1 && scene.token(at - 1).span.is_empty()
}

/// Whether a token's line starts further left than the line above, as it does after a block.
fn is_outdented(scene: &Scene, at: usize) -> bool {
    let indentation = |at: usize| {
        let before = &scene.program.text[..scene.token(at).span.start];
        before.len() - before.trim_end_matches([' ', '\t']).len()
    };
    let above = (1..at).rfind(|&first| scene.starts_line(first));
    scene.token(at).is_file_end() || above.is_some_and(|above| indentation(at) < indentation(above))
}

/// The `int` of `int y;` is hardly a name that lacks its `=`, so a repair that takes it so is dear.
fn surcharge(scene: &Scene, neighbour: usize) -> u32 {
    if scene.role(neighbour) == Role::Name
        && scene.idea(neighbour).is_some_and(|idea| !matches!(idea, Idea::Operation(_)))
    {
        5
    } else {
        0
    }
}

fn sample<'a>(scene: &Scene<'a>, lexeme: &'a Lexeme) -> &'a str {
    if lexeme.role == Role::Name { &scene.dialect.hole } else { &lexeme.sample }
}

/// The type at the end of `a, b: integer`.
fn listed_type<'a>(scene: &Scene<'a>, name: usize) -> Option<Piece<'a>> {
    let last =
        (name..scene.tokens.len()).step_by(2).find(|&at| scene.role(at + 1) != Role::Comma)?;
    scene.type_at(scene.past(":", last + 1)?).map(Piece::New)
}

/// Nothing can use a prototype's parameters, so any name will do for one.
fn is_in_prototype(scene: &Scene, at: usize) -> bool {
    scene.open_bracket(at).is_some() && scene.token(scene.phrase_end(at)).lexeme.ends_statement
}

/// Whether the pair that a new bracket makes would group nothing: `(a) + b`, `x = (a + b);`.
fn is_idle_bracket(scene: &Scene, at: usize, bracket: Role) -> bool {
    let (before, inside) = match bracket {
        Role::Open => {
            let is_partner = |&close: &usize| {
                scene.role(close) == Role::Close
                    && scene.open_bracket(close).is_none_or(|it| it < at)
            };
            (at - 1, at..(at..scene.error).find(is_partner).unwrap_or(scene.error))
        }
        _ => scene.open_bracket(at).map_or((at, at..at), |open| (open - 1, open + 1..at)),
    };
    let stands_alone = bracket == Role::Open
        && scene.role(before) != Role::Operator
        && scene.role(inside.end + 1) != Role::Operator;
    let is_needed = matches!(scene.role(before), Role::Name)
        || scene.idea(before).is_some_and(Idea::is_control);
    !is_needed && (inside.len() < 2 || stands_alone)
}

fn missing(case: &Case) -> Mistake {
    let (scene, lang) = (case.scene, case.lang);
    let at = case.range.start;
    let next = case.found();
    let before = scene.shown(at - 1..at);
    let quoted = format!("`{}`", case.added);
    let expected = || scene.dialect.one_of(&scene.expected);
    let lexeme = scene.dialect.lexeme(&case.added).unwrap_or(scene.dialect.bad_phrase());
    let (wanted, help) = match lexeme.role {
        _ if lexeme.depth < 0 => {
            let message = say!(lang, quoted;
                en: "a block is not closed: expected {quoted}",
                ru: "блок не закрыт: ожидается {quoted}",
            );
            let help = say!(lang, quoted, next = found(case);
                en: "add {quoted} before {next}",
                ru: "добавьте {quoted} перед {next}",
            );
            let is_last = scene.token(at).is_file_end();
            return at_the_error(
                case,
                case.misses(message).help(if is_last { case.add_it() } else { help }),
            );
        }
        Role::Type => {
            let message = say!(lang, next; en: "expected a type before `{next}`", ru: "перед `{next}` ожидается тип");
            return case.says(message).help(case.add_it());
        }
        Role::Keyword
            if lexeme.depth == 0
                && (scene.token(at).is_word() || scene.starts_phrase(at))
                && !scene.token(at).is_file_end() =>
        {
            let message = say!(lang, quoted, next;
                en: "expected the keyword {quoted} before `{next}`",
                ru: "перед `{next}` ожидается ключевое слово {quoted}",
            );
            return case.says(message).help(case.add_it());
        }
        Role::Name if case.names_the_authors() => (
            lang.a_name(),
            say!(lang, quoted;
                en: "add a name, such as {quoted}, which is used and not declared",
                ru: "добавьте имя, например {quoted}: оно используется, но не объявлено",
            ),
        ),
        Role::Name if scene.is_declaring(at - 1) || scene.is(at, Idea::Assign) => {
            (lang.a_name(), lang.add(lang.a_name()))
        }
        Role::Name | Role::Literal if at == scene.error => (expected(), lang.add_a_value()),
        Role::Name | Role::Literal => (lang.a_value(), lang.add_a_value()),
        Role::Operator if case.added == "*" => (lang.an_operator(), case.add_it()),
        Role::Operator => (lang.an_operator(), lang.add(lang.an_operator())),
        _ if lexeme.spellings.len() != 1 => {
            let wanted = scene.dialect.one_of(lexeme.terminal.as_slice());
            (wanted.clone(), lang.add(wanted))
        }
        _ if at == scene.error => (quoted, case.add_it()),
        _ => (
            quoted.clone(),
            say!(lang, quoted, before;
                en: "add {quoted} after `{before}`",
                ru: "добавьте {quoted} после `{before}`",
            ),
        ),
    };
    let message = match before.is_empty() {
        true => lang.expected_found(wanted, found(case)),
        false => lang.expected_after(wanted, before),
    };
    at_the_error(case, case.misses(message).help(help))
}

fn found(case: &Case) -> String {
    let is_end = case.scene.token(case.subject.start).is_file_end();
    if is_end { case.lang.the_end_of_the_file() } else { format!("`{}`", case.found()) }
}

/// Also points at the place where the parser stopped, if that is further on.
fn at_the_error(case: &Case, mistake: Mistake) -> Mistake {
    let error = case.scene.token(case.scene.error);
    if case.scene.error <= case.range.end || error.span.is_empty() {
        return mistake;
    }
    mistake.related(
        error.span.clone(),
        say!(case.lang; en: "the error shows here", ru: "ошибка обнаружена здесь"),
    )
}

/// Removes the token `at`.
pub(super) fn removal<'a>(scene: &Scene<'a>, at: usize) -> Option<Rewrite<'a>> {
    let token = scene.token(at);
    if follows_insertion(scene, at) {
        return None;
    }
    let is_twin = |other: usize| scene.text(other) == token.text && scene.token(other).is_written;
    // A `}` takes its `;` along, and a spare `;` the others. Of any other twins, the last goes.
    let mut end = at + 1;
    if token.lexeme.ends_statement && at == scene.error || token.lexeme.depth < 0 {
        end = (end..scene.tokens.len()).find(|&next| !scene.token(next).lexeme.ends_statement)?;
    } else if is_twin(at + 1) {
        return None;
    }
    let is_doubled = is_twin(at - 1) && !token.starts_line;
    let is_alone = token.starts_line && scene.starts_line(at + 1);
    let is_number = token.text.bytes().all(|it| it.is_ascii_digit());
    let is_declared = |name| {
        scene.role(name) == Role::Name
            && scene.is_declaring(name - 1)
            && !scene.is_declaring(name)
            && !scene.token(name + 1).is_word()
    };
    let (price, is_certain) = match token.role() {
        _ if token.is_unknown() => (if token.is_word() { 9 } else { 5 }, is_meaningless(scene, at)),
        _ if token.lexeme.ends_statement => (
            if scene.starts_phrase(at) {
                4
            } else if scene.starts_line(at + 1) {
                9
            } else {
                7
            },
            true,
        ),
        _ if token.lexeme.depth != 0 => (if at == scene.error { 6 } else { 9 }, true),
        Role::Literal
            if is_number
                && (token.starts_line || scene.starts_phrase(at))
                && !scene.token(at + 1).lexeme.ends_statement =>
        {
            let may_be_operand =
                scene.role(at - 1).ends_operand() && scene.token(at + 1).lexeme.depth <= 0;
            (if is_alone { 4 } else { 6 }, !may_be_operand)
        }
        Role::Open => (9, false),
        Role::Close | Role::Comma => (7, true),
        Role::Operator if is_doubled => (7, false),
        Role::Keyword | Role::Type | Role::Name if is_doubled => {
            (6, token.role() != Role::Name || scene.is(at + 1, Idea::Assign))
        }
        _ if scene.is_type(at) && (scene.is_type(at - 1) || scene.is_type(at + 1)) => (8, true),
        // Without it, a declaration would be an assignment.
        _ if is_declared(at) || is_declared(at + 1) && scene.starts_phrase(at) => (14, false),
        _ if scene.is_declaring(at) => (9, !scene.is_type(at)),
        Role::Name if !token.word.is_declared => (8, false),
        Role::Name | Role::Literal | Role::Operator => (10, false),
        _ => (9, false),
    };
    Some(Rewrite::new(at..end, Vec::new(), price, extra).trusted(Trust::certain_if(is_certain)))
}

/// Any other sign may be arithmetic: `~x`, `√x`, `5!`, or a minus of another shape.
fn is_meaningless(scene: &Scene, at: usize) -> bool {
    let sign = scene.text(at);
    let is_slip = sign.starts_with(['?', '@', '#', '$', '№']) || visible(sign) != sign;
    // Even a slip of the finger may mean something in `$10`, or in `a ? -b`.
    let marks_number = sign.starts_with(['$', '#']) && scene.role(at + 1) == Role::Literal;
    let joins_values = scene.role(at - 1).ends_operand()
        && (scene.text(at + 1).starts_with('-') || scene.role(at + 1) == Role::Open);
    let start = scene.phrase_start(at);
    let is_in_head = scene.is_declaring(start) && !(start..at).any(|it| scene.is(it, Idea::Assign));
    let is_margin = sign == "|" && (scene.starts_line(at + 1) || scene.starts_phrase(at));
    let is_between =
        scene.starts_phrase(at) && (scene.starts_line(at + 1) || scene.role(at + 1) != Role::Name);
    let ends_header =
        scene.token(at + 1).lexeme.depth > 0 && !scene.idea(start).is_some_and(Idea::is_control);
    !scene.token(at).is_word()
        && (is_slip && !marks_number && !joins_values
            || is_in_head
            || is_between
            || is_margin
            || ends_header)
}

fn extra(case: &Case) -> Mistake {
    let (scene, lang) = (case.scene, case.lang);
    let at = case.range.start;
    let token = scene.token(at);
    let word = case.found();
    let keyword = scene.idea(at).and_then(|idea| scene.dialect.own(idea)).unwrap_or(&word);
    let opens_body = scene.token(scene.phrase_end(at)).lexeme.depth > 0;
    let message = match token.role() {
        _ if word == "|" && token.is_unknown() && is_meaningless(scene, at) => {
            let message = say!(lang;
                en: "`|` marks a line end in a listing, and is not part of this language",
                ru: "`|` обозначает конец строки в листинге, а в самом языке такого символа нет",
            );
            let help = say!(lang; en: "remove each such `|`", ru: "удалите все такие символы `|`");
            return Mistake { goes_on: true, ..case.says(message).help(help) };
        }
        _ if token.is_unknown() && scene.dialect.lexeme(&word).is_none() => {
            stray(scene.program.text, token.span.clone(), lang).message
        }
        Role::Literal
            if word.bytes().all(|it| it.is_ascii_digit())
                && (token.starts_line || scene.starts_phrase(at)) =>
        {
            let message = say!(lang, word;
                en: "the number {word} is no part of any statement",
                ru: "число {word} не входит ни в один оператор",
            );
            return case.says(message).help(say!(lang;
                en: "remove it; it may be a page or line number that was pasted with the program",
                ru: "удалите его; возможно, это номер страницы или строки, скопированный вместе с программой",
            ));
        }
        _ if scene.is_type(at) && (scene.is_type(at - 1) || scene.is_type(at + 1)) => say!(lang;
            en: "a header or a declaration has only one type",
            ru: "в заголовке или объявлении указывается только один тип",
        ),
        _ if scene.idea(at) == Some(Idea::Declare) && opens_body => say!(lang, keyword;
            en: "a function's definition starts without `{keyword}`",
            ru: "определение функции пишется без слова `{keyword}`",
        ),
        _ => lang.unexpected(format!("`{word}`")),
    };
    at_the_error(case, case.says(message).help(case.remove_it()))
}

/// Puts a lexeme in place of the token `at`.
pub(super) fn replacement<'a>(
    scene: &Scene<'a>,
    at: usize,
    lexeme: &'a Lexeme,
) -> Option<Rewrite<'a>> {
    let token = scene.token(at);
    let is_mark = [",", ".", ":", ";"].contains(&&*token.text);
    let ends_line = scene.starts_line(at + 1) || scene.token(at + 1).lexeme.depth < 0;
    let (piece, supplying, trust) = supply(scene, at..at + 1, lexeme);
    let guess = trust.min(Trust::Likely);
    let (price, trust) = match lexeme.role {
        _ if token.lexeme.code == lexeme.code || follows_insertion(scene, at) => return None,
        _ if lexeme.ends_statement && is_mark && ends_line => (4, Trust::Certain),
        _ if lexeme.ends_statement && is_mark => (8, guess),
        _ if lexeme.ends_statement && !ends_line => (15, guess),
        // As in Python.
        _ if lexeme.depth > 0 && token.text == ":" => (3, guess),
        Role::Comma if is_mark => (7, Trust::Certain),
        _ if token.is_unknown() && !matches!(lexeme.role, Role::Keyword | Role::Type) => (8, guess),
        _ if scene.is_declaring(at) && scene.role(at + 1) == Role::Name => (16, guess),
        _ => ((supplying + REPLACING).min(15), guess),
    };
    Some(
        Rewrite::new(at..at + 1, vec![piece], price + surcharge(scene, at - 1), wrong)
            .trusted(trust),
    )
}

fn wrong(case: &Case) -> Mistake {
    let (scene, lang) = (case.scene, case.lang);
    let token = scene.token(case.range.start);
    let lexeme = scene.dialect.lexeme(&case.added).unwrap_or(scene.dialect.bad_phrase());
    let wanted = match lexeme.role {
        Role::Name | Role::Literal if !scene.is_declaring(case.range.start - 1) => lang.a_value(),
        Role::Name if !case.names_the_authors() => lang.a_name(),
        Role::Name | Role::Type => format!("`{}`", case.added),
        _ => scene.dialect.one_of(lexeme.terminal.as_slice()),
    };
    let message = match scene.dialect.lexeme(&token.text) {
        None if token.is_unknown() && lexeme.spellings.len() != 1 => {
            stray(scene.program.text, token.span.clone(), lang).message
        }
        _ => lang.expected_found(&wanted, found(case)),
    };
    at_the_error(case, case.says(message).help(lang.replace(found(case), wanted)))
}

/// Two words in the wrong order: `function integer f`, `declare x integer`.
pub(super) fn swap<'a>(scene: &Scene<'a>, at: usize) -> Option<Rewrite<'a>> {
    let is_declaring = |at| scene.role(at) != Role::Name && scene.is_declaring(at);
    let is_pair = is_declaring(at + 1)
        && (is_declaring(at) || scene.role(at) == Role::Name)
        && !scene.starts_line(at + 1);
    let pieces = vec![Piece::Copy(at + 1..at + 2), Piece::Copy(at..at + 1)];
    let rewrite = Rewrite::new(at..at + 2, pieces, 5, |case| {
        let [first, second] = [0, 1].map(|index| case.scene.text(case.range.start + index));
        let mistake = case.rewrites(say!(case.lang, first, second;
            en: "`{second}` stands before `{first}`, not after it",
            ru: "`{second}` пишется перед `{first}`, а не после него",
        ));
        Mistake { is_foreign: false, ..mistake }
    });
    (is_pair && scene.text(at) != scene.text(at + 1)).then_some(rewrite.trusted(Trust::Certain))
}

/// Stretches round the error that may be no code at all: a whole phrase or line, or its tail.
pub(super) fn litter<'a>(scene: &Scene<'a>) -> Vec<Rewrite<'a>> {
    let error = scene.error;
    let phrase = scene.phrase_start(error);
    let line = (phrase..=error).rfind(|&at| scene.starts_line(at)).unwrap_or(phrase);
    let stop = scene.phrase_end(error);
    let is_paired = |at: usize| {
        scene.token(at).lexeme.depth != 0 && scene.program.partner(scene.token(at).at).is_some()
    };
    let keyword =
        (error + 1..stop).find(|&at| matches!(scene.role(at), Role::Keyword | Role::Type));
    let ends = [
        error,
        keyword.unwrap_or(stop),
        scene.line_end(error),
        stop,
        stop + usize::from(!is_paired(stop)),
    ];
    // A run of words that the program knows nothing of.
    let is_noise = |at: usize| scene.role(at) == Role::Name && !scene.is_declared(at);
    let noise = (phrase..error).rfind(|&at| !is_noise(at)).map_or(phrase, |at| at + 1);
    let noise_end = (error..stop).find(|&at| !is_noise(at)).unwrap_or(stop);
    let mut found = Vec::new();
    for start in [phrase, line, error.max(phrase + 1) - 1, error, noise] {
        for end in
            ends.into_iter().chain([noise_end]).filter(|&end| end > start && !is_paired(end - 1))
        {
            let is_whole =
                scene.starts_phrase(start) || scene.starts_line(start) && scene.starts_line(end);
            let is_code = |at| matches!(scene.role(at), Role::Keyword | Role::Type);
            // Only a title above the program has several lines.
            let mut below = scene.line_end(start)..end.min(stop);
            let takes_code_below = below.any(|at| is_code(at) || scene.is_in_block(at));
            if takes_code_below
                || end > stop && !is_whole
                || (start..end)
                    .all(|at| scene.token(at).is_unknown() || scene.token(at).lexeme.ends_statement)
                || end == start + 1
                    && (!is_whole || !scene.token(start).is_word() || scene.idea(start).is_some())
            {
                continue;
            }
            let rewrite = Rewrite::new(
                start..end,
                Vec::new(),
                litter_price(scene, start..end, is_whole),
                no_code,
            );
            found.push(Rewrite { is_last_resort: true, ..rewrite });
        }
    }
    found
}

/// The more it is like code, the dearer.
fn litter_price(scene: &Scene, tokens: Range<usize>, is_whole: bool) -> u32 {
    let weight = |at: usize| match scene.role(at) {
        Role::Keyword | Role::Type => 4,
        Role::Name if scene.is_declaring(at) => 4,
        Role::Name if scene.is_declared(at) => 2,
        Role::Name => 1,
        _ if scene.token(at).is_unknown() => 1,
        _ => 2,
    };
    tokens.map(weight).sum::<u32>() + if is_whole { 8 } else { 9 }
}

fn no_code(case: &Case) -> Mistake {
    let (scene, lang) = (case.scene, case.lang);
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
    let pieces = lexemes.iter().map(|lexeme| Piece::New(sample(scene, lexeme).into())).collect();
    let price =
        if scene.token(scene.error).is_file_end() { 12 } else { 6 + 3 * lexemes.len() as u32 };
    let rewrite = Rewrite::new(scene.error..scene.error, pieces, price, |case| {
        let (scene, lang) = (case.scene, case.lang);
        let added = crate::source::text::shorten(&case.added).replace(&scene.dialect.hole, "…");
        if scene.token(case.range.start - 1).is_file_end()
            && scene.token(case.range.start).is_file_end()
        {
            let message = say!(lang; en: "the file holds no program", ru: "в файле нет программы");
            return case.says(message).help(say!(lang, added;
                en: "the smallest program is `{added}`",
                ru: "самая короткая программа — `{added}`",
            ));
        }
        let message = lang.expected_found(scene.dialect.one_of(&scene.expected), found(case));
        case.misses(message).help(say!(lang, added;
            en: "something is left out here, such as `{added}`",
            ru: "здесь что-то пропущено, например `{added}`",
        ))
    });
    let is_known = lexemes.iter().all(|it| it.spellings.len() == 1 && it.role != Role::Operator);
    Rewrite {
        is_last_resort: true,
        ..rewrite.trusted(if is_known { Trust::Likely } else { Trust::StandIn })
    }
}
