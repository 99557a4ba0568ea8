//! Cuts a text into tokens more finely than the lexer does: `x1:=“a”` is a word, a sign and a string.

use langc_text::spelling::is_typed_space;

use super::words::meant_keyword;
use crate::source::Span;

pub(super) const QUOTES: [char; 11] = ['\'', '"', '‘', '’', '“', '”', '„', '«', '»', '`', '´'];
/// In bytes. The longest string takes half of it.
const MAX_LOOK_AHEAD: usize = 1024;
const LINE_ENDS: [char; 2] = ['\n', '\r'];
/// Characters that are a slip of the finger, even in the middle of a word.
const SLIPS: [char; 7] = ['@', '$', '#', '?', '№', '~', '\\'];
const FOREIGN_OPERATORS: [&str; 16] =
    ["<<", ">>", "<=", ">=", "<>", "==", "!=", "&&", "||", "<", ">", "!", "&", "|", "%", "^"];

/// The kinds are the lexemes' letters, with each operator for itself, and these:
///
/// | Kind | Token |
/// | --- | --- |
/// | `i` | any word but a keyword |
/// | `l`, `s` | any number, and any string |
/// | `o` | an operator of another language |
/// | `a` | `:=` |
/// | `:` `.` `[` `]` | itself |
/// | `#` | a comment |
/// | `?` | any other characters |
#[derive(Clone, Copy)]
pub(super) struct Token {
    pub kind: u8,
    pub starts_line: bool,
    start: u32,
    end: u32,
}

impl Token {
    pub fn span(&self) -> Span {
        self.start as usize..self.end as usize
    }

    pub fn with(self, kind: u8, span: Span) -> Token {
        Token { kind, start: span.start as u32, end: span.end as u32, ..self }
    }
}

pub(super) fn tokens(text: &str) -> impl Iterator<Item = Token> {
    let last_comment_end = text.rfind("*/").unwrap_or(0);
    // `previous` is the last token that is no comment. A file starts as if after a statement.
    let (mut end, mut previous) = (0, b';');
    std::iter::from_fn(move || {
        let rest = text[end..].trim_start_matches(is_typed_space);
        let start = text.len() - rest.len();
        let starts_line = end == 0 || text[end..start].contains(LINE_ENDS);
        // A `{` below a header opens its body, whatever is in it.
        let is_body = rest.starts_with('{');
        let before = if starts_line && !is_body { b';' } else { previous };
        let comment = comment(rest, before, start + 2 <= last_comment_end);
        let (kind, length) = comment.map(|length| (b'#', length)).or_else(|| token(rest))?;
        end = start + length;
        if kind != b'#' {
            previous = kind;
        }
        Some(Token { kind, starts_line, start: start as u32, end: end as u32 })
    })
}

fn token(rest: &str) -> Option<(u8, usize)> {
    let first = rest.chars().next()?;
    let operator = || FOREIGN_OPERATORS.iter().find(|it| rest.starts_with(*it));
    Some(match first {
        'ж' if is_last_zh(rest) => (b';', first.len_utf8()),
        _ if is_in_word(first) => word(rest),
        '\'' => (b's', string(rest, first)),
        _ if QUOTES.contains(&first) => (b's', string(near(rest), first)),
        ':' if rest.starts_with(":=") => (b'a', 2),
        '=' if !rest.starts_with("==") => (b'=', 1),
        ';' | ',' | '{' | '}' | '(' | ')' | '+' | '-' | '*' | '/' | ':' | '.' | '[' | ']' => {
            (first as u8, 1)
        }
        _ => match (operator(), plain_sign(first)) {
            (Some(operator), _) => (b'o', operator.len()),
            (_, Some(sign)) => (sign as u8, first.len_utf8()),
            _ => (b'?', rest.len() - rest.trim_start_matches(first).len()),
        },
    })
}

/// The sign that a word processor's character stands for.
pub(super) fn plain_sign(character: char) -> Option<char> {
    Some(match character {
        '×' | '·' => '*',
        '÷' => '/',
        '\u{37E}' | 'ж' => ';',
        '；' | '，' | '（' | '）' | '｛' | '｝' | '＝' => {
            char::from_u32(character as u32 - 0xFEE0)?
        }
        _ => langc_text::spelling::plain_sign(character).filter(|&it| "+-*".contains(it))?,
    })
}

/// What may fail to be there is looked for only so far, which keeps one long line linear.
pub(super) fn near(rest: &str) -> &str {
    let end = (0..=rest.len().min(MAX_LOOK_AHEAD)).rfind(|&end| rest.is_char_boundary(end));
    &rest[..end.unwrap_or(0)]
}

/// In the Russian layout, the key of `;` types this letter.
fn is_last_zh(rest: &str) -> bool {
    rest.strip_prefix('ж').is_some_and(|after| after.trim_start_matches(' ').starts_with(LINE_ENDS))
}

fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_' || character == '\u{AD}'
}

