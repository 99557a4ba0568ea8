//! Random machines, and an oracle that knows their languages without the crate's help.

use std::collections::BTreeSet;

use langc_automata::{CharSet, Limit, Nfa, Pattern};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub const LIMIT: Limit = Limit::DEFAULT;
/// Languages are compared on all words up to this long.
pub const SHORT: usize = 4;

pub type Language = BTreeSet<String>;

pub fn config() -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(1968);
    ProptestConfig { cases: 150, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

/// A machine in the plainest form there is. Each column is the characters that it reads, and the
/// first, which reads none, is ε.
#[derive(Clone, Debug)]
pub struct Sketch {
    pub columns: &'static [&'static str],
    pub starts: Vec<bool>,
    pub accepts: Vec<bool>,
    pub moves: Vec<(usize, usize, usize)>,
}

/// With several starts, ε-cycles, useless states, and alphabets that differ and overlap.
pub fn sketches() -> impl Strategy<Value = Sketch> {
    let alphabets: Vec<&[&str]> =
        vec![&["", "a", "b"], &["", "b", "a"], &["", "ac", "b"], &["", "bc"]];
    (1..7_usize, prop::sample::select(alphabets)).prop_flat_map(|(states, columns)| {
        let moves = vec((0..states, 0..columns.len(), 0..states), 0..=3 * states);
        let marks = |chance| vec(prop::bool::weighted(chance), states);
        (marks(0.15), marks(0.35), moves).prop_map(move |(mut starts, accepts, moves)| {
            starts[0] = true;
            Sketch { columns, starts, accepts, moves }
        })
    })
}

impl Sketch {
    pub fn nfa(&self) -> Nfa {
        let heading =
            |column: &&str| if column.is_empty() { "ε ".into() } else { format!("[{column}] ") };
        let mut text: String = self.columns.iter().map(heading).collect();
        for state in 0..self.starts.len() {
            text += if self.starts[state] { "\n->" } else { "\n" };
            text += &format!("{} q{state}", if self.accepts[state] { "*" } else { "" });
            for column in 0..self.columns.len() {
                let moves = self.moves.iter().filter(|it| (it.0, it.1) == (state, column));
                let targets: Vec<String> = moves.map(|it| format!("q{}", it.2)).collect();
                text += &format!(" {{{}}}", targets.join(","));
            }
        }
        table(&text)
    }

    pub fn alphabet(&self) -> String {
        self.columns.concat()
    }

    pub fn language(&self) -> Language {
        words("abc", SHORT).into_iter().filter(|word| self.accepts(word)).collect()
    }

    /// A search for a path, over pairs of a state and what is left of the word.
    pub fn accepts(&self, word: &str) -> bool {
        let starts = (0..self.starts.len()).filter(|&state| self.starts[state]);
        let mut pending: Vec<(usize, &str)> = starts.map(|state| (state, word)).collect();
        let mut seen = BTreeSet::new();
        while let Some((state, rest)) = pending.pop() {
            if rest.is_empty() && self.accepts[state] {
                return true;
            }
            if seen.insert((state, rest.len())) {
                for &(_, column, to) in self.moves.iter().filter(|it| it.0 == state) {
                    let read = rest.strip_prefix(|it| self.columns[column].contains(it));
                    pending
                        .extend(if column == 0 { Some(rest) } else { read }.map(|rest| (to, rest)));
                }
            }
        }
        false
    }
}

/// All words up to `longest`, shortest first and then in the order of `alphabet`.
pub fn words(alphabet: &str, longest: usize) -> Vec<String> {
    let (mut all, mut last) = (vec![String::new()], vec![String::new()]);
    for _ in 0..longest {
        last = last
            .iter()
            .flat_map(|word| alphabet.chars().map(move |it| format!("{word}{it}")))
            .collect();
        all.extend(last.iter().cloned());
    }
    all
}

pub fn language(nfa: &Nfa) -> Language {
    words_where(|word| nfa.accepts(word))
}

pub fn words_where(wanted: impl Fn(&str) -> bool) -> Language {
    words("abc", SHORT).into_iter().filter(|word| wanted(word)).collect()
}

pub fn table(text: &str) -> Nfa {
    Nfa::from_table(text, LIMIT).unwrap_or_else(|errors| panic!("{errors:?} in\n{text}"))
}

pub fn pattern(text: &str) -> Nfa {
    pattern_over(text, "")
}

pub fn pattern_over(text: &str, alphabet: &str) -> Nfa {
    let pattern = Pattern::parse(text, LIMIT).unwrap_or_else(|error| panic!("{error:?} in {text}"));
    Nfa::from_pattern(&pattern, &alphabet.chars().collect::<CharSet>(), LIMIT).unwrap()
}

pub fn minimal(nfa: &Nfa) -> Nfa {
    nfa.determinize(LIMIT).unwrap().dfa().minimize().to_nfa()
}

#[track_caller]
pub fn assert_same_language(first: &Nfa, second: &Nfa) {
    assert_eq!(first.compare(second, LIMIT).unwrap(), None);
}
