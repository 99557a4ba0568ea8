//! The stack machine.

use foldhash::HashSet;
use langc_lexer::{Position, Type, TypeKind};

use super::assembler::assemble;
use super::budget::{Budget, MAX_MEMORY};
use super::code::{Code, Slot, Step};
use super::input::Input;
use super::operations::Operations;
use super::value::{Failure, Reference, RunValue};
use super::{clock, elements};
use crate::meaning::Meaning;
use crate::operation::{Operation, Sort};
use crate::program::Program;

pub const MAX_CALL_DEPTH: usize = 10_000;
/// Only endless recursion can put this many more values on the stack than the program has
/// lexemes. With large frames it would run out of memory before it ran out of depth.
const SPARE_VALUES: usize = 1 << 20;

/// Runs a program that has passed the checks.
pub struct Machine<'a> {
    meaning: &'a Meaning,
    code: Code<'a>,
    operations: Operations<'a>,
    input: Input,
    /// The answer to [`Effect::Clock`], until it is used. Inside is none if the host has no clock.
    time: Option<Option<(i64, i32)>>,
    next: usize,
    /// The global variables, and then the frames with the values being computed.
    values: Vec<RunValue>,
    most_values: usize,
    /// Where the current frame starts in `values`.
    base: usize,
    /// For each call in progress: its step, and its caller's frame.
    calls: Vec<(usize, usize)>,
    budget: Budget,
    warned: HashSet<Position>,
}

/// Why the machine paused.
#[derive(Debug, PartialEq, Eq)]
pub enum Effect {
    Print(String),
    /// It needs a line from [`Machine::give_line`].
    Read,
    /// It needs the time from [`Machine::give_time`].
    Clock,
    /// A string was cut to fit this type, for the first time at this position.
    Cut {
        position: Position,
        value_type: Type,
    },
    /// The program has ended, with this result.
    Finish(i64),
}

/// Positions are in the lexeme table.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RunError {
    pub failure: Failure,
    pub position: Position,
    /// The names in the calls that led here, the latest first.
    pub calls: Vec<Position>,
}

type Paused = Result<Option<Effect>, Failure>;

impl<'a> Machine<'a> {
    /// A step is one instruction, or about as much work on strings.
    pub fn new(program: Program<'a>, max_steps: u64) -> Self {
        let mut machine = Machine {
            meaning: program.meaning,
            code: assemble(program),
            operations: Operations::new(program.meaning),
            input: Input::default(),
            time: None,
            next: 0,
            values: Vec::new(),
            most_values: program.lexemes.len() + SPARE_VALUES,
            base: 0,
            calls: Vec::new(),
            budget: Budget::new(max_steps),
            warned: HashSet::default(),
        };
        machine.enter(machine.code.routines.len() - 1);
        machine
    }

    /// The next line of the input, without its line end. At the input's end there is none.
    pub fn give_line(&mut self, line: Option<String>) {
        self.budget.charge_line(line.as_ref().map_or(0, String::len));
        self.input.give(line);
    }

    /// The seconds since 1970 in UTC, and by how many the user's clock is ahead of UTC.
    pub fn give_time(&mut self, time: Option<(i64, i32)>) {
        self.budget.charge_line(0);
        self.time = Some(time);
    }

    /// Runs up to the next effect. There is nothing to resume after an error or the finish.
    pub fn resume(&mut self) -> Result<Effect, RunError> {
        loop {
            let current = self.next;
            match self.step() {
                Ok(None) => {}
                Ok(Some(effect)) => return Ok(effect),
                Err(failure) => {
                    let position = |step: usize| self.code.steps[step].1;
                    let calls = self.calls.iter().rev().map(|&(call, _)| position(call)).collect();
                    return Err(RunError { failure, position: position(current), calls });
                }
            }
        }
    }

