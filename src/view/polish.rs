//! Polish notation, as lexemes and with real names.

use std::borrow::Cow;
use std::ops::Range;

use langc_lexer::{LexemeTable, Position, Role};
use langc_semantics::{Instruction, Item, Label, Polish, Statement, Variable};
use serde::Serialize;

use super::format::{Table, digits, text_width};
use crate::compiler::Analysis;
use crate::wording::{Lang, say};

/// A statement with its expression in Polish form, or a jump, or a label.
#[derive(Clone, Serialize)]
pub(crate) struct Row {
    #[serde(skip)]
    pub position: Position,
    pub line: usize,
    pub source: String,
    /// Such as `i=ill@3iv;`.
    pub lexemes: String,
    /// Such as `c = a 1 3 substr@3 b +`.
    pub names: String,
}

/// Whether a lexeme is written as its text or as its name on the tape.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum As {
    Texts,
    Names,
}

pub(crate) fn rows<'a>(
    analysis: &'a Analysis,
    polish: &'a Polish,
) -> impl Iterator<Item = Row> + Clone {
    let statements = polish.statements().filter(|(_, all)| !matches!(all, [Instruction::Reset(_)]));
    statements.map(|(statement, instructions)| row(analysis, statement, instructions))
}

fn row(analysis: &Analysis, statement: &Statement, instructions: &[Instruction]) -> Row {
    use Instruction::*;
    let Analysis { source, lexemes, .. } = analysis;
    let (shown, expression) = (shown(analysis, statement), &statement.expression);
    let text = if shown.is_empty() {
        ""
    } else {
        &source.text()[lexemes.span(shown.start).start..lexemes.span(shown.end - 1).end]
    };
    let lines = langc_text::lines(text, char::is_whitespace).map(|line| &text[line]);
    // The course leaves the rest of a plain statement as it is, and that says what is done.
    let is_plain = !instructions.iter().any(|it| {
        matches!(it, Label(_) | Jump(_) | JumpIf(..) | Apply(_) | Constant(_))
            || matches!(it, Store(Variable::Hidden(_)) | Element | Resize(_) | Fill(..))
    });
    let has_skips = instructions.iter().any(|it| matches!(it, Skip(..)));
    let words = |way: As| -> Vec<Cow<str>> {
        let own = instructions.iter().filter_map(|&it| spell(analysis, it, way));
        if !is_plain {
            let stored = instructions.iter().find_map(|it| match *it {
                Store(variable) => Some(variable),
                Resize(name) | Fill(name, _) => Some(Variable::Named(name)),
                _ => None,
            });
            let target = stored.and_then(|it| spell(analysis, Load(it), way));
            return target.into_iter().chain(own).chain(stored.map(|_| ":=".into())).collect();
        }
        let is_bracket = |at| matches!(role(analysis, at), Role::Open | Role::Close);
        let part = |from: Position, to| {
            from.up_to(to).filter(|&at| !is_bracket(at)).map(move |at| way.of(lexemes, at).into())
        };
        let ending =
            part(expression.end, if way == As::Names { shown.end } else { expression.end });
        part(shown.start, expression.start).chain(own).chain(ending).collect()
    };
    Row {
        position: statement.position,
        line: source.line_number(lexemes.start(shown.start.min(lexemes.end() - 1))),
        source: lines.collect::<Vec<_>>().join(" "),
        lexemes: words(As::Names).join(if is_plain && !has_skips {
            analysis.separator()
        } else {
            " "
        }),
        names: words(As::Texts).join(" "),
    }
}

/// An alternative such as `m{rE;}` holds more than its statement.
fn shown(
    analysis: &Analysis,
    Statement { lexemes: round, expression, .. }: &Statement,
) -> Range<Position> {
    let lexemes = &analysis.lexemes;
    let is_brace = |at: Position| {
        let info = analysis.conventions().map(|it| it.lexeme(lexemes, at)).unwrap_or_default();
        info.opens_block || info.closes_block || matches!(lexemes.text(at), "{" | "}")
    };
    let start =
        round.start.up_to(expression.start).rfind(|&at| is_brace(at) || lexemes.text(at) == ";");
    let end = expression.end.up_to(round.end).find(|&at| role(analysis, at) != Role::Close);
    let ends_it =
        |&at: &Position| matches!(role(analysis, at), Role::Sign | Role::Operator) && !is_brace(at);
    start.map_or(round.start, |at| at + 1)
        ..end.map_or(round.end, |at| at + usize::from(ends_it(&at)))
}

fn role(analysis: &Analysis, position: Position) -> Role {
    analysis.conventions().map(|it| it.role(&analysis.lexemes, position)).unwrap_or_default()
}

