//! What the checks find wrong. Every place is a position in the lexeme table.

use std::ops::Range;

use langc_lexer::Type;

use crate::library::Library;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SemanticFault {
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

impl SemanticFault {
    pub(crate) fn position(&self) -> usize {
        match self {
            SemanticFault::NoMain => usize::MAX,
            SemanticFault::DuplicateMain { name, .. }
            | SemanticFault::DuplicateDefinition { name, .. }
            | SemanticFault::DuplicatePrototype { name, .. }
            | SemanticFault::ConflictingSignature { name, .. }
            | SemanticFault::ConflictWithLibrary { name, .. }
            | SemanticFault::DuplicateName { name, .. }
            | SemanticFault::UndeclaredFunction { name }
            | SemanticFault::UndeclaredName { name }
            | SemanticFault::ArgumentCount { name, .. } => *name,
            SemanticFault::OperandType { left, .. } => left.lexemes.end,
            SemanticFault::ArgumentType { argument: value, .. }
            | SemanticFault::AssignmentType { value, .. }
            | SemanticFault::ReturnType { value } => value.lexemes.start,
        }
    }
}
