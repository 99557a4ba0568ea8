//! Writes a grammar for Bison.

use langc_parser::grammar::{Grammar, RuleId, Symbol};

pub fn yacc(grammar: &Grammar, left_out: &[RuleId]) -> String {
    let token = |name: &str| name.bytes().fold("T".to_owned(), |all, it| format!("{all}{it:02X}"));
    let symbol = |symbol: Symbol| match symbol {
        Symbol::Terminal(_) => token(grammar.name(symbol)),
        Symbol::Nonterminal(it) => format!("n{}", it.index()),
    };
    let mut lines =
        Vec::from_iter(grammar.terminals().map(|it| format!("%token {}", symbol(it.into()))));
    for level in grammar.levels() {
        let tokens: Vec<String> = level.operators.iter().map(|it| token(it)).collect();
        lines.push(format!("{} {}", level.grouping.directive(), tokens.join(" ")));
    }
    lines.push("%start n0\n%%".into());
    for (id, rule) in grammar.rules().filter(|(id, _)| !left_out.contains(id)) {
        let mut right: Vec<String> = rule.right.iter().copied().map(symbol).collect();
        right.extend(grammar.prec(id).map(|it| format!("%prec {}", token(it))));
        lines.push(format!("{}: {};", symbol(rule.left.into()), right.join(" ")));
    }
    lines.join("\n")
}
