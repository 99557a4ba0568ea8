//! `langc translator` on a folder as Visual Studio leaves it.

use std::fs;
use std::path::Path;

use insta::assert_snapshot;
use serde_json::{Value, json};
use tempfile::TempDir;

use super::{TABLE, lab_log};
use crate::support::{Run, langc};

fn folder(files: &[(&str, &[u8])]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, bytes) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
    folder
}

/// What is printed has `DIR` for the folder, and `/` in its paths.
fn translator(folder: &Path, more: &[&str]) -> Run {
    let folder = folder.to_str().unwrap();
    let run = langc(&[&["translator", folder], more].concat());
    let plain = |text: String| {
        let slashed = |text: &str| {
            if cfg!(windows) { text.replace("\\\\", "/").replace('\\', "/") } else { text.into() }
        };
        slashed(&text).replace(&slashed(folder), "DIR")
    };
    Run { stdout: plain(run.stdout), stderr: plain(run.stderr), ..run }
}

fn column(json: &Value, list: &str, field: &str) -> Value {
    json[list].as_array().unwrap().iter().map(|item| item[field].clone()).collect()
}

fn word(name: &str, word: &str) -> String {
    let nodes = word
        .chars()
        .zip(1..)
        .map(|(letter, next)| format!("NODE(1, RELATION('{letter}', {next})), "));
    format!("#define {name} {}, {}NODE()\n", word.chars().count() + 1, String::from_iter(nodes))
}

fn any_of(name: &str, letters: &str) -> String {
    let moves =
        letters.chars().map(|letter| format!(", RELATION('{letter}', 0), RELATION('{letter}', 1)"));
    format!("#define {name} 2, NODE({}{}), NODE()\n", 2 * letters.len(), String::from_iter(moves))
}