fn word(rest: &str) -> (u8, usize) {
    let is_digit = |it: char| it.is_ascii_digit();
    let plain = rest.find(|it: char| !it.is_ascii_alphanumeric()).unwrap_or(rest.len());
    let rest = if plain > 0 && is_last_zh(&rest[plain..]) { &rest[..plain] } else { rest };
    let mut after = rest.strip_prefix("std::").unwrap_or(rest).trim_start_matches(is_in_word);
    if rest[..rest.len() - after.len()].chars().all(is_digit) {
        let fraction = after.strip_prefix('.').filter(|it| it.starts_with(is_digit));
        let after = fraction.map_or(after, |it| it.trim_start_matches(is_in_word));
        return (b'l', rest.len() - after.len());
    }
    while let Some(more) = after.strip_prefix(SLIPS).filter(|it| it.starts_with(is_in_word)) {
        after = more.trim_start_matches(is_in_word);
    }
    let word = &rest[..rest.len() - after.len()];
    let kind = match word {
        "integer" | "string" => b't',
        "function" | "declare" | "return" | "print" | "main" => word.as_bytes()[0],
        _ if word.starts_with("0x") => b'l',
        _ => b'i',
    };
    (kind, word.len())
}

/// The length of a comment. In `9 // 2;` and `x = #5;` there is none.
fn comment(rest: &str, before: u8, is_closed_later: bool) -> Option<usize> {
    let line = || rest.find(LINE_ENDS).unwrap_or(rest.len());
    // Prose has words side by side.
    let goes_on = |code: &str| {
        let end =
            code.find(|it: char| !it.is_ascii() || ";\r\n".contains(it)).unwrap_or(code.len());
        let mut operands =
            code[..end].split(['+', '-', '*', '/', ',', '(', ')', '#']).map(str::trim);
        let is_number = code[..end].trim_start_matches('/').trim().parse::<u32>().is_ok();
        let is_ended = code[end..].starts_with(';')
            || is_number && !code[end..].starts_with(char::is_alphabetic);
        is_ended && operands.all(|it| !it.contains(' '))
    };
    match rest.as_bytes() {
        [b'/', b'*', ..] if is_closed_later => Some(rest[2..].find("*/")? + 4),
        [b'/', b'*', ..] => Some(line()),
        [b'(', b'*', ..] if b";{}".contains(&before) => {
            Some(near(rest).lines().next()?.find("*)")? + 2)
        }
        [b'{', ..] if b";{}".contains(&before) => {
            let (inside, _) = near(rest).lines().next()?[1..].split_once('}')?;
            let is_code = inside.contains([';', '=', '(', '\'', '{'])
                || inside.split_whitespace().any(|word| meant_keyword(word).is_some());
            (!is_code && inside.split_whitespace().nth(1).is_some()).then_some(inside.len() + 2)
        }
        [b'/', b'/', ..] if !b"il".contains(&before) && before != b')' => Some(line()),
        [b'#', ..] if b";{}".contains(&before) => Some(line()),
        [b'/', b'/', ..] | [b'#', b' ' | 0x80.., ..] if !goes_on(near(rest)) => Some(line()),
        _ => None,
    }
}

/// The length of a string as its author meant it, whatever quotes it has or lacks.
fn string(rest: &str, opening: char) -> usize {
    if let Some(doubled) =
        near(rest).strip_prefix("''").filter(|it| it.starts_with(char::is_alphanumeric))
        && let Some(end) =
            doubled.find(['\'', '\n']).filter(|&end| doubled[end..].starts_with("''"))
    {
        return end + 4;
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
        let (inside, after) = (&rest[end..end + at], &rest[end + at + quote.len_utf8()..]);
        end += at + quote.len_utf8();
        closed = Some(end);
        // As in 'it''s', 'it's' and 'it\'s', the string goes on.
        if after.starts_with(quote) {
            end += quote.len_utf8();
        } else if !after.starts_with(char::is_alphanumeric)
            && (!inside.ends_with('\\') || after.trim_start().starts_with([';', ',', ')', '+']))
        {
            break;
        }
    }
    closed.unwrap_or_else(|| unclosed_string(rest, opening.len_utf8()))
}

/// It ends at a quote of another kind, or on the next line, or else where its statement seems to.
fn unclosed_string(rest: &str, start: usize) -> usize {
    let ends_statement = |text: &str| text.trim_start_matches([')', ' ']).starts_with(';');
    let line = rest[..rest.find(LINE_ENDS).unwrap_or(rest.len())].trim_end();
    let below = rest[line.len()..].trim_start();
    let after_quote = |text: &str| {
        let (at, quote) = text.char_indices().find(|(_, it)| QUOTES.contains(it) || *it == '\n')?;
        (quote != '\n').then_some(at + quote.len_utf8())
    };
    let is_end = |&length: &usize| {
        line[start + length..].trim_start().chars().next().is_none_or(|it| ";,)+".contains(it))
    };
    if let Some(length) = after_quote(&line[start..]).filter(is_end) {
        return start + length;
    }
    match after_quote(below) {
        Some(length) if !line.contains(';') && ends_statement(&below[length..]) => {
            rest.len() - below.len() + length
        }
        _ => {
            let mut string = line[..line.rfind(';').unwrap_or(line.len())].trim_end();
            let unpaired = string.matches(')').count().saturating_sub(string.matches('(').count());
            (0..unpaired).for_each(|_| string = string.strip_suffix(')').unwrap_or(string));
            string.len()
        }
    }
}
