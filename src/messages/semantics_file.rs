//! Faults in a semantics file.

use langc_lexer::{Role, Scanner};
use langc_parser::grammar::Grammar;
use langc_semantics::{Expected, Meaning, MeaningError, MeaningFault};
use langc_text::spelling::{appearance, plain_sign};

use super::{closest, is_only_match};
use crate::diagnostic::{Code, Diagnostic};
use crate::source::Source;
use crate::source::text::shorten;
use crate::wording::Lang;

/// A longer list of choices is not shown.
const MAX_LISTED: usize = 50;

pub(crate) fn read(
    source: &Source,
    scanner: &Scanner,
    grammar: &Grammar,
    lang: Lang,
) -> Result<Meaning, Vec<Diagnostic>> {
    Meaning::read(source.text(), scanner, grammar)
        .map_err(|errors| errors.into_iter().map(|found| error(source, found, lang)).collect())
}

fn error(
    source: &Source,
    MeaningError { fault, span, .. }: MeaningError,
    lang: Lang,
) -> Diagnostic {
    use MeaningFault::*;
    let whole = &source.text()[span.clone()];
    let text = shorten(whole);
    let is_lacking =
        matches!(fault, NoLine { .. }) || matches!(fault, NeedsDirective(_)) && span.is_empty();
    let label = if is_lacking { lang.line_is_lacking() } else { String::new() };
    let at = |message| {
        Diagnostic::new(Code::BadSemantics, message).at(source, span.clone(), label.clone())
    };
    if let Some(meant) = retyped(whole, &fault) {
        return at(lang.only_looks_like(&text, shorten(&meant)))
            .help(lang.retype_in_plain_letters())
            .fix(source, span, &meant);
    }
    match fault {
        Unknown { .. } | Extra if whole.starts_with("# ") || whole == "#" => {
            at(lang.comment_after_line()).help(lang.comment_needs_a_line())
        }
        Unknown { what, choices } => {
            let (noun, hint) = describe(what, lang);
            let error = at(match what {
                Expected::Alternative => lang.grammar_lacks_alternative(&text),
                Expected::Symbol => lang.alternative_lacks_symbol(&text),
                _ => lang.expected_found(noun, format!("`{text}`")),
            });
            let squeezed = |text: &str| text.replace(' ', "");
            match closest(whole, choices.iter().map(String::as_str))
                .filter(|it| squeezed(it) != squeezed(whole))
            {
                Some(meant)
                    if meant.starts_with('%')
                        && is_only_match(whole, meant, choices.iter().map(String::as_str)) =>
                {
                    error.help(lang.did_you_mean(meant)).certain_fix(source, span, meant)
                }
                Some(meant) => error.help(lang.did_you_mean(meant)).fix(source, span, meant),
                None if choices.is_empty() || choices.len() > MAX_LISTED => error.help(hint),
                None => error.help(lang.choose_from(
                    lang.one_of(choices.iter().map(|it| format!("`{}`", shorten(it)))),
                )),
            }
        }
        Missing(what) => {
            let (noun, hint) = describe(what, lang);
            at(lang.line_lacks(noun)).help(hint)
        }
        Extra => at(lang.line_goes_on(&text)).help(lang.commas_between_actions()),
        Repeated { first } => {
            at(lang.given_twice(&text)).at(source, first, lang.first_written_here())
        }
        NoArrows => at(lang.no_semantics_line()).help(lang.kinds_of_semantics_line()),
        NoLexeme => at(lang.no_lexeme_is_written(&text)).help(lang.add_it_to_lexemes()),
        OtherRole(role) => {
            at(lang.lexeme_has_role(&text, role_name(role, lang))).help(lang.give_it_own_lexeme())
        }
        NoTypeOfKind(kind) => at(lang.operation_needs_kind(&text, kind))
            .help(lang.add_line(format!("%type … {kind}"))),
        OutOfRange { symbols } => {
            at(lang.no_such_symbol(&text, symbols)).help(lang.name_the_symbol())
        }
        NamedTooOften => at(lang.named_too_often(&text)).help(lang.how_symbols_are_named()),
        UnusedSymbol { symbol, alternative, is_value } => {
            let help =
                if is_value { lang.use_the_value(&symbol) } else { lang.use_the_symbol(&symbol) };
            at(lang.symbol_is_unused(&symbol, shorten(&alternative))).help(help)
        }
        SharedSign { symbol, texts } => {
            let sample =
                texts.iter().find(|it| matches!(it.as_str(), "=" | ":=")).unwrap_or(&texts[0]);
            at(lang.sign_has_many_texts(&symbol)).help(lang.quote_the_sign(&symbol, sample))
        }
        NoLine { alternative } => at(lang.alternative_has_no_line(shorten(&alternative)))
            .help(lang.add_line_or_skip(alternative)),
        LineForValue { nonterminal } => {
            at(lang.line_for_value(nonterminal)).help(lang.values_need_no_lines())
        }
        OperatorWithoutMeaning { text } => at(lang.operator_has_no_meaning(&text))
            .help(lang.add_line(format!("%operator {text} {}", usual_operation(&text)))),
        TypeWithoutKind { text } => {
            at(lang.type_is_not_described(&text)).help(lang.add_line(format!("%type {text} …")))
        }
        NoPriority => at(lang.operator_has_no_priority(&text)).help(lang.list_priorities()),
        NeedsDirective(name) => at(lang.directive_is_needed(name)).help(match name {
            "%name" => lang.name_line_sample(),
            "%block" => lang.block_line_sample(),
            _ => lang.literal_forms(),
        }),
        TooMany(most) => at(lang.too_many_of_these(most)),
    }
}

