//! The files of a student's own translator: its C++ tables and its log.

mod project;
mod sheet;

use insta::assert_snapshot;

use crate::support::{Run, langc, langc_with_input};

const SLIPS: &str = "tests/cli/translator/slips.cpp";
const TABLE: &str = "samples/translator/GRB.cpp";

fn against(grammar: &str, log: impl AsRef<[u8]>, more: &[&str]) -> Run {
    langc_with_input(&[&["trace", "--grammar", grammar, "--against", "-"], more].concat(), log)
}

fn lab_log(grammar: &str, tape: &str) -> String {
    langc(&["trace", "--style", "lab", "--grammar", grammar, "--tape", tape]).stdout
}

#[test]
fn each_slip_in_a_table_gets_a_warning() {
    assert_snapshot!(langc(&["grammar", SLIPS, "--format", "cpp"]).transcript());
}

#[test]
fn each_slip_in_an_automaton_gets_a_warning() {
    assert_snapshot!(langc(&["fa", "show", "tests/cli/translator/slips.h"]).transcript());
}

#[test]
fn a_count_is_certainly_wrong_only_where_it_cuts_its_own_list() {
    let json = langc(&["grammar", SLIPS, "--format", "json"]).json();
    let counts =
        json["diagnostics"].as_array().unwrap().iter().filter(|it| it["code"] == "wrong-count");
    let fixes = counts.map(|count| &count["fixes"][0]);
    let fixes = fixes.map(|fix| format!("{} {}", fix["edits"][0]["text"], fix["certain"]));
    let expected = [r#""2" false"#, r#""3" false"#, r#""3" true"#, r#""1" false"#];
    assert_eq!(Vec::from_iter(fixes), expected);
}

#[test]
fn cpp_that_cannot_be_read_gets_one_error() {
    let lost_bracket = std::fs::read_to_string(SLIPS).unwrap().replace("TS('#')))", "TS('#'))");
    let texts = ["#include <iostream>\nint main()\n{\n    return 0;\n}\n", &lost_bracket];
    let runs = texts.map(|text| langc_with_input(&["grammar", "-"], text).transcript());
    let no_machine = langc(&["fa", "show", TABLE]).transcript();
    let no_name = langc(&["fa", "show", "samples/translator/FST.h:GRAPH_FI"]).transcript();
    assert_snapshot!([runs.join("\n"), no_machine, no_name].join("\n"));
}

#[test]
fn a_grammar_in_text_stays_one_whatever_its_comments_say() {
    let run =
        langc_with_input(&["grammar", "-", "--to", "reduced"], "# Rule::Chain(1, TS('a'))\nS -> a");
    assert_eq!(run.transcript(), "S -> a\n[exit 0]");
}

#[test]
fn a_table_serves_wherever_a_grammar_does() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::copy(TABLE, folder.path().join("grammar.txt")).unwrap();
    std::fs::copy("samples/translator/LT.h", folder.path().join("LT.h")).unwrap();
    std::fs::copy("lexemes.txt", folder.path().join("lexemes.txt")).unwrap();
    let (definition, machine) = (folder.path().to_str().unwrap(), format!("grammar:{TABLE}"));
    let commands: [&[&str]; 5] = [
        &["pda", "run", &machine, "p(l);"],
        &["pda", "run", "grammar:", "p(l);", "--definition", definition],
        &["grammar", TABLE, "--table", "lalr"],
        &["trace", "--grammar", TABLE, "--method", "lr1", "--tape", "p(l);"],
        &["check", "--definition", definition, "-"],
    ];
    for arguments in commands {
        let run = langc_with_input(arguments, "print (1);");
        assert_eq!((run.status, &*run.stderr), (0, ""), "{arguments:?}");
    }
}

#[test]
fn a_faulty_file_for_yacc_is_not_taken_for_cpp() {
    let run = langc_with_input(&["grammar", "-"], "%{\n#include <stdio.h>\n%}\n%%\ns : t { ;\n");
    assert!(run.status == 2 && run.stderr.contains("<stdin>:5:"), "{}", run.stderr);
}

#[test]
fn a_terminal_without_a_lexeme_does_not_stop_a_program() {
    let run = langc_with_input(&["check", "--grammar", SLIPS, "-"], "print 1");
    assert_eq!(run.status, 0);
    assert!(run.stderr.contains("no lexeme produces the terminal `#`"), "{}", run.stderr);
}

#[test]
fn the_labs_search_tries_a_repeated_chain_twice_and_a_dead_one_never() {
    let log = lab_log(SLIPS, "pl;");
    assert_eq!(log.matches("S->pE ").count(), 2, "{log}");
    assert_eq!(against(SLIPS, &log, &[]).status, 0);
    for steps in ["0", "100"] {
        let lab = ["trace", "--style", "lab", "--grammar", SLIPS, "--max-steps", steps];
        let run = langc(&[&lab[..], &["--tape", "l;"]].concat());
        assert!(run.status == 1 && run.stderr.contains("derives this tape"), "{}", run.stderr);
        assert_eq!(langc(&[&lab[..], &["--tape", "pl"]].concat()).status, 0);
    }
}

