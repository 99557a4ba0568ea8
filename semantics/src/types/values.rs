//! The type of an expression, found by running its Polish notation on types in place of values.
//!
//! A machine that computes `2 3 4 * +` pushes each operand, and for each operator pops two values
//! and pushes the result. The check does just that, but its stack holds types:
//!
//! ```text
//! item   stack after it
//! 2      integer
//! 3      integer integer
//! 4      integer integer integer
//! *      integer integer            `*` takes two integers, and gives one
//! +      integer                    the type of the whole
//! ```
//!
//! In `2 + 'a'`, the `+` would find an integer and a string. That is reported, and a value of no
//! known type is pushed. Whatever takes such a value says nothing more, and gives another like it.

use langc_lexer::{Position, Role, Type, TypeKind};

use super::Checker;
use crate::expression::{Conversion, Item};
use crate::fault::{SemanticFault, Typed};
use crate::operation::{Operation, Sort};
use crate::program::Stretch;

/// An element of the stack. Once its type is known to be there, it is passed on as a [`Typed`].
#[derive(Clone)]
pub(super) struct Value {
    /// The part of the expression that it comes from, for a message to point to.
    lexemes: Stretch,
    /// There is none after an error.
    value_type: Option<Type>,
    /// It is a variable or an element of one, and so can be changed.
    pub is_variable: bool,
}

/// The conversion to Polish notation hands over its items one by one, and each is run at once.
impl Conversion for Checker<'_> {
    #[inline]
    fn output(&mut self, item: Item, end: Position) {
        let mut is_variable = false;
        let (start, value_type) = match item {
            // `2` or `sum`
            Item::Operand(position) => {
                is_variable = self.program.role(position) == Role::Name;
                (position, self.type_of_operand(position))
            }
            // `marks[k]`
            Item::Index(_) => {
                let index = self.pop();
                let whole = self.pop();
                is_variable = whole.is_variable;
                (whole.lexemes.start, self.type_of_element(whole, index))
            }
            // `-sum`
            Item::Unary(operator) => {
                let operand = self.pop();
                let start = operand.lexemes.start.min(operator);
                let result = match self.require_value(operand) {
                    Some(operand) => self.apply(operator, &[operand]),
                    None => None,
                };
                (start, result)
            }
            // `3 * 4`
            Item::Operator(operator) => {
                let right = self.pop();
                let left = self.pop();
                let start = left.lexemes.start;
                let result = match (self.require_value(right), self.require_value(left)) {
                    (Some(right), Some(left)) => self.apply(operator, &[left, right]),
                    _ => None,
                };
                (start, result)
            }
            // `area(3, 4)` has its function's type, even if the arguments are wrong.
            Item::Call { name, arguments } => {
                self.check_arguments(name, arguments);
                self.stack.truncate(self.stack.len() - arguments);
                (name, self.typed_name(name).map(|function| function.value_type))
            }
        };
        self.stack.push(Value { lexemes: start..end, value_type, is_variable });
    }

    /// Brackets change no type, but a message should underline them too.
    fn brackets(&mut self, lexemes: Stretch) {
        if let Some(value) = self.stack.last_mut() {
            value.lexemes = lexemes;
        }
    }
}

impl Checker<'_> {
    /// Checks an expression that must have a value.
    pub(super) fn check_value(&mut self, lexemes: Stretch) -> Option<Typed> {
        let value = self.check_expression(lexemes);
        self.require_value(value)
    }

    /// Checks an expression that may have none, as the call of a procedure has. Its type is what
    /// it leaves on the stack.
    pub(super) fn check_expression(&mut self, lexemes: Stretch) -> Value {
        let height = self.stack.len();
        // The conversion borrows the whole checker, so its own stack is taken out for the while.
        let mut waiting = std::mem::take(&mut self.waiting);
        let converted = self.program.convert(lexemes.clone(), &mut waiting, self);
        self.waiting = waiting;

        let result = self.stack.drain(height..).next();
        if let Err(position) = converted {
            self.report(SemanticFault::NoExpression { position });
        }
        match result {
            Some(value) if converted.is_ok() => Value { lexemes, ..value },
            _ => Value { lexemes, value_type: None, is_variable: false },
        }
    }

    /// A literal's type shows in its text, and a name's is in the identifier table.
    #[inline]
    fn type_of_operand(&self, position: Position) -> Option<Type> {
        if self.program.role(position) == Role::Literal {
            let text = self.program.lexemes.text(position);
            Some(self.program.conventions().literal(text)?.value_type)
        } else {
            Some(self.typed_name(position)?.value_type)
        }
    }

    /// The type that the operator at a position gives, if it takes these operands.
    fn apply(&mut self, position: Position, operands: &[Typed]) -> Option<Type> {
        let operator = self.program.operator(position)?;
        // `semantics.txt` may limit an operator to certain types. The course's operators list none.
        let is_allowed = |operand: &Typed| {
            operator.types.iter().any(|&allowed| self.go_together(allowed, operand.value_type))
        };
        if (operator.types.is_empty() || operands.iter().all(is_allowed))
            && let Some(result) = self.result_of(&operator.operations, operands)
        {
            return Some(result);
        }
        let operands = operands.to_vec();
        self.report(SemanticFault::OperandType { operator: position, operation: None, operands });
        None
    }

    /// After `%operator + add join`, a `+` does the first of the two that takes its operands.
    #[inline]
    pub(super) fn result_of(&self, operations: &[Operation], operands: &[Typed]) -> Option<Type> {
        let kinds = || operands.iter().map(|operand| self.kind(operand.value_type));
        let operation =
            operations.iter().find(|operation| operation.takes(kinds(), self.comparison_kind))?;
        let result = self.result_types[*operation as usize]?;
        let mut types = operands.iter().map(|operand| operand.value_type);
        let Some(distinct) = types.clone().find(|&it| self.program.conventions()[it].is_distinct)
        else {
            return Some(result);
        };
        // A distinct type meets only itself, and a result of its kind keeps that type.
        let is_akin = |other: Type| self.kind(other) == self.kind(distinct);
        if types.any(|other| is_akin(other) && other != distinct) {
            return None;
        }
        Some(if is_akin(result) && operation.result() != Sort::Truth { distinct } else { result })
    }

    /// A value that something is about to take. The call of a procedure gives none to take.
    #[inline]
    pub(super) fn require_value(&mut self, value: Value) -> Option<Typed> {
        let value_type = value.value_type?;
        if self.kind(value_type) == TypeKind::Nothing {
            self.report(SemanticFault::NoValue { lexemes: value.lexemes });
            return None;
        }
        Some(Typed { lexemes: value.lexemes, value_type })
    }

    fn pop(&mut self) -> Value {
        self.stack.pop().expect("Polish notation puts operands before their operator")
    }
}
