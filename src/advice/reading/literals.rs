//! Numbers, strings and spaces of kinds that the language lacks.

use super::legality::near;
use crate::advice::characters::stray;
use crate::messages::dialect::{Dialect, QUOTES, any_string};
use crate::messages::mistake::{Mistake, Trust};
use crate::source::Span;
use crate::source::text::{on_one_line, shorten};
use crate::wording::{phrases, say};

const LINE_ENDS: [char; 2] = ['\n', '\r'];
/// How far back a name is looked for.
const MAX_WORDS_BACK: usize = 2000;

pub(super) fn bad_number(text: &str, span: Span, dialect: &Dialect) -> Option<Mistake> {
    let lang = dialect.language.lang;
    let word = &text[span.clone()];
    let number = shorten(word);
    let mistake = |message| Mistake::foreign(span.clone(), message);
    let hexadecimal = word.strip_prefix("0x").and_then(|it| i32::from_str_radix(it, 16).ok());
    let grouped =
        word.replace('_', "").parse().ok().filter(|_| word.contains('_') && !word.starts_with('_'));
    let plain =
        hexadecimal.or(grouped).or((word == "EXIT_SUCCESS").then_some(0)).map(|it| it.to_string());
    if let Some(plain) = plain.filter(|plain| dialect.lexeme(plain).is_some()) {
        let mistake = mistake(lang.no_such_number(number)).help(lang.write_instead(&plain));
        return Some(mistake.replace(Trust::Certain, plain));
    }
    let is_digit = |it: char| it.is_ascii_digit();
    let is_fraction = word.starts_with(is_digit) && word.contains('.');
    let mistake = if is_fraction && dialect.lexeme("1.5").is_none() {
        let message = say!(lang, number;
            en: "`{number}` is not an integer, and this language has no fractions",
            ru: "`{number}` — не целое число, а дробных в этом языке нет",
        );
        // As in `substr(s, 1.3)`.
        if text[..span.start].trim_end().ends_with(',') {
            let two = word.replace('.', ", ");
            let help = say!(lang, two;
                en: "use a whole number; if these are two arguments, write `{two}`",
                ru: "используйте целое число; если это два аргумента, напишите `{two}`",
            );
            return Some(mistake(message).help(help).replace(Trust::Likely, two));
        }
        mistake(message).help(say!(lang; en: "use a whole number", ru: "используйте целое число"))
    } else if word.chars().all(is_digit) || is_fraction || word.starts_with("0x") {
        mistake(lang.no_such_number(number)).help(lang.no_pattern_for_it())
    } else {
        return None;
    };
    Some(mistake.replace(Trust::StandIn, "1"))
}

pub(super) fn bad_space(text: &str, span: Span, dialect: &Dialect) -> Mistake {
    let lang = dialect.language.lang;
    let mistake = Mistake::foreign(span.clone(), stray(&text[span.clone()], dialect));
    if dialect.skips_spaces() && !text[span].contains(LINE_ENDS) {
        let help =
            say!(lang; en: "type a plain space in its place", ru: "замените его обычным пробелом");
        return mistake.help(help).replace(Trust::Certain, " ");
    }
    mistake.help(lang.let_spaces_pass()).replace(Trust::StandIn, "")
}

pub(super) fn bad_string(text: &str, span: Span, dialect: &Dialect) -> Mistake {
    let lang = dialect.language.lang;
    let word = &text[span.clone()];
    let mistake = |message| Mistake::foreign(span.clone(), message);
    let Some(quote) = dialect.quote() else {
        let mistake = mistake(lang.not_a_lexeme(shorten(word))).help(lang.no_pattern_for_it());
        return mistake.replace(Trust::StandIn, "1");
    };
    let pair = format!("{quote}{quote}");
    let doubled = word.strip_prefix(&pair).and_then(|it| it.strip_suffix(&pair));
    let opened = word.strip_prefix(QUOTES);
    let closed = doubled.or(opened.unwrap_or(word).strip_suffix(QUOTES));
    let inside = closed.or(opened).unwrap_or(word);
    let one_line = on_one_line(inside);
    let is_wrapped = inside.contains(LINE_ENDS);
    let mended = format!("{quote}{}{quote}", if is_wrapped { &one_line } else { inside });
    let not_closed = || {
        mistake(say!(lang; en: "this string is not closed", ru: "строковый литерал не закрыт"))
            .label(say!(lang;
                en: "the line ends before the closing quote",
                ru: "до конца строки нет закрывающей кавычки",
            ))
    };
    if inside.contains(quote) && dialect.lexeme(&mended).is_none() {
        let message = say!(lang, quote;
            en: "a string cannot hold the quote `{quote}`",
            ru: "в строковом литерале не может быть кавычки `{quote}`",
        );
        let help = say!(lang;
            en: "the first such quote ends it: leave the quote out, or use another character",
            ru: "первая же такая кавычка его закрывает: уберите её или замените другим символом",
        );
        mistake(message).help(help).replace(Trust::StandIn, any_string(quote))
    } else if dialect.lexeme(&mended).is_none() {
        let mistake = mistake(lang.not_a_lexeme(shorten(word))).help(lang.no_pattern_for_it());
        mistake.replace(Trust::StandIn, any_string(quote))
    } else if is_wrapped {
        let help = say!(lang;
            en: "write the whole string on one line",
            ru: "запишите весь литерал в одной строке",
        );
        not_closed().help(help).replace(Trust::Likely, mended)
    } else if opened.is_none() {
        let message = say!(lang;
            en: "this string has no opening quote",
            ru: "у строкового литерала нет открывающей кавычки",
        );
        let help = say!(lang, quote;
            en: "put `{quote}` where it starts",
            ru: "поставьте `{quote}` в его начале",
        );
        mistake(message).help(help).replace(Trust::Likely, mended)
    } else if closed.is_none() {
        // A sign in it may be where it was meant to end. Before a name, the quote may be the slip.
        let before = &text[..span.start];
        let mut words = before.rsplit(|it: char| !it.is_alphanumeric()).take(MAX_WORDS_BACK);
        let is_name = dialect.is_name(inside.trim()) && words.any(|word| word == inside.trim());
        let is_number = inside.trim().chars().all(|it| it.is_ascii_digit());
        let is_code = is_number || inside.contains([';', '+', '(', ')', '=', '{', '}']);
        // Where characters have quotes of their own, `'q` may be a character.
        let opening = word.chars().next().unwrap_or(quote);
        let is_other_literal =
            opening != quote && dialect.lexeme(&format!("{word}{opening}")).is_some();
        let ends_statement = text[span.end..].trim_start().starts_with(';');
        let is_plain = ends_statement && !is_name && !is_code && !is_other_literal;
        let help = say!(lang, quote;
            en: "close it with `{quote}` on the same line",
            ru: "закройте его кавычкой `{quote}` в той же строке",
        );
        not_closed().help(help).replace(Trust::certain_if(is_plain), mended)
    } else {
        // An escape may mean nothing here, and a further quote may be where it was meant to end.
        let is_plain = !inside.contains(['\\', '"'])
            && !inside.contains(&word[..word.len() - opened.map_or(0, str::len)]);
        let help = say!(lang, quote;
            en: "put a string in straight quotes: `{quote}…{quote}`",
            ru: "используйте прямые кавычки: `{quote}…{quote}`",
        );
        mistake(wrong_quotes(word, quote, dialect))
            .help(help)
            .replace(Trust::certain_if(is_plain), mended)
    }
}

