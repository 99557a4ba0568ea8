//! Mistakes of structure: the brackets of blocks, and what stands in the wrong place.

use langc_lexer::{Position, Role};

use super::rewrite::{Case, Piece, Rewrite};
use super::scene::Scene;
use super::statements::output;
use crate::diagnostic::Change;
use crate::messages::ideas::{Idea, idea_of};
use crate::messages::mistake::{Mistake, Trust};
use crate::wording::say;

/// A longer function inside another is mended in some other way.
const LONGEST_NESTED: usize = 2000;

pub(super) fn blocks_at<'a>(scene: &Scene<'a>, at: usize) -> impl Iterator<Item = Rewrite<'a>> {
    let habits = [
        other_brackets,
        needless_block,
        control,
        lacking_line,
        outside,
        misplaced_function,
        no_result,
    ];
    habits.into_iter().filter_map(move |habit| habit(scene, at))
}

/// The bracket that closes the block which opens at a token.
fn closer(scene: &Scene, opener: usize) -> Option<Position> {
    let token = scene.token(opener);
    scene.program.partner(token.at).filter(|&closer| closer > token.at && token.is_written)
}

/// A block's closing bracket, and the `;` after it.
fn erased_end<'a>(scene: &Scene, closer: Position) -> Vec<(Position, Option<&'a str>)> {
    let count = 1 + usize::from(scene.program.lexeme(closer + 1).ends_statement);
    closer.up_to(closer + count).map(|at| (at, None)).collect()
}

/// Such as `begin` and `end` for `{` and `}`. Both are mended, or neither.
fn other_brackets<'a>(scene: &Scene<'a>, at: usize) -> Option<Rewrite<'a>> {
    let closer = closer(scene, at).filter(|_| scene.token(at).lexeme.depth == 0)?;
    let opener = Piece::New(scene.dialect.own(Idea::BlockStart)?.into());
    let rewrite = Rewrite::new(at..at + 1, vec![opener], 2, |case| {
        let dialect = case.scene.dialect;
        let help = say!(case.lang, opener = case.added, closer = dialect.own(Idea::BlockEnd).unwrap_or_default();
            en: "a block stands between `{opener}` and `{closer}`",
            ru: "блок заключается между `{opener}` и `{closer}`",
        );
        let message = say!(case.lang, found = case.found();
            en: "a block cannot start with `{found}` in this language",
            ru: "в этом языке блок не может начинаться с `{found}`",
        );
        case.says(message).help(help)
    });
    let mut later = vec![(closer, Some(scene.dialect.own(Idea::BlockEnd)?))];
    // Pascal ends a program with `end.`.
    later.extend((scene.program.text_at(closer + 1) == ".").then_some((closer + 1, None)));
    Some(Rewrite { later, ..rewrite.trusted(Trust::Certain) })
}

fn needless_block<'a>(scene: &Scene<'a>, at: usize) -> Option<Rewrite<'a>> {
    let closer = closer(scene, at).filter(|_| at == scene.error && scene.starts_phrase(at))?;
    let rewrite = Rewrite::new(at..at + 1, Vec::new(), 8, |case| {
        let message = say!(case.lang, found = case.found();
            en: "a statement cannot start with `{found}`",
            ru: "с `{found}` не может начинаться оператор",
        );
        case.says(message).help(
            say!(case.lang; en: "remove this pair of brackets", ru: "удалите эту пару скобок"),
        )
    });
    Some(Rewrite { later: erased_end(scene, closer), ..rewrite })
}

/// The idea of a word that starts a statement in other languages, if this one lacks it.
fn lacking_idea(scene: &Scene, at: usize) -> Option<Idea> {
    let is_first = scene.starts_phrase(at) || scene.starts_line(at);
    let is_free = scene.role(at) == Role::Name && !scene.is_declared(at);
    idea_of(scene.text(at)).filter(|_| is_first && is_free)
}

