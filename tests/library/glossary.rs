//! The Russian messages keep to the glossary.

use std::fs;
use std::path::{Path, PathBuf};

/// The lines of each file that are no comments.
fn code_in(folder: &Path) -> Vec<(PathBuf, String)> {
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
fn rejected_terms_do_not_come_back() {
    let rows =
        include_str!("../../src/wording/glossary.md").lines().filter(|it| it.starts_with('|'));
    let cells = rows.skip(2).filter_map(|row| row.split('|').nth(3));
    let terms = cells.flat_map(|cell| cell.split(',')).map(|it| it.trim().to_lowercase());
    let terms = Vec::from_iter(terms.filter(|it| !it.is_empty()));
    assert!(terms.len() > 20 && terms.contains(&"лексер".into()));
    for (path, code) in code_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src")) {
        let code = code.to_lowercase();
        for term in &terms {
            assert!(!code.contains(term), "{} has «{term}»", path.display());
        }
    }
}
