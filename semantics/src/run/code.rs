//! Prepares Polish notation for the machine: each name becomes a slot, each label a place in the
//! code, and each call the body that it runs.

use foldhash::HashMap;
use langc_lexer::{EntryId, Kind, Position, Role, Type, TypeKind};

use super::value::RunValue;
use crate::expression::Item;
use crate::operation::{Operation, Sort};
use crate::polish::{Instruction, Label, Polish, Variable};
use crate::program::Program;

pub(super) struct Code<'a> {
    /// Each with the position of the lexeme that it comes from.
    pub steps: Vec<(Step<'a>, Position)>,
    /// One for each body, and a last one for the statements outside them.
    pub routines: Vec<Routine>,
    /// Where each label stands.
    pub targets: HashMap<Label, usize>,
}

#[derive(Clone, Copy)]
pub(super) enum Slot {
    Local(usize),
    Global(usize),
}

pub(super) enum Step<'a> {
    Push(RunValue),
    Load(Slot),
    Store(Slot),
    /// The first of these operations that takes so many values from the stack.
    Operate(&'a [Operation], usize),
    /// The value so far below the top must fit in this type.
    Fit(Type, usize),
    /// The counter and its step are on top of the stack.
    Brake {
        bound: Slot,
        down: bool,
        counter: Type,
    },
    Call {
        routine: usize,
    },
    CallUndefined,
    /// Goes on with main, once the statements outside every body have run.
    Start {
        routine: usize,
    },
    Read(Type),
    Print {
        has_value: bool,
        ends_line: bool,
    },
    Discard,
    Return {
        has_value: bool,
    },
    NoReturn,
    Jump(usize),
    JumpIf(bool, usize),
}

/// A body. Its frame holds its arguments, and then its variables.
#[derive(Default)]
pub(super) struct Routine {
    pub entry: usize,
    pub parameters: usize,
    pub variables: Vec<RunValue>,
}

struct Assembler<'a> {
    program: Program<'a>,
    code: Code<'a>,
    slots: Vec<Slot>,
    hidden: HashMap<Label, Slot>,
    defined: HashMap<EntryId, usize>,
    /// Some name has no type, so the checks could not know every value's.
    has_unchecked_values: bool,
}

impl<'a> Code<'a> {
    pub fn new(program: Program<'a>) -> Self {
        let identifiers = program.identifiers;
        let polish = Polish::new(program);
        let outside = identifiers.bodies.len();
        let mut statements = vec![Vec::new(); outside + 1];
        for (statement, instructions) in polish.statements() {
            let routine = identifiers.body_index_at(statement.position).unwrap_or(outside);
            statements[routine].push((statement, instructions));
        }
        let mut assembler = Assembler::new(program);
        for (routine, statements) in statements.into_iter().enumerate() {
            assembler.code.routines[routine].entry = assembler.code.steps.len();
            for (statement, instructions) in statements {
                let place = statement.lexemes.start.max(statement.position);
                instructions.iter().for_each(|&it| assembler.add(it, place, routine));
            }
            assembler.end(routine);
        }
        let mut code = assembler.code;
        for (step, _) in &mut code.steps {
            if let Step::Jump(target) | Step::JumpIf(_, target) = step {
                *target = code.targets[&Label(*target)];
            }
        }
        code
    }
}

