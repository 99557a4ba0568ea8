//! The rule for choosing a tree, followed to the letter by trying everything.

use std::collections::HashMap;

/// A grammar of one rule a line, with single letters for symbols.
pub struct Oracle<'a> {
    grammar: &'a str,
    answers: HashMap<(char, String, String), Option<String>>,
}

impl<'a> Oracle<'a> {
    pub fn new(grammar: &'a str) -> Self {
        Oracle { grammar, answers: HashMap::new() }
    }

    pub fn best_tree(&mut self, word: &str) -> Option<String> {
        self.derive('S', word, "")
    }

    /// `above` holds the nonterminals that already stand over this same stretch.
    fn derive(&mut self, symbol: char, word: &str, above: &str) -> Option<String> {
        if symbol.is_lowercase() {
            return word.chars().eq([symbol]).then(|| word.into());
        }
        let question = (symbol, word.into(), above.into());
        if above.contains(symbol) || self.answers.contains_key(&question) {
            return self.answers.get(&question)?.clone();
        }
        let line = self.grammar.lines().find(|line| line.starts_with(symbol))?;
        let above = format!("{above}{symbol}");
        let mut alternatives = line["S -> ".len()..].split('|');
        let children = alternatives.find_map(|right| self.share(right, word, word.len(), &above));
        let tree = children.map(|children| format!("{symbol}[{children}]"));
        self.answers.insert(question, tree.clone());
        tree
    }

    /// Gives the first symbol the longest stretch that leaves something the others can derive.
    fn share(&mut self, symbols: &str, word: &str, whole: usize, above: &str) -> Option<String> {
        let Some(first) = symbols.chars().next() else {
            return word.is_empty().then(String::new);
        };
        (0..=word.len()).rev().find_map(|length| {
            let tree =
                self.derive(first, &word[..length], if length == whole { above } else { "" })?;
            Some(tree + &self.share(&symbols[1..], &word[length..], whole, above)?)
        })
    }
}
