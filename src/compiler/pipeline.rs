//! The pipeline: scan, fill the tables, parse, check. An error in one phase stops the next.

use langc_lexer::{Faults, IdentifierTable, LexemeTable, check_literals};
use langc_semantics::Meaning;

use super::analysis::{Analysis, Syntax};
use super::bare_tape::BareTape;
use super::faults;
use super::language::Language;
use super::threads::Threads;
use crate::diagnostic::Diagnostic;
use crate::source::Source;

/// How far to go.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Goal {
    Tables,
    /// Whether the syntax is right, without a tree.
    Verdict,
    Tree,
    /// The faults of every phase that the language has.
    Check,
    /// Those, and the tree.
    Everything,
}

impl<'a> Analysis<'a> {
    pub fn of_program(source: &'a Source, language: &'a Language, goal: Goal) -> Self {
        let mut lexical = Faults::default();
        let lexemes = scan(source, language, &mut lexical);
        let threads = Threads::for_lexemes(lexemes.len());
        Analysis::new(source, language, lexemes).run(goal, lexical, threads)
    }

    pub fn of_tape(tape: &'a BareTape, language: &'a Language, goal: Goal) -> Self {
        let scanned = Analysis::new(&tape.source, language, tape.lexemes());
        Analysis { is_bare_tape: true, ..scanned }.run(goal, Faults::default(), Threads::One)
    }

    fn run(mut self, goal: Goal, mut lexical: Faults, threads: Threads) -> Self {
        let can_parse = lexical.errors.is_empty();
        // The parser needs only the tape, so it need not wait for the identifier table.
        (self.identifiers, self.syntax) = threads.both(
            || self.identify(goal, &mut lexical),
            || if can_parse { self.parse(goal) } else { Syntax::Skipped },
        );
        self.infer_types();

        let mut errors = self.lexical_errors(&lexical, goal);
        if errors.is_empty() && goal != Goal::Tables {
            errors = self.syntax_errors(&mut lexical);
        } else {
            self.syntax = Syntax::Skipped;
        }
        if errors.is_empty() && matches!(goal, Goal::Check | Goal::Everything) {
            errors = self.semantic_errors(threads);
        }

        let warnings = faults::lexical::faults(self.subject(), &lexical.warnings);
        self.diagnostics = faults::merge(errors, warnings, self.lang());
        self.unlisted_warnings = lexical.unlisted_warnings;
        self
    }

    fn identify(&self, goal: Goal, lexical: &mut Faults) -> IdentifierTable {
        let (lexemes, scanner) = (&self.lexemes, &self.language.scanner);
        let Some(conventions) = self.conventions() else {
            return IdentifierTable::of_texts(lexemes);
        };
        let mut table = IdentifierTable::with_scopes(lexemes, scanner, conventions, lexical);
        lexical.merge(check_literals(lexemes, conventions));
        if matches!(goal, Goal::Tables | Goal::Everything) {
            table.add_literals(lexemes, conventions);
        }
        table
    }

    fn parse(&self, goal: Goal) -> Syntax {
        let parser = &self.language.parser;
        let parsed = self.with_tape(|tape| match goal {
            Goal::Tables if !self.meaning().is_some_and(Meaning::infers_types) => {
                Ok(Syntax::Skipped)
            }
            Goal::Verdict => parser.recognize(tape).map(|()| Syntax::Accepted),
            Goal::Check if !self.has_meaning() => parser.recognize(tape).map(|()| Syntax::Accepted),
            _ => parser.parse(tape).map(Syntax::Derived),
        });
        parsed.unwrap_or_else(Syntax::Failed)
    }

    /// The lexer cannot tell the type of a variable that has none written.
    fn infer_types(&mut self) {
        let program = self.program().filter(|_| self.meaning().is_some_and(Meaning::infers_types));
        let types = program.map(|program| program.infer_types()).unwrap_or_default();
        self.identifiers
            .entries
            .iter_mut()
            .zip(types)
            .for_each(|(entry, it)| entry.value_type = it);
    }

    fn lexical_errors(&self, lexical: &Faults, goal: Goal) -> Vec<Diagnostic> {
        let mut errors = faults::lexical::faults(self.subject(), &lexical.errors);
        if errors.is_empty() && goal != Goal::Tables && self.has_meaning() {
            errors.extend(faults::syntax::too_deep(self.subject()));
        }
        errors
    }

    fn syntax_errors(&self, lexical: &mut Faults) -> Vec<Diagnostic> {
        let Syntax::Failed(error) = self.syntax else { return Vec::new() };
        let warnings = &mut lexical.warnings;
        self.with_tape(|tape| faults::syntax::errors(self.subject(), tape, error, warnings))
    }

    fn semantic_errors(&self, threads: Threads) -> Vec<Diagnostic> {
        let Some(program) = self.program() else { return Vec::new() };
        let found = program.check(|one, other| threads.both(one, other));
        faults::semantic::faults(self.subject(), &found)
    }
}

fn scan<'a>(source: &'a Source, language: &'a Language, lexical: &mut Faults) -> LexemeTable<'a> {
    let mut lexemes = language.scanner.scan(source.text());
    if let Some(conventions) = language.conventions() {
        lexemes.join_signs(conventions);
    }
    lexemes.skip_bad_phrases(lexical);
    lexemes
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_thread_and_two_find_the_same() {
        let language = Language::built_in();
        let words: Vec<&str> = include_str!("../../samples/control.lang").split(' ').collect();
        let mut rng = fastrand::Rng::with_seed(2015);
        for _ in 0..200 {
            let mut words = words.clone();
            for _ in 0..rng.usize(..3) {
                let index = rng.usize(..words.len());
                words[index] =
                    ["", "string", "integer", "low", "printer", "overlong"][rng.usize(..6)];
            }
            let source = Source::new("", words.join(" "));
            let [one, two] = [Threads::One, Threads::Two].map(|threads| {
                let mut lexical = Faults::default();
                let lexemes = scan(&source, &language, &mut lexical);
                let found =
                    Analysis::new(&source, &language, lexemes).run(Goal::Check, lexical, threads);
                let diagnostics = format!("{:?}", found.diagnostics);
                (found.lexemes, found.identifiers, found.syntax, diagnostics)
            });
            assert_eq!(one, two);
        }
    }
}
