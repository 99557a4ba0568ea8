//! Statements and expressions of other languages that take more than a row of the table.

use std::ops::Range;

use langc_lexer::{Kind, Role};
use langc_semantics::{Operation, Sort};

use super::rewrite::Piece::{Copy, FreshName, Kept};
use super::rewrite::{Case, Piece, Rewrite};
use super::scene::Scene;
use crate::messages::ideas::{Idea, senses};
use crate::messages::mistake::{Mistake, Trust};
use crate::wording::say;

pub(super) fn statements_at<'a>(scene: &Scene<'a>, at: usize) -> Vec<Rewrite<'a>> {
    let habits = [update, step, negation, argument, next_name, output, pascal_result];
    let mut found = Vec::from_iter(habits.into_iter().filter_map(|habit| habit(scene, at)));
    found
        .extend([Idea::Print, Idea::Return].into_iter().filter_map(|it| bare_value(scene, at, it)));
    found
}

fn new(text: &str) -> Piece<'_> {
    Piece::New(text.into())
}

fn own<'a>(scene: &Scene<'a>, idea: Idea) -> Option<Piece<'a>> {
    scene.dialect.own(idea).map(new)
}

fn no_such_operator(case: &Case) -> Mistake {
    case.rewrites(case.lang.no_such_operator(case.found()))
}

/// `x += a * 2` is `x = x + (a * 2)`.
fn update<'a>(scene: &Scene<'a>, name: usize) -> Option<Rewrite<'a>> {
    let is_update = scene.starts_phrase(name)
        && scene.role(name) == Role::Name
        && scene.role(name + 1) == Role::Operator;
    let value =
        scene.past(&format!("{}=", scene.text(name + 1)), name + 1).filter(|_| is_update)?;
    let end = scene.past_value(value)?;
    let operator = Piece::New(scene.token(name + 1).text.clone());
    let mut pieces =
        vec![Kept(name..name + 1), own(scene, Idea::Assign)?, Copy(name..name + 1), operator];
    match scene.past_operand(value) == Some(end) {
        true => pieces.push(Kept(value..end)),
        false => pieces.extend([new("("), Kept(value..end), new(")")]),
    }
    Some(Rewrite::new(name..end, pieces, 3, no_such_operator).trusted(Trust::Certain))
}

/// `x++` and `++x` are `x = x + 1`.
fn step<'a>(scene: &Scene<'a>, at: usize) -> Option<Rewrite<'a>> {
    let (name, sign) = if scene.role(at) == Role::Name { (at, at + 1) } else { (at + 2, at) };
    let operator =
        ["+", "-"].into_iter().find(|it| scene.past(&it.repeat(2), sign) == Some(sign + 2))?;
    let pieces = vec![
        Kept(name..name + 1),
        own(scene, Idea::Assign)?,
        Copy(name..name + 1),
        new(operator),
        new("1"),
    ];
    let rewrite = Rewrite::new(at..at + 3, pieces, 3, no_such_operator);
    (scene.starts_phrase(at) && scene.role(name) == Role::Name)
        .then_some(rewrite.trusted(Trust::Certain))
}

/// `-x` is `0 - x`, and `- 5` is `-5`.
fn negation<'a>(scene: &Scene<'a>, minus: usize) -> Option<Rewrite<'a>> {
    if scene.dialect.operator(Operation::Subtract) != Some(scene.text(minus))
        || minus != scene.error
    {
        return None;
    }
    let end = scene.past_operand(minus + 1)?;
    let number = format!("-{}", scene.text(minus + 1));
    let has_signs = scene.dialect.language.conventions().is_some_and(|it| it.sign.is_some());
    let is_number = number[1..].bytes().all(|it| it.is_ascii_digit());
    let mut pieces =
        vec![new("0"), Piece::New(scene.token(minus).text.clone()), Kept(minus + 1..end)];
    if is_number && (has_signs || scene.dialect.lexeme(&number).is_some()) {
        pieces = vec![Piece::New(number.into())];
    } else if scene.role(minus - 1) == Role::Operator {
        pieces = [vec![new("(")], pieces, vec![new(")")]].concat();
    }
    let rewrite = Rewrite::new(minus..end, pieces, 3, |case| {
        let lang = case.lang;
        let mistake =
            case.says(say!(lang; en: "there is no unary minus", ru: "унарного минуса нет"));
        mistake.help(match case.added.starts_with('-') {
            true => lang.write_instead(&case.added),
            false => say!(lang, operand = case.scene.shown(case.range.start + 1..case.range.end);
                en: "subtract from zero: `0 - {operand}`",
                ru: "вычтите из нуля: `0 - {operand}`",
            ),
        })
    });
    // Those who write `--x` mean something else.
    let is_doubled = scene.text(minus - 1) == scene.text(minus)
        && scene.touches_previous(minus)
        && !scene.role(minus.saturating_sub(2)).ends_operand();
    Some(rewrite.trusted(Trust::certain_if(!is_doubled)))
}

