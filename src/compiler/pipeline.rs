//! The pipeline: scan, fill the tables, parse, check. An error in one phase stops the next.

use std::cell::LazyCell;

use langc_lexer::{Faults, IdentifierTable, LexicalFault, Problem, check_literals};
use langc_semantics::Meaning;

use super::advice::Advice;
use super::analysis::{Analysis, Syntax};
use super::bare_tape::BareTape;
use super::faults::{self, ENOUGH, Survey};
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
    /// The same as `Check`, but a name that is cut to a keyword does not stop it.
    Draft,
}

impl<'a> Analysis<'a> {
    pub fn of_program(source: &'a Source, language: &'a Language, goal: Goal) -> Self {
        let mut analysis = Self::with_untried_fixes(source, language, goal, Threads::for_lexemes);
        faults::trial::withdraw_idle_fixes(source, &mut analysis.diagnostics, |mended| {
            Analysis::with_untried_fixes(mended, language, Goal::Draft, Threads::for_lexemes)
                .diagnostics
        });
        analysis
    }

    pub fn of_tape(tape: &'a BareTape, language: &'a Language, goal: Goal) -> Self {
        let scanned = Analysis::new(&tape.source, language, tape.lexemes());
        Analysis { is_bare_tape: true, ..scanned }.run(goal, Faults::default(), Threads::One, None)
    }

    fn with_untried_fixes(
        source: &'a Source,
        language: &'a Language,
        goal: Goal,
        threads: impl Fn(usize) -> Threads,
    ) -> Self {
        let survey = LazyCell::new(|| Survey::new(source, language, ENOUGH));
        let advice: Advice = language.has_course_lexemes.then_some(&survey);
        let (mut lexemes, mut lexical) = (language.scan(source.text()), Faults::default());
        lexemes.skip_bad_phrases_but(&mut lexical, |span| {
            advice.is_some_and(|it| it.is_repeated(span))
        });
        let threads = threads(lexemes.len());
        Analysis::new(source, language, lexemes).run(goal, lexical, threads, advice)
    }

    fn run(mut self, goal: Goal, mut lexical: Faults, threads: Threads, advice: Advice) -> Self {
        let can_parse = lexical.errors.is_empty();
        // The parser needs only the tape, so it need not wait for the identifier table.
        let (identifiers, (syntax, in_literals)) = threads.both(
            || self.identify(goal, &mut lexical),
            || (if can_parse { self.parse(goal) } else { Syntax::Skipped }, self.check_literals()),
        );
        (self.identifiers, self.syntax) = (identifiers, syntax);
        lexical.merge(in_literals);
        self.infer_types();

        let is_harmless =
            |it: &mut LexicalFault| goal == Goal::Draft && it.problem == Problem::KeywordAsName;
        let harmless = Vec::from_iter(lexical.errors.extract_if(.., is_harmless));
        let mut errors = self.lexical_errors(&mut lexical, advice);
        if errors.is_empty() && goal != Goal::Tables && self.has_meaning() {
            errors.extend(faults::syntax::too_deep(self.subject()));
        }
        if errors.is_empty() && goal != Goal::Tables {
            errors = self.syntax_errors(&mut lexical, advice);
        } else {
            self.syntax = Syntax::Skipped;
        }
        self.stopped_in = errors.first().map(Diagnostic::phase);
        if errors.is_empty() && matches!(goal, Goal::Check | Goal::Everything | Goal::Draft) {
            errors = self.semantic_errors(threads);
        }
        errors.extend(faults::lexical::faults(self.subject(), &harmless));

        let warnings = faults::lexical::faults(self.subject(), &lexical.warnings);
        self.diagnostics = faults::merge(errors, warnings, self.lang());
        self.unlisted_warnings = lexical.unlisted_warnings;
        self
    }

    pub(super) fn identify(&self, goal: Goal, lexical: &mut Faults) -> IdentifierTable {
        let (lexemes, scanner) = (&self.lexemes, &self.language.scanner);
        let Some(conventions) = self.conventions() else {
            return IdentifierTable::of_texts(lexemes);
        };
        let mut table = IdentifierTable::with_scopes(lexemes, scanner, conventions, lexical);
        if matches!(goal, Goal::Tables | Goal::Everything) {
            table.add_literals(lexemes, conventions);
        }
        table
    }

    fn check_literals(&self) -> Faults {
        self.conventions().map(|it| check_literals(&self.lexemes, it)).unwrap_or_default()
    }

    fn parse(&self, goal: Goal) -> Syntax {
        let parser = &self.language.parser;
        let parsed = self.with_tape(|tape| match goal {
            Goal::Tables if !self.meaning().is_some_and(Meaning::infers_types) => {
                Ok(Syntax::Skipped)
            }
            Goal::Verdict => parser.recognize(tape).map(|()| Syntax::Accepted),
            Goal::Check | Goal::Draft if !self.has_meaning() => {
                parser.recognize(tape).map(|()| Syntax::Accepted)
            }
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

    fn semantic_errors(&self, threads: Threads) -> Vec<Diagnostic> {
        let Some(program) = self.program() else { return Vec::new() };
        let found = program.check(|one, other| threads.both(one, other));
        faults::semantic::faults(self.subject(), &found)
    }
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
                let found =
                    Analysis::with_untried_fixes(&source, &language, Goal::Check, |_| threads);
                let diagnostics = format!("{:?}", found.diagnostics);
                (found.lexemes, found.identifiers, found.syntax, diagnostics)
            });
            assert_eq!(one, two);
        }
    }
}
