//! The table and Earley's algorithm together, so that an ambiguity or an error costs only the
//! stretch of tape round it.

mod islands;
mod relay;

pub(crate) use islands::parse;
pub(crate) use relay::{Relay, read, recognize};
