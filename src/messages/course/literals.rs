//! Numbers that are not decimal integers, and strings with the wrong quotes.

use super::tokens::QUOTES;
use super::{HOLE, Reader};
use crate::messages::mistake::{Mistake, Trust};

impl Reader<'_> {
    /// Passes a literal, and returns its type.
    pub(super) fn literal(&mut self) -> &'static str {
        let is_number = self.kind(self.at) == b'l';
        let mistake = if is_number { self.number() } else { self.string() };
        self.mistakes.extend(mistake);
        self.at += 1;
        if is_number { "integer" } else { "string" }
    }

    fn number(&self) -> Option<Mistake> {
        let (lang, word) = (self.lang, self.word(self.at));
        if word.bytes().all(|it| it.is_ascii_digit()) {
            return None;
        }
        let (span, shown) = (self.span(self.at), self.shown(self.at));
        let value = word.strip_prefix("0x").map(|digits| i32::from_str_radix(digits, 16));
        let mistake = match value {
            Some(_) => Mistake::foreign(span, lang.decimal_only(shown)),
            None => Mistake::foreign(span, lang.no_fractions(shown)),
        };
        Some(match value {
            Some(Ok(value)) => {
                mistake.help(lang.write_instead(value)).replace(Trust::Certain, value.to_string())
            }
            _ => mistake.help(lang.whole_numbers_only()).replace(Trust::StandIn, HOLE),
        })
    }

    fn string(&self) -> Option<Mistake> {
        let (lang, word, span) = (self.lang, self.word(self.at), self.span(self.at));
        let doubled = word.strip_prefix("''").and_then(|it| it.strip_suffix("''"));
        if let Some(inside) = doubled.filter(|it| !it.is_empty() && !it.contains('\'')) {
            let mistake =
                Mistake::foreign(span, lang.doubled_quotes()).help(lang.use_single_quotes());
            return Some(mistake.replace(Trust::Certain, format!("'{inside}'")));
        }
        let opened = word.strip_prefix(QUOTES);
        let closed = opened.unwrap_or(word).strip_suffix(QUOTES);
        let inside = closed.or(opened).unwrap_or(word);
        let (is_wrapped, has_quote) = (inside.contains(['\n', '\r']), inside.contains('\''));
        let is_straight = word.starts_with('\'') && word.ends_with('\'');
        if is_straight && closed.is_some() && !is_wrapped && !has_quote {
            return None;
        }
        let mistake = |message| Mistake::foreign(span.clone(), message);
        let mended = format!("'{}'", Vec::from_iter(inside.lines().map(str::trim)).join(" "));
        Some(match word.chars().find(|it| QUOTES.contains(it) && *it != '\'') {
            _ if has_quote => mistake(lang.quote_in_string())
                .help(lang.no_escapes())
                .replace(Trust::StandIn, "''"),
            _ if is_wrapped => mistake(lang.unterminated_string())
                .label(lang.line_ends_first())
                .help(lang.keep_string_on_one_line())
                .replace(Trust::Likely, mended),
            _ if opened.is_none() => mistake(lang.unopened_string())
                .help(lang.open_the_string())
                .replace(Trust::Likely, format!("'{inside}'")),
            _ if closed.is_none() => {
                // A sign in it may be where the string was meant to end.
                // Before a variable's name, the quote may be the slip.
                let is_plain = self.kind(self.at + 1) == b';'
                    && !inside.contains([';', '+', '(', ')', '='])
                    && !self.is_variable(inside);
                mistake(lang.unterminated_string())
                    .label(lang.line_ends_first())
                    .help(lang.close_the_string())
                    .replace(
                        Trust::certain_if(is_plain && !inside.is_empty()),
                        format!("'{inside}'"),
                    )
            }
            quote => {
                let message = match quote {
                    Some('"') => lang.double_quotes(),
                    Some('`' | '´') => lang.backquotes(),
                    _ => lang.curly_quotes(),
                };
                // There are no escapes here, and a further quote may be where it was meant to end.
                let is_plain = !inside.contains(['\\', '"'])
                    && !word.chars().next().is_some_and(|opening| inside.contains(opening));
                mistake(message)
                    .help(lang.use_single_quotes())
                    .replace(Trust::certain_if(is_plain), format!("'{inside}'"))
            }
        })
    }
}
