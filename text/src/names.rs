//! Cuts a word into known names, where its author has put no spaces between them.

use std::collections::HashSet;
use std::ops::Range;

use crate::spelling::is_pasted_space;

/// No name is looked for in a longer stretch than this many letters.
pub const LONGEST_NAME: usize = 64;

/// The symbols of a grammar, or of a machine's stack.
pub struct Names {
    names: HashSet<String>,
    longest: usize,
}

/// Which name to take where several would let the rest be cut too.
#[derive(Clone, Copy, PartialEq)]
pub enum Prefer {
    Longer,
    Shorter,
}

impl Names {
    /// All the names that a word may be made of.
    pub fn new(names: impl IntoIterator<Item = impl Into<String>>) -> Names {
        let names: HashSet<String> = names.into_iter().map(Into::into).collect();
        let longest = names.iter().map(|name| name.chars().count()).max().unwrap_or(1);
        Names { names, longest: longest.min(LONGEST_NAME) }
    }

    /// Where the names that start at this letter end, from the shortest name to the longest.
    pub fn ends(&self, letters: &[&str], start: usize) -> impl DoubleEndedIterator<Item = usize> {
        let ends = start + 1..=letters.len().min(start + self.longest);
        ends.filter(move |&end| self.names.contains(&letters[start..end].concat()))
    }

    /// The letters of each name, if the word is made of names and nothing else.
    pub fn cut(&self, letters: &[&str], prefer: Prefer) -> Option<Vec<Range<usize>>> {
        // From the right: for each letter, the end of a name after which the rest can be cut.
        let mut next = vec![None; letters.len()];
        for start in (0..letters.len()).rev() {
            let can_go_on = |&end: &usize| end == letters.len() || next[end].is_some();
            let mut ends = self.ends(letters, start).filter(can_go_on);
            let end = if prefer == Prefer::Longer { ends.next_back() } else { ends.next() };
            drop(ends);
            next[start] = end;
        }
        let mut names = Vec::new();
        let mut start = 0;
        while start < letters.len() {
            let end = next[start]?;
            names.push(start..end);
            start = end;
        }
        Some(names)
    }

    /// The symbols of a typed tape. Of two ways to cut it, the longer name wins: `a<=b` is `a <= b`.
    /// What is no name stays whole, so that an error can show it: `id+foo` is `id + foo`.
    pub fn in_tape<'a>(&self, tape: &'a str) -> Vec<&'a str> {
        let is_wordy = |letter: char| letter.is_alphanumeric() || letter == '_';
        let mut symbols = Vec::new();
        for word in tape.split(is_pasted_space).filter(|word| !word.is_empty()) {
            if let Some(names) = self.in_word(word) {
                symbols.extend(names);
                continue;
            }
            let mut rest = word;
            while !rest.is_empty() {
                let has_letters = rest.starts_with(is_wordy);
                let end = rest.find(|next| is_wordy(next) != has_letters).unwrap_or(rest.len());
                symbols.extend(self.in_word(&rest[..end]).unwrap_or(vec![&rest[..end]]));
                rest = &rest[end..];
            }
        }
        symbols
    }

    fn in_word<'a>(&self, word: &'a str) -> Option<Vec<&'a str>> {
        if self.names.contains(word) {
            return Some(vec![word]);
        }
        let letters: Vec<&str> = word.matches(|_| true).collect();
        let offsets: Vec<usize> = word.char_indices().map(|(offset, _)| offset).collect();
        let offset = |letter: usize| offsets.get(letter).copied().unwrap_or(word.len());
        let names = self.cut(&letters, Prefer::Longer)?;
        Some(names.into_iter().map(|name| &word[offset(name.start)..offset(name.end)]).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tape_is_cut_into_the_longest_names_that_fit() {
        let names = Names::new(["id", "+", "<", "=", "<=", "ab", "a", "bc", "то"]);
        for (tape, symbols) in [
            ("id+id", "id + id"),
            ("id<=id < =", "id <= id < ="),
            ("abc", "a bc"),
            ("то+identifier++id", "то + identifier + + id"),
            ("id?!id", "id ?! id"),
        ] {
            assert_eq!(names.in_tape(tape).join(" "), symbols);
        }
    }
}
