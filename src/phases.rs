//! Runs as many of the phases as a command needs. This is also the one place that chooses between
//! the plain pipeline and the fast one.

use langc_lexer::{LexemeTable, Problem};
use langc_semantics::{Meaning, Program};

use crate::compiler::{Analysis, Language, Syntax, pipeline};
use crate::fast;

/// Below this many bytes, which is over a thousand lines, the fast pipeline saves nothing that a
/// person could notice.
const LARGE: usize = 32 << 10;

/// One of the functions below.
pub(crate) type Phases = fn(&mut Analysis);

/// Finds the faults of every phase that the language has.
pub(crate) fn check(analysis: &mut Analysis) {
    if analysis.source.text().len() < LARGE {
        pipeline::check(analysis);
    } else {
        fast::check(analysis);
    }
    if analysis.meaning().is_some_and(Meaning::has_rival_priorities) {
        compare_with_tree(analysis);
    }
}

/// The same, for a program that is to be run or written in Polish notation. Those go by the
/// priorities of operators, so they must say where the tree shows something else.
pub(crate) fn check_for_running(analysis: &mut Analysis) {
    check(analysis);
    if !analysis.meaning().is_some_and(Meaning::has_rival_priorities) {
        compare_with_tree(analysis);
    }
}

fn compare_with_tree(analysis: &mut Analysis) {
    if analysis.semantic.is_empty() {
        analysis.disagreement = analysis.program().and_then(Program::disagreement);
    }
}

/// The same, and makes all that can be shown: the whole tables and the tree.
pub(crate) fn everything(analysis: &mut Analysis) {
    if analysis.has_meaning() {
        check(analysis);
    } else {
        tree(analysis);
    }
    complete_identifiers(analysis);
}

/// Makes the two tables, and says nothing of the syntax.
pub(crate) fn tables(analysis: &mut Analysis) {
    scan_and_fill_tables(analysis);
    complete_identifiers(analysis);
}

/// Finds whether the syntax is right.
pub(crate) fn verdict(analysis: &mut Analysis) {
    scan_and_fill_tables(analysis);
    if analysis.lexical.errors.is_empty() {
        analysis.syntax = analysis.recognize();
    }
}

/// Finds the derivation, and checks no names or types.
pub(crate) fn tree(analysis: &mut Analysis) {
    scan_and_fill_tables(analysis);
    if analysis.lexical.errors.is_empty() {
        analysis.syntax = analysis.derive();
    }
}

pub(crate) fn scan_and_fill_tables(analysis: &mut Analysis) {
    if analysis.source.text().len() < LARGE {
        pipeline::scan(analysis);
        pipeline::fill_tables(analysis);
    } else {
        fast::scan_and_fill_tables(analysis);
    }
}

/// The lexemes of a text, with its bad phrases among them.
pub(crate) fn lexemes<'a>(language: &'a Language, text: &'a str) -> LexemeTable<'a> {
    if text.len() < LARGE { language.scan(text) } else { fast::lexemes(language, text) }
}

/// A table that is shown has the literals too, and every type that can be found. Types that are
/// not written take a parse, even where the syntax is not asked about.
fn complete_identifiers(analysis: &mut Analysis) {
    analysis.add_literals();
    let is_whole = analysis.lexical.errors.iter().all(|it| it.problem != Problem::BadPhrase);
    if is_whole
        && analysis.syntax.is_unknown()
        && analysis.meaning().is_some_and(Meaning::infers_types)
    {
        let parser = &analysis.language.parser;
        let Ok(derivation) = analysis.with_tape(|tape| parser.parse(tape)) else { return };
        let unasked = std::mem::replace(&mut analysis.syntax, Syntax::Derived(derivation));
        analysis.infer_types();
        analysis.syntax = unasked;
    }
}

impl Language {
    /// Whether a text has no bad phrase and no syntax error.
    pub(crate) fn parses(&self, text: &str) -> bool {
        self.with_tape(&lexemes(self, text), |tape| self.parser.recognize(tape).is_ok())
    }
}