    #[inline(always)]
    fn step(&mut self) -> Paused {
        let (ref step, position) = self.code.steps[self.next];
        if !matches!(step, Step::Start { .. }) {
            self.budget.take_step()?;
        }
        self.next += 1;
        match *step {
            Step::Push(ref value) => self.values.push(value.clone()),
            Step::Load(slot) => match &self.values[self.index(slot)] {
                RunValue::Nothing => return Err(Failure::NoValue),
                value => self.values.push(value.clone()),
            },
            Step::Store(slot) => {
                let index = self.index(slot);
                self.values[index] = self.pop();
            }
            Step::Operate([operation, ..], 2, within) if self.can_calculate(*operation) => {
                self.calculate(*operation, within)?
            }
            Step::Operate(operations, count, within) => {
                return self.operate(operations, count, within, position);
            }
            Step::Address(slot) => {
                let variable = self.index(slot) as u32;
                self.values.push(RunValue::Reference(Reference {
                    variable,
                    element: None,
                    letter: None,
                }));
            }
            Step::Index => self.element()?,
            Step::Fetch => {
                let value = self.look_below(0)?;
                self.values.pop();
                self.values.push(value);
            }
            Step::Copy(depth) => {
                let value = self.look_below(depth)?;
                self.values.push(value);
            }
            Step::Put(depth) => self.put(depth)?,
            Step::DropBelow(count) => {
                let top = self.values.len() - 1;
                self.values.drain(top - count..top);
            }
            Step::NewArray(element) => {
                let blank = RunValue::initial(Some(element), self.meaning.conventions());
                let array = elements::new_array(&self.pop(), blank)?;
                self.push_array(array)?;
            }
            Step::Fill { count, can_grow } => {
                let mut array = self.pop();
                let values = self.values.split_off(self.values.len() - count);
                elements::fill(&mut array, values, can_grow)?;
                self.push_array(array)?;
            }
            Step::Clock(operation) => match self.time.take() {
                Some(time) => {
                    let value =
                        time.and_then(|(seconds, ahead)| clock::read(operation, seconds, ahead));
                    self.values.push(value.ok_or(Failure::NoClock)?);
                }
                None => {
                    self.next -= 1;
                    return Ok(Some(Effect::Clock));
                }
            },
            Step::Pass => {}
            Step::Fit(value_type, depth) => return self.fit(value_type, depth, position),
            Step::Brake { bound, down, counter } => self.brake(bound, down, counter),
            Step::Call { routine } => {
                if self.calls.len() == MAX_CALL_DEPTH || self.values.len() > self.most_values {
                    return Err(Failure::CallDepth);
                }
                self.calls.push((self.next - 1, self.base));
                self.enter(routine);
            }
            Step::CallUndefined => return Err(Failure::MissingDefinition),
            Step::Start { routine } => {
                let parameters = self.code.routines[routine].parameters;
                self.values.resize(self.values.len() + parameters, RunValue::Nothing);
                self.enter(routine)
            }
            Step::Read(value_type) => match self.input.read(value_type, self.meaning.conventions())
            {
                Some(value) => {
                    self.values.push(value?);
                    self.note_memory(self.values.len() - 1)?;
                }
                None => {
                    self.next -= 1;
                    return Ok(Some(Effect::Read));
                }
            },
            Step::Print { has_value, ends_line } => {
                let value = if has_value { self.pop_value()? } else { RunValue::Nothing };
                if value.all_bytes() > MAX_MEMORY {
                    return Err(Failure::MemoryLimit);
                }
                let text = value.text(self.meaning.conventions());
                self.budget.charge_print(text.len());
                return Ok(Some(Effect::Print(if ends_line { text + "\n" } else { text })));
            }
            Step::Discard => _ = self.pop(),
            Step::Return { has_value } => {
                let result = if has_value { self.pop() } else { RunValue::Nothing };
                let Some((call, base)) = self.calls.pop() else {
                    return Ok(Some(Effect::Finish(if let RunValue::Integer(it) = result {
                        it
                    } else {
                        0
                    })));
                };
                self.values.truncate(self.base);
                self.values.push(result);
                (self.next, self.base) = (call + 1, base);
            }
            Step::NoReturn => return Err(Failure::NoReturn),
            Step::Jump(target) => self.next = target,
            Step::JumpIf(when, target) => {
                let value = self.pop_value()?;
                let meaning = self.meaning;
                let allows = |it: &Type| meaning.conventions()[*it].kind == value.kind();
                if value.kind() != self.operations.truth && !meaning.conditions.iter().any(allows) {
                    return Err(Failure::ConditionType(value));
                }
                self.next = if value.is_true() == when { target } else { self.next };
            }
            Step::Skip(when, target) => {
                if let Some(first) = self.values.last_mut()
                    && first.kind() == self.operations.truth
                    && first.is_true() == when
                {
                    *first = self.operations.truth_value(when);
                    self.next = target;
                }
            }
        }
        Ok(None)
    }

    fn enter(&mut self, routine: usize) {
        let routine = &self.code.routines[routine];
        (self.next, self.base) = (routine.entry, self.values.len() - routine.parameters);
        self.values.extend_from_slice(&routine.variables);
        self.budget.take_steps(routine.variables.len());
    }

    /// Most steps of a long run are arithmetic, which needs no search for its operation.
    #[inline]
    fn can_calculate(&self, operation: Operation) -> bool {
        matches!(self.values[..], [.., RunValue::Integer(_), RunValue::Integer(_)])
            && matches!(operation.parameters(), [(_, Sort::Integer), (_, Sort::Integer)])
    }

    #[inline]
    fn calculate(&mut self, operation: Operation, within: Type) -> Result<(), Failure> {
        if let [.., RunValue::Integer(left), RunValue::Integer(right)] = &mut self.values[..] {
            *left = self.operations.calculate(operation, *left, *right, within)?;
        }
        self.values.pop();
        Ok(())
    }

