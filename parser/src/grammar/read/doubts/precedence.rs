//! `%left`, `%right`, `%nonassoc` and `%prec` that do nothing.

use foldhash::HashSet;

use crate::grammar::read::{Doubt, GrammarWarning, MAX_REPORTS, Sheet};
use crate::grammar::{Grammar, Nonterminal, Symbol};

pub(in crate::grammar::read) fn warnings(sheet: &Sheet, grammar: &Grammar) -> Vec<GrammarWarning> {
    let precs = sheet.alternatives.iter().filter_map(|alternative| alternative.prec.as_ref());
    let undeclared = precs.clone().filter(|prec| !sheet.operators.contains_key(prec.text));
    let mut warnings: Vec<_> =
        undeclared.map(|prec| Doubt::UndeclaredPrec.at(prec.span.clone())).collect();
    let mut operators: Vec<_> =
        sheet.operators.iter().map(|(&text, span)| (text, span.clone())).collect();
    operators.sort_by_key(|(_, span)| span.start);
    let Some((_, first)) = operators.first() else { return warnings };

    let contested: Vec<_> =
        grammar.nonterminals().filter(|&left| has_choice_of_trees(grammar, left)).collect();
    if contested.is_empty() {
        warnings.push(Doubt::IdlePrecedence.at(first.clone()));
        return warnings;
    }
    let named: HashSet<&str> = precs.map(|prec| prec.text).collect();
    let is_terminal = |name: &str| grammar.terminal(name).is_some();
    // A terminal such as the `v` of `EvE` may be a lexeme with several texts.
    let mut unlisted: Vec<&str> =
        contested.iter().flat_map(|&left| operators_of(grammar, left)).collect();
    unlisted.retain(|name| !sheet.operators.contains_key(name));
    let has_classes = unlisted.iter().any(|name| name.contains(char::is_alphanumeric));
    let unmatched =
        operators.iter().filter(|(text, _)| !is_terminal(text) && !named.contains(text));
    for (text, span) in unmatched.take(10 * MAX_REPORTS) {
        let letters: Vec<&str> = text.matches(|_| true).filter(|it| *it != ",").collect();
        let is_near = |name: &&&str| {
            text.len() > 2
                && strsim::osa_distance(&name.to_lowercase(), &text.to_lowercase())
                    <= text.len() / 3
        };
        let is_operator =
            |letter: &&str| unlisted.contains(letter) || !has_classes && "+-*/%^".contains(letter);
        let warning = Doubt::UnmatchedOperator.at(span.clone());
        if let Some(operator) = text.strip_suffix([',', ';']).filter(|it| !it.contains(',')) {
            warnings.push(warning.mended(operator));
        } else if letters.len() > 1
            && letters.iter().all(is_operator)
            && letters.iter().any(|it| unlisted.contains(it))
            || text.contains(',')
        {
            warnings.push(warning.mended(letters.join(" ")));
        } else if let Some(meant) = unlisted.iter().find(is_near) {
            warnings.push(warning.mended(*meant));
        } else if !has_classes || text.len() > 1 && text.chars().all(char::is_uppercase) {
            warnings.push(warning);
        }
    }
    warnings
}

/// Precedence chooses between a rule that ends with its own nonterminal and one that starts with
/// it, or that goes on where the first ends, as `else` does.
fn has_choice_of_trees(grammar: &Grammar, left: Nonterminal) -> bool {
    let itself = Symbol::from(left);
    let rights = grammar.alternatives(left).iter().map(|&rule| &grammar.rule(rule).right[..]);
    let mut rights: Vec<_> = rights.filter(|right| right.len() > 1).collect();
    rights.sort_unstable();
    let is_open = |right: &[Symbol]| right.last() == Some(&itself);
    rights.iter().any(|right| is_open(right)) && rights.iter().any(|right| right[0] == itself)
        || rights.windows(2).any(|pair| is_open(pair[0]) && pair[1].starts_with(pair[0]))
}

/// The terminals after the nonterminal that starts a rule, or at the start of one that ends with it.
fn operators_of(grammar: &Grammar, left: Nonterminal) -> Vec<&str> {
    let rights =
        |left| grammar.alternatives(left).iter().map(|&rule| &grammar.rule(rule).right[..]);
    let places = rights(left).filter_map(|right| match *right {
        [first, next, ..] if first == left.into() => Some(next),
        [first, .., last] if last == left.into() => Some(first),
        _ => None,
    });
    let firsts =
        places.collect::<std::collections::BTreeSet<_>>().into_iter().flat_map(
            |place| match place {
                Symbol::Terminal(_) => vec![place],
                Symbol::Nonterminal(inner) => {
                    rights(inner).filter_map(|right| right.first().copied()).collect()
                }
            },
        );
    firsts.filter(|symbol| symbol.nonterminal().is_none()).map(|it| grammar.name(it)).collect()
}
