//! Whether a piece of text could stand in a correct program. If it could, it is never explained
//! by its looks: `x1` is a bad name in one language, and a name and a number in another.

use langc_lexer::{Position, Role};

use crate::advice::fragments::{Fragments, Where};
use crate::messages::dialect::Dialect;

/// In bytes. The longest string of the course's language takes half of it.
const MAX_LOOK_AHEAD: usize = 1024;

pub(super) struct Legality<'a> {
    dialect: &'a Dialect<'a>,
    fragments: Fragments<'a>,
}

impl<'a> Legality<'a> {
    pub fn new(dialect: &'a Dialect) -> Self {
        Legality { dialect, fragments: Fragments::new(dialect.language.grammar()) }
    }

    /// It has no bad phrase, and the grammar lets each of its lexemes follow the one before.
    pub fn allows(&mut self, text: &str) -> bool {
        let language = self.dialect.language;
        let scanned = language.scanner.scan(near(text));
        let lexeme = |at: Position| self.dialect.of_row(&scanned, at);
        // A grammar may let any operator stand before an operand, and leave the rest to the checks.
        let needs_left_operand = |at: Position| {
            let operator = language.meaning().and_then(|it| it.operator(scanned.bytes(at)));
            operator.is_some_and(|it| it.operations.iter().all(|one| one.arity() == 2))
        };
        scanned.positions().all(|at| {
            let Some(terminal) = lexeme(at).terminal else { return false };
            let Some(before) = at.checked_sub(1).map(lexeme) else { return true };
            let is_idle =
                matches!(before.role, Role::Operator | Role::Open) && needs_left_operand(at);
            let pair = Vec::from_iter(before.terminal.into_iter().chain([terminal]));
            !is_idle && self.fragments.can_stand(&pair, Where::Anywhere)
        })
    }
}

/// What may fail to be there is looked for only so far, which keeps one long line linear.
pub(super) fn near(rest: &str) -> &str {
    let end = (0..=rest.len().min(MAX_LOOK_AHEAD)).rfind(|&end| rest.is_char_boundary(end));
    &rest[..end.unwrap_or(0)]
}
