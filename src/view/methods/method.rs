//! The names of the methods.

use std::fmt;

use langc_parser::methods::LrMethod;

/// One of the textbook's parsing methods.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Top down, with one lexeme of lookahead.
    Ll1,
    /// Bottom up; a finished item reduces before any lexeme.
    Lr0,
    /// The states of LR(0); a finished item reduces before FOLLOW of its left side.
    Slr,
    /// The states of LR(0) with the lookaheads of LR(1), as in yacc.
    Lalr,
    /// Knuth's canonical construction.
    Lr1,
    /// The triangle of Cocke, Younger and Kasami. It has no table without a tape.
    Cyk,
}

impl Method {
    pub(crate) const LR: [Method; 4] = [Method::Lr0, Method::Slr, Method::Lalr, Method::Lr1];

    /// Its name after `--method` and `--table`.
    pub fn name(self) -> &'static str {
        self.names().0
    }

    pub(crate) fn lr(self) -> Option<LrMethod> {
        match self {
            Method::Lr0 => Some(LrMethod::Lr0),
            Method::Slr => Some(LrMethod::Slr),
            Method::Lalr => Some(LrMethod::Lalr),
            Method::Lr1 => Some(LrMethod::Lr1),
            Method::Ll1 | Method::Cyk => None,
        }
    }

    fn names(self) -> (&'static str, &'static str) {
        match self {
            Method::Ll1 => ("ll1", "LL(1)"),
            Method::Lr0 => ("lr0", "LR(0)"),
            Method::Slr => ("slr", "SLR(1)"),
            Method::Lalr => ("lalr", "LALR(1)"),
            Method::Lr1 => ("lr1", "LR(1)"),
            Method::Cyk => ("cyk", "CYK"),
        }
    }
}

/// As textbooks write it: `LALR(1)`.
impl fmt::Display for Method {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(self.names().1)
    }
}
