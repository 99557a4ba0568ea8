//! How rare each slip of one lexeme is, and whether its repair may be applied unasked.
//!
//! | Price | Mistakes |
//! | --- | --- |
//! | 2 to 5 | common habits: a misspelt keyword, a lost `;` at a line's end, a page number |
//! | 6 to 9 | a sign or a keyword is missing or spare |
//! | 10 to 18 | the author's name or value has to go, or one has to be made up |
//!
//! To remove is cheaper than to make up, since advice that invents code misleads most often.

use std::ops::Range;

use langc_lexer::{Position, Role};

use super::rewrite::{Odds, certain, certain_if, likely, stand_in};
use super::scene::{Piece, Scene};
use crate::messages::dialect::Lexeme;
use crate::messages::ideas::Idea;
use crate::messages::mistake::Trust;
use crate::source::text::visible;

/// How much dearer it is to put a lexeme in place of another than to add it.
const REPLACING: u32 = 5;

pub(super) fn of_insertion(scene: &Scene, at: usize, lexeme: &Lexeme, piece: &Piece) -> Odds {
    let mut odds = of_supplying(scene, at..at, lexeme, piece);
    if !lexeme.ends_phrase() {
        odds.price += surcharge(scene, at - 1).max(surcharge(scene, at));
    }
    // Where a lexeme has just been removed, this is a replacement.
    let before = scene.token(at - 1);
    let is_after_hole = before.at + usize::from(at > 1) < scene.token(at).at;
    if is_after_hole && (before.is_written || at == 1) && !scene.starts_line(at) {
        odds.price += REPLACING - 2;
    }
    odds
}

fn of_supplying(scene: &Scene, place: Range<usize>, lexeme: &Lexeme, piece: &Piece) -> Odds {
    let next = place.end;
    let is_at_error = place.start == scene.error;
    let is_at_break = scene.starts_line(next) || scene.closes_block(next);
    let idea = scene.dialect.idea(&lexeme.sample);
    match lexeme.role {
        _ if lexeme.ends_statement => {
            // In `n = n // 2;`, what the lexer has skipped as a comment may be a division.
            let skipped =
                scene.token(place.start - 1).span.end..scene.token(place.start).span.start;
            let skipped = scene.program.text.get(skipped).unwrap_or_default();
            let is_ended = skipped.lines().next().is_some_and(|it| it.trim_end().ends_with(';'));
            certain_if(!is_ended, if is_at_break { 3 } else { 6 })
        }
        _ if lexeme.depth < 0 && is_at_break && !is_outdented(scene, next) => certain(6),
        _ if lexeme.depth != 0 => certain(if is_at_break || is_at_error { 5 } else { 7 }),
        _ if matches!(idea, Some(Idea::Declare | Idea::Function)) => certain(4),
        Role::Type => certain(5),
        Role::Name if *piece == Piece::FreshName => certain(5),
        Role::Name if *piece == Piece::AnyName => likely(7),
        // 2(x + 1)
        Role::Operator if *piece == Piece::New("*".into()) && scene.role(next) == Role::Open => {
            likely(7)
        }
        Role::Name | Role::Literal | Role::Operator => stand_in(11),
        _ if lexeme.spellings.len() != 1 => stand_in(11),
        Role::Open | Role::Close if is_idle_bracket(scene, place.start, lexeme.role) => {
            certain(if is_at_error { 8 } else { 12 })
        }
        // f(g(x)) is hardly f(g, (x)).
        Role::Comma if scene.role(next) == Role::Open => likely(11),
        // In f(a b), an operator may be missing as well, or a name may be spare.
        Role::Comma if scene.role(next) != Role::Type => likely(7),
        Role::Close | Role::Comma if is_at_error => certain(6),
        // `asdf;` is hardly `print asdf;`.
        Role::Keyword if scene.starts_phrase(place.start) => {
            likely(if scene.is_unknown_name(next) { 14 } else { 10 })
        }
        Role::Open | Role::Close | Role::Comma | Role::Keyword => certain(7),
        // `qwe rty;` is hardly an assignment.
        _ if scene.is_unknown_name(place.start - 1) => likely(13),
        _ => likely(8),
    }
}

