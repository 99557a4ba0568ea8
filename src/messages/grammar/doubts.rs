//! Warnings about a grammar that may not say what its author meant.

use langc_lexer::Definition;
use langc_parser::grammar::{Doubt, Grammar, GrammarFile, GrammarWarning};
use langc_text::spelling::appearance;

use super::{MAX_UNKNOWN, Reporter, closest, comment_above, is_surely_epsilon, nonterminal_names};
use crate::diagnostic::{Change, Code, Diagnostic, Fix};
use crate::source::text::shorten;

/// A terminal that a lexeme produces is no slip. And where the lexemes are the grammar's own, they
/// tell exactly which operators match nothing.
pub(super) fn weigh(file: &mut GrammarFile, text: &str, lexemes: &Definition) {
    let grammar = &file.grammar;
    let is_lexeme = |name: &str| lexemes.names().iter().any(|lexeme| lexeme == name);
    let is_matched = |operator: &str| {
        grammar.terminal(operator).is_some()
            || lexemes.lexeme_of(operator).is_some_and(|name| grammar.terminal(name).is_some())
            || grammar.rules().any(|(rule, _)| grammar.prec(rule) == Some(operator))
    };
    let mut warnings = std::mem::take(&mut file.warnings);
    warnings.retain(|warning| match warning.doubt {
        Doubt::UnmatchedOperator => {
            !is_matched(text[warning.span.clone()].trim_matches(['\'', '"']))
        }
        Doubt::WordWithoutRules
        | Doubt::GluedWords { .. }
        | Doubt::SpelledEpsilon
        | Doubt::EndMarker => !is_lexeme(&text[warning.span.clone()]),
        // Either a lexeme is named so, or the terminal gets an error.
        Doubt::ForeignLetter => false,
        _ => true,
    });
    let is_idle = warnings.iter().any(|warning| warning.doubt == Doubt::IdlePrecedence);
    if !is_idle && grammar.terminals().all(|terminal| is_lexeme(grammar.name(terminal))) {
        let operators = grammar.levels().iter().flat_map(|level| &level.operators);
        for operator in operators.filter(|it| !is_matched(it)).take(MAX_UNKNOWN) {
            let span = file
                .operator_span(operator)
                .filter(|span| warnings.iter().all(|it| it.span != *span));
            warnings.extend(span.map(|span| Doubt::UnmatchedOperator.at(span)));
        }
    }
    file.warnings = warnings;
}

