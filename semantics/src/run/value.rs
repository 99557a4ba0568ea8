//! The values of a running program, and what can go wrong with them.

use std::rc::Rc;

use langc_lexer::{Conventions, Type, TypeKind, Value};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum RunValue {
    Integer(i64),
    String(Rc<str>),
    Character(char),
    Boolean(bool),
    /// What a procedure gives, and what a variable of no known type starts as.
    Nothing,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Failure {
    DivisionByZero,
    /// The result of an operation on these does not fit. Without an operation, the value does not.
    Overflow {
        operands: Vec<i64>,
        value_type: Type,
        is_operation: bool,
    },
    /// Where types are not written, some faults show only now.
    OperandType(Vec<RunValue>),
    ConditionType(RunValue),
    OtherKind {
        value: RunValue,
        wanted: Type,
    },
    /// A variable or a call has no value.
    NoValue,
    /// A function has reached its end.
    NoReturn,
    /// The input has no value of this type next, but this text. At its end there is none.
    BadInput {
        value_type: Type,
        found: Option<String>,
    },
    CallDepth,
    MissingDefinition,
    StepLimit,
    MemoryLimit,
}

impl RunValue {
    pub(super) fn initial(value_type: Option<Type>, conventions: &Conventions) -> RunValue {
        value_type
            .and_then(|it| conventions[it].initial_value())
            .map_or(RunValue::Nothing, Into::into)
    }

    #[inline]
    pub fn kind(&self) -> TypeKind {
        match self {
            RunValue::Integer(_) => TypeKind::Integer,
            RunValue::String(_) => TypeKind::String,
            RunValue::Character(_) => TypeKind::Character,
            RunValue::Boolean(_) => TypeKind::Boolean,
            RunValue::Nothing => TypeKind::Nothing,
        }
    }

    #[inline]
    pub(super) fn is_nothing(&self) -> bool {
        matches!(self, RunValue::Nothing)
    }

    /// It is 0 for a value that is no string.
    #[inline]
    pub(super) fn string_bytes(&self) -> usize {
        if let RunValue::String(text) = self { text.len() } else { 0 }
    }

    /// As the program prints it.
    pub fn text(&self, conventions: &Conventions) -> String {
        match self {
            RunValue::Integer(integer) => integer.to_string(),
            RunValue::String(string) => string.to_string(),
            RunValue::Character(character) => character.to_string(),
            RunValue::Boolean(truth) => {
                let boolean = conventions.widest(TypeKind::Boolean).unwrap_or(Type::NOTHING);
                conventions[boolean].words[usize::from(*truth)].clone()
            }
            RunValue::Nothing => String::new(),
        }
    }

    /// Whatever is not zero, empty or false is true.
    #[inline]
    pub(super) fn is_true(&self) -> bool {
        match self {
            RunValue::Integer(integer) => *integer != 0,
            RunValue::String(string) => !string.is_empty(),
            RunValue::Character(character) => *character != '\0',
            RunValue::Boolean(truth) => *truth,
            RunValue::Nothing => false,
        }
    }
}

impl From<Value<'_>> for RunValue {
    fn from(value: Value) -> Self {
        match value {
            Value::Integer(integer) => RunValue::Integer(integer),
            Value::String(string) => RunValue::String(string.into()),
            Value::Character(character) => RunValue::Character(character),
            Value::Boolean(truth) => RunValue::Boolean(truth),
        }
    }
}
