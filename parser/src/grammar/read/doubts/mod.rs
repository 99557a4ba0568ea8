//! Finds what is legal, but looks like a habit from another notation or a slip. Ordinary grammars
//! must stay quiet, so each doubt asks for more evidence than a sign alone.

mod ebnf;
mod keywords;
mod layout;
mod letters;
mod precedence;
mod stray;
mod terminals;

pub(super) use precedence::warnings as of_precedence;
pub(super) use stray::{COMMENT_MARKS, is_comment};
pub(super) use terminals::{is_capitalised, unglue};

use super::written::Written;
use super::{Doubt, GrammarWarning, MAX_REPORTS, Name, Sheet};
use crate::grammar::Notation;

/// A file in the notation of `grammar.txt`.
#[derive(Clone, Copy)]
struct Page<'a> {
    text: &'a str,
    rules: &'a [Written<'a>],
    sheet: &'a Sheet<'a>,
}

/// Warns of text that was hardly meant for terminals, though the notation makes it so.
pub(super) fn add_for_text(sheet: &mut Sheet, rules: &[Written], text: &str, is_ebnf: bool) {
    let page = Page { text, rules, sheet };
    let mut found: Vec<_> = stray::warnings(page).take(MAX_REPORTS).collect();
    // What looks odd in a comment or a second rule is explained already.
    if !found.iter().any(|it| matches!(it.doubt, Doubt::TrailingComment | Doubt::SecondArrow)) {
        let ends = layout::terminators(page).or_else(|| layout::separators(page));
        found.retain(|it| ends.is_none() || it.doubt != Doubt::EpsilonAmongSymbols);
        found.extend(ends);
        found.extend(layout::empty_alternatives(page).take(MAX_REPORTS));
        found.extend(layout::ranges(page).take(MAX_REPORTS));
        found.extend(if is_ebnf { layout::iso_commas(page) } else { ebnf::habit(page) });
        if sheet.notation == Notation::Letters {
            let words = letters::words(page, &found);
            found.extend(letters::marks(page).take(MAX_REPORTS).chain(words));
        }
    }
    sheet.warnings.extend(found);
}

/// Warns of terminals, given where each first stands.
pub(super) fn add_for_terminals(
    sheet: &Sheet,
    terminals: &[&Name],
    warnings: &mut Vec<GrammarWarning>,
) {
    // Text in another notation is full of odd terminals, which have one cause.
    let explains_all = |it: &GrammarWarning| {
        matches!(
            it.doubt,
            Doubt::TrailingComment | Doubt::Ebnf | Doubt::Terminator | Doubt::SecondArrow
        )
    };
    if !warnings.iter().any(explains_all) {
        let mut found = terminals::warnings(sheet, terminals);
        found.truncate(MAX_REPORTS);
        found.retain(|new| warnings.iter().all(|old| !old.span.contains(&new.span.start)));
        warnings.extend(found);
    }
}

impl Page<'_> {
    fn is_nonterminal(self, name: &str) -> bool {
        self.sheet.lefts.contains_key(name)
    }

    /// The edit that puts a directive on a line of its own at the top.
    fn directive(self, name: &str) -> (super::Span, String) {
        let line_end = if self.text.contains("\r\n") { "\r\n" } else { "\n" };
        (0..0, format!("{name}{line_end}"))
    }
}