pub(super) fn of_replacement(scene: &Scene, at: usize, lexeme: &Lexeme, piece: &Piece) -> Odds {
    let token = scene.token(at);
    let is_mark = [",", ".", ":", ";"].contains(&&*token.text);
    let ends_line = scene.starts_line(at + 1) || scene.closes_block(at + 1);
    let is_call = token.role() == Role::Name && scene.role(at + 1) == Role::Open;
    let supplying = of_supplying(scene, at..at + 1, lexeme, piece);
    let guess = |price| Odds { price, trust: supplying.trust.min(Trust::Likely) };
    let mut odds = match lexeme.role {
        _ if lexeme.ends_statement && is_mark && ends_line => certain(4),
        // In `integer a, b = 2;`, the `b` is declared too.
        _ if lexeme.ends_statement && is_mark && !scene.is_declaring(scene.phrase_start(at)) => {
            guess(8)
        }
        _ if lexeme.ends_statement && !ends_line => guess(15),
        // def half(n):
        _ if lexeme.depth > 0 && token.text == ":" => guess(3),
        Role::Comma if is_mark => certain(7),
        _ if token.is_unknown() && !matches!(lexeme.role, Role::Keyword | Role::Type) => guess(8),
        // A `;` at the end of a line is hardly a slip for anything else.
        _ if scene.ends_statement(at)
            && ends_line
            && !scene.starts_phrase(at)
            && !scene.ends_statement(at + 1) =>
        {
            guess(18)
        }
        // `double d;` is hardly `print d;`.
        _ if scene.is_declaring(at) && scene.role(at + 1) == Role::Name => guess(16),
        // `show x;` may be `print x;`, but `f(x);` and `= x;` hardly are.
        Role::Keyword if scene.starts_phrase(at) && (is_call || scene.is(at, Idea::Assign)) => {
            guess(16)
        }
        _ => guess((supplying.price + REPLACING).min(13)),
    };
    odds.price += surcharge(scene, at - 1);
    odds
}

pub(super) fn of_removal(scene: &Scene, at: usize) -> Odds {
    let token = scene.token(at);
    let is_doubled = scene.text(at - 1) == token.text && !token.starts_line;
    let is_before_closer = scene.closes_block(at + 1 + usize::from(scene.ends_statement(at + 1)));
    let is_declared_here = |name| {
        scene.role(name) == Role::Name
            && scene.is_declaring(name - 1)
            && !scene.is_declaring(name)
            && !scene.token(name + 1).is_word()
    };
    match token.role() {
        _ if token.is_unknown() && token.is_word() => likely(9),
        _ if token.is_unknown() => certain_if(is_meaningless(scene, at), 5),
        _ if scene.ends_statement(at) && scene.starts_phrase(at) && token.at > Position::START => {
            certain(4)
        }
        _ if scene.ends_statement(at) => {
            // In `x = 1; + 2;` the first statement is whole, and the rest may be anything.
            let joins = matches!(scene.role(at + 1), Role::Operator | Role::Open);
            certain_if(!joins, if scene.starts_line(at + 1) { 9 } else { 7 })
        }
        _ if token.lexeme.depth != 0 && at == scene.error => certain(6),
        // An earlier bracket may be the spare one, above all at the end of a statement's line.
        _ if scene.closes_block(at) && !is_before_closer => {
            certain(if token.starts_line { 8 } else { 5 })
        }
        _ if token.lexeme.depth != 0 => certain(9),
        Role::Literal if is_page_number(scene, at) => {
            let is_alone = token.starts_line && scene.starts_line(at + 1);
            // Inside an expression it may be the operand, and its neighbour the page number.
            let is_outside = scene.starts_phrase(at)
                || scene.is_declaring(at + 1)
                || scene.is_declaring(at - 1)
                || scene.opens_block(at + 1);
            certain_if(is_outside, if is_alone { 4 } else { 6 })
        }
        Role::Close | Role::Comma => certain(7),
        Role::Operator if is_doubled => likely(7),
        Role::Keyword | Role::Type if is_doubled => certain(6),
        Role::Name if is_doubled => certain_if(scene.is(at + 1, Idea::Assign), 6),
        _ if is_second_type(scene, at) => certain(8),
        // In `int n = 4;`, the type is spare if `n` has been declared.
        _ if is_declared_here(at + 1) && is_assigned_again(scene, at + 1) => likely(4),
        // Without either word, `int n = 4;` would be an assignment.
        _ if is_declared_here(at) || is_declared_here(at + 1) && scene.starts_phrase(at) => {
            likely(14)
        }
        _ if scene.is_declaring(at) => certain_if(!scene.is_type(at), 9),
        _ if scene.is_unknown_name(at) => likely(8),
        Role::Name | Role::Literal | Role::Operator => likely(10),
        _ => likely(9),
    }
}

