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

const PAIRS: usize = 21;

fn main() {
    let file = Path::new(env!("CARGO_MANIFEST_DIR")).join("samples/c-like/grammar.txt");
    let grammar = Grammar::read(&fs::read_to_string(&file).unwrap()).unwrap();
    fs::write(scratch("c-like.y"), yacc::yacc(&grammar, &[])).unwrap();
    println!("| Table | langc, ms | Bison, ms | Speed-up |\n| --- | --- | --- | --- |");
    for (method, kind) in [("lalr", "lalr"), ("lr1", "canonical-lr")] {
        let mut ours = langc(&["grammar", "--table", method], &file);
        // Bison only builds its tables, and is spared m4 and all output.
        let mut bison = Command::new("bison");
        bison
            .args(["-fsyntax-only", "-Wnone", &format!("-Dlr.type={kind}")])
            .arg(scratch("c-like.y"));
        let pair = |_| [&mut ours, &mut bison].map(|command| run(command, 0, None).cpu_ms);
        let pairs: Vec<[f64; 2]> = (0..PAIRS).map(pair).collect();
        let [ours, theirs] = [0, 1].map(|side| median(pairs.iter().map(|pair| pair[side])));
        let ratio = median(pairs.iter().map(|[ours, theirs]| theirs / ours));
        println!("| `{method}` | {ours:.1} | {theirs:.1} | {ratio:.1} |");
    }
}
