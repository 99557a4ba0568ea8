//! What the checks find wrong. Every place is a position in the lexeme table.

use std::ops::Range;

use langc_lexer::{MAX_ERRORS, Position, Type};

use crate::operation::Operation;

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
    /// An update such as `x += 1` names its operation, since its sign need not be an operator.
    OperandType {
        operator: Position,
        operation: Option<Operation>,
        operands: Vec<Typed>,
    },
    AssignmentType {
        target: Typed,
        value: Typed,
    },
    /// There is no value if the statement has none, and should.
    ReturnType {
        keyword: Position,
        value: Option<Typed>,
    },
    ConditionType {
        value: Typed,
    },
    /// A loop counts with something that is no integer.
    CounterType {
        value: Typed,
    },
    /// A procedure's call is used as a value.
    NoValue {
        lexemes: Range<Position>,
    },
    OutsideLoop {
        keyword: Position,
    },
    /// The grammar allows a lexeme here, but the semantics file only these texts of it.
    WrongSpelling {
        position: Position,
        expected: Vec<String>,
    },
    /// The grammar allows what is no expression: this lexeme cannot stand where it does.
    NoExpression {
        position: Position,
    },
    /// No declaration and no action accounts for this name or literal.
    IdleName {
        name: Position,
    },
    /// The semantics file calls this statement's alternative `unused`.
    Unused {
        position: Position,
    },
    /// The argument of a parameter by reference is no variable.
    NoVariable {
        name: Position,
        index: usize,
        argument: Typed,
    },
    /// It has an index or is given a length, and is no array.
    NoArray {
        value: Typed,
    },
    IndexType {
        index: Typed,
    },
    /// A whole array is read from the input.
    WholeArray {
        value: Typed,
    },
    /// The literal that an array is declared with is no length that it can have.
    ArrayLength {
        position: Position,
    },
    /// This initial value is the first that an array of this length has no room for.
    SpareValue {
        position: Position,
        length: usize,
    },
    /// This word and the type after it name no type.
    UnknownType {
        first: Position,
    },
    /// More blocks are opened in this function than closed.
    UnclosedFunction {
        name: Position,
    },
    /// What is assigned or read into is more than a variable or an element.
    NoTarget {
        lexemes: Range<Position>,
    },
    /// An `else` follows no `if`.
    StrayElse {
        keyword: Position,
    },
    /// A `case` stands in no `switch`.
    StrayCase {
        keyword: Position,
    },
    CaseType {
        value: Typed,
        case: Typed,
    },
    DuplicateCase {
        position: Position,
        first: Position,
    },
    /// No statement follows a branch or a loop that takes the next one.
    NoBody {
        keyword: Position,
    },
    /// Nothing shows where in this list of statements the body ends.
    UnclearBody {
        keyword: Position,
        list: Range<Position>,
    },
}

/// An expression's lexemes, and its type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Typed {
    pub lexemes: Range<Position>,
    pub value_type: Type,
}

impl SemanticFault {
    /// As many as can be shown, and one more if there are more.
    pub(crate) fn first_in_order(mut faults: Vec<SemanticFault>) -> Vec<SemanticFault> {
        faults.sort_by_key(SemanticFault::position);
        faults.truncate(MAX_ERRORS + 1);
        faults
    }

    pub(crate) fn position(&self) -> Position {
        use SemanticFault::*;
        match self {
            NoMain => Position::new(u32::MAX as usize),
            DuplicateMain { name, .. }
            | DuplicateDefinition { name, .. }
            | DuplicatePrototype { name, .. }
            | ConflictingSignature { name, .. }
            | ConflictWithLibrary { name }
            | DuplicateName { name, .. }
            | UndeclaredFunction { name }
            | UndeclaredName { name }
            | ArgumentCount { name, .. }
            | IdleName { name } => *name,
            OperandType { operator: position, .. }
            | ReturnType { keyword: position, value: None }
            | OutsideLoop { keyword: position }
            | WrongSpelling { position, .. }
            | Unused { position }
            | ArrayLength { position }
            | UnknownType { first: position }
            | UnclosedFunction { name: position }
            | SpareValue { position, .. }
            | StrayElse { keyword: position }
            | StrayCase { keyword: position }
            | DuplicateCase { position, .. }
            | NoBody { keyword: position }
            | UnclearBody { keyword: position, .. }
            | NoExpression { position } => *position,
            ArgumentType { argument: value, .. }
            | AssignmentType { value, .. }
            | ReturnType { value: Some(value), .. }
            | NoVariable { argument: value, .. }
            | NoArray { value }
            | IndexType { index: value }
            | WholeArray { value }
            | CaseType { case: value, .. }
            | ConditionType { value }
            | CounterType { value } => value.lexemes.start,
            NoValue { lexemes } | NoTarget { lexemes } => lexemes.start,
        }
    }
}
