//! The types of variables that have none written, as in `let x = 1`.

use langc_lexer::{Kind, Position, Type};

use super::Checker;
use crate::meaning::{Action, Verb};
use crate::operation::Sort;
use crate::program::{Program, Stretch};

impl Program<'_> {
    /// The type of each entry, where a variable with none written has that of its first value.
    pub fn infer_types(self) -> Vec<Option<Type>> {
        let mut checker = Checker::new(self, &[]);
        let entries = self.identifiers.entries.iter();
        let mut lacks_type: Vec<bool> = entries
            .map(|entry| entry.value_type.is_none() && matches!(entry.kind, Kind::Variable(_)))
            .collect();
        for (name, value) in self.assignments() {
            let Some(entry) = self.identifiers.link(name) else { continue };
            if lacks_type[entry.index()] {
                lacks_type[entry.index()] = false;
                checker.types[entry.index()] = match value {
                    Some(value) => checker.check_value(value).map(|found| found.value_type),
                    None => self.meaning.type_of(Sort::Integer),
                };
            }
        }
        checker.types
    }

    /// Each name that is given a value, in source order. One that is read has no expression.
    fn assignments(self) -> Vec<(Position, Option<Stretch>)> {
        let mut found = Vec::new();
        self.for_each_statement(self.whole(), |node| {
            for action in node.reading().iter().flat_map(|reading| &reading.actions) {
                action.visit(&mut |Action { verb, operands, .. }| match verb {
                    Verb::Assign | Verb::For { .. } => {
                        if let Some(name) = node.name(&operands[0]) {
                            found.push((name, node.stretch(&operands[1])));
                        }
                    }
                    Verb::Read => {
                        if let Some(list) = node.stretch(&operands[0]) {
                            found.extend(self.names_in(list).map(|name| (name, None)));
                        }
                    }
                    _ => {}
                });
            }
        });
        // A derivation may list a statement after those that follow it.
        found.sort_by_key(|&(name, _)| name);
        found
    }
}
