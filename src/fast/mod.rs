//! The pipeline for large programs. It finds just what the plain one does, but on two threads, and
//! with the quick ways that the member crates keep in their own `fast`.

pub(crate) mod threads;

use langc_lexer::{Faults, IdentifierTable, LexemeTable};

use crate::compiler::{Analysis, Language, Syntax};
use threads::Threads;

/// The same as [`crate::compiler::pipeline::check`].
pub(crate) fn check(analysis: &mut Analysis) {
    scan(analysis);
    let threads = Threads::for_lexemes(analysis.lexemes.len());
    check_lexemes(analysis, threads);
}

pub(crate) fn scan_and_fill_tables(analysis: &mut Analysis) {
    scan(analysis);
    let threads = Threads::for_lexemes(analysis.lexemes.len());
    fill_tables_beside(analysis, threads, |_| Syntax::Skipped);
}

/// The same as [`Language::scan`].
pub(crate) fn lexemes<'a>(language: &'a Language, text: &'a str) -> LexemeTable<'a> {
    let mut lexemes = threads::scan(&language.scanner, text);
    if let Some(conventions) = language.conventions() {
        langc_lexer::fast::join_signs(&mut lexemes, conventions);
    }
    lexemes
}

fn scan(analysis: &mut Analysis) {
    if !analysis.is_scanned {
        analysis.lexemes = lexemes(analysis.language, analysis.source.text());
        analysis.lexemes.skip_bad_phrases(&mut analysis.lexical);
    }
}

/// The parser needs only the tape, so it need not wait for the identifier table.
fn check_lexemes(analysis: &mut Analysis, threads: Threads) {
    let has_bad_phrases = !analysis.lexical.errors.is_empty();
    let syntax = fill_tables_beside(analysis, threads, |analysis| {
        if has_bad_phrases { Syntax::Skipped } else { analysis.parse_for_checks() }
    });
    if !analysis.lexical.errors.is_empty() {
        return;
    }
    analysis.syntax = syntax;
    analysis.infer_types();
    if let Some(program) = analysis.program() {
        analysis.semantic = program.check(|first, second| threads.both(first, second));
    }
}

/// One thread takes the names. The other runs `parse`, and then takes the literals.
fn fill_tables_beside(
    analysis: &mut Analysis,
    threads: Threads,
    parse: impl FnOnce(&Analysis) -> Syntax,
) -> Syntax {
    let lexemes = &analysis.lexemes;
    let conventions = analysis.conventions();
    let mut in_names = Faults::default();
    let names = || match conventions {
        Some(conventions) => {
            let scanner = &analysis.language.scanner;
            langc_lexer::fast::identifiers(lexemes, scanner, conventions, &mut in_names)
        }
        None => IdentifierTable::of_texts(lexemes),
    };
    let literals = || match conventions {
        Some(conventions) => langc_lexer::fast::check_literals(lexemes, conventions),
        None => Faults::default(),
    };
    let (identifiers, (syntax, in_literals)) =
        threads.both(names, || (parse(analysis), literals()));
    analysis.identifiers = identifiers;
    analysis.lexical.merge(in_names);
    analysis.lexical.merge(in_literals);
    syntax
}

#[cfg(test)]
mod tests;
