//! `langc explain`, whose examples must do what it says.

use std::fs;
use std::path::Path;

use serde_json::Value;

use crate::support::{command, langc};

#[test]
fn each_wrong_example_gives_its_code_and_each_mended_one_gives_none() {
    let (root, scratch) = (Path::new(env!("CARGO_MANIFEST_DIR")), tempfile::tempdir().unwrap());
    let stderr = |example: &Value| {
        let words =
            example["command"].as_str()?.split(' ').skip(1).map(|word| word.trim_matches('"'));
        // The examples that write a file must not leave it in the project.
        let words =
            words.map(|word| word.replace("samples/", &format!("{}/samples/", root.display())));
        let output = command().current_dir(&scratch).args(words).output().unwrap();
        Some(String::from_utf8(output.stderr).unwrap())
    };
    for page in langc(&["explain", "--format", "json"]).json()["codes"].as_array().unwrap() {
        assert!(page["wrong"].is_object() && page["mended"].is_object(), "{page}");
        if let (Some(wrong), Some(mended)) = (stderr(&page["wrong"]), stderr(&page["mended"])) {
            assert!(
                wrong.contains(&format!("[{}]", page["code"].as_str().unwrap())),
                "{page}\n{wrong}"
            );
            assert!(!mended.contains("error[") && !mended.contains("warning["), "{page}\n{mended}");
        }
    }
}

#[test]
fn a_page_shows_the_rule_and_the_samples() {
    let page = langc(&["explain", "error[no-main]", "--lang", "ru"]).stdout;
    assert!(page.contains("Правило 1 курса"), "{page}");
    let sample = fs::read_to_string(
        Path::new(env!("CARGO_MANIFEST_DIR")).join("samples/mended/no-main.lang"),
    );
    assert!(sample.unwrap().lines().all(|line| page.contains(line)), "{page}");
}

#[test]
fn an_unknown_code_gets_a_suggestion() {
    let run = langc(&["explain", "undeclared-nme"]);
    assert_eq!(run.status, 2);
    assert!(run.stderr.contains("did you mean `undeclared-name`?"), "{}", run.stderr);
}
