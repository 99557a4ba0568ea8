//! The whole compiler: scan, fill the tables, parse, check.
//!
//! Each step reads what the earlier ones have left in the [`Analysis`], and adds its own result:
//! `lexemes`, `identifiers` and `syntax`. Faults go into `lexical` and `semantic`. A lexical error
//! stops the parser, and a syntax error stops the checks, whose errors would only follow from it.

use langc_lexer::{IdentifierTable, check_literals};

use super::analysis::Analysis;

/// Finds out whether a program is correct.
pub(crate) fn check(analysis: &mut Analysis) {
    scan(analysis);
    fill_tables(analysis);
    if !analysis.lexical.errors.is_empty() {
        return;
    }
    parse(analysis);
    if !analysis.syntax.is_right() {
        return;
    }
    check_meaning(analysis);
}

/// Cuts the text into lexemes, by the DFA that was built from `lexemes.txt`. See
/// `longest_match.rs`.
pub(crate) fn scan(analysis: &mut Analysis) {
    // A tape that was typed as `m{rl;};` is lexemes already.
    if analysis.is_scanned {
        return;
    }
    analysis.lexemes = analysis.language.scan(analysis.source.text());
    // A bad phrase, such as `x1` or `@`, is reported and left off the tape.
    analysis.lexemes.skip_bad_phrases(&mut analysis.lexical);
}

/// Fills the identifier table, and links the rows of the lexeme table to it. See `resolve.rs`.
pub(crate) fn fill_tables(analysis: &mut Analysis) {
    let lexemes = &analysis.lexemes;
    // The conventions are the part of `semantics.txt` that says how names are declared. In a
    // language without that file, each different text of a name is simply one entry.
    let Some(conventions) = analysis.conventions() else {
        analysis.identifiers = IdentifierTable::of_texts(lexemes);
        return;
    };
    let scanner = &analysis.language.scanner;
    let faults = &mut analysis.lexical;
    analysis.identifiers = IdentifierTable::with_scopes(lexemes, scanner, conventions, faults);
    faults.merge(check_literals(lexemes, conventions));
}

/// Finds how `grammar.txt` derives the tape of lexemes, or where it cannot. See `recognizer.rs`.
pub(crate) fn parse(analysis: &mut Analysis) {
    analysis.syntax = analysis.parse_for_checks();
}

/// Checks the names and the types, as `semantics.txt` says. See `actions.rs`.
pub(crate) fn check_meaning(analysis: &mut Analysis) {
    // In a language with `let x = 1`, the table lacks the type of `x` until now.
    analysis.infer_types();
    // A `Program` is the two tables and the derivation together. Without checks there is none.
    if let Some(program) = analysis.program() {
        analysis.semantic = program.faults();
    }
}
