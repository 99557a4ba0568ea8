//! Cuts a line of a grammar into tokens. Each way to write symbols has a lexer of its own.

use logos::Logos;

use super::Span;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Token {
    Bar,
    Quoted,
    Plain,
}

/// The tokens of a line up to its arrow.
#[derive(Logos, Clone, Copy, PartialEq)]
pub(super) enum Head {
    #[regex("->|→|::=", priority = 9)]
    Arrow,
    #[regex(r"[-–—−‑=]{1,4} ?>|[-–—]{1,4}→|:{0,3}=|::?|[⟶⇒⟹⇾➔➜➝➞↦🡪\u{F0AE}\u{F0E0}]", priority = 5)]
    WrongArrow,
    #[regex(r"<[A-Za-zЀ-ӿ][^<>|]*>")]
    Angled,
    #[regex(r"[\s\x1A\u{AD}\u{200B}-\u{200F}\u{2060}\u{FEFF}]+", priority = 3)]
    Space,
    #[regex(".", priority = 0)]
    Other,
}

#[derive(Logos)]
#[logos(skip(r"[\s\x1A\u{AD}\u{200B}-\u{200F}\u{2060}\u{FEFF}]+", priority = 3))]
enum Letters {
    #[token("|", |_| Token::Bar)]
    #[regex(r"'\S'", |_| Token::Quoted)]
    #[regex(".", |_| Token::Plain, priority = 0)]
    Token(Token),
}

#[derive(Logos)]
#[logos(skip r"[\s\x1A\u{AD}\u{200B}-\u{200F}\u{2060}\u{FEFF}]+")]
enum Words {
    #[token("|", |_| Token::Bar)]
    #[regex(r#"'[^'\s]+'|'''|"[^"\s]+""#, |_| Token::Quoted, priority = 9)]
    #[regex(r"[^|\s\x1A\u{AD}\u{200B}-\u{200F}\u{2060}\u{FEFF}]+|\|\|", |_| Token::Plain)]
    Token(Token),
}

/// Words, where a name in angle brackets may hold spaces and needs none around it.
#[derive(Logos)]
#[logos(skip r"[\s\x1A\u{AD}\u{200B}-\u{200F}\u{2060}\u{FEFF}]+")]
enum Bnf {
    #[token("|", |_| Token::Bar)]
    #[regex(r#"'[^'\s]+'|'''|"[^"\s]+""#, |_| Token::Quoted, priority = 9)]
    #[regex(r"<[A-Za-zЀ-ӿ][^<>|]*>|<[<=>]?|\|\|", |_| Token::Plain)]
    #[regex(r"[^<|\s\x1A\u{AD}\u{200B}-\u{200F}\u{2060}\u{FEFF}]+", |_| Token::Plain)]
    Token(Token),
}

pub(super) type Tokens<'a> = Box<dyn Iterator<Item = (Token, Span)> + 'a>;

pub(super) fn letters(text: &str) -> Tokens<'_> {
    lex(text, |Letters::Token(token)| token)
}

pub(super) fn words(text: &str) -> Tokens<'_> {
    lex(text, |Words::Token(token)| token)
}

pub(super) fn bnf(text: &str) -> Tokens<'_> {
    lex(text, |Bnf::Token(token)| token)
}

fn lex<'a, L>(text: &'a str, unwrap: fn(L) -> Token) -> Tokens<'a>
where
    L: Logos<'a, Source = str, Extras = ()> + 'a,
{
    let tokens = L::lexer(text).spanned();
    Box::new(tokens.map(move |(token, span)| (token.map_or(Token::Plain, unwrap), span)))
}

/// The spaces that the lexers skip: those that show, and those that come with pasted text.
pub(super) fn is_space(character: char) -> bool {
    character.is_whitespace()
        || matches!(
            character,
            '\x1A' | '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}'
        )
}

pub(super) fn is_unprintable(character: char) -> bool {
    character.is_control()
        || is_space(character) && !character.is_whitespace()
        || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2061}'..='\u{2069}')
}

pub(super) fn unquote(word: &str) -> Option<&str> {
    let inside = |quote| word.strip_prefix(quote)?.strip_suffix(quote);
    inside('\'').or_else(|| inside('"')).filter(|inside| !inside.is_empty())
}