impl<'a> Assembler<'a> {
    fn new(program: Program<'a>) -> Self {
        let identifiers = program.identifiers;
        let outside = identifiers.bodies.len();
        let routines = Vec::from_iter((0..=outside).map(|_| Routine::default()));
        let code = Code { steps: Vec::new(), routines, targets: HashMap::default() };
        let slots = vec![Slot::Local(0); identifiers.entries.len()];
        let (hidden, defined) = Default::default();
        let has_unchecked_values = identifiers.entries.iter().any(|it| it.value_type.is_none());
        let mut assembler =
            Assembler { program, code, slots, hidden, defined, has_unchecked_values };
        for signature in identifiers.signatures.iter().filter(|it| it.is_definition) {
            let routine = signature.body.unwrap_or(outside);
            let parameters = identifiers.parameters(signature);
            assembler.defined.insert(signature.function, routine);
            assembler.code.routines[routine].parameters = parameters.len();
            for (slot, entry) in
                parameters.iter().filter_map(|it| identifiers.link(it.name)).enumerate()
            {
                assembler.slots[entry.index()] = Slot::Local(slot);
            }
        }
        for (index, entry) in identifiers.entries.iter().enumerate() {
            if let Kind::Variable(_) = entry.kind {
                let routine = identifiers.body_index_at(entry.first()).unwrap_or(outside);
                let initial = RunValue::initial(entry.value_type, program.conventions());
                assembler.slots[index] = assembler.add_variable(routine, initial);
            }
        }
        assembler
    }

    fn add(&mut self, instruction: Instruction, place: Position, routine: usize) {
        let program = self.program;
        let step = match instruction {
            Instruction::Item(item) => return self.add_item(item),
            Instruction::Constant(number) => Step::Push(RunValue::Integer(number)),
            Instruction::Load(variable) => Step::Load(self.slot(variable, routine)),
            Instruction::Apply(operation) => Step::Operate(alone(operation), operation.arity()),
            Instruction::Store(variable) => {
                if let Variable::Named(name) = variable {
                    self.fit(self.type_at(name), 0, name);
                }
                Step::Store(self.slot(variable, routine))
            }
            Instruction::Reset(name) => {
                let entry = program.identifiers.link(name).map(|it| program.identifiers.entry(it));
                let is_new = entry
                    .is_some_and(|it| matches!(it.kind, Kind::Variable(_)) && it.first() == name);
                if !is_new {
                    return;
                }
                self.push(
                    Step::Push(RunValue::initial(self.type_at(name), program.conventions())),
                    name,
                );
                Step::Store(self.slot(Variable::Named(name), routine))
            }
            Instruction::Brake { counter, bound, down } => {
                let counter = self.type_at(counter).or(program.meaning.type_of(Sort::Integer));
                let bound = self.slot(Variable::Hidden(bound), routine);
                Step::Brake { bound, down, counter: counter.unwrap_or(Type::NOTHING) }
            }
            Instruction::Read(name) => {
                let value_type = self.type_at(name).or(program.meaning.type_of(Sort::Integer));
                self.push(Step::Read(value_type.unwrap_or(Type::NOTHING)), name);
                Step::Store(self.slot(Variable::Named(name), routine))
            }
            Instruction::Print => Step::Print { has_value: true, ends_line: false },
            Instruction::PrintLine => Step::Print { has_value: true, ends_line: true },
            Instruction::EndLine => Step::Print { has_value: false, ends_line: true },
            Instruction::Discard => Step::Discard,
            Instruction::Return { has_value } => {
                let body = program.identifiers.bodies.get(routine).filter(|_| has_value);
                self.fit(body.and_then(|body| body.result), 0, place);
                Step::Return { has_value }
            }
            Instruction::Label(label) => {
                self.code.targets.insert(label, self.code.steps.len());
                return;
            }
            Instruction::Jump(label) => Step::Jump(label.0),
            Instruction::JumpIf(when, label) => Step::JumpIf(when, label.0),
        };
        self.push(step, place);
    }

