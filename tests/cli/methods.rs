//! `langc grammar --table` and `langc trace --method`.

use insta::assert_snapshot;
use serde_json::{Value, json};

use crate::support::{Run, langc, langc_with_input};

const SUMS: &str = "samples/grammars/sums.txt";
const C_LIKE: &str = "samples/c-like/grammar.txt";

fn table(grammar: &str, method: &str, format: &str) -> Run {
    langc_with_input(&["grammar", "-", "--table", method, "--format", format], grammar)
}

fn trace(grammar: &str, method: &str, tape: &str) -> Run {
    let arguments =
        ["trace", "--grammar", "-", "--tape", tape, "--method", method, "--format", "json"];
    langc_with_input(&arguments, grammar)
}

#[test]
fn a_table_in_each_form() {
    let grammar = "E -> E+E | E<E | -E | i\nU -> u\n%nonassoc <\n%left +";
    let russian = ["grammar", "-", "--table", "lalr", "--lang", "ru"];
    let small = "S -> aS | a | ε";
    let forms = [
        langc_with_input(&russian, grammar),
        table(small, "ll1", "markdown"),
        table(small, "ll1", "json"),
        table(small, "slr", "json"),
        table(small, "slr", "csv"),
        table(small, "lr1", "dot"),
    ];
    assert_snapshot!(forms.map(|run| run.transcript()).join("\n").replace(['\r', '\u{FEFF}'], ""));
}

#[test]
fn a_wide_table_comes_in_bands_that_lose_no_cell() {
    let text = langc(&["grammar", C_LIKE, "--table", "lalr"]).stdout;
    let bands = text.split("is GOTO.\n").nth(1).unwrap().split("\nConflicts").next().unwrap();
    assert!(bands.lines().all(|line| line.chars().count() <= 100));
    let rows = bands.lines().filter(|line| line.starts_with(|it: char| it.is_ascii_digit()));
    let printed: usize = rows.map(|row| row.split_whitespace().count() - 1).sum();
    let json = langc(&["grammar", C_LIKE, "--table", "lalr", "--format", "json"]).json();
    let rows = ["action", "goto"].into_iter().flat_map(|it| json["table"][it].as_array().unwrap());
    assert_eq!(printed, rows.map(|row| row.as_object().unwrap().len()).sum::<usize>());
}

#[test]
fn the_picture_has_a_box_for_each_set_and_keeps_names_as_text() {
    let svg = table("Start -> <a&\"b> Start | x", "lalr", "svg").stdout;
    let picture = roxmltree::Document::parse(&svg).unwrap();
    assert_eq!(picture.descendants().filter(|it| it.has_attribute("data-state")).count(), 5);
    assert!(picture.descendants().any(|it| it.text() == Some("Start → <a&\"b> · Start, $")));
}

#[test]
fn each_method_runs_a_real_program() {
    let files =
        ["--grammar", C_LIKE, "--lexemes", "samples/c-like/lexemes.txt", "--format", "json"];
    for (method, accepted) in [("lalr", true), ("lr1", true), ("ll1", false)] {
        let run =
            langc(&[&["trace", "samples/c-like/unit.c", "--method", method], &files[..]].concat());
        assert_eq!((run.status == 0, &run.json()["accepted"]), (accepted, &json!(accepted)));
    }
    assert_eq!(langc(&["trace", "samples/area.lang", "--method", "cyk"]).status, 0);
    let unscanned =
        langc(&["trace", "samples/errors/bad-phrase.lang", "--method", "lr0", "--format", "json"]);
    assert_eq!((unscanned.status, &unscanned.json()["accepted"]), (1, &json!(false)));
}

#[test]
fn the_reductions_are_a_rightmost_derivation_backwards() {
    let run = langc(&[
        "trace",
        "--grammar",
        SUMS,
        "--tape",
        "i+i",
        "--method",
        "slr",
        "--format",
        "json",
    ]);
    let steps = run.json()["steps"].as_array().unwrap().clone();
    let rules: Vec<&Value> = steps.iter().filter_map(|step| step.get("rule")).collect();
    assert_eq!(json!(rules), json!(["F -> i", "T -> F", "E -> T", "F -> i", "T -> F", "E -> E+T"]));
    assert_eq!(
        steps[8],
        json!({"action": "reduce", "rule": "E -> E+T", "position": 3, "stack": "$E", "states": [0, 1]})
    );
}

