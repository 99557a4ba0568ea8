//! The words that an action can start with, and what each takes.

use super::error::Expected;
use super::error::Expected::{Name, Operation, Statements, Value};
use crate::meaning::Verb;

/// A verb, the operands that it must have, and one that it may have.
type Form = (Verb, &'static [Expected], Option<Expected>);

const fn counting(down: bool, includes_last: bool) -> Form {
    (Verb::For { down, includes_last }, &[Name, Value, Value, Statements], Some(Value))
}

#[rustfmt::skip]
pub(super) const VERBS: &[(&str, Form)] = &[
    ("assign",         (Verb::Assign,                          &[Name, Value],       None)),
    ("update",         (Verb::Update,                          &[Name, Operation],   Some(Value))),
    ("resize",         (Verb::Resize,                          &[Name, Value],       None)),
    ("fill",           (Verb::Fill,                            &[Name, Value],       None)),
    ("print",          (Verb::Print { ends_line: true },       &[],                  Some(Value))),
    ("write",          (Verb::Print { ends_line: false },      &[Value],             None)),
    ("read",           (Verb::Read,                            &[Name],              None)),
    ("call",           (Verb::Call,                            &[Name],              Some(Value))),
    ("compute",        (Verb::Compute,                         &[Value],             None)),
    ("return",         (Verb::Return,                          &[],                  Some(Value))),
    ("if",             (Verb::If { when: true },               &[Value, Statements], Some(Statements))),
    ("unless",         (Verb::If { when: false },              &[Value, Statements], Some(Statements))),
    ("else",           (Verb::Else,                            &[Statements],        None)),
    (ELSE_IF,          (Verb::If { when: true },               &[Value, Statements], Some(Statements))),
    ("switch",         (Verb::Switch { falls_through: false }, &[Value, Statements], None)),
    ("switch-through", (Verb::Switch { falls_through: true },  &[Value, Statements], None)),
    ("case",           (Verb::Case,                            &[Value],             Some(Statements))),
    ("default",        (Verb::Default,                         &[],                  Some(Statements))),
    ("while",          (Verb::While { when: true },            &[Value, Statements], Some(Statements))),
    ("until",          (Verb::While { when: false },           &[Value, Statements], Some(Statements))),
    ("do-while",       (Verb::DoWhile { when: true },          &[Statements, Value], None)),
    ("do-until",       (Verb::DoWhile { when: false },         &[Statements, Value], None)),
    ("repeat",         (Verb::Repeat,                          &[Value, Statements], None)),
    ("for",            counting(false, true)),
    ("for-down",       counting(true, true)),
    ("for-below",      counting(false, false)),
    ("for-above",      counting(true, false)),
    ("break",          (Verb::Break,                           &[],                  None)),
    ("continue",       (Verb::Continue,                        &[],                  None)),
    ("do",             (Verb::Do,                              &[Statements],        None)),
    ("skip",           (Verb::Skip,                            &[],                  None)),
    ("unused",         (Verb::Unused,                          &[],                  None)),
];

/// It is short for `else (if …)`.
pub(super) const ELSE_IF: &str = "else-if";
