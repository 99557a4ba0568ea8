//! The LALR(1) and LR(1) tables against Bison's: `cargo test --test bison -- --ignored`.

mod files;
#[path = "../../benches/tables/yacc.rs"]
mod yacc;

use std::fs;
use std::process::Command;

use langc_parser::grammar::{Analysis, Grammar, Symbol};
use langc_parser::methods::{Action, Item, LrMethod, LrTable};

const FILES: usize = 600;

#[derive(Debug, PartialEq)]
struct Counts {
    states: usize,
    /// For each state that has any, its shift/reduce and reduce/reduce conflicts. Sorted.
    conflicts: Vec<[usize; 2]>,
    /// How many conflicts precedence has settled as a shift, as a reduction and as an error.
    settled: [usize; 3],
}

/// What becomes of the states that precedence has cut off.
#[derive(Clone, Copy, PartialEq)]
enum Unreachable {
    Kept,
    Dropped,
}

fn ours(grammar: &Grammar, method: LrMethod, unreachable: Unreachable) -> Counts {
    let table = LrTable::new(grammar, method).unwrap();
    let dropped =
        if unreachable == Unreachable::Dropped { table.unreachable_states() } else { Vec::new() };
    let states = table.states().filter(|state| !dropped.contains(state));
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
    let mut conflicts: Vec<_> = states.clone().map(count).filter(|it| *it != [0, 0]).collect();
    conflicts.sort_unstable();
    let mut settled = [0; 3];
    for one in table.settled().iter().filter(|one| !dropped.contains(&one.state)) {
        settled[match one.chosen {
            Action::Shift(_) | Action::Accept => 0,
            Action::Reduce(_) => 1,
            _ => 2,
        }] += 1;
    }
    // Bison shifts the tape's end, and has a state after it, unless precedence cuts that off too.
    let accepts = states.clone().any(|state| table.actions(state, None).contains(&Action::Accept));
    let has_last_state = accepts || unreachable == Unreachable::Kept;
    Counts { states: states.count() + usize::from(has_last_state), conflicts, settled }
}

/// Whether a rule can go on with `YYEOF` where the parser accepts. Bison then builds states for
/// the rest of that rule, though no parser ever comes to them.
fn goes_on_after_accepting(grammar: &Grammar) -> bool {
    let table = LrTable::new(grammar, LrMethod::Lr0).unwrap();
    let grammar = table.grammar();
    let first = table.states().next().unwrap();
    let accepting = table.set(table.set(first).goto[&Symbol::from(grammar.start())]);
    let next = |item: &Item| grammar.rule(item.rule?).right.get(item.dot).copied();
    let marker = grammar.end_marker().map(Symbol::from);
    marker.is_some() && accepting.items.iter().any(|(item, _)| next(item) == marker)
}

/// `None` if Bison refuses the file.
fn bisons(text: &str, kind: &str, unreachable: Unreachable) -> Option<Counts> {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("g.y"), text).unwrap();
    let keeps = unreachable == Unreachable::Kept;
    let flags =
        format!("-Wnone -Dlr.type={kind} -Dlr.keep-unreachable-state={keeps} --report=solved g.y");
    let mut bison = Command::new("bison");
    let output = bison.current_dir(&folder).env("LC_ALL", "C").args(flags.split(' ')).output();
    if !output.expect("Bison is installed").status.success() {
        return None;
    }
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
    Some(Counts { states: states.len(), conflicts, settled })
}

/// Bison refuses an empty language.
fn has_tapes(grammar: &Grammar) -> bool {
    Analysis::new(grammar).is_productive(grammar.start())
}

/// The grammar is in the notation of `grammar.txt`, and is written out for Bison.
fn compare(text: &str) {
    let grammar = Grammar::read(text).unwrap();
    // With useless rules in its input, Bison 3.8 loses lookaheads in canonical LR(1).
    let useless = grammar.useless_rules();
    for (method, kind, left_out) in
        [(LrMethod::Lalr, "lalr", &[][..]), (LrMethod::Lr1, "canonical-lr", &useless[..])]
    {
        let ours = has_tapes(&grammar).then(|| ours(&grammar, method, Unreachable::Kept));
        assert_eq!(
            ours,
            bisons(&yacc::yacc(&grammar, left_out), kind, Unreachable::Kept),
            "{text}"
        );
    }
}

#[test]
#[ignore = "needs Bison"]
fn the_samples_agree() {
    compare(include_str!("../../grammar.txt"));
    compare(include_str!("../../samples/c-like/grammar.txt"));
    compare(include_str!("../../samples/pebble/grammar.txt"));
    compare(include_str!("../../samples/grammars/lab.txt"));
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

/// Both read the same text here, so both must refuse the same files too.
#[test]
#[ignore = "needs Bison"]
fn random_yacc_files_agree() {
    let mut rng = fastrand::Rng::with_seed(1975);
    let (mut with_conflicts, mut refused) = (0, 0);
    for _ in 0..FILES {
        let text = files::random_file(&mut rng);
        let unreachable = if rng.bool() { Unreachable::Kept } else { Unreachable::Dropped };
        let grammar = Grammar::read(&text).ok().filter(has_tapes);
        if grammar.as_ref().is_some_and(goes_on_after_accepting) {
            continue;
        }
        let ours = grammar.map(|grammar| ours(&grammar, LrMethod::Lalr, unreachable));
        assert_eq!(ours, bisons(&text, "lalr", unreachable), "{text}");
        refused += usize::from(ours.is_none());
        with_conflicts += usize::from(ours.is_some_and(|counts| !counts.conflicts.is_empty()));
    }
    assert!((1..FILES / 3).contains(&refused) && with_conflicts > FILES / 4);
}
