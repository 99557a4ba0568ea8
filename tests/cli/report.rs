//! `langc report`, and the tree as a picture. How the page behaves is tested in `web/tests`.

use std::fs;
use std::path::Path;

use serde_json::{Value, json};
use tempfile::tempdir;

use crate::support::{command, langc, langc_with_input};

const AREA: &str = "samples/area.lang";

fn data(page: &str) -> Value {
    let (_, rest) = page.split_once(r#"<script id="data" type="application/json">"#).unwrap();
    serde_json::from_str(rest.split_once("</script>").unwrap().0).unwrap()
}

fn data_of(program: &str) -> Value {
    data(&langc_with_input(&["report", "-"], program).stdout)
}

fn text(path: &Path) -> &str {
    path.to_str().unwrap()
}

fn column(rows: &Value, key: impl serde_json::value::Index) -> Vec<&Value> {
    rows.as_array().unwrap().iter().map(|row| &row[&key]).collect()
}

#[test]
fn the_tables_agree_with_lex_and_polish() {
    let page = data(&langc(&["report", AREA]).stdout);
    let lex = langc(&["lex", AREA, "--format", "json"]).json();
    let polish = langc(&["polish", AREA, "--format", "json"]).json();
    let cell = |value: &&Value| match value {
        Value::Null => json!(""),
        Value::Number(number) => json!(number.to_string()),
        &text => text.clone(),
    };
    for (index, key) in (1..).zip(["lexeme", "line", "column", "entry", "text"]) {
        let cells: Vec<Value> = column(&lex["lexemes"], key).iter().map(cell).collect();
        assert_eq!(column(&page["lexemes"]["rows"], index), Vec::from_iter(&cells));
    }
    assert_eq!(column(&page["identifiers"]["rows"], 3), column(&lex["identifiers"], "qualified"));
    assert_eq!(column(&page["polish"]["rows"], 3), column(&polish["statements"], "names"));
}

#[test]
fn a_language_of_ones_own_has_its_jumps_its_conversion_and_its_run() {
    let of = |command: &[&str]| {
        langc(
            &[command, &["samples/granite/tour.granite", "--definition", "samples/granite"]]
                .concat(),
        )
    };
    let (page, polish) =
        (data(&of(&["report"]).stdout), of(&["polish", "--steps", "--format", "json"]).json());
    assert_eq!(page["polish"]["rows"][0][3], "n 1 <= m1 !F");
    assert_eq!(column(&page["conversion"]["rows"], 3), column(&polish["steps"], "stack"));
    assert_eq!(page["run"]["output"], of(&["run"]).stdout);
}

#[test]
fn a_run_that_cannot_finish_says_why() {
    for (program, output, ending) in [
        ("print 1; while (1 < 2) {}", "1\n", "too long"),
        ("print 1; while (1 < 2) { print 2; }", "1\n2\n2\n", "too long"),
        ("print 1; read a; print a;", "1\n", "reads its input"),
        ("print 1; print 1 / 0;", "1\n", "An error"),
    ] {
        let page = langc_with_input(&["report", "-", "--definition", "samples/pebble"], program);
        let run = data(&page.stdout)["run"].take();
        assert!(run["output"].as_str().unwrap().starts_with(output), "{program}");
        assert!(run["ending"].as_str().unwrap().contains(ending), "{program}");
    }
}

#[test]
fn every_wrong_sample_gets_a_page_with_its_diagnostics_in_both_languages() {
    for entry in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/samples/errors")).unwrap() {
        let path = entry.unwrap().path();
        for lang in ["en", "ru"] {
            let options = ["--as-program", "--lang", lang, "--format", "json"];
            let check = langc(&[&["check", text(&path)][..], &options].concat());
            let report = langc(&["report", text(&path), "--lang", lang]);
            assert_eq!(report.status, check.status, "{path:?}");
            assert!(report.stdout.contains(&format!("<html lang=\"{lang}\">")));
            let (page, check) = (data(&report.stdout), check.json());
            assert_eq!(column(&page["diagnostics"], "code"), column(&check["diagnostics"], "code"));
        }
    }
}

#[test]
fn the_listing_is_the_source_with_its_lexemes_and_marks() {
    let page = data_of("main\r\n{\r\treturn x1\n\n};\n");
    let expected = json!([
        [{ "text": "main", "lexeme": 0 }],
        [{ "text": "{", "lexeme": 1 }],
        [{ "text": "\t" }, { "text": "return", "lexeme": 2 }, { "text": " " }, { "text": "x1", "diagnostic": 0 }],
        [],
        [{ "text": "}", "lexeme": 3 }, { "text": ";", "lexeme": 4 }],
    ]);
    assert_eq!(page["source"], expected);
}

