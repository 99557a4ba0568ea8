//! Mistakes of structure: the brackets of blocks, and what stands in the wrong place.

use langc_lexer::{Position, Role};

use super::output;
use super::rewrite::{Case, Rewrite, certain, certain_if, likely, stand_in};
use super::scene::{Piece, Scene};
use crate::diagnostic::Change;
use crate::messages::ideas::{Idea, idea_of};
use crate::messages::mistake::{Mistake, Trust};
use crate::wording::say;

/// In lexemes. A longer function inside another is mended in some other way.
const LONGEST_NESTED: usize = 2000;

pub(super) fn blocks_at<'a>(scene: &Scene<'a>, at: usize) -> impl Iterator<Item = Rewrite<'a>> {
    let of_brackets = [other_brackets, needless_block, bare_body];
    let of_places = [control, lacking_line, outside, misplaced_function, no_result];
    (of_brackets.into_iter().chain(of_places)).filter_map(move |habit| habit(scene, at))
}

/// The bracket that closes the block which opens at a token.
fn closer(scene: &Scene, opener: usize) -> Option<Position> {
    let token = scene.token(opener);
    let may_open = scene.opens_block(opener) || token.word.idea == Some(Idea::BlockStart);
    if !may_open || !token.is_written {
        return None;
    }
    scene.program.partner(token.at).filter(|&closer| closer > token.at)
}

/// The plans to remove a block's closing bracket, and the `;` after it.
fn erased_end<'a>(scene: &Scene, closer: Position) -> Vec<(Position, Option<&'a str>)> {
    let count = 1 + usize::from(scene.program.lexeme(closer + 1).ends_statement);
    closer.up_to(closer + count).map(|at| (at, None)).collect()
}

/// Such as `begin` and `end` for `{` and `}`. Both are mended, or neither.
fn other_brackets<'a>(scene: &Scene<'a>, at: usize) -> Option<Rewrite<'a>> {
    if scene.opens_block(at) {
        return None;
    }
    let closer = closer(scene, at)?;
    let opener = Piece::New(scene.dialect.own(Idea::BlockStart)?.into());
    let mut rewrite = Rewrite::new(at..at + 1, vec![opener], certain(2), |case| {
        let message = say!(case.lang, found = case.found();
            en: "a block cannot start with `{found}` in this language",
            ru: "в этом языке блок не может начинаться с `{found}`",
        );
        case.says(message).help(between_brackets(case))
    });
    rewrite.later.push((closer, Some(scene.dialect.own(Idea::BlockEnd)?)));
    // Pascal ends a program with `end.`.
    if scene.program.text_at(closer + 1) == "." {
        rewrite.later.push((closer + 1, None));
    }
    Some(rewrite)
}

fn needless_block<'a>(scene: &Scene<'a>, at: usize) -> Option<Rewrite<'a>> {
    if at != scene.error || !scene.starts_phrase(at) {
        return None;
    }
    let mut rewrite = Rewrite::new(at..at + 1, Vec::new(), likely(8), |case| {
        let message = say!(case.lang, found = case.found();
            en: "a statement cannot start with `{found}`",
            ru: "с `{found}` не может начинаться оператор",
        );
        case.says(message).help(say!(case.lang;
            en: "remove this pair of brackets",
            ru: "удалите эту пару скобок",
        ))
    });
    rewrite.later = erased_end(scene, closer(scene, at)?);
    Some(rewrite)
}

