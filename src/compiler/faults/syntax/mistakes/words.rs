//! Words that are not what the lexer took them for.

use std::ops::Range;

use langc_lexer::Position;

use super::Scene;
use crate::compiler::faults::foreign::Foreign;
use crate::compiler::faults::{Subject, closest};
use crate::diagnostic::Diagnostic;

const KEYWORDS: &[u8] = b"tfdrpm";
/// The most lexemes that one foreign statement may account for.
const MAX_STATEMENT: usize = 300;

impl Scene<'_> {
    /// Such as `int` or `if`.
    pub(super) fn foreign_word(&self) -> Option<(Diagnostic, Range<Position>)> {
        let Subject { source, lexemes, identifiers, lang, .. } = self.subject;
        let first = if self.here == self.phrase.start + 1 { self.phrase.start } else { self.here };
        let is_free_name = |&position: &Position| {
            self.has(position, "i")
                && !self.has(position, "i=")
                && identifiers.link(position).is_none()
        };
        let mut names =
            first.up_to(self.here + 1).filter(|_| self.is_built_in()).filter(is_free_name);
        let (position, foreign) =
            names.find_map(|name| Some((name, Foreign::of(lexemes.text(name))?)))?;
        if self.has(position, "im") {
            return Some((self.plain_main(position), position..position + 1));
        }

        let (message, help) = foreign.describe(lexemes.text(position), lang);
        let diagnostic = self.at(position, message);
        let diagnostic = match foreign {
            Foreign::Synonym(keyword @ ("integer" | "string"))
                if self.is_c_definition(position) =>
            {
                self.split_definition(diagnostic, position, keyword)
            }
            Foreign::Synonym(keyword) => match self.in_our_words(position, keyword) {
                Some(ours) => diagnostic.help(lang.write_instead(&ours)).fix(
                    source,
                    lexemes.span(position),
                    &ours,
                ),
                None => diagnostic.help(lang.declaration_and_header()),
            },
            _ => diagnostic.help(help),
        };
        let end = match foreign {
            Foreign::Import => self.phrase.end,
            Foreign::Control => self.end_of_groups(position + 1),
            _ => position + 1,
        };
        Some((diagnostic, position..end))
    }

    /// `int x;` needs `declare` too, and `int f(…)` needs `function`.
    fn in_our_words(&self, position: Position, keyword: &str) -> Option<String> {
        let is_type = self.subject.language.scanner.lexeme(keyword) == Some("t");
        let is_function = self.has(position + 1, "i(");
        match position == self.phrase.start {
            true if is_type && self.is_outside_bodies() && is_function => {
                Some(format!("{keyword} function"))
            }
            true if is_type && !self.is_outside_bodies() => Some(format!("declare {keyword}")),
            true if !is_type && !self.has(position + 1, "t") => None,
            _ => Some(keyword.into()),
        }
    }

    /// The position past the `(…)` and `{…}` that follow one another from `start`.
    fn end_of_groups(&self, start: Position) -> Position {
        let lexemes = self.subject.lexemes;
        let mut depth = 0_usize;
        let outside = start.up_to(lexemes.end()).take(MAX_STATEMENT).find(|&position| {
            match lexemes.letter(position) {
                b'(' | b'{' => depth += 1,
                _ if depth == 0 => return true,
                b')' | b'}' => depth -= 1,
                _ => {}
            }
            false
        });
        outside.unwrap_or(start)
    }

    /// This one works for any language, since it needs only the repair.
    pub(super) fn misspelt_keyword(&self) -> Option<(Diagnostic, Range<Position>)> {
        let Subject { source, lexemes, lang, .. } = self.subject;
        self.error.edits.iter().find_map(|edit| {
            let position = (!edit.removed.is_empty()).then_some(edit.removed.start)?;
            let &terminal = edit.inserted.first()?;
            let word = Some(lexemes.text(position))
                .filter(|word| word.chars().all(char::is_alphabetic))?;
            let keyword = closest(word, self.vocabulary.spellings(terminal))?;
            let message =
                lang.expected_found(format!("`{keyword}`"), self.vocabulary.found(position));
            let diagnostic = self.at(position, message).help(lang.did_you_mean(keyword));
            Some((diagnostic.fix(source, lexemes.span(position), keyword), edit.removed.clone()))
        })
    }

    pub(super) fn keyword_as_name(&self) -> Option<Diagnostic> {
        let Subject { lexemes, lang, .. } = self.subject;
        let here = self.here;
        let follows_name = b";,)=(".contains(&lexemes.letter(here + 1));
        let stands_for_name = self.expects("i") && follows_name && !lexemes.starts_line(here);
        let position = if self.is(".=") && here == self.phrase.start + 1 {
            here - 1
        } else if stands_for_name && !self.is("t.f(") || self.has(here + 1, "=") {
            here
        } else {
            return None;
        };
        KEYWORDS.contains(&lexemes.letter(position)).then(|| {
            self.at(position, lang.keyword_is_no_name(lexemes.text(position)))
                .help(lang.choose_another_name())
        })
    }

    pub(super) fn page_number(&self) -> Option<Diagnostic> {
        let Subject { lexemes, lang, .. } = self.subject;
        let leading = (self.here == self.phrase.start).then_some(self.here);
        let position = self.removable().chain(leading).find(|&position| {
            let is_number = self.has(position, "l") && lexemes.bytes(position)[0].is_ascii_digit();
            let ends_line = position + 1 == lexemes.end() || lexemes.starts_line(position + 1);
            is_number && lexemes.starts_line(position) && ends_line
        })?;
        let message = lang.stray_number(self.subject.text(position));
        Some(self.at(position, message).help(lang.page_number_help()))
    }
}
