//! The lines of a file, with their right sides still uncut: any later line may yet say that
//! symbols are words.

use foldhash::HashMap;
use langc_text::spelling::is_pasted_space;
use langc_text::{Span, lines, split, trim};
use logos::Logos;

use super::tokens::{Head, is_unprintable, unquote};
use super::{GrammarError, GrammarFault, Length, MAX_REPORTS, Name, doubts};
use crate::grammar::{Grouping, Level, Notation};

#[derive(Default)]
pub(super) struct Outline<'a> {
    pub rules: Vec<RuleText<'a>>,
    /// What `%words` or `%letters` says.
    pub notation: Option<Notation>,
    pub is_ebnf: bool,
    pub levels: Vec<Level>,
    pub has_no_default_prec: bool,
    pub operators: HashMap<&'a str, Span>,
}

pub(super) struct RuleText<'a> {
    pub left: Name<'a>,
    pub arrow: Span,
    /// What follows the arrow, and each line that continues the rule.
    pub lines: Vec<Span>,
}

impl<'a> Outline<'a> {
    pub fn read(text: &'a str) -> Result<Self, Vec<GrammarError>> {
        let mut outline = Outline { is_ebnf: says_ebnf(text), ..Outline::default() };
        let mut errors = Vec::new();
        let mut length = Length::default();
        let mut lines = lines(text, is_pasted_space).peekable();
        while let Some(mut span) = lines.next() {
            let line = &text[span.clone()];
            let result = match line.as_bytes()[0] {
                b'#' => continue,
                _ if outline.is_ebnf
                    && ["(* ", "/* ", "//"].iter().any(|it| line.starts_with(it)) =>
                {
                    continue;
                }
                b'%' => outline.directive(text, span.clone()),
                // The rule that it continues may be the one at fault.
                b'|' if !errors.is_empty() => continue,
                b'|' => outline.continuation(span.clone()),
                _ => {
                    // The arrow may start the line below its left side.
                    let is_arrow = |next: &Span| {
                        let first = Head::lexer(&text[next.clone()]).next();
                        matches!(first, Some(Ok(Head::Arrow | Head::WrongArrow)))
                    };
                    if !line.contains([' ', '>', '→', '=', ':'])
                        && let Some(next) = lines.next_if(is_arrow)
                    {
                        span.end = next.end;
                    }
                    outline.rule(text, span.clone())
                }
            };
            length.count(&span)?;
            errors.extend(result.err());
            if errors.len() == MAX_REPORTS {
                break;
            }
        }
        if errors.is_empty() { Ok(outline) } else { Err(errors) }
    }

    fn rule(&mut self, text: &'a str, line: Span) -> Result<(), GrammarError> {
        // EBNF has arrows of its own, and a file keeps to the first.
        let first = self.rules.first().map(|rule| &text[rule.arrow.clone()]);
        let is_arrow = |sign: &str| {
            self.is_ebnf && matches!(sign, "=" | ":" | ":=") && first.is_none_or(|it| it == sign)
        };
        let goes_on = text[..line.start].ends_with([' ', '\t']) || line.len() == 1;
        match RuleText::read(text, line.clone(), is_arrow) {
            Err(error)
                if error.fault == GrammarFault::NoArrow
                    && self.is_ebnf
                    && goes_on
                    && first.is_some() =>
            {
                self.continuation(line)
            }
            rule => rule.map(|rule| self.rules.push(rule)),
        }
    }

    fn continuation(&mut self, line: Span) -> Result<(), GrammarError> {
        let nothing = GrammarFault::NothingToContinue.at(line.start..line.start + 1);
        self.rules.last_mut().ok_or(nothing)?.lines.push(line);
        Ok(())
    }

    fn directive(&mut self, text: &'a str, line: Span) -> Result<(), GrammarError> {
        let mut words = split(text, line.clone(), is_pasted_space);
        let name = words.next().unwrap_or(line.clone());
        let directive = &text[name.clone()];
        let Some(grouping) = Grouping::of_directive(directive) else {
            match directive {
                "%words" => self.notation = Some(Notation::Words),
                "%letters" => _ = self.notation.get_or_insert(Notation::Letters),
                "%ebnf" => {}
                "%no-default-prec" => self.has_no_default_prec = true,
                _ => return Err(GrammarFault::UnknownDirective.at(name)),
            }
            let extra = words.next().filter(|word| !text[word.clone()].starts_with('#'));
            return extra.map_or(Ok(()), |word| Err(GrammarFault::TextAfterDirective.at(word)));
        };
        let mut operators = Vec::new();
        for span in words {
            if doubts::is_comment(&text[span.start..line.end], |_| false) {
                return Err(GrammarFault::TrailingComment.at(span.start..line.end));
            }
            if text[span.clone()].contains(is_unprintable) {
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

impl<'a> RuleText<'a> {
    fn read(
        text: &'a str,
        line: Span,
        is_arrow: impl Fn(&str) -> bool,
    ) -> Result<Self, GrammarError> {
        if let Some(length) = number_length(&text[line.clone()]) {
            return Err(GrammarFault::NumberedRule.at(line.start..line.start + length));
        }
        let tokens = Head::lexer(&text[line.clone()]).spanned();
        let mut tokens = tokens
            .map(|(token, at)| {
                (token.unwrap_or(Head::Other), line.start + at.start..line.start + at.end)
            })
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
            Some((token, arrow))
                if token == Head::Arrow || !left.is_empty() && is_arrow(&text[arrow.clone()]) =>
            {
                let lines = Vec::from([Span { start: arrow.end, end: line.end }]);
                Ok(RuleText { left: Name::new(text, left, false)?, arrow, lines })
            }
            Some((Head::WrongArrow, arrow)) if !left.is_empty() => {
                Err(GrammarFault::WrongArrow.at(arrow))
            }
            _ => Err(match tokens.find(|(token, _)| *token == Head::Arrow) {
                Some((_, arrow)) => GrammarFault::NotContextFree.at(trim(
                    text,
                    line.start..arrow.start,
                    is_pasted_space,
                )),
                None => GrammarFault::NoArrow.at(line),
            }),
        }
    }
}

pub(crate) fn says_ebnf(text: &str) -> bool {
    text.contains("%ebnf")
        && lines(text, is_pasted_space).any(|line| text[line].starts_with("%ebnf"))
}

/// The length of the `1.`, `1)` or `(1)` before a left side, with its spaces.
fn number_length(line: &str) -> Option<usize> {
    let digits =
        line.strip_prefix('(').unwrap_or(line).strip_prefix(|it: char| it.is_ascii_digit())?;
    let rest =
        digits.trim_start_matches(|it: char| it.is_ascii_digit()).strip_prefix(['.', ')'])?;
    let rest = rest.trim_start_matches(is_pasted_space);
    rest.starts_with(|it: char| it.is_alphabetic() || it == '<').then(|| line.len() - rest.len())
}
