//! `langc fa`.
