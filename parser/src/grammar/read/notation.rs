//! The notation of `grammar.txt`.

use foldhash::HashMap;
use logos::Logos;

use super::tokens::{self, Head, Token, Tokens, is_space, unquote};
use super::{GrammarError, GrammarFault, GrammarFile, Length, MAX_REPORTS, Name, Sheet, Span};
use super::{doubts, is_angled};
use crate::grammar::{Grouping, Level, Limit, Notation};

pub(super) fn read(text: &str) -> Result<GrammarFile, Vec<GrammarError>> {
    let outline = Outline::read(text)?;
    let long_left = outline.lines.iter().find(|line| line.left.text.chars().nth(1).is_some());
    let is_words = outline.says_words || long_left.is_some();
    let mut sheet = Sheet::new(if is_words { Notation::Words } else { Notation::Letters });
    sheet.long_left = long_left.filter(|_| !outline.says_words).map(|line| line.left.span.clone());
    sheet.levels = outline.levels;
    let lexer = match outline.lines.first() {
        Some(first) if is_angled(first.left.text) => tokens::bnf,
        _ if is_words => tokens::words,
        _ => tokens::letters,
    };
    let mut length = Length::default();
    for line in &outline.lines {
        line.read_alternatives(text, lexer, &mut sheet, &mut length)?;
    }
    doubts::add_for_text(&mut sheet, text);
    sheet.finish()
}

/// The lines of a file, with their right sides still uncut: any later line may yet say that
/// symbols are words.
#[derive(Default)]
struct Outline<'a> {
    lines: Vec<RuleLine<'a>>,
    says_words: bool,
    levels: Vec<Level>,
    operators: HashMap<&'a str, Span>,
}

struct RuleLine<'a> {
    left: Name<'a>,
    /// The arrow, or the `|` of a line that continues a rule.
    opener: Span,
    end: usize,
}

impl<'a> Outline<'a> {
    fn read(text: &'a str) -> Result<Self, Vec<GrammarError>> {
        let (mut outline, mut errors) = (Outline::default(), Vec::new());
        let mut length = Length::default();
        for span in lines(text) {
            let result = match text.as_bytes()[span.start] {
                b'#' => continue,
                b'%' => outline.directive(text, span.clone()),
                // The rule that it continues may be the one at fault.
                b'|' if !errors.is_empty() => continue,
                b'|' => outline.continuation(span.clone()),
                _ => RuleLine::read(text, span.clone()).map(|line| outline.lines.push(line)),
            };
            length.count(&span)?;
            errors.extend(result.err());
            if errors.len() == MAX_REPORTS {
                break;
            }
        }
        if errors.is_empty() { Ok(outline) } else { Err(errors) }
    }

    fn continuation(&mut self, line: Span) -> Result<(), GrammarError> {
        let opener = line.start..line.start + 1;
        let last = self.lines.last().ok_or(GrammarFault::NothingToContinue.at(opener.clone()))?;
        self.lines.push(RuleLine { left: last.left.clone(), opener, end: line.end });
        Ok(())
    }

    fn directive(&mut self, text: &'a str, line: Span) -> Result<(), GrammarError> {
        let mut words = pieces(text, line.clone(), is_space);
        let name = words.next().unwrap_or(line.clone());
        let grouping = match &text[name.clone()] {
            "%left" => Grouping::Left,
            "%right" => Grouping::Right,
            "%nonassoc" => Grouping::NonAssociative,
            "%words" => {
                self.says_words = true;
                let extra = words.next().filter(|word| !text[word.clone()].starts_with('#'));
                return extra.map_or(Ok(()), |word| Err(GrammarFault::TextAfterDirective.at(word)));
            }
            _ => return Err(GrammarFault::UnknownDirective.at(name)),
        };
        let mut operators = Vec::new();
        for span in words {
            if doubts::is_comment(&text[span.start..line.end], |_| false) {
                return Err(GrammarFault::TrailingComment.at(span.start..line.end));
            }
            if text[span.clone()].contains(tokens::is_unprintable) {
                return Err(GrammarFault::ControlCharacter.at(span));
            }
            let operator = unquote(&text[span.clone()]).unwrap_or(&text[span.clone()]);
            if let Some(first) = self.operators.insert(operator, span.clone()) {
                return Err(GrammarFault::RepeatedOperator { first }.at(span));
            }
            operators.push(operator.to_owned());
        }
        if operators.is_empty() {
            return Err(GrammarFault::NoOperators.at(name));
        }
        self.levels.push(Level { grouping, operators });
        Ok(())
    }
}

