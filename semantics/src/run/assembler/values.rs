//! The steps of an expression. The type of each value is followed on a stack, as in the checks,
//! since it decides whether arithmetic wraps round.

use langc_lexer::{Position, Role, Type, TypeKind};

use super::Assembler;
use crate::expression::Item;
use crate::operation::{Operation, Sort};
use crate::run::code::Step;
use crate::run::value::RunValue;

pub(super) struct Value {
    pub value_type: Option<Type>,
    /// Its number, if it is an integer literal.
    number: Option<i64>,
    /// If it is a variable or an element of one: the indexes of the steps that get it.
    loads: Vec<usize>,
}

impl Value {
    pub fn computed(value_type: Option<Type>) -> Value {
        Value::literal(value_type, None)
    }

    pub fn literal(value_type: Option<Type>, number: Option<i64>) -> Value {
        Value { value_type, number, loads: Vec::new() }
    }
}

impl<'a> Assembler<'a> {
    pub(super) fn add_item(&mut self, item: Item) {
        let program = self.program;
        let operations = |at| program.operator(at).map_or(&[][..], |it| &it.operations);
        match item {
            Item::Operand(at) if program.role(at) == Role::Literal => {
                let literal = program.conventions().literal(program.lexemes.text(at));
                let value_type = literal.as_ref().map(|it| it.value_type);
                let value = literal.map_or(RunValue::Nothing, |it| it.value.into());
                let number =
                    if let RunValue::Integer(number) = value { Some(number) } else { None };
                self.push(Step::Push(value), at);
                self.stack.push(Value::literal(value_type, number));
            }
            Item::Operand(name) => self.load(name),
            Item::Operator(at) => self.operate(operations(at), 2, at),
            Item::Unary(at) if self.changes_variable(operations(at)) => {
                self.change(operations(at), at)
            }
            Item::Unary(at) => self.operate(operations(at), 1, at),
            Item::Index(bracket) => {
                self.stack.pop();
                if let Some(whole) = self.stack.last_mut() {
                    whole.value_type =
                        whole.value_type.and_then(|it| program.meaning.element_type(it));
                    if !whole.loads.is_empty() {
                        whole.loads.push(self.code.steps.len());
                    }
                }
                self.push(Step::Index, bracket);
            }
            Item::Call { name, arguments } => self.call(name, arguments),
        }
    }

    pub(super) fn load(&mut self, name: Position) {
        self.push(Step::Load(self.slot(name)), name);
        if self.entry_at(name).is_some_and(|entry| entry.is_reference) {
            self.push(Step::Fetch, name);
        }
        let loads = vec![self.code.steps.len() - 1];
        self.stack.push(Value { value_type: self.type_at(name), number: None, loads });
    }

    /// Has the steps that get a variable's value get a reference to the variable. Only what comes
    /// after a value shows which of the two is wanted.
    pub(super) fn make_reference(&mut self, depth: usize) {
        let Some(value) = self.stack.iter_mut().nth_back(depth) else { return };
        for index in std::mem::take(&mut value.loads) {
            let (step, _) = &mut self.code.steps[index];
            *step = match *step {
                Step::Load(slot) => Step::Address(slot),
                Step::Index => Step::Index,
                // A parameter by reference holds a reference already.
                _ => Step::Pass,
            };
        }
    }

    pub(super) fn type_below(&self, depth: usize) -> Option<Type> {
        self.stack.iter().nth_back(depth)?.value_type
    }

    pub(super) fn operate(&mut self, operations: &'a [Operation], count: usize, place: Position) {
        let conventions = self.program.conventions();
        let operands = self.stack.split_off(self.stack.len().saturating_sub(count));
        let (own, within) = self.arithmetic(&operands);
        self.push(Step::Operate(operations, count, within), place);

        let truth = self.program.meaning.truth();
        let kinds = Option::<Vec<_>>::from_iter(
            operands.iter().map(|it| Some(conventions[it.value_type?].kind)),
        );
        let operation = kinds
            .and_then(|kinds| operations.iter().find(|it| it.takes(kinds.iter().copied(), truth)));
        let mut result =
            Value::computed(operation.and_then(|operation| match operation.result() {
                Sort::Integer => Some(own),
                sort => self.program.meaning.type_of(sort),
            }));
        // `-1` is as much a literal as `1` is.
        if let (Some(Operation::Negate), [operand]) = (operation, &operands[..]) {
            result.number = operand.number.and_then(i64::checked_neg);
        }
        self.stack.push(result);
    }

    /// The type of an integer result, and the type that it must fit in or wrap round in.
    ///
    /// An operation is done in the wider of its operands' types, if that one wraps. A literal that
    /// fits in the other operand's type is taken to have it, so `b + 1` is done in the type of `b`.
    /// Any other arithmetic is done in the widest type that does not wrap.
    fn arithmetic(&self, operands: &[Value]) -> (Type, Type) {
        let conventions = self.program.conventions();
        let is_integer = |it: &Type| conventions[*it].kind == TypeKind::Integer;
        let width = |it: &Type| {
            (conventions[*it].size(), conventions[*it].wraps, *conventions[*it].range.end())
        };
        let variables =
            operands.iter().filter(|it| it.number.is_none()).filter_map(|it| it.value_type);
        let named = variables.filter(is_integer).max_by_key(width);
        let fits = |number| named.is_some_and(|it| conventions[it].range.contains(&number));
        let counted = operands
            .iter()
            .filter(|it| !it.number.is_some_and(fits))
            .filter_map(|it| it.value_type);
        let own = self.or_integer(counted.filter(is_integer).max_by_key(width));
        (own, self.bounds_for(own))
    }

    pub(super) fn bounds_for(&self, own: Type) -> Type {
        let conventions = self.program.conventions();
        if conventions[own].wraps || conventions[own].is_distinct {
            return own;
        }
        let all = (0..conventions.types.len()).map(Type::new);
        let is_plain = |it: &Type| {
            let info = &conventions[*it];
            info.kind == TypeKind::Integer && !info.wraps && !info.is_distinct
        };
        all.filter(is_plain).min_by_key(|&it| -conventions[it].size()).unwrap_or(own)
    }

    fn changes_variable(&self, operations: &[Operation]) -> bool {
        let unary = operations.iter().find(|it| it.arity() == 1);
        matches!(unary, Some(Operation::Increment | Operation::Decrement))
            && self.stack.last().is_some_and(|operand| !operand.loads.is_empty())
    }

    /// `++a` changes its variable and gives the new value, and `a++` gives the old one.
    fn change(&mut self, operations: &'a [Operation], at: Position) {
        let Some(&Value { value_type, ref loads, .. }) = self.stack.last() else { return };
        let name = self.code.steps[loads[0]].1;
        let gives_old = name < at;
        self.make_reference(0);
        self.push(Step::Copy(0), name);
        if gives_old {
            self.push(Step::Copy(0), name);
        }
        self.operate(operations, 1, at);
        self.fit(value_type, 0, name);
        if gives_old {
            self.push(Step::Put(2), name);
            self.push(Step::Discard, name);
        } else {
            self.push(Step::Put(1), name);
        }
        self.push(Step::DropBelow(1), name);
    }
}
