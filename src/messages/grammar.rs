//! Faults in a grammar file.

mod doubts;
mod errors;

use std::collections::HashSet;

use langc_lexer::Definition;
use langc_parser::grammar::{CppTable, Grammar, GrammarFile, Limit, Notation, look_alike};
use langc_text::spelling::names_epsilon;

use super::comment::comment_above;
use super::{closest, cpp};
use crate::diagnostic::{Code, Diagnostic};
use crate::source::text::shorten;
use crate::source::{Source, Span};
use crate::wording::{Lang, phrases, say};

/// How many terminals without a lexeme are reported.
const MAX_UNKNOWN: usize = 20;
/// A longer list of lexemes is not shown.
const MAX_LISTED: usize = 40;
pub(crate) const DIRECTIVES: [&str; 8] = [
    "%left",
    "%right",
    "%nonassoc",
    "%words",
    "%letters",
    "%ebnf",
    "%precedence",
    "%no-default-prec",
];

/// Reads a grammar in any of its formats, and gives its warnings too.
pub(crate) fn read(
    source: &Source,
    lang: Lang,
) -> Result<(Grammar, Vec<Diagnostic>), Vec<Diagnostic>> {
    read_with(source, None, lang)
}

/// The same where the lexemes are known, which settle some doubts and raise others.
pub(crate) fn read_with(
    source: &Source,
    lexemes: Option<&Definition>,
    lang: Lang,
) -> Result<(Grammar, Vec<Diagnostic>), Vec<Diagnostic>> {
    if is_cpp(source) {
        let (table, warnings) = cpp::grammar(source, lang).map_err(|error| vec![error])?;
        return Ok((table.grammar, warnings));
    }
    let reporter = Reporter { source, lang };
    match GrammarFile::read(source.text()) {
        Ok(mut file) => {
            if let Some(lexemes) = lexemes {
                doubts::weigh(&mut file, source.text(), lexemes);
            }
            let GrammarFile { grammar, warnings, .. } = file;
            let warnings = warnings.into_iter().map(|found| reporter.warning(found, &grammar));
            let warnings = warnings.collect();
            Ok((grammar, warnings))
        }
        Err(errors) => Err(errors.into_iter().map(|error| reporter.error(error)).collect()),
    }
}

/// The table that a grammar was read from, if it is in C++.
pub(crate) fn cpp_table(source: &Source) -> Option<CppTable> {
    is_cpp(source).then(|| Some(cpp::grammar(source, Lang::En).ok()?.0))?
}

fn is_cpp(source: &Source) -> bool {
    // A faulty file for yacc has `#include` too.
    let is_yacc = || source.text().lines().any(|line| line.trim() == "%%");
    cpp::looks_like_cpp(source) && !is_yacc() && GrammarFile::read(source.text()).is_err()
}

/// An error for each terminal that no lexeme produces. In a C++ table it is a warning.
pub(crate) fn unknown_terminals(
    source: &Source,
    grammar: &Grammar,
    lexemes: &[String],
    lang: Lang,
) -> Vec<Diagnostic> {
    // yacc's own token `error` stands for no lexeme.
    let error = source.text().contains("%%").then_some("error");
    let known: HashSet<&str> = lexemes.iter().map(String::as_str).chain(error).collect();
    let unknown = grammar.terminals().filter(|&terminal| !known.contains(grammar.name(terminal)));
    let unknown: Vec<_> = unknown.take(MAX_UNKNOWN).collect();
    if unknown.is_empty() {
        return Vec::new();
    }
    if let Some(table) = cpp_table(source) {
        return cpp::unknown_terminals(source, &table, lexemes, lang);
    }
    let file = places(source);
    let reporter = Reporter { source, lang };
    let mut errors: Vec<_> = unknown
        .into_iter()
        .map(|found| {
            reporter.unknown(grammar, grammar.name(found), file.terminal_span(found), lexemes)
        })
        .collect();
    if lexemes.len() <= MAX_LISTED {
        errors[0] = errors[0].clone().note(say!(lang, names = lexemes.join(" ");
            en: "the lexemes are: {names}",
            ru: "имеющиеся лексемы: {names}",
        ));
    }
    errors
}

/// An error at the first rule that is not in Greibach form, if there is one.
pub(crate) fn not_greibach(source: &Source, grammar: &Grammar, lang: Lang) -> Option<Diagnostic> {
    let mut wrong = grammar.rules_not_in_greibach_form();
    let first = wrong.next()?;
    let is_empty = grammar.rule(first).right.is_empty();
    let label = if is_empty {
        say!(lang;
            en: "only a start symbol that stands on no right side may have ε",
            ru: "ε допустима только у начального символа, которого нет в правых частях",
        )
    } else {
        say!(lang;
            en: "this alternative starts with a nonterminal",
            ru: "эта альтернатива начинается с нетерминала",
        )
    };
    let message = say!(lang;
        en: "the lab's parser needs a grammar in Greibach form",
        ru: "анализатору из лабораторной работы нужна грамматика в форме Грейбах",
    );
    let error = Diagnostic::new(Code::NotGreibach, message)
        .at(source, places(source).rule_span(first), label)
        .help(say!(lang, file = source.name();
            en: "`langc grammar {file} --to greibach` prints an equivalent grammar in that form",
            ru: "эквивалентную грамматику в этой форме выведет `langc grammar {file} --to greibach`",
        ));
    Some(match wrong.count() {
        0 => error,
        others => error.note(say!(lang, count = others;
            en: "other alternatives that are not in this form: {count}",
            ru: "других альтернатив не в этой форме: {count}",
        )),
    })
}

