//! What a semantics file says.

use langc_lexer::{Conventions, Declares, LibraryFunction, Type, TypeKind};
use langc_parser::Parser;
use langc_parser::grammar::{Level, Nonterminal, Symbol};

use crate::operation::{Operation, Sort};

/// The meaning of a language's lexemes and of its grammar's alternatives.
#[derive(Clone, Debug, Default)]
pub struct Meaning {
    pub(crate) conventions: Conventions,
    pub(crate) operators: Vec<Operator>,
    /// The index of each operator that is one byte long, which most are.
    pub(crate) operators_by_byte: Vec<Option<u8>>,
    /// What each of the library's functions does, where the file says.
    pub(crate) library: Vec<Option<Recipe>>,
    /// The types that a condition may have.
    pub(crate) conditions: Vec<Type>,
    /// By the rule's index.
    pub(crate) alternatives: Vec<Alternative>,
    /// The lexeme of each terminal.
    pub(crate) codes: Vec<Option<u16>>,
    pub(crate) verbs: Vec<Verb>,
    /// What `%index` says of strings.
    pub(crate) letters: Letters,
    /// By the nonterminal's index.
    pub(crate) nonterminals: Vec<Usage>,
    /// The priorities may group some expression otherwise than its tree.
    pub(crate) may_disagree: bool,
    /// The file's own `%left` and `%right` lines, as a grammar would have them.
    pub(crate) levels: Vec<Level>,
    /// Some program may have a fault that shows only when its statements are put together.
    pub(crate) has_doubtful_flow: bool,
}

/// How a function of the library is computed.
#[derive(Clone, Debug)]
pub(crate) struct Recipe {
    pub operation: Operation,
    /// The indexes of the parameters that are its first operands.
    pub parameters: Vec<usize>,
    /// Its other operands.
    pub numbers: Vec<i64>,
}

/// The characters of a string, as `s[k]` gives and takes them.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Letters {
    pub value_type: Option<Type>,
    /// As in C, there is a zero just past the last one, and to write there adds a character.
    pub can_grow: bool,
}

/// What the actions use a nonterminal for.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Usage {
    pub holds_statements: bool,
    /// It holds any number of statements, one after another.
    pub is_list: bool,
    /// It holds any number too, but ends in a lexeme that closes them, as `K -> OK | z` does.
    pub is_closed_list: bool,
    /// The next statement may come right after it, with no closing lexeme between them.
    pub is_open: bool,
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
    /// By a nonterminal's place among the children: whether the tree shows it as one operand.
    pub shows_operand: Vec<bool>,
    /// It is an ordinary statement, though the other alternatives beside it are `else` parts.
    pub repeats_statement: bool,
    /// For `E -> -E`: the name that its operator has among the meaning's `levels`.
    pub prec: Option<String>,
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
        /// So many nearer ones are passed over.
        skip: usize,
        first: Option<Symbol>,
        last: Symbol,
    },
    Constant(i64),
    Operation(Operation),
    /// The nonterminal at this index, as the body of a branch or a loop.
    Body(usize),
    /// A body that the actions in brackets make.
    Actions(Vec<Action>),
    /// The body is the next block or statement, wherever that stands.
    Next,
    /// The body is the block or statement before the alternative.
    Previous,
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
    Else,
    While {
        when: bool,
    },
    DoWhile {
        when: bool,
    },
    Repeat,
    For {
        down: bool,
        includes_last: bool,
    },
    Switch {
        falls_through: bool,
    },
    Case,
    Default,
    Resize,
    Fill,
    Break,
    Continue,
    /// Runs a nonterminal's statements.
    Do,
    Skip,
    /// No program should have this alternative.
    Unused,
    /// No file has it: it stands for a name that no action takes, which must be a declaration.
    Declare {
        is_sure: bool,
    },
    /// No file has this either: all that its symbols hold must be part of a declaration.
    DeclareAll,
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
        Some(self.library_function(name)?.1?.operation)
    }

    /// Where the grammar orders no operators, the file's priorities choose the tree as well.
    pub fn lend_priorities(&self, parser: &mut Parser) {
        if parser.grammar().levels().is_empty() && !self.levels.is_empty() {
            parser.rank_by(&self.levels, |rule| self.alternatives[rule.index()].prec.as_deref());
        }
    }

    /// Whether the file gives priorities of its own, and the grammar shows some too.
    pub fn has_rival_priorities(&self) -> bool {
        !self.levels.is_empty()
            && self.alternatives.iter().any(|it| it.shows_operand.contains(&true))
    }

    /// The type of `a[k]`, if `a` can have an index.
    pub fn element_type(&self, whole: Type) -> Option<Type> {
        let info = &self.conventions[whole];
        if info.kind == TypeKind::String { self.letters.value_type } else { info.element }
    }

    /// The library's function of this name, and how it is computed if it can be.
    pub(crate) fn library_function(
        &self,
        name: &str,
    ) -> Option<(&LibraryFunction, Option<&Recipe>)> {
        let index = self.conventions.library_function(name)?;
        Some((&self.conventions.library[index], self.library[index].as_ref()))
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

    /// Whether it decides which statements run.
    pub fn is_control(self) -> bool {
        use Verb::*;
        self.is_loop() || matches!(self, If { .. } | Else | Switch { .. } | Case | Default)
    }
}

impl Operator {
    /// The value of its first operand at which it skips the second, if it ever does.
    pub(crate) fn stops_at(&self, truth: TypeKind) -> Option<bool> {
        match self.operations.iter().find(|it| it.takes([truth; 2].into_iter(), truth))? {
            Operation::AndThen => Some(false),
            Operation::OrElse => Some(true),
            _ => None,
        }
    }
}

impl Operand {
    /// Whether it stands for statements, and not for a value or a name.
    pub fn is_body(&self) -> bool {
        matches!(self, Operand::Body(_) | Operand::Actions(_) | Operand::Next | Operand::Previous)
    }
}

impl Action {
    /// Runs the nonterminal at this index where it stands.
    pub fn run(index: usize) -> Action {
        let operands = vec![Operand::Symbols { first: index, last: index }];
        Action { verb: Verb::Do, operands, at: index }
    }

    /// The indexes of the nonterminals whose statements it runs, apart from those in brackets.
    pub fn runs(&self) -> impl Iterator<Item = usize> {
        let body = |operand: &Operand| match *operand {
            Operand::Body(index) => Some(index),
            Operand::Symbols { first, .. } if self.verb == Verb::Do => Some(first),
            _ => None,
        };
        self.operands.iter().filter_map(body)
    }

    /// Whether it is a branch or a loop whose condition stands to the left of its alternative.
    pub fn borrows_condition(&self) -> bool {
        self.verb.is_control() && matches!(self.operands.first(), Some(Operand::Outer { .. }))
    }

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