/// The head of a branch or a loop. The statements under it are read as any others.
fn control<'a>(scene: &Scene<'a>, start: usize) -> Option<Rewrite<'a>> {
    let idea = lacking_idea(scene, start).filter(|idea| idea.is_control())?;
    if idea != Idea::Control && scene.dialect.own(idea).is_some() {
        return None;
    }
    let mut depth = 0;
    let end = (start + 1..scene.tokens.len() - 1).find(|&at| {
        let last = scene.text(at - 1);
        depth += i32::from(last == "(") - i32::from(last == ")");
        let ends_head =
            [";", ":", "then", "do", "else", "repeat"].contains(&last) && scene.text(at) != "=";
        let follows_condition = last == ")"
            && scene.token(at).is_word()
            && !["and", "or", "then", "do"].contains(&scene.text(at));
        let is_bracket = scene.token(at).lexeme.depth != 0
            || closer(scene, at).is_some() && !scene.touches_previous(at);
        is_bracket || depth <= 0 && (ends_head || follows_condition || scene.starts_line(at))
    })?;
    let closer = closer(scene, end);
    let rewrite = Rewrite::new(start..end + usize::from(closer.is_some()), Vec::new(), 5, |case| {
        let scene = case.scene;
        let first = case.range.start;
        let is_loop_end = scene.text(first) == "while" && scene.text(case.range.end - 1) == ";";
        let goes_on = matches!(idea_of(scene.text(first)), Some(Idea::Else | Idea::Clause))
            || is_loop_end
            || scene.program.text_at(scene.token(first).at.saturating_sub(1)) == "else";
        Mistake { goes_on, ..lacks_word(case) }
    });
    let later = closer.map_or(Vec::new(), |closer| erased_end(scene, closer));
    Some(Rewrite { later, ..rewrite.trusted(Trust::StandIn) })
}

fn lacks_word(case: &Case) -> Mistake {
    let first = case.scene.token(case.range.start);
    let dialect = case.scene.dialect;
    let idea = idea_of(&first.text).unwrap_or(Idea::Control);
    let help = match dialect.own(idea).filter(|_| !idea.is_control()) {
        Some(keyword) => say!(case.lang, keyword;
            en: "use `{keyword}`, once for each value",
            ru: "используйте `{keyword}`, отдельно для каждого значения",
        ),
        None => dialect.instead_of(idea),
    };
    let mistake = case.says(case.lang.not_in_language(&first.text)).help(help);
    Mistake { span: first.span.clone(), ..mistake }
}

/// A statement that has nothing in its place, such as `using namespace std;` or `cin >> x;`.
fn lacking_line<'a>(scene: &Scene<'a>, start: usize) -> Option<Rewrite<'a>> {
    let idea = lacking_idea(scene, start)
        .filter(|it| matches!(it, Idea::Import | Idea::Read | Idea::Print))?;
    if output(scene, start).is_some() {
        return None;
    }
    let end = scene.line_end(start);
    let end = end + usize::from(scene.token(end).lexeme.ends_statement);
    // In a body, or before a keyword, `from` and `program` may be anything.
    let has_code = scene.is_in_block(start)
        || (start..end).any(|at| !matches!(scene.role(at), Role::Name | Role::Sign | Role::Comma));
    let trust = if idea == Idea::Import { Trust::certain_if(!has_code) } else { Trust::StandIn };
    let rewrite = Rewrite::new(
        start..end,
        Vec::new(),
        5 + 2 * u32::from(scene.dialect.own(idea).is_some()),
        lacks_word,
    )
    .trusted(trust);
    Some(Rewrite { is_last_resort: true, ..rewrite })
}

fn outside<'a>(scene: &Scene<'a>, start: usize) -> Option<Rewrite<'a>> {
    let first = scene.token(start);
    let starters = &scene.program.only_in_bodies;
    let is_statement = match first.role() {
        _ if scene.is_type(start) => scene.token(start + 1).is_word(),
        Role::Name => scene.is(start + 1, Idea::Assign) || scene.role(start + 1) == Role::Open,
        _ => first.lexeme.terminal.is_some_and(|it| starters.contains(&it)),
    };
    let stop = scene.phrase_end(start);
    let is_ended = scene.token(stop).lexeme.ends_statement;
    let end = if is_ended { stop + 1 } else { scene.line_end(start) };
    let is_header = scene.token(end).lexeme.depth > 0
        || !is_ended && !scene.token(stop).is_file_end()
        || scene.text(end) == "begin";
    if starters.is_empty()
        || !scene.starts_phrase(start)
        || scene.is_in_block(start)
        || !is_statement
        || is_header
    {
        return None;
    }
    let rewrite = Rewrite::new(start..end, Vec::new(), 7, |case| {
        let lang = case.lang;
        let is_prototype = case.scene.is_declaring(case.range.start)
            && case
                .range
                .clone()
                .take_while(|&at| !case.scene.is(at, Idea::Assign))
                .any(|at| case.scene.role(at) == Role::Open);
        if is_prototype {
            let message = say!(lang; en: "this prototype stands outside any body", ru: "этот прототип стоит вне тела функции");
            return case.says(message).help(say!(lang;
                en: "move it inside each body that calls the function, or give the function its body",
                ru: "перенесите его в каждую функцию, которая его использует, или допишите тело функции",
            ));
        }
        let message = say!(lang; en: "this statement stands outside any body", ru: "этот оператор стоит вне тела функции");
        case.says(message).help(say!(lang;
            en: "move it inside a body, or remove it; there are no global variables",
            ru: "перенесите его в тело функции или удалите; глобальных переменных нет",
        ))
    });
    Some(rewrite.trusted(Trust::StandIn))
}

