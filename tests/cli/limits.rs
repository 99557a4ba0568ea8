//! Each limit, just under it and just over.

use crate::support::{Run, langc, langc_with_input};

fn check(body: &str) -> Run {
    langc_with_input(&["check", "-", "--format", "json"], format!("main {{ {body} return 0; }};"))
}

/// The `index`th name of four letters that is no keyword.
fn name(index: usize) -> String {
    (0..4).map(|place| (b'b' + (index / 20_usize.pow(place) % 20) as u8) as char).collect()
}

#[test]
fn names() {
    let declare = |count| {
        (0..count).map(|index| format!("declare string {};", name(index))).collect::<String>()
    };
    assert_eq!(check(&declare(65_536)).status, 0);
    let over = check(&declare(65_537));
    assert_eq!((over.codes(), over.status), (vec!["too-many-names".into()], 1));
    assert_eq!(
        check(&(0..70_000).map(|literal| format!("print {literal};")).collect::<String>()).status,
        0
    );
}

#[test]
fn parentheses() {
    let nest = |depth| format!("print {}1{};", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(check(&nest(10_000)).status, 0);
    for over in [nest(10_001), format!("print {};", "(".repeat(30_000))] {
        let run = check(&over);
        assert_eq!((run.codes(), run.status), (vec!["too-deep".into()], 1));
    }
    let trace = langc(&["trace", "samples/errors/too-deep.lang", "--format", "json"]).json();
    assert_eq!(
        (trace["accepted"].as_bool(), trace["steps"].as_array().map(Vec::len)),
        (Some(false), Some(0))
    );
}

#[test]
fn errors_of_each_phase() {
    for (statements, code) in [
        ("print $;", "bad-phrase"),
        ("print; print 1;", "unexpected-lexeme"),
        ("return '';", "return-type"),
    ] {
        assert_eq!(check(&statements.repeat(100)).codes(), [code; 100]);
        assert_eq!(
            check(&statements.repeat(500)).codes(),
            [&[code; 100][..], &["too-many-errors"]].concat()
        );
    }
}

#[test]
fn a_long_expression_does_not_hide_an_error() {
    let half = "+2*3".repeat(2500);
    assert_eq!(
        check(&format!("return 1{half} 7 7 7 {half}; print 1; print;")).codes(),
        ["unexpected-lexeme"; 2]
    );
}

#[test]
fn an_error_deep_inside_a_return_is_found() {
    let (opened, closed) = ("(1+".repeat(3000), ")".repeat(3000));
    assert_eq!(check(&format!("return {opened}1+{closed};")).codes(), ["unexpected-lexeme"]);
}

#[test]
fn warnings() {
    let run = check(&"print 9999999999;".repeat(130));
    assert_eq!((run.codes().len(), run.status), (100, 0));
    assert_eq!(run.json()["unlisted_warnings"], 30);
}

#[test]
fn file_size() {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len((256 << 20) + 1).unwrap();
    let run = langc(&["check", "--format", "json", file.path().to_str().unwrap()]);
    assert_eq!((run.codes(), run.status), (vec!["input-too-large".into()], 2));
}

#[test]
fn call_depth() {
    let run = |depth: usize| {
        let call = |index| {
            format!(
                "integer function {}(integer a) {{ return {}(a); }}\n",
                name(index),
                name(index - 1)
            )
        };
        let chain: String = (1..depth).map(call).collect();
        let (first, last) = (name(0), name(depth - 1));
        let program = format!(
            "integer function {first}(integer a) {{ return a; }} {chain} main {{ return {last}(7); }}"
        );
        langc_with_input(&["run", "-", "--format", "json"], program)
    };
    assert_eq!(run(10_000).status, 7);
    assert_eq!(run(10_001).codes(), ["call-depth"]);
}

#[test]
fn a_tree_that_doubles_at_each_level_is_refused() {
    let doubling: String =
        (0..40).map(|level| format!("n{level} -> n{0} n{0}\n", level + 1)).collect();
    let grammar = format!("{doubling}n40 -> ε");
    let run = |command| {
        langc_with_input(&[command, "--tape", "", "--grammar", "-", "--format", "json"], &grammar)
    };
    assert_eq!(run("check").status, 0);
    assert_eq!(run("tree").codes(), ["parse-limit"]);
}

/// The uses of one bad name are one error, even where other errors have left no room to list it.
#[test]
fn a_repeated_bad_name_does_not_cut_the_tables_short() {
    let keywords = (0..110).map(|index| format!("declare integer print{};", name(index)));
    let body = String::from_iter(keywords) + &"Sum = 1;".repeat(150);
    let run = langc_with_input(&["lex", "-"], format!("main {{ {body} return 'last'; }};"));
    assert!(run.status == 1 && run.stdout.contains("'last'"));
}
