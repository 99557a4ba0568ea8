//! The input of a running program, which comes a line at a time.

use langc_lexer::{Conventions, Type, TypeKind};

use super::value::{Failure, RunValue};

#[derive(Default)]
pub(super) struct Input {
    line: Option<String>,
    /// How many of its bytes have been read.
    taken: usize,
    has_ended: bool,
}

impl Input {
    pub fn give(&mut self, line: Option<String>) {
        *self = Input { has_ended: line.is_none(), line, taken: 0 };
    }

    /// A string is the rest of a line, a character is one, and any other value is a word. There is
    /// no answer until another line has been given.
    pub fn read(
        &mut self,
        value_type: Type,
        conventions: &Conventions,
    ) -> Option<Result<RunValue, Failure>> {
        let info = &conventions[value_type];
        let failure =
            |found: Option<&str>| Failure::BadInput { value_type, found: found.map(Into::into) };
        let Some(line) = &self.line else { return self.has_ended.then(|| Err(failure(None))) };
        let is_whole_line = info.kind == TypeKind::String && self.taken == 0;
        let rest = if is_whole_line { line } else { line[self.taken..].trim_start() };
        if rest.is_empty() && !is_whole_line {
            self.line = None;
            return None;
        }
        let word = match info.kind {
            TypeKind::String => rest,
            TypeKind::Character => &rest[..rest.chars().next()?.len_utf8()],
            _ => rest.split_whitespace().next()?,
        };
        let value = match info.kind {
            TypeKind::String => Some(RunValue::String(info.cut(word).into())),
            TypeKind::Character => word.parse().ok().map(RunValue::Character),
            TypeKind::Boolean => {
                info.words.iter().position(|it| it == word).map(|it| RunValue::Boolean(it == 1))
            }
            _ => word.parse().ok().filter(|it| info.range.contains(it)).map(RunValue::Integer),
        };
        let value = value.ok_or_else(|| failure(Some(word)));
        self.taken = line.len() - rest.len() + word.len();
        if self.taken == line.len() {
            self.line = None;
        }
        Some(value)
    }
}