fn project() -> TempDir {
    let graphs = [
        word("ADD", "add"),
        word("ЕСЛИ", "если"),
        word("BAR", "|"),
        "#define OWN 2, letters(), NODE()\n".into(),
        "#define IF NODE(1, RELATION('i', 1)), NODE(1, RELATION('f', 2)), NODE()\n".into(),
        any_of("NAME", "abcdefghijklmnopqrstuvwxyz"),
        any_of("HEX", "0123456789abcdef"),
    ];
    let graphs = graphs.concat().replace('\n', "\r\n");
    let log = lab_log(TABLE, "pl;");
    let wide: Vec<u8> =
        format!("\u{FEFF}{log}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let program = [b"MZ\0\0\0\0\n", log.as_bytes()].concat();
    folder(&[
        ("Lab/GRB.cpp", &fs::read(TABLE).unwrap()),
        ("Lab/Headers/lt.h", &fs::read("samples/translator/LT.h").unwrap()),
        ("Lab/Graphs.h", &encoding_rs::WINDOWS_1251.encode(&graphs).0),
        (
            "Lab/Lexer.cpp",
            b"#include \"Graphs.h\"\nFST add(word, ADD);\nFST condition(word, 4, IF);",
        ),
        ("Lab/MFST.cpp", b"void save() { log << \"SAVESTATE:\" << n; } // RESSTATE"),
        ("Lab/x64/Debug/in.txt.log", &wide),
        ("Lab/x64/Debug/Lab.exe", &program),
        ("Lab/x64/Debug/Lab", &program),
        ("Lab/x64/Debug/Lab.log", b"GRB.cpp\r\nLab.vcxproj -> C:\\Lab\\Lab.exe\r\n"),
        (
            "Lab/x64/Debug/build.log",
            b"MFST.cpp(9): warning C4062: enumerator 'MFST::TS_NOK' is not handled",
        ),
        ("README.txt", b"SAVESTATE is printed with each rule."),
        ("Lab/MFST.txt", b"enum Result {\n    TS_NOK,\n    NS_NORULECHAIN,\n};"),
        ("Lab/GRB.cpp.bak", &fs::read(TABLE).unwrap()),
        (".vs/copy.cpp", &fs::read(TABLE).unwrap()),
        ("tests/old.txt", log.replace("E->l", "E->i").as_bytes()),
    ])
}

#[test]
fn one_report_has_every_table_automaton_and_log() {
    assert_snapshot!(translator(project().path(), &[]).transcript());
}

#[test]
fn the_report_is_also_json_markdown_and_csv() {
    let project = project();
    let json = translator(project.path(), &["--format", "json"]).json();
    assert_eq!(column(&json, "grammars", "file"), json!(["DIR/Lab/GRB.cpp"]));
    assert_eq!(
        column(&json, "automata", "name"),
        json!(["ADD", "ЕСЛИ", "BAR", "OWN", "IF", "NAME", "HEX"])
    );
    assert_eq!(
        json["overlaps"],
        json!([{"automata": [0, 6], "word": "add"}, {"automata": [5, 6], "word": "a"}])
    );
    assert_eq!(column(&json, "logs", "agrees"), json!([true, false]));

    let markdown = translator(project.path(), &["--format", "markdown"]).stdout;
    assert!(markdown.contains("| BAR | Lab/Graphs.h:3 | \\| |  |"), "{markdown}");
    let csv = translator(project.path(), &["--format", "csv", "--lang", "ru"]).stdout;
    let cells = |row: &str| row.split('"').step_by(2).collect::<String>().split(';').count();
    assert!(
        csv.contains("ЕСЛИ;Lab/Graphs.h:2;если;;") && csv.lines().all(|row| cells(row) == 5),
        "{csv}"
    );
}

#[test]
fn a_log_is_held_against_its_own_table() {
    let table = |lexeme| {
        format!(
            "Greibach g(NS('S'), TS('$'), 1, Rule(NS('S'), 600, 1, Rule::Chain(1, TS('{lexeme}'))));"
        )
    };
    let log = |lexeme| {
        format!(
            "0: S->{lexeme}  {lexeme}  S$\n0: SAVESTATE: 1\n0:  {lexeme}  {lexeme}$\n1:   $\n2: LENTA_END\n"
        )
    };
    let project = folder(&[
        ("a/GRB.cpp", table('a').as_bytes()),
        ("b/GRB.cpp", table('b').as_bytes()),
        ("b/Debug/wrong.log", log('c').as_bytes()),
        ("broken/GRB.cpp", table('c').replace("TS('c')", "TS(LOST)").as_bytes()),
        ("broken/log.txt", log('c').as_bytes()),
        ("logs/my.lib/b.res", format!("name\0\0\0\0\0\n{}", log('b')).as_bytes()),
    ]);
    let json = translator(project.path(), &["--format", "json"]).json();
    assert_eq!(column(&json, "logs", "grammar"), json!(["DIR/b/GRB.cpp", null, "DIR/b/GRB.cpp"]));
    assert_eq!(column(&json, "logs", "agrees"), json!([false, null, true]));

    let logs = project.path().join("logs");
    assert_eq!(translator(&logs, &[]).status, 1);
    let table = project.path().join("b/GRB.cpp");
    assert_eq!(translator(&logs, &["--grammar", table.to_str().unwrap()]).status, 0);
}

#[test]
fn finding_nothing_is_a_failure_and_one_file_will_do() {
    let empty = folder(&[("main.cpp", b"int main() {}")]);
    assert_eq!(translator(empty.path(), &[]).status, 2);
    assert_eq!(
        translator(&empty.path().join("lost"), &["--format", "json"]).codes(),
        ["cannot-read"]
    );
    let run = langc(&["translator", "samples/translator/FST.h", TABLE, "--format", "json"]);
    assert_eq!((run.status, column(&run.json(), "automata", "words")), (0, json!([["if"], null])));
}

#[cfg(unix)]
#[test]
fn no_link_and_no_include_leads_out_of_the_folder() {
    let inside = "#include \"../out/graphs.h\"\n#include \"link.h\"\nFST f(s, OUT);\n".to_owned()
        + &word("IN", "in");
    let all =
        folder(&[("in/own.h", inside.as_bytes()), ("out/graphs.h", word("OUT", "out").as_bytes())]);
    for (target, link) in
        [("../out", "in/folder"), ("../out/graphs.h", "in/link.h"), (".", "in/itself")]
    {
        std::os::unix::fs::symlink(target, all.path().join(link)).unwrap();
    }
    let json = translator(&all.path().join("in"), &["--format", "json"]).json();
    assert_eq!(column(&json, "automata", "name"), json!(["IN"]));
}
