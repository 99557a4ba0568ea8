//! The course's conversion of an expression to Polish notation: operands go straight to the
//! output, and an operator waits on a stack until one that binds less tightly comes.

use langc_lexer::{Kind, Position, Role};

use crate::meaning::Priority;
use crate::program::{Program, Stretch};

/// An element of an expression in Polish notation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    Operand(Position),
    Operator(Position),
    /// An operator of one operand.
    Unary(Position),
    /// The course writes it as `@` and the number of arguments.
    Call {
        name: Position,
        arguments: usize,
    },
}

/// An element of the stack.
#[derive(Clone, Copy, Debug)]
pub enum Waiting {
    Operator {
        item: Item,
        level: u32,
    },
    Bracket(Position),
    /// A function and its bracket, with the number of arguments that are finished.
    Call {
        name: Position,
        arguments: usize,
    },
}

/// Takes the output of a conversion.
pub trait Conversion {
    /// `end` is just past the lexemes that it accounts for.
    fn output(&mut self, item: Item, end: Position);

    /// The last value stood in these brackets.
    fn brackets(&mut self, _lexemes: Stretch) {}

    /// The lexemes before `next` have been dealt with.
    fn step(&mut self, _next: Position, _stack: &[Waiting]) {}
}

impl Program<'_> {
    /// Converts one expression. The error is the lexeme that makes it none, which only a grammar
    /// that disagrees with its semantics file lets through. The stack is lent to save allocating.
    pub fn convert(
        self,
        expression: Stretch,
        stack: &mut Vec<Waiting>,
        out: &mut impl Conversion,
    ) -> Result<(), Position> {
        stack.clear();
        let (mut at, mut follows_operand) = (expression.start, false);
        while at < expression.end {
            let role = self.role(at);
            match (role, follows_operand) {
                (Role::Name, false)
                    if at + 1 < expression.end && self.role(at + 1) == Role::Open =>
                {
                    stack.push(Waiting::Call { name: at, arguments: 0 });
                    at += 1;
                }
                (Role::Name, false) if self.is_bare_call(at) => {
                    out.output(Item::Call { name: at, arguments: 0 }, at + 1)
                }
                (Role::Name | Role::Literal, false) => out.output(Item::Operand(at), at + 1),
                (Role::Open, false) => stack.push(Waiting::Bracket(at)),
                (Role::Operator, false) => {
                    let priority =
                        self.operator(at).and_then(|operator| operator.prefix).ok_or(at)?;
                    stack.push(Waiting::Operator { item: Item::Unary(at), level: priority.level });
                }
                (Role::Operator, true) => match self.operator(at).ok_or(at)?.infix {
                    Some(Priority { level, groups_right }) => {
                        release(stack, level + u32::from(groups_right), at, out);
                        stack.push(Waiting::Operator { item: Item::Operator(at), level });
                        follows_operand = false;
                    }
                    None => out.output(Item::Unary(at), at + 1),
                },
                (Role::Comma, true) => {
                    release(stack, 0, at, out);
                    let Some(Waiting::Call { arguments, .. }) = stack.last_mut() else {
                        return Err(at);
                    };
                    *arguments += 1;
                }
                (Role::Close, _) if follows_operand || self.role(at - 1) == Role::Open => {
                    release(stack, 0, at, out);
                    match stack.pop() {
                        Some(Waiting::Bracket(open)) if follows_operand => {
                            out.brackets(open..at + 1)
                        }
                        Some(Waiting::Call { name, arguments }) => {
                            let arguments = arguments + usize::from(follows_operand);
                            out.output(Item::Call { name, arguments }, at + 1)
                        }
                        _ => return Err(at),
                    }
                }
                (Role::Ignored, _) => {}
                _ => return Err(at),
            }
            if !matches!(role, Role::Operator | Role::Ignored) {
                follows_operand = self.role(at).ends_operand();
            }
            at += 1;
            out.step(at, stack);
        }
        if !follows_operand {
            return Err(at.saturating_sub(1));
        }
        release(stack, 0, at, out);
        if stack.is_empty() { Ok(()) } else { Err(at - 1) }
    }

    #[inline]
    fn is_bare_call(self, name: Position) -> bool {
        let kind = || self.identifiers.link(name).map(|entry| self.identifiers.entry(entry).kind);
        self.conventions().has_bare_calls && matches!(kind(), Some(Kind::Function { .. }))
    }
}

/// Moves the operators of at least this level from the top of the stack to the output.
#[inline]
fn release(stack: &mut Vec<Waiting>, least: u32, end: Position, out: &mut impl Conversion) {
    while let Some(&Waiting::Operator { item, level }) = stack.last()
        && level >= least
    {
        stack.pop();
        out.output(item, end);
    }
}