/// The parser passes over it. In the draft it stands before the program, and is checked there.
fn misplaced_function<'a>(scene: &Scene<'a>, start: usize) -> Option<Rewrite<'a>> {
    let opener = scene.phrase_end(start);
    // While a block is left open, it is more likely that the body before it has lost its end.
    let is_misplaced = match scene.is_in_block(start) {
        true => scene.unpaired <= 0,
        false => start == scene.error && scene.expected.is_empty(),
    };
    let is_header = scene.starts_phrase(start)
        && scene.is_declaring(start)
        && scene.role(opener - 1) == Role::Close;
    let closer = closer(scene, opener).filter(|_| is_header && is_misplaced)?;
    let body = (scene.token(opener).at + 1).up_to(closer);
    if body.len() > LONGEST_NESTED {
        return None;
    }
    let rewrite = Rewrite::new(start..opener + 1, Vec::new(), 9, |case| {
        let scene = case.scene;
        let message = match scene.is_in_block(case.range.start) {
            true => say!(case.lang;
                en: "a function cannot be defined inside a body",
                ru: "функцию нельзя определить внутри тела другой функции",
            ),
            false => {
                say!(case.lang; en: "a function cannot be defined here", ru: "здесь нельзя определить функцию")
            }
        };
        let help = say!(case.lang;
            en: "move the definition to the start of the program",
            ru: "перенесите определение в начало программы",
        );
        let mistake = case.says(message).help(help);
        let whole =
            mistake.span.start..mistake.spans().map(|span| span.end).max().unwrap_or_default();
        let moved = Change::insert(0, "").copy(whole.clone()).then(" ");
        let span = scene.span(case.range.start..case.range.end - 1);
        Mistake { span, is_foreign: false, ..mistake }
            .mend(Trust::StandIn, [moved, Change::new(whole, " ")])
    });
    let later = body.map(|at| (at, None)).chain(erased_end(scene, closer)).collect();
    Some(Rewrite { later, is_last_resort: true, ..rewrite })
}

/// A grammar may want a body to end with `return`.
fn no_result<'a>(scene: &Scene<'a>, at: usize) -> Option<Rewrite<'a>> {
    let dialect = scene.dialect;
    let token = scene.token(at);
    let is_end = token.lexeme.depth < 0
        || token.is_file_end()
        || token.starts_line && scene.idea(at) == Some(Idea::Main);
    let closer = dialect.lexeme(dialect.own(Idea::BlockEnd)?)?.terminal?;
    if at != scene.error || !is_end || !scene.starts_phrase(at) || scene.expected.contains(&closer)
    {
        return None;
    }
    if scene.depth_at(at) != 1 || dialect.own(Idea::Main).or(dialect.own(Idea::Function)).is_none()
    {
        return None;
    }
    let is_plain_main = scene.program.closes_main(token.at) && !has_return(scene, at);
    let value = if is_plain_main { "0" } else { &dialect.hole };
    let mut words = vec![dialect.own(Idea::Return)?, value, dialect.own(Idea::StatementEnd)?];
    if token.lexeme.depth == 0 {
        words.push(dialect.own(Idea::BlockEnd)?);
    }
    let pieces = words.into_iter().map(|word| Piece::New(word.into())).collect();
    let rewrite = Rewrite::new(at..at, pieces, 6, |case| {
        let lang = case.lang;
        let keyword = case.scene.dialect.own(Idea::Return).unwrap_or_default();
        let mistake = case.misses(say!(lang, keyword;
            en: "a body must end with a `{keyword}` statement",
            ru: "тело функции должно заканчиваться оператором `{keyword}`",
        ));
        mistake.help(match has_return(case.scene, case.range.start) {
            true => say!(lang, keyword;
                en: "end the body with `{keyword}`; if one stands earlier, what follows it never runs",
                ru: "закончите тело функции оператором `{keyword}`; если он стоит выше, операторы после него не выполняются",
            ),
            false => say!(lang, ending = case.added.replace(&case.scene.dialect.hole, "…");
                en: "add `{ending}` at its end",
                ru: "добавьте в конце `{ending}`",
            ),
        })
    });
    Some(rewrite.trusted(if is_plain_main { Trust::Certain } else { Trust::StandIn }))
}

fn has_return(scene: &Scene, closer: usize) -> bool {
    let program = scene.program;
    let end = scene.token(closer).at;
    let mut body = program.partner(end).unwrap_or(end).up_to(end);
    body.any(|at| Some(program.text_at(at)) == scene.dialect.own(Idea::Return))
}
