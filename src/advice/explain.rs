//! Runs the phases, and puts their faults into words, with advice where there is any.

use langc_lexer::{Faults, LexicalFault, Problem};
use langc_parser::ParseError;

use super::survey::{ENOUGH, Survey};
use super::trial;
use crate::compiler::{Analysis, BareTape, Language, Syntax, pipeline};
use crate::diagnostic::Diagnostic;
use crate::messages;
use crate::messages::syntax::Rule13;
use crate::phases::{self, Phases};
use crate::source::{Source, Span};

impl<'a> Analysis<'a> {
    pub fn of_program(source: &'a Source, language: &'a Language, phases: Phases) -> Self {
        let mut analysis = Analysis::new(source, language);
        phases(&mut analysis);
        let survey = analysis.survey();
        // One mistake may make several bad phrases, as a bad name does at each use. They must be
        // one error, and count as one towards rule 13, so the phases run again without the rest.
        if let Some(survey) = &survey
            && survey.has_repeats()
        {
            analysis = analysis.rescanned(|phrase| survey.is_repeated(phrase));
            phases(&mut analysis);
        }
        analysis.explain(survey.as_ref());
        analysis.try_fixes();
        analysis
    }

    pub fn of_tape(tape: &'a BareTape, language: &'a Language, phases: Phases) -> Self {
        let mut analysis = Analysis::with_tape_given(tape, language);
        phases(&mut analysis);
        analysis.explain(None);
        analysis
    }

    /// Checks a mended copy of a program.
    pub(super) fn of_draft(draft: &'a Source, language: &'a Language) -> Self {
        let mut analysis = Analysis::with_untried_fixes(draft, language);
        analysis.try_fixes();
        analysis
    }

    fn try_fixes(&mut self) {
        let language = self.language;
        let check = |mended: &Source| Analysis::with_untried_fixes(mended, language).diagnostics;
        self.blame_result_types(check);
        trial::withdraw_idle_fixes(self.source, &mut self.diagnostics, check);
    }

    /// A name that is cut to a keyword is still a name on the tape, so in a draft it stops nothing.
    fn with_untried_fixes(draft: &'a Source, language: &'a Language) -> Self {
        let mut analysis = Analysis::new(draft, language);
        phases::check(&mut analysis);
        let is_harmless = |fault: &mut LexicalFault| fault.problem == Problem::KeywordAsName;
        let harmless = Vec::from_iter(analysis.lexical.errors.extract_if(.., is_harmless));
        if !harmless.is_empty() && analysis.lexical.errors.is_empty() {
            pipeline::parse(&mut analysis);
            pipeline::check_meaning(&mut analysis);
        }
        let mut errors = analysis.errors(analysis.survey().as_ref());
        errors.extend(messages::lexical::faults(analysis.subject(), &harmless));
        analysis.list(errors);
        analysis
    }

    /// Scans the program again. The bad phrases that are known go unreported, and make no row.
    pub(super) fn rescanned(&self, is_known: impl Fn(&Span) -> bool) -> Self {
        let mut lexemes = phases::lexemes(self.language, self.source.text());
        let mut lexical = Faults::default();
        lexemes.skip_bad_phrases_but(&mut lexical, is_known);
        Analysis { lexemes, lexical, is_scanned: true, ..Analysis::new(self.source, self.language) }
    }

    /// The mistakes behind the lexical or the syntax errors.
    fn survey(&self) -> Option<Survey<'a>> {
        let is_rejected = matches!(self.syntax, Syntax::Failed(ParseError::Rejected { .. }));
        let is_due = is_rejected || !self.lexical.errors.is_empty();
        is_due.then(|| Survey::new(self.source, self.language, ENOUGH))
    }

    fn explain(&mut self, survey: Option<&Survey>) {
        let errors = self.errors(survey);
        self.list(errors);
    }

    /// Those of the first phase that has any.
    fn errors(&mut self, survey: Option<&Survey>) -> Vec<Diagnostic> {
        let errors = match self.syntax {
            _ if !self.lexical.errors.is_empty() => self.lexical_errors(survey),
            Syntax::TooDeep(bracket) => vec![messages::syntax::too_deep(self.subject(), bracket)],
            Syntax::Failed(error) => self.syntax_errors(error, survey),
            _ => return messages::semantic::faults(self.subject(), &self.semantic),
        };
        self.stopped_in = errors.first().map(Diagnostic::phase);
        errors
    }

    fn list(&mut self, errors: Vec<Diagnostic>) {
        let mut warnings = messages::lexical::faults(self.subject(), &self.lexical.warnings);
        if let Some(found) = &self.disagreement {
            warnings.push(messages::semantic::tree_differs(self.subject(), found));
            warnings.sort_by_key(|warning| (warning.line(), warning.column()));
        }
        self.diagnostics = messages::merge(errors, warnings, self.lang());
    }

    fn lexical_errors(&mut self, survey: Option<&Survey>) -> Vec<Diagnostic> {
        let Some(survey) = survey else {
            return messages::lexical::faults(self.subject(), &self.lexical.errors);
        };
        messages::lexical::drop_explained(&mut self.lexical.warnings, &survey.mistakes);
        messages::lexical::explained(self.subject(), &self.lexical.errors, survey.explainer())
    }

    fn syntax_errors(&mut self, error: ParseError, survey: Option<&Survey>) -> Vec<Diagnostic> {
        let mistakes = match (error, survey) {
            (ParseError::TooHard, _) => &Vec::new(),
            (_, Some(survey)) => &survey.mistakes,
            (_, None) => &messages::syntax::of_bare_tape(self.subject(), Rule13::Holds),
        };
        messages::lexical::drop_explained(&mut self.lexical.warnings, mistakes);
        if mistakes.is_empty() {
            vec![messages::syntax::refusal(self.subject(), error)]
        } else {
            messages::syntax::errors(self.subject(), mistakes, Rule13::Holds)
        }
    }
}
