//! Texts that each lexeme stands for, read off the DFA, so that messages can use them.

use std::collections::VecDeque;

use langc_automata::State;

use super::Scanner;
use crate::definition::Accept;

/// A lexeme with fewer examples than this has no other texts.
pub const MAX_EXAMPLES: usize = 9;
const MAX_LENGTH: usize = 40;

impl Scanner {
    /// The shortest texts of each lexeme, in the order of its definition's names.
    pub fn examples(&self) -> Vec<Vec<String>> {
        let ranges = self.ranges.iter().map(|(range, _)| range.clone());
        let mut characters: Vec<char> = ranges.flat_map(|range| range.take(MAX_EXAMPLES)).collect();
        characters.sort_by_key(|character| {
            (!character.is_lowercase(), !character.is_alphanumeric(), character.is_control())
        });

        let mut examples = vec![Vec::new(); self.definition.names().len()];
        let mut visits = vec![0; self.definition.states()];
        let mut queue = VecDeque::from([(State::FIRST, String::new())]);
        while let Some((state, text)) =
            queue.pop_front().filter(|(_, text)| text.len() < MAX_LENGTH)
        {
            for &character in &characters {
                if let Some(next) =
                    self.step(state, character).filter(|&next| visits[next] < MAX_EXAMPLES)
                {
                    visits[next] += 1;
                    queue.push_back((next, format!("{text}{character}")));
                }
            }
            if let Some(Accept::Lexeme(code)) = self.definition.accepts(state) {
                examples[code as usize].push(text);
            }
        }
        examples
    }
}