#[test]
fn a_path_skips_the_sign_and_the_middle_of_a_long_lexeme() {
    let page = data_of(&format!("-12 '{}z' x1", "a".repeat(100)));
    let paths = page["paths"]["all"].as_array().unwrap();
    let spell = |path: &Value| {
        let characters = column(&path["moves"], "on").into_iter();
        let read: String = characters.map(|on| on.as_str().unwrap_or("…")).collect();
        format!("{read}: {}", path["result"].as_str().unwrap())
    };
    let string = format!("'{}…aaz': lexeme l", "a".repeat(31));
    assert_eq!(
        paths.iter().map(spell).collect::<Vec<_>>(),
        ["12: lexeme l", &string, "x1: no lexeme"]
    );
}

#[test]
fn a_large_program_gives_a_small_page_that_says_what_it_left_out() {
    let print = |expression: String| format!("main {{ print {expression}; return 0; }};");
    let programs = [
        format!("main {{\n{}return 0; }};", "print 1;\n".repeat(20_000)),
        print(format!("1{}", "+1".repeat(50_000))),
        print(format!("'{}'", "я".repeat(500_000))),
        print(format!("{}1{}", "(".repeat(10_000), ")".repeat(10_000))),
        format!("main {{ {}return 0; }};", format!("print '{}';", "<".repeat(250)).repeat(1_000)),
        "\n".repeat(100_000) + &print("1".into()),
    ];
    for program in programs {
        let run = langc_with_input(&["report", "-"], &program);
        assert_eq!(run.status, 0, "{}", run.stderr);
        assert!(run.stdout.len() < 1_000_000, "{} bytes", run.stdout.len());
        assert!(data(&run.stdout)["notices"]["source"].as_str().unwrap().contains("left out"));
    }
}

#[test]
fn a_dfa_too_large_to_draw_still_has_its_paths() {
    let folder = tempdir().unwrap();
    let (lexemes, grammar) = (folder.path().join("lexemes"), folder.path().join("grammar"));
    fs::write(&lexemes, format!("x (a|b)*a{}", "(a|b)".repeat(9))).unwrap();
    fs::write(&grammar, "S -> x").unwrap();
    let arguments = ["report", "-", "--lexemes", text(&lexemes), "--grammar", text(&grammar)];
    let page = data(&langc_with_input(&arguments, "abbbbbbbbb").stdout);
    assert!(
        page["notices"]["lexer"].as_str().unwrap().contains("too large to draw (states: 1024)")
    );
    assert_eq!(page["paths"]["all"][0]["moves"].as_array().unwrap().len(), 10);
    assert_eq!(page["polish"], Value::Null);
}

#[test]
fn json_names_the_file_or_holds_the_page() {
    let folder = tempdir().unwrap();
    let program = Path::new(env!("CARGO_MANIFEST_DIR")).join(AREA);
    let mut report = command();
    report.current_dir(&folder).args(["report", text(&program), "--format", "json"]);
    let object: Value = serde_json::from_slice(&report.output().unwrap().stdout).unwrap();
    assert_eq!(object, json!({ "ok": true, "output": "area.report.html", "diagnostics": [] }));

    let held = langc(&["report", text(&program), "--format", "json", "-o", "-"]).json();
    assert_eq!(held["html"], fs::read_to_string(folder.path().join("area.report.html")).unwrap());
}

#[test]
fn the_page_replaces_an_old_one_and_is_an_ordinary_file() {
    let folder = tempdir().unwrap();
    let [old, new] = ["old.html", "new.html"].map(|name| folder.path().join(name));
    fs::write(&old, "old").unwrap();
    let ordinary = old.metadata().unwrap().permissions();
    for page in [&old, &new] {
        let run = langc(&["report", "samples/errors/no-main.lang", "-o", text(page)]);
        assert_eq!((run.status, run.stdout.as_str()), (1, ""));
        assert_eq!(data(&fs::read_to_string(page).unwrap())["verdict"], "1 error");
        assert_eq!(page.metadata().unwrap().permissions(), ordinary);
    }
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
}

