//! Statements and expressions of other languages that take more than a row of the table.

use langc_lexer::Role;
use langc_semantics::Operation;

use super::rewrite::{Case, Rewrite, certain, certain_if, likely};
use super::scene::Piece::{self, Copy, Kept};
use super::scene::Scene;
use super::{arguments, output};
use crate::messages::ideas::Idea;
use crate::messages::mistake::Mistake;
use crate::wording::say;

pub(super) fn statements_at<'a>(scene: &Scene<'a>, at: usize) -> Vec<Rewrite<'a>> {
    let mut found = Vec::new();
    for habit in [negation, next_name, unquoted, arguments::argument, output::output] {
        found.extend(habit(scene, at));
    }
    if scene.starts_phrase(at) {
        found
            .extend([update, step, pascal_result].into_iter().filter_map(|habit| habit(scene, at)));
        found.extend(bare_value(scene, at, Idea::Print));
        found.extend(bare_value(scene, at, Idea::Return));
    }
    found
}

fn new(text: &str) -> Piece<'_> {
    Piece::New(text.into())
}

fn no_such_operator(case: &Case) -> Mistake {
    case.rewrites(case.lang.no_such_operator(case.found()))
}

fn is_statement_over(scene: &Scene, at: usize) -> bool {
    let is_next = scene.role(at) == Role::Keyword || scene.is(at + 1, Idea::Assign);
    scene.token(at).ends_phrase || scene.starts_line(at) || is_next
}

/// `x += a * 2` is `x = x + (a * 2)`.
fn update<'a>(scene: &Scene<'a>, at: usize) -> Option<Rewrite<'a>> {
    // `x <= 1` and `x === 1` update nothing.
    let compares =
        matches!(scene.text(at + 1), "<" | ">" | "!") || scene.text(at + 1).ends_with('=');
    if scene.role(at) != Role::Name || scene.role(at + 1) != Role::Operator || compares {
        return None;
    }
    let operator = scene.token(at + 1).text.clone();
    let value = scene.past(&format!("{operator}="), at + 1)?;
    // What is not understood in the value has to go inside the brackets too.
    let end = scene.past_value(value)?;
    let end = if is_statement_over(scene, end) { end } else { scene.line_end(end) };
    let name = at..at + 1;
    let mut pieces =
        vec![Kept(name.clone()), scene.own(Idea::Assign)?, Copy(name), Piece::New(operator)];
    if scene.past_operand(value) == Some(end) {
        pieces.push(Kept(value..end));
    } else {
        pieces.extend([new("("), Kept(value..end), new(")")]);
    }
    Some(Rewrite::new(at..end, pieces, certain(3), no_such_operator))
}

/// `x++` and `++x` are `x = x + 1`.
fn step<'a>(scene: &Scene<'a>, at: usize) -> Option<Rewrite<'a>> {
    let name = [at, at + 2].into_iter().find(|&name| scene.role(name) == Role::Name)?;
    let signs = if name == at { at + 1 } else { at };
    let doubled = ["++", "--"].into_iter().find(|it| scene.past(it, signs) == Some(signs + 2))?;
    if !is_statement_over(scene, at + 3) {
        return None;
    }
    let name = name..name + 1;
    let pieces = vec![
        Kept(name.clone()),
        scene.own(Idea::Assign)?,
        Copy(name),
        new(&doubled[1..]),
        new("1"),
    ];
    Some(Rewrite::new(at..at + 3, pieces, certain(3), no_such_operator))
}

/// `-x` is `0 - x`, and `- 5` is `-5`.
fn negation<'a>(scene: &Scene<'a>, at: usize) -> Option<Rewrite<'a>> {
    let minus = scene.dialect.own(Idea::Operation(Operation::Subtract))?;
    if at != scene.error || scene.text(at) != minus {
        return None;
    }
    let end = scene.past_operand(at + 1)?;
    let number = format!("{minus}{}", scene.text(at + 1));
    let is_before_other = scene.role(end) == Role::Operator && !"+-*/".contains(scene.text(end));
    let pieces = if scene.is_number(at + 1) && scene.dialect.lexeme(&number).is_some() {
        vec![Piece::New(number.into())]
    } else if scene.role(at - 1) == Role::Operator || is_before_other {
        vec![new("("), new("0"), new(minus), Kept(at + 1..end), new(")")]
    } else {
        vec![new("0"), new(minus), Kept(at + 1..end)]
    };
    // Those who write `2 * --x` mean something else, and `a--x` is a subtraction.
    let is_doubled =
        scene.past("--", at - 1).is_some() && !scene.role(at.saturating_sub(2)).ends_operand();
    Some(Rewrite::new(at..end, pieces, certain_if(!is_doubled, 3), |case| {
        let mistake = case.says(say!(case.lang;
            en: "there is no unary minus",
            ru: "унарного минуса нет",
        ));
        if case.added.starts_with('-') {
            return mistake.help(case.lang.write_instead(&case.added));
        }
        mistake.help(
            say!(case.lang, operand = case.scene.shown(case.range.start + 1..case.range.end);
                en: "subtract from zero: `0 - {operand}`",
                ru: "вычтите из нуля: `0 - {operand}`",
            ),
        )
    }))
}

