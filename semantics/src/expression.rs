//! The course's conversion of an expression to Polish notation, in which an operator follows its
//! operands, and no brackets are needed.
//!
//! Operands go straight to the output. An operator has to wait for its right operand, so it goes on
//! a stack. It leaves the stack when an operator comes that binds no tighter, or at the end.
//!
//! ```text
//! lexeme   stack   output
//! 2                2
//! +        +       2
//! 3        +       2 3
//! *        + *     2 3            `+` binds less tightly than `*`, so it goes on waiting
//! 4        + *     2 3 4
//! (end)            2 3 4 * +
//! ```
//!
//! An opening bracket waits on the stack too, and shields what is under it until it is closed.
//!
//! The parse tree has the same order in it. But a grammar can spell its expressions in many ways,
//! and this one conversion serves them all.

use langc_lexer::{Position, Role};

use crate::meaning::Priority;
use crate::program::{Program, Stretch};

/// An element of an expression in Polish notation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    Operand(Position),
    Operator(Position),
    /// An operator of one operand.
    Unary(Position),
    /// The element of `a[k]`, by the position of its `[`. It follows `a` and `k`.
    Index(Position),
    /// The course writes it as `@` and the number of arguments.
    Call {
        name: Position,
        arguments: usize,
    },
}

/// An element of the stack.
#[derive(Clone, Copy, Debug)]
pub enum Waiting {
    /// A higher level binds tighter.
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

/// Takes the output of a conversion. The type check is one such taker, and `langc polish` another.
pub trait Conversion {
    /// The next item. `end` is just past its last operand: for the `*` above, past the `4`.
    fn output(&mut self, item: Item, end: Position);

    /// The first operand of this operator is finished, and its second starts.
    fn between(&mut self, _operator: Position) {}

    /// The last value stood in these brackets.
    fn brackets(&mut self, _lexemes: Stretch) {}

    /// The lexemes before `next` have been dealt with.
    fn step(&mut self, _next: Position, _stack: &[Waiting]) {}
}

impl Program<'_> {
    /// Converts one expression. The caller lends the stack, so that it is allocated only once.
    ///
    /// The error is the position of a lexeme that has no place in an expression. The parser has
    /// accepted the program, so that happens only where a grammar and its semantics file disagree.
    pub fn convert(
        self,
        expression: Stretch,
        stack: &mut Vec<Waiting>,
        out: &mut impl Conversion,
    ) -> Result<(), Position> {
        stack.clear();
        let mut at = expression.start;
        // This tells the minus of `a - b` from that of `-b`.
        let mut follows_operand = false;
        while at < expression.end {
            match (self.role(at), follows_operand) {
                // `area(`: the name and its bracket wait as one.
                (Role::Name, false)
                    if at + 1 < expression.end && self.role(at + 1) == Role::Open =>
                {
                    stack.push(Waiting::Call { name: at, arguments: 0 });
                    at += 1;
                }
                // `random`, in a language where a call needs no brackets.
                (Role::Name, false) if self.is_bare_call(at) => {
                    out.output(Item::Call { name: at, arguments: 0 }, at + 1);
                    follows_operand = true;
                }
                // `sum` or `2`
                (Role::Name | Role::Literal, false) => {
                    out.output(Item::Operand(at), at + 1);
                    follows_operand = true;
                }
                // The `-` of `-b`.
                (Role::Operator, false) => {
                    let operator = self.operator(at).ok_or(at)?;
                    let Priority { level, .. } = operator.prefix.ok_or(at)?;
                    stack.push(Waiting::Operator { item: Item::Unary(at), level });
                }
                (Role::Operator, true) => match self.operator(at).ok_or(at)?.infix {
                    // The second `-` of `a - b - c` sends the first out, so they group to the left.
                    // In `a ^ b ^ c` the first has to stay, so only tighter ones go.
                    Some(Priority { level, groups_right }) => {
                        let lowest = if groups_right { level + 1 } else { level };
                        release(stack, lowest, at, out);
                        out.between(at);
                        stack.push(Waiting::Operator { item: Item::Operator(at), level });
                        follows_operand = false;
                    }
                    // The `!` of `n!` has its operand already.
                    None => out.output(Item::Unary(at), at + 1),
                },
                (Role::Open, false) => stack.push(Waiting::Bracket(at)),
                // `a[k]`: the `[` waits as any bracket does, and goes out when it is closed.
                (Role::OpenIndex, true) => {
                    stack.push(Waiting::Bracket(at));
                    follows_operand = false;
                }
                (Role::CloseIndex, true) => {
                    release(stack, ANY_LEVEL, at, out);
                    match stack.pop() {
                        Some(Waiting::Bracket(open)) if self.role(open) == Role::OpenIndex => {
                            out.output(Item::Index(open), at + 1)
                        }
                        _ => return Err(at),
                    }
                }
                // A comma finishes one argument of a call.
                (Role::Comma, true) => {
                    release(stack, ANY_LEVEL, at, out);
                    let Some(Waiting::Call { arguments, .. }) = stack.last_mut() else {
                        return Err(at);
                    };
                    *arguments += 1;
                    follows_operand = false;
                }
                // The `)` of `(a + b)` or of `area(3, 4)`.
                (Role::Close, true) => {
                    release(stack, ANY_LEVEL, at, out);
                    match stack.pop() {
                        Some(Waiting::Bracket(open)) if self.role(open) == Role::Open => {
                            out.brackets(open..at + 1)
                        }
                        Some(Waiting::Call { name, arguments }) => {
                            out.output(Item::Call { name, arguments: arguments + 1 }, at + 1)
                        }
                        _ => return Err(at),
                    }
                }
                // The `)` of `random()`.
                (Role::Close, false)
                    if at > expression.start && self.role(at - 1) == Role::Open =>
                {
                    let Some(Waiting::Call { name, .. }) = stack.pop() else { return Err(at) };
                    out.output(Item::Call { name, arguments: 0 }, at + 1);
                    follows_operand = true;
                }
                // A lexeme that `semantics.txt` declares to mean nothing in an expression.
                (Role::Ignored, _) => {}
                _ => return Err(at),
            }
            at += 1;
            out.step(at, stack);
        }

        // It must not end in an operator, nor with a bracket still open.
        if !follows_operand {
            return Err(at.saturating_sub(1));
        }
        release(stack, ANY_LEVEL, at, out);
        if stack.is_empty() { Ok(()) } else { Err(at - 1) }
    }

    #[inline]
    fn is_bare_call(self, name: Position) -> bool {
        self.conventions().has_bare_calls && self.is_function(name)
    }
}

const ANY_LEVEL: u32 = 0;

/// Moves operators from the top of the stack to the output, down to a bracket, or to an operator
/// whose level is below `lowest`.
#[inline]
fn release(stack: &mut Vec<Waiting>, lowest: u32, end: Position, out: &mut impl Conversion) {
    while let Some(&Waiting::Operator { item, level }) = stack.last()
        && level >= lowest
    {
        stack.pop();
        out.output(item, end);
    }
}