fn wrong_quotes(string: &str, own: char, dialect: &Dialect) -> String {
    let lang = dialect.language.lang;
    let ends = string.chars().take(1).chain(string.chars().last());
    match ends.into_iter().find(|&quote| quote != own) {
        None => say!(lang;
            en: "the quotes of this string are doubled",
            ru: "кавычки строкового литерала удвоены",
        ),
        Some('"') => say!(lang;
            en: "a string cannot stand in double quotes",
            ru: "строковый литерал не заключается в двойные кавычки",
        ),
        Some('\'') => say!(lang;
            en: "a string cannot stand in single quotes",
            ru: "строковый литерал не заключается в одинарные кавычки",
        ),
        Some('`' | '´') => say!(lang;
            en: "a string cannot stand in backquotes",
            ru: "строковый литерал не заключается в обратные кавычки",
        ),
        Some(_) => say!(lang;
            en: "these are typographic quotes, such as a word processor puts in",
            ru: "это типографские кавычки, которые подставляет Word",
        ),
    }
}

/// How far a string goes as its author sees it. `rest` starts with a quote.
pub(super) fn string_length(rest: &str) -> usize {
    let rest = near(rest);
    let opening = rest.chars().next().unwrap_or_default();
    let pair = format!("{opening}{opening}");
    if let Some(doubled) =
        rest.strip_prefix(&pair).filter(|it| it.starts_with(char::is_alphanumeric))
        && let Some(end) = doubled.find([opening, '\n'])
        && doubled[end..].starts_with(&pair)
    {
        return end + 2 * pair.len();
    }
    let closers: &[char] = match opening {
        '\'' => &['\''],
        '"' | '“' | '”' | '„' => &['"', '”', '“'],
        '«' => &['»'],
        _ => &['’', '‘', '\'', '`', '´'],
    };
    let mut end = opening.len_utf8();
    let mut closed = None;
    while let Some((at, quote)) =
        rest[end..].char_indices().find(|(_, it)| closers.contains(it) || LINE_ENDS.contains(it))
        && !LINE_ENDS.contains(&quote)
    {
        let is_escaped = rest[..end + at].ends_with('\\');
        end += at + quote.len_utf8();
        closed = Some(end);
        let after = &rest[end..];
        // As in 'it''s', 'it's' and 'it\'s', the string goes on.
        if after.starts_with(quote) {
            end += quote.len_utf8();
        } else if !after.starts_with(char::is_alphanumeric)
            && (!is_escaped || after.trim_start().starts_with([';', ',', ')', '+']))
        {
            break;
        }
    }
    closed.unwrap_or_else(|| unclosed_length(rest, opening.len_utf8()))
}

/// It ends at a quote of another kind, or on the next line, or else where its statement seems to.
fn unclosed_length(rest: &str, start: usize) -> usize {
    let line = rest[..rest.find(LINE_ENDS).unwrap_or(rest.len())].trim_end();
    let below = rest[line.len()..].trim_start();
    let after_quote = |text: &str| {
        let (at, quote) = text.char_indices().find(|(_, it)| QUOTES.contains(it) || *it == '\n')?;
        (quote != '\n').then_some(at + quote.len_utf8())
    };
    if let Some(length) = after_quote(&line[start..])
        && line[start + length..].trim_start().chars().next().is_none_or(|it| ";,)+".contains(it))
    {
        return start + length;
    }
    if let Some(length) = after_quote(below)
        && !line.contains(';')
        && below[length..].trim_start_matches([')', ' ']).starts_with(';')
    {
        return rest.len() - below.len() + length;
    }
    let mut string = line[..line.rfind(';').unwrap_or(line.len())].trim_end();
    for _ in string.matches('(').count()..string.matches(')').count() {
        string = string.strip_suffix(')').unwrap_or(string);
    }
    string.len()
}

phrases! {
    no_such_number(number) {
        en: "a number cannot be written as `{number}` in this language",
        ru: "в этом языке число нельзя записать как `{number}`",
    }
}