/// `integer a, b` is two declarations.
fn next_name<'a>(scene: &Scene<'a>, comma: usize) -> Option<Rewrite<'a>> {
    let name = comma + 1;
    if scene.text(comma) != ","
        || scene.open_bracket(comma).is_some()
        || !scene.token(name).is_word()
    {
        return None;
    }
    let start = scene.phrase_start(comma);
    let is_next_statement = scene.starts_line(name) && scene.is(name + 1, Idea::Assign);
    // In `n = 2, string t`, the list goes on though its start has become an assignment.
    let is_in_list = scene.is_declaring(start) || scene.is_type(name);
    if !is_in_list || is_next_statement {
        return None;
    }
    let mut pieces = vec![scene.own(Idea::StatementEnd)?];
    pieces.extend(scene.own(Idea::Declare));
    let has_own_type = scene.is_type(name) || scene.text(name + 1) == ":";
    if !has_own_type && let Some(shared) = (start..comma).rfind(|&at| scene.role(at) == Role::Type)
    {
        let is_guessed = scene.token(shared).span.is_empty();
        pieces.push(if is_guessed { Piece::AnyType } else { Piece::New(scene.type_at(shared)?) });
    }
    Some(Rewrite::new(comma..name, pieces, certain(4), |case| {
        let message = say!(case.lang;
            en: "a declaration has only one name",
            ru: "в объявлении может быть только одно имя",
        );
        case.says(message).help(say!(case.lang;
            en: "declare each variable in a statement of its own",
            ru: "объявите каждую переменную отдельным оператором",
        ))
    }))
}

/// In `print two words;`, words that mean nothing to the program may be a string.
fn unquoted<'a>(scene: &Scene<'a>, first: usize) -> Option<Rewrite<'a>> {
    let words = first..scene.line_end(first);
    let is_value = scene.is(first - 1, Idea::Print) || scene.is(first - 1, Idea::Assign);
    if !is_value || words.len() < 2 || !words.clone().all(|at| scene.is_unknown_name(at)) {
        return None;
    }
    let quote = scene.dialect.quote()?;
    let string = format!("{quote}{}{quote}", &scene.program.text[scene.span(words.clone())]);
    Some(Rewrite::new(words, vec![Piece::New(string.into())], likely(5), |case| {
        case.rewrites(say!(case.lang, text = case.found();
            en: "`{text}` seems to be a string without its quotes",
            ru: "`{text}` похоже на строковый литерал без кавычек",
        ))
    }))
}

/// Whether a value is the last thing in its block.
fn ends_block(scene: &Scene, value_end: usize) -> bool {
    scene.closes_block(value_end + usize::from(scene.ends_statement(value_end)))
}

/// In Pascal, a function ends with an assignment to its own name, or to `result`.
fn pascal_result<'a>(scene: &Scene<'a>, at: usize) -> Option<Rewrite<'a>> {
    let value = scene.past(":=", at + 1).or(scene.past("=", at + 1))?;
    let end = scene.past_value(value)?;
    if !ends_block(scene, end) {
        return None;
    }
    let name = scene.token(at);
    let identifiers = scene.program.identifiers();
    let function = identifiers.body_at(name.at).map(|body| scene.program.text_at(body.name));
    let is_own = function == Some(&name.text);
    let is_result = is_own || name.text.eq_ignore_ascii_case("result");
    if !is_result || identifiers.link(name.at).is_some() {
        return None;
    }
    let pieces = vec![scene.own(Idea::Return)?, Kept(value..end)];
    Some(Rewrite::new(at..end, pieces, certain_if(is_own, 3), |case| {
        case.rewrites(case.lang.result_is_returned(&case.added))
    }))
}

/// Such as `f(x);` or `5;`, which may lack a `print` or a `return`.
fn bare_value<'a>(scene: &Scene<'a>, at: usize, keyword: Idea) -> Option<Rewrite<'a>> {
    let end = scene.past_value(at)?;
    let is_unknown = scene.is_unknown_name(at);
    let is_keyword = scene.idea(at).is_some_and(|idea| !matches!(idea, Idea::Operation(_)));
    let is_noise = scene.role(at) == Role::Operator || is_unknown && (end == at + 1 || is_keyword);
    let is_ended = ends_block(scene, end) || keyword == Idea::Print && scene.ends_statement(end);
    if is_noise || !is_ended {
        return None;
    }
    Some(Rewrite::new(at..end, vec![scene.own(keyword)?, Kept(at..end)], likely(7), |case| {
        let message = case.lang.not_a_statement(case.scene.shown(case.range.clone()));
        let mut help = say!(case.lang, keyword = case.added;
            en: "put `{keyword}` before it",
            ru: "поставьте перед ним `{keyword}`",
        );
        // The help for `return` is joined to this one, so only one of them says it.
        if case.scene.dialect.idea(&case.added) == Some(Idea::Print) {
            help = say!(case.lang, help; en: "remove it, or {help}", ru: "удалите его или {help}");
        }
        case.says_of_all(message).help(help)
    }))
}