#[cfg(unix)]
#[test]
fn the_page_keeps_the_permissions_of_the_old_one() {
    use std::os::unix::fs::PermissionsExt;

    let folder = tempdir().unwrap();
    let page = folder.path().join("old.html");
    fs::write(&page, "old").unwrap();
    // No umask gives a new file the right to be executed.
    fs::set_permissions(&page, fs::Permissions::from_mode(0o740)).unwrap();
    langc(&["report", "samples/errors/no-main.lang", "-o", text(&page)]);
    assert_eq!(data(&fs::read_to_string(&page).unwrap())["verdict"], "1 error");
    assert_eq!(page.metadata().unwrap().permissions().mode() & 0o777, 0o740);
}

#[test]
fn a_failed_write_changes_nothing() {
    let folder = tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    let program = "main { return 0; };";
    fs::write(path("a.lang"), program).unwrap();
    fs::write(path("locked.html"), "old").unwrap();
    let mut permissions = path("locked.html").metadata().unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(path("locked.html"), permissions).unwrap();

    for (output, cause) in [
        (".", "it is a directory"),
        ("missing/", "it is a directory"),
        ("missing/a.html", "no such file or directory"),
        ("./a.lang", "the report is made from this file"),
        ("locked.html", "permission denied"),
    ] {
        let (input, output) = (path("a.lang"), path(output));
        let run = langc(&["report", text(&input), "-o", text(&output), "--format", "json"]);
        assert_eq!((run.status, run.codes()), (2, vec!["cannot-write".into()]));
        assert!(run.stdout.contains(cause), "{}", run.stdout);
    }
    assert_eq!(fs::read_to_string(path("a.lang")).unwrap(), program);
    assert_eq!(fs::read_to_string(path("locked.html")).unwrap(), "old");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
}

/// A text, with its left edge, right edge and baseline.
type Label = (String, [f64; 3]);

/// The picture's size, and its texts.
fn picture(svg: &str) -> ((f64, f64), Vec<Label>) {
    let document = roxmltree::Document::parse(svg).unwrap();
    let number = |node: roxmltree::Node, name| node.attribute(name).map(|n| n.parse().unwrap());
    let texts = document.descendants().filter(|node| node.has_tag_name("text")).map(|node| {
        let (text, x) = (node.text().unwrap(), number(node, "x").unwrap());
        let half = text.chars().count() as f64 * 0.3 * number(node, "font-size").unwrap_or(14.0);
        (text.into(), [x - half, x + half, number(node, "y").unwrap()])
    });
    let root = document.root_element();
    ((number(root, "width").unwrap(), number(root, "height").unwrap()), texts.collect())
}

fn labels(svg: &str) -> String {
    picture(svg).1.into_iter().map(|(text, _)| text).collect::<Vec<_>>().join(" ")
}

#[test]
fn the_picture_has_every_node_and_keeps_text_as_text() {
    let svg = langc_with_input(&["tree", "-", "--format", "svg"], "main { return '<&]]>\u{1}'; }");
    assert_eq!(labels(&svg.stdout), r"S C m main { B r return E l '<&]]>\u{1}' ; }");

    let arguments = ["tree", "--tape", "one", "--grammar", "-", "--format", "svg"];
    let svg = langc_with_input(&arguments, "List -> one List | ε");
    assert_eq!(labels(&svg.stdout), "List one List ε");
}

#[test]
fn labels_stay_apart_and_a_whole_program_suits_a_sheet() {
    for sample in [AREA, "samples/control.lang", "samples/strings.lang"] {
        let ((width, height), texts) = picture(&langc(&["tree", sample, "--format", "svg"]).stdout);
        assert!(width < 2.0 * height && height < 3.0 * width, "{sample}: {width} by {height}");
        for (index, (text, [left, right, y])) in texts.iter().enumerate() {
            assert!(0.0 < *left && *right < width && *y < height, "{text} is outside");
            for (other, [other_left, other_right, other_y]) in &texts[..index] {
                let is_apart =
                    (y - other_y).abs() >= 14.0 || right < other_left || other_right < left;
                assert!(is_apart, "{sample}: {text} touches {other}");
            }
        }
    }
}

#[test]
fn a_tree_too_large_for_a_picture_is_refused() {
    let program = format!("main {{ return 1{}; }}", "+1".repeat(5_000));
    let run = langc_with_input(&["tree", "-", "--format", "svg"], program);
    assert_eq!((run.status, run.stdout.as_str()), (2, ""));
    assert!(run.stderr.contains("too large for a picture: it has more than 5000 nodes"));
}
