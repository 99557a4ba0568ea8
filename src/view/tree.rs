//! The parse tree as an outline, in brackets, as JSON and as DOT.

use std::fmt;
use std::io::{self, Write};

use langc_lexer::{LexemeTable, Position};
use langc_parser::grammar::{Grammar, RuleId};
use langc_parser::{Event, Tree};

use serde::Serialize;

use super::format::json::{self, fields};
use crate::compiler::Analysis;
use crate::source::text::{dot, shorten, visible};

/// Deeper rows show their depth as a number, which keeps the outline linear in size.
const MAX_INDENT: usize = 32;

/// A node of the outline whose children are being written.
struct Open {
    children_left: usize,
    /// Its last child is the rest of a list, and is written as its sibling.
    is_list: bool,
    depth: usize,
    has_later_sibling: bool,
}

pub(crate) fn write_outline(
    out: &mut impl Write,
    tree: &Tree,
    lexemes: &LexemeTable,
) -> io::Result<()> {
    let grammar = tree.grammar();
    let rules: Vec<String> =
        grammar.rules().map(|(rule, _)| visible(&grammar.spell_rule(rule)).into()).collect();
    let mut open: Vec<Open> = Vec::new();
    // For each depth: whether a line goes on down past the current row.
    let mut lines = [false; MAX_INDENT];
    for event in tree.walk() {
        if event == Event::Leave {
            open.pop();
            continue;
        }
        let (depth, has_later_sibling) = open.last_mut().map_or((0, false), Open::place_next_child);
        let is_list = matches!(event, Event::Enter(rule) if is_list(grammar, rule));
        write_indent(out, &mut lines, depth, has_later_sibling || is_list)?;
        match event {
            Event::Enter(rule) => {
                let children_left = grammar.rule(rule).right.len();
                open.push(Open { children_left, is_list, depth, has_later_sibling });
                writeln!(out, "{}", rules[rule.index()])?;
            }
            Event::Leaf { position, .. } => writeln!(out, "{}", leaf(lexemes, position, "  "))?,
            Event::Leave => {}
        }
    }
    Ok(())
}

impl Open {
    /// Returns the child's depth, and whether another row follows it at that depth.
    fn place_next_child(&mut self) -> (usize, bool) {
        self.children_left -= 1;
        match (self.is_list, self.children_left) {
            (true, 0) => (self.depth, self.has_later_sibling),
            (is_list, left) => (self.depth + 1, left > usize::from(is_list)),
        }
    }
}

/// Such as `N -> ON`, but not `E -> EvE`.
pub(super) fn is_list(grammar: &Grammar, rule: RuleId) -> bool {
    let rule = grammar.rule(rule);
    matches!(rule.right[..], [first, .., last] if last == rule.left.into() && first != last)
}

fn write_indent(
    out: &mut impl Write,
    lines: &mut [bool],
    depth: usize,
    goes_on: bool,
) -> io::Result<()> {
    let Some(ancestors) = depth.checked_sub(1) else { return Ok(()) };
    for &line in lines.iter().take(ancestors) {
        out.write_all(if line { "│ " } else { "  " }.as_bytes())?;
    }
    match lines.get_mut(ancestors) {
        Some(line) => {
            *line = goes_on;
            out.write_all(if goes_on { "├ " } else { "└ " }.as_bytes())
        }
        None => write!(out, "[{depth}] "),
    }
}

/// The lexeme, and its text where that differs.
fn leaf(lexemes: &LexemeTable, position: Position, between: &str) -> String {
    let (name, text) = (lexemes.name(position), lexemes.text(position));
    if name == text {
        visible(name).into()
    } else {
        format!("{}{between}{}", visible(name), visible(&shorten(text)))
    }
}

/// Such as `E[E[l] v E[l]]`.
pub(crate) struct Brackets<'a>(pub &'a Tree<'a>);

impl fmt::Display for Brackets<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (grammar, mut gap) = (self.0.grammar(), "");
        for event in self.0.walk() {
            match event {
                Event::Enter(rule) => {
                    let rule = grammar.rule(rule);
                    let empty = if rule.right.is_empty() { "ε" } else { "" };
                    write!(out, "{gap}{}[{empty}", visible(grammar.name(rule.left)))?;
                }
                Event::Leaf { terminal, .. } => {
                    write!(out, "{gap}{}", visible(grammar.name(terminal)))?
                }
                Event::Leave => write!(out, "]")?,
            }
            gap = if matches!(event, Event::Enter(_)) { "" } else { " " };
        }
        Ok(())
    }
}

/// A flat array, since readers of JSON recurse on nesting.
pub(crate) fn json<'a>(analysis: &'a Analysis, tree: Option<Tree<'a>>) -> impl Serialize {
    let accepted = analysis.is_ok() && tree.is_some();
    let nodes = tree.into_iter().flat_map(|tree| analysis.nodes(tree)).map(|node| {
        fields! {
            parent: node.parent,
            symbol: node.symbol,
            rule?: node.rule,
            position?: node.position,
            text?: node.text,
        }
    });
    fields! { accepted, nodes: json::array(nodes) }
}

pub(crate) fn write_dot(
    out: &mut impl Write,
    tree: &Tree,
    lexemes: &LexemeTable,
) -> io::Result<()> {
    let grammar = tree.grammar();
    writeln!(
        out,
        "digraph tree {{\n  ordering=out;\n  node [shape=plaintext];\n  edge [arrowhead=none];"
    )?;
    let (mut open, mut number) = (Vec::new(), 0);
    for event in tree.walk() {
        let parent = open.last().copied();
        match event {
            Event::Enter(rule) => {
                let rule = grammar.rule(rule);
                let name = visible(grammar.name(rule.left));
                writeln!(out, "  n{number} [shape=ellipse, label=\"{}\"];", dot(&name))?;
                if rule.right.is_empty() {
                    writeln!(out, "  e{number} [label=\"ε\"];\n  n{number} -> e{number};")?;
                }
                open.push(number);
            }
            Event::Leaf { position, .. } => {
                let label = leaf(lexemes, position, "\n");
                writeln!(out, "  n{number} [label=\"{}\"];", dot(&label))?
            }
            Event::Leave => {
                open.pop();
                continue;
            }
        }
        if let Some(parent) = parent {
            writeln!(out, "  n{parent} -> n{number};")?;
        }
        number += 1;
    }
    writeln!(out, "}}")
}
