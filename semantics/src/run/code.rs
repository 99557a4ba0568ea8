//! The code that the machine runs.

use langc_lexer::{Position, Type};

use super::value::RunValue;
use crate::operation::Operation;

pub(super) struct Code<'a> {
    /// Each with the position of the lexeme that it comes from.
    pub steps: Vec<(Step<'a>, Position)>,
    /// One for each body, and a last one for the statements outside them.
    pub routines: Vec<Routine>,
}

#[derive(Clone, Copy)]
pub(super) enum Slot {
    Local(usize),
    Global(usize),
}

pub(super) enum Step<'a> {
    Push(RunValue),
    Load(Slot),
    Store(Slot),
    /// The first of these operations that takes so many values from the stack. An integer result
    /// must fit in this type, or wrap round in it.
    Operate(&'a [Operation], usize, Type),
    /// Pushes a reference to a variable.
    Address(Slot),
    /// Takes an index and an array or a string, and gives the element. From a reference to the
    /// whole, it gives a reference to the element.
    Index,
    /// Replaces a reference by the value behind it.
    Fetch,
    /// Pushes the value so far below the top, or the value behind it if it is a reference.
    Copy(usize),
    /// Stores the top value behind the reference that is so far below it. Both stay on the stack.
    Put(usize),
    /// Removes so many values from under the top one.
    DropBelow(usize),
    /// Takes a length, and gives an array of this type of elements.
    NewArray(Type),
    /// Takes an array and so many values, and gives the array with those at its start.
    Fill {
        count: usize,
        can_grow: bool,
    },
    Clock(Operation),
    /// It has turned out not to be needed.
    Pass,
    /// The value so far below the top must fit in this type.
    Fit(Type, usize),
    /// The counter and its step are on top of the stack.
    Brake {
        bound: Slot,
        down: bool,
        counter: Type,
    },
    Call {
        routine: usize,
    },
    CallUndefined,
    /// Goes on with main, once the statements outside every body have run.
    Start {
        routine: usize,
    },
    Read(Type),
    Print {
        has_value: bool,
        ends_line: bool,
    },
    Discard,
    Return {
        has_value: bool,
    },
    NoReturn,
    Jump(usize),
    JumpIf(bool, usize),
    /// As `JumpIf`, but the condition stays on the stack as the result.
    Skip(bool, usize),
}

/// A body. Its frame holds its arguments, and then its variables.
#[derive(Default)]
pub(super) struct Routine {
    pub entry: usize,
    pub parameters: usize,
    pub variables: Vec<RunValue>,
}
