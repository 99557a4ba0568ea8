//! What the pipeline has found out about one program.

use langc_lexer::{Conventions, IdentifierTable, LexemeTable};
use langc_parser::grammar::Grammar;
use langc_parser::{Derivation, ParseError, Tape, Trace, Tree};
use langc_semantics::{Meaning, Program};

use super::faults::{Subject, input};
use super::language::Language;
use crate::diagnostic::{Diagnostic, Phase};
use crate::source::Source;
use crate::wording::Lang;

pub(crate) struct Analysis<'a> {
    pub source: &'a Source,
    pub language: &'a Language,
    pub lexemes: LexemeTable<'a>,
    pub identifiers: IdentifierTable,
    pub syntax: Syntax,
    pub is_bare_tape: bool,
    /// In source order.
    pub diagnostics: Vec<Diagnostic>,
    pub unlisted_warnings: usize,
    /// The phase whose errors have kept the later ones from running, by rule 11.
    pub stopped_in: Option<Phase>,
}

#[derive(Debug, PartialEq)]
pub(crate) enum Syntax {
    Skipped,
    Accepted,
    Derived(Derivation),
    Failed(ParseError),
}

impl<'a> Analysis<'a> {
    pub(super) fn new(
        source: &'a Source,
        language: &'a Language,
        lexemes: LexemeTable<'a>,
    ) -> Self {
        Analysis {
            source,
            language,
            lexemes,
            identifiers: IdentifierTable::default(),
            syntax: Syntax::Skipped,
            is_bare_tape: false,
            diagnostics: Vec::new(),
            unlisted_warnings: 0,
            stopped_in: None,
        }
    }

    pub fn lang(&self) -> Lang {
        self.language.lang
    }

    pub fn grammar(&self) -> &'a Grammar {
        self.language.grammar()
    }

    pub fn is_ok(&self) -> bool {
        !self.diagnostics.iter().any(Diagnostic::is_error)
    }

    /// Says first of all if the text was read by a guess.
    pub fn with_encoding_warning(mut self) -> Self {
        self.diagnostics.splice(..0, input::guessed_encoding(self.source, self.lang()));
        self
    }

    /// Such as `2 errors, 1 warning`.
    pub fn verdict(&self) -> String {
        let warnings = self.diagnostics.iter().filter(|one| !one.is_error()).count();
        self.lang().verdict(self.error_count(), warnings + self.unlisted_warnings)
    }

    pub fn error_count(&self) -> usize {
        self.diagnostics.iter().filter(|one| one.is_fault()).count()
    }

    /// The rules for names and literals. A bare tape has none.
    pub fn conventions(&self) -> Option<&'a Conventions> {
        self.language.conventions().filter(|_| !self.is_bare_tape)
    }

    pub fn meaning(&self) -> Option<&'a Meaning> {
        self.language.meaning().filter(|_| !self.is_bare_tape)
    }

    pub fn has_meaning(&self) -> bool {
        self.meaning().is_some()
    }

    pub fn separator(&self) -> &'static str {
        self.language.separator(self.lexemes.names())
    }

    /// Lends the parser's view of the lexeme table.
    pub fn with_tape<T>(&self, borrower: impl FnOnce(&Tape) -> T) -> T {
        self.subject().with_tape(borrower)
    }

    pub fn tree(&self) -> Option<Tree<'a>> {
        let Syntax::Derived(derivation) = &self.syntax else { return None };
        Some(derivation.tree(self.grammar()))
    }

    /// The automaton's run, to the end or to the first syntax error.
    pub fn trace(&self) -> Option<Trace<'a>> {
        let Syntax::Failed(ParseError::Rejected { position }) = self.syntax else {
            return self.tree().map(Trace::accepting);
        };
        let parser = &self.language.parser;
        let prefix = self.with_tape(|tape| parser.parse_prefix(tape, position));
        Some(Trace::failing(parser.grammar(), prefix, position))
    }

    /// The program, if it has a meaning and no errors so far.
    pub fn program(&self) -> Option<Program<'_>> {
        let Syntax::Derived(derivation) = &self.syntax else { return None };
        let program = Program::new(&self.lexemes, &self.identifiers, self.meaning()?, derivation);
        self.is_ok().then_some(program)
    }

    pub fn subject(&self) -> Subject<'_> {
        let subject = Subject::new(self.source, self.language, &self.lexemes, &self.identifiers);
        Subject { is_bare_tape: self.is_bare_tape, ..subject }
    }
}
