//! The identifier table: an entry for each function, parameter, variable and distinct literal.

mod links;
pub(crate) mod literals;
pub(crate) mod names;
mod neighbours;
pub(crate) mod resolve;
mod scopes;
mod table;

pub use literals::check_literals;
pub use table::{
    Body, Entry, EntryId, IdentifierTable, Kind, MAX_NAMES, Parameter, Scope, Signature,
};