/// In `if (a) print a;`, a block lacks both its brackets. As in Python, it takes in the next lines
/// that start as far to the right as its first.
fn bare_body<'a>(scene: &Scene<'a>, start: usize) -> Option<Rewrite<'a>> {
    if start != scene.error || scene.starts_phrase(start) || !scene.token(start).is_word() {
        return None;
    }
    let indentation = |at| scene.starts_line(at).then(|| scene.indentation(at).len());
    let is_indented = indentation(start) > indentation(scene.phrase_start(start - 1));
    let mut end = scene.phrase_end(start) + 1;
    while is_indented && end < scene.tokens.len() - 1 && indentation(end) == indentation(start) {
        end = scene.phrase_end(end) + 1;
    }
    if !scene.ends_statement(end - 1) || scene.opened_blocks(start..end) != 0 {
        return None;
    }
    let [opener, closer] = [scene.own(Idea::BlockStart)?, scene.own(Idea::BlockEnd)?];
    Some(Rewrite::new(
        start..end,
        vec![opener, Piece::Kept(start..end), closer],
        likely(6),
        |case| {
            let message = say!(case.lang;
                en: "this block has no brackets",
                ru: "у этого блока нет скобок",
            );
            case.says_of_all(message).help(between_brackets(case))
        },
    ))
}

fn between_brackets(case: &Case) -> String {
    let closer = case.scene.dialect.own(Idea::BlockEnd).unwrap_or_default();
    say!(case.lang, opener = case.added, closer;
        en: "a block stands between `{opener}` and `{closer}`",
        ru: "блок заключается между `{opener}` и `{closer}`",
    )
}

/// The idea of a word that starts a statement in other languages, and is no keyword here.
fn foreign_idea(scene: &Scene, at: usize) -> Option<Idea> {
    let is_first = scene.starts_phrase(at) || scene.starts_line(at);
    if is_first && scene.is_unknown_name(at) { idea_of(scene.text(at)) } else { None }
}

/// The head of a branch or a loop that the language lacks. The statements under it are read as any
/// others.
fn control<'a>(scene: &Scene<'a>, start: usize) -> Option<Rewrite<'a>> {
    let idea = foreign_idea(scene, start)?;
    if !idea.is_control() || idea != Idea::Control && scene.dialect.own(idea).is_some() {
        return None;
    }
    let end = past_head(scene, start)?;
    let mut rewrite = Rewrite::new(start..end, Vec::new(), stand_in(5), |case| {
        let first = case.scene.token(case.range.start);
        let ends_loop = first.text == "while" && case.scene.ends_statement(case.range.end - 1);
        let follows_else = case.scene.program.text_at(first.at.saturating_sub(1)) == "else";
        let is_clause =
            matches!(idea_of(&first.text), Some(Idea::Else | Idea::ElseIf | Idea::Clause));
        Mistake { goes_on: is_clause || ends_loop || follows_else, ..lacks_word(case) }
    });
    if let Some(closer) = closer(scene, end) {
        rewrite.range.end += 1;
        rewrite.later = erased_end(scene, closer);
    } else if scene.opens_block(end) {
        rewrite.range.end += 1;
    }
    Some(rewrite)
}

/// The token after `if (a > b)`, `for i := 1 to 9 do` or `else`.
fn past_head(scene: &Scene, start: usize) -> Option<usize> {
    let mut depth = 0;
    (start + 1..scene.tokens.len() - 1).find(|&at| {
        let [last, next] = [scene.text(at - 1), scene.text(at)];
        depth += i32::from(last == "(") - i32::from(last == ")");
        let has_ended = [";", ":", "then", "do", "else", "repeat"].contains(&last) && next != "=";
        let is_statement =
            scene.token(at).is_word() && !["and", "or", "then", "do"].contains(&next);
        let is_over = has_ended || last == ")" && is_statement || scene.starts_line(at);
        let is_foreign_bracket = closer(scene, at).is_some() && !scene.touches_previous(at);
        scene.token(at).lexeme.depth != 0 || is_foreign_bracket || depth <= 0 && is_over
    })
}

