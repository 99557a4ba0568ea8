//! The errors of the first two phases, with the survey's advice where the language has any.

use std::ops::Deref;

use langc_lexer::Faults;
use langc_parser::ParseError;

use super::analysis::{Analysis, Syntax};
use super::faults::{self, Survey};
use crate::diagnostic::Diagnostic;

/// The mistakes of a program in the course's lexemes, found when they are first asked for.
pub(super) type Advice<'s, 'a> = Option<&'s dyn Deref<Target = Survey<'a>>>;

impl Analysis<'_> {
    pub(super) fn lexical_errors(&self, lexical: &mut Faults, advice: Advice) -> Vec<Diagnostic> {
        if lexical.errors.is_empty() {
            return Vec::new();
        }
        let Some(survey) = advice else {
            return faults::lexical::faults(self.subject(), &lexical.errors);
        };
        faults::lexical::drop_explained(&mut lexical.warnings, &survey.mistakes);
        faults::lexical::explained(self.subject(), &lexical.errors, survey.explainer())
    }

    pub(super) fn syntax_errors(&self, lexical: &mut Faults, advice: Advice) -> Vec<Diagnostic> {
        let (Syntax::Failed(error), subject) = (&self.syntax, self.subject()) else {
            return Vec::new();
        };
        let mistakes = match advice {
            _ if *error == ParseError::TooHard => &Vec::new(),
            Some(survey) if self.language.has_course_grammar => &survey.mistakes,
            _ => &faults::syntax::mistakes(subject, true),
        };
        faults::lexical::drop_explained(&mut lexical.warnings, mistakes);
        match mistakes.is_empty() {
            true => vec![faults::syntax::refusal(subject, *error)],
            false => faults::syntax::errors(subject, mistakes, true),
        }
    }
}
