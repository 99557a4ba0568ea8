//! Cuts a line of a grammar into tokens. Each way to write symbols has a lexer of its own.

use foldhash::HashSet;
use langc_text::Span;
use langc_text::spelling::{TYPESET_ANGLES, is_pasted_space};
use logos::Logos;

use super::capitals::{MAX_CHARACTERS, is_mark};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Token {
    Bar,
    Quoted,
    Plain,
    /// The operator after `%prec`.
    Prec,
    /// A bracket, a repeat or the dots of a range, under `%ebnf`.
    Sign,
}

/// The tokens of a line up to its arrow.
#[derive(Logos, Clone, Copy, PartialEq)]
pub(super) enum Head {
    #[regex("->|→|::=", priority = 9)]
    Arrow,
    #[regex(r"[-–—−‑=]{1,4} ?>|[-–—]{1,4}→|:{0,3}=|::?|[⟶⇒⟹⇾➔➜➝➞↦🡪\u{F0AE}\u{F0E0}]", priority = 5)]
    WrongArrow,
    #[regex(r"<[A-Za-zЀ-ӿ][^<>|]*>")]
    #[regex(r"[⟨\u{2329}\u{3008}‹＜][A-Za-zЀ-ӿ][^⟩\u{232A}\u{3009}›＞>→|]*[⟩\u{232A}\u{3009}›＞]")]
    Angled,
    #[regex(r"[\s\x1A\u{AD}\u{200B}-\u{200F}\u{2060}\u{FEFF}]+", priority = 3)]
    Space,
    #[regex(".", priority = 0)]
    Other,
}

#[derive(Logos)]
enum Letters {
    #[token("|", |_| Token::Bar)]
    #[regex(r"'\S'", |_| Token::Quoted)]
    #[regex(".", |_| Token::Plain, priority = 0)]
    Token(Token),
}

#[derive(Logos)]
enum Words {
    #[token("|", |_| Token::Bar)]
    #[regex(r#"'[^'\s]+'|'''|"[^"\s]+""#, |_| Token::Quoted, priority = 9)]
    #[regex(r"[^|\s\x1A\u{AD}\u{200B}-\u{200F}\u{2060}\u{FEFF}]+|\|\|", |_| Token::Plain)]
    Token(Token),
}

/// Words, where a name in angle brackets may hold spaces and needs none around it.
#[derive(Logos)]
enum Bnf {
    #[token("|", |_| Token::Bar)]
    #[regex(r#"'[^'\s]+'|'''|"[^"\s]+""#, |_| Token::Quoted, priority = 9)]
    #[regex(r"<[A-Za-zЀ-ӿ][^<>|]*>|<[<=>]?|\|\|", |_| Token::Plain)]
    #[regex(r"[^<|\s\x1A\u{AD}\u{200B}-\u{200F}\u{2060}\u{FEFF}]+", |_| Token::Plain)]
    Token(Token),
}

#[derive(Logos)]
enum Ebnf {
    #[token("|", |_| Token::Bar)]
    #[regex(r#"'[^'\s]+'|'''|"[^"\s]+""#, |_| Token::Quoted)]
    #[regex(r"[(){}\[\]*+?…]|\.\.\.?", |_| Token::Sign)]
    #[regex(r"<[A-Za-zЀ-ӿ][^<>|]*>", |_| Token::Plain)]
    #[regex(".", |_| Token::Plain, priority = 0)]
    Token(Token),
}

/// How a file's right sides are cut.
pub(super) struct Cutter<'a> {
    pub style: Style,
    pub is_ebnf: bool,
    /// The left sides such as `E'`, which stay whole among letters.
    pub marked: HashSet<&'a str>,
    /// Whether the left sides are such as `⟨E⟩`, which like `<E>` need no spaces around them.
    pub has_typeset_angles: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Style {
    Letters,
    Words,
    Bnf,
}

