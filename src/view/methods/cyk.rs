//! The CYK triangle: a column for each lexeme, and a row for each length of a stretch.

use std::io::{self, Write};

use langc_parser::Position;
use langc_parser::methods::Triangle;
use serde::Serialize;

use crate::compiler::Analysis;
use crate::view::format::json::{self, fields};
use crate::view::format::{Page, Style};
use crate::wording::say;

pub(crate) fn write(
    out: &mut impl Write,
    style: Style,
    analysis: &Analysis,
    triangle: &Triangle,
) -> io::Result<()> {
    let lang = analysis.lang();
    let length = analysis.lexemes.len();
    let mut page = Page::new(out, style);
    let lexeme = |at| format!("{}:{}", at + 1, analysis.lexemes.name(Position::new(at)));
    let headings: Vec<String> = [say!(lang; en: "Length", ru: "Длина")]
        .into_iter()
        .chain((0..length).map(lexeme))
        .collect();
    let cell = |row: usize, column: usize| match column.checked_sub(1) {
        None => (row + 1).to_string(),
        Some(start) if start + row >= length => String::new(),
        Some(start) => match names(triangle, start, row + 1).join(",") {
            none if none.is_empty() => "∅".into(),
            some => some,
        },
    };
    if let Style::Csv(_) = style {
        return page.wide_table(&headings, length, cell);
    }
    page.heading(say!(lang; en: "Chomsky form", ru: "Нормальная форма Хомского"))?;
    page.block(triangle.grammar().to_string().lines())?;
    page.heading(say!(lang;
        en: "The nonterminals that derive each stretch, by its first lexeme and its length",
        ru: "Нетерминалы, из которых выводится отрезок, по его первой лексеме и длине",
    ))?;
    page.wide_table(&headings, length, cell)?;
    page.sentence(if triangle.accepts() {
        say!(lang;
            en: "The start derives the whole tape.",
            ru: "Вся входная цепочка выводится из начального символа.",
        )
    } else {
        say!(lang;
            en: "The start does not derive the whole tape.",
            ru: "Входная цепочка из начального символа не выводится.",
        )
    })
}

/// Row n holds the stretches of n + 1 lexemes, from left to right.
pub(crate) fn json(triangle: &Triangle, length: usize) -> impl Serialize {
    let row =
        move |width| json::array((0..=length - width).map(move |it| names(triangle, it, width)));
    fields! { grammar: triangle.grammar().to_string(), triangle: json::array((1..=length).map(row)) }
}

fn names<'a>(triangle: &Triangle<'a>, start: usize, width: usize) -> Vec<&'a str> {
    triangle.cell(start, width).map(|left| triangle.grammar().name(left)).collect()
}
