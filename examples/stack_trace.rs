//! Prints the pushdown automaton's stack for a language of sums: `cargo run --example stack_trace`.

use langc::{Language, LanguageError};

const LEXEMES: &str = r"
%skip  [ ]+
n      [0-9]+
+      \+
(      \(
)      \)
";

const GRAMMAR: &str = "
S -> T | T+S
T -> n | (S)
";

fn main() -> Result<(), LanguageError> {
    let sums = Language::builder().lexemes(LEXEMES).grammar(GRAMMAR).build()?;
    let compilation = sums.compile("sum", "1 + (20 + 300)");
    eprint!("{compilation}");

    for step in compilation.trace() {
        println!("{:10}{:10}{}", step.action, &compilation.tape()[step.position..], step.stack);
    }
    Ok(())
}