/// The text in Latin letters and the keyboard's signs, if a look-alike in it explains the fault.
fn retyped(text: &str, fault: &MeaningFault) -> Option<String> {
    let plain: String = appearance(text).chars().map(|it| plain_sign(it).unwrap_or(it)).collect();
    let explains = match fault {
        MeaningFault::Unknown { choices, .. } => plain.split('|').all(|part| {
            choices.iter().any(|choice| choice.replace(' ', "") == part.replace(' ', ""))
        }),
        MeaningFault::NoLexeme | MeaningFault::NoArrows => plain.is_ascii(),
        _ => false,
    };
    (explains && plain != text).then_some(plain)
}

/// What is expected, and how it is written where that is not plain.
fn describe(what: Expected, lang: Lang) -> (String, Option<String>) {
    match what {
        Expected::Directive => (lang.a_directive(), None),
        Expected::Lexeme => (lang.a_lexeme(), None),
        Expected::Text => (lang.a_word_of_the_language(), None),
        Expected::Type => (lang.a_described_type(), Some(lang.add_line("%type integer integer"))),
        Expected::Kind => (lang.a_kind_of_type(), Some(lang.kinds_of_type())),
        Expected::Number => (lang.a_number_in_range(), None),
        Expected::Form => (lang.a_literal_form(), Some(lang.literal_forms())),
        Expected::Pattern => (lang.a_declaration_form(), Some(lang.declaration_forms())),
        Expected::Operation => (lang.an_operation(), Some(lang.operator_line_sample())),
        Expected::Operator => (lang.a_described_operator(), Some(lang.operator_line_sample())),
        Expected::Option => (lang.an_option(), None),
        Expected::Nonterminal => (lang.a_nonterminal(), None),
        Expected::Alternative => (lang.a_nonterminal(), Some(lang.copy_the_alternative())),
        Expected::Action => (lang.an_action(), Some(lang.kinds_of_semantics_line())),
        Expected::Symbol => (lang.a_value_symbol(), Some(lang.where_symbols_stand())),
        Expected::Name => (lang.a_name_symbol(), None),
        Expected::Value => (lang.a_value_symbol(), None),
        Expected::Statements => (lang.a_statements_symbol(), None),
        Expected::ClosingBracket => ("`)`".into(), None),
    }
}

fn role_name(role: Role, lang: Lang) -> String {
    match role {
        Role::Name => lang.role_name(),
        Role::Literal => lang.role_literal(),
        Role::Type => lang.role_type(),
        Role::Operator => lang.role_operator(),
        _ => lang.role_sign(),
    }
}

fn usual_operation(sign: &str) -> &'static str {
    match sign {
        "+" => "add",
        "-" => "subtract",
        "*" => "multiply",
        "/" => "divide",
        "%" => "remainder",
        "==" => "equal",
        "!=" | "<>" => "unequal",
        "<" => "less",
        ">" => "greater",
        "<=" => "at-most",
        ">=" => "at-least",
        _ => "…",
    }
}
