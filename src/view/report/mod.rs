//! One self-contained page that shows every stage.
//!
//! Each module here gathers the data of one part of the page. The scripts in `page/` build that
//! part from it, and put the user's text into text nodes only.

mod dfa;
mod diagnostics;
mod listing;
mod player;
mod run;
mod tables;
mod template;
mod words;

use langc_lexer::Position;

use super::format::json::fields;
use super::tree_svg;
use crate::compiler::Analysis;
use crate::source::Offset;
use crate::source::text::visible;
use crate::wording::{Lang, say};

const MAX_LEXEMES: usize = 2_000;
const MAX_LINES: usize = 1_000;
/// Of any one text, such as a string or a statement.
const MAX_CHARACTERS: usize = 300;
/// Of all the lexemes together, once each is clipped.
const MAX_BYTES: usize = 25_000;
const MAX_TREE_NODES: usize = 2_000;

/// `now` is the host's time, for a program that asks it.
pub(crate) fn page(analysis: &Analysis, now: Option<(i64, i32)>) -> String {
    let shown = Shown::new(analysis);
    let (tree, dfa) = (shown.tree_picture(), dfa::picture(shown));
    let data = fields! {
        file: visible(analysis.source.name()),
        ok: analysis.is_ok(),
        verdict: analysis.verdict(),
        diagnostics: diagnostics::cards(shown),
        language_warnings: diagnostics::language_cards(shown),
        source: listing::lines(shown),
        lexemes: tables::lexemes(shown),
        highlights: tables::highlights(shown),
        identifiers: tables::identifiers(shown),
        paths: dfa::paths(shown),
        player: player::data(shown),
        polish: tables::polish(shown),
        conversion: tables::conversion(shown),
        run: run::data(shown, now),
        notices: fields! {
            summary: diagnostics::notice(shown),
            source: shown.source_notice(),
            entries: tables::identifiers_notice(shown),
            lexer: dfa.as_ref().err(),
            parser: player::notice(shown),
            tree: tree.as_ref().err(),
            polish: tables::polish_notice(shown),
            run: run::notice(shown),
        },
    };
    let data = serde_json::to_string(&data).expect("the data has only strings for keys");
    let [dfa, tree] = [&dfa, &tree].map(|picture| picture.as_deref().unwrap_or_default());
    template::fill(shown.lang, analysis.source.name(), &data, dfa, tree)
}

/// A picture in SVG, or a sentence that says why there is none.
type Picture = Result<String, String>;

/// The part of a program that fits on the page: its beginning, or all of it.
#[derive(Clone, Copy)]
struct Shown<'a> {
    analysis: &'a Analysis<'a>,
    lang: Lang,
    /// How many lexemes it has.
    lexemes: usize,
    /// Where it ends in the source.
    end: Offset,
}

impl<'a> Shown<'a> {
    fn new(analysis: &'a Analysis) -> Self {
        let Analysis { source, lexemes, .. } = analysis;
        let mut end = source.end();
        if source.line_number(end) > MAX_LINES {
            end = Offset::new(source.line_span(MAX_LINES).end);
        }
        let mut bytes = 0;
        let is_too_much = |&at: &Position| {
            bytes += clip(lexemes.text(at)).len();
            at.index() == MAX_LEXEMES || bytes > MAX_BYTES
        };
        if let Some(first_left_out) = lexemes.positions().find(is_too_much) {
            end = end.min(Offset::new(lexemes.span(first_left_out - 1).end));
        }
        let count = lexemes.positions().take_while(|&at| lexemes.start(at) < end).count();
        Shown { analysis, lang: analysis.lang(), lexemes: count, end }
    }

    fn positions(self) -> impl Iterator<Item = Position> {
        self.analysis.lexemes.positions().take(self.lexemes)
    }

    fn is_whole(self) -> bool {
        let Analysis { source, lexemes, .. } = self.analysis;
        self.lexemes == lexemes.len() && source.text()[self.end.index()..].trim_start().is_empty()
    }

    fn source_notice(self) -> Option<String> {
        let Shown { analysis, lang, .. } = self;
        let line = analysis.source.line_number(self.end);
        if !self.is_whole() {
            return Some(say!(lang, line, shown = self.lexemes, all = analysis.lexemes.len();
                en: "The program is large, so the rest is left out: the source and the tables stop at line {line}, after {shown} of {all} lexemes. `langc lex` prints the tables whole.",
                ru: "Программа велика, поэтому показано только её начало: текст и таблицы обрываются на строке {line}, лексем в них {shown} из {all}. Целиком таблицы печатает `langc lex`.",
            ));
        }
        let is_long = |at| analysis.lexemes.text(at).chars().nth(MAX_CHARACTERS).is_some();
        self.positions().any(is_long).then(|| {
            say!(lang, limit = MAX_CHARACTERS;
                en: "Of a text longer than {limit} characters, the rest is left out and marked with “…”.",
                ru: "У текста длиннее {limit} символов конец опущен и заменён знаком «…».",
            )
        })
    }

    fn tree_picture(self) -> Picture {
        let Shown { analysis, lang, .. } = self;
        let too_large = || {
            say!(lang, limit = MAX_TREE_NODES;
                en: "The tree would have more than {limit} nodes, so it is left out. `langc tree` prints it.",
                ru: "В дереве было бы больше {limit} узлов, поэтому оно опущено. Его печатает `langc tree`.",
            )
        };
        if analysis.lexemes.len() > MAX_TREE_NODES {
            return Err(too_large());
        }
        let tree = analysis.tree().ok_or_else(|| {
            say!(lang;
                en: "There is no tree, since the tape was not accepted.",
                ru: "Дерева нет, так как цепочка не допущена.",
            )
        })?;
        tree_svg::draw(&tree, &analysis.lexemes, MAX_TREE_NODES).ok_or_else(too_large)
    }
}

/// The beginning of a text that may be of any length.
fn clip(text: &str) -> String {
    match text.char_indices().nth(MAX_CHARACTERS) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text.into(),
    }
}

/// A text as a cell of a table shows it.
fn cell(text: &str) -> String {
    visible(&clip(text)).into()
}
