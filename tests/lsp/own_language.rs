//! A language that is defined in the program's folder, or in one above it.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::json;

use crate::client::{Client, edited, place, uri};
use crate::programs::coloured;

const GCD: &str = include_str!("../../samples/pebble/gcd.pebble");
const GRAMMAR: &str = include_str!("../../samples/pebble/grammar.txt");

/// A new folder with Pebble's three files.
fn pebble(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("язык 100% {name}"));
    fs::create_dir_all(&folder).unwrap();
    for file in ["lexemes.txt", "grammar.txt", "semantics.txt"] {
        let samples = Path::new(env!("CARGO_MANIFEST_DIR")).join("samples/pebble");
        fs::copy(samples.join(file), folder.join(file)).unwrap();
    }
    folder
}

#[test]
fn the_nearest_definition_serves_unless_one_is_named() {
    let program = uri(&pebble("nearest").join("deep/er/gcd.pebble"));
    let mut client = Client::new();
    client.open(&program, GCD);
    assert_eq!(client.codes(&program), [""; 0]);
    client.change(&program, "let a = 1;\nprint b;");
    assert_eq!(client.codes(&program), ["undeclared-name"]);

    let mut client = Client::start(&["--definition", "samples/granite"], "en");
    client.open(&program, include_str!("../../samples/granite/tour.granite"));
    assert_eq!(client.codes(&program), [""; 0]);
}

#[test]
fn a_change_on_disk_is_noticed_and_its_fault_is_shown() {
    let folder = pebble("disk");
    let [program, grammar] = ["gcd.pebble", "grammar.txt"].map(|name| uri(&folder.join(name)));
    let mut client = Client::new();
    client.open(&program, GCD);
    assert!(client.await_diagnostics(&program).is_empty());

    fs::write(folder.join("grammar.txt"), "# я\r\nS -> T").unwrap();
    while client.await_diagnostics(&program).is_empty() {}
    let notice = client.diagnostics(&program).remove(0);
    assert_eq!(notice["message"], "this program is not checked while `grammar.txt` has errors");
    assert_eq!(place(&notice["relatedInformation"][0]["location"]), "1:5-1:6");
    assert_eq!(place(&client.diagnostics(&grammar)[0]), "1:5-1:6");

    fs::write(folder.join("grammar.txt"), GRAMMAR).unwrap();
    assert_eq!((client.codes(&program), client.codes(&grammar)), (vec![], vec![]));
}

#[test]
fn an_open_file_of_the_definition_counts_before_it_is_saved() {
    let folder = pebble("open");
    let [program, lexemes] = ["gcd.pebble", "lexemes.txt"].map(|name| uri(&folder.join(name)));
    let text = fs::read_to_string(folder.join("lexemes.txt")).unwrap();
    let mut client = Client::new();
    client.open(&program, &GCD.replace("while", "пока"));
    assert!(!client.codes(&program).is_empty());
    client.open(&lexemes, &text.replace("while", "пока"));
    assert_eq!((client.codes(&program), client.codes(&lexemes)), (vec![], vec![]));
    client.change(&lexemes, "a (");
    assert_eq!(client.codes(&lexemes).len(), 1);
}

#[test]
fn a_rename_may_not_hide_an_outer_name() {
    let (program, text) = (
        uri(&pebble("hiding").join("a.pebble")),
        "let a = 1;\nif (a < 2) {\nlet b = 2;\nprint a + b; }",
    );
    let mut client = Client::start(&["--definition", "samples/pebble"], "en");
    client.open(&program, text);
    let mut rename = |name| client.ask("rename", &program, (2, 4), json!({ "newName": name }));
    assert_eq!(edited(text, &rename("c")), text.replace('b', "c"));
    assert!(rename("a")["message"].as_str().unwrap().contains("already in use"));
}

#[test]
fn a_comment_of_several_lines_is_a_token_on_each() {
    let folder = pebble("comments");
    fs::remove_file(folder.join("semantics.txt")).unwrap();
    fs::write(folder.join("lexemes.txt"), "i [a-z]+\n%skip <[^>]*>|[ \\r\\n]+").unwrap();
    fs::write(folder.join("grammar.txt"), "S -> iS | i").unwrap();
    let (program, text, mut client) = (uri(&folder.join("a")), "a <я\r\n\r\n😀> b", Client::new());
    client.open(&program, text);
    assert_eq!(
        coloured(&mut client, &program, text),
        "a=variable <я=comment 😀>=comment b=variable"
    );
}
