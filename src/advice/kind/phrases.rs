//! Any text, as a language's lexer cuts it, with the keyword that each word is like.

use std::collections::BTreeMap;

use langc_lexer::{LexemeTable, MAX_EXAMPLES, Position};
use langc_parser::grammar::Terminal;

use super::marks::directive;
use crate::compiler::Language;
use crate::messages::closest;
use crate::messages::ideas::has_translation;

pub(super) struct Phrases<'a> {
    /// A phrase ends with its line, or after `;`, `{` or `}`. Comments and line numbers are left
    /// out.
    pub all: Vec<Vec<Lexeme<'a>>>,
    /// Such as `#include`, which the lexer takes for comments.
    pub directives: Vec<&'a str>,
}

pub(super) struct Lexeme<'a> {
    pub text: &'a str,
    /// A word such as `Sum` or `x1` has that of a name. Other bad phrases have none.
    pub terminal: Option<Terminal>,
    /// The keyword that it is, or that it may be a slip for.
    pub keyword: Option<(String, Terminal)>,
    /// It is the beginning of a keyword, or the `int` that students bring to any language.
    pub is_short_keyword: bool,
}

impl Lexeme<'_> {
    pub fn is_word(&self) -> bool {
        is_word(self.text)
    }

    pub fn is_keyword(&self) -> bool {
        self.keyword.as_ref().is_some_and(|(keyword, _)| keyword == self.text)
    }

    /// The terminal that it is, and that of the keyword which it may be meant for.
    pub fn readings(&self) -> impl Iterator<Item = Terminal> {
        self.terminal.into_iter().chain(self.keyword.as_ref().map(|&(_, terminal)| terminal))
    }

    /// There is none for a word that may be a name as well as a keyword.
    pub fn sure_terminal(&self) -> Option<Terminal> {
        let is_in_doubt = !self.is_keyword() && (self.keyword.is_some() || self.is_short_keyword);
        if is_in_doubt { None } else { self.terminal }
    }
}

impl<'a> Phrases<'a> {
    pub fn new(text: &'a str, language: &'a Language) -> Self {
        let (table, grammar) = (language.scan(text), language.grammar());
        let keywords = keywords(language);
        let name = language.scanner.lexeme("x").and_then(|name| grammar.terminal(name));
        let mut phrases = Phrases { all: Vec::new(), directives: Vec::new() };
        let (mut phrase, mut is_in_comment) = (Vec::new(), false);
        for position in table.positions() {
            let (word, rest) = (table.text(position), &text[table.span(position).start..]);
            let terminal = grammar.terminal(table.name(position));
            if table.starts_line(position) {
                phrases.all.push(std::mem::take(&mut phrase));
                phrases.directives.extend(directive(rest).filter(|_| terminal.is_none()));
                is_in_comment = false;
            }
            is_in_comment |= rest.starts_with("//") || rest.starts_with('#') && terminal.is_none();
            if is_in_comment || rest.starts_with("/*") || is_line_number(&table, position) {
                continue;
            }
            phrase.push(if is_word(word) {
                weigh_word(word, terminal.or(name), &keywords)
            } else {
                Lexeme { text: word, terminal, keyword: None, is_short_keyword: false }
            });
            if matches!(word, ";" | "{" | "}") {
                phrases.all.push(std::mem::take(&mut phrase));
            }
        }
        phrases.all.push(phrase);
        phrases.all.retain(|phrase| !phrase.is_empty());
        phrases
    }
}

type Keywords = BTreeMap<String, Terminal>;

/// The words of the lexemes that have only a few texts.
fn keywords(language: &Language) -> Keywords {
    let names = language.scanner.definition().names();
    let mut keywords = Keywords::new();
    for (name, texts) in names.iter().zip(language.scanner.examples()) {
        if let Some(terminal) = language.grammar().terminal(name)
            && texts.len() < MAX_EXAMPLES
        {
            keywords.extend(texts.into_iter().filter(|it| is_word(it)).map(|it| (it, terminal)));
        }
    }
    keywords
}

fn weigh_word<'a>(text: &'a str, terminal: Option<Terminal>, keywords: &Keywords) -> Lexeme<'a> {
    let like = if keywords.contains_key(text) {
        Some(text)
    } else if has_translation(text) {
        // `printf` is a word of its own, and no slip for `print`.
        None
    } else {
        closest(text, keywords.keys().map(String::as_str))
    };
    Lexeme {
        text,
        terminal,
        keyword: like.map(|keyword| (keyword.into(), keywords[keyword])),
        is_short_keyword: text == "int"
            || text.len() > 2 && keywords.keys().any(|it| it.starts_with(text)),
    }
}

fn is_word(text: &str) -> bool {
    text.starts_with(|first: char| first.is_alphabetic() || first == '_')
}

/// Such as the `12` of `12 print x;`, or either part of `12)`.
fn is_line_number(table: &LexemeTable, position: Position) -> bool {
    let is_first_number =
        |at| table.starts_line(at) && table.text(at).starts_with(|it: char| it.is_ascii_digit());
    if table.text(position) == ")" {
        return position.checked_sub(1).is_some_and(is_first_number);
    }
    let next = position + 1;
    is_first_number(position)
        && (next == table.end()
            || is_word(table.text(next))
            || matches!(table.text(next), ")" | "{" | "}"))
}
