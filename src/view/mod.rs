//! Results as tables, trees, pictures, JSON and the report page.
//!
//! `format` holds what all of them share, and each other module shows one kind of result.

pub(crate) mod automata;
pub(crate) mod conversion;
mod diagnostics;
pub(crate) mod diff;
pub(crate) mod explain;
pub(crate) mod expression;
pub(crate) mod format;
pub(crate) mod grammar;
pub(crate) mod identifiers;
pub(crate) mod lexemes;
pub(crate) mod log;
pub(crate) mod methods;
pub(crate) mod polish;
pub(crate) mod pushdown;
pub(crate) mod report;
pub(crate) mod sheet;
pub(crate) mod trace;
pub(crate) mod trace_rows;
#[cfg(feature = "cli")]
pub(crate) mod translator;
pub(crate) mod tree;
pub(crate) mod tree_svg;
