//! The limits on time and memory, which make every endless program stop.
//!
//! An instruction is one step. But `s = s + "*"` copies all of `s`, and takes a thousand times as
//! long as `k = k + 1` once `s` has grown. So work on strings counts as further steps, about as
//! many as would take the same time.

use std::rc::Rc;

use super::value::{Failure, RunValue};
use crate::operation::Operation;

/// The most bytes that the strings and arrays of a running program may take together.
pub const MAX_MEMORY: usize = 256 << 20;

/// So much work is not counted, which leaves a short run with a step for each instruction.
const FREE_WORK: u64 = 100_000;
const STEPS_TO_MAKE_A_STRING: usize = 12;
const STEPS_TO_PRINT: usize = 16;
const STEPS_TO_PRINT_A_BYTE: usize = 8;
const STEPS_TO_READ_A_LINE: usize = 300;

pub(super) struct Budget {
    steps_left: u64,
    free_work_left: u64,
    /// The bytes of strings and arrays at the last count, and of all that have been made since.
    memory_at_most: usize,
}

impl Budget {
    pub fn new(max_steps: u64) -> Budget {
        Budget { steps_left: max_steps, free_work_left: FREE_WORK, memory_at_most: 0 }
    }

    #[inline]
    pub fn take_step(&mut self) -> Result<(), Failure> {
        if self.steps_left == 0 {
            return Err(Failure::StepLimit);
        }
        self.steps_left -= 1;
        Ok(())
    }

    /// If the steps run out here, it is the next instruction that fails.
    pub fn take_steps(&mut self, steps: usize) {
        self.steps_left = self.steps_left.saturating_sub(steps as u64);
    }

    /// For an operation that takes or gives strings of so many bytes.
    pub fn charge_operation(&mut self, operation: Operation, bytes: usize) {
        use Operation::*;
        let steps = match operation {
            // These look each letter up in Unicode's tables.
            Upper | Lower => bytes * 8,
            // These go through the characters one by one.
            Part | Slice | Prefix | CharacterAt | Find | ToInteger => bytes / 2,
            // The rest copy, count or compare many bytes at once.
            _ => bytes / 64,
        };
        self.charge(STEPS_TO_MAKE_A_STRING + steps);
    }

    /// For going through a string or an array: to find where it is cut, or to copy it.
    pub fn charge_pass(&mut self, bytes: usize) {
        self.charge(bytes / 4);
    }

    pub fn charge_print(&mut self, bytes: usize) {
        self.charge(STEPS_TO_PRINT + bytes * STEPS_TO_PRINT_A_BYTE);
    }

    pub fn charge_line(&mut self, bytes: usize) {
        self.charge(STEPS_TO_READ_A_LINE + bytes);
    }

    /// Notes a new string or array, which is among `values`. Most are soon dropped, so those that
    /// are left are counted only when they might have passed the limit.
    pub fn note_memory(&mut self, bytes: usize, values: &[RunValue]) -> Result<(), Failure> {
        self.memory_at_most += bytes;
        if self.memory_at_most <= MAX_MEMORY {
            return Ok(());
        }
        self.charge(values.iter().map(|value| 1 + value.strings().len()).sum());
        self.memory_at_most = values.iter().map(share_of_memory).sum();
        if self.memory_at_most > MAX_MEMORY { Err(Failure::MemoryLimit) } else { Ok(()) }
    }

    fn charge(&mut self, work: usize) {
        let free = self.free_work_left.min(work as u64);
        self.free_work_left -= free;
        self.take_steps(work - free as usize);
    }
}

/// After `a = b` the two variables share one string, and each answers for half of it.
fn share_of_memory(value: &RunValue) -> usize {
    match value {
        RunValue::String(text) => text.len().div_ceil(Rc::strong_count(text)),
        RunValue::Array(items) => {
            let all = value.bytes() + value.strings().iter().map(share_of_memory).sum::<usize>();
            all.div_ceil(Rc::strong_count(items))
        }
        _ => 0,
    }
}
