//! The chains of a table that compile, but cannot do what they were written for.

use foldhash::{HashMap, HashSet};
use indexmap::IndexMap;
use langc_automata::cpp::{Code, CppWarning, Part, Slip, character_literal};

use super::written::{WrittenRule, WrittenSymbol};

/// `rules` are those that run. A rule that is `written` but cut off has a warning on its count.
pub(super) fn in_chains(
    code: &Code,
    start: char,
    rules: &IndexMap<char, &WrittenRule>,
    written: &[WrittenRule],
) -> Vec<CppWarning> {
    let lefts: HashSet<char> = written.iter().map(|rule| rule.left.letter).collect();
    let symbols = || rules.values().flat_map(|rule| rule.chains.iter().flatten());
    let is_start_used = symbols().any(|symbol| !symbol.is_terminal && symbol.letter == start);
    let mut warnings: Vec<_> = symbols().filter_map(|it| wrong_kind(code, it, &lefts)).collect();
    for (&left, rule) in rules {
        let mut firsts = HashMap::default();
        for (index, chain) in rule.chains.iter().enumerate() {
            let key: Vec<_> = chain.iter().map(|it| (it.letter, it.is_terminal)).collect();
            let first = *firsts.entry(key).or_insert(index);
            warnings.push(match chain.first() {
                _ if first < index => code.repeated(&rule.list, Part::Chain, [first, index]),
                Some(head) if !head.is_terminal && lefts.contains(&head.letter) => {
                    Slip::StartsWithNonterminal.at(code.place(&head.run))
                }
                None if left != start || is_start_used => {
                    Slip::EmptyChain.at(code.place(&rule.list.items[index]))
                }
                _ => continue,
            });
        }
    }
    warnings
}

fn wrong_kind(code: &Code, symbol: &WrittenSymbol, lefts: &HashSet<char>) -> Option<CppWarning> {
    let &WrittenSymbol { letter, is_terminal, ref run } = symbol;
    let (slip, other_kind) = match (is_terminal, lefts.contains(&letter)) {
        (true, true) => (Slip::TerminalWithRule(letter), Some("NS")),
        // A capital more likely lacks its rule.
        (false, false) => {
            (Slip::NonterminalWithoutRule(letter), (!letter.is_uppercase()).then_some("TS"))
        }
        _ => return None,
    };
    let warning = slip.at(code.place(run));
    Some(match other_kind.zip(character_literal(letter)) {
        Some((kind, literal)) => warning.replaced_by(format!("{kind}({literal})")),
        None => warning,
    })
}
