//! The semantic checks and the stack machine of langc.