/// A statement that has nothing in its place, such as `using namespace std;` or `cin >> x;`.
fn lacking_line<'a>(scene: &Scene<'a>, start: usize) -> Option<Rewrite<'a>> {
    let idea = foreign_idea(scene, start)?;
    let end = scene.line_end(start);
    let end = end + usize::from(scene.ends_statement(end));
    // In a body, or before a keyword, `from` and `program` may be anything.
    let is_code = |at| !matches!(scene.role(at), Role::Name | Role::Sign | Role::Comma);
    let odds = match idea {
        Idea::Import => certain_if(!scene.is_in_block(start) && !(start..end).any(is_code), 5),
        Idea::Print if output::output(scene, start).is_some() => return None,
        Idea::Print | Idea::Read => match scene.dialect.own(idea) {
            None => stand_in(5),
            // `Print x` needs only another word.
            Some(own) if scene.text(start).eq_ignore_ascii_case(own) => return None,
            Some(_) if scene.text(start + 1).starts_with(['(', '<', '>']) => stand_in(7),
            Some(_) => return None,
        },
        _ => return None,
    };
    Some(Rewrite { is_last_resort: true, ..Rewrite::new(start..end, Vec::new(), odds, lacks_word) })
}

fn lacks_word(case: &Case) -> Mistake {
    let first = case.scene.token(case.range.start);
    let dialect = case.scene.dialect;
    let idea = idea_of(&first.text).unwrap_or(Idea::Control);
    let help = match dialect.own(idea) {
        Some(keyword) if !idea.is_control() => say!(case.lang, keyword;
            en: "use `{keyword}`, once for each value",
            ru: "используйте `{keyword}`, отдельно для каждого значения",
        ),
        _ => dialect.instead_of(idea),
    };
    let mistake = case.says(case.lang.not_in_language(&first.text)).help(help);
    Mistake { span: first.span.clone(), ..mistake }
}

/// A statement or a prototype between the functions.
fn outside<'a>(scene: &Scene<'a>, start: usize) -> Option<Rewrite<'a>> {
    let starters = &scene.program.only_in_bodies;
    if starters.is_empty() || !scene.starts_phrase(start) || scene.is_in_block(start) {
        return None;
    }
    let is_statement = match scene.role(start) {
        _ if scene.is_type(start) => scene.token(start + 1).is_word(),
        Role::Name => scene.is(start + 1, Idea::Assign) || scene.role(start + 1) == Role::Open,
        _ => scene.token(start).lexeme.terminal.is_some_and(|it| starters.contains(&it)),
    };
    let end = match scene.phrase_end(start) {
        last if scene.ends_statement(last) && scene.open_bracket(last).is_none() => last + 1,
        // A header that is cut off is no prototype.
        last if scene.token(last).is_file_end() && !scene.is_declaring(start) => {
            scene.line_end(start)
        }
        _ => return None,
    };
    let is_header = scene.idea(end) == Some(Idea::BlockStart);
    (is_statement && !is_header)
        .then(|| Rewrite::new(start..end, Vec::new(), stand_in(7), stands_outside))
}

fn stands_outside(case: &Case) -> Mistake {
    let Case { scene, lang, .. } = *case;
    let mut head = case.range.clone().take_while(|&at| !scene.is(at, Idea::Assign));
    if scene.is_declaring(case.range.start) && head.any(|at| scene.role(at) == Role::Open) {
        let message = say!(lang;
            en: "this prototype stands outside any body",
            ru: "этот прототип стоит вне тела функции",
        );
        return case.says(message).help(say!(lang;
            en: "move it inside each body that calls the function, or give the function its body",
            ru: "перенесите его в каждую функцию, которая его использует, или допишите тело функции",
        ));
    }
    let message = say!(lang;
        en: "this statement stands outside any body",
        ru: "этот оператор стоит вне тела функции",
    );
    case.says(message).help(say!(lang;
        en: "move it inside a body, or remove it; there are no global variables",
        ru: "перенесите его в тело функции или удалите; глобальных переменных нет",
    ))
}

/// A function inside a body, or after the end of the program. The parser passes over it.
fn misplaced_function<'a>(scene: &Scene<'a>, start: usize) -> Option<Rewrite<'a>> {
    let opener = scene.phrase_end(start);
    // While a block is left open, it is more likely that the body before it has lost its end.
    let is_misplaced = match scene.is_in_block(start) {
        true => scene.unpaired <= 0,
        false => start == scene.error && scene.expected.is_empty(),
    };
    let is_header = scene.is_declaring(start) && scene.role(opener - 1) == Role::Close;
    if !scene.starts_phrase(start) || !is_header || !is_misplaced {
        return None;
    }
    let closer = closer(scene, opener)?;
    let body = (scene.token(opener).at + 1).up_to(closer);
    if body.len() > LONGEST_NESTED {
        return None;
    }
    let mut rewrite = Rewrite::new(start..opener + 1, Vec::new(), stand_in(9), move_function);
    rewrite.later = body.map(|at| (at, None)).chain(erased_end(scene, closer)).collect();
    rewrite.is_last_resort = true;
    Some(rewrite)
}

