//! One expression in Polish notation, with no program round it.

use langc_lexer::{IdentifierTable, Position};
use langc_parser::Derivation;
use langc_semantics::{Conversion, Item, Meaning, Program, Waiting};

use super::conversion;
use super::polish::{As, Row};
use crate::advice::why_no_name;
use crate::compiler::{Analysis, Language, pipeline};
use crate::diagnostic::{Code, Diagnostic};
use crate::source::text::{on_one_line, shorten};
use crate::source::{Source, Span};
use crate::wording::say;

pub(crate) struct Expression {
    pub row: Row,
    pub steps: Vec<conversion::Row>,
}

/// The output, and the first lexeme that has not been dealt with.
struct Progress {
    items: Vec<Item>,
    next: Position,
}

impl Conversion for Progress {
    fn output(&mut self, item: Item, _: Position) {
        self.items.push(item);
    }

    fn step(&mut self, next: Position, _: &[Waiting]) {
        self.next = next;
    }
}

impl Expression {
    /// Converts all the lexemes of a text. The conversion needs no parse, and checks no names.
    pub fn new(
        text: &str,
        language: &Language,
        meaning: &Meaning,
    ) -> Result<Expression, Diagnostic> {
        let source = &Source::new("<expression>", text);
        let mut analysis = Analysis::new(source, language);
        pipeline::scan(&mut analysis);
        if let Some(fault) = analysis.lexical.errors.first() {
            return Err(no_lexeme(source, fault.span.clone(), language));
        }
        let (analysis, lexemes) = (&analysis, &analysis.lexemes);
        let identifiers = &IdentifierTable::of_texts(lexemes);
        let no_derivation = Derivation::default();
        let program = Program::new(lexemes, identifiers, meaning, &no_derivation);
        let whole = Position::START..lexemes.end();
        let mut progress = Progress { items: Vec::new(), next: Position::START };
        let mut stack = Vec::new();
        if program.convert(whole.clone(), &mut stack, &mut progress).is_err() {
            let open = stack.iter().rev().find_map(|waiting| match *waiting {
                Waiting::Bracket(at) => Some(at),
                Waiting::Call { name, .. } => Some(name + 1),
                Waiting::Operator { .. } => None,
            });
            return Err(no_expression(analysis, progress.next, open));
        }
        let spelled = |way: As, separator| {
            Vec::from_iter(progress.items.iter().map(|&item| way.item(lexemes, item)))
                .join(separator)
        };
        let row = Row {
            position: Position::START,
            line: 1,
            source: on_one_line(source.text()),
            lexemes: spelled(As::Names, analysis.separator()),
            names: spelled(As::Texts, " "),
        };
        Ok(Expression { row, steps: conversion::steps(analysis, program, whole) })
    }
}

fn no_lexeme(source: &Source, span: Span, language: &Language) -> Diagnostic {
    let (text, lang) = (&source.text()[span.clone()], language.lang);
    // In `a^b` it is the sign that is unknown.
    let sign =
        text.char_indices().find(|&(_, it)| it.is_ascii_punctuation() && !"_.'\"".contains(it));
    let span = sign.map_or(span.clone(), |(at, _)| span.start + at..span.start + at + 1);
    let message = if sign.is_none() && text.starts_with(char::is_alphabetic) {
        why_no_name(text, language)
    } else {
        say!(lang, text = shorten(&source.text()[span.clone()]);
            en: "`{text}` is no lexeme of this language",
            ru: "`{text}` — не лексема этого языка",
        )
    };
    Diagnostic::new(Code::BadPhrase, message).at(source, span, "").help(say!(lang;
        en: "write names, numbers and operators as a program would; `--definition` chooses another language",
        ru: "записывайте имена, числа и операции так же, как в программе; другой язык задаёт `--definition`",
    ))
}

/// The conversion has stopped before `next`, inside the bracket `open`.
fn no_expression(analysis: &Analysis, next: Position, open: Option<Position>) -> Diagnostic {
    let (Analysis { source, lexemes, .. }, lang) = (analysis, analysis.lang());
    let (message, span) = match open {
        _ if next < lexemes.end() => {
            let message = say!(lang, lexeme = shorten(lexemes.text(next));
                en: "`{lexeme}` cannot stand here in an expression",
                ru: "`{lexeme}` не может стоять в этом месте выражения",
            );
            (message, lexemes.span(next))
        }
        Some(open) => (lang.pattern_unclosed(lexemes.text(open)), lexemes.span(open)),
        None => {
            let message = say!(lang;
                en: "the expression ends where an operand is due",
                ru: "выражение кончается там, где ожидается операнд",
            );
            (message, source.text().len()..source.text().len())
        }
    };
    Diagnostic::new(Code::UnexpectedLexeme, message).at(source, span, "").help(say!(lang;
        en: "give one expression, such as `a * (b + f(c, 2))`, with no assignment and no `;`",
        ru: "укажите одно выражение, например `a * (b + f(c, 2))`, без присваивания и без `;`",
    ))
}
