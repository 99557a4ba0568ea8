//! The stack machine.

use foldhash::HashSet;
use langc_lexer::{Position, Type, TypeKind};

use super::budget::Budget;
use super::code::{Code, Slot, Step};
use super::input::Input;
use super::operations::Operations;
use super::value::{Failure, RunValue};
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
            code: Code::new(program),
            operations: Operations::new(program.meaning),
            input: Input::default(),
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
            Step::Operate([operation, ..], 2) if self.can_calculate(*operation) => {
                self.calculate(*operation)?
            }
            Step::Operate(operations, count) => return self.operate(operations, count, position),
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
                    self.note_string(self.values.len() - 1)?;
                }
                None => {
                    self.next -= 1;
                    return Ok(Some(Effect::Read));
                }
            },
            Step::Print { has_value, ends_line } => {
                let value = if has_value { self.pop_value()? } else { RunValue::Nothing };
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
    fn calculate(&mut self, operation: Operation) -> Result<(), Failure> {
        if let [.., RunValue::Integer(left), RunValue::Integer(right)] = &mut self.values[..] {
            *left = self.operations.calculate(operation, *left, *right)?;
        }
        self.values.pop();
        Ok(())
    }

    fn operate(&mut self, operations: &[Operation], count: usize, position: Position) -> Paused {
        let first = self.values.len() - count;
        let operands = &self.values[first..];
        let truth = self.operations.truth;
        let takes = |it: &&Operation| it.takes(operands.iter().map(RunValue::kind), truth);
        let operation = match operations.iter().find(takes) {
            _ if operands.iter().any(RunValue::is_nothing) => return Err(Failure::NoValue),
            Some(&operation) => operation,
            None => return Err(Failure::OperandType(operands.to_vec())),
        };
        let bytes: usize = operands.iter().map(RunValue::string_bytes).sum();
        let result = self.operations.apply(operation, operands)?;
        let gives_string = result.kind() == TypeKind::String;
        self.values[first] = result;
        self.values.truncate(first + 1);
        if bytes > 0 || gives_string {
            self.budget.charge_operation(operation, bytes);
        }
        if !gives_string {
            return Ok(None);
        }
        self.note_string(first)?;
        self.meaning.type_of(Sort::String).map_or(Ok(None), |it| self.fit(it, 0, position))
    }

    /// A string that is too long is cut, and a number that is too large is an error.
    fn fit(&mut self, value_type: Type, depth: usize, position: Position) -> Paused {
        let info = &self.meaning.conventions()[value_type];
        let index = self.values.len() - 1 - depth;
        match &mut self.values[index] {
            RunValue::Nothing if info.kind != TypeKind::Nothing => Err(Failure::NoValue),
            value if value.kind() != info.kind => {
                Err(Failure::OtherKind { value: value.clone(), wanted: value_type })
            }
            RunValue::Integer(number) if !info.range.contains(number) => {
                Err(Failure::Overflow { operands: vec![*number], value_type, is_operation: false })
            }
            // With no more bytes than the type has characters, it surely fits.
            RunValue::String(text) if text.len() as i64 > *info.range.end() => {
                self.budget.charge_cut(text.len());
                let kept = info.cut(text);
                if kept.len() == text.len() {
                    return Ok(None);
                }
                *text = kept.into();
                self.note_string(index)?;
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
    fn note_string(&mut self, index: usize) -> Result<(), Failure> {
        self.budget.note_string(self.values[index].string_bytes(), &self.values)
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
