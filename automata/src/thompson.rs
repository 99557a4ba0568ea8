//! Thompson's construction, in the form that merges the two states at a concatenation and numbers
//! the states from left to right.
//!
//! A part of the pattern that starts in state `s` and needs `n` more states ends in `s + n`. So
//! every number is known in advance, and the parts can be built one by one, without recursion.

use crate::builder::Builder;
use crate::pattern::Kind;
use crate::{Alphabet, CharSet, Limit, Nfa, Pattern, State, TooLarge};

impl Nfa {
    /// The machine for a pattern. Its alphabet, over which `.` and `[^…]` range, is the
    /// characters that the pattern names together with `more`.
    pub fn from_pattern(pattern: &Pattern, more: &CharSet, limit: Limit) -> Result<Nfa, TooLarge> {
        let classes = pattern.classes.iter().collect();
        let alphabet = alphabet_for(&pattern.characters().union(more), classes, limit)?;
        let mut builder = Builder::new(alphabet.spelled_out(), limit);
        let (start, end) = build(&mut builder, pattern)?;
        builder.starts.push(start);
        builder.accepts.set(end, "");
        Ok(builder.finish())
    }

    /// One machine over all of Unicode for several labelled patterns, as a lexer needs. Each
    /// pattern has one accepting state, and these come in the order of the patterns.
    pub fn from_labelled(patterns: &[(&str, &Pattern)], limit: Limit) -> Result<Nfa, TooLarge> {
        let classes: Vec<_> = patterns.iter().flat_map(|(_, pattern)| &pattern.classes).collect();
        let universe = CharSet::union_of(classes.iter().copied());
        let mut builder = Builder::new(alphabet_for(&universe, classes, limit)?, limit);
        let common_start = builder.add_states(1)?;
        builder.starts.push(common_start);
        for (label, pattern) in patterns {
            let (start, end) = build(&mut builder, pattern)?;
            builder.add_move(common_start, None, start)?;
            builder.accepts.set(end, label);
        }
        Ok(builder.finish())
    }
}

pub(crate) fn alphabet_for(
    universe: &CharSet,
    mut classes: Vec<&CharSet>,
    limit: Limit,
) -> Result<Alphabet, TooLarge> {
    classes.sort_unstable();
    classes.dedup();
    // At worst, each class that is more than a character covers the ranges of all the others.
    let ranges: usize = classes.iter().map(|class| class.ranges().len()).sum();
    let wide = classes.iter().filter(|class| class.only().is_none()).count();
    limit.check_moves(ranges.saturating_mul(wide))?;
    Ok(Alphabet::partition(universe, &classes))
}

/// Adds the pattern's states and moves, and returns its first and last state.
fn build(builder: &mut Builder, pattern: &Pattern) -> Result<(State, State), TooLarge> {
    let size = |node: usize| pattern.nodes[node].states;
    let first = builder.add_states(size(pattern.root()) + 1)?;
    let mut parts = vec![(pattern.root(), first)];
    while let Some((node, start)) = parts.pop() {
        let (kind, end) = (pattern.nodes[node].kind, start + size(node));
        let mut epsilon = |moves: &[(State, State)]| {
            moves.iter().try_for_each(|&(from, to)| builder.add_move(from, None, to))
        };
        match kind {
            Kind::Nothing => {}
            Kind::Epsilon => epsilon(&[(start, end)])?,
            Kind::Class(class) => builder.add_moves(start, &pattern.classes[class], end)?,
            Kind::Concat(left, right) => parts.extend([(right, start + size(left)), (left, start)]),
            Kind::Union(left, right) => {
                let (upper, lower) = (start + 1, start + size(left) + 2);
                epsilon(&[(start, upper), (start, lower), (lower - 1, end), (end - 1, end)])?;
                parts.extend([(right, lower), (left, upper)]);
            }
            Kind::Star(body) | Kind::Plus(body) | Kind::Optional(body) => {
                epsilon(&[(start, start + 1), (end - 1, end)])?;
                if !matches!(kind, Kind::Plus(_)) {
                    epsilon(&[(start, end)])?;
                }
                if !matches!(kind, Kind::Optional(_)) {
                    epsilon(&[(end - 1, start + 1)])?;
                }
                parts.push((body, start + 1));
            }
            Kind::Repeat { body, min, max } => {
                let copy_start = |copy: usize| start + copy * size(body);
                (min..max).try_for_each(|copy| epsilon(&[(copy_start(copy), end)]))?;
                parts.extend((0..max).rev().map(|copy| (body, copy_start(copy))));
            }
        }
    }
    Ok((first, first + size(pattern.root())))
}
