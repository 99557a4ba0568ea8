//! Where an argument can be only a name or a literal, an expression gets a variable of its own:
//! `print f(a + 1);` becomes `declare integer arga; arga = a + 1; print f(arga);`.

use std::ops::Range;

use langc_lexer::Role;

use super::rewrite::{Case, Rewrite, certain, stand_in};
use super::scene::Piece::{self, Copy, FreshName, Kept};
use super::scene::Scene;
use crate::messages::ideas::Idea;
use crate::messages::mistake::Mistake;
use crate::wording::say;

pub(super) fn argument<'a>(scene: &Scene<'a>, first: usize) -> Option<Rewrite<'a>> {
    if !matches!(scene.role(first - 1), Role::Open | Role::Comma) {
        return None;
    }
    let open = scene.open_bracket(first)?;
    let ends_argument = |&at: &usize| {
        matches!(scene.role(at), Role::Comma | Role::Close) && scene.open_bracket(at) == Some(open)
    };
    let value = first..(first..scene.phrase_end(first)).find(ends_argument)?;
    if value.len() < 2 || !value.contains(&scene.error) || !is_function(scene, open - 1) {
        return None;
    }
    let start = scene.phrase_start(first);
    let end = scene.own(Idea::StatementEnd)?;
    let mut pieces = Vec::from_iter(scene.own(Idea::Declare));
    if !scene.dialect.types.is_empty() {
        pieces.extend([
            type_of(scene, value.clone()).unwrap_or(Piece::AnyType),
            FreshName,
            end.clone(),
        ]);
    }
    pieces.extend([FreshName, scene.own(Idea::Assign)?, Copy(value.clone()), end]);
    pieces.extend([Kept(start..first), FreshName]);
    let odds = if can_run_earlier(scene, start, value.clone()) { certain(4) } else { stand_in(4) };
    Some(Rewrite::new(start..value.end, pieces, odds, explain))
}

fn explain(case: &Case) -> Mistake {
    let message = say!(case.lang, argument = case.found();
        en: "an argument is a name or a literal, and `{argument}` is an expression",
        ru: "аргументом может быть только имя или литерал, а `{argument}` — выражение",
    );
    case.says(message).help(say!(case.lang;
        en: "save its value in a variable first, and pass that",
        ru: "сохраните значение выражения в переменной и передайте её",
    ))
}

/// In `x = x(a + b)`, it is a variable that lacks its `*`.
fn is_function(scene: &Scene, name: usize) -> bool {
    let is_known = scene.program.identifiers().link(scene.token(name).at).is_some();
    let is_variable = |at| scene.text(at) == scene.text(name) && scene.role(at + 1) != Role::Open;
    scene.role(name) == Role::Name && (is_known || !(1..scene.tokens.len()).any(is_variable))
}

/// That of its first operand, unless a comparison changes it.
fn type_of<'a>(scene: &Scene<'a>, mut value: Range<usize>) -> Option<Piece<'a>> {
    let meaning = scene.dialect.language.meaning()?;
    if value.clone().any(|at| scene.dialect.compares(scene.text(at))) {
        return None;
    }
    let identifiers = scene.program.identifiers();
    let operand = scene.token(value.find(|&at| scene.role(at).ends_operand())?);
    let value_type = match identifiers.link(operand.at) {
        Some(entry) => identifiers.entry(entry).value_type?,
        None => meaning.conventions().literal(&operand.text)?.value_type,
    };
    scene.own(Idea::Type(meaning.conventions()[value_type].kind))
}

/// Whether a value comes out the same, and does the same, if it is computed before its statement.
fn can_run_earlier(scene: &Scene, start: usize, value: Range<usize>) -> bool {
    let before = || start..value.start;
    // while (f(n - 1)) { … }
    let is_in_head = before().any(|at| scene.idea(at).is_some_and(Idea::is_control))
        || scene.opens_block(scene.phrase_end(value.end));
    // integer a = 1, b = f(a + 1);
    let is_used = |at| value.clone().any(|used| scene.text(used) == scene.text(at));
    let needs_earlier_name = before().any(|at| scene.is_type(at - 1) && is_used(at));
    // print g(1) + f(g(2));
    let is_call = |at| scene.role(at) == Role::Name && scene.role(at + 1) == Role::Open;
    let may_have_globals = scene.program.only_in_bodies.is_empty();
    let overtakes_call = before().any(|at| scene.role(at) == Role::Close)
        && (may_have_globals || value.clone().any(is_call) && scene.program.has_side_effects());
    !is_in_head && !needs_earlier_name && !overtakes_call
}