/// Whether a name gets a value here, and was declared in an earlier phrase.
fn is_assigned_again(scene: &Scene, name: usize) -> bool {
    let identifiers = scene.program.identifiers();
    let at = scene.token(name).at;
    let is_known = |entry| identifiers.entry(entry).first() < at;
    scene.is(name + 1, Idea::Assign) && identifiers.link(at).is_some_and(is_known)
}

pub(super) fn is_page_number(scene: &Scene, at: usize) -> bool {
    let is_first = scene.starts_line(at) || scene.starts_phrase(at);
    scene.is_number(at) && is_first && !scene.ends_statement(at + 1)
}

pub(super) fn is_second_type(scene: &Scene, at: usize) -> bool {
    scene.is_type(at) && (scene.is_type(at - 1) || scene.is_type(at + 1))
}

/// Whether an unknown sign can be no arithmetic, as it may be in `~x`, `√x` or `5!`.
pub(super) fn is_meaningless(scene: &Scene, at: usize) -> bool {
    let sign = scene.text(at);
    let next = scene.token(at + 1);
    let start = scene.phrase_start(at);
    let is_in_head = scene.is_declaring(start) && !(start..at).any(|it| scene.is(it, Idea::Assign));
    let ends_header = scene.opens_block(at + 1) && !scene.idea(start).is_some_and(Idea::is_control);
    let is_between_phrases = start == at && (next.starts_line || next.role() != Role::Name);
    let is_margin = sign == "|" && (next.starts_line || start == at);
    if is_in_head || ends_header || is_between_phrases || is_margin {
        return true;
    }
    // Even a slip of the finger may mean something in `$10`, or in `a ? -b`.
    let is_slip = sign.starts_with(['?', '@', '#', '$', '№']) || visible(sign) != sign;
    let marks_number = sign.starts_with(['$', '#']) && next.role() == Role::Literal;
    let starts_value = next.text.starts_with('-') || next.role() == Role::Open;
    let joins_values = scene.role(at - 1).ends_operand() && starts_value;
    is_slip && !marks_number && !joins_values
}

/// The `int` of `int y;` is hardly a name that lacks its `=`, so a repair that takes it so is dear.
fn surcharge(scene: &Scene, neighbour: usize) -> u32 {
    match (scene.role(neighbour), scene.idea(neighbour)) {
        (Role::Name, Some(idea)) if !matches!(idea, Idea::Operation(_)) => 5,
        _ => 0,
    }
}

/// Whether a token's line starts further left than the line above, as it does after a block.
fn is_outdented(scene: &Scene, at: usize) -> bool {
    let above = (1..at).rfind(|&first| scene.starts_line(first));
    let width = |at| scene.indentation(at).len();
    scene.token(at).is_file_end() || above.is_some_and(|above| width(at) < width(above))
}

/// Whether the pair that a new bracket makes would group nothing: `(a) + b`, `x = (a + b);`.
fn is_idle_bracket(scene: &Scene, at: usize, bracket: Role) -> bool {
    let is_needed_after = |before| {
        scene.role(before) == Role::Name || scene.idea(before).is_some_and(Idea::is_control)
    };
    if bracket == Role::Close {
        return scene
            .open_bracket(at)
            .is_none_or(|open| at - open <= 2 && !is_needed_after(open - 1));
    }
    let is_partner = |&close: &usize| {
        scene.role(close) == Role::Close && scene.open_bracket(close).is_none_or(|open| open < at)
    };
    let close = (at..scene.error).find(is_partner).unwrap_or(scene.error);
    let stands_alone =
        scene.role(at - 1) != Role::Operator && scene.role(close + 1) != Role::Operator;
    !is_needed_after(at - 1) && (close - at < 2 || stands_alone)
}
