//! Slips that any language has: one lexeme is missing, spare or wrong, or two have changed places.

use langc_lexer::Role;

use super::prices;
use super::rewrite::{Case, Rewrite, certain_if};
use super::scene::{Piece, Scene};
use crate::advice::characters::stray;
use crate::messages::dialect::{Lexeme, QUOTES};
use crate::messages::ideas::Idea;
use crate::messages::mistake::Mistake;
use crate::wording::say;

/// Puts a lexeme before the token `at`.
pub(super) fn insertion<'a>(
    scene: &Scene<'a>,
    at: usize,
    lexeme: &'a Lexeme,
) -> Option<Rewrite<'a>> {
    // Before its twin it is the same as after it. Before an inserted token the text has no place.
    if scene.token(at).lexeme.code == lexeme.code || is_inserted(scene, at) {
        return None;
    }
    let is_factor = scene.role(at) == Role::Open && lexeme.spellings.iter().any(|it| it == "*");
    let piece = if is_factor { Piece::New("*".into()) } else { piece_for(scene, at, lexeme) };
    let odds = prices::of_insertion(scene, at, lexeme, &piece);
    Some(Rewrite::new(at..at, vec![piece], odds, missing))
}

/// Puts a lexeme in place of the token `at`.
pub(super) fn replacement<'a>(
    scene: &Scene<'a>,
    at: usize,
    lexeme: &'a Lexeme,
) -> Option<Rewrite<'a>> {
    if scene.token(at).lexeme.code == lexeme.code || is_inserted(scene, at - 1) {
        return None;
    }
    let piece = piece_for(scene, at, lexeme);
    let odds = prices::of_replacement(scene, at, lexeme, &piece);
    Some(Rewrite::new(at..at + 1, vec![piece], odds, wrong))
}

/// Removes the token `at`. A `}` takes its `;` along, and a spare `;` any others.
pub(super) fn removal<'a>(scene: &Scene<'a>, at: usize) -> Option<Rewrite<'a>> {
    let mut end = at + 1;
    if scene.ends_statement(at) && at == scene.error || scene.closes_block(at) {
        let last = scene.tokens.len() - 1;
        end = (end..last).find(|&next| !scene.ends_statement(next)).unwrap_or(last.max(end));
    } else if scene.text(at) == scene.text(end) && scene.token(end).is_written {
        // Of two twins, it is the second that goes.
        return None;
    }
    if is_inserted(scene, at - 1) {
        return None;
    }
    Some(Rewrite::new(at..end, Vec::new(), prices::of_removal(scene, at), spare))
}

/// Two words in the wrong order: `function integer f`, `declare x integer`.
pub(super) fn swap<'a>(scene: &Scene<'a>, at: usize) -> Option<Rewrite<'a>> {
    let is_declaring = |at| scene.role(at) != Role::Name && scene.is_declaring(at);
    let is_pair = is_declaring(at + 1) && (is_declaring(at) || scene.role(at) == Role::Name);
    // A language may have `++a`, and no `a++`.
    let is_step = scene.role(at) == Role::Name && ["++", "--"].contains(&scene.text(at + 1));
    if !is_pair && !is_step || scene.starts_line(at + 1) {
        return None;
    }
    let pieces = vec![Piece::Copy(at + 1..at + 2), Piece::Copy(at..at + 1)];
    Some(Rewrite::new(at..at + 2, pieces, certain_if(is_pair, 5), |case| {
        let [first, second] = [0, 1].map(|index| case.scene.text(case.range.start + index));
        let mistake = case.rewrites(say!(case.lang, first, second;
            en: "`{second}` stands before `{first}`, not after it",
            ru: "`{second}` пишется перед `{first}`, а не после него",
        ));
        Mistake { is_foreign: false, ..mistake }
    }))
}

/// The token after such a one is left alone: to change it too would be a replacement in disguise.
fn is_inserted(scene: &Scene, at: usize) -> bool {
    let token = scene.token(at);
    at > 0 && token.span.is_empty() && !token.is_file_end()
}

/// What to write for a lexeme at a token's place.
fn piece_for<'a>(scene: &Scene<'a>, at: usize, lexeme: &'a Lexeme) -> Piece<'a> {
    let is_in_prototype = || {
        let end = scene.phrase_end(at);
        let is_closed = scene.role(end - 1) == Role::Close;
        scene.open_bracket(at).is_some() && is_closed && scene.ends_statement(end)
    };
    match lexeme.role {
        Role::Type => listed_type(scene, at).unwrap_or(Piece::AnyType),
        // Nothing can use a prototype's parameters, so any name will do for one.
        Role::Name if scene.role(at - 1) == Role::Type && is_in_prototype() => Piece::FreshName,
        Role::Name if scene.is_declaring(at - 1) => Piece::AnyName,
        _ => Piece::New(scene.dialect.stand_in(lexeme).into()),
    }
}

/// The type at the end of `a, b: integer`.
fn listed_type<'a>(scene: &Scene<'a>, name: usize) -> Option<Piece<'a>> {
    let mut names = (name..scene.tokens.len()).step_by(2);
    let last = names.find(|&at| scene.role(at + 1) != Role::Comma)?;
    scene.type_at(scene.past(":", last + 1)?).map(Piece::New)
}

