//! Random Granite programs print what a direct evaluation of their trees does.

use std::collections::HashMap;

use fastrand::Rng;
use langc::command::{self, Memory, Options, Run};

const VARIABLES: [&str; 3] = ["a", "b", "c"];
const FUNCTIONS: usize = 3;

enum Expression {
    Number(i32),
    Variable(&'static str),
    Call(usize, &'static str),
    Binary(Box<Expression>, char, Box<Expression>),
}

enum Statement {
    Declare(&'static str, Expression),
    Assign(&'static str, Expression),
    Say(Expression),
    Give(Expression),
    When(Expression, &'static str, Expression, Vec<Statement>, Vec<Statement>),
    Times(i32, Vec<Statement>),
}

use Expression::*;
use Statement::*;

/// A function calls only those before it, so every program ends.
struct Maker {
    rng: Rng,
    functions: usize,
}

impl Maker {
    fn variable(&mut self) -> &'static str {
        VARIABLES[self.rng.usize(..VARIABLES.len())]
    }

    fn expression(&mut self, depth: usize) -> Expression {
        match self.rng.usize(..if depth == 0 { 5 } else { 10 }) {
            0 if self.functions > 0 => Call(self.rng.usize(..self.functions), self.variable()),
            0..=2 => Number(self.rng.i32(1..40)),
            3 | 4 => Variable(self.variable()),
            _ => {
                let operator = ['+', '+', '-', '-', '*', '/', '%'][self.rng.usize(..7)];
                Binary(
                    self.expression(depth - 1).into(),
                    operator,
                    self.expression(depth - 1).into(),
                )
            }
        }
    }

    fn block(&mut self, depth: usize, mut undeclared: Vec<&'static str>) -> Vec<Statement> {
        let statement = |_| match self.rng.usize(..if depth == 0 { 10 } else { 16 }) {
            0 | 1 if !undeclared.is_empty() => Declare(
                undeclared.swap_remove(self.rng.usize(..undeclared.len())),
                self.expression(2),
            ),
            0..=4 => Assign(self.variable(), self.expression(2)),
            5 if self.functions < FUNCTIONS => Give(self.expression(1)),
            5..=9 => Say(self.expression(3)),
            10..=13 => {
                let comparison = ["<", ">", "<=", ">=", "==", "<>"][self.rng.usize(..6)];
                let [then, otherwise] = [(); 2].map(|()| self.block(depth - 1, VARIABLES.into()));
                When(self.expression(1), comparison, self.expression(1), then, otherwise)
            }
            _ => Times(self.rng.i32(0..4), self.block(depth - 1, VARIABLES.into())),
        };
        (0..depth * 2 + 1).map(statement).collect()
    }
}

/// With no more brackets than the priorities call for.
fn spell(expression: &Expression, least: u8) -> String {
    match expression {
        Number(number) if number % 3 == 0 => format!("0x{number:X}"),
        Number(number) if number % 5 == 0 => format!("0b{number:b}"),
        Number(number) => number.to_string(),
        Variable(name) => name.to_string(),
        Call(function, argument) => format!("f{function}({argument})"),
        Binary(left, operator, right) => {
            let tightness = u8::from(!"+-".contains(*operator));
            let text =
                format!("{} {operator} {}", spell(left, tightness), spell(right, tightness + 1));
            if tightness < least { format!("({text})") } else { text }
        }
    }
}

fn spell_block(block: &[Statement]) -> String {
    let line = |(index, statement): (usize, &Statement)| match statement {
        Declare(name, value) => format!("new num {name} := {};\n", spell(value, 0)),
        Assign(name, value) => format!("{name} := {};\n", spell(value, 0)),
        Say(value) => format!("say {};\n", spell(value, 0)),
        Give(value) => format!("give {};\n", spell(value, 0)),
        When(left, comparison, right, then, otherwise) => {
            let (left, right) = (spell(left, 0), spell(right, 0));
            format!(
                "when {left} {comparison} {right} then [{}] otherwise [{}]\n",
                spell_block(then),
                spell_block(otherwise)
            )
        }
        Times(count, body) => {
            format!(
                "new num n{index}; during n{index} < {count} then [ n{index} := n{index} + 1; {}]\n",
                spell_block(body)
            )
        }
    };
    block.iter().enumerate().map(line).collect()
}

enum Stop {
    Given(i32),
    Failed(&'static str),
}

struct Evaluator<'a> {
    functions: &'a [Vec<Statement>],
    scopes: Vec<HashMap<&'static str, i32>>,
    output: String,
}

impl Evaluator<'_> {
    fn place(&mut self, name: &str) -> &mut i32 {
        self.scopes.iter_mut().rev().find_map(|scope| scope.get_mut(name)).unwrap()
    }

    fn value(&mut self, expression: &Expression) -> Result<i32, Stop> {
        match expression {
            Number(number) => Ok(*number),
            Variable(name) => Ok(*self.place(name)),
            Call(function, argument) => {
                let argument = *self.place(argument);
                self.call(*function, argument)
            }
            Binary(left, operator, right) => {
                let (left, right) = (i64::from(self.value(left)?), i64::from(self.value(right)?));
                let exact = match operator {
                    '+' => left + right,
                    '-' => left - right,
                    '*' => left * right,
                    _ if right == 0 => return Err(Stop::Failed("division-by-zero")),
                    '/' => left / right,
                    _ => left % right,
                };
                exact.try_into().map_err(|_| Stop::Failed("overflow"))
            }
        }
    }

    fn call(&mut self, function: usize, argument: i32) -> Result<i32, Stop> {
        let callers =
            std::mem::replace(&mut self.scopes, vec![[("a", argument), ("b", 2), ("c", 0)].into()]);
        let result = match self.block(&self.functions[function]) {
            Ok(()) => Ok(*self.place("a")),
            Err(Stop::Given(result)) => Ok(result),
            Err(failure) => Err(failure),
        };
        self.scopes = callers;
        result
    }

    fn block(&mut self, block: &[Statement]) -> Result<(), Stop> {
        self.scopes.push(HashMap::new());
        for statement in block {
            match statement {
                Declare(name, value) => {
                    let value = self.value(value)?;
                    self.scopes.last_mut().unwrap().insert(name, value);
                }
                Assign(name, value) => *self.place(name) = self.value(value)?,
                Say(value) => {
                    let value = self.value(value)?;
                    self.output += &format!("{value}\n");
                }
                Give(value) => return Err(Stop::Given(self.value(value)?)),
                When(left, comparison, right, then, otherwise) => {
                    let sign = ['<', '=', '>']
                        [(self.value(left)?.cmp(&self.value(right)?) as i32 + 1) as usize];
                    self.block(if comparison.contains(sign) { then } else { otherwise })?
                }
                Times(count, body) => (0..*count).try_for_each(|_| self.block(body))?,
            }
        }
        self.scopes.pop();
        Ok(())
    }
}

#[test]
fn random_programs_print_what_their_trees_say() {
    let (mut options, mut lines) = (Options::default(), 0);
    options.definition = Some("".into());
    for seed in 0..150 {
        let mut maker = Maker { rng: Rng::with_seed(seed), functions: 0 };
        let function = |index| {
            maker.functions = index;
            maker.block(2, Vec::new())
        };
        let functions = Vec::from_iter((0..=FUNCTIONS).map(function));
        let definition = |(index, body): (usize, &Vec<Statement>)| {
            format!(
                "fun num f{index}(num a) [ new num b := 2; new num c;\n{} give a; ]\n",
                spell_block(body)
            )
        };
        let program = String::from_iter(functions.iter().enumerate().map(definition))
            + &format!("start [ f{FUNCTIONS}(7); ]");

        let mut evaluator =
            Evaluator { functions: &functions, scopes: Vec::new(), output: String::new() };
        let expected = match evaluator.call(FUNCTIONS, 7) {
            Err(Stop::Failed(code)) => format!("error[{code}]"),
            _ => String::new(),
        };
        let host = Memory::default()
            .with_file("lexemes.txt", include_str!("../../samples/granite/lexemes.txt"))
            .with_file("grammar.txt", include_str!("../../samples/granite/grammar.txt"))
            .with_file("semantics.txt", include_str!("../../samples/granite/semantics.txt"))
            .with_file("random", program.clone());
        command::run(Run::new("random"), &options, &host);
        assert_eq!(host.output(), evaluator.output, "{program}");
        assert_eq!(host.messages().split(':').next(), Some(expected.as_str()), "{program}");
        lines += evaluator.output.lines().count();
    }
    assert!(lines > 500, "the programs printed only {lines} lines");
}