    fn operate(
        &mut self,
        operations: &[Operation],
        count: usize,
        within: Type,
        position: Position,
    ) -> Paused {
        let first = self.values.len() - count;
        let operands = &self.values[first..];
        let truth = self.operations.truth;
        let takes = |it: &&Operation| it.takes(operands.iter().map(RunValue::kind), truth);
        let operation = match operations.iter().find(takes) {
            _ if operands.iter().any(RunValue::is_nothing) => return Err(Failure::NoValue),
            Some(&operation) => operation,
            None => return Err(Failure::OperandType(operands.to_vec())),
        };
        let bytes: usize = match operation {
            Operation::Count => 0,
            _ => operands.iter().map(RunValue::all_bytes).sum(),
        };
        if bytes > MAX_MEMORY {
            return Err(Failure::MemoryLimit);
        }
        let result = self.operations.apply(operation, operands, within)?;
        let gives_string = result.kind() == TypeKind::String;
        self.values.truncate(first);
        self.values.push(result);
        if bytes > 0 || gives_string {
            self.budget.charge_operation(operation, bytes);
        }
        if !gives_string {
            return Ok(None);
        }
        self.note_memory(first)?;
        self.meaning.type_of(Sort::String).map_or(Ok(None), |it| self.fit(it, 0, position))
    }

    /// Takes an index and what it is for. From a reference it makes a reference.
    fn element(&mut self) -> Result<(), Failure> {
        let index = elements::integer(&self.pop_value()?)?;
        let whole = self.pop_value()?;
        let element = match whole {
            RunValue::Reference(whole) => {
                RunValue::Reference(elements::address(whole, index, &self.values, self.meaning)?)
            }
            _ => elements::get(&whole, index, self.meaning)?,
        };
        if whole.kind() == TypeKind::String {
            self.budget.charge_pass(whole.bytes());
        }
        self.values.push(element);
        Ok(())
    }

    /// The value so far below the top, or the one that it refers to.
    fn look_below(&self, depth: usize) -> Result<RunValue, Failure> {
        match &self.values[self.values.len() - 1 - depth] {
            &RunValue::Reference(reference) => {
                elements::fetch(reference, &self.values, self.meaning)
            }
            value => Ok(value.clone()),
        }
    }

    fn put(&mut self, depth: usize) -> Result<(), Failure> {
        let value = self.look_below(0)?;
        let RunValue::Reference(reference) = self.values[self.values.len() - 1 - depth] else {
            return Err(Failure::NoValue);
        };
        let copied = elements::put(reference, value, &mut self.values, self.meaning)?;
        self.budget.charge_pass(copied);
        self.budget.note_memory(copied, &self.values)
    }

    fn push_array(&mut self, array: RunValue) -> Result<(), Failure> {
        self.budget.charge_pass(array.bytes());
        self.values.push(array);
        self.note_memory(self.values.len() - 1)
    }

    /// A string that is too long is cut. A number that is too large wraps round, or is an error.
    fn fit(&mut self, value_type: Type, depth: usize, position: Position) -> Paused {
        let info = &self.meaning.conventions()[value_type];
        let index = self.values.len() - 1 - depth;
        match &mut self.values[index] {
            RunValue::Nothing if info.kind != TypeKind::Nothing => Err(Failure::NoValue),
            value if value.kind() != info.kind => {
                Err(Failure::OtherKind { value: value.clone(), wanted: value_type })
            }
            RunValue::Integer(number) if !info.range.contains(number) => {
                *number = info.hold((*number).into()).ok_or_else(|| Failure::Overflow {
                    operands: vec![*number],
                    value_type,
                    is_operation: false,
                })?;
                Ok(None)
            }
            // With no more bytes than the type has characters, it surely fits.
            RunValue::String(text) if text.len() as i64 > *info.range.end() => {
                self.budget.charge_pass(text.len());
                let kept = info.cut(text);
                if kept.len() == text.len() {
                    return Ok(None);
                }
                *text = kept.into();
                self.note_memory(index)?;
                Ok(self.warned.insert(position).then_some(Effect::Cut { position, value_type }))
            }
            _ => Ok(None),
        }
    }

    /// A loop up to its type's last value must not overflow. So its last step becomes 0, and its
    /// bound moves behind the counter.
    fn brake(&mut self, bound: Slot, down: bool, counter: Type) {
        let bound = self.index(bound);
        let top = self.values.len() - 1;
        let sign = if down { -1 } else { 1 };
        if let [RunValue::Integer(now), RunValue::Integer(step)] = self.values[top - 1..]
            && let RunValue::Integer(last) = self.values[bound]
        {
            let next = i128::from(now) + sign * i128::from(step);
            let fits = i64::try_from(next)
                .is_ok_and(|it| self.meaning.conventions()[counter].range.contains(&it));
            if !fits && sign * next > sign * i128::from(last) {
                self.values[top] = RunValue::Integer(0);
                self.values[bound] = RunValue::Integer(now.saturating_sub(sign as i64));
            }
        }
    }

    /// The value at this index is new, and may take memory.
    fn note_memory(&mut self, index: usize) -> Result<(), Failure> {
        self.budget.note_memory(self.values[index].bytes(), &self.values)
    }

    #[inline]
    fn index(&self, slot: Slot) -> usize {
        match slot {
            Slot::Local(index) => self.base + index,
            Slot::Global(index) => index,
        }
    }

    fn pop(&mut self) -> RunValue {
        self.values.pop().expect("Polish notation puts operands before their operator")
    }

    fn pop_value(&mut self) -> Result<RunValue, Failure> {
        match self.pop() {
            RunValue::Nothing => Err(Failure::NoValue),
            value => Ok(value),
        }
    }
}