/// An argument that is an expression gets a variable of its own, set just before the statement.
fn argument<'a>(scene: &Scene<'a>, first: usize) -> Option<Rewrite<'a>> {
    let open = scene
        .open_bracket(first)
        .filter(|_| matches!(scene.role(first - 1), Role::Open | Role::Comma))?;
    let ends_argument = |&at: &usize| {
        matches!(scene.role(at), Role::Comma | Role::Close) && scene.open_bracket(at) == Some(open)
    };
    let value = first..(first..scene.phrase_end(first)).find(ends_argument)?;
    let function = scene.token(open - 1);
    let identifiers = scene.program.identifiers();
    // In `x(a + b)`, a variable lacks its `*`.
    let is_function =
        |at: usize| scene.role(at + 1) == Role::Open || scene.text(at) != function.text;
    let is_factor =
        identifiers.link(function.at).is_none() && !(1..scene.tokens.len()).all(is_function);
    if value.len() < 2
        || !value.contains(&scene.error)
        || function.role() != Role::Name
        || is_factor
    {
        return None;
    }
    let start = scene.phrase_start(first);
    let end = own(scene, Idea::StatementEnd)?;
    let mut pieces = Vec::from_iter(own(scene, Idea::Declare));
    if !scene.dialect.types.is_empty() {
        pieces.extend([type_of(scene, value.clone()), FreshName, end.clone()]);
    }
    pieces.extend([FreshName, own(scene, Idea::Assign)?, Copy(value.clone()), end]);
    pieces.extend([Kept(start..first), FreshName]);
    let trust =
        if can_run_earlier(scene, start, value.clone()) { Trust::Certain } else { Trust::StandIn };
    let rewrite = Rewrite::new(start..value.end, pieces, 4, |case| {
        let message = say!(case.lang, argument = case.found();
            en: "an argument is a name or a literal, and `{argument}` is an expression",
            ru: "аргументом может быть только имя или литерал, а `{argument}` — выражение",
        );
        case.says(message).help(say!(case.lang;
            en: "save its value in a variable first, and pass that",
            ru: "сохраните значение выражения в переменной и передайте её",
        ))
    });
    Some(rewrite.trusted(trust))
}

/// That of its first operand, unless that is not known or an operator may change it.
fn type_of<'a>(scene: &Scene<'a>, value: Range<usize>) -> Piece<'a> {
    let known = || {
        let meaning = scene.dialect.language.meaning()?;
        let conventions = meaning.conventions();
        let operators = value.clone().filter_map(|at| meaning.operator(scene.text(at).as_bytes()));
        if operators.flat_map(|it| &it.operations).any(|it| it.result() == Sort::Truth) {
            return None;
        }
        let identifiers = scene.program.identifiers();
        let operand =
            value.clone().map(|at| scene.token(at)).find(|it| it.role().ends_operand())?;
        let value_type = match identifiers.link(operand.at) {
            Some(entry) => identifiers.entry(entry).value_type?,
            None => conventions.literal(&operand.text)?.value_type,
        };
        own(scene, Idea::Type(conventions[value_type].kind))
    };
    known().unwrap_or(Piece::AnyType)
}

