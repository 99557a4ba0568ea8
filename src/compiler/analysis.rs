//! What the pipeline has found out about one program.

use langc_lexer::{Conventions, Faults, IdentifierTable, LexemeTable, Position};
use langc_parser::grammar::Grammar;
use langc_parser::{Derivation, ParseError, Tape, Trace, Tree};
use langc_semantics::{Disagreement, Meaning, Program, SemanticFault};

use super::bare_tape::BareTape;
use super::language::Language;
use crate::diagnostic::{Diagnostic, Phase};
use crate::source::Source;
use crate::wording::Lang;

/// How deep brackets may nest in a program with a meaning.
pub(crate) const MAX_DEPTH: usize = 10_000;

pub(crate) struct Analysis<'a> {
    pub source: &'a Source,
    pub language: &'a Language,
    /// The lexemes were given, and the text need not be scanned.
    pub is_scanned: bool,
    /// They were typed as a tape, with no program behind them.
    pub is_bare_tape: bool,

    // The phases fill these.
    pub lexemes: LexemeTable<'a>,
    pub identifiers: IdentifierTable,
    pub lexical: Faults,
    pub syntax: Syntax,
    pub semantic: Vec<SemanticFault>,
    /// An operand of the tree that the priorities break up.
    pub disagreement: Option<Disagreement>,

    /// The faults of all the phases, once they are put into words. They are in source order.
    pub diagnostics: Vec<Diagnostic>,
    /// The phase whose errors have kept the later ones from running, by rule 11.
    pub stopped_in: Option<Phase>,
    /// The lines on which `--keep-going` has had to pass over some code.
    pub unchecked_lines: Vec<usize>,
}

/// What the parser has found.
#[derive(Debug, PartialEq)]
pub(crate) enum Syntax {
    /// It has not run.
    Skipped,
    /// It was not let run, since this bracket is nested too deep.
    TooDeep(Position),
    /// The tape is right, and nobody has asked for its derivation.
    Accepted,
    Derived(Derivation),
    Failed(ParseError),
}

impl Syntax {
    pub fn is_right(&self) -> bool {
        matches!(self, Syntax::Accepted | Syntax::Derived(_))
    }

    pub fn is_unknown(&self) -> bool {
        matches!(self, Syntax::Skipped | Syntax::TooDeep(_))
    }
}

impl<'a> Analysis<'a> {
    /// Of a program on which no phase has run yet.
    pub fn new(source: &'a Source, language: &'a Language) -> Self {
        Analysis {
            source,
            language,
            is_scanned: false,
            is_bare_tape: false,
            lexemes: language.scanner.empty_table(""),
            identifiers: IdentifierTable::default(),
            lexical: Faults::default(),
            syntax: Syntax::Skipped,
            semantic: Vec::new(),
            disagreement: None,
            diagnostics: Vec::new(),
            stopped_in: None,
            unchecked_lines: Vec::new(),
        }
    }

    pub fn with_tape_given(tape: &'a BareTape, language: &'a Language) -> Self {
        let blank = Analysis::new(&tape.source, language);
        Analysis { lexemes: tape.lexemes(), is_scanned: true, is_bare_tape: true, ..blank }
    }

    /// The checks walk over the derivation. A language without checks needs only a yes or a no.
    pub fn parse_for_checks(&self) -> Syntax {
        if self.has_meaning() { self.derive() } else { self.recognize() }
    }

    /// Runs the parser for the tape's derivation.
    pub fn derive(&self) -> Syntax {
        self.run_parser(|tape| self.language.parser.parse(tape).map(Syntax::Derived))
    }

    /// Runs it for the verdict alone, which for an ambiguous tape is much cheaper.
    pub fn recognize(&self) -> Syntax {
        self.run_parser(|tape| self.language.parser.recognize(tape).map(|()| Syntax::Accepted))
    }

    fn run_parser(&self, run: impl FnOnce(&Tape) -> Result<Syntax, ParseError>) -> Syntax {
        if let Some(meaning) = self.meaning()
            && let Some(bracket) =
                meaning.conventions().bracket_deeper_than(MAX_DEPTH, &self.lexemes)
        {
            return Syntax::TooDeep(bracket);
        }
        self.with_tape(run).unwrap_or_else(Syntax::Failed)
    }

    /// Gives each variable that has no type written that of its first value.
    pub fn infer_types(&mut self) {
        if self.meaning().is_some_and(Meaning::infers_types)
            && let Some(program) = self.program()
        {
            let types = program.infer_types();
            for (entry, value_type) in self.identifiers.entries.iter_mut().zip(types) {
                entry.value_type = value_type;
            }
        }
    }

    /// Gives the literals their entries. Only a table that is shown needs them.
    pub fn add_literals(&mut self) {
        if let Some(conventions) = self.conventions() {
            self.identifiers.add_literals(&self.lexemes, conventions);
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

    pub fn error_count(&self) -> usize {
        self.diagnostics.iter().filter(|one| one.is_fault()).count()
    }

    /// The rules for names and literals. A bare tape has none.
    pub fn conventions(&self) -> Option<&'a Conventions> {
        if self.is_bare_tape { None } else { self.language.conventions() }
    }

    pub fn meaning(&self) -> Option<&'a Meaning> {
        if self.is_bare_tape { None } else { self.language.meaning() }
    }

    pub fn has_meaning(&self) -> bool {
        self.meaning().is_some()
    }

    pub fn separator(&self) -> &'static str {
        self.language.separator(self.lexemes.names())
    }

    /// Lends the parser's view of the lexeme table.
    pub fn with_tape<T>(&self, borrower: impl FnOnce(&Tape) -> T) -> T {
        self.language.with_tape(&self.lexemes, borrower)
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
        if self.is_ok() { Some(program) } else { None }
    }
}
