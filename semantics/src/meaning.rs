//! What a semantics file says.

use langc_lexer::{Conventions, Declares, Type, TypeKind};
use langc_parser::grammar::{Nonterminal, Symbol};

use crate::operation::{Operation, Sort};

/// The meaning of a language's lexemes and of its grammar's alternatives.
#[derive(Clone, Debug, Default)]
pub struct Meaning {
    pub(crate) conventions: Conventions,
    pub(crate) operators: Vec<Operator>,
    /// The index of each operator that is one byte long, which most are.
    pub(crate) operators_by_byte: Vec<Option<u8>>,
    /// What each of the library's functions does, where the file says.
    pub(crate) library: Vec<Option<Operation>>,
    /// The types that a condition may have.
    pub(crate) conditions: Vec<Type>,
    /// By the rule's index.
    pub(crate) alternatives: Vec<Alternative>,
    /// The lexeme of each terminal.
    pub(crate) codes: Vec<Option<u16>>,
    pub(crate) verbs: Vec<Verb>,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Operator {
    pub text: String,
    /// It does the first of these that takes its operands.
    pub operations: Vec<Operation>,
    /// If there are any, its operands must have one of these types.
    pub types: Vec<Type>,
    /// Between two operands, and before one.
    pub(crate) infix: Option<Priority>,
    pub(crate) prefix: Option<Priority>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Priority {
    /// A higher one binds tighter.
    pub level: u32,
    pub groups_right: bool,
}

/// One alternative of the grammar.
#[derive(Clone, Debug)]
pub(crate) struct Alternative {
    pub left: Nonterminal,
    /// How many nonterminals it has, and how many terminals.
    pub children: usize,
    pub terminals: u32,
    /// Where each symbol starts, and where the last one ends: after how many nonterminals, and
    /// how many terminals past the last of those.
    pub edges: Vec<(usize, usize)>,
    /// The first whose spellings fit is taken. An alternative that only runs its nonterminals in
    /// order has none, and so has a part of an expression.
    pub readings: Vec<Reading>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Reading {
    /// The texts that some of the terminals must have, by their index among the symbols.
    pub spellings: Vec<(usize, String)>,
    pub actions: Vec<Action>,
}

#[derive(Clone, Debug)]
pub(crate) struct Action {
    pub verb: Verb,
    pub operands: Vec<Operand>,
    /// The symbol that a message about the whole action points to.
    pub at: usize,
}

#[derive(Clone, Debug)]
pub(crate) enum Operand {
    /// From one symbol of the alternative to another.
    Symbols {
        first: usize,
        last: usize,
    },
    /// The nearest `last` to the left of the alternative, and all back to the `first` before it.
    Outer {
        first: Option<Symbol>,
        last: Symbol,
    },
    Constant(i64),
    Operation(Operation),
    Actions(Vec<Action>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verb {
    Assign,
    Update,
    Print {
        ends_line: bool,
    },
    Read,
    Call,
    Compute,
    Return,
    If {
        when: bool,
    },
    While {
        when: bool,
    },
    DoWhile {
        when: bool,
    },
    Repeat,
    For {
        down: bool,
    },
    Break,
    Continue,
    /// Runs a nonterminal's statements.
    Do,
    Skip,
    /// No file has it: it stands for a name that no action takes, which must be a declaration.
    Declare {
        is_sure: bool,
    },
}

impl Meaning {
    pub fn conventions(&self) -> &Conventions {
        &self.conventions
    }

    pub fn operators(&self) -> &[Operator] {
        &self.operators
    }

    #[inline]
    pub fn operator(&self, text: &[u8]) -> Option<&Operator> {
        match text {
            &[byte] => Some(&self.operators[self.operators_by_byte[byte as usize]? as usize]),
            _ => self.operators.iter().find(|operator| operator.text.as_bytes() == text),
        }
    }

    /// What the library's function of this name does.
    pub fn library(&self, name: &str) -> Option<Operation> {
        self.conventions.library_function(name).and_then(|index| self.library[index])
    }

    pub fn condition_types(&self) -> &[Type] {
        &self.conditions
    }

    /// The kind of a comparison's result.
    pub fn truth(&self) -> TypeKind {
        self.conventions.widest(TypeKind::Boolean).map_or(TypeKind::Integer, |_| TypeKind::Boolean)
    }

    /// The type of a computed value. There is none for [`Sort::Any`].
    pub fn type_of(&self, sort: Sort) -> Option<Type> {
        self.conventions.widest(sort.kind(self.truth())?)
    }

    /// Whether some variables are declared without a type.
    pub fn infers_types(&self) -> bool {
        self.conventions.declarations.iter().any(|declaration| {
            matches!(declaration.declares, Declares::Variable | Declares::Implicit)
                && declaration.value_type.is_none()
                && declaration.pieces().all(|piece| piece != langc_lexer::Piece::Type)
        })
    }

    /// Whether a program can choose what it does next.
    pub fn has_conditions(&self) -> bool {
        self.verbs.iter().any(|verb| verb.is_loop() || matches!(verb, Verb::If { .. }))
    }
}

impl Verb {
    pub fn is_loop(self) -> bool {
        matches!(self, Verb::While { .. } | Verb::DoWhile { .. } | Verb::Repeat | Verb::For { .. })
    }
}

impl Action {
    /// Visits it and the actions inside it. A semantics file nests them only a few deep.
    pub fn visit(&self, visitor: &mut impl FnMut(&Action)) {
        visitor(self);
        for operand in &self.operands {
            if let Operand::Actions(inner) = operand {
                inner.iter().for_each(|action| action.visit(visitor));
            }
        }
    }
}
