//! The declarations and rules of a yacc file. Their symbols are only places in the text so far,
//! since a later line may yet say that `"<="` is the token `LE`.

use langc_text::Span;
use langc_text::spelling::is_epsilon;

use super::tokens::Token;
use crate::grammar::Grouping;
use crate::grammar::read::{Doubt, GrammarError, GrammarFault, GrammarWarning};

/// Bison's declarations that shape the code it writes, and leave its tables as they are.
const ABOUT_CODE: &str = "%code %debug %define %defines %destructor %error-verbose %expect \
    %expect-rr %file-prefix %fixed-output-files %glr-parser %header %initial-action %language \
    %lex-param %locations %name-prefix %no-lines %nondeterministic-parser %nterm %output %param \
    %parse-param %printer %pure-parser %require %skeleton %token-table %type %union %verbose %yacc";

#[derive(Default)]
pub(super) struct Statements {
    pub tokens: Vec<Declared>,
    /// Rules from a slide come with neither `%%` nor `%token`.
    pub is_whole_file: bool,
    pub levels: Vec<(Grouping, Vec<Span>)>,
    pub has_no_default_prec: bool,
    pub start: Option<Span>,
    pub alternatives: Vec<Alternative>,
    pub warnings: Vec<GrammarWarning>,
}

/// A token, as in `%token END 0 "end of file"` or `%left PLUS`.
pub(super) struct Declared {
    pub symbol: Span,
    /// Whether its number is 0, which the scanner returns at the end of the input.
    pub is_end: bool,
    pub alias: Option<Span>,
}

pub(super) struct Alternative {
    pub left: Span,
    /// The `:` or `|` before it.
    opener: Span,
    /// Without the action at its end.
    pub parts: Vec<Part>,
    pub prec: Option<Span>,
}

pub(super) enum Part {
    Symbol(Span),
    Action(Span),
}

type Tokens<'t> = &'t [(Token, Span)];
type Outcome<T = ()> = Result<T, GrammarError>;

impl Statements {
    pub fn read(text: &str, mut tokens: Tokens) -> Outcome<Statements> {
        let mut statements = Statements::default();
        while !tokens.is_empty() {
            let length = statements.add(text, tokens)?;
            tokens = &tokens[length..];
        }
        Ok(statements)
    }

    /// Reads a declaration or an alternative, and says how many tokens it had.
    fn add(&mut self, text: &str, tokens: Tokens) -> Outcome<usize> {
        match tokens {
            [(Token::Semicolon, _), ..] => Ok(1),
            [(Token::Section, _), ..] => {
                self.is_whole_file = true;
                Ok(1)
            }
            [(Token::Directive, directive), rest @ ..] => {
                let arguments = up_to(Token::Directive, rest);
                self.add_declaration(text, directive, arguments)?;
                Ok(1 + arguments.len())
            }
            [(Token::Word, left), (Token::Colon, colon), rest @ ..] => {
                let right = up_to(Token::Bar, rest);
                self.alternatives.push(Alternative::read(text, left, colon, right)?);
                Ok(2 + right.len())
            }
            // A bar goes on with the last rule, even after its `;`.
            [(Token::Bar, bar), rest @ ..] => {
                let last = self.alternatives.last().ok_or_else(|| not_yacc(bar))?;
                let right = up_to(Token::Bar, rest);
                self.alternatives.push(Alternative::read(text, &last.left, bar, right)?);
                Ok(1 + right.len())
            }
            _ => Err(not_yacc(&tokens[0].1)),
        }
    }

    fn add_declaration(&mut self, text: &str, directive: &Span, arguments: Tokens) -> Outcome {
        let whole = directive.start..arguments.last().map_or(directive.end, |(_, last)| last.end);
        let argument = |index: usize| arguments.get(index).map_or("", |it| &text[it.1.clone()]);
        match text[directive.clone()].replace('_', "-").as_str() {
            "%token" | "%term" => {
                self.is_whole_file = true;
                self.tokens.extend(declared(text, arguments, Aliases::Allowed)?);
            }
            "%left" => self.add_level(text, Grouping::Left, directive, arguments)?,
            "%right" => self.add_level(text, Grouping::Right, directive, arguments)?,
            "%precedence" => self.add_level(text, Grouping::Unsaid, directive, arguments)?,
            "%nonassoc" | "%binary" => {
                self.add_level(text, Grouping::NonAssociative, directive, arguments)?;
            }
            "%default-prec" => self.has_no_default_prec = false,
            "%no-default-prec" => self.has_no_default_prec = true,
            "%start" => {
                for (token, symbol) in arguments {
                    if !matches!(token, Token::Word | Token::Literal) {
                        return Err(not_yacc(symbol));
                    }
                    let first = self.start.get_or_insert(symbol.clone());
                    if text[first.clone()] != text[symbol.clone()] {
                        self.warnings.push(Doubt::SecondStart.at(symbol.clone()));
                    }
                }
            }
            "%define" if argument(0) == "lr.type" => {
                if argument(1).trim_matches(['{', '}', '"', ' ']) != "lalr" {
                    self.warnings.push(Doubt::OtherTable.at(whole));
                }
            }
            name if ABOUT_CODE.split(' ').any(|known| known == name) => {}
            _ => self.warnings.push(Doubt::UnknownDeclaration.at(directive.clone())),
        }
        Ok(())
    }

