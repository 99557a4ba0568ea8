//! Declares and finds functions. A function has one entry, and a signature for each place that
//! declares it: its definition and its prototypes. The checks compare them later.

use foldhash::HashMap;
use langc_automata::Position;

use super::Resolver;
use crate::conventions::Declares;
use crate::identifiers::names::Name;
use crate::identifiers::neighbours::Declared;
use crate::identifiers::table::{EntryId, Kind, Parameter, Scope, Signature};
use crate::value::Type;

#[derive(Default)]
pub(super) struct Functions {
    by_name: HashMap<Name, Function>,
    /// The end of the latest header. Names before it are that function's parameters.
    pub header_end: Position,
    /// A prototype's parameters are visible nowhere, so they have a scope to themselves.
    pub prototype_parameters: Option<HashMap<Name, EntryId>>,
}

#[derive(Clone, Copy)]
struct Function {
    entry: EntryId,
    /// A prototype is visible only in the body where it stands.
    only_in: Option<usize>,
}

impl Resolver<'_> {
    pub(super) fn declare_function(
        &mut self,
        name: Name,
        position: Position,
        header: Declared,
    ) -> Option<EntryId> {
        let is_definition = header.declares == Declares::Function;
        let known = self.own_function(name);
        let entry = match known {
            Some(function) => function.entry,
            None => self.add_function(position, header.value_type)?,
        };
        let is_global = is_definition || known.is_some_and(|function| function.only_in.is_none());
        let only_in = if is_global { None } else { self.blocks.body };
        self.functions.by_name.insert(name, Function { entry, only_in });

        if is_definition {
            self.open_body(Scope::Function(entry), position, header);
            self.functions.prototype_parameters = None;
        } else {
            self.functions.prototype_parameters = Some(HashMap::default());
        }
        self.functions.header_end = self.neighbours.header_end(position);
        self.add_signature(entry, position, header.value_type).is_definition = is_definition;
        Some(entry)
    }

    pub(super) fn find_function(&mut self, name: Name, position: Position) -> Option<EntryId> {
        if let Some(function) = self.functions.by_name.get(&name)
            && (function.only_in.is_none() || function.only_in == self.blocks.body)
        {
            return Some(function.entry);
        }
        // A function of the library that needs no prototype is declared by its first call.
        let index = self.conventions.library_function(self.lexemes.text(position))?;
        let function = &self.conventions.library[index];
        if function.needs_prototype {
            return None;
        }
        let entry = self.add_function(position, function.result)?;
        self.functions.by_name.insert(name, Function { entry, only_in: None });
        self.add_signature(entry, position, function.result).is_library = true;
        for (index, &value_type) in function.parameters.iter().enumerate() {
            let is_reference = function.changes == Some(index);
            self.add_parameter(Parameter { name: position, value_type, is_reference });
        }
        Some(entry)
    }

    /// Adds it to the latest signature.
    pub(super) fn add_parameter(&mut self, parameter: Parameter) {
        self.table.parameters.push(parameter);
        if let Some(signature) = self.table.signatures.last_mut() {
            signature.parameters.end += 1;
        }
    }

    /// The function of this name, if the program itself has declared one.
    fn own_function(&self, name: Name) -> Option<Function> {
        let function = *self.functions.by_name.get(&name)?;
        let first = self.table.first_signature(function.entry)?;
        if self.table.signatures[first].is_library { None } else { Some(function) }
    }

    fn add_function(&mut self, position: Position, result: Option<Type>) -> Option<EntryId> {
        let signature = self.table.signatures.len() as u32;
        self.add_entry(Kind::Function { signature }, result, position)
    }

    fn add_signature(
        &mut self,
        function: EntryId,
        name: Position,
        result: Option<Type>,
    ) -> &mut Signature {
        let first_parameter = self.table.parameters.len();
        let index = self.table.signatures.len();
        self.table.signatures.push(Signature {
            function,
            name,
            result,
            parameters: first_parameter..first_parameter,
            is_definition: false,
            is_library: false,
            body: self.blocks.body,
        });
        &mut self.table.signatures[index]
    }
}
