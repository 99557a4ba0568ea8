//! Tells an automaton's count and its nodes from the other arguments of its constructor:
//!
//! ```text
//! FST name(word, 3, LEX_IF, KEYWORD, NODE(…), NODE(…), NODE());
//! ```

use std::ops::Range;

use super::Fst;
use crate::formats::cpp::{Call, Code, Part, Run};

impl Fst {
    /// The automaton that these are the arguments of, if they are.
    pub(super) fn among(code: &Code, call: Call) -> Option<Fst> {
        let Call { open, arguments } = &call;
        let mut nodes = written_nodes(code, arguments).or_else(|| unwritten_nodes(code, &call))?;
        let before = &arguments[..nodes.start];
        let is_braced = code.part(&arguments[nodes.start]).is_none()
            && code.starts_with(&arguments[nodes.start], "NODE");
        let numbers = numbers(code, before);
        let count = likeliest_count(code, before, &numbers, nodes.len());
        let count_run = match (count, before) {
            (Some((at, said)), _) => {
                if !is_braced {
                    nodes = with_unwritten_nodes(code, arguments, nodes, at, said);
                }
                Some(&before[at])
            }
            // `#define IF NODE(…), NODE(…), NODE()`
            (None, []) if code.opens_macro(*open) && nodes.len() > 1 => None,
            (None, []) => return None,
            // `FST name(word, { NODE(…), NODE() })`
            (None, _) if is_braced => None,
            // `FST name("if", NODE(…), NODE())`
            (None, [word]) if code.text(word.end - 1).starts_with('"') => None,
            // Reading it says why it is no number.
            (None, [.., last]) => Some(last),
        };
        // An argument of no known value that is left out may be a node all the same.
        let after_count = count.map_or(nodes.start, |(at, _)| at + 1);
        let mut left_out =
            arguments[after_count..nodes.start].iter().chain(&arguments[nodes.end..]);
        let is_guessed = numbers.len() > 1 || left_out.any(|it| code.number(it).is_err());
        let nodes = &arguments[nodes];
        let tokens = nodes[0].start..nodes[nodes.len() - 1].end;
        // `#define SIGN(c) 2, NODE(1, RELATION(c, 1)), NODE()` is an automaton only where it is used.
        if tokens.is_empty() || tokens.clone().any(|at| code.is_parameter(at)) {
            return None;
        }
        Some(Fst {
            names: Vec::new(),
            place: code.place(&(*open..open + 1)),
            places: tokens.map(|at| code.place(&(at..at + 1))).collect(),
            count: count.map(|(_, said)| said),
            call: Call {
                open: *open,
                arguments: count_run.into_iter().chain(nodes).cloned().collect(),
            },
            is_guessed,
        })
    }
}

/// From the first `NODE` to the last. A move after them has fallen out of one, and reading it says
/// so.
fn written_nodes(code: &Code, arguments: &[Run]) -> Option<Range<usize>> {
    let is_node = |argument: &Run| code.starts_with(argument, "NODE");
    let is_part = |argument: &Run| is_node(argument) || code.part(argument) == Some(Part::Relation);
    Some(arguments.iter().position(is_node)?..arguments.iter().rposition(is_part)? + 1)
}

/// `FST name(word, 2, letters(), last)` is an automaton too, though it cannot be read.
fn unwritten_nodes(code: &Code, Call { open, arguments }: &Call) -> Option<Range<usize>> {
    if code.text(*open) != "(" || code.text(open.checked_sub(2)?) != "FST" {
        return None;
    }
    let (count, said) = numbers(code, arguments).pop()?;
    let nodes = count + 1..arguments.len();
    // One argument may be an array of them all.
    let is_array = nodes.len() == 1 && code.is_written_in_place(&arguments[count]);
    if said > 0 && (nodes.len() as i64 == said || is_array) { Some(nodes) } else { None }
}

/// The highest number of a node that a move leads to.
fn furthest_target(code: &Code, nodes: &[Run]) -> Option<i64> {
    let arguments =
        |run: &Run, part| code.call(run, part).map_or(Vec::new(), |call| call.arguments);
    let moves = nodes.iter().flat_map(|node| arguments(node, Part::Node));
    moves.filter_map(|it| code.number(arguments(&it, Part::Relation).get(1)?).ok()).max()
}

/// Where the count asks for more nodes than are written, a neighbour of no known value is one.
fn with_unwritten_nodes(
    code: &Code,
    arguments: &[Run],
    mut nodes: Range<usize>,
    count: usize,
    said: i64,
) -> Range<usize> {
    // If the moves end at the last node that is written, a bare name is rather a `KEYWORD`.
    let is_whole = furthest_target(code, &arguments[nodes.clone()]) == Some(nodes.len() as i64 - 1);
    let may_be_node =
        |argument: &Run| code.number(argument).is_err() && (!is_whole || argument.len() > 1);
    while said > nodes.len() as i64 {
        if nodes.start > count + 1 && may_be_node(&arguments[nodes.start - 1]) {
            nodes.start -= 1;
        } else if arguments.get(nodes.end).is_some_and(may_be_node) {
            nodes.end += 1;
        } else {
            break;
        }
    }
    nodes
}

/// The arguments that are numbers and not characters: the index and the value of each.
fn numbers(code: &Code, arguments: &[Run]) -> Vec<(usize, i64)> {
    let is_character = |run: &Run| run.clone().any(|at| code.text(at).starts_with('\''));
    let others = arguments.iter().enumerate().filter(|(_, run)| !is_character(run));
    others.filter_map(|(at, run)| Some((at, code.number(run).ok()?))).collect()
}

/// The number that is right. If none is, one that is typed as a number, unlike `KEYWORD`.
fn likeliest_count(
    code: &Code,
    arguments: &[Run],
    numbers: &[(usize, i64)],
    nodes: usize,
) -> Option<(usize, i64)> {
    let likelihood = |&(at, value): &(usize, i64)| {
        let miss = value.abs_diff(nodes as i64);
        (miss == 0, value > 0 && code.is_written_in_place(&arguments[at]), std::cmp::Reverse(miss))
    };
    // The count follows the word, unless it comes first.
    let word = arguments.iter().position(|argument| code.number(argument).is_err());
    let after_word = numbers.iter().copied().filter(|&(at, _)| Some(at) > word);
    after_word.max_by_key(likelihood).or(numbers.iter().copied().max_by_key(likelihood))
}
