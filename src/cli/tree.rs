//! `langc tree`.

use std::io::Write;

use super::arguments::Format;
use super::context::{Context, Outcome, Status};
use super::input::Input;
use crate::analysis::Goal;
use crate::diagnostic::{Code, Diagnostic};
use crate::print::{tree, tree_svg};

/// A picture of more nodes is too large to read, and for some viewers to open.
const MAX_DRAWN_NODES: usize = 5_000;

/// Print the parse tree
///
/// Formats: text, json, brackets (one line, for comparing), dot, svg.
#[derive(clap::Args)]
#[command(after_help = "Example:\n  langc tree --tape \"m{rlvl;};\" --format brackets")]
pub(super) struct Arguments {
    #[command(flatten)]
    input: Input,
}

pub(super) fn run(context: &mut Context, arguments: Arguments) -> Outcome {
    use Format::{Brackets, Dot, Json, Svg, Text};
    let format = context.format(&[Text, Json, Brackets, Dot, Svg])?;
    let language = context.language()?;
    arguments.input.analyse(context, &language, Goal::Tree, |context, analysis| {
        let (out, lexemes) = (&mut context.out, &analysis.lexemes);
        match (analysis.tree().filter(|_| analysis.is_ok()), format) {
            (None, Json) => context.json(serde_json::json!({ "accepted": false, "nodes": [] }))?,
            (None, _) => {}
            (Some(tree), Json) => {
                write!(out, "{{\"accepted\":true,\"nodes\":")?;
                tree::write_json(out, &tree, lexemes)?;
                context.end_json()?;
            }
            (Some(tree), Brackets) => tree::write_brackets(out, &tree)?,
            (Some(tree), Dot) => tree::write_dot(out, &tree, lexemes)?,
            (Some(tree), Svg) => match tree_svg::draw(&tree, lexemes, MAX_DRAWN_NODES) {
                Some(picture) => out.write_all(picture.as_bytes())?,
                None => return Err(too_large_to_draw(context, analysis.source.name()).into()),
            },
            (Some(tree), _) => tree::write_outline(out, &tree, lexemes)?,
        }
        Ok(Status::of(analysis.is_ok()))
    })
}

fn too_large_to_draw(context: &Context, file: &str) -> Diagnostic {
    Diagnostic::new(Code::InputTooLarge, context.lang.tree_too_large(MAX_DRAWN_NODES))
        .in_file(file)
        .help(context.lang.tree_too_large_help())
}
