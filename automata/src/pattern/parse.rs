//! Reads a pattern. Open groups wait on a stack of their own, so any depth is safe.
//!
//! ```text
//! pattern  = sequence ("|" sequence)*
//! sequence = (atom repeat*)*
//! atom     = "(" pattern ")" | class | escape | "." | "ε" | "∅" | character
//! repeat   = "*" | "+" | "?" | "{" n "}" | "{" m? "," n? "}"
//! ```

use langc_text::Span;

use super::PatternFault::*;
use super::book::{self, Sign};
use super::class::ClassReader;
use super::{Dialect, Kind, Node, Pattern, PatternError};
use crate::{CharSet, Limit};

pub(super) fn parse(text: &str, dialect: Dialect, limit: Limit) -> Result<Pattern, PatternError> {
    let mut parser = Parser {
        reader: ClassReader::new(text),
        dialect,
        limit,
        nodes: Vec::new(),
        classes: Vec::new(),
        group: Group::default(),
        outer: Vec::new(),
        token_start: 0,
        wildcard: None,
    };
    // Where `+` is union, an empty side of it is more likely a repeat that was meant.
    let needs_operands = matches!(dialect, Dialect::Jflap | Dialect::Book);
    let mut waiting: Option<Span> = None;
    while let Some(first) = parser.reader.cursor.take() {
        if dialect != Dialect::Book || !first.is_whitespace() {
            let token = parser.token(first)?;
            let span = parser.token_start..parser.reader.cursor.offset;
            if needs_operands
                && matches!(token, Token::Or | Token::Then | Token::Close)
                && parser.group.last.is_none()
            {
                let span = waiting.filter(|_| matches!(token, Token::Close)).unwrap_or(span);
                return Err(PatternError { fault: MissingOperand, span });
            }
            waiting = matches!(token, Token::Or | Token::Then).then_some(span);
            parser.apply(token)?;
        }
        parser.token_start = parser.reader.cursor.offset;
    }
    if !parser.outer.is_empty() {
        let open = parser.group.open;
        return Err(PatternError { fault: UnclosedGroup, span: open..open + 1 });
    }
    if let Some(span) = waiting
        && needs_operands
    {
        return Err(PatternError { fault: MissingOperand, span });
    }
    parser.token_start = 0;
    parser.end_alternative()?;
    let mentioned = CharSet::from_ranges(parser.reader.mentioned);
    Ok(Pattern {
        nodes: parser.nodes,
        classes: parser.classes,
        mentioned,
        wildcard: parser.wildcard,
    })
}

enum Token {
    Atom(Kind),
    Open,
    Close,
    Or,
    /// The dot that books put between two parts.
    Then,
    Repeat(usize, Option<usize>),
}

struct Parser<'a> {
    reader: ClassReader<'a>,
    dialect: Dialect,
    limit: Limit,
    nodes: Vec<Node>,
    classes: Vec<CharSet>,
    group: Group,
    outer: Vec<Group>,
    token_start: usize,
    wildcard: Option<Span>,
}

/// What has been read of a group: `alternatives | sequence last`.
#[derive(Default)]
struct Group {
    open: usize,
    alternatives: Option<usize>,
    sequence: Option<usize>,
    /// Kept apart, since a repeat may still follow it.
    last: Option<usize>,
}

