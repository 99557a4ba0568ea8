//! The type checks. `actions` checks statements, and asks `values` for the type of each expression.

mod actions;
mod infer;
mod values;

use langc_lexer::{EntryId, MAX_ERRORS, Position, Type, TypeKind};

pub(crate) use actions::is_declaration;

use crate::expression::Waiting;
use crate::fault::{SemanticFault, Typed};
use crate::operation::Operation;
use crate::program::Program;
use values::Value;

pub(crate) struct Checker<'a> {
    pub program: Program<'a>,
    /// The type of each entry of the identifier table, where it is known.
    pub types: Vec<Option<Type>>,
    pub faults: Vec<SemanticFault>,
    /// A comparison gives a boolean, or an integer in a language that has none.
    comparison_kind: TypeKind,
    /// The type that each operation gives.
    result_types: Vec<Option<Type>>,
    /// The values and the operators of the expression that is being checked.
    stack: Vec<Value>,
    waiting: Vec<Waiting>,
}

impl<'a> Checker<'a> {
    /// A name that was declared in two different ways is `doubted`, and is given no type.
    pub fn new(program: Program<'a>, doubted: &[EntryId]) -> Self {
        let entries = program.identifiers.entries.iter();
        let mut types: Vec<_> = entries.map(|entry| entry.value_type).collect();
        for entry in doubted {
            types[entry.index()] = None;
        }
        let result_of = |operation: &Operation| program.meaning.type_of(operation.result());
        Checker {
            program,
            types,
            faults: Vec::new(),
            comparison_kind: program.meaning.truth(),
            result_types: Operation::ALL.iter().map(result_of).collect(),
            stack: Vec::new(),
            waiting: Vec::new(),
        }
    }

    /// The variable or the function at a position, with its type.
    fn typed_name(&self, name: Position) -> Option<Typed> {
        let entry = self.program.identifiers.link(name)?;
        let value_type = self.types[entry.index()]?;
        Some(Typed { lexemes: name..name + 1, value_type })
    }

    /// Types of one kind go together, as a `short` and a `long` do.
    #[inline]
    fn kind(&self, value_type: Type) -> TypeKind {
        self.program.conventions()[value_type].kind
    }

    /// Keeps the first faults in source order, in whatever order they come.
    #[cold]
    fn report(&mut self, fault: SemanticFault) {
        let index = self.faults.partition_point(|other| other.position() <= fault.position());
        self.faults.insert(index, fault);
        self.faults.truncate(MAX_ERRORS + 1);
    }
}