impl Reporter<'_> {
    pub(super) fn warning(&self, warning: GrammarWarning, grammar: &Grammar) -> Diagnostic {
        let (Reporter { source, lang }, GrammarWarning { span, doubt, edits, .. }) =
            (*self, warning);
        let text = &source.text()[span.clone()];
        let found = &shorten(text);
        let bare = |message| Diagnostic::new(Code::DoubtfulGrammar, message);
        let plain = |message| bare(message).at(source, span.clone(), "");
        let warning = |message, help: String| plain(message).help(help);
        let meant = edits.first().map(|(_, text)| shorten(text));
        let is_certain = match doubt {
            Doubt::SpelledEpsilon => is_surely_epsilon(text),
            Doubt::UnmatchedOperator => meant.as_ref().is_some_and(|it| {
                text.strip_suffix(',') == Some(it) && grammar.terminal(it).is_some()
            }),
            _ => false,
        };
        let diagnostic = match doubt {
            Doubt::RepeatedAlternative { first } => {
                // In a file for yacc an action may follow, which would pass to its neighbour.
                let is_copy = source.text()[first.clone()].replace(' ', "")
                    == text.replace(' ', "")
                    && !source.text()[span.end..].trim_start().starts_with('{');
                let warning =
                    plain(lang.repeated_alternative()).at(source, first, lang.first_written_here());
                let before = source.text()[..span.start].trim_end().strip_suffix('|');
                let after = source.text()[span.end..].trim_start_matches([' ', '\t']);
                match before.filter(|_| {
                    is_copy
                        && text != "|"
                        && after.chars().next().is_none_or(|it| "|\r\n".contains(it))
                }) {
                    Some(before) => warning.certain_fix(
                        source,
                        before.trim_end_matches(' ').len()..span.end,
                        "",
                    ),
                    None => warning,
                }
            }
            Doubt::SpelledEpsilon => warning(lang.spelled_epsilon(found), lang.write_epsilon()),
            Doubt::TrailingComment => {
                warning(lang.comment_after_rule(), lang.comment_needs_a_line())
                    .with_fix(comment_above(source, span.clone()))
            }
            Doubt::SecondArrow => warning(lang.second_arrow(), lang.rule_needs_a_line()),
            Doubt::QuotedWord => warning(lang.quoted_word(found), lang.add_words_directive()),
            Doubt::GluedWords { long_left, .. } => {
                let warning = warning(lang.glued_words(found), lang.put_spaces_between_symbols());
                long_left.into_iter().fold(warning, |it, left| {
                    it.at(source, left, lang.long_left_side_means_words())
                })
            }
            Doubt::WordWithoutRules => {
                let help =
                    match meant.as_deref().or_else(|| closest(text, nonterminal_names(grammar))) {
                        Some(meant) => lang.did_you_mean(meant),
                        None => lang.add_rule_or_quote(found),
                    };
                let warning = warning(lang.word_without_rules(found), help);
                if meant.is_some() { warning.note(lang.quote_a_terminal(found)) } else { warning }
            }
            Doubt::LookAlikeTerminal { found, twin } => {
                let message = lang.terminal_look_alike(shorten(&found), shorten(&twin));
                self.look_alike(bare(message), span.clone(), &found, &twin)
            }
            Doubt::ForeignLetter => self
                .look_alike(bare(lang.foreign_letter(found)), span.clone(), text, &appearance(text))
                .note(lang.quote_a_terminal(found)),
            Doubt::Power => warning(lang.exponent_is_terminal(found), lang.write_the_repeats_out())
                .note(lang.quote_a_terminal(found)),
            Doubt::LongLeftSide => {
                warning(lang.long_left_side_is_one_word(found), lang.only_context_free())
            }
            Doubt::TypesetSign { plain } => {
                warning(lang.typeset_sign(found, plain), lang.retype_sign(plain))
            }
            Doubt::JflapBar => warning(lang.jflap_bar(), lang.row_for_each_alternative()),
            Doubt::WordInLetters => {
                warning(lang.word_in_letters(found), lang.add_words_directive())
                    .note(lang.say_letters())
            }
            Doubt::MarkWithoutRules => {
                warning(lang.mark_without_rules(found), lang.add_rule_or_space(found))
            }
            Doubt::DigitInName => {
                warning(lang.digit_joins_capital(found), lang.space_around_name())
            }
            Doubt::SpaceInQuotes => {
                warning(lang.space_in_quotes(found), lang.terminal_has_no_spaces())
            }
            Doubt::Ebnf => warning(lang.ebnf_sign_is_terminal(found), lang.add_ebnf_directive())
                .note(lang.quote_a_terminal(found)),
            Doubt::EbnfSign => warning(lang.sign_is_ebnf(found), lang.quote_a_terminal(found)),
            Doubt::Terminator => {
                warning(lang.terminator_is_terminal(found), lang.rule_ends_with_its_line())
                    .note(lang.quote_a_terminal(found))
            }
            Doubt::Separator => {
                warning(lang.separator_is_terminal(found), lang.bar_between_alternatives())
                    .note(lang.quote_a_terminal(found))
            }
            Doubt::HiddenEpsilon => {
                warning(lang.hidden_epsilon(), lang.drop_bar_or_write_epsilon())
            }
            Doubt::EpsilonAmongSymbols => {
                warning(lang.epsilon_among_symbols(found), lang.quote_a_terminal(found))
            }
            Doubt::Ellipsis => warning(lang.ellipsis_is_terminals(found), lang.list_or_use_range()),
            Doubt::EndMarker => warning(lang.dollar_is_terminal(), lang.drop_or_quote_dollar()),
            Doubt::StartIsNotFirst => {
                let start = shorten(grammar.name(grammar.start()));
                warning(lang.start_is_not_first(start, found), lang.move_start_up(found))
            }
            Doubt::UnmatchedOperator => {
                let help = match &meant {
                    Some(meant) => lang.did_you_mean(meant),
                    None => lang.what_a_level_lists(),
                };
                warning(lang.unmatched_operator(found), help)
            }
            Doubt::UndeclaredPrec => {
                warning(lang.undeclared_prec(found), lang.list_prec_in_a_level(found))
            }
            Doubt::IdlePrecedence => warning(lang.idle_precedence(), lang.where_precedence_acts()),
        };
        if edits.is_empty() {
            return diagnostic;
        }
        let fix = Fix::new(source, edits.into_iter().map(Change::from));
        diagnostic.with_fix(fix.certain_if(is_certain))
    }
}
