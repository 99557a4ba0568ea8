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
use crate::operation::Operation;
use crate::program::Stretch;

/// An element of the stack. Once its type is known to be there, it is passed on as a [`Typed`].
#[derive(Clone)]
pub(super) struct Value {
    /// The part of the expression that it comes from, for a message to point to.
    lexemes: Stretch,
    /// There is none after an error.
    value_type: Option<Type>,
}

/// The conversion to Polish notation hands over its items one by one, and each is run at once.
impl Conversion for Checker<'_> {
    #[inline]
    fn output(&mut self, item: Item, end: Position) {
        let (start, value_type) = match item {
            // `2` or `sum`
            Item::Operand(position) => (position, self.type_of_operand(position)),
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
        self.stack.push(Value { lexemes: start..end, value_type });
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
        let value_type = self.check_expression(lexemes.clone());
        self.require_value(Value { lexemes, value_type })
    }

    /// Checks an expression that may have none, as the call of a procedure has. Its type is what
    /// it leaves on the stack.
    pub(super) fn check_expression(&mut self, lexemes: Stretch) -> Option<Type> {
        let height = self.stack.len();
        // The conversion borrows the whole checker, so its own stack is taken out for the while.
        let mut waiting = std::mem::take(&mut self.waiting);
        let converted = self.program.convert(lexemes, &mut waiting, self);
        self.waiting = waiting;

        let result = self.stack.drain(height..).next();
        if let Err(position) = converted {
            self.report(SemanticFault::NoExpression { position });
            return None;
        }
        result?.value_type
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
            let kind = self.kind(operand.value_type);
            operator.types.iter().any(|&allowed| self.kind(allowed) == kind)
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
        self.result_types[*operation as usize]
    }

    /// A call must have an argument of the right type for each parameter. The arguments
    /// are the `given` values on top of the stack.
    fn check_arguments(&mut self, name: Position, given: usize) {
        let identifiers = self.program.identifiers;
        let Some(function) = identifiers.link(name) else { return };
        let Some(signature) = identifiers.first_signature(function) else {
            return self.report(SemanticFault::UndeclaredFunction { name });
        };
        let signature = &identifiers.signatures[signature];
        // If a prototype and the definition disagree, that is reported already, and the function's
        // type was cleared. Nobody can tell which of the two this call should fit.
        if self.types[function.index()] != signature.result {
            return;
        }
        let parameters = identifiers.parameters(signature);
        if given != parameters.len() {
            return self.report(SemanticFault::ArgumentCount { name, given });
        }
        let first = self.stack.len() - given;
        for (index, parameter) in parameters.iter().enumerate() {
            if let Some(argument) = self.require_value(self.stack[first + index].clone())
                && let Some(wanted) = parameter.value_type
                && self.kind(wanted) != self.kind(argument.value_type)
            {
                self.report(SemanticFault::ArgumentType { name, index, argument });
            }
        }
    }

    /// Checks a call that is a statement of its own, and so is part of no expression.
    pub(super) fn call_statement(
        &mut self,
        name: Position,
        arguments: impl Iterator<Item = Stretch>,
    ) {
        for lexemes in arguments {
            let value_type = self.check_expression(lexemes.clone());
            self.stack.push(Value { lexemes, value_type });
        }
        self.check_arguments(name, self.stack.len());
        self.stack.clear();
    }

    /// A value that something is about to take. The call of a procedure gives none to take.
    #[inline]
    fn require_value(&mut self, value: Value) -> Option<Typed> {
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
