//! `langc tree`.

use std::io::Write;

use super::input::Input;
use super::session::{Outcome, Session, Status};
use crate::compiler::Analysis;
use crate::diagnostic::{Code, Diagnostic};
use crate::phases;
use crate::view::format::Format::{Brackets, Dot, Json, Svg, Text};
use crate::view::{tree, tree_svg};
use crate::wording::say;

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
    let message = say!(analysis.lang(), limit = MAX_DRAWN_NODES;
        en: "the tree is too large for a picture: it has more than {limit} nodes",
        ru: "дерево слишком велико для рисунка: в нём больше {limit} узлов",
    );
    Diagnostic::new(Code::InputTooLarge, message).in_file(analysis.source.name()).help(
        say!(analysis.lang();
            en: "draw a smaller program, or use `--format text`, `brackets` or `json`, which have no limit",
            ru: "возьмите программу поменьше или выберите `--format text`, `brackets` или `json`: у них нет предела",
        ),
    )
}
