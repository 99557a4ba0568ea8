//! Prepares Polish notation for the machine: each name becomes a slot, each label a place in the
//! code, and each call the body that it runs.

mod calls;
mod values;

use foldhash::HashMap;
use langc_lexer::{Entry, EntryId, Kind, Position, Type, TypeInfo, TypeKind};

use super::code::{Code, Routine, Slot, Step};
use super::value::RunValue;
use crate::operation::{Operation, Sort};
use crate::polish::{Instruction, Label, Polish, Variable};
use crate::program::Program;
use values::Value;

struct Assembler<'a> {
    program: Program<'a>,
    code: Code<'a>,
    /// Where each label stands.
    targets: HashMap<Label, usize>,
    slots: Vec<Slot>,
    hidden: HashMap<Label, Slot>,
    defined: HashMap<EntryId, usize>,
    /// Some name has no type, so the checks could not know every value's.
    has_unchecked_values: bool,
    /// What is known now of the values that will be on the stack here.
    stack: Vec<Value>,
}

pub(super) fn assemble(program: Program) -> Code {
    let identifiers = program.identifiers;
    let polish = Polish::new(program);
    let outside = identifiers.bodies.len();
    let routine_at = |position| identifiers.body_index_at(position).unwrap_or(outside);
    let mut statements = vec![Vec::new(); outside + 1];
    for (statement, instructions) in polish.statements() {
        statements[routine_at(statement.position)].push((statement, instructions));
    }

    let mut assembler = Assembler::new(program);
    for (routine, statements) in statements.into_iter().enumerate() {
        assembler.code.routines[routine].entry = assembler.code.steps.len();
        for (statement, instructions) in statements {
            let place = statement.lexemes.start.max(statement.position);
            instructions.iter().for_each(|&it| assembler.add(it, place, routine));
            assembler.stack.clear();
        }
        assembler.end(routine);
    }
    let Assembler { mut code, targets, .. } = assembler;
    for (step, _) in &mut code.steps {
        if let Step::Jump(target) | Step::JumpIf(_, target) | Step::Skip(_, target) = step {
            *target = targets[&Label(*target)];
        }
    }
    code
}

impl<'a> Assembler<'a> {
    fn new(program: Program<'a>) -> Self {
        let identifiers = program.identifiers;
        let outside = identifiers.bodies.len();
        let routines = Vec::from_iter((0..=outside).map(|_| Routine::default()));
        let mut assembler = Assembler {
            program,
            code: Code { steps: Vec::new(), routines },
            targets: HashMap::default(),
            slots: vec![Slot::Local(0); identifiers.entries.len()],
            hidden: HashMap::default(),
            defined: HashMap::default(),
            has_unchecked_values: identifiers.entries.iter().any(|it| it.value_type.is_none()),
            stack: Vec::new(),
        };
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
        match instruction {
            Instruction::Item(item) => self.add_item(item),
            Instruction::Constant(number) => {
                self.push(Step::Push(RunValue::Integer(number)), place);
                self.stack
                    .push(Value::literal(program.meaning.type_of(Sort::Integer), Some(number)));
            }
            Instruction::Load(Variable::Named(name)) => self.load(name),
            Instruction::Load(Variable::Hidden(label)) => {
                let slot = self.hidden_slot(label, routine);
                self.push(Step::Load(slot), place);
                self.stack.push(Value::computed(None));
            }
            Instruction::Apply(operation) => {
                self.operate(alone(operation), operation.arity(), place)
            }
            Instruction::Store(Variable::Named(name)) => {
                self.fit(self.type_at(name), 0, name);
                self.store(name, place);
            }
            Instruction::Store(Variable::Hidden(label)) => {
                let slot = self.hidden_slot(label, routine);
                self.push(Step::Store(slot), place);
            }
            Instruction::Reset(name) => self.reset(name),
            Instruction::Brake { counter, bound, down } => {
                let bound = self.hidden_slot(bound, routine);
                let counter = self.or_integer(self.type_at(counter));
                self.push(Step::Brake { bound, down, counter }, place);
            }
            Instruction::Read(name) => {
                self.push(Step::Read(self.or_integer(self.type_at(name))), name);
                self.store(name, place);
            }

            Instruction::Element => self.make_reference(0),
            Instruction::LoadElement => {
                self.push(Step::Copy(0), place);
                self.stack.push(Value::computed(self.type_below(0)));
            }
            Instruction::StoreElement(name) => {
                self.fit(self.type_below(1), 0, name);
                self.put(name);
            }
            Instruction::ReadElement(name) => {
                self.make_reference(0);
                self.push(Step::Read(self.or_integer(self.type_below(0))), name);
                self.put(name);
            }
            Instruction::Resize(name) => self.new_array(name),
            Instruction::Fill(name, count) => {
                (0..count).for_each(|depth| self.fit(self.element_type_at(name), depth, name));
                self.load(name);
                let can_grow = self.entry_at(name).is_some_and(|entry| entry.length_at.is_none());
                self.push(Step::Fill { count, can_grow }, name);
                self.store(name, name);
            }

            Instruction::Print => {
                self.push(Step::Print { has_value: true, ends_line: false }, place)
            }
            Instruction::PrintLine => {
                self.push(Step::Print { has_value: true, ends_line: true }, place)
            }
            Instruction::EndLine => {
                self.push(Step::Print { has_value: false, ends_line: true }, place)
            }
            Instruction::Discard => self.push(Step::Discard, place),
            Instruction::Return { has_value } => {
                let body = program.identifiers.bodies.get(routine).filter(|_| has_value);
                self.fit(body.and_then(|body| body.result), 0, place);
                self.push(Step::Return { has_value }, place);
            }
            Instruction::Label(label) | Instruction::Landing(label) => {
                self.targets.insert(label, self.code.steps.len());
            }
            Instruction::Jump(label) => self.push(Step::Jump(label.0), place),
            Instruction::JumpIf(when, label) => self.push(Step::JumpIf(when, label.0), place),
            Instruction::Skip(when, label) => self.push(Step::Skip(when, label.0), place),
        }
    }