    fn add_item(&mut self, item: Item) {
        let Program { lexemes, identifiers, meaning, .. } = self.program;
        let program = self.program;
        let operations = |at| program.operator(at).map_or(&[][..], |it| &it.operations);
        let (step, at) = match item {
            Item::Operand(at) if self.program.role(at) == Role::Literal => {
                let literal = meaning.conventions().literal(lexemes.text(at));
                (Step::Push(literal.map_or(RunValue::Nothing, |it| it.value.into())), at)
            }
            Item::Operand(at) => (Step::Load(self.slot(Variable::Named(at), 0)), at),
            Item::Operator(at) => (Step::Operate(operations(at), 2), at),
            Item::Unary(at) if self.changes_variable(at, operations(at)) => return,
            Item::Unary(at) => (Step::Operate(operations(at), 1), at),
            Item::Call { name, arguments } => {
                let function = identifiers.link(name);
                let signature = function.and_then(|it| identifiers.first_signature(it));
                let parameters = signature
                    .map_or(&[][..], |it| identifiers.parameters(&identifiers.signatures[it]));
                for (depth, parameter) in parameters.iter().rev().enumerate() {
                    self.fit(parameter.value_type, depth, name);
                }
                let own = function
                    .and_then(|it| self.defined.get(&it))
                    .map(|&routine| Step::Call { routine });
                let library = || {
                    meaning
                        .library(lexemes.text(name))
                        .map(|it| Step::Operate(alone(it), arguments))
                };
                (own.or_else(library).unwrap_or(Step::CallUndefined), name)
            }
        };
        self.push(step, at);
    }

    /// `++a` changes its variable and gives the new value, and `a++` gives the old one.
    fn changes_variable(&mut self, at: Position, operations: &'a [Operation]) -> bool {
        let unary = operations.iter().find(|it| it.arity() == 1);
        let (Some(Operation::Increment | Operation::Decrement), Some(&(Step::Load(slot), name))) =
            (unary, self.code.steps.last())
        else {
            return false;
        };
        if name < at {
            self.push(Step::Load(slot), name);
        }
        self.push(Step::Operate(operations, 1), at);
        self.fit(self.type_at(name), 0, name);
        self.push(Step::Store(slot), name);
        if name > at {
            self.push(Step::Load(slot), name);
        }
        true
    }

    /// What happens when a routine's statements run out.
    fn end(&mut self, routine: usize) {
        let program = self.program;
        let bodies = &self.program.identifiers.bodies;
        let has_result = |result: Type| program.conventions()[result].kind != TypeKind::Nothing;
        let main = || bodies.iter().position(|body| program.is_main(body));
        match bodies.get(routine) {
            Some(body) if body.result.is_some_and(has_result) && !program.is_main(body) => {
                self.push(Step::NoReturn, body.name)
            }
            Some(body) => self.push(Step::Return { has_value: false }, body.name),
            None => {
                let last = main()
                    .map_or(Step::Return { has_value: false }, |routine| Step::Start { routine });
                self.push(last, program.lexemes.end())
            }
        }
    }

    fn fit(&mut self, value_type: Option<Type>, depth: usize, place: Position) {
        let conventions = self.program.conventions();
        let is_narrow = |&it: &Type| {
            conventions
                .widest(conventions[it].kind)
                .is_some_and(|wide| conventions[wide].range != conventions[it].range)
        };
        if let Some(value_type) = value_type.filter(|it| self.has_unchecked_values || is_narrow(it))
        {
            self.push(Step::Fit(value_type, depth), place);
        }
    }

    fn slot(&mut self, variable: Variable, routine: usize) -> Slot {
        match variable {
            Variable::Named(name) => self
                .program
                .identifiers
                .link(name)
                .map_or(Slot::Global(0), |it| self.slots[it.index()]),
            Variable::Hidden(label) => match self.hidden.get(&label) {
                Some(&slot) => slot,
                None => {
                    let slot = self.add_variable(routine, RunValue::Nothing);
                    *self.hidden.entry(label).or_insert(slot)
                }
            },
        }
    }

    fn add_variable(&mut self, routine: usize, initial: RunValue) -> Slot {
        let is_global = routine + 1 == self.code.routines.len();
        let routine = &mut self.code.routines[routine];
        routine.variables.push(initial);
        let slot = routine.parameters + routine.variables.len() - 1;
        if is_global { Slot::Global(slot) } else { Slot::Local(slot) }
    }

    fn type_at(&self, name: Position) -> Option<Type> {
        self.program.identifiers.entry(self.program.identifiers.link(name)?).value_type
    }

    fn push(&mut self, step: Step<'a>, place: Position) {
        self.code.steps.push((step, place));
    }
}

fn alone(operation: Operation) -> &'static [Operation] {
    &Operation::ALL[operation as usize..][..1]
}
