//! Clears away what is no part of any statement: comments, page numbers and stray characters.

use super::Reader;
use super::margins::Margins;
use super::tokens::{self, QUOTES, Token, plain_sign};
use super::words::{KEYWORDS, fold};
use crate::diagnostic::Change;
use crate::messages::mistake::{Mistake, Trust};
use crate::source::Span;
use crate::source::text::{shorten, visible};
use crate::wording::Lang;

const BEFORE_OPERAND: &[u8] = b"=a+-*/o(,[pr";
const BEFORE_STATEMENT: &[u8] = b";{}\0";

impl Reader<'_> {
    /// Gathers the tokens that are left. Returns whether it got to the end.
    pub(super) fn gather(&mut self, has_course_grammar: bool, limit: usize) -> bool {
        let mut tokens = tokens::tokens(self.text).peekable();
        let (mut starts_line, mut open_begins) = (false, 0);
        let mut margins = Margins::default();
        while let Some(mut token) = tokens.next() {
            if self.mistakes.len() > limit {
                return false;
            }
            token.starts_line |= starts_line;
            let next = tokens.peek().copied().filter(|it| it.kind != b'#');
            let in_margin = match token.kind {
                b'l' => self.line_number(token, &mut margins).map(|()| _ = tokens.next()),
                b'o' => self.bar(token, next, &mut margins),
                _ => None,
            };
            if in_margin.is_some() {
                starts_line = true;
                continue;
            }
            let litter = match token.kind {
                b'#' => Some(self.comment(token, next)),
                b'?' => self.stray(token, next),
                b'l' if has_course_grammar => self.page_number(token, next),
                _ if has_course_grammar => self.doubled_word(token, next),
                _ => None,
            };
            starts_line = litter.is_some() && token.starts_line;
            if let Some(mistake) = litter {
                self.report(mistake);
                continue;
            }
            self.tokens.push(token);
            match token.kind {
                b's' => self.join_unopened_string(),
                b'i' if has_course_grammar => {
                    self.join_keyword();
                    self.split_keyword(next);
                    self.pascal_brace(next, &mut open_begins);
                }
                b'i' | b'l' | b'?' => {}
                _ if self.text[token.span()].is_ascii() => {}
                _ => _ = self.report(stray_character(self.text, token.span(), self.lang)),
            }
        }
        self.pair_braces();
        self.find_declared_names();
        true
    }

    fn last_kind(&self) -> u8 {
        self.kind_before(self.tokens.len())
    }

    fn comment(&self, token: Token, next: Option<Token>) -> Mistake {
        let span = token.span();
        let (lang, text) = (self.lang, &self.text[span.clone()]);
        let directive =
            ["#include", "#define", "#pragma"].into_iter().find(|it| text.starts_with(it));
        let (message, help) = match directive {
            Some(directive) => (lang.not_in_language(directive), lang.no_import_help()),
            None if text.starts_with('#') => (lang.no_comments(), lang.remove_rest_of_line()),
            None => (lang.no_comments(), lang.remove_the_comment()),
        };
        let may_be_code = self.may_be_code(token, next);
        let may_divide =
            may_be_code && text.starts_with("//") && b"il)".contains(&self.last_kind());
        let help = if may_divide { lang.divide_or_remove_comment() } else { help };
        let trust = Trust::certain_if(!may_be_code);
        let change = Change::erase(self.text, span.clone());
        Mistake::foreign(span, message).help(help).mend(trust, [change])
    }

    /// Whether what reads as a comment may have been meant to do something.
    fn may_be_code(&self, comment: Token, next: Option<Token>) -> bool {
        let (text, last) = (&self.text[comment.span()], self.last_kind());
        let ends_header = last == b'm' || next.is_some_and(|it| it.kind == b'{');
        let is_in_statement = !BEFORE_STATEMENT.contains(&last) && !ends_header;
        // In `x = 1; // y = 2; };` the rest of the program is on the same line.
        let swallows_code =
            !comment.starts_line && text.contains('}') || is_in_statement && text.contains(';');
        match text.as_bytes() {
            [b'/', b'*', ..] => !text.ends_with("*/") || text[2..].contains("/*"),
            // In `n // k` it may be Python's division.
            [b'/', b'/', ..] => swallows_code || is_in_statement && b"ils)".contains(&last),
            [b'#', ..] if text.starts_with("#include") || text.starts_with("#pragma") => false,
            // As in `#define`, `#if`, or a `#` that has slipped in before a statement.
            [b'#', first, ..] if first.is_ascii_graphic() && *first != b'#' => true,
            [b'#', ..] => swallows_code || is_in_statement && !comment.starts_line,
            // Pascal's braces may as well be a block.
            [b'{', ..] => text.contains(|it: char| it.is_ascii_alphanumeric()),
            _ => false,
        }
    }

    /// A character in the place of an operand or an operator stays, to be read as one.
    fn stray(&self, token: Token, next: Option<Token>) -> Option<Mistake> {
        let (last, next) = (self.last_kind(), next.map_or(0, |it| it.kind));
        let mistake = stray_character(self.text, token.span(), self.lang);
        let is_space = self.text[token.span()].trim().is_empty();
        let is_operand = BEFORE_OPERAND.contains(&last) && b";,)+*/".contains(&next);
        let is_operator = b"ils".contains(&last) && b"ils".contains(&next) && !token.starts_line;
        if !is_space && (is_operand || is_operator) {
            return None;
        }
        let character = self.text[token.span()].chars().next().unwrap_or_default();
        if BEFORE_STATEMENT.contains(&last) && !mistake.changes.is_empty() {
            return Some(Mistake { trust: Trust::Certain, ..mistake });
        }
        // Even a slip of the finger may mean something in `$10`, or in `a ? -b`.
        let marks_number = matches!(character, '$' | '#') && next == b'l';
        let joins_values = b"ils)".contains(&last) && b"-(".contains(&next) && !is_space;
        Some(if marks_number || joins_values { mistake.doubted() } else { mistake })
    }

    fn page_number(&self, token: Token, next: Option<Token>) -> Option<Mistake> {
        let (lang, last, span) = (self.lang, self.last_kind(), token.span());
        let is_alone = token.starts_line && next.is_none_or(|it| it.starts_line);
        let next = next.map_or(0, |it| it.kind);
        let is_stray = match BEFORE_OPERAND.contains(&last) {
            true => {
                last == b',' && next == b't'
                    || is_alone && b"ilst(".contains(&next) && {
                        // In `x = ⏎ 5 ⏎ y = 1;` it is the `;` that is missing.
                        let after = self.text[span.end..].trim_start();
                        !after
                            .trim_start_matches(char::is_alphanumeric)
                            .trim_start()
                            .starts_with('=')
                    }
            }
            false => {
                is_alone
                    || (token.starts_line || BEFORE_STATEMENT.contains(&last))
                        && b"itfdrpm{}\0".contains(&next)
            }
        };
        // Inside a statement it may be an operand, and before `}` a result that lacks its `return`.
        let is_between = BEFORE_STATEMENT.contains(&last)
            && (next != b'}' || self.has_just_returned())
            || last == b',' && next == b't'
            || b"m)".contains(&last) && next == b'{';
        is_stray.then(|| {
            let number = shorten(&self.text[span.clone()]);
            let message = if is_alone {
                lang.stray_number(number)
            } else {
                lang.number_in_no_statement(number)
            };
            let change = Change::erase(self.text, span.clone());
            Mistake::foreign(span, message)
                .help(lang.page_number_help())
                .mend(Trust::certain_if(is_between), [change])
        })
    }

    /// Whether the last statement that has been gathered is a `return`.
    fn has_just_returned(&self) -> bool {
        let before_end = (0..self.tokens.len().saturating_sub(1)).rev();
        before_end
            .take_while(|&at| !self.is(at, ";{}"))
            .last()
            .is_some_and(|at| self.kind(at) == b'r')
    }

    /// Such as `print print x;`. In `string string;` and `x x` the second word may mean something.
    fn doubled_word(&self, token: Token, next: Option<Token>) -> Option<Mistake> {
        let (span, next) = (token.span(), next.map_or(0, |it| it.kind));
        let is_idle = match token.kind {
            b'i' => {
                next == b'='
                    && BEFORE_STATEMENT
                        .contains(&self.kind_before(self.tokens.len().wrapping_sub(1)))
            }
            b'd' | b'p' | b'r' | b'm' => b"itls{".contains(&next),
            _ => false,
        };
        let is_doubled = is_idle
            && !token.starts_line
            && self.word(self.tokens.len().wrapping_sub(1)) == &self.text[span.clone()];
        is_doubled.then(|| {
            let quoted = format!("`{}`", shorten(&self.text[span.clone()]));
            let change = Change::erase(self.text, span.clone());
            Mistake::foreign(span, self.lang.unexpected(&quoted))
                .help(self.lang.remove(quoted))
                .mend(Trust::Certain, [change])
        })
    }

    /// In `s = two words';` the string starts after the `=`.
    fn join_unopened_string(&mut self) {
        let last = self.tokens.len() - 1;
        if self.word(last).chars().nth(1).is_none() && self.touches_previous(last) {
            let words =
                (0..last).rev().take_while(|&at| self.is(at, "il") && !self.starts_line(at));
            self.join(words.last().unwrap_or(last), b's');
        }
    }

    /// Such as `dec lare` and `pri-nt`.
    fn join_keyword(&mut self) {
        let end = self.tokens.len();
        let Some(between) = end.checked_sub(2).filter(|_| !self.starts_line(end - 1)) else {
            return;
        };
        let is_sign = self.is(between, "-*/+o.:,") && self.touches_previous(between);
        let first = between.saturating_sub(usize::from(is_sign));
        let is_placed = BEFORE_STATEMENT.contains(&self.kind_before(first))
            || b"dti".contains(&self.kind_before(first));
        if self.kind(first) == b'i'
            && is_placed
            && KEYWORDS.contains(&&*fold(&self.text[self.spans(first..end)]))
        {
            self.join(first, b'i');
        }
    }

    fn join(&mut self, first: usize, kind: u8) {
        let joined = self.tokens[first].with(kind, self.spans(first..self.tokens.len()));
        self.tokens.truncate(first);
        self.tokens.push(joined);
    }

    /// Such as `declareinteger` and `return0;`.
    fn split_keyword(&mut self, next: Option<Token>) {
        let (at, lang) = (self.tokens.len() - 1, self.lang);
        let (word, span, before) = (self.word(at), self.span(at), self.kind_before(at));
        let Some(keyword) = KEYWORDS.into_iter().find(|it| word.starts_with(it)) else { return };
        let (rest, next) = (&word[keyword.len()..], next.map_or(0, |it| it.kind));
        let is_glued = match keyword {
            "print" | "return" => BEFORE_STATEMENT.contains(&before) && next == b';',
            "declare" => matches!(rest, "integer" | "string") && next == b'i',
            "integer" | "string" => {
                rest == "function" && next == b'i' || before == b'd' && next == b';'
            }
            _ => false,
        };
        if is_glued {
            let middle = span.start + keyword.len();
            let mut halves = [keyword, rest].into_iter().flat_map(tokens::tokens).map(|it| it.kind);
            let token = self.tokens[at];
            self.tokens[at] = token.with(halves.next().unwrap_or(b'i'), span.start..middle);
            let mut second = token.with(halves.next().unwrap_or(b'i'), middle..span.end);
            second.starts_line = false;
            self.tokens.push(second);
            let trust = Trust::certain_if(second.kind != b'i');
            let mistake = Mistake::foreign(span.clone(), lang.space_left_out(keyword)).write(span);
            self.report(mistake.mend(trust, [Change::insert(middle, " ")]));
        }
    }

    fn pascal_brace(&mut self, next: Option<Token>, open_begins: &mut usize) {
        let at = self.tokens.len() - 1;
        let is_declared = self.is(at.wrapping_sub(1), "tf") && !self.is(at.wrapping_sub(2), ":");
        let is_used = BEFORE_OPERAND.contains(&self.kind_before(at))
            || next.is_some_and(|it| b"=a(,".contains(&it.kind));
        let stands_alone = !is_declared && !is_used;
        let word = self.word(at);
        if stands_alone
            && word.eq_ignore_ascii_case("begin")
            && next.is_none_or(|it| it.kind != b';')
        {
            (self.tokens[at].kind, *open_begins) = (b'{', *open_begins + 1);
        } else if stands_alone && word.eq_ignore_ascii_case("end") && *open_begins > 0 {
            (self.tokens[at].kind, *open_begins) = (b'}', *open_begins - 1);
        }
    }
}

