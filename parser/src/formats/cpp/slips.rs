//! The chains of a table that compile, but cannot do what they were written for.

use foldhash::{HashMap, HashSet};
use indexmap::IndexMap;
use langc_automata::cpp::{Code, CppWarning, Part, Slip, character_literal};
use langc_text::spelling::look_alike;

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
    let letters = Letters { code, lefts: &lefts, lexemes: named_lexemes(code, written), written };
    let mut warnings: Vec<_> = symbols().filter_map(|symbol| letters.slip_in(symbol)).collect();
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

/// The characters that a macro names, such as `#define LEX_WHILE 'W'`. One that is used for a rule's
/// left side names a nonterminal instead.
fn named_lexemes(code: &Code, written: &[WrittenRule]) -> HashSet<char> {
    let tokens = written.iter().flat_map(|rule| rule.left.run.clone());
    let of_lefts: HashSet<_> = tokens.map(|at| code.place(&(at..at + 1))).collect();
    let lexemes = code.named_characters().filter(|(_, place)| !of_lefts.contains(place));
    lexemes.map(|(letter, _)| letter).collect()
}

/// What the letters of a table are known to stand for.
struct Letters<'a> {
    code: &'a Code<'a>,
    lefts: &'a HashSet<char>,
    lexemes: HashSet<char>,
    written: &'a [WrittenRule],
}

impl Letters<'_> {
    fn slip_in(&self, symbol: &WrittenSymbol) -> Option<CppWarning> {
        let letter = symbol.letter;
        let latin = look_alike(letter);
        match (symbol.is_terminal, self.lefts.contains(&letter)) {
            (true, _) if self.lexemes.contains(&letter) => None,
            (true, true) => Some(self.warn(Slip::TerminalWithRule(letter), symbol, "NS", letter)),
            (true, false) => {
                let latin = latin.filter(|latin| self.lexemes.contains(latin))?;
                Some(self.warn(Slip::LookAlike(letter, latin), symbol, "TS", latin))
            }
            (false, true) => None,
            (false, false) => Some(self.without_rule(symbol)),
        }
    }

    fn without_rule(&self, symbol: &WrittenSymbol) -> CppWarning {
        let letter = symbol.letter;
        if let Some(latin) = look_alike(letter).filter(|latin| self.lefts.contains(latin)) {
            return self.warn(Slip::LookAlike(letter, latin), symbol, "NS", latin);
        }
        // It may be the rule that has the wrong letter.
        let mut lefts = self.written.iter().map(|rule| &rule.left);
        if let Some(left) = lefts.find(|left| look_alike(left.letter) == Some(letter)) {
            return self.warn(Slip::LookAlike(left.letter, letter), left, "NS", letter);
        }
        let slip = Slip::NonterminalWithoutRule(letter);
        if letter.is_uppercase() && !self.lexemes.contains(&letter) {
            // A capital more likely lacks its rule.
            slip.at(self.code.place(&symbol.run))
        } else {
            self.warn(slip, symbol, "TS", letter)
        }
    }

    /// A warning whose fix is `kind('letter')`.
    fn warn(&self, slip: Slip, symbol: &WrittenSymbol, kind: &str, letter: char) -> CppWarning {
        let warning = slip.at(self.code.place(&symbol.run));
        match character_literal(letter) {
            Some(literal) => warning.replaced_by(format!("{kind}({literal})")),
            None => warning,
        }
    }
}
