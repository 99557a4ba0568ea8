//! Runs a program's tree directly, with Rust's own integers, loops and short circuits.

use std::collections::HashMap;

use super::programs::{Block, Expression, LENGTH, Place, Statement};

#[derive(Default)]
pub struct Evaluator {
    /// The variables, and the elements by their indexes.
    values: HashMap<String, i16>,
    output: String,
}

enum Stop {
    Break,
    Continue,
    OutOfRange,
}

#[derive(Clone, Copy)]
enum Value {
    Int(i16),
    Byte(u8),
    Literal(i16),
}

impl Value {
    fn number(self) -> i16 {
        match self {
            Value::Int(number) | Value::Literal(number) => number,
            Value::Byte(number) => number.into(),
        }
    }
}

impl Evaluator {
    /// What the program prints, and the code of the error that stops it.
    pub fn run(program: &Block) -> (String, Option<&'static str>) {
        let mut evaluator = Evaluator::default();
        let failure = evaluator.block(program).err().map(|_| "out-of-range");
        (evaluator.output, failure)
    }

    fn key(&self, place: &Place) -> Result<String, Stop> {
        match place {
            Place::Variable(name) => Ok(name.to_string()),
            Place::Element(index) => match self.number(index)? {
                index if (0..LENGTH as i16).contains(&index) => Ok(index.to_string()),
                _ => Err(Stop::OutOfRange),
            },
        }
    }

    fn number(&self, expression: &Expression) -> Result<i16, Stop> {
        self.value(expression).map(Value::number)
    }

    fn value(&self, expression: &Expression) -> Result<Value, Stop> {
        let truth = |holds: bool| Value::Int(holds.into());
        Ok(match expression {
            Expression::Number(number) => Value::Literal(*number as i16),
            Expression::Place(place) => {
                let key = self.key(place)?;
                let number = self.values.get(&key).copied().unwrap_or(0);
                if key == "small" { Value::Byte(number as u8) } else { Value::Int(number) }
            }
            Expression::Binary(left, "&&", right) => {
                truth(self.number(left)? != 0 && self.number(right)? != 0)
            }
            Expression::Binary(left, "||", right) => {
                truth(self.number(left)? != 0 || self.number(right)? != 0)
            }
            Expression::Binary(left, "<", right) => truth(self.number(left)? < self.number(right)?),
            Expression::Binary(left, "==", right) => {
                truth(self.number(left)? == self.number(right)?)
            }
            Expression::Binary(left, operator, right) => {
                let (left, right) = (self.value(left)?, self.value(right)?);
                let result = match *operator {
                    "+" => left.number().wrapping_add(right.number()),
                    "-" => left.number().wrapping_sub(right.number()),
                    _ => left.number().wrapping_mul(right.number()),
                };
                match (left, right) {
                    (Value::Byte(_), Value::Byte(_) | Value::Literal(0..256))
                    | (Value::Literal(0..256), Value::Byte(_)) => Value::Byte(result as u8),
                    _ => Value::Int(result),
                }
            }
        })
    }

    fn block(&mut self, block: &Block) -> Result<(), Stop> {
        block.iter().try_for_each(|statement| self.statement(statement))
    }

    fn passes(&mut self, count: i64, body: &Block) -> Result<(), Stop> {
        for _ in 0..count {
            match self.block(body) {
                Err(Stop::Break) => break,
                Ok(()) | Err(Stop::Continue) => {}
                failure => return failure,
            }
        }
        Ok(())
    }

    fn statement(&mut self, statement: &Statement) -> Result<(), Stop> {
        match statement {
            Statement::Assign(place, value) => {
                let key = self.key(place)?;
                self.values.insert(key, self.number(value)?);
            }
            Statement::Bump(place, by) => {
                let key = self.key(place)?;
                let by = self.number(by)?;
                let total = self.values.entry(key).or_default();
                *total = total.wrapping_add(by);
            }
            Statement::Say(value) => self.output += &format!("{}\n", self.number(value)?),
            Statement::Break => return Err(Stop::Break),
            Statement::Continue => return Err(Stop::Continue),
            Statement::If(branches, otherwise) => {
                for (test, body) in branches {
                    if self.number(test)? != 0 {
                        return self.block(body);
                    }
                }
                otherwise.iter().try_for_each(|body| self.block(body))?
            }
            Statement::While(_, passes, body) => self.passes(*passes, body)?,
            Statement::For(_, from, to, body) => self.passes(to - from, body)?,
            Statement::Switch { value, falls_through, cases, default } => {
                let value = i64::from(self.number(value)?);
                let chosen =
                    cases.iter().skip_while(|(label, _)| *label != value).map(|(_, body)| body);
                let mut bodies =
                    chosen.chain(default).take(if *falls_through { usize::MAX } else { 1 });
                match bodies.try_for_each(|body| self.block(body)) {
                    Err(Stop::Break) => {}
                    other => other?,
                }
            }
        }
        Ok(())
    }
}
