//! Faults in a grammar file.

mod doubts;

use std::collections::HashSet;

use langc_lexer::Definition;
use langc_parser::grammar::{
    CppTable, Grammar, GrammarError, GrammarFault, GrammarFile, Limit, Notation, look_alike,
};
use langc_text::spelling::{RULE_ARROWS, names_epsilon};

use super::comment::comment_above;
use super::{closest, cpp};
use crate::diagnostic::{Change, Code, Diagnostic, Fix};
use crate::source::text::shorten;
use crate::source::{Offset, Source, Span};
use crate::wording::Lang;

/// How many terminals without a lexeme are reported.
const MAX_UNKNOWN: usize = 20;
/// A longer list of lexemes is not shown.
const MAX_LISTED: usize = 40;
pub(crate) const DIRECTIVES: [&str; 6] =
    ["%left", "%right", "%nonassoc", "%words", "%letters", "%ebnf"];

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
        errors[0] = errors[0].clone().note(lang.known_lexemes(lexemes.join(" ")));
    }
    errors
}

/// An error at the first rule that is not in Greibach form, if there is one.
pub(crate) fn not_greibach(source: &Source, grammar: &Grammar, lang: Lang) -> Option<Diagnostic> {
    let mut wrong = grammar.rules_not_in_greibach_form();
    let first = wrong.next()?;
    let is_empty = grammar.rule(first).right.is_empty();
    let label =
        if is_empty { lang.epsilon_outside_greibach() } else { lang.starts_with_nonterminal() };
    let error = Diagnostic::new(Code::NotGreibach, lang.lab_needs_greibach())
        .at(source, places(source).rule_span(first), label)
        .help(lang.convert_to_greibach(source.name()));
    Some(match wrong.count() {
        0 => error,
        others => error.note(lang.more_outside_greibach(others)),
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
    fn error(&self, GrammarError { span, fault }: GrammarError) -> Diagnostic {
        let Reporter { source, lang } = *self;
        let found = shorten(&source.text()[span.clone()]);
        let coded = |code, message| Diagnostic::new(code, message).at(source, span.clone(), "");
        let error = |message| coded(Code::BadGrammar, message);
        match fault {
            GrammarFault::NoRules => {
                error(lang.grammar_without_rules(source.name())).help(lang.rule_example())
            }
            GrammarFault::NoArrow if found.starts_with("//") => error(lang.rule_without_arrow())
                .help(lang.kinds_of_grammar_line())
                .certain_fix(source, span.start..span.start + 2, "#"),
            GrammarFault::NoArrow => {
                error(lang.rule_without_arrow()).help(lang.kinds_of_grammar_line())
            }
            GrammarFault::WrongArrow => {
                let is_equation = found.chars().all(|sign| ":=".contains(sign));
                let mut error = error(lang.wrong_arrow(&found)).help(lang.write_an_arrow());
                if is_equation {
                    error = error.note(lang.ebnf_has_other_arrows());
                }
                // Beside true arrows, `G = (…)` is no rule at all, and `S ⇒ aS ⇒ ab` is a derivation.
                let text = source.text();
                let has_arrows = RULE_ARROWS.iter().any(|arrow| text.contains(arrow));
                let rest = &text[span.end..source.line_around(Offset::new(span.end)).end];
                let is_derivation = !is_equation && rest.contains(&*found)
                    || has_arrows && found.contains(['⇒', '⟹']);
                // With quotes or brackets, `a = b` may be EBNF, which needs `%ebnf` instead.
                let may_be_ebnf = is_equation && text.contains(['\'', '"', '[', '{']);
                let may_be_no_rule = is_derivation || may_be_ebnf || is_equation && has_arrows;
                error.with_fix(
                    Fix::new(source, [Change::new(span, "->")]).certain_if(!may_be_no_rule),
                )
            }
            GrammarFault::SpelledEpsilon => {
                let fix = Fix::new(source, [Change::new(span.clone(), "ε")])
                    .certain_if(is_surely_epsilon(&found));
                error(lang.not_epsilon(found)).help(lang.write_epsilon()).with_fix(fix)
            }
            GrammarFault::NumberedRule => error(lang.numbered_rule())
                .help(lang.drop_rule_number())
                .certain_fix(source, span, ""),
            GrammarFault::UnpairedBracket => {
                error(lang.unpaired_bracket(&found)).help(lang.quote_a_terminal(&found))
            }
            GrammarFault::BadRange => {
                error(lang.bad_grammar_range(found)).help(lang.grammar_range_form())
            }
            GrammarFault::NotYacc => error(lang.not_yacc(found)).help(lang.yacc_rule_form()),
            GrammarFault::UnclosedCode => error(lang.pattern_unclosed(found)),
            GrammarFault::Undeclared => {
                error(lang.undeclared_in_yacc(&found)).help(lang.add_rule_or_token(&found))
            }
            GrammarFault::NoLeftSide => {
                error(lang.rule_without_left_side()).help(lang.rule_example())
            }
            GrammarFault::NotContextFree => {
                error(lang.not_context_free(found)).help(lang.only_context_free())
            }
            GrammarFault::NotANonterminal => {
                error(lang.left_side_is_no_nonterminal(found)).help(lang.what_nonterminals_are())
            }
            GrammarFault::NothingToContinue => {
                error(lang.nothing_to_continue()).help(lang.rule_example())
            }
            GrammarFault::Undefined { name } => {
                let name = shorten(&name);
                let error = error(lang.nonterminal_without_rules(&name))
                    .help(lang.add_rule_or_quote(&name));
                match word_of_strangers(source.text(), span.start) {
                    Some(word) => error.note(lang.word_needs_directive(word)),
                    None => error,
                }
            }
            GrammarFault::SecondArrow => error(lang.second_arrow()).help(lang.rule_needs_a_line()),
            GrammarFault::LookAlike { found, meant, may_be_terminal } => {
                let message = lang.nonterminal_look_alike(shorten(&found), shorten(&meant));
                let mut error = Diagnostic::new(Code::BadGrammar, message);
                if may_be_terminal {
                    error = error.note(lang.quote_if_terminal(shorten(&found)));
                }
                let fix = Fix::new(source, [Change::new(span.clone(), &meant)]);
                // A lone letter whose twin stands nowhere may be a terminal that lacks its quotes.
                let is_certain =
                    !may_be_terminal || found.chars().count() > 1 || source.text().contains(&meant);
                self.look_alike(error, span, &found, &meant).with_fix(fix.certain_if(is_certain))
            }
            GrammarFault::TrailingComment => error(lang.comment_after_rule())
                .help(lang.comment_needs_a_line())
                .with_fix(comment_above(source, span)),
            GrammarFault::ControlCharacter => {
                error(lang.control_character_in_symbol(found.escape_debug()))
            }
            GrammarFault::UnknownDirective => {
                let choices = lang.one_of(DIRECTIVES.map(|name| format!("`{name}`")));
                let error =
                    error(lang.unknown_grammar_directive(&found)).help(lang.choose_from(choices));
                match closest(&found, DIRECTIVES) {
                    Some(meant) if meant.eq_ignore_ascii_case(&found) => {
                        error.certain_fix(source, span, meant)
                    }
                    Some(meant) => error.fix(source, span, meant),
                    None => error,
                }
            }
            GrammarFault::TextAfterDirective => error(lang.text_after_directive()),
            GrammarFault::NoOperators => {
                error(lang.level_without_operators(&found)).help(lang.level_example(&found))
            }
            GrammarFault::RepeatedOperator { first } => {
                error(lang.repeated_operator(found)).at(source, first, lang.first_written_here())
            }
            GrammarFault::TooLarge(limit) => coded(Code::GrammarTooLarge, self.too_large(limit)),
            GrammarFault::BadXml { cause } => error(lang.grammar_xml_broken(cause)),
            GrammarFault::DeepXml => error(lang.grammar_xml_too_deep()),
            GrammarFault::NotJflap => error(lang.grammar_xml_not_jflap()),
            GrammarFault::JflapType { found } => {
                coded(Code::JflapType, lang.jflap_type_is_no_grammar(shorten(&found)))
                    .help(matches!(&*found, "fa" | "re").then(|| lang.automata_go_to_fa()))
            }
        }
    }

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
        let help =
            if is_letters && names.clone().any(|word| word.len() > 1 && rest.starts_with(word)) {
                lang.add_words_directive()
            } else if let Some(meant) = closest(name, names.chain(nonterminal_names(grammar))) {
                lang.did_you_mean(meant)
            } else {
                lang.add_lexeme_or_use_tape(shorten(name))
            };
        error.at(source, span, "").help(help)
    }

    /// Points at a name, and says which of its letters is from the wrong alphabet.
    fn look_alike(&self, about: Diagnostic, span: Span, found: &str, meant: &str) -> Diagnostic {
        let odd = found.chars().zip(meant.chars()).find(|(found, meant)| found != meant);
        let label = odd.map(|(letter, _)| match letter {
            'A'..='z' => self.lang.latin_in_symbol(letter),
            'Α'..='ω' => self.lang.greek_in_symbol(letter),
            _ => self.lang.cyrillic_in_symbol(letter),
        });
        let help = self.lang.retype_symbol(shorten(meant));
        about.at(self.source, span, label.unwrap_or_default()).help(help)
    }

    fn too_large(&self, limit: Limit) -> String {
        match limit {
            Limit::Terminals => self.lang.too_many_terminals(limit.value()),
            Limit::Nonterminals => self.lang.too_many_nonterminals(limit.value()),
            Limit::Pairs => self.lang.too_many_symbol_pairs(limit.value()),
            Limit::Name => self.lang.symbol_too_long(limit.value()),
            Limit::Depth => self.lang.brackets_too_deep(limit.value()),
            Limit::Length => self.lang.rules_too_long(limit.value()),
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