/// Jumps are written as Russian textbooks have them: `m1 !` always, `m1 !F` on false. `m1 ?F`
/// is the same, but leaves the condition on the stack.
fn spell<'a>(analysis: &Analysis<'a>, instruction: Instruction, way: As) -> Option<Cow<'a, str>> {
    let lexemes = &analysis.lexemes;
    Some(match instruction {
        Instruction::Item(item) => way.item(lexemes, item),
        Instruction::Read(name) | Instruction::Load(Variable::Named(name)) => {
            way.of(lexemes, name).into()
        }
        Instruction::Load(Variable::Hidden(Label(number))) => format!("t{number}").into(),
        Instruction::Constant(number) => number.to_string().into(),
        Instruction::Apply(operation) => {
            let mut operators = analysis.meaning()?.operators().iter();
            let text =
                operators.find(|it| it.operations.contains(&operation)).map(|it| it.text.as_str());
            let name = text.and_then(|text| analysis.language.scanner.lexeme(text));
            if way == As::Texts { text } else { name }.unwrap_or(operation.name()).into()
        }
        Instruction::LoadElement => "copy".into(),
        Instruction::StoreElement(_) => ":=".into(),
        Instruction::Resize(_) => "array".into(),
        Instruction::Fill(_, count) => format!("array@{count}").into(),
        Instruction::Skip(when, Label(number)) => {
            format!("m{number} ?{}", if when { 'T' } else { 'F' }).into()
        }
        Instruction::Label(Label(number)) | Instruction::Landing(Label(number)) => {
            format!("m{number}:").into()
        }
        Instruction::Jump(Label(number)) => format!("m{number} !").into(),
        Instruction::JumpIf(when, Label(number)) => {
            format!("m{number} !{}", if when { 'T' } else { 'F' }).into()
        }
        _ => return None,
    })
}

impl As {
    fn of<'a>(self, lexemes: &LexemeTable<'a>, position: Position) -> &'a str {
        if self == As::Texts { lexemes.text(position) } else { lexemes.name(position) }
    }

    pub(super) fn item<'a>(self, lexemes: &LexemeTable<'a>, item: Item) -> Cow<'a, str> {
        match (item, self) {
            (Item::Operand(at) | Item::Operator(at), _) | (Item::Unary(at), As::Names) => {
                self.of(lexemes, at).into()
            }
            (Item::Index(_), _) => "[]".into(),
            (Item::Unary(at), As::Texts) => format!("{}@1", lexemes.text(at)).into(),
            (Item::Call { name, arguments }, As::Texts) => {
                format!("{}@{arguments}", lexemes.text(name)).into()
            }
            (Item::Call { arguments, .. }, As::Names) => format!("@{arguments}").into(),
        }
    }
}

/// Each expression, with its items.
pub(super) fn expressions(
    polish: &Polish,
) -> impl Iterator<Item = (Range<Position>, impl Iterator<Item = Item>)> {
    let item = |instruction: &Instruction| {
        if let Instruction::Item(item) = instruction { Some(*item) } else { None }
    };
    // `a[k] = b` has two.
    let halves = polish.statements().flat_map(|(statement, all)| {
        let (target, value) =
            all.split_at(all.iter().position(|it| *it == Instruction::Element).unwrap_or(0));
        [(statement.target.clone(), target), (statement.expression.clone(), value)]
    });
    let with_items = halves.filter(move |(_, half)| half.iter().any(|it| item(it).is_some()));
    with_items.map(move |(lexemes, half)| (lexemes, half.iter().filter_map(item)))
}

/// The whole tape, with each expression in Polish form.
pub(crate) fn tape(analysis: &Analysis, polish: &Polish) -> String {
    let (lexemes, separator) = (&analysis.lexemes, analysis.separator());
    let mut expressions = Vec::from_iter(expressions(polish));
    expressions.sort_by_key(|(expression, _)| expression.start);
    let (mut tape, mut position) = (String::new(), Position::START);
    let mut add = |word: &str| tape.extend([if tape.is_empty() { "" } else { separator }, word]);
    for (expression, items) in expressions {
        if expression.start >= position {
            position.up_to(expression.start).for_each(|at| add(lexemes.name(at)));
            items.for_each(|item| add(&As::Names.item(lexemes, item)));
            position = expression.end;
        }
    }
    position.up_to(lexemes.end()).for_each(|at| add(lexemes.name(at)));
    tape
}

pub(crate) fn table<'a>(analysis: &'a Analysis, polish: &'a Polish) -> Table<'a> {
    table_of(rows(analysis, polish), analysis.lang())
}

pub(crate) fn table_of<'a>(rows: impl Iterator<Item = Row> + Clone + 'a, lang: Lang) -> Table<'a> {
    let (line, source, lexemes) = rows.clone().fold((0, 0, 0), |(line, source, lexemes), row| {
        (
            row.line.max(line),
            text_width(&row.source).max(source),
            text_width(&row.lexemes).max(lexemes),
        )
    });
    let columns = [
        (lang.heading_line(), digits(line)),
        (say!(lang; en: "statement", ru: "оператор"), source),
        (say!(lang; en: "as lexemes", ru: "лексемами"), lexemes),
        (say!(lang; en: "Polish notation", ru: "польская запись"), 0),
    ];
    Table::new(columns, rows, |row, statement| {
        row.number((!statement.source.is_empty()).then_some(statement.line));
        [statement.source, statement.lexemes, statement.names].iter().for_each(|it| row.text(it));
    })
}
