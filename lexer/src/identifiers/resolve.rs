//! Fills the identifier table with names, in one pass over the lexemes.
//!
//! The parser has not run yet, so a name is judged by the lexemes round it, as the course's lexer
//! does it. `semantics.txt` says which neighbours make a declaration:
//!
//! | Text | Lexemes | The name is |
//! | --- | --- | --- |
//! | `declare integer sum` | `d t i` | a new variable |
//! | `integer function area` | `t f i` | a new function |
//! | `sum = 2` | `i = l` | a use of a variable |
//! | `area(3, 4)` | `i ( l , l )` | a use of a function |
//!
//! A declaration adds an entry to the table, and a use finds one. Either way the lexeme gets a link
//! to that entry. A name that is not declared, or declared twice, is only noted here: by the
//! course's rules that is a semantic error, and it is reported after the syntax is known to be
//! right.

mod blocks;
mod functions;
mod variables;

use foldhash::HashSet;
use langc_automata::Position;

use super::names::{Name, Names};
use super::neighbours::{Declared, Neighbours};
use super::scopes::Scopes;
use super::table::{EntryId, IdentifierTable, Kind, MAX_NAMES, Scope};
use crate::conventions::{Conventions, Declares, Role};
use crate::fault::{Faults, Problem};
use crate::lexemes::LexemeTable;
use crate::scan::Scanner;
use crate::value::Type;
use blocks::Blocks;
use functions::Functions;
use variables::NameList;

impl IdentifierTable {
    /// The table of a program's names, by its language's rules for declarations and scopes.
    pub fn with_scopes(
        lexemes: &LexemeTable,
        scanner: &Scanner,
        conventions: &Conventions,
        faults: &mut Faults,
    ) -> Self {
        let mut names = Names::new(lexemes, scanner, conventions);
        let mut resolver = Resolver::new(lexemes, conventions, faults);
        for position in lexemes.positions() {
            if conventions.role(lexemes, position) == Role::Name {
                // A name is known by a number, which is the same wherever it is written.
                let name = names.at(position, resolver.faults);
                resolver.visit_name(name, position);
            } else {
                resolver.visit_other(position);
            }
        }
        resolver.table
    }
}

/// What the pass knows at the lexeme that it has come to.
pub(crate) struct Resolver<'a> {
    lexemes: &'a LexemeTable<'a>,
    conventions: &'a Conventions,
    pub faults: &'a mut Faults,
    pub table: IdentifierTable,
    neighbours: Neighbours<'a>,
    /// The variables and the functions that are declared so far.
    variables: Scopes,
    functions: Functions,
    /// The blocks that are open, and the function's body that they lie in.
    blocks: Blocks,
    /// The latest declaration of variables, since more names may follow: `int a, b, c`.
    list: Option<NameList>,
    noted: HashSet<UndeclaredUse>,
}

/// One error is enough for all the like uses of an undeclared name in one body.
#[derive(PartialEq, Eq, Hash)]
struct UndeclaredUse {
    name: Name,
    body: Option<usize>,
    is_call: bool,
}

impl<'a> Resolver<'a> {
    pub fn new(
        lexemes: &'a LexemeTable,
        conventions: &'a Conventions,
        faults: &'a mut Faults,
    ) -> Self {
        Resolver {
            lexemes,
            conventions,
            faults,
            table: IdentifierTable::blank(lexemes),
            neighbours: Neighbours::new(lexemes, conventions),
            variables: Scopes::default(),
            functions: Functions::default(),
            blocks: Blocks::default(),
            list: None,
            noted: HashSet::default(),
        }
    }

    /// Declares a name or looks it up, and links its lexeme to the entry.
    #[inline(always)]
    pub fn visit_name(&mut self, name: Name, position: Position) {
        let entry = match self.declaration_at(position) {
            Some(declaration) => self.declare(name, position, declaration),
            None => self.look_up(name, position),
        };
        if let Some(entry) = entry {
            self.table.set_link(position, entry);
        }
    }

    /// Of the other lexemes, only those matter that open or close a scope: `{`, `}` and `main`.
    pub fn visit_other(&mut self, position: Position) {
        let lexeme = self.blocks.turn(self.conventions.lexeme(self.lexemes, position));
        if lexeme.closes_block {
            // The `}` itself still belongs to the block.
            self.close_block(position + 1);
        }
        if lexeme.opens_block {
            self.open_block();
        }
        // In `declare integer main;` it is a badly chosen name, and opens nothing.
        if let Some(main) = self.neighbours.declaration(position, |what| what == Declares::Main)
            && !self.neighbours.expects_name(position)
        {
            self.open_body(Scope::Main, position, main);
        }
    }

    /// What the lexemes round a name declare it to be, and of which type. A mere use has none.
    #[inline(always)]
    fn declaration_at(&mut self, position: Position) -> Option<Declared> {
        if let Some(list) = &self.list
            && list.has_name_at(position)
        {
            return Some(list.declaration);
        }
        // Most names are ruled out by the one lexeme before them.
        if !self.neighbours.may_declare(position) {
            return None;
        }
        // `integer w` declares a parameter only in a function's header, where nothing else is
        // declared.
        let is_in_header = position < self.functions.header_end;
        self.neighbours.declaration(position, |what| match what {
            Declares::Main => false,
            Declares::Parameter => is_in_header,
            _ => !is_in_header,
        })
    }

    fn declare(
        &mut self,
        name: Name,
        position: Position,
        declaration: Declared,
    ) -> Option<EntryId> {
        match declaration.declares {
            Declares::Function | Declares::Prototype => {
                self.declare_function(name, position, declaration)
            }
            // In a language like Python, `x = 1` declares `x` only if there is none yet.
            Declares::Implicit => match self.variables.find(name, position, self.blocks.body) {
                Some(known) => Some(known),
                None => self.declare_variable(name, position, declaration),
            },
            _ => self.declare_variable(name, position, declaration),
        }
    }

    /// A name before a bracket is a function's, and any other is a variable's.
    #[inline(always)]
    fn look_up(&mut self, name: Name, position: Position) -> Option<EntryId> {
        let is_call = self.conventions.role(self.lexemes, position + 1) == Role::Open;
        if !is_call && let Some(variable) = self.variables.find(name, position, self.blocks.body) {
            return Some(variable);
        }
        // In a language like Pascal, a call with no arguments needs no brackets.
        let may_be_function = is_call || self.conventions.has_bare_calls;
        if may_be_function && let Some(function) = self.find_function(name, position) {
            return Some(function);
        }
        if self.noted.insert(UndeclaredUse { name, body: self.blocks.body, is_call }) {
            self.table.undeclared.push(position);
        }
        None
    }

    /// Adds a row to the identifier table, unless it is full. Every new name ends up here.
    fn add_entry(
        &mut self,
        kind: Kind,
        value_type: Option<Type>,
        position: Position,
    ) -> Option<EntryId> {
        if self.table.entries.len() < MAX_NAMES {
            return Some(self.table.add(kind, value_type, position));
        }
        let is_reported =
            self.faults.errors.iter().any(|fault| fault.problem == Problem::TooManyNames);
        if !is_reported {
            self.faults.error(Problem::TooManyNames, self.lexemes.span(position));
        }
        None
    }
}