impl<'a> RuleLine<'a> {
    fn read(text: &'a str, line: Span) -> Result<Self, GrammarError> {
        let tokens = Head::lexer(&text[line.clone()]).spanned();
        let mut tokens = tokens
            .map(|(token, span)| (token.unwrap_or(Head::Other), shift(span, line.start)))
            .peekable();
        let mut left = line.start..line.start;
        while let Some((_, span)) =
            tokens.next_if(|(token, _)| matches!(token, Head::Other | Head::Angled))
        {
            left.end = span.end;
        }
        tokens.next_if(|(token, _)| *token == Head::Space);
        match tokens.next() {
            Some((Head::Arrow, arrow)) if left.is_empty() => {
                Err(GrammarFault::NoLeftSide.at(arrow))
            }
            Some((Head::Arrow, opener)) => {
                Ok(RuleLine { left: name(text, left, false)?, opener, end: line.end })
            }
            Some((Head::WrongArrow, arrow)) if !left.is_empty() => {
                Err(GrammarFault::WrongArrow.at(arrow))
            }
            _ => Err(match tokens.find(|(token, _)| *token == Head::Arrow) {
                Some((_, arrow)) => {
                    GrammarFault::NotContextFree.at(trim(text, line.start..arrow.start))
                }
                None => GrammarFault::NoArrow.at(line),
            }),
        }
    }

    fn read_alternatives(
        &self,
        text: &'a str,
        lexer: fn(&str) -> Tokens,
        sheet: &mut Sheet<'a>,
        length: &mut Length,
    ) -> Result<(), Vec<GrammarError>> {
        let start = self.opener.end;
        let tokens = lexer(&text[start..self.end]).map(|(token, span)| (token, shift(span, start)));
        let (mut opener, mut right) = (self.opener.clone(), Vec::<Name>::new());
        let mut prec: Option<Name> = None;
        for (token, span) in tokens.chain([(Token::Bar, self.end..self.end)]) {
            length.count(&span)?;
            if prec.as_ref().is_some_and(|prec| span.start < prec.span.end) {
                continue;
            }
            let mut words = pieces(text, span.start..self.end, is_space);
            if text[span.start..].starts_with("%prec")
                && words.next().is_some_and(|word| &text[word] == "%prec")
                && let Some(word) = words.next()
            {
                let quoted = unquote(&text[word.clone()]).is_some();
                prec = Some(name(text, word, quoted).map_err(|error| vec![error])?);
                continue;
            }
            if token == Token::Bar {
                let ends = right.first().zip(right.last());
                let whole = ends.map_or(opener, |(first, last)| first.span.start..last.span.end);
                sheet.add(&self.left, std::mem::take(&mut right), whole);
                sheet.alternatives.last_mut().expect("just added").prec = prec.take();
                opener = span;
            } else {
                right.push(name(text, span, token == Token::Quoted).map_err(|error| vec![error])?);
            }
        }
        Ok(())
    }
}

fn name(text: &str, span: Span, quoted: bool) -> Result<Name<'_>, GrammarError> {
    let quote = usize::from(quoted);
    let text = &text[span.start + quote..span.end - quote];
    match text.chars().nth(Limit::Name.value()) {
        Some(_) => Err(GrammarFault::TooLarge(Limit::Name).at(span)),
        None => Ok(Name { text, span, quoted }),
    }
}

/// The lines that are not blank, without the spaces around them.
fn lines(text: &str) -> impl Iterator<Item = Span> {
    let lines = pieces(text, 0..text.len(), |character| matches!(character, '\n' | '\r'));
    lines.map(|line| trim(text, line)).filter(|line| !line.is_empty())
}

/// The stretches of `span` between separators.
fn pieces(text: &str, span: Span, separates: fn(char) -> bool) -> impl Iterator<Item = Span> {
    let mut start = span.start;
    let pieces = text[span].split_inclusive(separates).map(move |piece| {
        let span = start..start + piece.trim_end_matches(separates).len();
        start += piece.len();
        span
    });
    pieces.filter(|piece| !piece.is_empty())
}

fn trim(text: &str, span: Span) -> Span {
    let rest = text[span.clone()].trim_start_matches(is_space);
    let start = span.end - rest.len();
    start..start + rest.trim_end_matches(is_space).len()
}

fn shift(span: Span, by: usize) -> Span {
    span.start + by..span.end + by
}
