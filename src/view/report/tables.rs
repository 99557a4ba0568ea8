//! The lexeme table, the identifier table, and the table of Polish notation.

use langc_lexer::Position;
use langc_semantics::Polish;

use super::{Shown, cell};
use crate::source::text::shorten;
use crate::view::format::Grid;
use crate::view::{conversion, identifiers, lexemes, polish};

pub(super) fn lexemes(Shown { analysis, lexemes: count, .. }: Shown) -> Grid {
    lexemes::table(analysis).grid(count, |text| cell(&shorten(text)))
}

pub(super) fn highlights(shown: Shown) -> Vec<&'static str> {
    let (language, lexemes) = (shown.analysis.language, &shown.analysis.lexemes);
    let highlight = |at| language.highlight_of(lexemes, at);
    shown.positions().map(|at| highlight(at).name()).collect()
}

pub(super) fn identifiers(Shown { analysis, lexemes, .. }: Shown) -> Grid {
    let count = analysis.identifier_rows().take_while(|entry| entry.first < lexemes).count();
    identifiers::table(analysis).grid(count, cell)
}

pub(super) fn identifiers_notice(Shown { analysis, lang, .. }: Shown) -> Option<String> {
    analysis.language.conventions().is_none().then(|| lang.identifiers_of_own_lexemes())
}

pub(super) fn polish(Shown { analysis, lexemes, .. }: Shown) -> Option<Grid> {
    let polish = Polish::new(analysis.program()?);
    let count =
        polish::rows(analysis, &polish).take_while(|row| row.position.index() < lexemes).count();
    Some(polish::table(analysis, &polish).grid(count, cell))
}

pub(super) fn conversion(Shown { analysis, lexemes, .. }: Shown) -> Option<Grid> {
    let polish = Polish::new(analysis.program()?);
    Some(conversion::table(analysis, &polish, Position::new(lexemes)).grid(usize::MAX, cell))
}

pub(super) fn polish_notice(shown: Shown) -> Option<String> {
    let Shown { analysis, lang, .. } = shown;
    if !analysis.has_meaning() {
        Some(lang.no_polish_without_meaning())
    } else if !analysis.is_ok() {
        Some(lang.no_polish_with_errors())
    } else {
        (!shown.is_whole()).then(|| lang.polish_is_cut())
    }
}
