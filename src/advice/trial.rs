//! Tries the fixes of names and types before they are shown.

use std::collections::HashSet;

use crate::diagnostic::{Diagnostic, Draft, Phase};
use crate::source::{Offset, Source};

/// Applies all the fixes, has the result checked, and withdraws each that leaves its own error, or
/// that is a guess and brings a new one to its lines.
pub(crate) fn withdraw_idle_fixes(
    source: &Source,
    diagnostics: &mut [Diagnostic],
    check: impl FnOnce(&Source) -> Vec<Diagnostic>,
) {
    let is_on_trial = |it: &Diagnostic| it.phase() == Phase::Semantic && !it.fixes().is_empty();
    let on_trial = diagnostics.iter().filter(|it| is_on_trial(it));
    let changes = Vec::from_iter(on_trial.flat_map(|it| it.fixes()[0].changes()));
    if changes.is_empty() {
        return;
    }
    let draft = Draft::new(source, changes);
    let after = check(&draft.source);
    let before: HashSet<_> = diagnostics.iter().map(|it| (it.code(), it.span())).collect();
    let (mut left, mut spoilt_lines) = (HashSet::new(), HashSet::new());
    for error in after.iter().filter(|it| it.is_fault()) {
        let key = (error.code(), error.span().map(|span| draft.origin(span)));
        if !before.contains(&key) {
            let places = error.labels().iter().map(|label| draft.origin(label.span.clone()).start);
            spoilt_lines.extend(places.map(|at| source.line_number(Offset::new(at))));
        }
        left.insert(key);
    }
    let still_parses = after.iter().all(|it| !it.is_fault() || it.phase() == Phase::Semantic);
    for diagnostic in diagnostics.iter_mut().filter(|it| is_on_trial(it)) {
        let fix = &diagnostic.fixes()[0];
        let mut lines = fix.edits().iter().map(|edit| edit.start.line).chain(diagnostic.line());
        let does_harm = !fix.is_certain() && lines.any(|line| spoilt_lines.contains(&line));
        if does_harm || !still_parses || left.contains(&(diagnostic.code(), diagnostic.span())) {
            diagnostic.withdraw_fixes();
        }
    }
}
