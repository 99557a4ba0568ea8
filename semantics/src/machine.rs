//! The stack machine.

use foldhash::HashSet;
use langc_lexer::{Position, cut_string};

use crate::Program;
use crate::instructions::{Code, Instruction};
use crate::library::Library;
use crate::value::RunValue;

pub const MAX_CALL_DEPTH: usize = 10_000;
/// Only endless recursion can put this many more values on the stack than the program has
/// lexemes. With large frames it would run out of memory before it ran out of depth.
const SPARE_VALUES: usize = 1 << 20;

/// Runs a program that has passed the checks.
pub struct Machine {
    code: Code,
    next: usize,
    values: Vec<RunValue>,
    most_values: usize,
    /// Where the current frame starts in `values`.
    base: usize,
    /// For each call in progress: its instruction, and its caller's frame.
    calls: Vec<(usize, usize)>,
    steps_left: u64,
    warned: HashSet<Position>,
}

/// Why the machine paused.
#[derive(Debug, PartialEq, Eq)]
pub enum Effect {
    Print(RunValue),
    /// The sum of strings at this position was cut, for the first time.
    Cut {
        position: Position,
    },
    /// `main` has returned.
    Finish(i32),
}

#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RunError {
    pub failure: Failure,
    pub position: Position,
    /// The names in the calls that led here, the latest first.
    pub calls: Vec<Position>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    DivisionByZero,
    Overflow { left: i32, right: i32 },
    CallDepth,
    MissingDefinition,
    StepLimit,
}

impl Machine {
    /// A step is one instruction.
    pub fn new(program: Program, max_steps: u64) -> Machine {
        let code = Code::new(program);
        let mut machine = Machine {
            next: 0,
            values: Vec::new(),
            most_values: program.lexemes.len() + SPARE_VALUES,
            base: 0,
            calls: Vec::new(),
            steps_left: max_steps,
            warned: HashSet::default(),
            code,
        };
        machine.enter(machine.code.main);
        machine
    }

    /// Runs up to the next effect. There is nothing to resume after an error or the finish.
    pub fn resume(&mut self) -> Result<Effect, RunError> {
        loop {
            let current = self.next;
            match self.step() {
                Ok(None) => {}
                Ok(Some(effect)) => return Ok(effect),
                Err(failure) => {
                    let position = |instruction: usize| self.code.instructions[instruction].1;
                    let calls = self.calls.iter().rev().map(|&(call, _)| position(call)).collect();
                    return Err(RunError { failure, position: position(current), calls });
                }
            }
        }
    }

    #[inline]
    fn step(&mut self) -> Result<Option<Effect>, Failure> {
        self.steps_left = self.steps_left.checked_sub(1).ok_or(Failure::StepLimit)?;
        let (ref instruction, position) = self.code.instructions[self.next];
        self.next += 1;
        match *instruction {
            Instruction::Push(ref value) => self.values.push(value.clone()),
            Instruction::Load { slot } => self.values.push(self.values[self.base + slot].clone()),
            Instruction::Store { slot } => self.values[self.base + slot] = self.pop(),
            Instruction::Operate(operator) => return self.operate(operator, position),
            Instruction::Call { routine } => {
                if self.calls.len() == MAX_CALL_DEPTH || self.values.len() > self.most_values {
                    return Err(Failure::CallDepth);
                }
                self.calls.push((self.next - 1, self.base));
                self.enter(routine);
            }
            Instruction::CallLibrary(function) => self.call_library(function),
            Instruction::CallUndefined => return Err(Failure::MissingDefinition),
            Instruction::Print => return Ok(Some(Effect::Print(self.pop()))),
            Instruction::Return => {
                let result = self.pop();
                let Some((call, base)) = self.calls.pop() else {
                    return Ok(Some(Effect::Finish(result.integer())));
                };
                self.values.truncate(self.base);
                self.values.push(result);
                (self.next, self.base) = (call + 1, base);
            }
        }
        Ok(None)
    }

    fn enter(&mut self, routine: usize) {
        let routine = &self.code.routines[routine];
        (self.next, self.base) = (routine.entry, self.values.len() - routine.parameters);
        self.values
            .extend(routine.variables.iter().map(|kind| RunValue::from(kind.initial_value())));
        // Setting up a frame is work too, and the step limit must bound the time.
        self.steps_left = self.steps_left.saturating_sub(routine.variables.len() as u64);
    }

    fn operate(&mut self, operator: u8, position: Position) -> Result<Option<Effect>, Failure> {
        let (right, left) = (self.pop(), self.pop());
        if let (RunValue::String(left), RunValue::String(right)) = (&left, &right) {
            let sum = [&**left, &**right].concat();
            let kept = cut_string(&sum);
            self.values.push(RunValue::String(kept.into()));
            let is_news = kept.len() < sum.len() && self.warned.insert(position);
            return Ok(is_news.then_some(Effect::Cut { position }));
        }
        let (left, right) = (left.integer(), right.integer());
        let result = match operator {
            b'+' => left.checked_add(right),
            b'-' => left.checked_sub(right),
            b'*' => left.checked_mul(right),
            _ if right == 0 => return Err(Failure::DivisionByZero),
            _ => left.checked_div(right),
        };
        self.values.push(RunValue::Integer(result.ok_or(Failure::Overflow { left, right })?));
        Ok(None)
    }

    fn call_library(&mut self, function: Library) {
        let result = match function {
            Library::Strlen => RunValue::Integer(self.pop().string().chars().count() as i32),
            Library::Substr => {
                let [count, from] = [(); 2].map(|()| self.pop().integer().max(0) as usize);
                let part: String = self.pop().string().chars().skip(from).take(count).collect();
                RunValue::String(part.into())
            }
        };
        self.values.push(result);
    }

    fn pop(&mut self) -> RunValue {
        self.values.pop().expect("Polish notation puts operands before their operator")
    }
}
