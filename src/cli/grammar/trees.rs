//! Shows the small trees that the searches find, each given as a leftmost derivation.

use langc_parser::grammar::{Grammar, RuleId, Symbol};

/// A node, in the order of reading.
struct Node<'a> {
    name: &'a str,
    depth: usize,
    is_leaf: bool,
    is_last_child: bool,
}

/// The tree on one line: `E[E[l] v E[l]]`.
pub(super) fn brackets(grammar: &Grammar, derivation: &[RuleId]) -> String {
    let (mut text, mut open, mut is_first) = (String::new(), 0, true);
    for node in nodes(grammar, derivation) {
        text += &"]".repeat(open - node.depth);
        if !std::mem::take(&mut is_first) {
            text.push(' ');
        }
        text += node.name;
        open = node.depth;
        if !node.is_leaf {
            text.push('[');
            (open, is_first) = (open + 1, true);
        }
    }
    text + &"]".repeat(open)
}

/// The tree with a line for each node.
pub(super) fn drawing(grammar: &Grammar, derivation: &[RuleId]) -> Vec<String> {
    let mut margins: Vec<&str> = Vec::new();
    let lines = nodes(grammar, derivation).into_iter().map(|node| {
        let Some(above) = node.depth.checked_sub(1) else { return node.name.into() };
        margins.truncate(above);
        let (branch, margin) =
            if node.is_last_child { ("└─ ", "   ") } else { ("├─ ", "│  ") };
        let line = format!("{}{branch}{}", margins.concat(), node.name);
        margins.push(margin);
        line
    });
    lines.collect()
}

fn nodes<'a>(grammar: &'a Grammar, derivation: &[RuleId]) -> Vec<Node<'a>> {
    let (mut nodes, mut rules) = (Vec::new(), derivation.iter());
    let mut pending = vec![(Symbol::from(grammar.start()), 0, true)];
    while let Some((symbol, depth, is_last_child)) = pending.pop() {
        let rule = symbol.nonterminal().and_then(|_| rules.next());
        nodes.push(Node {
            name: grammar.name(symbol),
            depth,
            is_leaf: rule.is_none(),
            is_last_child,
        });
        let Some(&rule) = rule else { continue };
        let children = grammar.rule(rule).right.iter().rev().enumerate();
        if children.len() == 0 {
            nodes.push(Node { name: "ε", depth: depth + 1, is_leaf: true, is_last_child: true });
        }
        pending.extend(children.map(|(from_end, &child)| (child, depth + 1, from_end == 0)));
    }
    nodes
}