impl Parser<'_> {
    fn token(&mut self, first: char) -> Result<Token, PatternError> {
        match self.dialect {
            Dialect::Jflap => return self.jflap_token(first),
            Dialect::Book => return self.book_token(first),
            Dialect::Exercise | Dialect::Lexeme => {}
        }
        Ok(match first {
            '(' => self.open_group()?,
            ')' => Token::Close,
            '|' => Token::Or,
            '*' | '+' | '?' | '{' => self.repeat(first)?,
            '^' | '$' => return Err(self.reader.error(Anchor, self.token_start)),
            'ε' => Token::Atom(Kind::Epsilon),
            '∅' => Token::Atom(Kind::Nothing),
            '.' if self.dialect == Dialect::Lexeme => {
                self.class(CharSet::from_ranges([('\n', '\n'), ('\r', '\r')]).complement())
            }
            '.' => self.class(CharSet::all()),
            _ => {
                let characters = self.reader.characters(first, self.token_start)?;
                self.class(characters)
            }
        })
    }

    fn jflap_token(&mut self, first: char) -> Result<Token, PatternError> {
        let is_joined = || {
            self.group.last.is_some()
                || self.reader.cursor.rest().starts_with(|next| !")+|*".contains(next))
        };
        Ok(match first {
            // JFLAP does not look at the first character.
            '!' if self.token_start > 0 && is_joined() => {
                return Err(self.error_here(JoinedEpsilon));
            }
            '(' => Token::Open,
            ')' => Token::Close,
            '+' | '|' => Token::Or,
            '*' => Token::Repeat(0, None),
            '!' | 'ε' | 'λ' => Token::Atom(Kind::Epsilon),
            '∅' | 'ø' => Token::Atom(Kind::Nothing),
            _ => {
                let characters = self.reader.literal(first);
                self.class(characters)
            }
        })
    }

    fn book_token(&mut self, first: char) -> Result<Token, PatternError> {
        Ok(match book::sign(first, &mut self.reader.cursor) {
            Some(Sign::Open) => Token::Open,
            Some(Sign::Close) => Token::Close,
            Some(Sign::Union) => Token::Or,
            Some(Sign::Repeat(min, max)) => Token::Repeat(min, max),
            Some(Sign::Epsilon) => Token::Atom(Kind::Epsilon),
            Some(Sign::Nothing) => Token::Atom(Kind::Nothing),
            Some(Sign::AnyLetter) => self.class(CharSet::all()),
            Some(Sign::Concat) => Token::Then,
            Some(Sign::Foreign) => return Err(self.error_here(NotInBooks)),
            None => {
                let characters = self.reader.characters(first, self.token_start)?;
                self.class(characters)
            }
        })
    }

    fn class(&mut self, characters: CharSet) -> Token {
        // Only a complement reaches the last character, unless that is named.
        let is_last = |range: &(char, char)| range.1 == char::MAX;
        if self.wildcard.is_none()
            && characters.ranges().last().is_some_and(is_last)
            && !self.reader.mentioned.last().is_some_and(is_last)
        {
            self.wildcard = Some(self.token_start..self.reader.cursor.offset);
        }
        self.classes.push(characters);
        Token::Atom(Kind::Class(self.classes.len() - 1))
    }

    fn open_group(&mut self) -> Result<Token, PatternError> {
        if !self.reader.cursor.eat("?:") && self.reader.cursor.eat("?") {
            return Err(self.reader.error(SpecialGroup, self.token_start));
        }
        Ok(Token::Open)
    }

    fn repeat(&mut self, first: char) -> Result<Token, PatternError> {
        let (min, max) = match first {
            '*' => (0, None),
            '+' => (1, None),
            '?' => (0, Some(1)),
            _ => self.counts().ok_or_else(|| self.reader.error(BadRepeat, self.token_start))?,
        };
        if max.is_some_and(|max| max < min) {
            return Err(self.reader.error(BackwardRepeat, self.token_start));
        }
        // Read as `(a+)?`, the lazy `a+?` would quietly match the empty word.
        if self.group.last.is_some() && self.reader.cursor.eat("?") {
            return Err(self.reader.error(LazyRepeat, self.token_start));
        }
        Ok(Token::Repeat(min, max))
    }

    fn counts(&mut self) -> Option<(usize, Option<usize>)> {
        let min = self.count();
        let max = if self.reader.cursor.eat(",") { self.count() } else { min };
        (min.or(max).is_some() && self.reader.cursor.eat("}")).then_some((min.unwrap_or(0), max))
    }

    fn count(&mut self) -> Option<usize> {
        self.reader.cursor.take_while(|space| space == ' ');
        let digits = self.reader.cursor.take_while(|digit| digit.is_ascii_digit());
        self.reader.cursor.take_while(|space| space == ' ');
        // A number too long to parse is past any limit.
        (!digits.is_empty()).then(|| digits.parse().unwrap_or(usize::MAX))
    }

    fn apply(&mut self, token: Token) -> Result<(), PatternError> {
        match token {
            Token::Atom(kind) => {
                self.end_atom()?;
                self.group.last = Some(self.add(kind)?);
            }
            Token::Open => {
                self.end_atom()?;
                let inner = Group { open: self.token_start, ..Group::default() };
                self.outer.push(std::mem::replace(&mut self.group, inner));
            }
            Token::Close => {
                self.end_alternative()?;
                let outer = self.outer.pop().ok_or_else(|| self.error_here(UnopenedGroup))?;
                self.group = Group { last: self.group.alternatives, ..outer };
            }
            Token::Or => self.end_alternative()?,
            Token::Then => self.end_atom()?,
            Token::Repeat(min, max) => {
                let body = self.group.last.ok_or_else(|| self.error_here(NothingToRepeat))?;
                self.group.last = Some(self.add_repeat(body, min, max)?);
            }
        }
        Ok(())
    }

    fn end_atom(&mut self) -> Result<(), PatternError> {
        if let Some(last) = self.group.last.take() {
            self.group.sequence = Some(self.join(self.group.sequence, last, Kind::Concat)?);
        }
        Ok(())
    }

    fn end_alternative(&mut self) -> Result<(), PatternError> {
        self.end_atom()?;
        let sequence = self.group.sequence.take().map_or_else(|| self.add(Kind::Epsilon), Ok)?;
        self.group.alternatives =
            Some(self.join(self.group.alternatives, sequence, Kind::Union)?);
        Ok(())
    }

    fn join(
        &mut self,
        left: Option<usize>,
        right: usize,
        operator: fn(usize, usize) -> Kind,
    ) -> Result<usize, PatternError> {
        left.map_or(Ok(right), |left| self.add(operator(left, right)))
    }

    fn add_repeat(
        &mut self,
        body: usize,
        min: usize,
        max: Option<usize>,
    ) -> Result<usize, PatternError> {
        match (min, max) {
            (0, None) => self.add(Kind::Star(body)),
            (1, None) => self.add(Kind::Plus(body)),
            (0, Some(0)) => self.add(Kind::Epsilon),
            (0, Some(1)) => self.add(Kind::Optional(body)),
            (1, Some(1)) => Ok(body),
            (_, Some(max)) => self.add(Kind::Repeat { body, min, max }),
            (_, None) => {
                let required = self.add(Kind::Repeat { body, min, max: min })?;
                let rest = self.add(Kind::Star(body))?;
                self.add(Kind::Concat(required, rest))
            }
        }
    }

    fn add(&mut self, kind: Kind) -> Result<usize, PatternError> {
        let states = kind.length(&self.nodes);
        if states >= self.limit.states() {
            return Err(self.error_here(TooManyStates(self.limit.states())));
        }
        self.nodes.push(Node { kind, length: states });
        Ok(self.nodes.len() - 1)
    }

    fn error_here(&self, fault: super::PatternFault) -> PatternError {
        self.reader.error(fault, self.token_start)
    }
}
