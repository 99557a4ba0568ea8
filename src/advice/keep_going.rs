//! Sets rules 11 and 13 aside, and finds the mistakes of all phases at once.
//!
//! The checks of names and types run on a mended draft of the program. Where the draft had to
//! guess, as when it makes up a missing operand, what the checks say is dropped. The rest is
//! carried back to the author's text.

use std::collections::HashSet;

use langc_lexer::MAX_ERRORS;

use super::survey::{ENOUGH, Survey};
use crate::compiler::Analysis;
use crate::diagnostic::{Code, Diagnostic, Draft, Label, Phase};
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
            let mistakes = messages::syntax::mistakes(self.subject(), Rule13::SetAside);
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
        let survey = Survey::new(source, language, ENOUGH);
        let mut found = survey.all_errors();
        if let Some(draft) = &survey.draft {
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
            if survey.draft.is_some() || errors.len() > MAX_ERRORS {
                self.stopped_in = None;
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
            return survey.has_guesses;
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
        // These point at a function's name, and are about the list after it.
        let is_about_list =
            matches!(diagnostic.kind(), Code::ConflictingSignature | Code::ArgumentCount);
        diagnostic.labels().iter().any(|Label { span, .. }| {
            let list = is_about_list.then(|| self.source.text()[span.end..].find(')')).flatten();
            is_in_doubt(span.start..span.end + list.map_or(0, |length| length + 1))
                || self.declarations_of(span).any(is_in_doubt)
        })
    }

    /// Where the names in a stretch are declared, with the lexeme before each, which is its type.
    fn declarations_of(&self, span: &Span) -> impl Iterator<Item = Span> {
        let lexemes = &self.lexemes;
        let [first, end] = [span.start, span.end].map(|at| lexemes.position_at(Offset::new(at)));
        let entries = first.up_to(end).filter_map(|at| self.identifiers.link(at));
        entries.map(|entry| {
            let name = self.identifiers.entry(entry).first();
            lexemes.span(name.saturating_sub(1)).start..lexemes.span(name).end
        })
    }
}