    fn add_level(
        &mut self,
        text: &str,
        grouping: Grouping,
        directive: &Span,
        arguments: Tokens,
    ) -> Outcome {
        let operators = declared(text, arguments, Aliases::Forbidden)?;
        if operators.is_empty() {
            return Err(GrammarFault::NoOperators.at(directive.clone()));
        }
        self.levels.push((grouping, operators.iter().map(|token| token.symbol.clone()).collect()));
        self.tokens.extend(operators);
        Ok(())
    }
}

/// In `%token LE "<="` the string is another name of `LE`. In `%left LE "<="` it is a second token.
#[derive(PartialEq)]
enum Aliases {
    Allowed,
    Forbidden,
}

fn declared(text: &str, arguments: Tokens, aliases: Aliases) -> Outcome<Vec<Declared>> {
    let is_string = |span: &Span| text[span.clone()].starts_with('"');
    let mut tokens: Vec<Declared> = Vec::new();
    for (token, span) in arguments {
        match (token, tokens.last_mut()) {
            (Token::Number, Some(last)) => {
                last.is_end = text[span.clone()].chars().all(|digit| "0xX".contains(digit));
            }
            (Token::Literal, Some(last))
                if aliases == Aliases::Allowed
                    && is_string(span)
                    && !is_string(&last.symbol)
                    && last.alias.is_none() =>
            {
                last.alias = Some(span.clone());
            }
            (Token::Word | Token::Literal, _) => {
                tokens.push(Declared { symbol: span.clone(), is_end: false, alias: None });
            }
            // A `=` or the like among the tokens hides none of them.
            (Token::Other, _) if aliases == Aliases::Allowed => {}
            _ => return Err(not_yacc(span)),
        }
    }
    Ok(tokens)
}

impl Alternative {
    fn read(text: &str, left: &Span, opener: &Span, tokens: Tokens) -> Outcome<Alternative> {
        let mut parts = Vec::new();
        let mut prec = None;
        let mut empty = None;
        let mut tokens = tokens.iter();
        while let Some((token, span)) = tokens.next() {
            match (token, &text[span.clone()]) {
                (Token::Word | Token::Literal, _) => parts.push(Part::Symbol(span.clone())),
                (Token::Action, _) => parts.push(Part::Action(span.clone())),
                (_, "%prec") => match tokens.next() {
                    Some((Token::Word | Token::Literal, operator)) if prec.is_none() => {
                        prec = Some(operator.clone());
                    }
                    _ => return Err(not_yacc(span)),
                },
                (_, "%dprec" | "%expect" | "%expect-rr") => {
                    if !matches!(tokens.next(), Some((Token::Number, _))) {
                        return Err(not_yacc(span));
                    }
                }
                (_, "%empty") => empty = Some(span),
                (_, "%merge") => {}
                (_, letter) if is_epsilon(letter) => {}
                _ => return Err(not_yacc(span)),
            }
        }
        parts.pop_if(|last| matches!(last, Part::Action(_)));
        match empty {
            Some(empty) if !parts.is_empty() => Err(not_yacc(empty)),
            _ => Ok(Alternative { left: left.clone(), opener: opener.clone(), parts, prec }),
        }
    }

    pub fn symbols(&self) -> impl DoubleEndedIterator<Item = &Span> {
        self.parts.iter().filter_map(|part| match part {
            Part::Symbol(symbol) => Some(symbol),
            Part::Action(_) => None,
        })
    }

    pub fn has_inner_action(&self) -> bool {
        self.parts.iter().any(|part| matches!(part, Part::Action(_)))
    }

    /// From its first symbol to its last. An empty one is at its `:` or `|`.
    pub fn span(&self) -> Span {
        match (self.symbols().next(), self.symbols().next_back()) {
            (Some(first), Some(last)) => first.start..last.end,
            _ => self.opener.clone(),
        }
    }
}

/// The tokens before `end`, a `;`, a `%%`, or the next rule: a rule's `;` may be left out.
fn up_to(end: Token, tokens: Tokens) -> Tokens {
    let is_end = |&at: &usize| match tokens[at..] {
        [(Token::Word, _), (Token::Colon, _), ..] => true,
        [(Token::Section | Token::Semicolon, _), ..] => true,
        _ => tokens[at].0 == end,
    };
    &tokens[..(0..tokens.len()).find(is_end).unwrap_or(tokens.len())]
}

fn not_yacc(span: &Span) -> GrammarError {
    GrammarFault::NotYacc.at(span.clone())
}
