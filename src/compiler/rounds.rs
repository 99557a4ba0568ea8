//! Applies certain fixes round after round, since one mistake can hide another.
//!
//! Each round is tried before it is kept, and none may leave more errors than it found.

use std::collections::HashMap;

use super::faults::mistake::Mistake;
use crate::diagnostic::{Changes, Drafts};
use crate::source::Source;

/// Fixes that undo each other would go on for ever, so no place is mended in more rounds than this.
const MAX_ROUNDS_AT_A_PLACE: usize = 12;
/// How many failed trials it may take in all to find the fixes that do harm.
const MAX_FAILED_TRIALS: usize = 64;

pub(super) struct Rounds {
    /// The text as it now stands.
    pub source: Source,
    /// The way back from it to the original.
    pub drafts: Drafts,
    /// The place in the original, the message and the code of each mistake that has been mended.
    pub mended: Vec<(usize, String, &'static str)>,
    /// How many certain fixes are left, since they do harm.
    pub withheld: usize,
    rounds_at: HashMap<usize, usize>,
    failed_trials: usize,
}

impl Rounds {
    pub fn new(original: &Source) -> Rounds {
        Rounds {
            source: original.with_text(original.text()),
            drafts: Drafts::default(),
            mended: Vec::new(),
            withheld: 0,
            rounds_at: HashMap::new(),
            failed_trials: 0,
        }
    }

    /// `find` gives the mistakes of a text whose fixes are certain.
    pub fn run(
        original: &Source,
        find: impl Fn(&Source) -> Vec<Mistake>,
        count_errors: impl Fn(&Source) -> usize,
    ) -> Rounds {
        let mut rounds = Rounds::new(original);
        let mut errors = None;
        loop {
            let mut mistakes = find(&rounds.source);
            mistakes.retain(|mistake| !rounds.is_worn_out(mistake));
            if mistakes.is_empty() {
                return rounds;
            }
            let found = errors.unwrap_or_else(|| count_errors(&rounds.source));
            let (harmless, left) = rounds.choose(&mistakes, found, &count_errors);
            if harmless.is_empty() {
                rounds.withheld = mistakes.len();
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
        mistakes: &'m [Mistake],
        mut errors: usize,
        count_errors: impl Fn(&Source) -> usize,
    ) -> (Vec<&'m Mistake>, usize) {
        let mut chosen = Vec::new();
        let mut untried = vec![mistakes];
        while let Some(group) = untried.pop() {
            let trial = Vec::from_iter(chosen.iter().copied().chain(group));
            let left = count_errors(&self.source.with_text(self.changes(&trial).apply_all().text));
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

    fn keep(&mut self, mistakes: &[&Mistake]) {
        let mut places = Vec::from_iter(mistakes.iter().map(|mistake| self.place(mistake)));
        let draft = self.changes(mistakes).apply_all();
        if draft.text != self.source.text() {
            for (mistake, &place) in mistakes.iter().zip(&places) {
                self.mended.push((place, mistake.message.clone(), mistake.code.name()));
            }
            self.source = self.source.with_text(self.drafts.push(draft));
        }
        places.sort_unstable();
        places.dedup();
        for place in places {
            *self.rounds_at.entry(place).or_default() += 1;
        }
    }

    fn changes<'a>(&'a self, mistakes: &[&'a Mistake]) -> Changes<'a> {
        Changes::new(self.source.text(), mistakes.iter().flat_map(|mistake| &mistake.changes))
    }

    fn is_worn_out(&self, mistake: &Mistake) -> bool {
        self.rounds_at
            .get(&self.place(mistake))
            .is_some_and(|&rounds| rounds >= MAX_ROUNDS_AT_A_PLACE)
    }

    /// In the original.
    fn place(&self, mistake: &Mistake) -> usize {
        self.drafts.origin(mistake.span.clone()).start
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::compiler::faults::mistake::Trust;

    /// Each of the first `at_once` letters that has a replacement is a mistake, and each `!` or
    /// capital letter is an error.
    fn mend(text: &str, at_once: usize, replacements: &[(char, &str)]) -> Rounds {
        let find = |source: &Source| {
            let mistake = |(at, letter)| {
                let (_, new) = replacements.iter().find(|(old, _)| *old == letter)?;
                Some(Mistake::new(at..at + 1, String::new()).replace(Trust::Certain, *new))
            };
            source.text().char_indices().filter_map(mistake).take(at_once).collect()
        };
        let count_errors = |source: &Source| {
            source.text().matches(|it: char| it == '!' || it.is_uppercase()).count()
        };
        Rounds::run(&Source::new("", text), find, count_errors)
    }

    #[test]
    fn it_goes_on_while_there_is_something_to_mend() {
        assert_eq!(mend(&"A".repeat(50), 1, &[('A', "a")]).source.text(), "a".repeat(50));
    }

    #[test]
    fn a_harmful_fix_is_withheld_and_the_others_are_not() {
        let rounds = mend("AABA", 9, &[('A', "a"), ('B', "!!!!!")]);
        assert_eq!((rounds.source.text(), rounds.withheld), ("aaBa", 1));
    }

    #[test]
    fn fixes_that_undo_each_other_come_to_an_end() {
        assert_eq!(mend("A", 9, &[('A', "B"), ('B', "A")]).source.text(), "A");
    }
}
