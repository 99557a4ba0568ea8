//! Sets rules 11 and 13 aside, and finds the mistakes of all phases at once.
//!
//! The checks of names and types run on a mended draft of the program. Where the draft had to
//! guess, as when it makes up a missing operand, what the checks say is dropped. The rest is
//! carried back to the author's text.

use std::collections::HashSet;

use langc_lexer::MAX_ERRORS;

use super::survey::{ENOUGH, Survey};
use crate::compiler::Analysis;
use crate::diagnostic::{Code, Diagnostic, Draft, Phase};
use crate::messages::closest;
use crate::messages::dialect::Dialect;
use crate::messages::ideas::Idea;
use crate::messages::syntax::Rule13;
use crate::source::{Offset, Span};
use crate::{messages, phases};

impl Analysis<'_> {
    /// Goes on from where the rules have stopped. The tables then hold the whole program, without
    /// its bad phrases.
    pub fn keep_going(mut self) -> Self {
        if self.stopped_in.is_none() {
            return self;
        }
        let source = self.source;
        let language = self.language;
        let lang = self.lang();
        if self.is_bare_tape {
            let mistakes = messages::syntax::of_bare_tape(self.subject(), Rule13::SetAside);
            if !mistakes.is_empty() {
                let errors = messages::syntax::errors(self.subject(), &mistakes, Rule13::SetAside);
                self.diagnostics = messages::merge(errors, Vec::new(), lang);
            }
            self.stopped_in = None;
            return self;
        }
        if self.diagnostics.iter().any(|it| matches!(it.kind(), Code::TooDeep | Code::ParseLimit)) {
            return self;
        }
        if self.stopped_in == Some(Phase::Lexical) {
            let mut whole = self.rescanned(|_| true);
            phases::scan_and_fill_tables(&mut whole);
            whole.add_literals();
            self.lexemes = whole.lexemes;
            self.identifiers = whole.identifiers;
        }
        let mut survey = Survey::new(source, language, ENOUGH);
        let draft = survey.draft();
        let mut found = survey.all_errors();
        if let Some(draft) = &draft {
            let checked = Analysis::of_draft(&draft.source, language);
            let (mut places, doubted) = (HashSet::new(), checked.doubted_names(&survey));
            let own = checked
                .diagnostics
                .iter()
                .filter(|it| !checked.follows(it, &survey, draft, &doubted));
            let moved = own.map(|it| it.clone().moved(draft, source));
            found.extend(moved.filter(|it| places.insert((it.code(), it.span()))));
            self.lexical.unlisted_warnings = checked.lexical.unlisted_warnings;
        }
        found.sort_by_key(|it| it.span().map_or(usize::MAX, |span| span.start));
        let (errors, warnings): (Vec<_>, _) = found.into_iter().partition(Diagnostic::is_error);
        if !errors.is_empty() {
            if draft.is_some() || errors.len() > MAX_ERRORS {
                self.stopped_in = None;
            }
            if draft.is_some() && self.has_meaning() {
                self.unchecked_lines = survey
                    .unchecked()
                    .map(|it| source.line_number(Offset::new(it.start)))
                    .collect();
                self.unchecked_lines.sort_unstable();
                self.unchecked_lines.dedup();
            }
            self.diagnostics = messages::merge(errors, warnings, lang);
        }
        self
    }

    /// The names whose declarations may have been lost with the text in doubt.
    pub(super) fn doubted_names<'s>(&self, survey: &Survey<'s>) -> HashSet<&'s str> {
        let cut = |word| self.conventions().map_or(word, |it| it.cut(word));
        survey.doubted_words().into_iter().map(cut).collect()
    }

    /// Whether a diagnostic about the draft may follow from a mistake that has been reported.
    fn follows(
        &self,
        diagnostic: &Diagnostic,
        survey: &Survey,
        draft: &Draft,
        doubted: &HashSet<&str>,
    ) -> bool {
        let is_in_doubt = |span: Span| survey.is_in_doubt(&draft.origin(span));
        let span = diagnostic.span().unwrap_or_default();
        let name = &self.source.text()[span.clone()];
        if diagnostic.kind() == Code::NoMain {
            let main = Dialect::new(self.language).own(Idea::Main).map(String::from);
            return doubted.iter().any(|word| closest(word, main.as_deref()).is_some());
        }
        if diagnostic.kind() == Code::NameTruncated {
            return draft.is_new(span);
        }
        if diagnostic.kind() == Code::UndeclaredName
            || diagnostic.kind() == Code::UndeclaredFunction
        {
            return is_in_doubt(span)
                || self.conventions().is_some_and(|it| doubted.contains(it.cut(name)));
        }
        self.concerns(diagnostic).into_iter().any(is_in_doubt)
    }
}
