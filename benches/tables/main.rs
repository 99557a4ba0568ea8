//! Builds the LALR(1) and the LR(1) table of `samples/c-like`, in turns with Bison.

#[allow(dead_code, reason = "the other benchmark uses the rest")]
#[path = "../speed/measure.rs"]
mod measure;
mod yacc;

use std::fs;
use std::path::Path;
use std::process::Command;

use langc_parser::grammar::Grammar;
use measure::{langc, median, run, scratch};

const ROUNDS: usize = 21;

fn main() {
    let file = Path::new(env!("CARGO_MANIFEST_DIR")).join("samples/c-like/grammar.txt");
    let grammar = Grammar::read(&fs::read_to_string(&file).unwrap()).unwrap();
    fs::write(scratch("c-like.y"), yacc::yacc(&grammar, &[])).unwrap();
    println!("| Table | langc | Bison | Speed-up | Bison, no output | Speed-up |");
    println!("{}|", "| --- ".repeat(6));
    for (method, kind) in [("lalr", "lalr"), ("lr1", "canonical-lr")] {
        let bison = |option: &str| {
            let mut bison = Command::new("bison");
            bison.args([option, "-Wnone", &format!("-Dlr.type={kind}")]).arg(scratch("c-like.y"));
            bison
        };
        let mut commands = [
            langc(&["grammar", "--table", method], &file),
            bison(&format!("--output={}", scratch("c-like.c").display())),
            bison("-fsyntax-only"),
        ];
        let round = |_| commands.each_mut().map(|command| run(command, 0, None).cpu_ms);
        let rounds: Vec<[f64; 3]> = (0..ROUNDS).map(round).collect();
        let time = |side: usize| median(rounds.iter().map(|round| round[side]));
        let peer = |side: usize| {
            let ratio = median(rounds.iter().map(|round| round[side] / round[0]));
            format!("{:.0} | {ratio:.1}", time(side))
        };
        println!("| `{method}` | {:.0} | {} | {} |", time(0), peer(1), peer(2));
    }
}