#[test]
fn a_grammar_in_words_has_its_log_read_too() {
    let grammar = "tests/cpp/awkward-names.txt";
    let run = against(grammar, lab_log(grammar, "' */ a\\ я"), &["--format", "json"]);
    assert_eq!((run.status, &run.json()["tape"]), (0, &"' */ a\\ я".into()));
}

#[test]
fn stray_bytes_outside_the_trace_do_not_matter() {
    let log = [b"\0\xCC\xCC\x01\n", lab_log(TABLE, "pl;").as_bytes()].concat();
    let json = against(TABLE, log, &["--format", "json"]).json();
    assert_eq!((&json["agrees"], &json["line"]), (&true.into(), &serde_json::Value::Null));
}

#[test]
fn a_log_that_is_cut_within_a_row_ends_early() {
    let log = lab_log(TABLE, "pl;");
    for last in ["SAVEST", "pE;S$"] {
        let run = against(TABLE, &log[..log.find(last).unwrap() + 3], &[]);
        assert!(run.stderr.contains("ends before the search does"), "{}", run.stderr);
    }
}

#[test]
fn other_output_between_rows_without_numbers_is_passed_over() {
    let rows = lab_log(TABLE, "pl;")
        .lines()
        .map(|row| row.chars().skip(6).collect())
        .collect::<Vec<String>>();
    assert_eq!(against(TABLE, rows.join("\n").replacen("S$", "S$\nx = 5", 3), &[]).status, 0);
}

#[test]
fn a_log_is_right_only_if_all_of_it_is_understood() {
    let (accepted, rejected) = (lab_log(TABLE, "pl;"), lab_log(TABLE, "pl"));
    let closing = rejected.lines().position(|row| row.contains("--->")).unwrap() + 1;
    let closed = accepted.lines().position(|row| row.contains("--->")).unwrap() + 1;
    let second_trace = accepted.lines().count() + 6;
    let logs = [
        (accepted.replace("S->", "S=>"), 2, "bad-log"),
        (accepted.replace("   ", " ~ ").replace("S$", "[S$]"), 2, "bad-log"),
        (accepted.replacen("RESSTATE", "BACK", 1), 12, "bad-log"),
        (accepted.replacen("          1", "          one", 1), 3, "bad-log"),
        (
            accepted.replacen(":      ", ": OOPS ", 2).replacen(": OOPS ", ":      ", 1),
            4,
            "bad-log",
        ),
        (accepted.replace(">LENTA_END", ">NS_NORULE"), closed, "wrong-move"),
        (rejected.replace(">NS_NORULE", ">LENTA_END"), closing, "wrong-move"),
        (rejected.replace(">NS_NORULE", ">FINE"), closing, "bad-log"),
        (
            rejected[..rejected.find("--->").unwrap()].rsplit_once('\n').unwrap().0.to_owned()
                + "\n2   : fine\n",
            closing,
            "bad-log",
        ),
        (accepted.replace("LENTA_END", "UNEXPECTED_TAPE_END"), closed - 1, "bad-log"),
        (accepted.replace("LENTA_END", "LENTA_END_ERROR"), closed - 1, "bad-log"),
        (accepted.replace("LENTA_END", "неожиданный конец ленты"), closed - 1, "bad-log"),
        (accepted.replace(">LENTA_END", ">NOT_LENTA_END"), closed, "bad-log"),
        (
            accepted.replacen(&format!(":{:51}$", ""), &format!(": BOOM{:46}$", ""), 1),
            closed - 2,
            "bad-log",
        ),
        (
            rejected.replace("------>NS_NORULE", "NS_NORULE\n1: NS_NORULE"),
            closing + 1,
            "wrong-move",
        ),
        (
            accepted.replace(">LENTA_END", ">LENTA_END\n-----\n------>NS_ERROR"),
            closed + 2,
            "wrong-move",
        ),
        (format!("{accepted}RESSTATE\n"), accepted.lines().count() + 1, "wrong-move"),
        (accepted.clone() + &accepted.replace("E->l", "E->v"), second_trace, "wrong-move"),
    ];
    for (log, line, code) in logs {
        let run = against(TABLE, &log, &["--format", "json"]);
        assert_eq!(
            (run.status, &run.json()["line"], run.codes()),
            (1, &line.into(), vec![code.into()]),
            "{log}"
        );
    }
    let framed = format!("SAVESTATE saves, RESSTATE restores\n{accepted}In all, SAVESTATE: 4\n");
    assert_eq!(against(TABLE, framed.replace("LENTA_END", "TapeEnd"), &[]).status, 0);
    let unclosed = rejected[..rejected.find("--->").unwrap()].rsplit_once('\n').unwrap().0;
    for after in ["601: no such chain", "\n1   : pl", "3   : строка 1"] {
        assert_eq!(against(TABLE, format!("{unclosed}\n{after}\n"), &[]).status, 0, "{after}");
    }
    let twice = against(TABLE, accepted + &rejected, &["--format", "json"]).json();
    assert_eq!((&twice["agrees"], &twice["traces"]), (&true.into(), &2.into()));
}

