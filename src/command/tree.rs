//! `langc tree`.

use std::io::Write;

use super::input::Input;
use super::session::{Outcome, Session, Status};
use crate::compiler::Analysis;
use crate::diagnostic::{Code, Diagnostic};
use crate::phases;
use crate::view::format::Format::{Brackets, Dot, Json, Svg, Text};
use crate::view::{tree, tree_svg};

/// A picture of more nodes is too large to read, and for some viewers to open.
const MAX_DRAWN_NODES: usize = 5_000;

/// Prints the parse tree.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Tree {
    /// The program.
    pub input: Input,
}

impl Tree {
    /// The tree of this program.
    pub fn new(input: Input) -> Tree {
        Tree { input }
    }

    pub(super) fn run(self, session: &mut Session) -> Outcome {
        let format = session.format(&[Text, Json, Brackets, Dot, Svg])?;
        let language = session.language()?;
        self.input.analyse(session, &language, phases::tree, |session, analysis| {
            if format == Json {
                session.json(tree::json(analysis))?;
            } else if let Some(tree) = analysis.tree() {
                let (out, lexemes) = (&mut session.out, &analysis.lexemes);
                match format {
                    Brackets => writeln!(out, "{}", tree::Brackets(&tree)),
                    Dot => tree::write_dot(out, &tree, lexemes),
                    Svg => {
                        let picture = tree_svg::draw(&tree, lexemes, MAX_DRAWN_NODES);
                        write!(out, "{}", picture.ok_or_else(|| too_large_to_draw(analysis))?)
                    }
                    _ => tree::write_outline(out, &tree, lexemes),
                }?;
            }
            Ok(Status::of(analysis.is_ok()))
        })
    }
}

fn too_large_to_draw(analysis: &Analysis) -> Diagnostic {
    Diagnostic::new(Code::InputTooLarge, analysis.lang().tree_too_large(MAX_DRAWN_NODES))
        .in_file(analysis.source.name())
        .help(analysis.lang().tree_too_large_help())
}
