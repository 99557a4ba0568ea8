//! The values that a running program computes with.

use std::fmt;
use std::rc::Rc;

use langc_lexer::Value;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RunValue {
    Integer(i32),
    String(Rc<str>),
}

impl RunValue {
    pub(crate) fn integer(&self) -> i32 {
        match self {
            RunValue::Integer(integer) => *integer,
            RunValue::String(_) => unreachable!("the types have been checked"),
        }
    }

    pub(crate) fn string(&self) -> &str {
        match self {
            RunValue::String(string) => string,
            RunValue::Integer(_) => unreachable!("the types have been checked"),
        }
    }
}

impl From<Value<'_>> for RunValue {
    fn from(value: Value) -> Self {
        match value {
            Value::Integer(integer) => RunValue::Integer(integer),
            Value::String(string) => RunValue::String(string.into()),
        }
    }
}

impl fmt::Display for RunValue {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            RunValue::Integer(integer) => integer.fmt(formatter),
            RunValue::String(string) => string.fmt(formatter),
        }
    }
}
