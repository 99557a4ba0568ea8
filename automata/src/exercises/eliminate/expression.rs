//! The patterns that state elimination builds. Each is stored once, together with its text, so
//! that comparing is cheap and printing needs no recursion.

use crate::pattern::is_book_sign;
use crate::pattern::notation::escaped;
use crate::{CharSet, IndexMap};

const SPECIAL: &str = r"\|*+?(){}[].^$ε∅";
/// A class of up to this many characters is written `a|b|c`, as in a textbook.
const SPELLED_OUT: usize = 3;
/// This many equal items in a row are written `a{6}`.
const LONG_RUN: usize = 6;
/// About how many bytes one elimination may write in all.
const BUDGET: usize = 50_000_000;
const COST_OF_AN_EDGE: usize = 40;

pub(super) type Expression = usize;
pub(super) const EPSILON: Expression = 0;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Shape {
    Class(CharSet),
    /// Of no items, or of several that are not sequences.
    Sequence(Vec<Expression>),
    /// Of several that are neither choices nor optional.
    Choice(Vec<Expression>),
    Star(Expression),
    Plus(Expression),
    Optional(Expression),
}

struct Written {
    text: String,
    binding: Binding,
    matches_empty: bool,
}

/// How tightly a text holds together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Choice,
    Sequence,
    Atom,
}

pub(super) struct Expressions {
    known: IndexMap<Shape, Written>,
    spent: usize,
}

impl Expressions {
    pub fn new() -> Expressions {
        let mut expressions = Expressions { known: IndexMap::default(), spent: 0 };
        expressions.make(Shape::Sequence(Vec::new()));
        expressions
    }

    pub fn class(&mut self, characters: CharSet) -> Expression {
        self.make(Shape::Class(characters))
    }

    pub fn make(&mut self, shape: Shape) -> Expression {
        if let Shape::Sequence(parts) | Shape::Choice(parts) = &shape {
            self.spent += size_of_val(&parts[..]);
            if let [only] = parts[..] {
                return only;
            }
        }
        if let Some(known) = self.known.get_index_of(&shape) {
            return known;
        }
        let written = self.write(&shape);
        self.spent += written.text.len();
        self.known.insert_full(shape, written).0
    }

    /// Pays for an edge, and says whether the budget still holds.
    pub fn spend(&mut self) -> bool {
        self.spent += COST_OF_AN_EDGE;
        self.spent <= BUDGET
    }

    pub fn shape(&self, expression: Expression) -> &Shape {
        self.known.get_index(expression).expect("an expression is an index").0
    }

    pub fn text(&self, expression: Expression) -> &str {
        &self.known[expression].text
    }

    pub fn matches_empty(&self, expression: Expression) -> bool {
        self.known[expression].matches_empty
    }

    fn write(&self, shape: &Shape) -> Written {
        let repeated = |body, sign| (self.operand(body, Binding::Atom) + sign, Binding::Sequence);
        let (text, binding) = match shape {
            Shape::Class(characters) => write_class(characters),
            Shape::Sequence(items) if items.is_empty() => ("ε".into(), Binding::Atom),
            Shape::Sequence(items) => (self.write_sequence(items), Binding::Sequence),
            Shape::Choice(choices) => {
                let texts: Vec<&str> = choices.iter().map(|&choice| self.text(choice)).collect();
                (texts.join("|"), Binding::Choice)
            }
            Shape::Star(body) => repeated(*body, "*"),
            Shape::Plus(body) => repeated(*body, "+"),
            Shape::Optional(body) => repeated(*body, "?"),
        };
        let matches_empty = match shape {
            Shape::Class(_) => false,
            Shape::Sequence(items) => items.iter().all(|&item| self.matches_empty(item)),
            Shape::Choice(choices) => choices.iter().any(|&choice| self.matches_empty(choice)),
            Shape::Plus(body) => self.matches_empty(*body),
            Shape::Star(_) | Shape::Optional(_) => true,
        };
        Written { text, binding, matches_empty }
    }

    fn write_sequence(&self, items: &[Expression]) -> String {
        let write_run = |run: &[Expression]| match run.len() {
            count @ LONG_RUN.. => format!("{}{{{count}}}", self.operand(run[0], Binding::Atom)),
            count => self.operand(run[0], Binding::Sequence).repeat(count),
        };
        items.chunk_by(|a, b| a == b).map(write_run).collect()
    }

    fn operand(&self, expression: Expression, needed: Binding) -> String {
        let Written { text, binding, .. } = &self.known[expression];
        if *binding < needed { format!("({text})") } else { text.clone() }
    }
}

/// Never `[^…]`, whose meaning depends on the alphabet of whoever reads it.
fn write_class(characters: &CharSet) -> (String, Binding) {
    if characters.len() > SPELLED_OUT {
        return (characters.positive_class(), Binding::Atom);
    }
    let choices: Vec<String> = characters.chars().map(letter).collect();
    (choices.join("|"), if choices.len() == 1 { Binding::Atom } else { Binding::Choice })
}

/// A sign that books use as an operator gets a backslash too, so that reading it back is quiet.
fn letter(character: char) -> String {
    if is_book_sign(character) { format!("\\{character}") } else { escaped([character], SPECIAL) }
}
