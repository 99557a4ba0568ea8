//! The Russian messages keep to the glossary.

use std::path::Path;

use crate::layers::code_in;

#[test]
fn rejected_terms_do_not_come_back() {
    let rows =
        include_str!("../../src/wording/glossary.md").lines().filter(|it| it.starts_with('|'));
    let cells = rows.skip(2).filter_map(|row| row.split('|').nth(3));
    let terms = cells.flat_map(|cell| cell.split(',')).map(|it| it.trim().to_lowercase());
    let terms = Vec::from_iter(terms.filter(|it| !it.is_empty()));
    assert!(terms.len() > 20 && terms.contains(&"лексер".into()));
    for (path, code) in code_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/wording")) {
        let code = code.to_lowercase();
        for term in &terms {
            assert!(!code.contains(term), "{} has «{term}»", path.display());
        }
    }
}
