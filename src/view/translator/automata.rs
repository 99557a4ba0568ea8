//! The automata of a project, and what each accepts.

use std::collections::HashMap;

use langc_automata::{Limit, Nfa};

use crate::messages::cpp::FoundMachine;

/// A machine with more words than this has them shown as a pattern.
const FEW_WORDS: usize = 12;

pub(super) struct Automaton {
    pub found: FoundMachine,
    /// All that it accepts, if those are few.
    pub words: Option<Vec<String>>,
    pub pattern: Option<String>,
}

/// In the order of their files and lines.
pub(super) fn list(found: Vec<FoundMachine>) -> Vec<Automaton> {
    distinct(found).into_iter().map(Automaton::new).collect()
}

/// A macro of a header is met again in each file that uses it. It keeps its first name. If it has
/// no count, it takes that of its use, since that is what runs.
fn distinct(mut all: Vec<FoundMachine>) -> Vec<FoundMachine> {
    all.sort_by_key(|machine| !machine.is_at_home);
    let mut kept: Vec<FoundMachine> = Vec::new();
    let mut indexes: HashMap<_, usize> = HashMap::new();
    for machine in all {
        match indexes.get(&machine.tokens).map(|&index| &mut kept[index]) {
            Some(first) if first.count.is_none() => {
                *first = FoundMachine {
                    name: std::mem::take(&mut first.name),
                    line: first.line,
                    ..machine
                }
            }
            Some(first) if first.count == machine.count || machine.count.is_none() => {}
            _ => {
                indexes.insert(machine.tokens.clone(), kept.len());
                kept.push(machine);
            }
        }
    }
    kept.sort_by(|one, other| (&one.file, one.line).cmp(&(&other.file, other.line)));
    kept
}

impl Automaton {
    fn new(found: FoundMachine) -> Automaton {
        let words = found.nfa.as_ref().and_then(few_words);
        let pattern = found.nfa.as_ref().and_then(|nfa| nfa.to_pattern().ok());
        Automaton { found, words, pattern }
    }
}

fn few_words(nfa: &Nfa) -> Option<Vec<String>> {
    let words = nfa.words(Limit::DEFAULT).ok()?.take(FEW_WORDS + 1);
    let words: Vec<String> = words.collect::<Result<_, _>>().ok()?;
    if words.len() <= FEW_WORDS { Some(words) } else { None }
}
