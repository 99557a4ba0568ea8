//! Random programs as trees, and their text.

use fastrand::Rng;

pub const LENGTH: usize = 4;
const DEPTH: usize = 3;
/// From the loosest.
const LEVELS: [&[&str]; 5] = [&["||"], &["&&"], &["<", "=="], &["+", "-"], &["*"]];

/// `x` and `y` are of 16 bits, and `small` is a byte. The elements are those of `row`, of 16 bits.
pub enum Place {
    Variable(&'static str),
    Element(Box<Expression>),
}

pub enum Expression {
    Number(i64),
    Place(Place),
    Binary(Box<Expression>, &'static str, Box<Expression>),
}

pub enum Statement {
    Assign(Place, Expression),
    Say(Expression),
    /// A call of a function that adds its second argument to its first, a reference.
    Bump(Place, Expression),
    Break,
    Continue,
    If(Vec<(Expression, Block)>, Option<Block>),
    /// A `while` that counts its passes in the variable for this depth.
    While(usize, i64, Block),
    For(usize, i64, i64, Block),
    Switch {
        value: Expression,
        falls_through: bool,
        cases: Vec<(i64, Block)>,
        default: Option<Block>,
    },
}

pub type Block = Vec<Statement>;

/// Whether `break` and `continue` may stand here.
#[derive(Clone, Copy, Default)]
struct Jumps {
    can_break: bool,
    can_continue: bool,
}

pub fn random(seed: u64) -> Block {
    let mut rng = Rng::with_seed(seed);
    (0..10).flat_map(|_| block(&mut rng, DEPTH, Jumps::default())).collect()
}

fn block(rng: &mut Rng, depth: usize, jumps: Jumps) -> Block {
    (0..rng.usize(1..4)).map(|_| statement(rng, depth, jumps)).collect()
}

fn statement(rng: &mut Rng, depth: usize, jumps: Jumps) -> Statement {
    let in_loop = Jumps { can_break: true, can_continue: true };
    match rng.usize(..if depth == 0 { 10 } else { 20 }) {
        0 if jumps.can_break => Statement::Break,
        1 if jumps.can_continue => Statement::Continue,
        0..=4 => Statement::Say(expression(rng, 3)),
        5..=7 => Statement::Assign(place(rng, &["x", "y", "small"]), expression(rng, 2)),
        8 | 9 => Statement::Bump(place(rng, &["x", "y"]), expression(rng, 1)),
        10..=14 => {
            let count = rng.usize(1..4);
            let branches =
                (0..count).map(|_| (condition(rng), block(rng, depth - 1, jumps))).collect();
            Statement::If(branches, rng.bool().then(|| block(rng, depth - 1, jumps)))
        }
        15 => Statement::While(depth, rng.i64(0..4), block(rng, depth - 1, in_loop)),
        16 | 17 => {
            Statement::For(depth, rng.i64(0..3), rng.i64(1..5), block(rng, depth - 1, in_loop))
        }
        _ => {
            let jumps = Jumps { can_break: true, ..jumps };
            let first = rng.i64(0..2);
            let cases =
                (first..rng.i64(2..4)).map(|value| (value, block(rng, depth - 1, jumps))).collect();
            let default = rng.bool().then(|| block(rng, depth - 1, jumps));
            Statement::Switch { value: condition(rng), falls_through: rng.bool(), cases, default }
        }
    }
}

fn place(rng: &mut Rng, variables: &[&'static str]) -> Place {
    match rng.usize(..100) {
        // This index may well lie outside.
        0 => Place::Element(expression(rng, 1).into()),
        1..25 => Place::Element(Expression::Number(rng.i64(0..LENGTH as i64)).into()),
        25..30 => Place::Element(condition(rng).into()),
        _ => Place::Variable(variables[rng.usize(..variables.len())]),
    }
}

fn condition(rng: &mut Rng) -> Expression {
    let operator = ["<", "<", "<", "&&", "||"][rng.usize(..5)];
    Expression::Binary(expression(rng, 1).into(), operator, expression(rng, 1).into())
}

fn expression(rng: &mut Rng, depth: usize) -> Expression {
    match rng.usize(..if depth == 0 { 4 } else { 8 }) {
        0 => Expression::Number(rng.i64(0..4)),
        1 => Expression::Number(rng.i64(0..400)),
        2 | 3 => Expression::Place(place(rng, &["x", "y", "small"])),
        _ => {
            let operator = ["+", "+", "-", "-", "*", "*", "<", "==", "&&", "||"][rng.usize(..10)];
            Expression::Binary(
                expression(rng, depth - 1).into(),
                operator,
                expression(rng, depth - 1).into(),
            )
        }
    }
}

pub fn spell(program: &Block) -> String {
    let counters = String::from_iter((1..=DEPTH).map(|depth| format!("int n{depth}; ")));
    format!(
        "fun bump(int &total, int by) {{ total = total + by; }}\n\
         main {{ int x; int y; byte small; int row[{LENGTH}]; {counters}\n{}}}",
        spell_list(program)
    )
}

fn spell_list(block: &Block) -> String {
    block.iter().map(spell_statement).collect()
}

/// A lone statement that governs no other needs no braces.
fn spell_body(block: &Block) -> String {
    use Statement::*;
    match &block[..] {
        [only @ (Assign(..) | Say(_) | Bump(..) | Break | Continue)] => {
            format!("=> {}", spell_statement(only))
        }
        _ => format!("{{\n{}}}\n", spell_list(block)),
    }
}

fn spell_statement(statement: &Statement) -> String {
    let value = |expression| spell_expression(expression, 0);
    match statement {
        Statement::Assign(place, given) => format!("{} = {};\n", spell_place(place), value(given)),
        Statement::Say(given) => format!("say {};\n", value(given)),
        Statement::Bump(place, by) => format!("bump({}, {});\n", spell_place(place), value(by)),
        Statement::Break => "break;\n".into(),
        Statement::Continue => "continue;\n".into(),
        Statement::If(branches, otherwise) => {
            let branches = branches
                .iter()
                .map(|(test, body)| format!("if ({}) {}", value(test), spell_body(body)));
            let last = otherwise.iter().map(|body| format!("else {}", spell_body(body)));
            Vec::from_iter(branches).join("el") + &String::from_iter(last)
        }
        Statement::While(depth, passes, body) => {
            let n = format!("n{depth}");
            format!("{n} = 0; while ({n} < {passes}) {{ {n} = {n} + 1;\n{}}}\n", spell_list(body))
        }
        Statement::For(depth, from, to, body) => {
            format!("for n{depth} in {from}..{to} {}", spell_body(body))
        }
        Statement::Switch { value: chosen, falls_through, cases, default } => {
            let keyword = if *falls_through { "cascade" } else { "switch" };
            let cases =
                cases.iter().map(|(label, body)| format!("case {label}: {}", spell_list(body)));
            let default = default.iter().map(|body| format!("default: {}", spell_list(body)));
            format!(
                "{keyword} ({}) {{\n{}}}\n",
                value(chosen),
                String::from_iter(cases.chain(default))
            )
        }
    }
}

fn spell_place(place: &Place) -> String {
    match place {
        Place::Variable(name) => name.to_string(),
        Place::Element(index) => format!("row[{}]", spell_expression(index, 0)),
    }
}

/// With no more brackets than the priorities call for.
fn spell_expression(expression: &Expression, least: usize) -> String {
    match expression {
        Expression::Number(number) => number.to_string(),
        Expression::Place(place) => spell_place(place),
        Expression::Binary(left, operator, right) => {
            let level = LEVELS.iter().position(|level| level.contains(operator)).unwrap();
            let text = format!(
                "{} {operator} {}",
                spell_expression(left, level),
                spell_expression(right, level + 1)
            );
            if level < least { format!("({text})") } else { text }
        }
    }
}
