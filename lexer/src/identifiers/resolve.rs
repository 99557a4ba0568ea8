//! Fills the identifier table with names, in one pass over the tape.

use foldhash::{HashMap, HashSet};
use langc_automata::Position;

use super::neighbours::{Found, Neighbours};
use super::scopes::Scopes;
use super::spellings::{Name, Spellings};
use super::table::{Body, EntryId, IdentifierTable, Kind, MAX_NAMES, Parameter, Scope, Signature};
use crate::conventions::{Conventions, Declares, Role};
use crate::fault::{Faults, Problem};
use crate::lexemes::LexemeTable;
use crate::scan::Scanner;
use crate::value::Type;

impl IdentifierTable {
    /// Follows a language's rules: cuts names, and keeps scopes apart.
    #[inline(never)]
    pub fn with_scopes(
        lexemes: &LexemeTable,
        scanner: &Scanner,
        conventions: &Conventions,
        faults: &mut Faults,
    ) -> Self {
        let mut resolver = Resolver {
            lexemes,
            conventions,
            faults,
            table: IdentifierTable::blank(lexemes),
            neighbours: Neighbours::new(lexemes, conventions),
            spellings: Spellings::new(lexemes, scanner, conventions),
            variables: Scopes::default(),
            functions: HashMap::default(),
            undeclared: HashSet::default(),
            body: None,
            blocks: Vec::new(),
            awaits_block: false,
            header_end: Position::START,
            prototype_parameters: None,
            list: None,
        };
        let mains = conventions.declarations.iter().filter(|it| it.declares == Declares::Main);
        let mut matter =
            conventions.codes(|it| it.role == Role::Name || it.opens_block || it.closes_block);
        matter.extend(mains.map(|main| main.anchor));
        lexemes.for_each_of(&matter, |position| resolver.visit(position));
        resolver.table
    }
}

struct Resolver<'a> {
    lexemes: &'a LexemeTable<'a>,
    conventions: &'a Conventions,
    faults: &'a mut Faults,
    table: IdentifierTable,
    neighbours: Neighbours<'a>,
    spellings: Spellings<'a>,
    variables: Scopes,
    functions: HashMap<Name, Function>,
    /// The names already listed as undeclared: in which body, and whether as a function.
    undeclared: HashSet<(Option<usize>, Name, bool)>,
    /// The index of the current body.
    body: Option<usize>,
    blocks: Vec<Block>,
    /// A header has opened a scope, which the next block shares with the header's names.
    awaits_block: bool,
    /// Names before this are the parameters of the last signature.
    header_end: Position,
    /// A prototype's parameters are visible nowhere, so they have a scope to themselves.
    prototype_parameters: Option<HashMap<Name, EntryId>>,
    /// The last declaration of a variable, and where it goes on with more names.
    list: Option<(Position, Found)>,
}

struct Function {
    entry: EntryId,
    /// A prototype is visible only in the body where it stands.
    only_in: Option<usize>,
}

enum Block {
    Body { inside: Option<usize> },
    Inner,
}

