//! The LALR(1) and LR(1) tables against Bison's: `cargo test --test bison -- --ignored`.

#[path = "../benches/tables/yacc.rs"]
mod yacc;

use std::fs;
use std::process::Command;

use langc_parser::grammar::{Analysis, Grammar};
use langc_parser::methods::{Action, LrMethod, LrTable};

#[derive(Debug, PartialEq)]
struct Counts {
    states: usize,
    /// For each state that has any, its shift/reduce and reduce/reduce conflicts. Sorted.
    conflicts: Vec<[usize; 2]>,
    /// How many conflicts precedence has settled as a shift, as a reduction and as an error.
    settled: [usize; 3],
}

fn ours(grammar: &Grammar, method: LrMethod) -> Counts {
    let table = LrTable::new(grammar, method).unwrap();
    let count = |state| {
        table.row(state).fold([0, 0], |[with_shift, without], (_, cell)| {
            let reductions = cell.iter().filter(|it| matches!(it, Action::Reduce(_))).count();
            let shifts = matches!(cell[0], Action::Shift(_) | Action::Accept);
            [
                with_shift + usize::from(shifts && reductions > 0),
                without + reductions.saturating_sub(1),
            ]
        })
    };
    let mut conflicts: Vec<_> = table.states().map(count).filter(|it| *it != [0, 0]).collect();
    conflicts.sort_unstable();
    let mut settled = [0; 3];
    for one in table.settled() {
        settled[match one.chosen {
            Action::Shift(_) => 0,
            Action::Reduce(_) => 1,
            _ => 2,
        }] += 1;
    }
    // Bison shifts the tape's end, and has a state after it.
    Counts { states: table.states().len() + 1, conflicts, settled }
}

fn bisons(grammar: &Grammar, kind: &str) -> Counts {
    let folder = tempfile::tempdir().unwrap();
    // With useless rules in its input, Bison 3.8 loses lookaheads in canonical LR(1).
    let useless = LrTable::new(grammar, LrMethod::Lr0).unwrap().unused_rules();
    let left_out = if kind == "lalr" { &[] } else { &useless[..] };
    fs::write(folder.path().join("g.y"), yacc::yacc(grammar, left_out)).unwrap();
    let flags = format!("-Wnone -Dlr.type={kind} -Dlr.keep-unreachable-state --report=solved g.y");
    let mut bison = Command::new("bison");
    let status = bison.current_dir(&folder).env("LC_ALL", "C").args(flags.split(' ')).status();
    assert!(status.expect("Bison is installed").success());
    let report = fs::read_to_string(folder.path().join("g.output")).unwrap();
    let (summaries, states): (Vec<&str>, Vec<&str>) =
        report.lines().filter(|it| it.starts_with("State ")).partition(|it| it.contains(':'));
    let number_before = |line: &str, kind| {
        line.split_once(kind)
            .map_or(0, |(head, _)| head.rsplit(' ').next().unwrap().parse().unwrap())
    };
    let counts = |line| [" shift/reduce", " reduce/reduce"].map(|kind| number_before(line, kind));
    let mut conflicts: Vec<_> = summaries.into_iter().map(counts).collect();
    conflicts.sort_unstable();
    let settled = ["as shift", "as reduce", "as an error"].map(|how| report.matches(how).count());
    Counts { states: states.len(), conflicts, settled }
}

fn compare(text: &str) {
    let grammar = Grammar::read(text).unwrap();
    // Bison refuses an empty language.
    if Analysis::new(&grammar).is_productive(grammar.start()) {
        assert_eq!(ours(&grammar, LrMethod::Lalr), bisons(&grammar, "lalr"), "{text}");
        assert_eq!(ours(&grammar, LrMethod::Lr1), bisons(&grammar, "canonical-lr"), "{text}");
    }
}

#[test]
#[ignore = "needs Bison"]
fn the_samples_agree() {
    compare(include_str!("../grammar.txt"));
    compare(include_str!("../samples/c-like/grammar.txt"));
    compare(include_str!("../samples/pebble/grammar.txt"));
    compare(include_str!("../samples/grammars/lab.txt"));
    compare(
        "E -> E+E | E^E | E<E | -E %prec minus | i\n%nonassoc <\n%left +\n%left minus\n%right ^",
    );
}

#[test]
#[ignore = "needs Bison"]
fn random_grammars_agree() {
    let mut rng = fastrand::Rng::with_seed(1965);
    for _ in 0..300 {
        let lefts = &"SABC"[..rng.usize(1..=4)];
        let symbols: Vec<char> = lefts.chars().chain("abc".chars()).collect();
        let mut text = String::new();
        for left in lefts.chars() {
            for _ in 0..rng.usize(1..=3) {
                let right: String =
                    (0..rng.usize(..4)).map(|_| symbols[rng.usize(..symbols.len())]).collect();
                text += &format!("{left} -> {right}\n");
            }
        }
        for terminal in "abc".chars().take(rng.usize(..4)) {
            text += &format!("{} {terminal}\n", ["%left", "%right", "%nonassoc"][rng.usize(..3)]);
        }
        compare(&text);
    }
}
