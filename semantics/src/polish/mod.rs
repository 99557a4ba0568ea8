//! The program in Polish notation, where branches and loops have become jumps.
//!
//! `translate` walks the tree. `simple` writes the statements that only compute, and `control` the
//! heads of branches and loops. `pieces` decides which statements a head governs.

mod blocks;
mod control;
mod pieces;
mod simple;
mod translate;
mod writer;

use std::ops::Range;

use langc_lexer::Position;

pub(crate) use translate::flow;

use crate::expression::Item;
use crate::operation::Operation;

/// Every statement, in the order of the program.
pub struct Polish {
    instructions: Vec<Instruction>,
    statements: Vec<Statement>,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Statement {
    /// Where it comes from.
    pub position: Position,
    /// The terminals round it in its alternative. A jump or a label has none.
    pub lexemes: Range<Position>,
    /// The lexemes that its [`Instruction::Item`]s stand for.
    pub expression: Range<Position>,
    /// The lexemes of the items before an [`Instruction::Element`], if it has one.
    pub target: Range<Position>,
    instructions: Range<usize>,
}

/// Labels are numbered from 1, in the order in which they first appear.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Label(pub usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Variable {
    Named(Position),
    /// What a loop counts with or up to, or what a `switch` compares. It goes by a label.
    Hidden(Label),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Instruction {
    Item(Item),
    Constant(i64),
    Load(Variable),
    Apply(Operation),
    Store(Variable),
    /// A declaration gives its variable the initial value, on each pass of a loop again.
    Reset(Position),
    /// Ends a counting loop where its next step would take the counter out of its type.
    Brake {
        counter: Position,
        bound: Label,
        down: bool,
    },
    Read(Position),
    /// The value before it is an element such as `a[k]`, to be changed and not only looked at.
    Element,
    /// These are as `Load`, `Store` and `Read`, for that element of the variable at a position.
    LoadElement,
    StoreElement(Position),
    ReadElement(Position),
    /// Gives an array the length that stands before it.
    Resize(Position),
    /// Gives an array the values that stand before it, of which there are so many.
    Fill(Position, usize),
    /// Jumps over an operator's second operand if its first is as given.
    Skip(bool, Label),
    /// Where such a jump lands.
    Landing(Label),
    Print,
    EndLine,
    /// Prints a value and ends the line.
    PrintLine,
    Discard,
    Return {
        has_value: bool,
    },
    Label(Label),
    Jump(Label),
    /// Jumps if the condition is as given.
    JumpIf(bool, Label),
}

impl Statement {
    pub(crate) fn new(
        position: Position,
        lexemes: Range<Position>,
        expression: Range<Position>,
        instructions: Range<usize>,
    ) -> Self {
        Statement { position, lexemes, expression, target: position..position, instructions }
    }
}

impl Polish {
    pub fn statements(&self) -> impl Iterator<Item = (&Statement, &[Instruction])> + Clone {
        self.statements.iter().map(|it| (it, &self.instructions[it.instructions.clone()]))
    }

    /// Inner statements are translated first, but a reader meets the outer ones first.
    fn renumber(&mut self, labels: usize) {
        let mut numbers = vec![0; labels];
        let mut count = 0;
        for index in self.statements.iter().flat_map(|statement| statement.instructions.clone()) {
            use Instruction::{Brake, Jump, JumpIf, Landing, Load, Skip, Store};
            if let Instruction::Label(label)
            | Brake { bound: label, .. }
            | Skip(_, label)
            | Landing(label)
            | Jump(label)
            | JumpIf(_, label)
            | Load(Variable::Hidden(label))
            | Store(Variable::Hidden(label)) = &mut self.instructions[index]
            {
                if numbers[label.0] == 0 {
                    count += 1;
                    numbers[label.0] = count;
                }
                label.0 = numbers[label.0];
            }
        }
    }
}