    /// Gives the variable that is declared here its initial value.
    fn reset(&mut self, name: Position) {
        let Program { lexemes, meaning, .. } = self.program;
        let is_new =
            |entry: &&Entry| matches!(entry.kind, Kind::Variable(_)) && entry.first() == name;
        let Some(entry) = self.entry_at(name).filter(is_new) else { return };
        if let Some(length) = entry.length(lexemes, meaning.conventions()) {
            self.push(Step::Push(RunValue::Integer(length)), name);
            self.new_array(name);
        } else {
            self.push(Step::Push(RunValue::initial(entry.value_type, meaning.conventions())), name);
            self.store(name, name);
        }
    }

    /// The length is on top of the stack.
    fn new_array(&mut self, name: Position) {
        self.push(Step::NewArray(self.or_integer(self.element_type_at(name))), name);
        self.store(name, name);
    }

    /// Moves the top value into a variable, or into the one that a parameter refers to.
    fn store(&mut self, name: Position, place: Position) {
        let slot = self.slot(name);
        if self.entry_at(name).is_some_and(|entry| entry.is_reference) {
            self.push(Step::Load(slot), place);
            self.push(Step::Copy(1), place);
            self.put(place);
            self.push(Step::Discard, place);
        } else {
            self.push(Step::Store(slot), place);
        }
    }

    /// Moves the top value behind the reference under it, and drops that.
    fn put(&mut self, place: Position) {
        for step in [Step::Put(1), Step::Discard, Step::Discard] {
            self.push(step, place);
        }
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

    /// A value needs a look before it is stored, unless every value of its kind fits there.
    fn fit(&mut self, value_type: Option<Type>, depth: usize, place: Position) {
        let conventions = self.program.conventions();
        let is_narrow = |&it: &Type| {
            let own = &conventions[it];
            let is_inside = |other: &TypeInfo| {
                own.range.contains(other.range.start()) && own.range.contains(other.range.end())
            };
            !conventions.types.iter().filter(|other| other.kind == own.kind).all(is_inside)
        };
        if let Some(value_type) = value_type.filter(|it| self.has_unchecked_values || is_narrow(it))
        {
            self.push(Step::Fit(value_type, depth), place);
        }
    }

    fn slot(&self, name: Position) -> Slot {
        self.program.identifiers.link(name).map_or(Slot::Global(0), |it| self.slots[it.index()])
    }

    fn hidden_slot(&mut self, label: Label, routine: usize) -> Slot {
        if let Some(&slot) = self.hidden.get(&label) {
            return slot;
        }
        let slot = self.add_variable(routine, RunValue::Nothing);
        self.hidden.insert(label, slot);
        slot
    }

    fn add_variable(&mut self, routine: usize, initial: RunValue) -> Slot {
        let is_global = routine + 1 == self.code.routines.len();
        let routine = &mut self.code.routines[routine];
        routine.variables.push(initial);
        let slot = routine.parameters + routine.variables.len() - 1;
        if is_global { Slot::Global(slot) } else { Slot::Local(slot) }
    }

    fn entry_at(&self, name: Position) -> Option<&'a Entry> {
        self.program.identifiers.entry_at(name)
    }

    fn type_at(&self, name: Position) -> Option<Type> {
        self.entry_at(name)?.value_type
    }

    fn element_type_at(&self, name: Position) -> Option<Type> {
        self.program.meaning.element_type(self.type_at(name)?)
    }

    fn or_integer(&self, value_type: Option<Type>) -> Type {
        value_type.or(self.program.meaning.type_of(Sort::Integer)).unwrap_or(Type::NOTHING)
    }

    fn push(&mut self, step: Step<'a>, place: Position) {
        self.code.steps.push((step, place));
    }
}

fn alone(operation: Operation) -> &'static [Operation] {
    &Operation::ALL[operation as usize..][..1]
}
