//! `run` computes what an expression's tree says, whose text relies on precedence.

use fastrand::Rng;

use crate::support::langc_with_input;

const PRELUDE: &str = "integer function less(integer a, integer b) { return a - b; };
    main { declare integer x; x = -7;";

struct Expression {
    text: String,
    /// 0 for a sum, 1 for a product, 2 for an operand.
    tightness: u8,
    /// The value, or the code of the error that computing it ends in.
    value: Result<i64, &'static str>,
}

fn random(depth: usize, rng: &mut Rng) -> Expression {
    if depth == 0 || rng.usize(..5) == 0 {
        let bound = 10_i64.pow(rng.u32(1..6));
        let number = rng.i64(-bound..bound);
        let (text, value) = match rng.usize(..4) {
            0 => ("x".into(), -7),
            1 => (format!("less({number}, x)"), number + 7),
            _ => (number.to_string(), number),
        };
        return Expression { text, tightness: 2, value: Ok(value) };
    }
    let (left, right) = (random(depth - 1, rng), random(depth - 1, rng));
    let (operator, tightness) = [('+', 0), ('-', 0), ('*', 1), ('/', 1)][rng.usize(..4)];
    let value = left.value.and_then(|left| {
        let right = right.value?;
        let exact = match operator {
            '+' => left + right,
            '-' => left - right,
            '*' => left * right,
            _ if right == 0 => return Err("division-by-zero"),
            _ => left.abs() / right.abs() * left.signum() * right.signum(),
        };
        i32::try_from(exact).map(i64::from).map_err(|_| "overflow")
    });
    let wrap = |part: Expression, least| {
        if part.tightness < least { format!("({})", part.text) } else { part.text }
    };
    let text = format!("{}{operator}{}", wrap(left, tightness), wrap(right, tightness + 1));
    Expression { text, tightness, value }
}

#[test]
fn random_expressions_have_their_values() {
    let mut rng = Rng::with_seed(7);
    for _ in 0..60 {
        let (mut program, mut output, mut codes) = (PRELUDE.to_owned(), String::new(), vec![]);
        while codes.is_empty() {
            let Expression { text, value, .. } = random(3, &mut rng);
            program += &format!("print {text};\n");
            match value {
                Ok(value) => output += &format!("{value}\n"),
                Err(code) => codes.push(code),
            }
        }
        let run =
            langc_with_input(&["run", "-", "--format", "json"], format!("{program} return 0; }};"));
        assert_eq!(run.json()["output"], output, "{program}");
        assert_eq!(run.codes(), codes, "{program}");
    }
}