/// In the draft it stands before the program, and is checked there.
fn move_function(case: &Case) -> Mistake {
    let message = if case.scene.is_in_block(case.range.start) {
        say!(case.lang;
            en: "a function cannot be defined inside a body",
            ru: "функцию нельзя определить внутри тела другой функции",
        )
    } else {
        say!(case.lang;
            en: "a function cannot be defined here",
            ru: "здесь нельзя определить функцию",
        )
    };
    let mut mistake = case.says(message).help(say!(case.lang;
        en: "move the definition to the start of the program",
        ru: "перенесите определение в начало программы",
    ));
    let whole = mistake.span.start..mistake.spans().map(|span| span.end).max().unwrap_or_default();
    let moved = Change::insert(0, "").copy(whole.clone()).then(" ");
    mistake.span = case.scene.span(case.range.start..case.range.end - 1);
    mistake.is_foreign = false;
    mistake.mend(Trust::StandIn, [moved, Change::new(whole, " ")])
}

/// A grammar may want a body to end with `return`.
fn no_result<'a>(scene: &Scene<'a>, at: usize) -> Option<Rewrite<'a>> {
    if at != scene.error || !scene.starts_phrase(at) || scene.depth_at(at) != 1 {
        return None;
    }
    let dialect = scene.dialect;
    let closer = dialect.own(Idea::BlockEnd)?;
    let is_cut_short = scene.token(at).is_file_end() || scene.idea(at) == Some(Idea::Main);
    let may_end = scene.expected.contains(&dialect.lexeme(closer)?.terminal?);
    let has_bodies = dialect.own(Idea::Main).or(dialect.own(Idea::Function)).is_some();
    if may_end || !has_bodies || !scene.closes_block(at) && !is_cut_short {
        return None;
    }
    let returns_zero = scene.program.closes_main(scene.token(at).at) && !has_return(scene, at);
    let value = if returns_zero { "0" } else { &dialect.hole };
    let mut words = vec![dialect.own(Idea::Return)?, value, dialect.own(Idea::StatementEnd)?];
    if is_cut_short {
        words.push(closer);
    }
    let pieces = words.into_iter().map(|word| Piece::New(word.into())).collect();
    let odds = if returns_zero { certain(6) } else { stand_in(6) };
    Some(Rewrite::new(at..at, pieces, odds, lacks_result))
}

fn lacks_result(case: &Case) -> Mistake {
    let Case { scene, lang, .. } = *case;
    let keyword = scene.dialect.own(Idea::Return).unwrap_or_default();
    let mistake = case.misses(say!(lang, keyword;
        en: "a body must end with a `{keyword}` statement",
        ru: "тело функции должно заканчиваться оператором `{keyword}`",
    ));
    if has_return(scene, case.range.start) {
        return mistake.help(say!(lang, keyword;
            en: "end the body with `{keyword}`; if one stands earlier, what follows it never runs",
            ru: "закончите тело функции оператором `{keyword}`; если он стоит выше, операторы после него не выполняются",
        ));
    }
    mistake.help(say!(lang, ending = scene.dialect.with_dots(&case.added);
        en: "add `{ending}` at its end",
        ru: "добавьте в конце `{ending}`",
    ))
}

fn has_return(scene: &Scene, closer: usize) -> bool {
    let program = scene.program;
    let end = scene.token(closer).at;
    let mut body = program.partner(end).unwrap_or(end).up_to(end);
    body.any(|at| Some(program.text_at(at)) == scene.dialect.own(Idea::Return))
}
