//! The notation of the [table of habits](super::habits).
//!
//! | In what is written | Stands for |
//! | --- | --- |
//! | `declare`, `main`, `if`, `=`, `{` and the like | the language's own word for that |
//! | `NAME`, `FUNCTION`, `NUMBER`, `TYPE`, `OPERAND`, `VALUE` | one of those |
//! | `HEAD` | any words such as a type, `declare` and `function` |
//! | `(…)`, `[…]`; `()` | brackets with all that is in them; with nothing, or `void` |
//! | `^`, `$` | a phrase starts here; a line starts here |
//! | `INSIDE` | a round bracket is open here |
//! | `a\|b`, `a?` | either; perhaps |
//! | anything else | itself |
//!
//! What is meant repeats the parts that stay. There, `type` is the type that was written, or any
//! if none was, `name` is any name, and `value` and `int` are stand-ins for a value and a type.

use std::ops::Range;

use langc_lexer::Role;

use super::scene::{Piece, Scene};
use crate::messages::ideas::Idea;

/// The tokens that start at `start`, if they are written so, and the pieces that were meant.
pub(super) fn rewrite<'a>(
    scene: &Scene<'a>,
    start: usize,
    written: &str,
    meant: &str,
) -> Option<(Range<usize>, Vec<Piece<'a>>)> {
    let mut parts = Vec::new();
    let mut end = start;
    for part in written.split(' ') {
        let mut choices = part.trim_end_matches('?').split('|');
        let next = choices.find_map(|choice| past(scene, choice, end, end == start));
        let next = next.or(part.ends_with('?').then_some(end))?;
        parts.push((part, end..next));
        end = next;
    }
    let mut pieces = Vec::new();
    let mut kept_to = start;
    for word in meant.split_whitespace() {
        let mut namesakes = parts.iter().filter(|(part, _)| *part == word).map(|it| it.1.clone());
        if let Some(tokens) = namesakes.clone().find(|tokens| tokens.start >= kept_to) {
            kept_to = tokens.end;
            pieces.push(Piece::Kept(tokens));
            continue;
        }
        pieces.push(match (word, namesakes.next()) {
            (_, Some(earlier)) => Piece::Copy(earlier),
            ("type", _) => {
                let types = parts.iter().filter(|(part, _)| matches!(*part, "TYPE" | "HEAD"));
                let written = types.flat_map(|it| it.1.clone()).find(|&at| scene.is_type(at));
                match written {
                    Some(at) => Piece::New(scene.type_at(at)?),
                    None => Piece::AnyType,
                }
            }
            ("name", _) => Piece::AnyName,
            ("int", _) => Piece::New(scene.dialect.types.first()?.into()),
            ("value", _) => Piece::New(scene.dialect.hole.as_str().into()),
            _ => match idea_named(word) {
                Some(idea) => Piece::New(scene.dialect.own(idea)?.into()),
                None => Piece::New(word.to_owned().into()),
            },
        });
    }
    Some((start..end, pieces))
}

fn past(scene: &Scene, part: &str, at: usize, is_first: bool) -> Option<usize> {
    let token = scene.token(at);
    let fits = match part {
        "^" => return scene.starts_phrase(at).then_some(at),
        "$" => return token.starts_line.then_some(at),
        "INSIDE" => return scene.open_bracket(at).map(|_| at),
        "OPERAND" => return scene.past_operand(at),
        "VALUE" => return scene.past_value(at),
        "HEAD" => return (at..scene.tokens.len()).find(|&next| !scene.is_declaring(next)),
        "(…)" => return scene.past_brackets(at, ["(", ")"]),
        "[…]" if token.is_unknown() => return scene.past_brackets(at, ["[", "]"]),
        "()" if token.text == "(" => {
            return scene.past(")", at + 1 + usize::from(scene.text(at + 1) == "void"));
        }
        // A name on the next line starts another statement.
        "NAME" => {
            token.role() == Role::Name
                && (is_first || !token.starts_line || scene.starts_phrase(at))
        }
        "FUNCTION" => token.role() == Role::Name && scene.program.is_function(&token.text),
        "NUMBER" => scene.is_number(at),
        "TYPE" => scene.is_type(at),
        _ => match idea_named(part) {
            // Another language's word for these is put right afterwards.
            Some(idea @ (Idea::Main | Idea::ElseIf)) => scene.idea(at) == Some(idea),
            Some(idea) => scene.is(at, idea),
            // A sign of several characters is in the table because other languages have it.
            None if part.len() > 1 && scene.dialect.lexeme(part).is_some() => false,
            None => return scene.past(part, at),
        },
    };
    fits.then_some(at + 1)
}

fn idea_named(word: &str) -> Option<Idea> {
    match word {
        "declare" => Some(Idea::Declare),
        "function" => Some(Idea::Function),
        "main" => Some(Idea::Main),
        "print" => Some(Idea::Print),
        "read" => Some(Idea::Read),
        "if" => Some(Idea::If),
        "else" => Some(Idea::Else),
        "elif" => Some(Idea::ElseIf),
        "=" => Some(Idea::Assign),
        ";" => Some(Idea::StatementEnd),
        "{" => Some(Idea::BlockStart),
        "}" => Some(Idea::BlockEnd),
        _ => None,
    }
}
