//! The type checks. `actions` checks statements, and asks `values` for the type of each
//! expression, which leaves the arguments of functions to `calls`.

mod actions;
mod arrays;
mod calls;
mod cases;
mod infer;
mod values;

use langc_lexer::{EntryId, MAX_ERRORS, Position, Type, TypeKind};

use crate::expression::Waiting;
use crate::fault::{SemanticFault, Typed};
use crate::operation::Operation;
use crate::program::Program;
use values::Value;

pub(crate) struct Checker<'a> {
    pub program: Program<'a>,
    /// The type of each entry of the identifier table, where it is known.
    pub types: Vec<Option<Type>>,
    /// By an entry's index: whether it is a function with a body in the program.
    is_defined: Vec<bool>,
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
        let mut is_defined = vec![false; types.len()];
        for signature in &program.identifiers.signatures {
            is_defined[signature.function.index()] |= signature.is_definition;
        }
        let result_of = |operation: &Operation| program.meaning.type_of(operation.result());
        Checker {
            program,
            types,
            is_defined,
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

    #[inline]
    fn go_together(&self, one: Type, other: Type) -> bool {
        self.program.conventions().go_together(one, other)
    }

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
