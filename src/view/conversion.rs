//! The conversion of each expression to Polish notation, a row for each step.

use std::borrow::Cow;
use std::ops::Range;

use langc_lexer::{LexemeTable, Position};
use langc_semantics::{Conversion, Item, Polish, Program, Waiting};
use serde::Serialize;

use super::format::{Table, digits, text_width};
use super::polish::{As, expressions};
use crate::compiler::Analysis;
use crate::source::text::shorten;
use crate::wording::{Lang, say};

/// How many lexemes of the input, the stack and the output a row shows.
const WINDOW: usize = 16;

#[derive(Clone, Serialize)]
pub(crate) struct Row {
    line: usize,
    /// Each expression starts with step 0.
    step: usize,
    input: String,
    stack: String,
    output: String,
}

struct Recorder<'a> {
    lexemes: &'a LexemeTable<'a>,
    expression: Range<Position>,
    line: usize,
    output: Vec<Item>,
    rows: Vec<Row>,
}

/// Of the expressions that lie before `end`.
pub(crate) fn rows<'a>(
    analysis: &'a Analysis,
    polish: &'a Polish,
    end: Position,
) -> impl Iterator<Item = Row> {
    let programs = analysis.program().into_iter();
    programs.flat_map(move |program| {
        let values =
            expressions(polish).flat_map(move |(whole, _)| match program.list(whole.clone()) {
                several if several.len() > 1 => several,
                _ => vec![whole],
            });
        let shown = values.filter(move |expression| expression.end <= end);
        shown.flat_map(move |expression| steps(analysis, program, expression))
    })
}

/// There are none for what is no expression.
pub(super) fn steps(
    analysis: &Analysis,
    program: Program,
    expression: Range<Position>,
) -> Vec<Row> {
    let Analysis { source, lexemes, .. } = analysis;
    let line = source.line_number(lexemes.start(expression.start));
    let (output, rows) = Default::default();
    let mut recorder = Recorder { lexemes, expression: expression.clone(), line, output, rows };
    recorder.step(expression.start, &[]);
    let is_expression = program.convert(expression.clone(), &mut Vec::new(), &mut recorder).is_ok();
    if recorder.rows.last().is_some_and(|last| !last.stack.is_empty()) {
        recorder.step(expression.end, &[]);
    }
    if is_expression { recorder.rows } else { Vec::new() }
}

pub(crate) fn table<'a>(analysis: &'a Analysis, polish: &'a Polish, end: Position) -> Table<'a> {
    table_of(|| rows(analysis, polish, end), analysis.lang())
}

/// The rows are made twice, first to be measured.
pub(crate) fn table_of<'a, I: Iterator<Item = Row> + 'a>(
    rows: impl Fn() -> I,
    lang: Lang,
) -> Table<'a> {
    let widths = |row: Row| {
        [digits(row.line), digits(row.step), text_width(&row.input), text_width(&row.stack), 0]
    };
    let wider =
        |all: [usize; 5], row: [usize; 5]| std::array::from_fn(|index| all[index].max(row[index]));
    let headings = [
        lang.heading_line(),
        lang.heading_step(),
        say!(lang; en: "input", ru: "вход"),
        say!(lang; en: "stack", ru: "стек"),
        say!(lang; en: "output", ru: "выход"),
    ];
    let columns = headings.into_iter().zip(rows().map(widths).fold([0; 5], wider));
    Table::new(columns, rows(), |row, step| {
        row.number((step.step == 0).then_some(step.line));
        row.number(step.step);
        [step.input, step.stack, step.output].iter().for_each(|cell| row.text(cell));
    })
}

impl Conversion for Recorder<'_> {
    fn output(&mut self, item: Item, _: Position) {
        self.output.push(item);
    }

    fn step(&mut self, next: Position, stack: &[Waiting]) {
        let (lexemes, end) = (self.lexemes, self.expression.end);
        let input = next.up_to(end).take(WINDOW).map(|at| shorten(lexemes.text(at)));
        let input = input.chain((end - next > WINDOW).then(|| "…".into()));
        self.rows.push(Row {
            line: self.line,
            step: self.rows.len(),
            input: Vec::from_iter(input).join(" "),
            stack: last_of(stack, |waiting| match waiting {
                Waiting::Operator { item, .. } => As::Texts.item(lexemes, item),
                Waiting::Bracket(at) => lexemes.text(at).into(),
                Waiting::Call { name, .. } => {
                    [lexemes.text(name), lexemes.text(name + 1)].concat().into()
                }
            }),
            output: last_of(&self.output, |item| As::Texts.item(lexemes, item)),
        });
    }
}

fn last_of<'a, T: Copy>(all: &[T], spell: impl Fn(T) -> Cow<'a, str>) -> String {
    let hidden = all.len().saturating_sub(WINDOW);
    let shown = all[hidden..].iter().map(|&it| shorten(&spell(it)).into_owned());
    Vec::from_iter((hidden > 0).then(|| "…".into()).into_iter().chain(shown)).join(" ")
}
