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
    Array(Rc<Vec<RunValue>>),
    /// What a parameter by reference holds. No program sees it as a value.
    Reference(Reference),
}

/// A variable, by its place on the machine's stack, or a part of that variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Reference {
    pub(super) variable: u32,
    /// The index in an array, and then the index in a string.
    pub(super) element: Option<u32>,
    pub(super) letter: Option<u32>,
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
    OutOfRange {
        index: i64,
        length: usize,
    },
    /// An array cannot have this many elements.
    BadLength(i64),
    /// This is to be one character of a string, and is none.
    NoLetter(RunValue),
    /// The host cannot tell the time.
    NoClock,
    CallDepth,
    MissingDefinition,
    StepLimit,
    MemoryLimit,
}

impl RunValue {
    pub(super) fn initial(value_type: Option<Type>, conventions: &Conventions) -> RunValue {
        match value_type.map(|it| &conventions[it]) {
            Some(info) if info.kind == TypeKind::Array => RunValue::Array(Rc::default()),
            info => info.and_then(|it| it.initial_value()).map_or(RunValue::Nothing, Into::into),
        }
    }

    #[inline]
    pub fn kind(&self) -> TypeKind {
        match self {
            RunValue::Integer(_) => TypeKind::Integer,
            RunValue::String(_) => TypeKind::String,
            RunValue::Character(_) => TypeKind::Character,
            RunValue::Boolean(_) => TypeKind::Boolean,
            RunValue::Array(_) => TypeKind::Array,
            RunValue::Nothing | RunValue::Reference(_) => TypeKind::Nothing,
        }
    }

    #[inline]
    pub(super) fn is_nothing(&self) -> bool {
        matches!(self, RunValue::Nothing)
    }

    /// The memory that a string or an array takes, apart from the strings in the array.
    #[inline]
    pub(super) fn bytes(&self) -> usize {
        match self {
            RunValue::String(text) => text.len(),
            RunValue::Array(items) => size_of_val(&items[..]),
            _ => 0,
        }
    }

    /// The same, with the strings in the array.
    pub(super) fn all_bytes(&self) -> usize {
        self.bytes() + self.strings().iter().map(RunValue::bytes).sum::<usize>()
    }

    /// The elements of an array of strings. Any other value has none.
    pub(super) fn strings(&self) -> &[RunValue] {
        match self {
            RunValue::Array(items) if matches!(items.first(), Some(RunValue::String(_))) => items,
            _ => &[],
        }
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
            RunValue::Array(items) => {
                Vec::from_iter(items.iter().map(|it| it.text(conventions))).join(" ")
            }
            RunValue::Nothing | RunValue::Reference(_) => String::new(),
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
            RunValue::Array(items) => !items.is_empty(),
            RunValue::Nothing | RunValue::Reference(_) => false,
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
