//! A grammar that comes from a book with the rule that LR adds: `S' -> S`, or `S' -> S $`.

use super::capitals::{PRIMES, is_capital};
use super::{Doubt, GrammarFile, without_angles};
use crate::grammar::{Grammar, Rule, RuleId, Symbol, Terminal};

/// What books put after the start, for the tape's end.
const END_MARKS: [&str; 8] = ["$", "#", "⊣", "⊥", "¬", "eof", "EOF", "$end"];

/// If the first rule is that one, gives the tables a grammar that says so.
pub(super) fn heed_first_rule(file: &mut GrammarFile, text: &str) {
    let grammar = &file.grammar;
    let Some(Rule { left, right }) = grammar.sole_start_rule() else { return };
    let is_end_mark = |terminal: Terminal| {
        let uses = grammar.rules.iter().flat_map(|rule| &rule.right);
        let is_only_here = uses.filter(|&&symbol| symbol == terminal.into()).count() == 1;
        // In quotes, it is a terminal like any other.
        is_only_here && END_MARKS.contains(&&text[file.terminal_span(terminal)])
    };
    let (old_start, end_marker) = match right[..] {
        [Symbol::Nonterminal(old)] => (old, None),
        [Symbol::Nonterminal(old), Symbol::Terminal(end)] if is_end_mark(end) => (old, Some(end)),
        _ => return,
    };
    if names_new_start(grammar.name(*left), grammar.name(old_start)) {
        let for_tables = Grammar { is_augmented: true, end_marker, ..grammar.clone() };
        file.grammar.for_tables = Some(Box::new(for_tables));
        let marker = end_marker.map(|end| file.terminal_span(end));
        file.warnings.retain(|warning| {
            warning.doubt != Doubt::EndMarker || Some(&warning.span) != marker.as_ref()
        });
    }
}

/// Any name with a prime, Bison's `$accept`, or `S0` above `S`.
fn names_new_start(new: &str, old: &str) -> bool {
    let [new, old] = [new, old].map(without_angles);
    new.ends_with(|mark| PRIMES.contains(mark))
        || new == "$accept"
        || new.strip_prefix(old).is_some_and(|index| matches!(index, "0" | "₀" | "_0"))
}

impl Grammar {
    /// The start's name, if its rule is such as `Z -> E`: like S′ → S, but for the prime.
    pub fn start_to_prime(&self) -> Option<&str> {
        let name = self.name(self.start());
        let is_unit = matches!(self.sole_start_rule()?.right[..], [Symbol::Nonterminal(_)]);
        (is_unit && is_capital(name)).then_some(name)
    }

    /// The start's rule, if it has only one and stands on no right side.
    pub fn sole_start_rule(&self) -> Option<&Rule> {
        let is_used = self.rules.iter().flat_map(Rule::nonterminals).any(|it| it == self.start());
        let is_alone = self.alternatives(self.start()) == [RuleId::new(0)];
        (is_alone && !is_used).then(|| &self.rules[0])
    }
}
