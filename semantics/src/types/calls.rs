//! The arguments of a call.

use langc_lexer::{Parameter, Position, TypeKind};

use super::Checker;
use crate::fault::{SemanticFault, Typed};
use crate::operation::Operation;
use crate::program::Stretch;

impl Checker<'_> {
    /// A call must have an argument of the right type for each parameter. The arguments
    /// are the `given` values on top of the stack.
    pub(super) fn check_arguments(&mut self, name: Position, given: usize) {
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
        // A prototype of the library's function need not say which argument is changed.
        let library = self.program.meaning.library_function(self.program.lexemes.text(name));
        let library = library.filter(|_| !self.is_defined[function.index()]);
        let changed = library.and_then(|(function, _)| function.changes);
        let takes_array = library
            .and_then(|(_, recipe)| recipe)
            .is_some_and(|it| it.operation == Operation::Count);
        let first = self.stack.len() - given;
        for (index, parameter) in parameters.iter().enumerate() {
            let value = self.stack[first + index].clone();
            let is_variable = value.is_variable;
            let Some(argument) = self.require_value(value) else { continue };
            if (parameter.is_reference || changed == Some(index)) && !is_variable {
                self.report(SemanticFault::NoVariable { name, index, argument });
            } else if !self.fits(parameter, &argument, library.is_some()) {
                self.report(SemanticFault::ArgumentType { name, index, argument });
            } else if takes_array && self.kind(argument.value_type) != TypeKind::Array {
                self.report(SemanticFault::NoArray { value: argument });
            }
        }
    }

    /// What the program's own function stores in a reference must fit the variable behind it, so
    /// there the types must be the very same.
    fn fits(&self, parameter: &Parameter, argument: &Typed, is_library: bool) -> bool {
        match parameter.value_type {
            None => true,
            Some(wanted) if parameter.is_reference && !is_library => wanted == argument.value_type,
            Some(wanted) => self.go_together(wanted, argument.value_type),
        }
    }

    /// Checks a call that is a statement of its own, and so is part of no expression.
    pub(super) fn call_statement(
        &mut self,
        name: Position,
        arguments: impl Iterator<Item = Stretch>,
    ) {
        for lexemes in arguments {
            let value = self.check_expression(lexemes);
            self.stack.push(value);
        }
        self.check_arguments(name, self.stack.len());
        self.stack.clear();
    }
}
