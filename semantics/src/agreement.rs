//! Whether the priorities group a program's operators as its parse tree does.
//!
//! Polish notation is made from the priorities alone. With `E -> E+T`, the tree shows `2 * 3` in
//! `1 + 2 * 3` as one operand. If `semantics.txt` has `+` bind tighter, the `*` takes `1 + 2` for its
//! first operand, and so reaches out of the node in which it stands. That is what is looked for.

use foldhash::HashMap;
use langc_lexer::{Position, Role};

use crate::expression::{Conversion, Item};
use crate::polish::Polish;
use crate::program::{Program, Stretch};

/// An operand that the tree shows, and that the priorities break up.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Disagreement {
    pub operand: Stretch,
    /// An operator in it, and the lexemes that the priorities give that operator.
    pub operator: Position,
    pub reach: Stretch,
}

/// The lexemes that each operator takes, itself and its operands together.
#[derive(Default)]
struct Reaches {
    by_operator: HashMap<Position, Stretch>,
    /// Where each value on the stack starts.
    starts: Vec<Position>,
}

impl Program<'_> {
    /// The first, if there is any.
    pub fn disagreement(self) -> Option<Disagreement> {
        if !self.meaning.may_disagree {
            return None;
        }
        let (mut reaches, mut waiting) = (Reaches::default(), Vec::new());
        for (statement, _) in Polish::new(self).statements() {
            let lists = [statement.target.clone(), statement.expression.clone()];
            for expression in lists.into_iter().flat_map(|list| self.list(list)) {
                _ = self.convert(expression, &mut waiting, &mut reaches);
                reaches.starts.clear();
            }
        }

        // For each finished node: all that its operators reach.
        let mut finished: Vec<Option<Stretch>> = Vec::new();
        let mut first = None;
        self.for_each_node(|node| {
            let children = finished.len() - node.alternative.children;
            let mut all: Option<Stretch> = None;
            for index in 0..node.symbol_count() {
                let lexemes = node.symbols(index, index);
                let child = node.child(index);
                let reach = match child {
                    None => reaches.by_operator.get(&lexemes.start).cloned(),
                    Some((_, place)) => finished[children + place].take(),
                };
                let Some(reach) = reach else { continue };
                let is_shown = child.is_some_and(|(_, place)| {
                    node.alternative.shows_operand.get(place) == Some(&true)
                });
                if is_shown
                    && first.is_none()
                    && self.is_operand(&lexemes)
                    && (reach.start < lexemes.start || lexemes.end < reach.end)
                {
                    first = reaches.out_of(lexemes);
                }
                all = Some(all.map_or(reach.clone(), |all| {
                    all.start.min(reach.start)..all.end.max(reach.end)
                }));
            }
            finished.truncate(children);
            finished.push(all);
        });
        first
    }

    /// A nonterminal may also hold a mere operator, or a tail such as `+ 2`.
    fn is_operand(self, lexemes: &Stretch) -> bool {
        let is_tail = self.role(lexemes.start) == Role::Operator
            && lexemes.start.checked_sub(1).is_some_and(|before| self.role(before).ends_operand());
        let is_sign = lexemes.end == lexemes.start + 1;
        !is_tail && !is_sign
    }
}

impl Reaches {
    fn out_of(&self, operand: Stretch) -> Option<Disagreement> {
        operand.start.up_to(operand.end).find_map(|operator| {
            let reach = self.by_operator.get(&operator)?.clone();
            let is_inside = operand.start <= reach.start && reach.end <= operand.end;
            if is_inside {
                None
            } else {
                Some(Disagreement { operand: operand.clone(), operator, reach })
            }
        })
    }
}

impl Conversion for Reaches {
    fn output(&mut self, item: Item, end: Position) {
        let (own, operands) = match item {
            Item::Operand(at) => (at, 0),
            Item::Unary(at) => (at, 1),
            Item::Operator(at) | Item::Index(at) => (at, 2),
            Item::Call { name, arguments } => (name, arguments),
        };
        let start = self.starts.drain(self.starts.len() - operands..).fold(own, Position::min);
        self.starts.push(start);
        if let Item::Unary(at) | Item::Operator(at) = item {
            self.by_operator.insert(at, start..end);
        }
    }

    fn brackets(&mut self, lexemes: Stretch) {
        if let Some(start) = self.starts.last_mut() {
            *start = lexemes.start;
        }
    }
}