impl Resolver<'_> {
    #[inline(always)]
    fn visit(&mut self, position: Position) {
        if self.conventions.role(self.lexemes, position) != Role::Name {
            return self.visit_keyword(position);
        }
        let name = self.spellings.name(position, self.faults);
        let is_listed = self.list.as_ref().is_some_and(|(_, list)| position < list.end);
        let entry = match is_listed || self.neighbours.may_declare(position) {
            true => self.declare_or_find(name, position),
            false => self.find(name, position),
        };
        if let Some(entry) = entry {
            self.table.set_link(position, entry);
        }
    }

    #[inline(never)]
    fn declare_or_find(&mut self, name: Name, position: Position) -> Option<EntryId> {
        let is_in_header = position < self.header_end;
        let wanted = |it| it != Declares::Main && is_in_header == (it == Declares::Parameter);
        let listed =
            self.list.filter(|(from, list)| (*from..list.end).contains(&position)).map(|it| it.1);
        match listed.or_else(|| self.neighbours.declaration(position, wanted)) {
            Some(found) => self.declare(name, position, found),
            None => self.find(name, position),
        }
    }

    #[inline(never)]
    fn visit_keyword(&mut self, position: Position) {
        let lexeme = self.conventions.lexeme(self.lexemes, position);
        if lexeme.closes_block {
            self.close_block(position + 1);
        }
        if lexeme.opens_block && !std::mem::take(&mut self.awaits_block) {
            self.open_block();
        }
        let main = self.neighbours.declaration(position, |it| it == Declares::Main);
        if let Some(found) = main.filter(|_| !self.neighbours.calls_for_name(position)) {
            self.open_body(Scope::Main, position, found);
        }
    }

    /// A name before a bracket is a function's, and any other is a variable's.
    #[inline(always)]
    fn find(&mut self, name: Name, position: Position) -> Option<EntryId> {
        let is_call = self.conventions.role(self.lexemes, position + 1) == Role::Open;
        let variable = if is_call { None } else { self.variables.find(name, position, self.body) };
        variable.or_else(|| self.find_other(name, position, is_call))
    }

    #[inline(never)]
    fn find_other(&mut self, name: Name, position: Position, is_call: bool) -> Option<EntryId> {
        let may_be_function = is_call || self.conventions.has_bare_calls;
        let found = may_be_function.then(|| self.find_function(name, position)).flatten();
        if found.is_none() && self.undeclared.insert((self.body, name, is_call)) {
            self.table.undeclared.push(position);
        }
        found
    }

    fn find_function(&mut self, name: Name, position: Position) -> Option<EntryId> {
        let known = self.functions.get(&name);
        if let Some(function) = known.filter(|it| it.only_in.is_none() || it.only_in == self.body) {
            return Some(function.entry);
        }
        let index = self.conventions.library_function(self.lexemes.text(position))?;
        let function = Some(&self.conventions.library[index]).filter(|it| !it.needs_prototype)?;
        let entry = self.add_function(position, function.result)?;
        self.functions.insert(name, Function { entry, only_in: None });
        self.add_signature(entry, position, function.result).is_library = true;
        function.parameters.iter().for_each(|&value_type| self.add_parameter(position, value_type));
        Some(entry)
    }

    fn declare(&mut self, name: Name, position: Position, found: Found) -> Option<EntryId> {
        match found.declares {
            Declares::Function | Declares::Prototype => {
                self.declare_function(name, position, found)
            }
            Declares::Implicit => self
                .variables
                .find(name, position, self.body)
                .or_else(|| self.declare_variable(name, position, found)),
            _ => self.declare_variable(name, position, found),
        }
    }

    fn declare_function(
        &mut self,
        name: Name,
        position: Position,
        found: Found,
    ) -> Option<EntryId> {
        let is_definition = found.declares == Declares::Function;
        let is_own = |known: &&Function| {
            let first = self.table.first_signature(known.entry);
            first.is_some_and(|first| !self.table.signatures[first].is_library)
        };
        let (entry, is_global) = match self.functions.get(&name).filter(is_own) {
            Some(known) => (known.entry, known.only_in.is_none()),
            None => (self.add_function(position, found.value_type)?, false),
        };
        let only_in = self.body.filter(|_| !is_definition && !is_global);
        self.functions.insert(name, Function { entry, only_in });
        if is_definition {
            self.open_body(Scope::Function(entry), position, found);
        }
        self.header_end = self.neighbours.header_end(position);
        self.prototype_parameters = (!is_definition).then(HashMap::default);
        self.add_signature(entry, position, found.value_type).is_definition = is_definition;
        Some(entry)
    }

    fn declare_variable(
        &mut self,
        name: Name,
        position: Position,
        found: Found,
    ) -> Option<EntryId> {
        let is_last = !found.is_open_list || position + 1 == found.end;
        let end = if is_last { self.neighbours.declaration_end(found) } else { position + 1 };
        let rest = is_last.then(|| self.neighbours.rest_of_list(found, end)).flatten();
        self.list = rest.or(Some((position, Found { is_in_brackets: false, ..found })));
        if found.is_in_brackets
            && found.declares == Declares::Variable
            && !self.awaits_block
            && self.neighbours.is_in_header_of_block(position)
        {
            self.open_block();
            self.awaits_block = true;
        }
        let kind = match self.table.signatures.last() {
            Some(signature) if found.declares == Declares::Parameter => {
                let scope = Scope::Function(signature.function);
                self.add_parameter(position, found.value_type);
                Kind::Parameter(scope)
            }
            _ => {
                self.prototype_parameters = None;
                Kind::Variable(self.body.map_or(Scope::Outside, |it| self.table.bodies[it].scope))
            }
        };
        let earlier = match &self.prototype_parameters {
            Some(parameters) => parameters.get(&name).copied(),
            None => self.variables.find_in_innermost(name),
        };
        if earlier.is_some() {
            self.table.redeclared.push((position, found.value_type));
            return earlier;
        }
        let entry = self.add_name(kind, found.value_type, position)?;
        match &mut self.prototype_parameters {
            Some(parameters) => _ = parameters.insert(name, entry),
            None => self.variables.declare(name, entry, end, self.body),
        }
        Some(entry)
    }

    fn open_body(&mut self, scope: Scope, name: Position, found: Found) {
        // Without blocks, a body lasts until the next one.
        if found.has_block_opener || self.awaits_block {
            self.close_block(name);
        }
        self.awaits_block = !found.has_block_opener;
        self.blocks.push(Block::Body { inside: self.body });
        self.variables.open();
        self.body = Some(self.table.bodies.len());
        let result_at = found.type_at.unwrap_or(name);
        self.table.bodies.push(Body { scope, name, result: found.value_type, result_at });
        self.table.borders.push((name, self.body));
    }

    fn open_block(&mut self) {
        self.blocks.push(Block::Inner);
        if !self.conventions.has_function_scope {
            self.variables.open();
        }
    }

    fn close_block(&mut self, end: Position) {
        self.awaits_block = false;
        match self.blocks.pop() {
            Some(Block::Body { inside }) => {
                self.variables.close();
                self.body = inside;
                self.table.borders.push((end, inside));
            }
            Some(Block::Inner) if !self.conventions.has_function_scope => self.variables.close(),
            _ => {}
        }
    }

    fn add_function(&mut self, position: Position, result: Option<Type>) -> Option<EntryId> {
        let signature = self.table.signatures.len() as u32;
        self.add_name(Kind::Function { signature }, result, position)
    }

    fn add_signature(
        &mut self,
        function: EntryId,
        name: Position,
        result: Option<Type>,
    ) -> &mut Signature {
        let (next, index) = (self.table.parameters.len(), self.table.signatures.len());
        self.table.signatures.push(Signature {
            function,
            name,
            result,
            parameters: next..next,
            is_definition: false,
            is_library: false,
            body: self.body,
        });
        &mut self.table.signatures[index]
    }

    fn add_parameter(&mut self, name: Position, value_type: Option<Type>) {
        self.table.parameters.push(Parameter { name, value_type });
        self.table.signatures.last_mut().into_iter().for_each(|last| last.parameters.end += 1);
    }

    fn add_name(
        &mut self,
        kind: Kind,
        value_type: Option<Type>,
        position: Position,
    ) -> Option<EntryId> {
        if self.table.entries.len() < MAX_NAMES {
            return Some(self.table.add(kind, value_type, position));
        }
        if !self.faults.errors.iter().any(|fault| fault.problem == Problem::TooManyNames) {
            self.faults.error(Problem::TooManyNames, self.lexemes.span(position));
        }
        None
    }
}
