//! Thompson's construction: from a regular expression to an NFA.
//!
//! Each part of a pattern becomes a piece of the machine, with one state to enter it by and one to
//! leave it by. Larger pieces are made of smaller ones, joined by ε-moves, which read nothing.
//! This is `[a-z]+`, the pattern for a name:
//!
//! ```text
//!  0 --ε--> 1 --[a-z]--> 2 --ε--> 3
//!           ^            |
//!           +-----ε------+
//! ```
//!
//! A move reads a *symbol*, which is a set of characters that all the patterns treat alike. Here
//! `[a-z]` is one symbol. Once there is a pattern `if` too, `i` and `f` are symbols of their own.
//!
//! States are numbered from left to right, as in the textbook. Each part of a pattern knows its
//! *length*: its last state minus its first. That is 1 for `[a-z]`, and 3 for `[a-z]+`. So every
//! number is known in advance, and no recursion is needed: the parts wait in a list for their turn.

use crate::alphabet::alphabet_for;
use crate::builder::Builder;
use crate::pattern::Kind;
use crate::{CharSet, Limit, Nfa, Pattern, State, Symbol, TooLarge};

impl Nfa {
    /// One machine for all the patterns of a lexer, each with the name of its lexeme as a label.
    ///
    /// A common start state has an ε-move to each pattern's piece. The last state of a piece
    /// accepts, and carries the label. An earlier pattern gets lower numbers, which will later
    /// let it win where two patterns match the same text.
    pub fn from_labelled(patterns: &[(&str, &Pattern)], limit: Limit) -> Result<Nfa, TooLarge> {
        // The symbols are found from every class, such as `[a-z]` or `i`, of every pattern.
        let classes: Vec<_> = patterns.iter().flat_map(|(_, pattern)| &pattern.classes).collect();
        let characters = CharSet::union_of(classes.iter().copied());
        let mut builder = Builder::new(alphabet_for(&characters, classes, limit)?, limit);

        let common_start = builder.add_states(1)?;
        builder.starts.push(common_start);
        for (label, pattern) in patterns {
            let (start, end) = add_pattern(&mut builder, pattern)?;
            builder.add_move(common_start, EPSILON, start)?;
            builder.accepts.set(end, label);
        }
        Ok(builder.finish())
    }

    /// The machine for one pattern, as `langc fa` shows it. There a `.` stands only for the
    /// characters that the pattern names and those in `more`.
    pub fn from_pattern(pattern: &Pattern, more: &CharSet, limit: Limit) -> Result<Nfa, TooLarge> {
        let classes = pattern.classes.iter().collect();
        let alphabet = alphabet_for(&pattern.characters().union(more), classes, limit)?;
        // As in an exercise, a small alphabet gets a column for each character.
        let mut builder = Builder::new(alphabet.spelled_out(), limit);

        let (start, end) = add_pattern(&mut builder, pattern)?;
        builder.starts.push(start);
        builder.accepts.set(end, "");
        Ok(builder.finish())
    }
}

/// What an ε-move reads: no symbol.
const EPSILON: Option<Symbol> = None;

/// Adds the pattern's states and moves, and returns its first state and its last.
fn add_pattern(builder: &mut Builder, pattern: &Pattern) -> Result<(State, State), TooLarge> {
    let length = |node: usize| pattern.nodes[node].length;
    let first = builder.add_states(1 + length(pattern.root()))?;

    // The parts that are still to be built: a node of the pattern's tree, and its first state.
    let mut parts = vec![(pattern.root(), first)];
    while let Some((node, start)) = parts.pop() {
        let end = start + length(node);
        match pattern.nodes[node].kind {
            // `∅`: no way leads through it.
            Kind::Nothing => {}
            // `ε`
            Kind::Epsilon => builder.add_move(start, EPSILON, end)?,
            // `a` or `[a-z]`
            Kind::Class(class) => builder.add_moves(start, &pattern.classes[class], end)?,
            // `ab`: the right part starts in the very state where the left one ends.
            Kind::Concat(left, right) => {
                parts.push((right, start + length(left)));
                parts.push((left, start));
            }
            // `a|b`: a fork into both parts, and a way out of each.
            Kind::Union(left, right) => {
                let left_start = start + 1;
                let left_end = left_start + length(left);
                let right_start = left_end + 1;
                let right_end = right_start + length(right);
                builder.add_move(start, EPSILON, left_start)?;
                builder.add_move(start, EPSILON, right_start)?;
                builder.add_move(left_end, EPSILON, end)?;
                builder.add_move(right_end, EPSILON, end)?;
                parts.push((right, right_start));
                parts.push((left, left_start));
            }
            // `a*`, `a+` and `a?` differ only in whether the body may be skipped or repeated.
            kind @ (Kind::Star(body) | Kind::Plus(body) | Kind::Optional(body)) => {
                let body_start = start + 1;
                let body_end = body_start + length(body);
                let may_skip = matches!(kind, Kind::Star(_) | Kind::Optional(_));
                let may_repeat = matches!(kind, Kind::Star(_) | Kind::Plus(_));
                builder.add_move(start, EPSILON, body_start)?;
                builder.add_move(body_end, EPSILON, end)?;
                if may_skip {
                    builder.add_move(start, EPSILON, end)?;
                }
                if may_repeat {
                    builder.add_move(body_end, EPSILON, body_start)?;
                }
                parts.push((body, body_start));
            }
            // `a{2,4}`: four copies in a row, with a way out before the third and the fourth.
            Kind::Repeat { body, min, max } => {
                for copy in (0..max).rev() {
                    let copy_start = start + copy * length(body);
                    if copy >= min {
                        builder.add_move(copy_start, EPSILON, end)?;
                    }
                    parts.push((body, copy_start));
                }
            }
        }
    }
    Ok((first, first + length(pattern.root())))
}
