//! The meaning of the grammar's rules.

use langc_lexer::Position;
use langc_parser::grammar::Grammar;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Construct {
    /// A name or a literal in an expression.
    Operand,
    Parentheses,
    Operation,
    Argument,
    Call,
    Assignment,
    Print,
    /// `return`, with its `;` as the last lexeme.
    Return,
    /// A rule that only joins others, or one that the identifier table has dealt with.
    Other,
}

/// Each rule's construct, by the rule's index. Rules are known by their text, so their order in
/// the grammar does not matter.
pub(crate) fn constructs(grammar: &Grammar) -> Vec<Construct> {
    let construct = |(rule, _)| match grammar.spell_rule(rule).as_str() {
        "E -> i" | "E -> l" => Construct::Operand,
        "E -> (E)" => Construct::Parentheses,
        "E -> EvE" => Construct::Operation,
        "W -> i" | "W -> l" | "W -> i,W" | "W -> l,W" => Construct::Argument,
        "E -> i(W)" => Construct::Call,
        "O -> i=E;" => Construct::Assignment,
        "O -> pE;" => Construct::Print,
        "O -> rE;" | "B -> NrE;" | "B -> rE;" => Construct::Return,
        _ => Construct::Other,
    };
    grammar.rules().map(construct).collect()
}

/// The position of the name in a call `i(W)` that ends before `end`.
pub(crate) fn callee(end: Position, arguments: usize) -> Position {
    end - 2 * arguments - 2
}

/// The position of an argument in the call of the name at `callee`.
pub(crate) fn argument(callee: Position, index: usize) -> Position {
    callee + 2 + 2 * index
}