#[test]
fn a_parser_says_why_it_has_stopped() {
    let doubling: String = (0..40).map(|it| format!("A{it} -> A{0} A{0}\n", it + 1)).collect();
    for (grammar, method, tape, codes) in [
        ("S -> iST | a\nT -> ε | eS", "ll1", "iiaea", &["table-conflict"][..]),
        ("S -> aS | b", "lr0", "aa", &["unexpected-lexeme"]),
        ("S -> aSa | ε", "lr1", "aa", &["table-conflict", "parser-stuck"]),
        ("S -> ASb | c\nA -> ε", "lr0", "b", &["unexpected-lexeme", "parser-stuck"]),
    ] {
        assert_eq!(trace(grammar, method, tape).codes(), codes, "{grammar}");
    }
    let run = langc_with_input(
        &["trace", "--grammar", "-", "--tape", "", "--method", "slr"],
        doubling + "A40 -> ε",
    );
    assert!(run.stderr.contains("more than 100000 empty rules"), "{}", run.stderr);
}

#[test]
fn what_outgrows_its_limit_is_refused() {
    // Ukkonen's grammar: the LR(0) automaton has a state for each set of nonterminals.
    let rules = (0..20).map(|it| {
        let others = (0..20).filter(|&other| other != it).map(|other| format!("a{other} A{it} | "));
        format!("Start -> A{it}\nA{it} -> {}b{it}\n", String::from_iter(others))
    });
    let grammar = String::from_iter(rules);
    let run = table(&grammar, "lr0", "json");
    assert_eq!((run.status, run.codes()), (2, vec!["grammar-too-large".into()]));
    let description =
        langc_with_input(&["grammar", "-", "--max-length", "1", "--format", "json"], grammar);
    assert_eq!(description.json().get("lr1"), Some(&Value::Null));
    let run = trace("S -> aS | a", "cyk", &"a".repeat(1001));
    assert_eq!((run.status, run.codes()), (2, vec!["parse-limit".into()]));
}

fn lr_table(grammar: &str, method: &str) -> Value {
    let run = table(grammar, method, "json");
    assert_eq!(run.codes(), [""; 0], "{grammar}");
    run.json()["table"].take()
}

/// Example 4.54 of the dragon book, with its LALR(1) sets I36, I47 and I89.
#[test]
fn a_grammar_with_its_own_first_rule_has_the_books_states() {
    let rules = "S -> C C\nC -> c C | d";
    let plain = lr_table(rules, "lr1");
    assert_eq!(plain["states"], 10);
    for first in ["S' -> S", "S′ → S", "S0 -> S", "Z' -> S", "S' -> S $", "S'->S$"] {
        let own = lr_table(&format!("{first}\n{rules}"), "lr1");
        assert_eq!((&own["action"], &own["goto"]), (&plain["action"], &plain["goto"]), "{first}");
        assert_eq!(own["rules"].as_array().unwrap().len(), 4);
    }
    for first in ["Z -> S", "S' -> S | d d", "S' -> S '$'"] {
        assert!(lr_table(&format!("{first}\n{rules}"), "lr1")["states"].as_u64() > Some(10));
    }
    let joined = json!([[0], [1], [2], [3, 6], [4, 7], [5], [8, 9]]);
    assert_eq!(lr_table(rules, "lalr")["lr1_sets"], joined);
}

#[test]
fn a_tape_may_leave_out_the_marker_of_its_end() {
    let yacc = "%token N END 0\n%%\ns: N tail | END END 'x' | 'y' loop;\ntail: END | ';';\nloop: END loop | 'y';";
    for (grammar, tape, accepted) in [
        ("S' -> S $\nS -> a S | b", "a b", true),
        ("S' -> S $\nS -> a S | b", "a b $", true),
        ("S' -> S $\nS -> a S | b", "b $ b", false),
        ("S' -> S $\nS -> a S | b", "a", false),
        (yacc, "N", true),
        (yacc, "N END", true),
        (yacc, "N;", true),
        (yacc, "N; END", true),
        (yacc, "", false),
        (yacc, "y", false),
    ] {
        for method in ["ll1", "slr", "lalr"] {
            let run = trace(grammar, method, tape).json();
            let last = &run["steps"].as_array().unwrap().last().unwrap()["action"];
            assert_eq!(
                (&run["accepted"], last == "accept"),
                (&json!(accepted), accepted),
                "{method} {tape}"
            );
        }
    }
}