/// Whether a value comes out the same, and does the same, if it is computed before its statement.
fn can_run_earlier(scene: &Scene, start: usize, value: Range<usize>) -> bool {
    let is_repeated = (start..value.start).any(|at| scene.idea(at).is_some_and(Idea::is_control))
        || scene.token(scene.phrase_end(value.end)).lexeme.depth > 0;
    let is_call = |at| scene.role(at) == Role::Name && scene.role(at + 1) == Role::Open;
    let has_globals = scene.program.only_in_bodies.is_empty();
    let overtakes = (start..value.start).any(|at| scene.role(at) == Role::Close)
        && (has_globals || value.clone().any(is_call));
    let is_declared_here = |at: usize| {
        scene.is_type(at - 1) && value.clone().any(|used| scene.text(used) == scene.text(at))
    };
    !is_repeated
        && !(start..value.start).any(is_declared_here)
        && !(overtakes && scene.program.has_side_effects())
}

/// `integer a, b` is two declarations.
fn next_name<'a>(scene: &Scene<'a>, comma: usize) -> Option<Rewrite<'a>> {
    let start = scene.phrase_start(comma);
    let is_listed = scene.text(comma) == "," && scene.open_bracket(comma).is_none();
    let is_assignment = scene.starts_line(comma + 1) && scene.is(comma + 2, Idea::Assign);
    if !is_listed
        || is_assignment
        || !scene.is_declaring(start)
        || !scene.token(comma + 1).is_word()
    {
        return None;
    }
    let mut pieces = vec![own(scene, Idea::StatementEnd)?];
    pieces.extend(own(scene, Idea::Declare));
    let earlier = (start..comma).rfind(|&at| scene.role(at) == Role::Type);
    if let Some(at) = earlier.filter(|_| !scene.is_type(comma + 1) && scene.text(comma + 2) != ":")
    {
        let is_guessed = scene.token(at).span.is_empty();
        pieces.push(if is_guessed { Piece::AnyType } else { Piece::New(scene.type_at(at)?) });
    }
    let rewrite = Rewrite::new(comma..comma + 1, pieces, 4, |case| {
        let message = say!(case.lang;
            en: "a declaration has only one name",
            ru: "в объявлении может быть только одно имя",
        );
        case.says(message).help(say!(case.lang;
            en: "declare each variable in a statement of its own",
            ru: "объявите каждую переменную отдельным оператором",
        ))
    });
    Some(rewrite.trusted(Trust::Certain))
}

/// `cout << a << b`, `printf("a\n")` and `print a, b` become a `print` for each value.
pub(super) fn output<'a>(scene: &Scene<'a>, start: usize) -> Option<Rewrite<'a>> {
    if scene.idea(start) != Some(Idea::Print)
        || !scene.starts_phrase(start) && !scene.starts_line(start)
    {
        return None;
    }
    let is_stream = scene.text(start + 1) == "<<";
    let is_call = scene.text(start + 1) == "("
        && scene.past_value(start + 1) == scene.past_operand(start + 1);
    let is_own = scene.is(start, Idea::Print);
    let sense = senses(scene.text(start)).first();
    let mut line_ends = usize::from(sense.is_none_or(|sense| sense.is_exact));
    let mut is_plain = true;
    let mut values = Vec::new();
    let mut at = start + 1 + usize::from(is_call || is_stream);
    loop {
        let end = scene.past_value(at)?;
        is_plain &= !is_stream || line_ends == 0;
        // The quotes and the last `\n` come from the same language, and are no mistakes of their own.
        let string = scene.text(at).strip_prefix('"').and_then(|it| it.strip_suffix('"'));
        match string.zip(scene.dialect.quote()).filter(|_| end == at + 1 && !is_own) {
            _ if matches!(scene.text(at), "endl" | "std::endl" | "\"\\n\"") => line_ends += 1,
            Some((text, _)) if text.contains('%') && scene.text(start) == "printf" => return None,
            Some((text, quote)) => {
                let line = text.strip_suffix("\\n").unwrap_or(text);
                line_ends += usize::from(line != text);
                is_plain &= !line.contains('\\');
                values.push(Piece::New(format!("{quote}{line}{quote}").into()));
            }
            None => values.push(Kept(at..end)),
        }
        at = end + 1;
        if ![",", "<<"].contains(&scene.text(end)) {
            break;
        }
    }
    let end = if is_call { scene.past(")", at - 1)? } else { at - 1 };
    // `Print x` and `prnt x` need only be spelt rightly.
    let is_ours =
        sense.is_none() || scene.dialect.own(Idea::Print)?.eq_ignore_ascii_case(scene.text(start));
    if values.is_empty() || values.len() == 1 && !is_stream && (is_ours || !is_call) {
        return None;
    }
    let trust = Trust::certain_if(is_plain && values.len() == 1 && line_ends == 1);
    let mut pieces = Vec::new();
    for value in values {
        pieces.extend(pieces.first().and(own(scene, Idea::StatementEnd)));
        pieces.extend([own(scene, Idea::Print)?, value]);
    }
    if is_own && !is_call {
        pieces[0] = Kept(start..start + 1);
    }
    let rewrite = Rewrite::new(start..end, pieces, 4, |case| {
        let word = case.scene.text(case.range.start);
        case.rewrites(match case.scene.is(case.range.start, Idea::Print) {
            true => say!(case.lang, word; en: "`{word}` takes one value", ru: "`{word}` выводит одно значение"),
            false => case.lang.not_in_language(word),
        })
    });
    (!is_own || !is_stream).then_some(rewrite.trusted(trust))
}

