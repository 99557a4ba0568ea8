//! Reverse Polish notation. A derivation lists each node after its children, so it is already
//! in that order.

use std::ops::Range;

use langc_lexer::Position;

use crate::Program;
use crate::construct::{Construct, argument, callee, constructs};

/// The expression of every statement that has one, in source order.
pub struct Polish {
    items: Vec<Item>,
    statements: Vec<Statement>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    Operand(Position),
    Operator(Position),
    /// The course writes it as `@` and the number of arguments.
    Call {
        name: Position,
        arguments: usize,
    },
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Statement {
    /// The statement's lexemes, and those of its expression.
    pub lexemes: Range<Position>,
    pub expression: Range<Position>,
    pub(crate) construct: Construct,
    items: Range<usize>,
}

impl Polish {
    pub fn new(program: Program) -> Polish {
        let constructs = constructs(program.grammar);
        let (mut items, mut statements) = (Vec::new(), Vec::<Statement>::new());
        // Where each finished subexpression starts.
        let mut starts: Vec<Position> = Vec::new();
        let mut arguments = 0;
        for reduction in program.derivation.reductions() {
            let (construct, end) = (constructs[reduction.rule.index()], reduction.end);
            match construct {
                Construct::Operand => {
                    starts.push(end - 1);
                    items.push(Item::Operand(end - 1));
                }
                Construct::Parentheses => {
                    starts.last_mut().into_iter().for_each(|start| *start -= 1)
                }
                Construct::Operation => {
                    items.extend(starts.pop().map(|right| Item::Operator(right - 1)))
                }
                Construct::Argument => arguments += 1,
                Construct::Call => {
                    let name = callee(end, arguments);
                    starts.push(name);
                    items.extend((0..arguments).map(|index| Item::Operand(argument(name, index))));
                    items.push(Item::Call { name, arguments: std::mem::take(&mut arguments) });
                }
                Construct::Assignment | Construct::Print | Construct::Return => {
                    let Some(start) = starts.pop() else { continue };
                    let lead = if construct == Construct::Assignment { 2 } else { 1 };
                    statements.push(Statement {
                        lexemes: start - lead..end,
                        expression: start..end - 1,
                        construct,
                        items: statements.last().map_or(0, |last| last.items.end)..items.len(),
                    });
                }
                Construct::Other => {}
            }
        }
        Polish { items, statements }
    }

    pub fn statements(&self) -> impl Iterator<Item = (&Statement, &[Item])> + Clone {
        self.statements.iter().map(|statement| (statement, &self.items[statement.items.clone()]))
    }
}
