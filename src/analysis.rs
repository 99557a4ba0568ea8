//! The pipeline: scan, fill the tables, parse, check. An error in one phase stops the next.

use langc_lexer::{Faults, IdentifierTable, LexemeTable, MAX_ERRORS};
use langc_parser::{Derivation, ParseError, Position, Spelling, Tape, Trace, Tree};
use langc_semantics::Program;

use crate::bare_tape::BareTape;
use crate::diagnose::{self, Subject};
use crate::diagnostic::Diagnostic;
use crate::language::Language;
use crate::source::Source;
use crate::threads::both;
use crate::wording::Lang;

/// From this many lexemes on, a second thread saves more than it costs.
const LEXEMES_FOR_TWO_THREADS: usize = 50_000;

/// How far to go.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Goal {
    Tables,
    /// Whether the syntax is right, without a tree.
    Verdict,
    Tree,
    /// Every phase that the language has.
    Check,
}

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
}

#[derive(Debug, PartialEq)]
pub(crate) enum Syntax {
    Skipped,
    Accepted,
    Derived(Derivation),
    Failed(ParseError),
}

impl<'a> Analysis<'a> {
    pub fn of_program(source: &'a Source, language: &'a Language, goal: Goal, lang: Lang) -> Self {
        Analysis::with_threads_from(LEXEMES_FOR_TWO_THREADS, source, language, goal, lang)
    }

    fn with_threads_from(
        least_lexemes: usize,
        source: &'a Source,
        language: &'a Language,
        goal: Goal,
        lang: Lang,
    ) -> Self {
        let mut faults = Faults::default();
        let mut lexemes = language.scanner.scan(source.text());
        if !language.own_lexemes {
            lexemes.join_signs();
        }
        lexemes.skip_bad_phrases(&mut faults);
        let mut analysis = Analysis::new(source, language, lexemes, false);

        let goal = match goal {
            _ if !faults.errors.is_empty() => Goal::Tables,
            Goal::Check if !language.is_built_in() => Goal::Verdict,
            goal => goal,
        };
        // The parser needs only the tape, so it need not wait for the identifier table.
        let in_parallel = goal != Goal::Tables && analysis.lexemes.len() >= least_lexemes;
        (analysis.identifiers, analysis.syntax) =
            both(in_parallel, || analysis.identify(&mut faults), || analysis.parse(goal));
        let mut errors = diagnose::lexical::faults(analysis.subject(lang), &faults.errors);
        if errors.is_empty() && goal != Goal::Tables && analysis.has_meaning() {
            errors.extend(diagnose::syntax::too_deep(analysis.subject(lang)));
        }
        if !errors.is_empty() {
            analysis.syntax = Syntax::Skipped;
        }
        let subject = analysis.subject(lang);
        errors.extend(analysis.syntax_errors(subject, &mut faults));
        if errors.is_empty() && goal == Goal::Check {
            let check =
                |program: Program| program.check(|one, other| both(in_parallel, one, other));
            let found = analysis.program().map(check).unwrap_or_default();
            errors = diagnose::semantic::faults(subject, &found);
        }
        let warnings = diagnose::lexical::faults(subject, &faults.warnings);
        analysis.diagnostics = merge(errors, warnings, lang);
        analysis.unlisted_warnings = faults.unlisted_warnings;
        analysis
    }

    pub fn of_tape(tape: &'a BareTape, language: &'a Language, goal: Goal, lang: Lang) -> Self {
        let mut analysis = Analysis::new(&tape.source, language, tape.lexemes(), true);
        analysis.identifiers = IdentifierTable::of_texts(&analysis.lexemes);
        analysis.syntax = analysis.parse(if goal == Goal::Check { Goal::Verdict } else { goal });
        let errors = analysis.syntax_errors(analysis.subject(lang), &mut Faults::default());
        analysis.diagnostics = merge(errors, Vec::new(), lang);
        analysis
    }

    pub fn is_ok(&self) -> bool {
        !self.diagnostics.iter().any(Diagnostic::is_error)
    }

    /// Such as `2 errors, 1 warning`.
    pub fn verdict(&self, lang: Lang) -> String {
        let errors = self.diagnostics.iter().filter(|one| one.is_fault()).count();
        let warnings = self.diagnostics.iter().filter(|one| !one.is_error()).count();
        let verdict = if errors == 0 { lang.no_errors() } else { lang.errors(errors) };
        match warnings + self.unlisted_warnings {
            0 => verdict,
            warnings => format!("{verdict}, {}", lang.warnings(warnings)),
        }
    }

    /// Whether names are cut and have scopes, and literals have values.
    pub fn has_scopes(&self) -> bool {
        !self.language.own_lexemes && !self.is_bare_tape
    }

    /// Whether this is a program in the built-in language.
    pub fn has_meaning(&self) -> bool {
        self.language.is_built_in() && !self.is_bare_tape
    }

