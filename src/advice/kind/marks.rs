//! The kinds of file that carry a mark of their own: XML, C++ tables and a parser's log.

use super::FileKind;
use crate::messages::cpp::{has_automata, has_grammar};

const DIRECTIVES: [&str; 5] = ["#include", "#pragma", "#define", "#ifndef", "#ifdef"];
/// What a C++ file with a table starts with, if not with a directive.
const FIRST_WORDS: [&str; 20] = [
    "namespace",
    "using",
    "struct",
    "enum",
    "typedef",
    "class",
    "const",
    "constexpr",
    "static",
    "extern",
    "inline",
    "auto",
    "void",
    "int",
    "bool",
    "FST",
    "GRB",
    "Greibach",
    "Rule",
    "std",
];

pub(super) fn kind(text: &str) -> Option<FileKind> {
    if is_xml(text) {
        return Some(jflap_kind(text));
    }
    // A page of notes may quote a table, but does not start as C++ does.
    if starts_as_cpp(text) {
        if has_grammar(text) {
            return Some(FileKind::CppGrammar);
        }
        if has_automata(text) {
            return Some(FileKind::CppAutomata);
        }
    }
    (has_trace(text) && !quotes_code(text)).then_some(FileKind::Log)
}

fn is_xml(text: &str) -> bool {
    let text = text.trim_start();
    let is_root = text.starts_with("<structure") && text.contains("</");
    is_root || text.starts_with("<?xml") || text.starts_with("<!")
}

fn jflap_kind(text: &str) -> FileKind {
    let has_type = |name: &str| {
        text.contains(&format!("<type>{name}<"))
            || text.contains(&format!("<structure type=\"{name}\""))
    };
    match ["fa", "re", "pda", "grammar"].into_iter().find(|name| has_type(name)) {
        Some("fa" | "re") => FileKind::Automaton,
        Some("pda") => FileKind::Pushdown,
        Some(_) => FileKind::Grammar,
        None => FileKind::Xml,
    }
}

/// The word for C's preprocessor that a text starts with.
pub(super) fn directive(text: &str) -> Option<&'static str> {
    DIRECTIVES.into_iter().find(|directive| text.starts_with(directive))
}

/// Whether it has a block of code as Markdown writes one.
pub(super) fn quotes_code(text: &str) -> bool {
    text.starts_with("```") || text.contains("\n```")
}

pub(super) fn starts_with_directive(text: &str) -> bool {
    directive(after_comments(text)).is_some()
}

fn starts_as_cpp(text: &str) -> bool {
    let code = after_comments(text);
    let first_word = code.split(|it: char| !it.is_alphanumeric() && it != '_').next();
    directive(code).is_some() || first_word.is_some_and(|word| FIRST_WORDS.contains(&word))
}

fn after_comments(mut text: &str) -> &str {
    loop {
        text = text.trim_start();
        let comment = match text.get(..2) {
            Some("//") => text.split_once(['\n', '\r']),
            Some("/*") => text.split_once("*/"),
            _ => None,
        };
        match comment {
            Some((_, rest)) => text = rest,
            None => return text,
        }
    }
}

/// Looks for a row such as `12 : SAVESTATE: 3`. The C++ that prints it has the word in quotes.
fn has_trace(text: &str) -> bool {
    memchr::memmem::find_iter(text.as_bytes(), "SAVESTATE").any(|at| {
        let before =
            text[..at].trim_end_matches(|it: char| it.is_ascii_digit() || " \t:|_".contains(it));
        before.is_empty() || before.ends_with(['\n', '\r'])
    })
}
