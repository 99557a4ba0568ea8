//! What the checks find wrong.

use std::ops::Range;

use langc_lexer::{Position, Type};

use crate::library::Library;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SemanticFault {
    NoMain,
    DuplicateMain {
        name: Position,
        first: Position,
    },
    DuplicateDefinition {
        name: Position,
        first: Position,
    },
    DuplicatePrototype {
        name: Position,
        first: Position,
    },
    /// The two are named by the position of the function's name.
    ConflictingSignature {
        name: Position,
        first: Position,
    },
    ConflictWithLibrary {
        name: Position,
        function: Library,
    },
    DuplicateName {
        name: Position,
        first: Position,
    },
    UndeclaredFunction {
        name: Position,
    },
    UndeclaredName {
        name: Position,
    },
    ArgumentCount {
        name: Position,
        given: usize,
    },
    ArgumentType {
        name: Position,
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
    pub lexemes: Range<Position>,
    pub value_type: Type,
}

impl SemanticFault {
    pub(crate) fn position(&self) -> Position {
        match self {
            SemanticFault::NoMain => Position::new(u32::MAX as usize),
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
