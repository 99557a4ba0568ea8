//! Applies certain fixes round after round, since one mistake can hide another.
//!
//! Each round is tried before it is kept, and none may leave more errors than it found.

use std::collections::HashMap;

use crate::diagnostic::{Change, Changes, Code, Draft};
use crate::source::{Source, Span};

/// Fixes that undo each other would go on for ever, so no place is mended in more rounds than this.
const MAX_ROUNDS_AT_A_PLACE: usize = 12;
/// How many failed trials it may take in all to find the fixes that do harm.
const MAX_FAILED_TRIALS: usize = 64;

/// A fault that has a certain fix.
pub(super) struct Remedy {
    pub span: Span,
    pub code: Code,
    pub message: String,
    pub changes: Vec<Change>,
}

/// A fault whose fix has been kept.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Mended {
    /// In the original.
    pub place: usize,
    pub message: String,
    pub code: &'static str,
    /// Each stretch that was changed, and what stands there now.
    pub texts: Vec<[String; 2]>,
}

pub(super) struct Rounds {
    /// The text as it now stands.
    pub draft: Draft,
    pub mended: Vec<Mended>,
    /// How many certain fixes are left, since they do harm.
    pub withheld: usize,
    rounds_at: HashMap<usize, usize>,
    failed_trials: usize,
}

impl Rounds {
    pub fn new(original: &Source) -> Rounds {
        Rounds {
            draft: Draft::new(original, []),
            mended: Vec::new(),
            withheld: 0,
            rounds_at: HashMap::new(),
            failed_trials: 0,
        }
    }

    /// `find` gives the mistakes of a text whose fixes are certain.
    pub fn run(
        original: &Source,
        find: impl Fn(&Source) -> Vec<Remedy>,
        count_errors: impl Fn(&Source) -> usize,
    ) -> Rounds {
        let mut rounds = Rounds::new(original);
        let mut errors = None;
        loop {
            let mut remedies = find(&rounds.draft.source);
            remedies.retain(|remedy| !rounds.is_worn_out(remedy));
            if remedies.is_empty() {
                return rounds;
            }
            let found = errors.unwrap_or_else(|| count_errors(&rounds.draft.source));
            let (harmless, left) = rounds.choose(&remedies, found, &count_errors);
            if harmless.is_empty() {
                rounds.withheld = remedies.len();
                return rounds;
            }
            rounds.keep(&harmless);
            errors = Some(left);
        }
    }

    /// The fixes that leave no more than `errors`, and how many they leave. Nearly always these
    /// are all of them. If not, each half is tried, then each half of a half that fails, and so on.
    fn choose<'m>(
        &mut self,
        remedies: &'m [Remedy],
        mut errors: usize,
        count_errors: impl Fn(&Source) -> usize,
    ) -> (Vec<&'m Remedy>, usize) {
        let mut chosen = Vec::new();
        let mut untried = vec![remedies];
        while let Some(group) = untried.pop() {
            let trial = Vec::from_iter(chosen.iter().copied().chain(group));
            let left = count_errors(&self.applied(&trial).source);
            if left <= errors {
                (chosen, errors) = (trial, left);
                continue;
            }
            self.failed_trials += 1;
            if group.len() > 1 && self.failed_trials < MAX_FAILED_TRIALS {
                let (first, second) = group.split_at(group.len() / 2);
                untried.extend([second, first]);
            }
        }
        (chosen, errors)
    }

    fn keep(&mut self, remedies: &[&Remedy]) {
        let mut places = Vec::from_iter(remedies.iter().map(|remedy| self.place(remedy)));
        let next = self.applied(remedies);
        if next.source.text() != self.draft.source.text() {
            for (remedy, &place) in remedies.iter().zip(&places) {
                let text = self.draft.source.text();
                let changes = Changes::new(text, &remedy.changes).flattened().into_iter();
                let texts = changes.map(|it| [text[it.span].into(), it.text]).collect();
                let message = remedy.message.clone();
                self.mended.push(Mended { place, message, code: remedy.code.name(), texts });
            }
            self.draft.advance_to(next);
        }
        places.sort_unstable();
        places.dedup();
        for place in places {
            *self.rounds_at.entry(place).or_default() += 1;
        }
    }

    fn applied(&self, remedies: &[&Remedy]) -> Draft {
        Draft::new(&self.draft.source, remedies.iter().flat_map(|remedy| &remedy.changes))
    }

    fn is_worn_out(&self, remedy: &Remedy) -> bool {
        self.rounds_at
            .get(&self.place(remedy))
            .is_some_and(|&rounds| rounds >= MAX_ROUNDS_AT_A_PLACE)
    }

    /// In the original.
    fn place(&self, remedy: &Remedy) -> usize {
        self.draft.origin(remedy.span.clone()).start
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each of the first `at_once` letters that has a replacement is a mistake, and each `!` or
    /// capital letter is an error.
    fn mend(text: &str, at_once: usize, replacements: &[(char, &str)]) -> Rounds {
        let find = |source: &Source| {
            let remedy = |(at, letter)| {
                let (_, new) = replacements.iter().find(|(old, _)| *old == letter)?;
                Some(Remedy {
                    span: at..at + 1,
                    code: Code::BadPhrase,
                    message: String::new(),
                    changes: vec![Change::new(at..at + 1, *new)],
                })
            };
            source.text().char_indices().filter_map(remedy).take(at_once).collect()
        };
        let count_errors = |source: &Source| {
            source.text().matches(|it: char| it == '!' || it.is_uppercase()).count()
        };
        Rounds::run(&Source::new("", text), find, count_errors)
    }

    #[test]
    fn it_goes_on_while_there_is_something_to_mend() {
        assert_eq!(mend(&"A".repeat(50), 1, &[('A', "a")]).draft.source.text(), "a".repeat(50));
    }

    #[test]
    fn a_harmful_fix_is_withheld_and_the_others_are_not() {
        let rounds = mend("AABA", 9, &[('A', "a"), ('B', "!!!!!")]);
        assert_eq!((rounds.draft.source.text(), rounds.withheld), ("aaBa", 1));
    }

    #[test]
    fn fixes_that_undo_each_other_come_to_an_end() {
        assert_eq!(mend("A", 9, &[('A', "B"), ('B', "A")]).draft.source.text(), "A");
    }
}