fn missing(case: &Case) -> Mistake {
    let Case { scene, lang, .. } = *case;
    let at = case.range.start;
    let lexeme = case.added_lexeme();
    let quoted = format!("`{}`", case.added);
    let next = case.found_quoted();
    let is_before_word = scene.token(at).is_word() || scene.starts_phrase(at);
    if lexeme.depth < 0 {
        return case.showing_the_error(unclosed_block(case));
    } else if lexeme.role == Role::Type {
        let message = say!(lang, next;
            en: "expected a type before {next}",
            ru: "перед {next} ожидается тип",
        );
        return case.says(message).help(case.add_it());
    } else if lexeme.role == Role::Keyword && lexeme.depth == 0 && is_before_word {
        let message = say!(lang, quoted, next;
            en: "expected the keyword {quoted} before {next}",
            ru: "перед {next} ожидается ключевое слово {quoted}",
        );
        return case.says(message).help(case.add_it());
    }
    let before = scene.shown(at - 1..at);
    let wanted = wanted(case);
    let help = if case.adds_used_name {
        say!(lang, quoted;
            en: "add a name, such as {quoted}, which is used and not declared",
            ru: "добавьте имя, например {quoted}: оно используется, но не объявлено",
        )
    } else if case.added == "*" {
        case.add_it()
    } else if (at != scene.error || lexeme.role == Role::Close) && wanted == quoted {
        say!(lang, quoted, before;
            en: "add {quoted} after `{before}`",
            ru: "добавьте {quoted} после `{before}`",
        )
    } else {
        lang.add(&wanted)
    };
    let message = match before.as_str() {
        "" => lang.expected_found(wanted, next),
        _ if case.adds_used_name => lang.expected_after(lang.a_name(), before),
        _ => lang.expected_after(wanted, before),
    };
    case.showing_the_error(case.misses(message).help(help))
}

fn unclosed_block(case: &Case) -> Mistake {
    let mistake = case.misses(say!(case.lang, closer = case.added;
        en: "a block is not closed: expected `{closer}`",
        ru: "блок не закрыт: ожидается `{closer}`",
    ));
    if case.scene.token(case.range.start).is_file_end() {
        return mistake.help(case.add_it());
    }
    mistake.help(say!(case.lang, closer = case.added, next = case.found();
        en: "add `{closer}` before `{next}`",
        ru: "добавьте `{closer}` перед `{next}`",
    ))
}

/// The lexeme that is added, as far as its text is known.
fn wanted(case: &Case) -> String {
    let Case { scene, lang, .. } = *case;
    let lexeme = case.added_lexeme();
    let is_variable =
        scene.is_declaring(case.range.start - 1) || scene.is(case.range.end, Idea::Assign);
    match lexeme.role {
        _ if case.adds_used_name || lexeme.role == Role::Type => format!("`{}`", case.added),
        Role::Name if is_variable => lang.a_name(),
        Role::Name if scene.role(case.range.end) == Role::Open => {
            say!(lang; en: "the name of a function", ru: "имя функции")
        }
        Role::Name | Role::Literal => say!(lang; en: "a value", ru: "значение"),
        _ => scene.dialect.one_of(lexeme.terminal.as_slice()),
    }
}

fn wrong(case: &Case) -> Mistake {
    let Case { scene, lang, .. } = *case;
    let token = scene.token(case.range.start);
    let wanted = wanted(case);
    let is_stray = scene.dialect.lexeme(&token.text).is_none() && token.is_unknown();
    let message = match is_stray && case.added_lexeme().spellings.len() != 1 {
        true => stray(&token.text, scene.dialect),
        false => lang.expected_found(&wanted, case.found_quoted()),
    };
    case.showing_the_error(case.says(message).help(lang.replace(case.found_quoted(), wanted)))
}

fn spare(case: &Case) -> Mistake {
    let Case { scene, lang, .. } = *case;
    let at = case.range.start;
    let word = case.found();
    let is_stray = scene.token(at).is_unknown() && scene.dialect.lexeme(&word).is_none();
    if is_stray && word == "|" && prices::is_meaningless(scene, at) {
        let message = say!(lang;
            en: "`|` marks a line end in a listing, and is not part of this language",
            ru: "`|` обозначает конец строки в листинге, а в самом языке такого символа нет",
        );
        let help = say!(lang; en: "remove each such `|`", ru: "удалите все такие символы `|`");
        return Mistake { goes_on: true, ..case.says(message).help(help) };
    }
    if prices::is_page_number(scene, at) {
        let message = say!(lang, word;
            en: "the number {word} is no part of any statement",
            ru: "число {word} не входит ни в один оператор",
        );
        return case.says(message).help(say!(lang;
            en: "remove it; it may be a page or line number that was pasted with the program",
            ru: "удалите его; возможно, это номер страницы или строки, скопированный вместе с программой",
        ));
    }
    if scene.token(at).is_word()
        && scene.touches_previous(at)
        && scene.text(at - 1).ends_with(QUOTES)
    {
        return case.says(lang.unexpected(case.found_quoted())).help(say!(lang;
            en: "move it inside the quotes, or remove it",
            ru: "перенесите это внутрь кавычек или удалите",
        ));
    }
    let message = if is_stray {
        stray(&word, scene.dialect)
    } else if prices::is_second_type(scene, at) {
        say!(lang;
            en: "a header or a declaration has only one type",
            ru: "в заголовке или объявлении указывается только один тип",
        )
    } else if scene.idea(at) == Some(Idea::Declare) && scene.opens_block(scene.phrase_end(at)) {
        say!(lang, keyword = scene.dialect.own(Idea::Declare).unwrap_or(&word);
            en: "a function's definition starts without `{keyword}`",
            ru: "определение функции пишется без слова `{keyword}`",
        )
    } else {
        lang.unexpected(case.found_quoted())
    };
    case.showing_the_error(case.says(message).help(lang.remove(case.found_quoted())))
}
