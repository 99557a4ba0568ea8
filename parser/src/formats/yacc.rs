//! Grammars for yacc and Bison: their tokens, precedence and rules. The C code is skipped.

use foldhash::{HashMap, HashSet};
use langc_text::spelling::is_pasted_space;
use langc_text::{Span, lines};
use logos::{Lexer, Logos};

use crate::grammar::read::outline::says_ebnf;
use crate::grammar::read::{GrammarError, GrammarFault, GrammarFile, Length, Name, Sheet};
use crate::grammar::{Grouping, Level, Notation};

#[derive(Logos, Clone, Copy, PartialEq)]
#[logos(skip r"[\s\x1A\u{200B}\u{FEFF},]+")]
#[logos(skip(r"//[^\r\n]*", allow_greedy = true))]
#[logos(skip r"/\*([^*]|\*+[^*/])*\*+/")]
enum Token {
    #[regex(r"[A-Za-z_.Ѐ-ӿ][A-Za-z0-9_.Ѐ-ӿ-]*")]
    Word,
    #[regex(r#"'([^'\\\r\n]|\\.)+'|"([^"\\\r\n]|\\.)+""#)]
    Literal,
    #[regex("%[a-z_-]+")]
    Directive,
    #[token("%%")]
    Section,
    #[token(":")]
    Colon,
    #[token("|")]
    Bar,
    #[token(";")]
    Semicolon,
    /// Code, a type, a token's number or a named reference.
    #[regex(r"(%\?)?\{", skip_code)]
    #[token("%{", |lexer| lexer.remainder().find("%}").map(|end| lexer.bump(end + 2)))]
    #[regex(r"<([^<>\r\n]|<([^<>\r\n]|<[^<>\r\n]*>)*>)*>|[0-9][0-9A-Fa-fxX]*")]
    #[regex(r"\[[A-Za-z_][A-Za-z0-9_]*\]")]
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

/// A whole file has a line `%%`. Slides show the rules alone: `name : … ;`.
pub(super) fn is_yacc(text: &str) -> bool {
    let is_fragment = || {
        let starts = lines(text, is_pasted_space)
            .map(|line| &text[line.start..])
            .find(|line| line.starts_with(char::is_alphabetic));
        let after_name = starts.map(|rest| {
            rest.trim_start_matches(|it: char| it.is_alphanumeric() || it == '_')
                .trim_start_matches(is_pasted_space)
        });
        after_name.is_some_and(|rest| {
            rest.starts_with(':') && !rest.starts_with("::") && !rest.starts_with(":=")
        }) && lines(text, is_pasted_space).any(|line| text[line].ends_with(';'))
    };
    text.contains("%%") && lines(text, is_pasted_space).any(|line| text[line].starts_with("%%"))
        || is_fragment() && !says_ebnf(text)
}

pub(super) fn read(text: &str) -> Result<GrammarFile, Vec<GrammarError>> {
    let mut reader = YaccReader {
        text,
        sheet: Sheet::new(Notation::Words),
        declared: HashSet::default(),
        aliases: HashMap::default(),
        start: None,
    };
    reader.sheet.is_declared = true;
    let tokens = tokens(text)?;
    let mut rest = &tokens[..];
    while !rest.is_empty() {
        rest = reader.statement(rest).map_err(|error| vec![error])?;
    }
    reader.finish()
}

type Tokens<'t> = &'t [(Token, Span)];

/// Up to the second `%%`, after which all is C.
fn tokens(text: &str) -> Result<Vec<(Token, Span)>, Vec<GrammarError>> {
    let mut tokens = Vec::new();
    let mut length = Length::default();
    let mut has_rules = false;
    for (token, span) in Token::lexer(text).spanned() {
        length.count(&span)?;
        match token {
            Ok(Token::Section) if has_rules => break,
            Ok(Token::Skipped) => continue,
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

struct YaccReader<'a> {
    text: &'a str,
    sheet: Sheet<'a>,
    /// The names of `%token`.
    declared: HashSet<&'a str>,
    /// The token that a string stands for, as after `%token LE "<="`.
    aliases: HashMap<&'a str, &'a str>,
    start: Option<Name<'a>>,
}

impl<'a> YaccReader<'a> {
    /// Reads a declaration or a rule, and gives the tokens after it.
    fn statement<'t>(&mut self, tokens: Tokens<'t>) -> Result<Tokens<'t>, GrammarError> {
        // The `;` of a rule may be left out, so a statement also ends where a rule starts.
        let length = |tokens: Tokens, is_end: fn(Token) -> bool| {
            let ends = |&at: &usize| {
                is_end(tokens[at].0)
                    || matches!(tokens[at..], [(Token::Word, _), (Token::Colon, _), ..])
            };
            (0..tokens.len()).find(ends).unwrap_or(tokens.len())
        };
        match tokens {
            [(Token::Section | Token::Semicolon, _), rest @ ..] => Ok(rest),
            [(Token::Directive, name), rest @ ..] => {
                let end = length(rest, |it| {
                    matches!(it, Token::Directive | Token::Section | Token::Semicolon)
                });
                self.declaration(name, &rest[..end]).map(|()| &rest[end..])
            }
            [(Token::Word, left), (Token::Colon, _), ..] => {
                let end =
                    2 + length(&tokens[2..], |it| matches!(it, Token::Section | Token::Semicolon));
                self.rule(&self.name(left)?, &tokens[1..end]).map(|()| &tokens[end..])
            }
            _ => Err(GrammarFault::NotYacc.at(tokens[0].1.clone())),
        }
    }

    fn declaration(&mut self, directive: &Span, arguments: Tokens) -> Result<(), GrammarError> {
        let symbols =
            arguments.iter().filter(|(token, _)| matches!(token, Token::Word | Token::Literal));
        let grouping = match &self.text[directive.clone()] {
            "%token" | "%term" => {
                for (_, span) in symbols {
                    self.declared.insert(&self.text[span.clone()]);
                }
                for pair in arguments.windows(2) {
                    if let [(Token::Word, name), (Token::Literal, alias)] = pair
                        && self.text[alias.clone()].starts_with('"')
                    {
                        self.aliases.insert(&self.text[alias.clone()], &self.text[name.clone()]);
                    }
                }
                return Ok(());
            }
            "%start" => {
                self.start = arguments.first().map(|(_, span)| self.name(span)).transpose()?;
                return Ok(());
            }
            "%left" => Grouping::Left,
            // Between two operators of one such level, Bison shifts.
            "%right" | "%precedence" => Grouping::Right,
            "%nonassoc" | "%binary" => Grouping::NonAssociative,
            _ => return Ok(()),
        };
        if let Some((_, span)) =
            arguments.iter().find(|(token, _)| !matches!(token, Token::Word | Token::Literal))
        {
            return Err(GrammarFault::NotYacc.at(span.clone()));
        }
        let mut operators = Vec::new();
        for (_, span) in symbols {
            let operator = self.name(span)?.text;
            if let Some(first) = self.sheet.operators.insert(operator, span.clone()) {
                return Err(GrammarFault::RepeatedOperator { first }.at(span.clone()));
            }
            operators.push(operator.to_owned());
        }
        if operators.is_empty() {
            return Err(GrammarFault::NoOperators.at(directive.clone()));
        }
        self.sheet.levels.push(Level { grouping, operators });
        Ok(())
    }

    /// The tokens start with the colon.
    fn rule(&mut self, left: &Name<'a>, tokens: Tokens) -> Result<(), GrammarError> {
        for alternative in tokens.chunk_by(|_, (next, _)| *next != Token::Bar) {
            let (mut right, mut prec) = (Vec::<Name>::new(), None);
            let mut tokens = alternative[1..].iter();
            while let Some((token, span)) = tokens.next() {
                match (token, &self.text[span.clone()]) {
                    (Token::Word | Token::Literal, _) => right.push(self.name(span)?),
                    (_, "%prec") => match tokens.next() {
                        Some((Token::Word | Token::Literal, name)) => prec = Some(self.name(name)?),
                        _ => return Err(GrammarFault::NotYacc.at(span.clone())),
                    },
                    (_, "%empty" | "%dprec" | "%merge" | "%expect" | "%expect-rr" | "ε") => {}
                    _ => return Err(GrammarFault::NotYacc.at(span.clone())),
                }
            }
            let ends = right.first().zip(right.last());
            let span = ends
                .map_or(alternative[0].1.clone(), |(first, last)| first.span.start..last.span.end);
            self.sheet.add(left, right, span);
            self.sheet.set_prec(prec);
        }
        Ok(())
    }

    /// A declared token counts as quoted: it is a terminal beyond doubt.
    fn name(&self, span: &Span) -> Result<Name<'a>, GrammarError> {
        let written = &self.text[span.clone()];
        let mut name = Name::new(self.text, span.clone(), written.starts_with(['\'', '"']))?;
        name.quoted |= self.declared.contains(written) || written == "error";
        name.text = match name.text {
            _ if self.aliases.contains_key(written) => self.aliases[written],
            r"\'" | r#"\""# | r"\\" => &name.text[1..],
            " " => r"\x20",
            text if text.contains(is_pasted_space) => {
                return Err(GrammarFault::NotYacc.at(span.clone()));
            }
            text => text,
        };
        Ok(name)
    }

    fn finish(self) -> Result<GrammarFile, Vec<GrammarError>> {
        let YaccReader { mut sheet, declared, start, .. } = self;
        let token =
            sheet.alternatives.iter().map(|it| &it.left).find(|left| declared.contains(left.text));
        if let Some(left) = token {
            return Err(vec![GrammarFault::NotANonterminal.at(left.span.clone())]);
        }
        // Rules from a slide come without their `%token` lines.
        let mut seen = HashSet::default();
        let names = sheet.right_names().filter(|name| {
            !declared.is_empty() && !name.quoted && !sheet.operators.contains_key(name.text)
        });
        let undefined = names
            .chain(&start)
            .filter(|name| !sheet.lefts.contains_key(name.text) && seen.insert(name.text));
        let errors: Vec<_> =
            undefined.map(|name| GrammarFault::Undeclared.at(name.span.clone())).collect();
        if !errors.is_empty() {
            return Err(errors);
        }
        if let Some(start) = start {
            sheet.alternatives.sort_by_key(|alternative| alternative.left.text != start.text);
        }
        sheet.finish()
    }
}