/// Only a faulty grammar needs its places, so they are found again rather than kept.
fn places(source: &Source) -> GrammarFile {
    GrammarFile::read(source.text()).expect("the grammar was read from this source")
}

#[derive(Clone, Copy)]
struct Reporter<'a> {
    source: &'a Source,
    lang: Lang,
}

impl Reporter<'_> {
    fn unknown(&self, grammar: &Grammar, name: &str, span: Span, lexemes: &[String]) -> Diagnostic {
        let Reporter { source, lang } = *self;
        let error =
            Diagnostic::new(Code::UnknownTerminal, lang.terminal_without_lexeme(shorten(name)));
        let latin: String =
            name.chars().map(|letter| look_alike(letter).unwrap_or(letter)).collect();
        if lexemes.contains(&latin) {
            let written = source.text()[span.clone()].replace(name, &latin);
            return self
                .look_alike(error, span.clone(), name, &latin)
                .certain_fix(source, span, &written);
        }
        let names = lexemes.iter().map(String::as_str);
        let is_letters = grammar.notation() == Notation::Letters;
        let rest = &source.text()[span.start..];
        let help = if is_letters
            && names.clone().any(|word| word.len() > 1 && rest.starts_with(word))
        {
            lang.add_words_directive()
        } else if let Some(meant) = closest(name, names.chain(nonterminal_names(grammar))) {
            lang.did_you_mean(meant)
        } else {
            say!(lang, name = shorten(name);
                en: "define `{name}` in a file given with `--lexemes`, or try the grammar alone with `trace --tape`",
                ru: "опишите `{name}` в файле для `--lexemes` или проверьте грамматику отдельно: `trace --tape`",
            )
        };
        error.at(source, span, "").help(help)
    }

    /// Points at a name, and says which of its letters is from the wrong alphabet.
    fn look_alike(&self, about: Diagnostic, span: Span, found: &str, meant: &str) -> Diagnostic {
        let odd = found.chars().zip(meant.chars()).find(|(found, meant)| found != meant);
        let label = odd.map(|(letter, _)| match letter {
            'A'..='z' => say!(self.lang, letter;
                en: "`{letter}` is Latin here",
                ru: "здесь `{letter}` — латинская буква",
            ),
            'Α'..='ω' => say!(self.lang, letter;
                en: "`{letter}` is Greek here",
                ru: "здесь `{letter}` — греческая буква",
            ),
            _ => say!(self.lang, letter;
                en: "`{letter}` is Cyrillic here",
                ru: "здесь `{letter}` — русская буква",
            ),
        });
        let help = self.lang.retype_symbol(shorten(meant));
        about.at(self.source, span, label.unwrap_or_default()).help(help)
    }

    fn too_large(&self, limit: Limit) -> String {
        match limit {
            Limit::Terminals => say!(self.lang, limit = limit.value();
                en: "the grammar has more than {limit} terminals",
                ru: "в грамматике больше {limit} терминалов",
            ),
            Limit::Nonterminals => say!(self.lang, limit = limit.value();
                en: "the grammar has more than {limit} nonterminals",
                ru: "в грамматике больше {limit} нетерминалов",
            ),
            Limit::Pairs => say!(self.lang, limit = limit.value();
                en: "the grammar's terminals times its nonterminals make more than {limit}",
                ru: "произведение числа терминалов на число нетерминалов больше {limit}",
            ),
            Limit::Name => say!(self.lang, limit = limit.value();
                en: "this symbol is longer than {limit} characters",
                ru: "этот символ длиннее {limit} знаков",
            ),
            Limit::Depth => say!(self.lang, limit = limit.value();
                en: "the brackets are nested more than {limit} deep",
                ru: "глубина вложенности скобок больше {limit}",
            ),
            Limit::Length => say!(self.lang, limit = limit.value();
                en: "the grammar's rules hold more than {limit} symbols",
                ru: "в правилах грамматики больше {limit} символов",
            ),
        }
    }
}

/// `\eps` and `epsilon` can mean nothing else. `eps` may be three terminals, and `empty` a keyword.
fn is_surely_epsilon(text: &str) -> bool {
    names_epsilon(text)
        && (text.eq_ignore_ascii_case("epsilon") || !text.starts_with(char::is_alphabetic))
}

fn nonterminal_names(grammar: &Grammar) -> impl Iterator<Item = &str> {
    grammar.nonterminals().map(|nonterminal| grammar.name(nonterminal))
}

/// The word such as `NUM` or `Id` that starts here, if none of its letters has rules.
fn word_of_strangers(text: &str, start: usize) -> Option<&str> {
    let word = text[start..].split(|it: char| !it.is_alphabetic()).next()?;
    let has_rules = |letter| text.lines().any(|line| line.trim_start().starts_with(letter));
    let is_word = (2..=20).contains(&word.chars().count())
        && !text[..start].ends_with(char::is_alphabetic)
        && !word.chars().any(has_rules);
    is_word.then_some(word)
}

phrases! {
    rule_example() {
        en: "a rule looks like `S -> aSb | ε`",
        ru: "правило выглядит так: `S -> aSb | ε`",
    }
    rule_without_arrow() { en: "this line has no arrow", ru: "в этой строке нет стрелки" }
    kinds_of_grammar_line() {
        en: "a rule looks like `S -> aSb`; a line that continues it starts with `|`, and a comment with `#`",
        ru: "правило выглядит так: `S -> aSb`; его продолжение начинается с `|`, а комментарий — с `#`",
    }
}
