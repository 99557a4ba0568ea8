//! Declares variables and parameters.

use langc_automata::Position;

use super::Resolver;
use crate::conventions::Declares;
use crate::identifiers::names::Name;
use crate::identifiers::neighbours::Declared;
use crate::identifiers::table::{EntryId, Kind, Parameter, Scope};

/// The names of `int a, b, c` that are still to come. They all share one declaration.
pub(super) struct NameList {
    from: Position,
    pub declaration: Declared,
}

impl NameList {
    #[inline]
    pub fn has_name_at(&self, position: Position) -> bool {
        position < self.declaration.end && self.from <= position
    }
}

impl Resolver<'_> {
    pub(super) fn declare_variable(
        &mut self,
        name: Name,
        position: Position,
        declaration: Declared,
    ) -> Option<EntryId> {
        let visible_from = self.follow_list(position, declaration);
        // The `i` of `for (int i = 0; …) { … }` belongs to the block after the brackets.
        if declaration.is_in_brackets
            && declaration.declares == Declares::Variable
            && !self.blocks.is_opened_by_header
            && self.neighbours.is_in_header_of_block(position)
        {
            self.open_block();
            self.blocks.is_opened_by_header = true;
        }

        let Declared { value_type, is_reference, length_at, .. } = declaration;
        let kind = match self.table.signatures.last() {
            Some(signature) if declaration.declares == Declares::Parameter => {
                let scope = Scope::Function(signature.function);
                self.add_parameter(Parameter { name: position, value_type, is_reference });
                Kind::Parameter(scope)
            }
            _ => {
                self.functions.prototype_parameters = None;
                match self.blocks.body {
                    Some(body) => Kind::Variable(self.table.bodies[body].scope),
                    None => Kind::Variable(Scope::Outside),
                }
            }
        };

        let earlier = match &self.functions.prototype_parameters {
            Some(parameters) => parameters.get(&name).copied(),
            None => self.variables.find_in_innermost(name),
        };
        if earlier.is_some() {
            self.table.redeclared.push((position, value_type));
            return earlier;
        }
        let entry = self.add_entry(kind, value_type, position)?;
        self.table.entries[entry.index()].is_reference = is_reference;
        self.table.entries[entry.index()].length_at = length_at;
        if let Some(parameters) = &mut self.functions.prototype_parameters {
            parameters.insert(name, entry);
        } else {
            self.variables.declare(name, entry, visible_from, self.blocks.body);
        }
        Some(entry)
    }

    /// Notes where more names of the declaration may stand. Returns where this name's own part
    /// ends, which is past its initial value if it has one.
    fn follow_list(&mut self, name: Position, declaration: Declared) -> Position {
        let rest = Declared { is_in_brackets: false, ..declaration };
        self.list = Some(NameList { from: name, declaration: rest });
        let is_last = !declaration.is_open_list || name + 1 == declaration.end;
        if !is_last {
            return name + 1;
        }
        let end = self.neighbours.declaration_end(declaration);
        if let Some((from, declaration)) = self.neighbours.rest_of_list(declaration, end) {
            self.list = Some(NameList { from, declaration });
        }
        end
    }
}