/// Says what a character is doing in a phrase that has no other explanation.
pub(super) fn stray_character(text: &str, span: Span, lang: Lang) -> Mistake {
    let phrase = &text[span.clone()];
    let strays = phrase.chars().filter(|&one| !one.is_alphanumeric() && one != '_');
    let stray = strays.chain(phrase.chars()).next().unwrap_or_default();
    let character = match stray.is_ascii_graphic() {
        true => format!("`{stray}`"),
        false => format!("`{stray}` (U+{:04X})", stray as u32),
    };
    let is_alone = phrase.chars().all(|it| it == stray);
    let message = match is_alone {
        true => lang.stray_character(character),
        false => lang.stray_character_in(shorten(phrase), character),
    };
    let mistake = Mistake::foreign(span.clone(), message);
    let help = match (stray, plain_sign(stray)) {
        (_, Some(sign)) => {
            let mended = phrase.replace(stray, &sign.to_string());
            return mistake.help(lang.write_instead(sign)).replace(Trust::Certain, mended);
        }
        _ if stray.is_whitespace() && is_alone => {
            return mistake.help(lang.use_a_plain_space()).replace(Trust::Certain, " ");
        }
        ('<' | '>' | '!' | '&' | '|', _) => lang.no_comparisons(),
        ('%', _) => lang.no_remainder(),
        ('^', _) => lang.the_four_operators(),
        ('[' | ']', _) => lang.no_arrays(),
        _ if QUOTES.contains(&stray) => lang.use_single_quotes(),
        _ if is_alone => {
            // Any other sign may be arithmetic: `~x`, `√x`, `a : 2`, or a minus of another shape.
            let is_meaningless = "?@#$№".contains(stray) || visible(phrase) != phrase;
            let change = Change::erase(text, span);
            return mistake
                .help(lang.remove_it())
                .mend(Trust::certain_if(is_meaningless), [change]);
        }
        _ => lang.remove_it(),
    };
    mistake.help(help)
}
