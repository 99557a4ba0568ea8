//! The table-driven lexer of langc.
