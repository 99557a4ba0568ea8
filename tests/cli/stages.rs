//! What `lex`, `trace`, `tree` and `polish` print for the samples.

use insta::assert_snapshot;
use serde_json::json;

use crate::support::{langc, langc_with_input};

fn show(command: &str) -> String {
    format!("$ langc {command}\n{}\n", langc(&command.split(' ').collect::<Vec<_>>()).transcript())
}

#[test]
fn tables() {
    assert_snapshot!(
        [
            "lex samples/windows-1251.lang",
            "lex samples/control.lang --format lines",
            "lex samples/control.lang --table identifiers",
            "lex samples/errors/undeclared-name.lang --lang ru",
            "lex samples/smallest.lang --format markdown",
        ]
        .map(show)
        .concat()
    );
}

#[test]
fn traces() {
    assert_snapshot!(
        [
            "trace samples/area.lang",
            "trace samples/errors/unexpected-lexeme.lang",
            "trace samples/smallest.lang --backtrack",
            "trace --tape m{} --backtrack",
            "trace samples/area.lang --backtrack --max-steps 3 --full --lang ru",
        ]
        .map(show)
        .concat()
    );
}

#[test]
fn trees_and_polish() {
    assert_snapshot!(
        [
            "tree samples/temperature.lang",
            "tree samples/smallest.lang --format dot",
            "tree samples/smallest.lang --format json",
            "polish samples/control.lang",
            "polish samples/area.lang --format tape",
        ]
        .map(show)
        .concat()
    );
}

#[test]
fn the_control_sample_has_the_courses_tape_and_stacks() {
    let tape = "tfi(ti,ti){dti;i=iv(ivi);ri;}tfi(ti,ti){dti;dtfi(ti,ti,ti);i=i(i,l,l)vi;ri;};\
        m{dti;dti;dti;dti;dti;dti;dtfi(ti);i=l;i=l;i=l;i=l;i=i(i,i);i=i(i,i);pl;pi;pi;pi(i);rl;};\n";
    assert_eq!(langc(&["lex", "samples/control.lang", "--format", "tape"]).stdout, tape);
    let trace = langc(&["trace", "samples/control.lang", "--format", "json"]).json();
    let stacks = [0, 1, 5, 6].map(|step| trace["steps"][step]["stack"].clone());
    assert_eq!(stacks, ["$SC", "$S}B{)F(ift", "$S}B{)F", "$S}B{)F,it"]);
}

#[test]
fn operators_group_by_their_text() {
    let tree = |expression: &str| {
        let program = format!("main {{ return {expression}; }}");
        let whole = langc_with_input(&["tree", "-", "--format", "brackets"], program).stdout;
        whole["S[C[m { B[r ".len()..whole.len() - " ;] }]]\n".len()].to_owned()
    };
    assert_eq!(tree("1 + 2 * 3"), "E[E[l] v E[E[l] v E[l]]]");
    assert_eq!(tree("1 / 2 - 3"), "E[E[E[l] v E[l]] v E[l]]");
    assert_eq!(tree("1 - 2 + 3"), "E[E[E[l] v E[l]] v E[l]]");
}

#[test]
fn json_entries_have_every_field() {
    let program =
        "string function f(string p) { declare integer x; x = -007; print -7; return '-7'; }";
    let json = langc_with_input(&["lex", "-", "--format", "json"], program).json();
    assert_eq!(
        json["identifiers"],
        json!([
            {"name": "f", "scope": null, "qualified": "f", "first": 2, "kind": "function", "type": "string", "value": null},
            {"name": "p", "scope": "f", "qualified": "fp", "first": 5, "kind": "parameter", "type": "string", "value": null},
            {"name": "x", "scope": "f", "qualified": "fx", "first": 10, "kind": "variable", "type": "integer", "value": 0},
            {"name": "L01", "scope": null, "qualified": "L01", "first": 14, "kind": "literal", "type": "integer", "value": -7},
            {"name": "L02", "scope": null, "qualified": "L02", "first": 20, "kind": "literal", "type": "string", "value": "-7"},
        ])
    );
    assert_eq!(
        json["lexemes"][17],
        json!({"lexeme": "l", "text": "-7", "line": 1, "column": 66, "entry": 3})
    );
}

#[test]
fn csv_keeps_cyrillic_and_makes_no_formulas() {
    let csv = |lang| {
        langc_with_input(&["lex", "-", "--format", "csv", "--lang", lang], "x = 'я,\"' + -1 + 007")
            .stdout
    };
    let english = csv("en");
    assert!(english.starts_with("\u{FEFF}#,lexeme,"));
    for row in [
        "1,\"'=\",1,3,,\"'=\",,\r\n",
        ",\"'я,\"\"'\",,\r\n",
        ",\"'+\",",
        ",-1,,\r\n",
        ",\"'007\",",
        "\n,,,,,,,\r\n",
    ] {
        assert!(english.contains(row), "{row} is not in {english}");
    }
    assert!(csv("ru").starts_with("\u{FEFF}№;лексема;"));
}

#[test]
fn escapes_in_a_string_do_not_reach_the_terminal() {
    let program = "main { print '\x1B[2J\u{202E}'; return 0; }";
    for command in ["lex", "tree", "polish", "run"] {
        let printed = langc_with_input(&[command, "-"], program).transcript();
        assert!(printed.contains(r"\u{1b}[2J\u{202e}") && !printed.contains('\x1B'), "{printed}");
    }
}

#[test]
fn text_output_is_linear() {
    for command in ["trace", "tree"] {
        let [small, large] = [200, 2000].map(|count| {
            let (nested, list) =
                ("(1+".repeat(count) + "1" + &")".repeat(count), "print 1;".repeat(count));
            let program =
                format!("main {{ {list} print {nested}; return 1{}; }}", "+1".repeat(count));
            langc_with_input(&[command, "-"], program).stdout.len()
        });
        assert!(large < small * 12, "{command} grows from {small} to {large}");
    }
}
