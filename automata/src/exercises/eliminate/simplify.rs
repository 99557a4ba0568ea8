//! Joins patterns, and tidies them on the way by the laws that stand above each function.

use super::expression::{EPSILON, Expression, Expressions, Shape};

/// How far factoring looks into what is left of two alternatives. It bounds the recursion.
const FACTORING_DEPTH: usize = 8;

impl Expressions {
    /// x x* = x* x = x+, and a star swallows an x? or x* beside it.
    pub fn then(&mut self, left: Expression, right: Expression) -> Expression {
        let mut items = self.items(left);
        for item in self.items(right) {
            items.push(item);
            while let Some((length, joined)) = self.joined_tail(&items) {
                items.truncate(items.len() - length);
                items.push(joined);
            }
        }
        self.make(Shape::Sequence(items))
    }

    /// How many of the last items are one repeat, and that repeat.
    fn joined_tail(&mut self, items: &[Expression]) -> Option<(usize, Expression)> {
        let &[.., previous, last] = items else { return None };
        for (star, other) in [(last, previous), (previous, last)] {
            let &Shape::Star(body) = self.shape(star) else { continue };
            match *self.shape(other) {
                Shape::Star(same) | Shape::Optional(same) if same == body => {
                    return Some((2, star));
                }
                Shape::Plus(same) if same == body => return Some((2, other)),
                _ if other == body => return Some((2, self.make(Shape::Plus(body)))),
                _ => {}
            }
        }
        let &Shape::Star(body) = self.shape(last) else { return None };
        let repeated = self.items(body);
        let is_repeated = items[..items.len() - 1].ends_with(&repeated);
        is_repeated.then(|| (repeated.len() + 1, self.make(Shape::Plus(body))))
    }

    /// (x?)* = (x+)* = (x*)* = x*, (x*|y)* = (x|y)*, and (x*y*)* = (x|y)*.
    pub fn star(&mut self, body: Expression) -> Expression {
        let (mut pending, mut bare) = (vec![body], None);
        while let Some(part) = pending.pop() {
            match self.shape(part) {
                Shape::Star(inner) | Shape::Plus(inner) | Shape::Optional(inner) => {
                    pending.push(*inner)
                }
                Shape::Choice(parts) => pending.extend(parts.iter().rev()),
                Shape::Sequence(parts) if self.matches_empty(part) => {
                    pending.extend(parts.iter().rev())
                }
                _ => bare = Some(bare.map_or(part, |others| self.either(others, part))),
            }
        }
        bare.map_or(EPSILON, |bare| self.make(Shape::Star(bare)))
    }

    /// x|x = x, x|ε = x?, a|b = [ab], xy|xz = x(y|z), and xz|yz = (x|y)z.
    pub fn either(&mut self, left: Expression, right: Expression) -> Expression {
        self.either_within(left, right, FACTORING_DEPTH)
    }

    fn either_within(&mut self, left: Expression, right: Expression, depth: usize) -> Expression {
        let mut choices = self.choices(left);
        for new in self.choices(right) {
            let mut merged = choices.iter().map(|&old| self.merge(old, new, depth)).enumerate();
            match merged.find_map(|(index, merged)| Some((index, merged?))) {
                Some((index, merged)) => choices[index] = merged,
                None => choices.push(new),
            }
        }
        if choices.is_empty() {
            return EPSILON;
        }
        // In one order, equal choices are one expression.
        choices.sort_by_key(|&choice| self.text(choice));
        choices.dedup();
        let choice = self.make(Shape::Choice(choices));
        let needs_empty = self.matches_empty(left) || self.matches_empty(right);
        if needs_empty { self.optional(choice) } else { choice }
    }

    /// One alternative that does the work of two, if there is one.
    fn merge(&mut self, old: Expression, new: Expression, depth: usize) -> Option<Expression> {
        let covers = |wide, narrow| match *self.shape(wide) {
            Shape::Star(body) | Shape::Plus(body) => body == narrow,
            _ => wide == narrow,
        };
        match (self.shape(old), self.shape(new)) {
            _ if covers(old, new) => Some(old),
            _ if covers(new, old) => Some(new),
            (Shape::Class(first), Shape::Class(second)) => Some(self.class(first.union(second))),
            _ => self.factor(old, new, depth.checked_sub(1)?),
        }
    }

    fn factor(&mut self, old: Expression, new: Expression, depth: usize) -> Option<Expression> {
        let (first, second) = (self.ends(old), self.ends(new));
        if first.0 != second.0 && first.1 != second.1 {
            return None;
        }
        let (first, second) = (self.items(old), self.items(new));
        let prefix = first.iter().zip(&second).take_while(|(a, b)| a == b).count();
        let rests = first[prefix..].iter().rev().zip(second[prefix..].iter().rev());
        let suffix = rests.take_while(|(a, b)| a == b).count();
        let [before, upper, lower, after] = [
            &first[..prefix],
            &first[prefix..first.len() - suffix],
            &second[prefix..second.len() - suffix],
            &first[first.len() - suffix..],
        ]
        .map(|items| self.make(Shape::Sequence(items.to_vec())));
        let middle = self.either_within(upper, lower, depth);
        let head = self.then(before, middle);
        Some(self.then(head, after))
    }

    /// (x+)? = x*.
    fn optional(&mut self, body: Expression) -> Expression {
        match *self.shape(body) {
            _ if self.matches_empty(body) => body,
            Shape::Plus(inner) => self.make(Shape::Star(inner)),
            _ => self.make(Shape::Optional(body)),
        }
    }

    fn items(&self, expression: Expression) -> Vec<Expression> {
        match self.shape(expression) {
            Shape::Sequence(items) => items.clone(),
            _ => vec![expression],
        }
    }

    /// The first and the last item.
    fn ends(&self, expression: Expression) -> (Expression, Expression) {
        match self.shape(expression) {
            Shape::Sequence(items) if !items.is_empty() => (items[0], items[items.len() - 1]),
            _ => (expression, expression),
        }
    }

    /// The alternatives, without ε.
    fn choices(&self, expression: Expression) -> Vec<Expression> {
        let required =
            if let Shape::Optional(body) = self.shape(expression) { *body } else { expression };
        match self.shape(required) {
            Shape::Choice(choices) => choices.clone(),
            _ if required == EPSILON => Vec::new(),
            _ => vec![required],
        }
    }
}
