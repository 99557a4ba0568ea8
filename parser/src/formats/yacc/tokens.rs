//! Cuts a yacc file into tokens. A piece of C code is one token, and is not read.

use langc_text::Span;
use logos::{Lexer, Logos};

use crate::grammar::read::{GrammarError, GrammarFault, Length};

#[derive(Logos, Clone, Copy, PartialEq)]
#[logos(skip r"[\s\x1A\u{200B}\u{FEFF},]+")]
#[logos(skip(r"(//|#line )[^\r\n]*", allow_greedy = true))]
#[logos(skip r"/\*([^*]|\*+[^*/])*\*+/")]
pub(super) enum Token {
    #[regex(r"[A-Za-z_.Ѐ-ӿ][A-Za-z0-9_.Ѐ-ӿ-]*")]
    Word,
    #[regex(r#"'([^'\\\r\n]|\\.)+'|"([^"\\\r\n]|\\.)+""#)]
    Literal,
    /// `_("number")`, an alias that is to be translated.
    #[regex(r#"_\("([^"\\\r\n]|\\.)+"\)"#)]
    Translatable,
    #[regex("[0-9][0-9A-Fa-fxX]*")]
    Number,
    #[regex("%[A-Za-z_-]+")]
    Directive,
    #[token("%%")]
    Section,
    #[token(":")]
    Colon,
    #[token("|")]
    Bar,
    #[token(";")]
    Semicolon,
    #[regex(r"(%\?\s*)?\{", skip_code)]
    Action,
    /// The code between `%{` and `%}`, a `<type>` or a `[name]`.
    #[token("%{", |lexer| lexer.remainder().find("%}").map(|end| lexer.bump(end + 2)))]
    #[regex(r"<([^<>\r\n]|<([^<>\r\n]|<[^<>\r\n]*>)*>)*>")]
    #[regex(r"\[ *[A-Za-z_.][A-Za-z0-9_.-]* *\]")]
    Skipped,
    #[regex(".", priority = 0)]
    Other,
}

/// The pieces of C in which a brace does not count, and the braces.
#[derive(Logos)]
#[logos(skip r#"'([^'\\\r\n]|\\.)+'|"([^"\\\r\n]|\\(.|\r?\n))*""#)]
#[logos(skip(r"//[^\r\n]*", allow_greedy = true))]
#[logos(skip r"/\*([^*]|\*+[^*/])*\*+/")]
#[logos(skip(r"[^{}]", priority = 0))]
enum Code {
    #[token("{")]
    Open,
    #[token("}")]
    Close,
}

fn skip_code(lexer: &mut Lexer<Token>) -> bool {
    let (mut code, mut depth) = (Code::lexer(lexer.remainder()), 1);
    while depth > 0
        && let Some(token) = code.next()
    {
        depth += token.map_or(0, |brace| if matches!(brace, Code::Open) { 1 } else { -1 });
    }
    lexer.bump(if depth == 0 { code.span().end } else { 0 });
    depth == 0
}

/// Up to the second `%%`, after which all is C.
pub(super) fn tokens(text: &str) -> Result<Vec<(Token, Span)>, Vec<GrammarError>> {
    let mut tokens = Vec::new();
    let mut length = Length::default();
    let mut has_rules = false;
    for (token, span) in Token::lexer(text).spanned() {
        length.count(&span)?;
        match token {
            Ok(Token::Section) if has_rules => break,
            Ok(Token::Skipped) => continue,
            Ok(Token::Translatable) => {
                tokens.push((Token::Literal, span.start + "_(".len()..span.end - ")".len()));
            }
            Ok(token) => tokens.push((token, span)),
            Err(()) if text[span.clone()].ends_with('{') => {
                return Err(vec![GrammarFault::UnclosedCode.at(span)]);
            }
            Err(()) => return Err(vec![GrammarFault::NotYacc.at(span)]),
        }
        has_rules |= matches!(token, Ok(Token::Section | Token::Colon));
    }
    Ok(tokens)
}
