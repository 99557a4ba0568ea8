//! Finds in a table what is legal, but looks like another book's way to mark things.

use langc_text::Span;
use langc_text::spelling::{EPSILON_STAND_INS, look_alike, look_latin, resembles_epsilon};

use super::grid::Row;
use super::header::Header;

pub(super) const STARS: [char; 3] = ['*', '∗', '⋆'];
/// What other books put before an accepting state.
pub(super) const STRAY_MARKS: [char; 8] = ['∗', '⋆', '←', '↔', '⇄', '+', '±', '✓'];

/// Something that is read as written, though its author may have meant otherwise.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TableWarning {
    /// What it is.
    pub doubt: TableDoubt,
    /// The heading or the name.
    pub span: Span,
    /// What to write there for the likelier meaning.
    pub meant: String,
}

/// The kinds of [`TableWarning`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableDoubt {
    /// A heading such as `Λ` is a letter.
    EpsilonLetter,
    /// A heading is a Cyrillic letter among Latin ones.
    LookAlike,
    /// The mark in `q*` or `←q` is part of the name, so the state does not accept.
    MarkInName,
}

const MAX_WARNINGS: usize = 10;

/// Beside `a b` or `0 1`, and not beside `d` or `[0-9]`, an `e` is older books' ε.
pub(crate) fn epsilon_stand_in<'a>(
    alphabet: impl Iterator<Item = &'a str> + Clone,
) -> Option<&'a str> {
    let mut others = alphabet.clone().filter(|it| !matches!(*it, "a" | "b" | "c" | "0" | "1"));
    let other = others.next().filter(|other| *other != "_" && EPSILON_STAND_INS.contains(other));
    other.filter(|_| others.next().is_none() && alphabet.count() > 2)
}

pub(super) fn warnings(text: &str, header: &Header, rows: &[Row]) -> Vec<TableWarning> {
    let headings = header.shape.headings.iter().zip(&header.columns);
    let letters = headings
        .filter(|(_, symbol)| symbol.is_some())
        .map(|(span, _)| (span, &text[span.clone()]));
    let has_epsilon = header.columns.contains(&None);
    let stand_in = epsilon_stand_in(letters.clone().map(|(_, letter)| letter));
    let is_latin = look_latin(letters.clone().map(|(_, it)| it).filter(|it| !it.starts_with('\\')));
    let columns = letters.filter_map(|(span, heading)| {
        let (doubt, meant) =
            if !has_epsilon && (resembles_epsilon(heading) || stand_in == Some(heading)) {
                (TableDoubt::EpsilonLetter, 'ε')
            } else {
                (TableDoubt::LookAlike, look_alike(heading.parse().ok().filter(|_| is_latin)?)?)
            };
        Some(TableWarning { doubt, span: span.clone(), meant: meant.into() })
    });
    // Where nothing accepts, any odd sign on a name is more likely another book's mark.
    let none_accepts = rows.iter().all(|row| !row.is_accepting);
    let has_odd_sign = |name: &str| {
        name.ends_with(['+', '!', '#', '.', '✓', '←'])
            || name.starts_with(['!', '#', '@'])
            || name.ends_with(')') && !name.contains(',')
    };
    let names = rows.iter().filter(|row| !row.is_accepting).filter_map(|row| {
        let name = &text[row.name.clone()];
        let is_marked = name.chars().count() > 1
            && (name.ends_with(STARS)
                || name.starts_with(STRAY_MARKS)
                || name.starts_with("<-")
                || none_accepts && has_odd_sign(name));
        is_marked.then(|| TableWarning {
            doubt: TableDoubt::MarkInName,
            span: row.name.clone(),
            meant: format!("*{name}"),
        })
    });
    columns.chain(names).take(MAX_WARNINGS).collect()
}
