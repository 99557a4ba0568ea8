//! The nodes of the parse tree.

use langc_parser::{Event, Position, Tree};

use crate::compiler::Analysis;

/// A node of the parse tree: a nonterminal with its rule, or a lexeme.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Node<'a> {
    /// The index of its parent among the nodes. The root has none.
    pub parent: Option<usize>,
    /// How many ancestors it has.
    pub depth: usize,
    /// The nonterminal, or the lexeme's name.
    pub symbol: &'a str,
    /// For a nonterminal, the rule that expands it, such as `S -> CS`.
    pub rule: Option<String>,
    /// For a lexeme, the index of its row in the lexeme table.
    pub position: Option<usize>,
    /// For a lexeme, its text in the program.
    pub text: Option<&'a str>,
}

impl<'a> Analysis<'a> {
    /// Parents come first.
    pub fn nodes(&self, tree: Tree<'a>) -> impl Iterator<Item = Node<'a>> {
        let (grammar, lexemes) = (tree.grammar(), &self.lexemes);
        let (mut open, mut count) = (Vec::new(), 0);
        tree.into_walk().filter_map(move |event| {
            let (parent, depth) = (open.last().copied(), open.len());
            let (symbol, rule, position) = match event {
                Event::Enter(rule) => {
                    open.push(count);
                    (grammar.name(grammar.rule(rule).left), Some(grammar.spell_rule(rule)), None)
                }
                Event::Leaf { position, .. } => (lexemes.name(position), None, Some(position)),
                Event::Leave => return open.pop().and(None),
            };
            count += 1;
            let text = position.map(|position| lexemes.text(position));
            let position = position.map(Position::index);
            Some(Node { parent, depth, symbol, rule, position, text })
        })
    }
}
