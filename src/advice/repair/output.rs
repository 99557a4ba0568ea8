//! `cout << a << b`, `printf("a\n")` and `print a, b` become a `print` for each value.

use std::ops::Range;

use super::rewrite::{Case, Rewrite, certain_if};
use super::scene::{Piece, Scene};
use crate::messages::ideas::{Idea, senses};
use crate::messages::mistake::Mistake;
use crate::wording::say;

pub(super) fn output<'a>(scene: &Scene<'a>, start: usize) -> Option<Rewrite<'a>> {
    let is_first = scene.starts_phrase(start) || scene.starts_line(start);
    if scene.idea(start) != Some(Idea::Print) || !is_first {
        return None;
    }
    let word = scene.text(start);
    let print = scene.dialect.own(Idea::Print)?;
    let sense = senses(word).first();
    let next = start + 1;
    let is_stream = scene.text(next) == "<<";
    let is_call = scene.text(next) == "(" && scene.past_value(next) == scene.past_operand(next);
    let arguments = arguments(scene, next + usize::from(is_call || is_stream))?;
    let end = arguments.last()?.end;
    let end = if is_call { scene.past(")", end)? } else { end };
    // `Print x` and `write x` need only another word, and `print << x` one sign less.
    let is_ours = sense.is_none() || word.eq_ignore_ascii_case(print);
    if arguments.len() == 1 && is_ours || arguments.len() == 1 && !is_call && !is_stream {
        return None;
    }

    // Our `print` ends its line once, after its one value. It is certain if that did the same.
    let mut line_ends = usize::from(sense.is_none_or(|sense| sense.is_exact));
    let mut is_plain = true;
    let mut pieces = Vec::new();
    for argument in arguments {
        let text = scene.text(argument.start);
        is_plain &= pieces.is_empty() && (line_ends == 0 || !is_stream) || is_line_end(text);
        // The quotes and the last `\n` come from the same language, and are no further mistakes.
        let string = text.strip_prefix('"').and_then(|it| it.strip_suffix('"'));
        let value = match string.zip(scene.dialect.quote()) {
            _ if is_line_end(text) => {
                line_ends += 1;
                continue;
            }
            Some((string, _)) if word == "printf" && string.contains('%') => return None,
            Some((string, quote)) if argument.len() == 1 && word != print => {
                let line = string.strip_suffix("\\n").unwrap_or(string);
                line_ends += usize::from(line != string);
                is_plain &= !line.contains('\\');
                Piece::New(format!("{quote}{line}{quote}").into())
            }
            _ => Piece::Kept(argument),
        };
        if !pieces.is_empty() {
            pieces.push(scene.own(Idea::StatementEnd)?);
        }
        pieces.extend([scene.own(Idea::Print)?, value]);
    }
    let first = pieces.first_mut()?;
    if word == print && !is_call {
        *first = Piece::Kept(start..next);
    }
    Some(Rewrite::new(start..end, pieces, certain_if(is_plain && line_ends == 1, 4), explain))
}

/// The values from a token on, with `,` or `<<` between them.
fn arguments(scene: &Scene, mut start: usize) -> Option<Vec<Range<usize>>> {
    let mut arguments = Vec::new();
    loop {
        let end = scene.past_value(start)?;
        arguments.push(start..end);
        if ![",", "<<"].contains(&scene.text(end)) {
            return Some(arguments);
        }
        start = end + 1;
    }
}

fn is_line_end(value: &str) -> bool {
    matches!(value, "endl" | "std::endl" | "\"\\n\"")
}

fn explain(case: &Case) -> Mistake {
    let word = case.scene.text(case.range.start);
    if case.scene.is(case.range.start, Idea::Print) {
        return case.rewrites(say!(case.lang, word;
            en: "`{word}` takes one value",
            ru: "`{word}` выводит одно значение",
        ));
    }
    case.rewrites(case.lang.not_in_language(word))
}
