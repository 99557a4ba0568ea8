//! What the checks find wrong. Every place is a position in the lexeme table.

use std::ops::Range;

use langc_lexer::Type;

use crate::library::Library;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    NoMain,
    DuplicateMain {
        name: usize,
        first: usize,
    },
    DuplicateDefinition {
        name: usize,
        first: usize,
    },
    DuplicatePrototype {
        name: usize,
        first: usize,
    },
    /// The two are named by the position of the function's name.
    ConflictingSignature {
        name: usize,
        first: usize,
    },
    ConflictWithLibrary {
        name: usize,
        function: Library,
    },
    DuplicateName {
        name: usize,
        first: usize,
    },
    UndeclaredFunction {
        name: usize,
    },
    UndeclaredName {
        name: usize,
    },
    ArgumentCount {
        name: usize,
        given: usize,
    },
    ArgumentType {
        name: usize,
        index: usize,
        argument: Typed,
    },
    OperandType {
        left: Typed,
        right: Typed,
    },
    AssignmentType {
        target: Typed,
        value: Typed,
    },
    ReturnType {
        value: Typed,
    },
}

/// An expression's lexemes, and its type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Typed {
    pub lexemes: Range<usize>,
    pub value_type: Type,
}

impl Fault {
    pub(crate) fn position(&self) -> usize {
        match self {
            Fault::NoMain => usize::MAX,
            Fault::DuplicateMain { name, .. }
            | Fault::DuplicateDefinition { name, .. }
            | Fault::DuplicatePrototype { name, .. }
            | Fault::ConflictingSignature { name, .. }
            | Fault::ConflictWithLibrary { name, .. }
            | Fault::DuplicateName { name, .. }
            | Fault::UndeclaredFunction { name }
            | Fault::UndeclaredName { name }
            | Fault::ArgumentCount { name, .. } => *name,
            Fault::OperandType { left, .. } => left.lexemes.end,
            Fault::ArgumentType { argument: value, .. }
            | Fault::AssignmentType { value, .. }
            | Fault::ReturnType { value } => value.lexemes.start,
        }
    }
}
