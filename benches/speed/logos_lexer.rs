//! The language's lexemes written for logos: the scanner's peer, and its oracle in the tests.

use logos::Logos;

/// Each lexeme's value is its letter.
#[derive(Logos, Clone, Copy, Debug, PartialEq)]
#[logos(skip r"[ \t\r\n\x0B\x0C\u{A0}\u{200B}\u{202F}\u{FEFF}]+")]
#[repr(u8)]
pub enum Token {
    #[token("integer")]
    #[token("string")]
    Type = b't',
    #[token("function")]
    Function = b'f',
    #[token("declare")]
    Declare = b'd',
    #[token("return")]
    Return = b'r',
    #[token("print")]
    Print = b'p',
    #[token("main")]
    Main = b'm',
    #[regex("[a-z]+")]
    Name = b'i',
    #[regex("[0-9]+")]
    #[regex(r"'[^'\r\n]*'")]
    Literal = b'l',
    #[regex("[-+*/]")]
    Operator = b'v',
    #[token(";")]
    Semicolon = b';',
    #[token(",")]
    Comma = b',',
    #[token("{")]
    OpenBrace = b'{',
    #[token("}")]
    CloseBrace = b'}',
    #[token("(")]
    OpenParenthesis = b'(',
    #[token(")")]
    CloseParenthesis = b')',
    #[token("=")]
    Equals = b'=',
}
