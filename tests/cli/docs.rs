//! The commands that the docs show print what the docs say.
//!
//! In a `console` block, a line that starts with `$ ` is a command, and the lines after it are its
//! standard output and its standard error, in either order. A line of `...` stands for any lines.

use std::fs;
use std::path::{Path, PathBuf};

use crate::support::langc_with_input;

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn pages() -> Vec<(PathBuf, String)> {
    let docs = fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let pages = docs
        .chain([root().join("README.md")])
        .filter(|path| path.extension().is_some_and(|kind| kind == "md"));
    pages.map(|path| (path.clone(), fs::read_to_string(path).unwrap())).collect()
}

fn run(command: &str) -> (String, String) {
    let (mut stdout, mut stderr) = (String::new(), String::new());
    for stage in command.split(" | langc ") {
        let words = shlex::split(stage).unwrap();
        let words: Vec<&str> = words.iter().map(String::as_str).collect();
        if let ["cat", path] = words[..] {
            stdout = fs::read_to_string(root().join(path)).unwrap();
        } else {
            let run = langc_with_input(words.strip_prefix(&["langc"]).unwrap_or(&words), stdout);
            (stdout, stderr) = (run.stdout, stderr + &run.stderr);
        }
    }
    (stdout, stderr)
}

fn lines(text: &str) -> Vec<&str> {
    text.trim_end().lines().map(str::trim_end).collect()
}

fn matches(shown: &[&str], printed: &[&str]) -> bool {
    match shown {
        ["...", rest @ ..] => (0..=printed.len()).any(|skipped| matches(rest, &printed[skipped..])),
        [line, rest @ ..] => printed.first() == Some(line) && matches(rest, &printed[1..]),
        [] => printed.is_empty(),
    }
}

#[test]
fn sessions_are_real() {
    let mut count = 0;
    for (path, text) in pages() {
        let blocks =
            text.split("```console").skip(1).map(|rest| rest.split("\n```").next().unwrap());
        for exchange in blocks.flat_map(|block| block.split("\n$ ").skip(1)) {
            let (command, shown) = exchange.split_once('\n').unwrap_or((exchange, ""));
            let (stdout, stderr) = run(command);
            let orders = [format!("{stdout}{stderr}"), format!("{stderr}{stdout}")];
            let is_real = orders.iter().any(|printed| matches(&lines(shown), &lines(printed)));
            assert!(is_real, "{}: {command}\n{stdout}{stderr}", path.display());
            count += 1;
        }
    }
    assert!(count > 20, "only {count} commands were found");
}

#[test]
fn links_lead_to_files() {
    for (path, text) in pages() {
        let targets = text.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next());
        for target in targets.filter(|target| target.contains('.') && !target.contains(':')) {
            assert!(path.parent().unwrap().join(target).exists(), "{}: {target}", path.display());
        }
    }
}

/// The tour is worth having only while a student can read all of it.
#[test]
fn the_tour_is_as_short_as_it_says() {
    let tour = fs::read_to_string(root().join("docs/reading.md")).unwrap();
    let stops = tour.lines().filter(|line| line.starts_with("## "));
    let files =
        Vec::from_iter(stops.filter_map(|line| line.split_once("](../")?.1.strip_suffix(')')));
    let length = |file: &&str| fs::read_to_string(root().join(file)).unwrap().lines().count();
    let lines: usize = files.iter().map(length).sum();
    assert!(tour.contains("eleven files of about 1,700 lines"));
    assert!(files.len() == 11 && lines.abs_diff(1700) <= 200, "{lines} lines in {files:?}");
}
