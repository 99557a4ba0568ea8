//! Highlighting, as the protocol's semantic tokens.

use std::collections::HashMap;

use lsp_types::{SemanticToken, SemanticTokens};

use super::places::units;
use crate::compilation::stages::IdentifierKind;
use crate::compilation::{Compilation, Highlight};
use crate::compiler::Language;
use crate::source::{Offset, Source};

pub(super) const TYPES: [&str; 9] = [
    "keyword",
    "type",
    "function",
    "parameter",
    "variable",
    "number",
    "string",
    "operator",
    "comment",
];

pub(super) fn tokens(
    source: &Source,
    language: &Language,
    program: &Compilation,
) -> SemanticTokens {
    let kinds = Vec::from_iter(program.identifiers().map(|entry| entry.kind));
    let kind_at: HashMap<_, _> =
        program.lexemes().filter_map(|it| Some((it.span.start, kinds[it.entry?]))).collect();
    let text = source.text();
    let mut data = Vec::new();
    let mut last_line = 1;
    let mut last_start = 0;
    for (span, highlight) in language.highlight(text) {
        let Some(token_type) = token_type(highlight, kind_at.get(&span.start), &text[span.clone()])
        else {
            continue;
        };
        // Editors need a token for each line.
        let [first, last] = [span.start, span.end].map(|at| source.line_number(Offset::new(at)));
        for line in first..=last {
            let whole = source.line_span(line);
            let (start, end) = (span.start.max(whole.start), span.end.min(whole.end));
            if start < end {
                data.push(SemanticToken {
                    delta_line: (line - last_line) as u32,
                    delta_start: units(&text[whole.start.max(last_start)..start]),
                    length: units(&text[start..end]),
                    token_type,
                    token_modifiers_bitset: 0,
                });
                (last_line, last_start) = (line, start);
            }
        }
    }
    SemanticTokens { result_id: None, data }
}

fn token_type(highlight: Highlight, kind: Option<&IdentifierKind>, text: &str) -> Option<u32> {
    let name = match (highlight, kind) {
        (Highlight::Name, Some(IdentifierKind::Function)) => "function",
        (Highlight::Name, Some(IdentifierKind::Parameter)) => "parameter",
        (Highlight::Name, _) => "variable",
        (Highlight::Literal, _) if text.ends_with(char::is_alphanumeric) => "number",
        (Highlight::Literal, _) => "string",
        _ => highlight.name(),
    };
    TYPES.iter().position(|&known| known == name).map(|index| index as u32)
}
