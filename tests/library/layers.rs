//! The imports in `src` run one way, and only the front doors do input and output.

use std::fs;
use std::path::{Path, PathBuf};

const LIBRARY: &[&str] = &["source", "diagnostic", "wording", "compiler", "view", "command"];
const FRONT_DOORS: &[&str] = &["lsp", "cli"];

pub fn code_in(folder: &Path) -> Vec<(PathBuf, String)> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let read = |path: PathBuf| match path.extension() {
        None => code_in(&path),
        Some(kind) if kind == "rs" => {
            let text = fs::read_to_string(&path).unwrap();
            vec![(path, text.lines().filter(|line| !line.trim().starts_with("//")).collect())]
        }
        Some(_) => Vec::new(),
    };
    paths.flat_map(read).collect()
}

#[test]
fn each_folder_uses_only_those_before_it() {
    for (index, layer) in LIBRARY.iter().enumerate() {
        let files = code_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(layer));
        assert!(!files.is_empty());
        let later = LIBRARY[index + 1..].iter().chain(FRONT_DOORS).map(|it| format!("crate::{it}"));
        let outside =
            ["std::fs", "std::env", "io::stdin", "io::stdout", "io::stderr", "println!(", "clap"];
        for forbidden in later.chain(outside.map(String::from)) {
            for (path, code) in &files {
                assert!(!code.contains(&forbidden), "{} has {forbidden}", path.display());
            }
        }
    }
}
