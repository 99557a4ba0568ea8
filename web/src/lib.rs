//! langc as WebAssembly. The page's worker writes a question in JSON into one buffer, and reads
//! the answer from it.

// Only for the names of the three exports.
#![allow(unsafe_code)]

mod program;
mod question;

use std::cell::RefCell;

use question::Question;

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = RefCell::default();
}

/// Makes room for a question, and returns where it goes.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(length: usize) -> *mut u8 {
    BUFFER.set(vec![0; length]);
    address()
}

/// Replaces the question with its answer, and returns the answer's length.
#[unsafe(no_mangle)]
pub extern "C" fn answer() -> usize {
    BUFFER.with_borrow_mut(|buffer| {
        let question: Question = serde_json::from_slice(buffer).expect("the page asks properly");
        *buffer = question.answer().into_bytes();
        buffer.len()
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn address() -> *mut u8 {
    BUFFER.with_borrow_mut(|buffer| buffer.as_mut_ptr())
}
