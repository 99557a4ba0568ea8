//! Writes a grammar in the notation of `grammar.txt`, so that it reads back the same.

use std::fmt;

use foldhash::HashSet;

use super::read::{Quoting, quote};
use super::{Doubt, Grammar, GrammarFile, Nonterminal, Notation, RuleId, Symbol};

/// A longer rule is continued on the next line.
const WIDTH: usize = 100;
/// How often the text is read back, to quote the terminals that the reader doubts.
const MAX_PROOFS: usize = 3;

impl fmt::Display for Grammar {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let nonterminals = self.nonterminals.iter().map(String::as_str);
        let mut writer = Writer::new(self.notation, nonterminals, |symbol| self.name(symbol));
        let mut declares =
            self.notation == Notation::Words || self.nonterminals.iter().any(|it| it.len() > 1);
        let mut text = self.text(&writer, declares);
        let terminals = self.terminals.iter().map(String::as_str);
        for _ in 0..MAX_PROOFS {
            let before = (declares, writer.doubted.len());
            let Ok(file) = GrammarFile::read(&text) else { break };
            // Without its quotes, the `$` of `S' -> S '$'` would become the tape's end.
            if let Some(marker) = file.grammar.for_tables().end_marker()
                && self.for_tables().end_marker().is_none()
            {
                writer
                    .doubted
                    .extend(terminals.clone().filter(|&it| it == file.grammar.name(marker)));
            }
            for warning in file.warnings {
                let word = text[warning.span.start..]
                    .split(char::is_whitespace)
                    .next()
                    .unwrap_or_default();
                let is_doubted = |name: &&str| match self.notation {
                    Notation::Letters => text[warning.span.clone()].contains(name),
                    Notation::Words => {
                        text[..warning.span.start + word.len()].rsplit(' ').next() == Some(name)
                    }
                };
                match warning.doubt {
                    Doubt::WordInLetters => declares = true,
                    Doubt::IdlePrecedence | Doubt::UnmatchedOperator | Doubt::UndeclaredPrec => {}
                    _ => writer.doubted.extend(terminals.clone().filter(is_doubted)),
                }
            }
            if before == (declares, writer.doubted.len()) {
                break;
            }
            text = self.text(&writer, declares);
        }
        out.write_str(&text)
    }
}

impl Grammar {
    fn text<'a>(
        &'a self,
        writer: &Writer<'a, impl Fn(Symbol) -> &'a str>,
        declares: bool,
    ) -> String {
        let directive = if self.notation == Notation::Words { "%words" } else { "%letters" };
        let rules = self.left_sides().map(|left| {
            let rights = self.alternatives(left).iter().map(|&rule| self.right_side(writer, rule));
            lay_out(self.name(left), rights)
        });
        let lines = declares
            .then(|| directive.into())
            .into_iter()
            .chain(rules)
            .chain(self.written_levels());
        lines.map(|line| line + "\n").collect()
    }

    /// Each alternative as a rule of its own, with its quotes and its `%prec`.
    pub fn written_rules(&self) -> Vec<(Nonterminal, String)> {
        let nonterminals = self.nonterminals.iter().map(String::as_str);
        let writer = Writer::new(self.notation, nonterminals, |symbol| self.name(symbol));
        let written = |&rule| {
            let left = self.rule(rule).left;
            (left, format!("{} -> {}", self.name(left), self.right_side(&writer, rule)))
        };
        self.left_sides().flat_map(|left| self.alternatives(left)).map(written).collect()
    }

    /// The lines such as `%left + -`.
    pub fn written_levels(&self) -> impl Iterator<Item = String> {
        let levels = self.levels.iter().map(|level| {
            let operators: Vec<String> =
                level.operators.iter().map(|name| operator(name)).collect();
            format!("{} {}", level.grouping.directive(), operators.join(" "))
        });
        levels.chain(self.has_no_default_prec.then(|| "%no-default-prec".into()))
    }

    fn right_side<'a>(
        &self,
        writer: &Writer<'a, impl Fn(Symbol) -> &'a str>,
        rule: RuleId,
    ) -> String {
        let prec = self.prec(rule).map(|name| format!(" %prec {}", operator(name)));
        writer.alternative(&self.rule(rule).right) + &prec.unwrap_or_default()
    }
}

pub(crate) struct Writer<'a, F> {
    separator: &'static str,
    quoting: Quoting,
    /// The terminals that have quotes wherever they stand.
    doubted: HashSet<&'a str>,
    name: F,
}

impl<'a, F: Fn(Symbol) -> &'a str> Writer<'a, F> {
    pub fn new(
        notation: Notation,
        nonterminals: impl Iterator<Item = &'a str> + Clone,
        name: F,
    ) -> Self {
        // Without a space, `S` and then `1` could be `S1`.
        let has_marks = nonterminals.clone().any(|name| name.chars().nth(1).is_some());
        let separator = if has_marks { " " } else { notation.separator() };
        Writer {
            separator,
            quoting: Quoting::new(notation, nonterminals),
            doubted: HashSet::default(),
            name,
        }
    }

    pub fn rule<'r>(&self, left: &str, rights: impl Iterator<Item = &'r [Symbol]>) -> String {
        lay_out(left, rights.map(|right| self.alternative(right)))
    }

    fn alternative(&self, symbols: &[Symbol]) -> String {
        if symbols.is_empty() {
            return "ε".into();
        }
        let separator = self.separator;
        let names: Vec<&str> = symbols.iter().map(|&symbol| (self.name)(symbol)).collect();
        let bare = names.join(separator);
        let mut at = 0;
        let written = symbols.iter().zip(names).map(|(symbol, name)| {
            let is_terminal = symbol.nonterminal().is_none();
            let needs_quotes = is_terminal
                && (self.doubted.contains(name)
                    || self.quoting.is_needed(name, &bare[at..], at == 0));
            at += name.len() + separator.len();
            if needs_quotes { quote(name) } else { name.into() }
        });
        written.collect::<Vec<_>>().join(separator)
    }
}

fn lay_out(left: &str, rights: impl Iterator<Item = String>) -> String {
    let indent = left.chars().count() + 1;
    let mut text = format!("{left} ->");
    let mut column = indent + 2;
    for (index, right) in rights.enumerate() {
        let width = right.chars().count() + 3;
        if index > 0 && column + width > WIDTH {
            column = indent.min(WIDTH / 2);
            text += &format!("\n{:column$}", "");
        }
        text += if index > 0 { " | " } else { " " };
        text += &right;
        column += width;
    }
    text
}

fn operator(name: &str) -> String {
    if name.starts_with(['\'', '"', '#']) || name.len() > 1 && name.contains('|') && name != "||" {
        quote(name)
    } else {
        name.into()
    }
}
