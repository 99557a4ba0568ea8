//! The steps of a call, whose arguments are on the stack already.

use langc_lexer::{LibraryFunction, Position, Type, TypeKind};

use super::values::Value;
use super::{Assembler, alone};
use crate::meaning::Recipe;
use crate::operation::{Operation, Sort};
use crate::run::code::Step;
use crate::run::value::RunValue;

impl Assembler<'_> {
    pub(super) fn call(&mut self, name: Position, count: usize) {
        let (identifiers, meaning) = (self.program.identifiers, self.program.meaning);
        let function = identifiers.link(name);
        let signature = function.and_then(|it| identifiers.first_signature(it));
        let parameters =
            signature.map_or(&[][..], |it| identifiers.parameters(&identifiers.signatures[it]));
        let routine = function.and_then(|it| self.defined.get(&it)).copied();
        let library =
            meaning.library_function(self.program.lexemes.text(name)).filter(|_| routine.is_none());
        let changed = library.and_then(|(function, _)| function.changes);

        for (index, parameter) in parameters.iter().enumerate() {
            let depth = parameters.len() - 1 - index;
            if changed == Some(index) || parameter.is_reference && routine.is_some() {
                self.make_reference(depth);
            } else {
                self.fit(parameter.value_type, depth, name);
            }
        }
        match (routine, library) {
            (Some(routine), _) => self.push(Step::Call { routine }, name),
            (None, Some((function, Some(recipe)))) => self.call_library(name, recipe, function),
            (None, _) => self.push(Step::CallUndefined, name),
        }
        self.stack.truncate(self.stack.len().saturating_sub(count));
        self.stack.push(Value::computed(self.type_at(name)));
    }

    fn call_library(&mut self, name: Position, recipe: &Recipe, function: &LibraryFunction) {
        let operation = recipe.operation;
        let conventions = self.program.conventions();
        let count = function.parameters.len();
        // A prototype may name another type of the result's kind.
        let result = self.type_at(name).or(function.result).unwrap_or(Type::NOTHING);
        let changed = function.changes.map(|index| count - 1 - index);
        let computed = changed.and_then(|depth| self.type_below(depth)).unwrap_or(result);

        // Arguments that are not the very operands stay under copies of those that are.
        let is_direct = changed.is_none() && count == recipe.parameters.len();
        if !is_direct {
            for (copied, index) in recipe.parameters.iter().enumerate() {
                self.push(Step::Copy(count - 1 - index + copied), name);
            }
        }
        for &number in &recipe.numbers {
            self.push(Step::Push(RunValue::Integer(number)), name);
        }
        match operation {
            Operation::Read => self.push(Step::Read(computed), name),
            Operation::Print | Operation::Write => {
                self.push(
                    Step::Print { has_value: true, ends_line: operation == Operation::Print },
                    name,
                );
                self.push(Step::Push(RunValue::Nothing), name);
            }
            _ if operation.reads_clock() => {
                self.push(Step::Clock(operation), name);
                self.push(Step::Fit(computed, 0), name);
            }
            _ => {
                let is_integer = conventions[computed].kind == TypeKind::Integer;
                let within =
                    self.bounds_for(self.or_integer(Some(computed).filter(|_| is_integer)));
                self.push(Step::Operate(alone(operation), operation.arity(), within), name);
                self.fit(Some(computed), 0, name);
            }
        }
        if let Some(depth) = changed {
            self.push(Step::Put(depth + 1), name);
        }

        // A function that does its work by changing or printing says only that it went well.
        if conventions[computed].kind != conventions[result].kind
            || operation.result() == Sort::Nothing
        {
            let success = match conventions[result].kind {
                TypeKind::Integer => RunValue::Integer(1),
                TypeKind::Boolean => RunValue::Boolean(true),
                _ => RunValue::Nothing,
            };
            self.push(Step::Discard, name);
            self.push(Step::Push(success), name);
        } else if computed != result {
            self.fit(Some(result), 0, name);
        }
        if !is_direct {
            self.push(Step::DropBelow(count), name);
        }
    }
}
