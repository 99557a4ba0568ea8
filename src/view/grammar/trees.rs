//! Shows the small trees that the searches find, each given as a leftmost derivation.

use langc_parser::grammar::{Grammar, RuleId};
use langc_parser::{Event, Tree};

use crate::view::tree;

/// The tree on one line: `E[E[l] v E[l]]`.
pub(super) fn brackets(grammar: &Grammar, rules: &[RuleId]) -> String {
    tree::Brackets(&Tree::of_leftmost(grammar, rules)).to_string()
}

/// The tree with a line for each node.
pub(super) fn drawing(grammar: &Grammar, rules: &[RuleId]) -> Vec<String> {
    let mut lines = Vec::new();
    // For each open node, how many of its children are still to come.
    let mut open: Vec<usize> = Vec::new();
    let mut add = |open: &mut [usize], name: &str| {
        let Some((left, ancestors)) = open.split_last_mut() else { return lines.push(name.into()) };
        *left = left.saturating_sub(1);
        let margin = ancestors.iter().map(|&left| if left == 0 { "   " } else { "│  " });
        lines.push(margin.chain([if *left == 0 { "└─ " } else { "├─ " }, name]).collect());
    };
    for event in Tree::of_leftmost(grammar, rules).walk() {
        match event {
            Event::Enter(rule) => {
                let rule = grammar.rule(rule);
                add(&mut open, grammar.name(rule.left));
                open.push(rule.right.len());
                if rule.right.is_empty() {
                    add(&mut open, "ε");
                }
            }
            Event::Leaf { terminal, .. } => add(&mut open, grammar.name(terminal)),
            Event::Leave => _ = open.pop(),
        }
    }
    lines
}