#[test]
fn yacc_files_have_bisons_conflicts() {
    for (file, states, conflicts) in [
        ("%token A B\n%%\ns: A B | A { f(); } B B;", 7, 1),
        ("%token A B\n%%\ns: A B { f(); } | A B B { g(); };", 5, 0),
        ("%precedence '-'\n%%\ne: e '-' e | 'n';", 5, 1),
        ("%no-default-prec\n%left '-'\n%%\ne: e '-' e | 'n';", 5, 1),
        ("%no-default-prec\n%left '-'\n%%\ne: e '-' e %prec '-' | 'n';", 5, 0),
        ("%%\ns: 'n' YYEOF | 'n';", 4, 1),
        ("%%\ns: s YYEOF | 'n';", 3, 0),
        ("%token x\n%%\ns: x; | 'x'; | \"x\"", 5, 0),
    ] {
        let found = lr_table(file, "lalr");
        assert_eq!(
            (&found["states"], found["conflicts"].as_array().unwrap().len()),
            (&json!(states), conflicts),
            "{file}"
        );
    }
    let earlier_rule_wins = trace("%start s\n%%\na: 'w';\ns: 'w' | a;", "lalr", "w").json();
    assert_eq!(earlier_rule_wins["steps"][1]["rule"], "a -> w");
    let cut_off = lr_table("%left 'x'\n%%\ns: a 'x' | 'x' 'x' 'y';\na: 'x';", "lalr");
    assert_eq!(cut_off["unreachable"], json!([5, 6]));
}

/// Trees and a language's semantics go by the rules as they are written.
#[test]
fn only_the_tables_and_their_parsers_see_an_action_inside_a_rule() {
    let file = "%%\ns: 'a' { f(); } 'b';";
    for method in ["ll1", "lalr"] {
        assert!(trace(file, method, "a b").stdout.contains("$@1 -> ε"));
    }
    let tree =
        langc_with_input(&["tree", "--grammar", "-", "--tape", "ab", "--format", "brackets"], file);
    assert_eq!(tree.transcript(), "s[a b]\n[exit 0]");
}

#[test]
fn tables_and_runs_fit_a_terminal() {
    for lang in ["en", "ru"] {
        let runs = [
            langc(&["grammar", C_LIKE, "--table", "lalr", "--lang", lang]),
            langc(&["trace", "samples/area.lang", "--method", "lalr", "--lang", lang]),
            langc(&["trace", "samples/area.lang", "--method", "ll1", "--lang", lang]),
        ];
        for line in runs.iter().flat_map(|run| run.stdout.lines()) {
            assert!(line.chars().count() <= 100, "{line}");
        }
    }
    let long_names = "a_multiplicative_expression -> a_multiplicative_expression operator x | x";
    let arguments =
        ["trace", "--grammar", "-", "--method", "lalr", "--tape", &["x"; 9].join(" operator ")];
    let run = langc_with_input(&arguments, long_names).stdout;
    let broken =
        run.split_whitespace().find(|word| word.starts_with("a_") && !word.ends_with("ion"));
    assert!(run.contains("accept") && broken.is_none(), "{run}");
    // Wrapping loses nothing.
    let words = Vec::from_iter((0..60).map(|number| format!("word{number}"))).join(" ");
    let wrapped = table(&format!("start -> {words}"), "lr0", "text").stdout;
    let rules = wrapped.split("Item sets").next().unwrap();
    assert!(Vec::from_iter(rules.split_whitespace()).join(" ").ends_with(&words));
}

#[test]
fn the_description_names_the_rules_that_only_ll1_counts() {
    let described = |format| {
        langc_with_input(&["grammar", "-", "--format", format], "S -> aS | b | U\nU -> aU")
    };
    assert_eq!(described("json").json()["useless"], json!(["S -> U", "U -> aU"]));
    assert!(described("text").stdout.contains("as Bison does.\n    S -> U\n    U -> aU\n"));
}
