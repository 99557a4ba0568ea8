//! Pairs of automata that accept one word. The lexer gives it to whichever it tries first.

use std::path::Path;

use indexmap::IndexMap;
use langc_automata::{Limit, Nfa, TooLarge};
use serde::Serialize;

use super::automata::Automaton;
use crate::diagnostic::{Code, Diagnostic};
use crate::wording::{Lang, say};

/// Each is compared with every other, and a lexer has some fifty.
const MAX_COMPARED: usize = 1000;
const MAX_OVERLAPS: usize = 500;

#[derive(Serialize)]
pub(super) struct Overlap {
    /// Their places in the list of automata.
    pub automata: [usize; 2],
    pub word: String,
}

/// Only the automata of one folder can belong to one lexer. What is not compared gets a warning.
pub(super) fn find(all: &[Automaton], lang: Lang, warnings: &mut Vec<Diagnostic>) -> Vec<Overlap> {
    let mut folders = IndexMap::<_, Vec<Compared>>::new();
    for (index, automaton) in all.iter().enumerate() {
        let folder = Path::new(&automaton.found.file).parent();
        folders.entry(folder).or_default().extend(Compared::new(index, automaton));
    }
    let mut overlaps = Vec::new();
    for machines in folders.values() {
        if let Err(left_out) = in_folder(machines, &mut overlaps) {
            let found = &all[left_out].found;
            let message = say!(lang, name = found.name;
                en: "from `{name}` on, the automata of this folder are not compared with the others: they are too many or too large",
                ru: "начиная с `{name}`, автоматы этого каталога не сравнивались с остальными: их слишком много или они слишком велики",
            );
            warnings.push(Diagnostic::new(Code::SearchLimit, message).in_file(&found.file));
        }
    }
    overlaps
}

/// The error is the first automaton that is left out.
fn in_folder(machines: &[Compared], overlaps: &mut Vec<Overlap>) -> Result<(), usize> {
    let most = overlaps.len() + MAX_OVERLAPS;
    let mut earlier: Vec<&Compared> = Vec::new();
    for machine in machines {
        if earlier.len() == MAX_COMPARED || overlaps.len() >= most {
            return Err(machine.index);
        }
        // A lab declares one automaton anew for each word that it tries. Such a copy is paired
        // with its original alone.
        let original = earlier
            .iter()
            .position(|other| other.pattern.is_some() && other.pattern == machine.pattern);
        let others = original.map_or(&earlier[..], |at| &earlier[at..=at]);
        for other in others {
            if machine.is_keyword && other.is_of_names || machine.is_of_names && other.is_keyword {
                continue;
            }
            let word = machine.common_word(other).map_err(|_| machine.index)?;
            overlaps
                .extend(word.map(|word| Overlap { automata: [other.index, machine.index], word }));
        }
        if original.is_none() {
            earlier.push(machine);
        }
    }
    Ok(())
}

struct Compared<'a> {
    index: usize,
    nfa: &'a Nfa,
    words: Option<&'a [String]>,
    pattern: Option<&'a str>,
    is_keyword: bool,
    is_of_names: bool,
}

impl<'a> Compared<'a> {
    fn new(index: usize, automaton: &'a Automaton) -> Option<Self> {
        let (nfa, words) = (automaton.found.nfa.as_ref()?, automaton.words.as_deref());
        let is_word =
            |word: &String| word.starts_with(|first: char| first.is_alphabetic() || first == '_');
        // A name may start with nearly any letter, and may need more than one.
        let is_name =
            |letter: &char| (1..=3).any(|length| nfa.accepts(&letter.to_string().repeat(length)));
        let is_of_names = ['a'..='z', 'A'..='Z', 'а'..='я']
            .into_iter()
            .any(|letters| letters.filter(is_name).count() >= 20);
        let is_keyword = words.is_some_and(|words| words.iter().all(is_word));
        Some(Compared {
            index,
            nfa,
            words,
            pattern: automaton.pattern.as_deref(),
            is_keyword,
            is_of_names,
        })
    }

    /// A shortest one. The empty word does not count, since no lexeme is empty.
    fn common_word(&self, other: &Compared) -> Result<Option<String>, TooLarge> {
        for (one, other) in [(self, other), (other, self)] {
            if let Some(words) = one.words {
                return Ok(words
                    .iter()
                    .find(|word| !word.is_empty() && other.nfa.accepts(word))
                    .cloned());
            }
        }
        let both = self.nfa.intersect(other.nfa, Limit::DEFAULT)?;
        let mut words = both.words(Limit::DEFAULT)?;
        words.find(|word| !word.as_ref().is_ok_and(String::is_empty)).transpose()
    }
}