/// Whether a value is the last thing in its block.
fn ends_block(scene: &Scene, value_end: usize) -> bool {
    let next = value_end + usize::from(scene.token(value_end).lexeme.ends_statement);
    scene.token(next).lexeme.depth < 0
}

/// In Pascal, a function ends with an assignment to its own name.
fn pascal_result<'a>(scene: &Scene<'a>, name: usize) -> Option<Rewrite<'a>> {
    let value = [":=", "="].into_iter().find_map(|sign| scene.past(sign, name + 1))?;
    let end = scene
        .past_value(value)
        .filter(|&end| ends_block(scene, end) && scene.starts_phrase(name))?;
    let token = scene.token(name);
    let identifiers = scene.program.identifiers();
    let is_own = identifiers
        .body_at(token.at)
        .is_some_and(|it| scene.program.text_at(it.name) == token.text);
    let is_variable = identifiers
        .link(token.at)
        .is_some_and(|it| !matches!(identifiers.entry(it).kind, Kind::Function { .. }));
    let pieces = vec![own(scene, Idea::Return)?, Kept(value..end)];
    let rewrite = Rewrite::new(name..end, pieces, 3, |case| {
        case.rewrites(case.lang.result_is_returned(&case.added))
    });
    let is_result = is_own || token.text.eq_ignore_ascii_case("result");
    (is_result && !is_variable).then_some(rewrite.trusted(Trust::certain_if(is_own)))
}

/// Such as `f(x);` or `5;`, which may lack a `print` or a `return`.
fn bare_value<'a>(scene: &Scene<'a>, at: usize, idea: Idea) -> Option<Rewrite<'a>> {
    let end = scene
        .past_value(at)
        .filter(|_| scene.starts_phrase(at) && scene.role(at) != Role::Operator)?;
    let is_unknown = scene.role(at) == Role::Name && !scene.is_declared(at);
    let is_noise =
        is_unknown && (end == at + 1 || matches!(scene.idea(at), Some(Idea::Print | Idea::Read)));
    let is_ended = scene.token(end).lexeme.ends_statement || ends_block(scene, end);
    if is_noise || !is_ended || idea == Idea::Return && !ends_block(scene, end) {
        return None;
    }
    Some(Rewrite::new(at..end, vec![own(scene, idea)?, Kept(at..end)], 7, |case| {
        let lang = case.lang;
        let value = case.scene.shown(case.range.clone());
        let help = say!(lang, keyword = case.added;
            en: "put `{keyword}` before it",
            ru: "поставьте перед ним `{keyword}`",
        );
        let mistake = Mistake {
            span: case.scene.span(case.range.clone()),
            ..case.says(lang.not_a_statement(value))
        };
        mistake.help(help)
    }))
}
