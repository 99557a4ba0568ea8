//! Exact questions about the texts of lexemes, answered from the DFA.

use std::collections::VecDeque;

use langc_automata::State;

use super::Scanner;
use crate::definition::Accept;

/// A lexeme with more texts than this is taken to have endlessly many.
const MAX_SPELLINGS: usize = 200;

impl Scanner {
    /// All the texts of each lexeme, shortest first. A name or a number has too many to list.
    pub fn spellings(&self) -> Vec<Option<Vec<String>>> {
        let mut sources = vec![Vec::new(); self.definition.states()];
        for from in self.definition.dfa().states() {
            for (range, class) in &self.ranges {
                if let Some(to) = self.definition.next(from, *class) {
                    sources[to].push((from, range));
                }
            }
        }
        // Each text is grown backwards, from its accepting state to the start.
        let texts = |ends: Vec<State>| {
            let mut paths: VecDeque<_> = ends.into_iter().map(|end| (end, String::new())).collect();
            let mut texts = Vec::new();
            while let Some((state, rest)) = paths.pop_front() {
                for &(from, range) in &sources[state] {
                    let longer = range.clone().take(MAX_SPELLINGS);
                    paths.extend(longer.map(|character| (from, format!("{character}{rest}"))));
                    let is_bounded =
                        paths.len() + texts.len() < MAX_SPELLINGS && rest.len() < MAX_SPELLINGS;
                    if from == state || !is_bounded {
                        return None;
                    }
                }
                if state == State::FIRST {
                    texts.push(rest);
                }
            }
            Some(texts)
        };
        let mut ends = vec![Vec::new(); self.definition.names().len()];
        for state in self.definition.dfa().states() {
            if let Some(Accept::Lexeme(code)) = self.definition.accepts(state) {
                ends[code as usize].push(state);
            }
        }
        ends.into_iter().map(texts).collect()
    }

    /// The first `wanted` lexeme whose text may be `prefix`, some of `middle`, and `suffix`.
    pub fn lexeme_between(
        &self,
        [prefix, suffix]: [&str; 2],
        middle: &str,
        wanted: impl Fn(u16) -> bool,
    ) -> Option<u16> {
        let mut is_seen = vec![false; self.definition.states()];
        let mut queue = VecDeque::from([self.run(State::FIRST, prefix)?]);
        while let Some(state) = queue.pop_front() {
            for next in middle.chars().filter_map(|character| self.step(state, character)) {
                match self.run(next, suffix).and_then(|end| self.definition.accepts(end)) {
                    Some(Accept::Lexeme(code)) if wanted(code) => return Some(code),
                    _ if std::mem::replace(&mut is_seen[next], true) => {}
                    _ => queue.push_back(next),
                }
            }
        }
        None
    }
}
