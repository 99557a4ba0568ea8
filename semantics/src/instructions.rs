//! Turns Polish notation into the stack machine's instructions: each name becomes a slot of its
//! body's frame, and each call the body that it runs.

use foldhash::HashMap;
use langc_lexer::{EntryId, Kind, Position, Scope, Type, Value};

use crate::Program;
use crate::construct::Construct;
use crate::library::Library;
use crate::polish::{Item, Polish};
use crate::value::RunValue;

pub(crate) struct Code {
    /// Each with the position of the lexeme that it comes from.
    pub instructions: Vec<(Instruction, Position)>,
    pub routines: Vec<Routine>,
    pub main: usize,
}

pub(crate) enum Instruction {
    Push(RunValue),
    Load { slot: usize },
    Store { slot: usize },
    Operate(u8),
    Call { routine: usize },
    CallLibrary(Library),
    CallUndefined,
    Print,
    Return,
}

/// A body. Its frame holds its arguments, and then its variables.
#[derive(Default)]
pub(crate) struct Routine {
    pub entry: usize,
    pub parameters: usize,
    pub variables: Vec<Type>,
}

impl Code {
    pub fn new(program: Program) -> Code {
        let Program { lexemes, identifiers, .. } = program;
        let (mut routines, slots) = lay_out_frames(program);
        let mut defined: HashMap<EntryId, usize> = HashMap::default();
        let mut main = 0;
        for (index, body) in identifiers.bodies.iter().enumerate() {
            match body.scope {
                Scope::Function(function) => _ = defined.insert(function, index),
                Scope::Main | Scope::Outside => main = index,
            }
        }
        let slot = |position| identifiers.link(position).map_or(0, |entry| slots[entry.index()]);
        let translate = |&item: &Item| match item {
            Item::Operand(at) if lexemes.letter(at) == b'l' => {
                (Instruction::Push(Value::of_literal(lexemes.text(at)).into()), at)
            }
            Item::Operand(at) => (Instruction::Load { slot: slot(at) }, at),
            Item::Operator(at) => (Instruction::Operate(lexemes.bytes(at)[0]), at),
            Item::Call { name, .. } => {
                let routine = identifiers.link(name).and_then(|function| defined.get(&function));
                let call = routine.map(|&routine| Instruction::Call { routine });
                let library = || Library::named(lexemes.text(name)).map(Instruction::CallLibrary);
                (call.or_else(library).unwrap_or(Instruction::CallUndefined), name)
            }
        };

        let mut instructions = Vec::new();
        let mut unstarted = identifiers.bodies.iter().zip(&mut routines).peekable();
        for (statement, items) in Polish::new(program).statements() {
            let start = statement.lexemes.start;
            if let Some((_, routine)) = unstarted.next_if(|(body, _)| body.name < start) {
                routine.entry = instructions.len();
            }
            instructions.extend(items.iter().map(translate));
            let last = match statement.construct {
                Construct::Assignment => Instruction::Store { slot: slot(start) },
                Construct::Print => Instruction::Print,
                _ => Instruction::Return,
            };
            instructions.push((last, start));
        }
        Code { instructions, routines, main }
    }
}

/// Returns the routines, and each entry's slot.
fn lay_out_frames(program: Program) -> (Vec<Routine>, Vec<usize>) {
    let identifiers = program.identifiers;
    let mut routines: Vec<Routine> =
        identifiers.bodies.iter().map(|_| Routine::default()).collect();
    let mut slots = vec![0; identifiers.entries.len()];
    for (entry, slot) in identifiers.entries.iter().zip(&mut slots) {
        let body = identifiers.bodies.partition_point(|body| body.name <= entry.first());
        let signatures =
            identifiers.signatures.partition_point(|signature| signature.name <= entry.first());
        let in_definition =
            identifiers.signatures[..signatures].last().is_some_and(|last| last.is_definition);
        let Some(routine) = routines[..body].last_mut() else { continue };
        *slot = routine.parameters + routine.variables.len();
        match entry.kind {
            Kind::Parameter(_) if in_definition => routine.parameters += 1,
            Kind::Variable(_) => routine.variables.extend(entry.value_type),
            _ => {}
        }
    }
    (routines, slots)
}
