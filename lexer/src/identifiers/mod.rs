//! The identifier table: an entry for each function, parameter, variable and distinct literal.

mod links;
mod literals;
mod neighbours;
mod plain_literals;
mod recent;
mod resolve;
mod scopes;
mod spellings;
mod table;

pub use literals::check_literals;
pub use table::{
    Body, Entry, EntryId, IdentifierTable, Kind, MAX_NAMES, Parameter, Scope, Signature,
};
