//! Tells a function's wrong result type from a wrong `return`.
//!
//! If `string function twice` returns a number, and its callers take one too, only the header is
//! wrong. The errors of the callers then follow from it, and are dropped.

use std::collections::HashSet;

use langc_semantics::SemanticFault;

use super::survey::words_in;
use crate::compiler::Analysis;
use crate::diagnostic::{Change, Code, Diagnostic, Draft, Fix};
use crate::source::{Source, Span};
use crate::wording::say;

/// A header with the type that its function returns.
struct Suspect<'a> {
    function: &'a str,
    value: Span,
    change: Change,
}

impl<'a> Analysis<'a> {
    pub(super) fn blame_result_types(&mut self, check: impl FnOnce(&Source) -> Vec<Diagnostic>) {
        let suspects = self.suspects();
        if suspects.is_empty() || self.error_count() < 2 {
            return;
        }
        let draft = Draft::new(self.source, suspects.iter().map(|it| &it.change));
        let place =
            |error: &Diagnostic| (error.code(), error.span().map(|span| draft.origin(span)));
        let left = HashSet::<_>::from_iter(check(&draft.source).iter().map(place));
        let before = HashSet::from_iter(self.diagnostics.iter().map(|it| (it.code(), it.span())));
        if !left.is_subset(&before) {
            return;
        }
        let text = self.source.text();
        for Suspect { function, value, change } in suspects {
            let count = self.diagnostics.len();
            self.diagnostics.retain(|error| {
                let spans = Vec::from_iter(error.labels().iter().map(|it| it.span.clone()));
                let is_caller = words_in(text, &spans).contains(function);
                !is_caller
                    || error.span() == Some(value.clone())
                    || left.contains(&(error.code(), error.span()))
            });
            let is_own = |it: &&mut Diagnostic| {
                it.kind() == Code::ReturnType && it.span() == Some(value.clone())
            };
            if self.diagnostics.len() < count
                && let Some(error) = self.diagnostics.iter_mut().find(is_own)
            {
                let help = say!(self.language.lang, result = change.text;
                    en: "change the type of the result to `{result}`, which is what the calls need",
                    ru: "замените тип результата на `{result}`: он и нужен в вызовах",
                );
                error.withdraw_fixes();
                *error = error.clone().help(help).with_fix(Fix::new(self.source, [change]));
            }
        }
    }

    /// One for each function whose first wrong `return` has a value.
    fn suspects(&self) -> Vec<Suspect<'a>> {
        let lexemes = &self.lexemes;
        let mut seen = HashSet::new();
        let suspect = |fault: &SemanticFault| {
            let SemanticFault::ReturnType { keyword, value: Some(value) } = fault else {
                return None;
            };
            let body = self.identifiers.body_at(*keyword)?;
            let has_written_type = body.result_at != body.name;
            let change = Change::new(
                lexemes.span(body.result_at),
                &self.conventions()?[value.value_type].name,
            );
            let value =
                lexemes.span(value.lexemes.start).start..lexemes.span(value.lexemes.end - 1).end;
            (has_written_type && seen.insert(body.name)).then(|| Suspect {
                function: lexemes.text(body.name),
                value,
                change,
            })
        };
        self.semantic.iter().filter_map(suspect).collect()
    }
}
