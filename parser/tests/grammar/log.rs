//! Logs from a parser written as students write it, in each layout that theirs have.

use langc_parser::grammar::{Grammar, LabLog};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::oracle::{config, read};

/// With digits for terminals, and a rule that is wider than its column.
const RULES: [(char, &str); 7] = [
    ('S', "m{K}"),
    ('S', "m{K}S"),
    ('S', "ffffffffffffffffff(K)"),
    ('K', "2"),
    ('K', "6:K"),
    ('K', "2K"),
    ('K', "(K)"),
];
const TAPES: [&str; 3] = ["m{6:22}m{((2))}", "ffffffffffffffffff(6:6:6:6:2)", "m{2}m{2}m{2}"];
/// The lines before the trace.
const BEFORE: &str = "01 m{2}\n1   : m  2\nS->m{K} | m{K}S\n6\nStep: rule, tape, stack\n";

#[derive(Clone, Copy, Debug)]
struct Layout {
    colon: &'static str,
    rule_width: usize,
    /// What `setfill` pads the columns with.
    fill: &'static str,
    /// What follows the tape in its column. `<` stands for its last lexeme.
    tape_end: &'static str,
    blank_rows: usize,
    /// For a mismatch, no chain, restoring and the end.
    words: [&'static str; 4],
}

fn layouts() -> impl Strategy<Value = Layout> {
    let words = select(&[
        ["TS_NOK/NS_NORULECHAIN", "TNS_NORULECHAIN/NS_NORULE", "RESSTATE", "LENTA_END"],
        ["TS_NOK/NS_NORULECHАIN", "TNS_NORULECHАIN/NS_NORULE", "RESTATE", "TAPE_END"],
        ["2", "NS_NORULECHAIN / NS_NORULE", "RESSTATE", "6"],
    ]);
    let (colons, ends) = (select(&[": ", ":", " ", "| ", ". "]), select(&["", "$", "<", "<<<"]));
    let fills = select(&[" ", " ", "_", ".", "-", "*"]);
    (colons, select(&[20, 30]), fills, ends, 0..3_usize, words).prop_map(
        |(colon, rule_width, fill, tape_end, blank_rows, words)| Layout {
            colon,
            rule_width,
            fill,
            tape_end,
            blank_rows,
            words,
        },
    )
}

/// The rows of the trace without their numbers, and whether the tape is accepted.
fn parse(tape: &str, layout: Layout) -> (Vec<String>, bool) {
    let [mismatch, no_chain, restore, end] = layout.words.map(String::from);
    let (mut rows, mut saved) = (Vec::new(), Vec::new());
    let (mut rest, mut stack, mut tried) = (tape, String::from("S$"), 0);
    let state = |row: usize, rule: &str, rest: &str, stack: &str| {
        let whole = rest.to_owned() + &layout.tape_end.replace('<', &tape[tape.len() - 1..]);
        let shown = if row < layout.blank_rows { "" } else { &whole[..whole.len().min(25)] };
        format!("{rule:0$}{shown:30}{stack:20}", layout.rule_width)
    };
    while stack != "$" || !rest.is_empty() {
        let top = stack.chars().next().unwrap();
        let fits = |&at: &usize| RULES[at].0 == top && rest.starts_with(&RULES[at].1[..1]);
        if let Some(rule) = (tried..RULES.len()).find(fits) {
            rows.push(state(rows.len(), &format!("{top}->{}", RULES[rule].1), rest, &stack));
            saved.push((rest, stack.clone(), rule + 1));
            rows.push(format!("SAVESTATE:          {}", saved.len()));
            stack.replace_range(..1, RULES[rule].1);
        } else if rest.starts_with(top) {
            (rest, stack, tried) = (&rest[1..], stack[1..].into(), 0);
        } else {
            rows.push(if top.is_uppercase() { &no_chain } else { &mismatch }.clone());
            let Some(last) = saved.pop() else { return (rows, false) };
            (rest, stack, tried) = last;
            rows.push(restore.clone());
        }
        rows.push(state(rows.len(), "", rest, &stack));
    }
    rows.push(end);
    (rows, true)
}

/// Whether the tape is accepted, or else the index of the row that differs.
fn check(rows: &[String], layout: Layout, tape: Option<&str>) -> Result<bool, usize> {
    let grammar: Grammar =
        read(&RULES.map(|(left, right)| format!("{left} -> {right}\n")).concat());
    let filled =
        |row: &str| if row.contains(" / ") { row.into() } else { row.replace(' ', layout.fill) };
    let rows = rows.iter().enumerate();
    let rows = rows.map(|(at, row)| format!("{at:<4}{}{}\r\n", layout.colon, filled(row)));
    let text = format!("{BEFORE}{}-----\n601: a message\n1   : m  2\n", String::from_iter(rows));
    let tape = tape.map(|tape| tape.matches(|_| true).collect());
    let text = LabLog::without_walls(&text, &grammar);
    let outcome = LabLog::read(&text, &grammar).ok_or(0_usize)?.compare(tape).outcome;
    outcome.map_err(|found| text[BEFORE.len()..found.span.start].matches('\n').count())
}

/// A tape of the language, or one with a lexeme missing.
fn tapes() -> impl Strategy<Value = String> {
    (select(&TAPES), 0..60_usize).prop_map(|(tape, missing)| {
        tape.char_indices().filter(|&(at, _)| at != missing).map(|(_, lexeme)| lexeme).collect()
    })
}

proptest! {
    #![proptest_config(config(400))]

    #[test]
    fn a_right_log_agrees_in_any_layout(tape in tapes(), layout in layouts()) {
        let (rows, is_accepted) = parse(&tape, layout);
        prop_assert_eq!(check(&rows, layout, Some(&tape)), Ok(is_accepted));
        prop_assert_eq!(check(&rows, layout, None), Ok(is_accepted));
    }

    #[test]
    fn no_log_with_a_row_of_nonsense_is_right(tape in tapes(), layout in layouts(), at: Index, is_added: bool) {
        let (mut rows, _) = parse(&tape, layout);
        let at = at.index(rows.len());
        // Nothing shows that a line before the trace, or in place of its only row, belongs to it.
        prop_assume!(rows.len() > 1 && (at > 0 || !is_added));
        rows.splice(at..at + usize::from(!is_added), ["what?".to_owned()]);
        prop_assert_eq!(check(&rows, layout, Some(&tape)), Err(at.max(1)));
        prop_assert!(check(&rows, layout, None).is_err());
    }

    #[test]
    fn no_part_of_a_log_is_right(tape in tapes(), layout in layouts(), at: Index, keeps_start: bool) {
        let (rows, _) = parse(&tape, layout);
        prop_assume!(rows.len() > 2);
        let (start, end) = rows.split_at(1 + at.index(rows.len() - 2));
        let part = if keeps_start { start } else { end };
        prop_assert!(check(part, layout, Some(&tape)).is_err());
    }

    #[test]
    fn a_spoilt_row_is_the_one_that_differs(tape in tapes(), layout in layouts(), at: Index) {
        let (mut rows, _) = parse(&tape, layout);
        let at = at.index(rows.len());
        // The first row tells the trace from the other tables.
        prop_assume!(at > 0);
        rows[at] = match rows[at].trim_end() {
            row if row.ends_with('$') => format!("{}K$", &row[..row.len() - 1]),
            row if row.starts_with("SAVESTATE") => format!("{row}0"),
            _ => "SAVESTATE: 1".into(),
        };
        prop_assert_eq!(check(&rows, layout, Some(&tape)), Err(at));
        prop_assert_eq!(check(&rows, layout, None), Err(at));
    }
}
