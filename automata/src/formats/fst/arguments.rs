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
            has_rival_count: numbers.len() > 1,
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
    let is_declaration = code.text(*open) == "("
        && (1..=2).any(|back| open.checked_sub(back).is_some_and(|at| code.text(at) == "FST"));
    if !is_declaration {
        return None;
    }
    let last_known = arguments.iter().rposition(|argument| code.number(argument).is_ok())?;
    let has_count = !numbers(code, &arguments[..=last_known]).is_empty();
    Some(last_known + 1..arguments.len()).filter(|nodes| has_count && !nodes.is_empty())
}

/// Where the count asks for more nodes than are written, a neighbour of no known value is one.
fn with_unwritten_nodes(
    code: &Code,
    arguments: &[Run],
    mut nodes: Range<usize>,
    count: usize,
    said: i64,
) -> Range<usize> {
    let is_unknown = |argument: &Run| code.number(argument).is_err();
    // After a known `LEX_IF`, an unknown `KEYWORD` is more likely another such argument.
    let has_others = !arguments[count + 1..nodes.start].iter().all(is_unknown);
    let may_be_node = |argument: &Run| is_unknown(argument) && (!has_others || argument.len() > 1);
    while said > nodes.len() as i64 {
        if nodes.start > count + 1 && may_be_node(&arguments[nodes.start - 1]) {
            nodes.start -= 1;
        } else if arguments.get(nodes.end).is_some_and(is_unknown) {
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
    numbers.iter().copied().max_by_key(likelihood)
}
