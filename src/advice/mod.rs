//! Advice: what a mistake most likely is, the rest of the mistakes after it, and their fixes.
//!
//! None of it runs on a correct program, and none of it decides whether a program is correct.

mod characters;
mod definitions;
mod explain;
mod fixing;
mod fragments;
mod keep_going;
pub(crate) mod kind;
mod naming;
mod reading;
mod repair;
mod results;
mod rivals;
mod rounds;
mod survey;
mod trial;

pub use fixing::{Fixed, Repair};
pub(crate) use kind::FileKind;
pub(crate) use naming::why_no_name;
