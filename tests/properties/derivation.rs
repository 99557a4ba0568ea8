//! Reads grammar.txt with none of the parser's code, to derive tapes and to judge them.

use std::collections::{BTreeSet, HashMap};

use fastrand::Rng;

use crate::GRAMMAR;

pub const TERMINALS: &str = "tfidrpmlv;,{}()=";

pub struct Rules(HashMap<char, Vec<&'static str>>);

impl Rules {
    pub fn read() -> Rules {
        let rules = GRAMMAR.lines().filter_map(|line| line.split_once(" -> "));
        let entry = |(left, right): (&str, &'static str)| {
            (left.parse().unwrap(), right.split(" | ").collect())
        };
        Rules(rules.map(entry).collect())
    }

    pub fn has(&self, left: char, right: &str) -> bool {
        self.0[&left].contains(&right)
    }

    pub fn derive(&self, rng: &mut Rng) -> String {
        self.expand('S', 0, rng)
    }

    /// Each first alternative leads to an end, so a deep derivation takes those.
    fn expand(&self, symbol: char, depth: usize, rng: &mut Rng) -> String {
        let Some(alternatives) = self.0.get(&symbol) else { return symbol.into() };
        let right = alternatives[if depth > 8 { 0 } else { rng.usize(..alternatives.len()) }];
        right.chars().map(|symbol| self.expand(symbol, depth + 1, rng)).collect()
    }

    /// Finds where each nonterminal can end, from the right and until nothing new turns up.
    pub fn accept(&self, tape: &str) -> bool {
        let tape: Vec<char> = tape.chars().collect();
        let mut ends: HashMap<(char, usize), BTreeSet<usize>> = HashMap::new();
        for start in (0..tape.len()).rev() {
            let mut changed = true;
            while std::mem::take(&mut changed) {
                for (&left, right) in
                    self.0.iter().flat_map(|(left, all)| all.iter().map(move |one| (left, one)))
                {
                    let reached = right.chars().fold(vec![start], |starts, symbol| {
                        let after = |at: usize| {
                            let matched = (tape.get(at) == Some(&symbol)).then_some(at + 1);
                            ends.get(&(symbol, at)).into_iter().flatten().copied().chain(matched)
                        };
                        starts.into_iter().flat_map(after).collect()
                    });
                    for end in reached {
                        changed |= ends.entry((left, start)).or_default().insert(end);
                    }
                }
            }
        }
        ends.get(&('S', 0)).is_some_and(|ends| ends.contains(&tape.len()))
    }
}

/// A program with this tape, a phrase to a line.
pub fn spell(tape: &str, rng: &mut Rng) -> String {
    let word = |letter: char| {
        let spellings: &[&str] = match letter {
            't' => &["integer", "string"],
            'i' => &["a", "b", "sum"],
            'l' => &["7", "'text'"],
            'v' => &["+", "-", "*", "/"],
            'f' => &["function"],
            'd' => &["declare"],
            'r' => &["return"],
            'p' => &["print"],
            'm' => &["main"],
            ';' | '{' => return format!("{letter}\n"),
            _ => return format!("{letter} "),
        };
        format!("{} ", spellings[rng.usize(..spellings.len())])
    };
    tape.chars().map(word).collect()
}

/// Deletes, inserts or replaces one lexeme.
pub fn mutate(tape: &str, rng: &mut Rng) -> String {
    let (at, new) = (rng.usize(..tape.len()), rng.usize(..TERMINALS.len()));
    let new = &TERMINALS[new..=new];
    let (removed, inserted) = [(1, ""), (0, new), (1, new)][rng.usize(..3)];
    [&tape[..at], inserted, &tape[at + removed..]].concat()
}
