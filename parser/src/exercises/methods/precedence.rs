//! Settles a shift against a reduction as yacc does: the higher level wins, and on one level the
//! grouping decides.

use std::cmp::Ordering;

use langc_automata::State;

use super::action::Action;
use crate::grammar::{Grammar, Grouping, RuleId, Terminal};

/// A conflict that precedence has settled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Settled {
    pub state: State,
    pub lookahead: Terminal,
    pub rule: RuleId,
    /// The rule's level against the lookahead's.
    pub order: Ordering,
    pub chosen: Action,
}

/// Takes the losers out of a cell.
pub(super) fn settle(
    grammar: &Grammar,
    state: State,
    lookahead: Terminal,
    cell: &mut Vec<Action>,
) -> Vec<Settled> {
    let [shift @ (Action::Shift(_) | Action::Accept), _, ..] = cell[..] else { return Vec::new() };
    let Some(level) = grammar.level_of(grammar.name(lookahead)) else { return Vec::new() };
    let mut settled = Vec::new();
    for reduce in cell.split_off(1) {
        let rival = match reduce {
            Action::Reduce(rule) if cell.first() == Some(&shift) => {
                grammar.level_of_rule(rule).map(|rule_level| (rule, rule_level.cmp(&level)))
            }
            _ => None,
        };
        let Some((rule, order)) = rival else {
            cell.push(reduce);
            continue;
        };
        let chosen = match (order, grammar.levels()[level].grouping) {
            (Ordering::Less, _) | (Ordering::Equal, Grouping::Right) => shift,
            (Ordering::Greater, _) | (Ordering::Equal, Grouping::Left) => reduce,
            (Ordering::Equal, Grouping::NonAssociative) => Action::Error,
            (Ordering::Equal, Grouping::Unsaid) => {
                cell.push(reduce);
                continue;
            }
        };
        cell[0] = chosen;
        settled.push(Settled { state, lookahead, rule, order, chosen });
    }
    cell.sort_unstable();
    settled
}
