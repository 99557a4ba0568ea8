//! The type of an expression, found by running its Polish notation on types in place of values.

use langc_lexer::{MAX_ERRORS, Position, Role, Type, TypeKind};

use crate::expression::{Conversion, Item, Waiting};
use crate::fault::{SemanticFault, Typed};
use crate::meaning::{Action, Operand};
use crate::operation::{Operation, Sort};
use crate::program::{Program, Stretch};
use crate::statements::Node;

pub(super) struct Values<'a> {
    pub program: Program<'a>,
    /// Each entry's type.
    pub types: Vec<Option<Type>>,
    pub faults: Vec<SemanticFault>,
    truth: TypeKind,
    /// The type that each operation gives.
    results: Vec<Option<Type>>,
    stack: Vec<Value>,
    waiting: Vec<Waiting>,
}

#[derive(Clone)]
struct Value {
    lexemes: Stretch,
    /// `None` after an error, which silences all that would follow from it.
    value_type: Option<Type>,
}

impl<'a> Values<'a> {
    pub fn new(program: Program<'a>, types: Vec<Option<Type>>) -> Self {
        let results =
            Operation::ALL.iter().map(|it| program.meaning.type_of(it.result())).collect();
        let (faults, stack, waiting) = Default::default();
        Values { program, types, faults, truth: program.meaning.truth(), results, stack, waiting }
    }

    /// An expression that must have a value.
    pub fn value(&mut self, lexemes: Stretch) -> Option<Typed> {
        let value_type = self.expression(lexemes.clone());
        self.used(Value { lexemes, value_type })
    }

    pub fn operand(&mut self, node: &Node, action: &Action, operand: &Operand) -> Option<Typed> {
        match node.stretch(operand) {
            Some(lexemes) => self.value(lexemes),
            None => {
                let value_type = self.program.meaning.type_of(Sort::Integer)?;
                Some(Typed { lexemes: node.symbols(action.at, action.at), value_type })
            }
        }
    }

    pub fn expression(&mut self, lexemes: Stretch) -> Option<Type> {
        let (mut waiting, height) = (std::mem::take(&mut self.waiting), self.stack.len());
        let converted = self.program.convert(lexemes, &mut waiting, self);
        self.waiting = waiting;
        let value = self.stack.drain(height..).next();
        converted.map_err(|position| self.report(SemanticFault::NoExpression { position })).ok()?;
        value?.value_type
    }

    pub fn name(&self, name: Position) -> Option<Typed> {
        let value_type = self.types[self.program.identifiers.link(name)?.index()]?;
        Some(Typed { lexemes: name..name + 1, value_type })
    }

    pub fn assign(&mut self, name: Position, value: Typed) {
        if let Some(target) =
            self.name(name).filter(|target| self.kind(target) != self.kind(&value))
        {
            self.report(SemanticFault::AssignmentType { target, value });
        }
    }

    pub fn update(
        &mut self,
        sign: Position,
        operation: Operation,
        operands: Vec<Typed>,
    ) -> Option<Type> {
        (operands.len() == operation.arity()).then_some(())?;
        let result = self.apply(&[operation], &operands);
        if result.is_none() {
            self.report(SemanticFault::OperandType {
                operator: sign,
                operation: Some(operation),
                operands,
            });
        }
        result
    }

    pub fn call_statement(&mut self, name: Position, arguments: impl Iterator<Item = Stretch>) {
        for lexemes in arguments {
            let value_type = self.expression(lexemes.clone());
            self.stack.push(Value { lexemes, value_type });
        }
        self.call(name, self.stack.len());
        self.stack.clear();
    }

    /// Keeps the first faults in source order, in whatever order they come.
    #[cold]
    pub fn report(&mut self, fault: SemanticFault) {
        let index = self.faults.partition_point(|other| other.position() <= fault.position());
        self.faults.insert(index, fault);
        self.faults.truncate(MAX_ERRORS + 1);
    }

