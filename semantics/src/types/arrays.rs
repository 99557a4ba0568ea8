//! The declarations of arrays, and indexes.

use langc_lexer::{Position, Role, Type, TypeKind};

use super::Checker;
use super::values::Value;
use crate::fault::{SemanticFault, Typed};
use crate::meaning::Verb;
use crate::program::Stretch;

impl Checker<'_> {
    pub(super) fn type_of_element(&mut self, whole: Value, index: Value) -> Option<Type> {
        if let Some(index) = self.require_value(index) {
            self.check_index(index);
        }
        let whole = self.require_value(whole)?;
        let element = self.program.meaning.element_type(whole.value_type);
        if element.is_none() {
            self.report(SemanticFault::NoArray { value: whole });
        }
        element
    }

    /// An index or a length is an integer.
    fn check_index(&mut self, index: Typed) {
        if self.kind(index.value_type) != TypeKind::Integer {
            self.report(SemanticFault::IndexType { index });
        }
    }

    /// `resize` takes a length, and `fill` takes elements.
    pub(super) fn check_array(
        &mut self,
        verb: Verb,
        name: Position,
        values: Stretch,
    ) -> Option<()> {
        let array = self.typed_name(name)?;
        let Some(value_type) = self.program.conventions()[array.value_type].element else {
            self.report(SemanticFault::NoArray { value: array });
            return None;
        };
        if verb == Verb::Resize {
            let length = self.check_value(values)?;
            self.check_index(length);
            return Some(());
        }
        let values = self.program.list(values);
        let entry = self.program.identifiers.entry_at(name)?;
        if let Some(length) = entry.length(self.program.lexemes, self.program.conventions())
            && let Ok(length @ 1..) = usize::try_from(length)
            && let Some(spare) = values.get(length)
        {
            self.report(SemanticFault::SpareValue { position: spare.start, length });
        }
        for value in values {
            if let Some(value) = self.check_value(value) {
                self.check_assignment(Typed { value_type, ..array.clone() }, value);
            }
        }
        Some(())
    }

    /// Each name must be a new one, and each literal the length of an array.
    pub(super) fn check_declarations(&mut self, lexemes: Stretch) {
        let entries = &self.program.identifiers.entries;
        for at in lexemes.start.up_to(lexemes.end) {
            // The names stand in the table in the order of the text, and a length is beside its name.
            let next = entries.partition_point(|entry| entry.first() < at);
            let mut beside = entries[next.saturating_sub(1)..].iter().take(2);
            let is_idle = match self.program.role(at) {
                Role::Name => {
                    self.program.identifiers.link(at).is_some() && !self.program.is_declaration(at)
                }
                Role::Literal => !beside.any(|entry| entry.length_at == Some(at)),
                _ => false,
            };
            if is_idle {
                self.report(SemanticFault::IdleName { name: at });
            }
        }
    }
}