    pub fn separator(&self) -> &'static str {
        self.language.separator(self.lexemes.names())
    }

    /// Lends the parser's view of the lexeme table.
    pub fn with_tape<T>(&self, borrower: impl FnOnce(&Tape) -> T) -> T {
        let (grammar, lexemes) = (self.language.parser.grammar(), &self.lexemes);
        borrower(&Tape::new(grammar, lexemes.names(), lexemes.codes()).spelled(&Spelled(lexemes)))
    }

    pub fn tree(&self) -> Option<Tree<'a>> {
        let Syntax::Derived(derivation) = &self.syntax else { return None };
        Some(derivation.tree(self.language.parser.grammar()))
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

    pub fn program(&self) -> Option<Program<'_>> {
        let Syntax::Derived(derivation) = &self.syntax else { return None };
        let grammar = self.language.parser.grammar();
        let program = Program::new(&self.lexemes, &self.identifiers, grammar, derivation);
        self.has_meaning().then_some(program)
    }

    pub fn subject(&self, lang: Lang) -> Subject<'_> {
        Subject {
            source: self.source,
            language: self.language,
            lexemes: &self.lexemes,
            identifiers: &self.identifiers,
            is_bare_tape: self.is_bare_tape,
            lang,
        }
    }

    fn new(
        source: &'a Source,
        language: &'a Language,
        lexemes: LexemeTable<'a>,
        is_bare_tape: bool,
    ) -> Self {
        Analysis {
            source,
            language,
            lexemes,
            identifiers: IdentifierTable::default(),
            syntax: Syntax::Skipped,
            is_bare_tape,
            diagnostics: Vec::new(),
            unlisted_warnings: 0,
        }
    }

    fn identify(&self, faults: &mut Faults) -> IdentifierTable {
        if self.has_scopes() {
            IdentifierTable::with_scopes(&self.lexemes, &self.language.scanner, faults)
        } else {
            IdentifierTable::of_texts(&self.lexemes)
        }
    }

    fn parse(&self, goal: Goal) -> Syntax {
        let parser = &self.language.parser;
        let parsed = self.with_tape(|tape| match goal {
            Goal::Tables => Ok(Syntax::Skipped),
            Goal::Verdict => parser.recognize(tape).map(|()| Syntax::Accepted),
            Goal::Tree | Goal::Check => parser.parse(tape).map(Syntax::Derived),
        });
        parsed.unwrap_or_else(Syntax::Failed)
    }

    fn syntax_errors(&self, subject: Subject, faults: &mut Faults) -> Vec<Diagnostic> {
        let Syntax::Failed(error) = self.syntax else { return Vec::new() };
        self.with_tape(|tape| diagnose::syntax::errors(subject, tape, error, &mut faults.warnings))
    }
}

struct Spelled<'a>(&'a LexemeTable<'a>);

impl Spelling for Spelled<'_> {
    fn text(&self, position: Position) -> &[u8] {
        if position < self.0.end() { self.0.bytes(position) } else { &[] }
    }

    fn starts_line(&self, position: Position) -> bool {
        self.0.starts_line(position)
    }
}

/// Cuts the errors at their limit, and puts the warnings among them in source order.
fn merge(mut errors: Vec<Diagnostic>, warnings: Vec<Diagnostic>, lang: Lang) -> Vec<Diagnostic> {
    if errors.len() > MAX_ERRORS {
        errors.truncate(MAX_ERRORS + 1);
        let last = errors.pop().map(|first_unshown| diagnose::error_limit(first_unshown, lang));
        errors.extend(last);
    }
    let place = |one: &Diagnostic| (one.line().unwrap_or(usize::MAX), one.column());
    let mut warnings = warnings.into_iter().peekable();
    let mut merged = Vec::new();
    for error in errors {
        merged.extend(std::iter::from_fn(|| warnings.next_if(|next| place(next) <= place(&error))));
        merged.push(error);
    }
    merged.extend(warnings);
    merged
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_thread_and_two_find_the_same() {
        let language = Language::built_in();
        let words: Vec<&str> = include_str!("../samples/control.lang").split(' ').collect();
        let mut rng = fastrand::Rng::with_seed(2015);
        for _ in 0..200 {
            let mut words = words.clone();
            for _ in 0..rng.usize(..3) {
                let index = rng.usize(..words.len());
                words[index] =
                    ["", "string", "integer", "low", "printer", "overlong"][rng.usize(..6)];
            }
            let source = Source::new("", words.join(" "));
            let [one, two] = [usize::MAX, 0].map(|least| {
                let found =
                    Analysis::with_threads_from(least, &source, &language, Goal::Check, Lang::En);
                let diagnostics: Vec<_> =
                    found.diagnostics.iter().map(Diagnostic::to_json).collect();
                (found.lexemes, found.identifiers, found.syntax, diagnostics)
            });
            assert_eq!(one, two);
        }
    }
}