impl Cutter<'_> {
    pub fn cut(&self, text: &str, mut line: Span) -> impl Iterator<Item = (Token, Span)> {
        std::iter::from_fn(move || {
            let mut rest = text[line.clone()].trim_start_matches(is_pasted_space);
            while self.is_ebnf
                && let Some(after) = after_comment(rest)
            {
                rest = after.trim_start_matches(is_pasted_space);
            }
            let (token, span) =
                prec(rest).or_else(|| self.first(rest).map(|(it, end)| (it, 0..end)))?;
            let start = line.end - rest.len();
            line.start = start + span.end;
            Some((token, start + span.start..line.start))
        })
    }

    /// The token that the text starts with, and its length.
    fn first(&self, text: &str) -> Option<(Token, usize)> {
        if self.style == Style::Letters
            && let Some(length) = self.marked_name(text)
        {
            return Some((Token::Plain, length));
        }
        if !self.has_typeset_angles {
            return self.first_by_style(text);
        }
        if let Some(length) = typeset_name(text) {
            return Some((Token::Plain, length));
        }
        let (token, length) = self.first_by_style(text)?;
        let mut starts = text[..length].char_indices().map(|(at, _)| at);
        match starts.find(|&at| typeset_name(&text[at..]).is_some()) {
            // A word ends where a name starts, unless it is in quotes.
            Some(name) if token != Token::Quoted => self.first_by_style(&text[..name]),
            _ => Some((token, length)),
        }
    }

    fn first_by_style(&self, text: &str) -> Option<(Token, usize)> {
        match self.style {
            _ if self.is_ebnf => self.first_in_ebnf(text),
            Style::Letters => lex(text, |Letters::Token(token)| token),
            Style::Words => lex(text, |Words::Token(token)| token),
            Style::Bnf => lex(text, |Bnf::Token(token)| token),
        }
    }

    fn marked_name(&self, text: &str) -> Option<usize> {
        if self.marked.is_empty() || !text.starts_with(char::is_uppercase) {
            return None;
        }
        let ends = text.char_indices().map(|(at, letter)| at + letter.len_utf8());
        ends.take(MAX_CHARACTERS).filter(|&end| self.marked.contains(&text[..end])).last()
    }

    /// Signs need no spaces around them here, so a word ends at the first of them.
    fn first_in_ebnf(&self, text: &str) -> Option<(Token, usize)> {
        let first = text.chars().next()?;
        let run = |goes_on: fn(char) -> bool| {
            text.len() - text[first.len_utf8()..].trim_start_matches(goes_on).len()
        };
        Some(match lex(text, |Ebnf::Token(token)| token)? {
            (Token::Plain, _) if self.style == Style::Letters => (Token::Plain, first.len_utf8()),
            (Token::Plain, _) if first.is_alphanumeric() || first == '_' => {
                let end = run(|it| it.is_alphanumeric() || "_-".contains(it));
                let opens_quote =
                    matches!(lex(&text[end..], |Ebnf::Token(it)| it), Some((Token::Quoted, 3)));
                let after = text[end..].trim_start_matches(|it| is_mark(it) && !opens_quote);
                (Token::Plain, text.len() - after.len())
            }
            (Token::Plain, 1) if "=<>:&-/!".contains(first) => {
                (Token::Plain, run(|it| "=<>:&-/".contains(it)))
            }
            found => found,
        })
    }
}

/// The length of the `⟨name⟩` that the text starts with. It may have spaces inside.
pub(super) fn typeset_name(text: &str) -> Option<usize> {
    let &(open, close) = TYPESET_ANGLES.iter().find(|(open, _)| text.starts_with(*open))?;
    let inside = &text[open.len_utf8()..];
    let end = inside.find([open, close, '|'])?;
    let is_name = inside.starts_with(char::is_alphanumeric) && inside[end..].starts_with(close);
    is_name.then(|| open.len_utf8() + end + close.len_utf8())
}

/// The operator after `%prec`.
fn prec(text: &str) -> Option<(Token, Span)> {
    let rest = text
        .strip_prefix("%prec")?
        .strip_prefix(is_pasted_space)?
        .trim_start_matches(is_pasted_space);
    let (_, length) = lex(rest, |Words::Token(token)| token)?;
    let start = text.len() - rest.len();
    Some((Token::Prec, start..start + length))
}

fn after_comment(text: &str) -> Option<&str> {
    let mut marks = [("(* ", "*)"), ("/* ", "*/")].into_iter();
    marks.find_map(|(open, close)| Some(text.strip_prefix(open)?.split_once(close)?.1))
}

fn lex<'a, L>(text: &'a str, unwrap: fn(L) -> Token) -> Option<(Token, usize)>
where
    L: Logos<'a, Source = str, Extras = ()>,
{
    let (token, span) = L::lexer(text).spanned().next()?;
    Some((token.map_or(Token::Plain, unwrap), span.end))
}

pub(super) fn is_unprintable(character: char) -> bool {
    character.is_control()
        || is_pasted_space(character) && !character.is_whitespace()
        || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2061}'..='\u{2069}')
}

pub(super) fn unquote(word: &str) -> Option<&str> {
    let inside = |quote| word.strip_prefix(quote)?.strip_suffix(quote);
    inside('\'').or_else(|| inside('"')).filter(|inside| !inside.is_empty())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A pattern for logos cannot call a function, so the list of spaces stands in both.
    #[test]
    fn the_lexers_know_the_same_spaces_as_the_other_readers() {
        for character in ('\0'..='\u{FFFF}').filter(|&character| character != '\n') {
            let text = format!("a{character}");
            let is_space = Head::lexer(&text[1..]).next() == Some(Ok(Head::Space));
            assert_eq!(is_space, is_pasted_space(character), "{character:?}");
            let (_, word) = lex(&text, |Words::Token(token)| token).unwrap();
            assert_eq!(word == 1, is_space || character == '|', "{character:?}");
        }
    }
}
