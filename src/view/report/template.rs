//! Puts the page together from its files.

use super::words;
use crate::source::text::{visible, xml};
use crate::wording::Lang;

const PAGE: &str = include_str!("page/page.html");
const STYLES: &[&str] = &[
    include_str!("page/theme.css"),
    include_str!("page/page.css"),
    include_str!("page/diagnostics.css"),
    include_str!("page/tables.css"),
    include_str!("page/figures.css"),
    include_str!("page/dfa.css"),
    include_str!("page/player.css"),
    include_str!("page/console.css"),
    include_str!("page/print.css"),
];
/// Modules, which the workbench imports too. The last one starts the rest.
const SCRIPTS: &[&str] = &[
    include_str!("page/dom.js"),
    include_str!("page/figure.js"),
    include_str!("page/diagnostics.js"),
    include_str!("page/tables.js"),
    include_str!("page/dfa.js"),
    include_str!("page/machine.js"),
    include_str!("page/growing-tree.js"),
    include_str!("page/player.js"),
    include_str!("page/stages.js"),
    include_str!("page/main.js"),
];

/// Fills each `{{marker}}` in one pass, so that what is filled in is never searched for markers.
pub(super) fn fill(lang: Lang, file: &str, data: &str, dfa: &str, tree: &str) -> String {
    let mut parts = PAGE.split("{{");
    let mut page = String::from(parts.next().unwrap_or_default());
    for part in parts {
        let (marker, rest) = part.split_once("}}").expect("every marker is closed");
        page += &match marker {
            "styles" => STYLES.join("\n"),
            "scripts" => one_script(),
            // Without a `<`, nothing in a string can end its element or open a comment.
            "data" => data.replace('<', "\\u003c"),
            "dfa" => dfa.into(),
            "tree" => tree.into(),
            "file" => xml(&visible(file)).into(),
            name => xml(&words::of_marker(name, lang)).into(),
        };
        page += rest;
    }
    page
}

/// A page on disk cannot import modules, so they are joined in one scope. An import must fit on
/// one line.
fn one_script() -> String {
    let lines = SCRIPTS.iter().flat_map(|script| script.split_inclusive('\n'));
    let kept = lines.filter(|line| !line.starts_with("import "));
    kept.map(|line| line.strip_prefix("export ").unwrap_or(line)).collect()
}
