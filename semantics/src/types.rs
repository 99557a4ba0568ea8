//! The type checks and rule 8, made as the derivation is read from the leaves up.

use langc_lexer::{Body, EntryId, MAX_ERRORS, Position, Type};
use langc_parser::Reductions;

use crate::construct::{Construct, argument, callee, constructs};
use crate::{Program, SemanticFault, Typed};

pub(crate) struct Types<'a> {
    program: Program<'a>,
    constructs: Vec<Construct>,
    /// Each entry's type.
    types: Vec<Option<Type>>,
}

impl<'a> Types<'a> {
    pub fn new(program: Program<'a>, doubted: &[EntryId]) -> Self {
        let entries = program.identifiers.entries.iter();
        let mut types: Vec<_> = entries.map(|entry| entry.value_type).collect();
        doubted.iter().for_each(|entry| types[entry.index()] = None);
        Types { program, constructs: constructs(program.grammar), types }
    }

    /// Cuts the derivation after a statement near its middle, where no value is pending.
    pub fn halves(&self) -> [Reductions<'a>; 2] {
        use Construct::{Assignment, Print, Return};
        let derivation = self.program.derivation;
        derivation.split_near_middle(|rule| {
            matches!(self.constructs[rule.index()], Assignment | Print | Return)
        })
    }

    pub fn check(&self, reductions: Reductions) -> Vec<SemanticFault> {
        let Types { program, ref constructs, ref types } = *self;
        let bodies = &program.identifiers.bodies[..];
        let mut checker =
            Checker { program, types, bodies, values: vec![], arguments: 0, faults: vec![] };
        for reduction in reductions {
            checker.reduce(constructs[reduction.rule.index()], reduction.end);
        }
        checker.faults
    }
}

struct Checker<'a> {
    program: Program<'a>,
    types: &'a [Option<Type>],
    /// The current body, and those after it.
    bodies: &'a [Body],
    values: Vec<Expression>,
    /// How many arguments the call being read has had.
    arguments: usize,
    faults: Vec<SemanticFault>,
}

#[derive(Clone, Copy)]
struct Expression {
    start: Position,
    /// `None` after an error, which silences all that would follow from it.
    value_type: Option<Type>,
}

impl Checker<'_> {
    #[inline]
    fn reduce(&mut self, construct: Construct, end: Position) -> Option<()> {
        match construct {
            Construct::Operand => self.values.push(self.operand(end - 1)),
            Construct::Parentheses => self.values.last_mut()?.start -= 1,
            Construct::Operation => {
                let right = self.values.pop()?;
                let left = *self.values.last()?;
                self.values.last_mut()?.value_type = self.operation(left, right, end);
            }
            Construct::Argument => self.arguments += 1,
            Construct::Call => {
                let given = std::mem::take(&mut self.arguments);
                let name = callee(end, given);
                self.values.push(self.operand(name));
                self.call(name, given);
            }
            Construct::Assignment => {
                let value = self.values.pop()?.typed(end - 1)?;
                let name = value.lexemes.start - 2;
                let target = self.operand(name).typed(name + 1)?;
                if target.value_type != value.value_type {
                    self.report(SemanticFault::AssignmentType { target, value });
                }
            }
            Construct::Return => {
                let value = self.values.pop()?.typed(end - 1)?;
                if value.value_type != self.body_at(end - 1)?.result {
                    self.report(SemanticFault::ReturnType { value });
                }
            }
            Construct::Print => _ = self.values.pop(),
            Construct::Other => {}
        }
        Some(())
    }

    fn body_at(&mut self, position: Position) -> Option<&Body> {
        while self.bodies.get(1).is_some_and(|next| next.name <= position) {
            self.bodies = &self.bodies[1..];
        }
        self.bodies.first()
    }

    #[inline]
    fn operand(&self, position: Position) -> Expression {
        let entry = self.program.identifiers.link(position);
        Expression { start: position, value_type: entry.and_then(|id| self.types[id.index()]) }
    }

    #[inline]
    fn operation(&mut self, left: Expression, right: Expression, end: Position) -> Option<Type> {
        let operator = right.start - 1;
        let (left, right) = (left.typed(operator)?, right.typed(end)?);
        match (left.value_type, right.value_type) {
            (Type::Integer, Type::Integer) => Some(Type::Integer),
            (Type::String, Type::String) if self.program.lexemes.bytes(operator) == b"+" => {
                Some(Type::String)
            }
            _ => {
                self.report(SemanticFault::OperandType { left, right });
                None
            }
        }
    }

    fn call(&mut self, name: Position, given: usize) -> Option<()> {
        let identifiers = self.program.identifiers;
        let function = identifiers.link(name)?;
        self.types[function.index()]?;
        let signature = &identifiers.signatures[identifiers.first_signature(function)?];
        let parameters = identifiers.parameters(signature);
        if given != parameters.len() {
            self.report(SemanticFault::ArgumentCount { name, given });
            return None;
        }
        for (index, &wanted) in parameters.iter().enumerate() {
            let position = argument(name, index);
            let argument = self.operand(position).typed(position + 1);
            if let Some(argument) = argument.filter(|argument| argument.value_type != wanted) {
                self.report(SemanticFault::ArgumentType { name, index, argument });
            }
        }
        Some(())
    }

    #[cold]
    fn report(&mut self, fault: SemanticFault) {
        if self.faults.len() <= MAX_ERRORS {
            self.faults.push(fault);
        }
    }
}

impl Expression {
    #[inline]
    fn typed(self, end: Position) -> Option<Typed> {
        Some(Typed { lexemes: self.start..end, value_type: self.value_type? })
    }
}