#[test]
fn columns_may_be_padded_with_a_lexeme() {
    let folder = tempfile::tempdir().unwrap();
    let grammar = folder.path().join("grammar.txt");
    std::fs::write(&grammar, "S -> i | iM\nM -> *S").unwrap();
    let grammar = grammar.to_str().unwrap();
    let log = lab_log(grammar, "i*i*i").replace(' ', "*").replace(":*", ": ");
    let json = against(grammar, log, &["--format", "json"]).json();
    assert_eq!((&json["agrees"], &json["tape"]), (&true.into(), &"i*i*i".into()));
}

#[test]
fn no_number_of_warnings_hides_an_error_from_fix() {
    let doubtful = "FST f(s, 2, NODE(2, RELATION('a', 1)), NODE());\n".repeat(250);
    let run = langc_with_input(&["fix", "-"], doubtful + "FST g(s, 1, NODE(1, RELATION(X, 0)));\n");
    assert!(run.status == 2 && run.stderr.contains("`X` is not known"), "{}", run.stderr);
}

#[test]
fn the_rules_are_a_table_with_their_error_numbers() {
    let table = "#define LEX_WHILE 'W'\nGreibach g(NS('S'), TS('$'), 2,
        Rule(NS('S'), 610, 2, Rule::Chain(2, TS(LEX_WHILE), NS('W')), Rule::Chain(2, TS('|'), TS(','))),
        Rule(NS('W'), 615, 1, Rule::Chain(1, TS('i'))));";
    let printed = |format| langc_with_input(&["grammar", "-", "--format", format], table).stdout;
    let csv = "\u{FEFF}Nonterminal,Rule,Error\r\nS,S -> 'W'W,610\r\nS,\"S -> '|',\",610\r\nW,W -> i,615\r\n";
    assert_eq!(printed("csv"), csv);
    assert!(printed("markdown").contains("| S | S -> '\\|', | 610 |\n| W | W -> i | 615 |"));
}

#[test]
fn one_expression_needs_no_program() {
    let polish = |text, more: &[&str]| langc(&[&["polish", "--expression", text], more].concat());
    assert_eq!(polish("a*(b+f(c,2))-x/4", &[]).transcript(), "a b c 2 f@2 + * x 4 / -\n[exit 0]");
    let json = polish("a+b*2", &["--steps", "--format", "json"]).json();
    assert_eq!((&json["tape"], &json["steps"][4]["stack"]), (&"iilvv".into(), &"+ *".into()));
    for (text, column) in
        [("", 1), (")", 1), ("a+", 3), ("f((a)", 2), ("a b", 3), ("x=a;", 2), ("a+B", 3)]
    {
        let run = polish(text, &["--format", "json"]);
        assert_eq!(
            (run.status, &run.json()["diagnostics"][0]["column"]),
            (1, &column.into()),
            "{text}"
        );
    }
}

#[test]
fn the_header_that_has_the_table_is_named() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::copy(TABLE, folder.path().join("Rules.h")).unwrap();
    let code = folder.path().join("GRB.cpp");
    std::fs::write(&code, "#include \"Rules.h\"").unwrap();
    assert!(langc(&["grammar", code.to_str().unwrap()]).stderr.contains("Rules.h`; give that"));
}

#[test]
fn a_difference_says_what_was_due_and_why() {
    let log = lab_log(TABLE, "pl;");
    let spoilt = [
        log.replacen("S->pE;S", "S->pE; ", 1),
        log.replacen("E->l", "E->v", 1),
        log.replacen("pE;S$", "S;Ep$", 1),
        log.replacen("SAVESTATE:          2", "SAVESTATE:          1", 1),
        log.replacen("RESSTATE", "LENTA_END", 1),
        log.lines().take(5).map(|line| format!("{line}\n")).collect(),
    ];
    let mut runs = spoilt.map(|log| against(TABLE, log, &[]).transcript()).to_vec();
    runs.push(against(TABLE, &log, &["--tape", "pi;", "--lang", "ru"]).transcript());
    runs.push(against(TABLE, "no trace", &[]).transcript());
    assert_snapshot!(runs.join("\n"));
}

#[test]
fn the_courses_flags_get_the_right_command() {
    let commands: [(&[&str], _); 3] = [
        (&["-in:my file.txt", "-out:a.out", "-log:a.log"], "`langc \"my file.txt\"`"),
        (&["lex", "-in:a", ".txt", "--lang", "ru"], "файла: `langc lex a.txt --lang ru`"),
        (&["trace", "-in:", "a.txt"], "`langc trace a.txt`"),
    ];
    for (arguments, hint) in commands {
        let run = langc(arguments);
        assert!(run.status == 2 && run.stderr.contains(hint), "{}", run.stderr);
    }
}
