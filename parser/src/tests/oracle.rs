//! The rule for choosing a tree, followed to the letter by trying everything.

/// The tree of `word` in a grammar of one rule a line, with single letters for symbols.
pub fn best_tree(grammar: &str, word: &str) -> Option<String> {
    derive(grammar, 'S', word, "")
}

/// `above` holds the nonterminals that already stand over this same stretch.
fn derive(grammar: &str, symbol: char, word: &str, above: &str) -> Option<String> {
    if symbol.is_lowercase() {
        return word.chars().eq([symbol]).then(|| word.into());
    }
    if above.contains(symbol) {
        return None;
    }
    let line = grammar.lines().find(|line| line.starts_with(symbol))?;
    let above = format!("{above}{symbol}");
    let mut alternatives = line["S -> ".len()..].split('|');
    let children =
        alternatives.find_map(|right| share(grammar, right, word, word.len(), &above))?;
    Some(format!("{symbol}[{children}]"))
}

/// Gives the first symbol the longest stretch that leaves something the others can derive.
fn share(grammar: &str, symbols: &str, word: &str, whole: usize, above: &str) -> Option<String> {
    let Some(first) = symbols.chars().next() else {
        return word.is_empty().then(String::new);
    };
    (0..=word.len()).rev().find_map(|length| {
        let others = share(grammar, &symbols[1..], &word[length..], whole, above)?;
        let above = if length == whole { above } else { "" };
        Some(derive(grammar, first, &word[..length], above)? + &others)
    })
}
