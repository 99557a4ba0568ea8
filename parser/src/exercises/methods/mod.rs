//! The textbook's parsing methods. They are here to be shown; [`crate::Parser`] does the real work.
//!
//! | Files | Method |
//! | --- | --- |
//! | `ll1`, `predictive` | the LL(1) table, and its parser |
//! | `items`, `closure`, `collection`, `lalr` | the item sets of LR(0), LR(1) and LALR(1) |
//! | `action`, `lr`, `precedence`, `shift_reduce` | ACTION and GOTO, and their parser |
//! | `cyk` | the triangle of Cocke, Younger and Kasami |
//! | `classes`, `witness` | which tables have conflicts, and a tape that reaches each |

mod action;
mod budget;
mod classes;
mod closure;
mod collection;
mod cyk;
mod items;
mod lalr;
mod ll1;
mod lr;
mod precedence;
mod predictive;
mod shift_reduce;
mod watch;
mod witness;

pub use action::{Action, is_conflict};
pub use budget::Outgrown;
pub use classes::Class;
pub use collection::ItemSet;
pub use cyk::Triangle;
pub use items::{Item, Lookaheads};
pub use ll1::LlTable;
pub use lr::{LrMethod, LrTable};
pub use precedence::Settled;
pub use predictive::Predictive;
pub use shift_reduce::ShiftReduce;
pub use watch::{Choice, Stop};