    #[inline]
    fn used(&mut self, Value { lexemes, value_type }: Value) -> Option<Typed> {
        let value = Typed { lexemes, value_type: value_type? };
        if self.kind(&value) == TypeKind::Nothing {
            self.report(SemanticFault::NoValue { lexemes: value.lexemes });
            return None;
        }
        Some(value)
    }

    #[inline]
    fn kind(&self, value: &Typed) -> TypeKind {
        self.program.conventions()[value.value_type].kind
    }

    #[inline]
    fn apply(&self, operations: &[Operation], operands: &[Typed]) -> Option<Type> {
        let kinds = || operands.iter().map(|operand| self.kind(operand));
        self.results[*operations.iter().find(|it| it.takes(kinds(), self.truth))? as usize]
    }

    fn operate(&mut self, position: Position, operands: &[Typed]) -> Option<Type> {
        let operator = self.program.operator(position)?;
        let kind = |value_type: &Type| self.program.conventions()[*value_type].kind;
        let is_allowed = |it| operator.types.iter().any(|allowed| kind(allowed) == self.kind(it));
        let is_allowed = operator.types.is_empty() || operands.iter().all(is_allowed);
        let result = self.apply(&operator.operations, operands).filter(|_| is_allowed);
        if result.is_none() {
            let operands = operands.to_vec();
            self.report(SemanticFault::OperandType {
                operator: position,
                operation: None,
                operands,
            });
        }
        result
    }

    /// Rule 8. The arguments are on top of the stack.
    fn call(&mut self, name: Position, given: usize) -> Option<()> {
        let identifiers = self.program.identifiers;
        let function = identifiers.link(name)?;
        let Some(signature) = identifiers.first_signature(function) else {
            self.report(SemanticFault::UndeclaredFunction { name });
            return None;
        };
        let signature = &identifiers.signatures[signature];
        let is_doubted = self.types[function.index()] != signature.result;
        let parameters = Some(identifiers.parameters(signature)).filter(|_| !is_doubted)?;
        if given != parameters.len() {
            self.report(SemanticFault::ArgumentCount { name, given });
            return None;
        }
        for (index, parameter) in parameters.iter().enumerate() {
            let argument = self.used(self.stack[self.stack.len() - given + index].clone());
            let wanted = parameter.value_type.map(|it| self.program.conventions()[it].kind);
            if let Some(argument) =
                argument.filter(|it| wanted.is_some_and(|kind| kind != self.kind(it)))
            {
                self.report(SemanticFault::ArgumentType { name, index, argument });
            }
        }
        Some(())
    }

    fn pop(&mut self) -> (Position, Option<Typed>) {
        let value = self.stack.pop().expect("Polish notation puts operands before their operator");
        (value.lexemes.start, self.used(value))
    }
}

impl Conversion for Values<'_> {
    #[inline]
    fn output(&mut self, item: Item, end: Position) {
        let program = self.program;
        let (start, value_type) = match item {
            Item::Operand(at) if program.role(at) == Role::Literal => (
                at,
                program.conventions().literal(program.lexemes.text(at)).map(|it| it.value_type),
            ),
            Item::Operand(at) => (at, self.name(at).map(|it| it.value_type)),
            Item::Unary(at) => {
                let (start, operand) = self.pop();
                (start.min(at), operand.and_then(|operand| self.operate(at, &[operand])))
            }
            Item::Operator(at) => {
                let ((_, right), (start, left)) = (self.pop(), self.pop());
                (start, left.zip(right).and_then(|(left, right)| self.operate(at, &[left, right])))
            }
            Item::Call { name, arguments } => {
                self.call(name, arguments);
                self.stack.truncate(self.stack.len() - arguments);
                (name, self.name(name).map(|it| it.value_type))
            }
        };
        self.stack.push(Value { lexemes: start..end, value_type });
    }

    fn brackets(&mut self, lexemes: Stretch) {
        self.stack.last_mut().into_iter().for_each(|value| value.lexemes = lexemes.clone());
    }
}
