//! Mistakes in operators and arguments.

use langc_lexer::Position;

use super::Scene;
use crate::compiler::faults::Subject;
use crate::diagnostic::{Code, Diagnostic};

impl Scene<'_> {
    /// Two lexemes that touch and make one operator in C.
    pub(super) fn foreign_operator(&self) -> Option<Diagnostic> {
        let Subject { source, lang, .. } = self.subject;
        let text = |position| self.subject.text(position);
        let (first, pair) =
            [self.here, self.here.saturating_sub(1)].into_iter().find_map(|first| {
                let touch = self.subject.span(first).end == self.subject.span(first + 1).start;
                let pair = format!("{}{}", text(first), text(first + 1));
                let is_known =
                    matches!(&*pair, "++" | "--" | "+=" | "-=" | "*=" | "/=" | "==" | "**");
                (touch && is_known).then_some((first, pair))
            })?;
        // In `a--b`, the second minus is a sign.
        if pair == "--" && self.is("v.vi") && first < self.here {
            return None;
        }
        let name = first
            .checked_sub(1)
            .into_iter()
            .chain([first + 2])
            .find(|&position| self.has(position, "i"));
        let (name, operator) = (name.map_or("x".into(), text), &pair[..1]);
        let help = match &*pair {
            "==" if first == self.phrase.start + 1 => lang.write_instead("="),
            "==" => lang.no_comparisons(),
            "**" => lang.the_four_operators(),
            "++" | "--" => lang.write_instead(format!("{name} = {name} {operator} 1;")),
            _ => lang.write_instead(format!("{name} = {name} {operator} …;")),
        };
        let diagnostic = Diagnostic::new(Code::UnexpectedLexeme, lang.no_such_operator(&pair));
        Some(diagnostic.at(source, self.subject.spans(first..first + 2), "").help(help))
    }

    pub(super) fn unary_minus(&self) -> Option<Diagnostic> {
        let Subject { source, lang, .. } = self.subject;
        let here = self.here;
        if !self.is_any(&[".vi", ".vl", ".v("])
            || self.subject.text(here) != "-"
            || !self.expects("l")
        {
            return None;
        }
        let diagnostic = self.at(here, lang.no_unary_minus());
        let (operand, both) = (self.subject.text(here + 1), self.subject.spans(here..here + 2));
        Some(if operand.starts_with(|digit: char| digit.is_ascii_digit()) {
            diagnostic.help(lang.join_the_minus()).fix(source, both, &format!("-{operand}"))
        } else if !self.expects("(") {
            diagnostic.help(lang.use_a_variable())
        } else if self.is(".vi") && !self.is(".vi(") {
            let mended = format!("(0 - {operand})");
            diagnostic.help(lang.subtract_from_zero(&mended)).fix(source, both, &mended)
        } else {
            diagnostic.help(lang.subtract_from_zero("(0 - …)"))
        })
    }

    pub(super) fn arguments(&self) -> Option<Diagnostic> {
        let Subject { lexemes, lang, .. } = self.subject;
        let is_plain_argument = |&position: &Position| b"il,".contains(&lexemes.letter(position));
        let opening = self
            .phrase
            .start
            .up_to(self.here)
            .rev()
            .find(|position| !is_plain_argument(position))?;
        let is_call = lexemes.letter_before(opening, 1) == b'i'
            && self.has(opening, "(")
            && lexemes.letter_before(opening, 2) != b'f';
        let phrase = self.phrase.start.up_to(self.phrase.end);
        let count = |letter| phrase.clone().filter(|&position| self.has(position, letter)).count();
        if !is_call || count("(") != count(")") {
            None
        } else if self.is("(.)") {
            Some(self.at(self.here, lang.no_arguments()).help(lang.no_arguments_help()))
        } else if self.is_any(&[".v", ".("]) {
            Some(self.at(self.here, lang.expression_as_argument()).help(lang.use_a_variable()))
        } else {
            None
        }
    }
}
