//! Faults and doubts in a pattern, wherever it stands.

use langc_automata::{CharSet, PatternDoubt, PatternFault, PatternWarning};

use crate::diagnostic::{Code, Diagnostic};
use crate::source::text::shorten;
use crate::source::{Source, Span};
use crate::wording::Lang;

pub(crate) fn pattern_error(
    source: &Source,
    fault: PatternFault,
    span: Span,
    lang: Lang,
) -> Diagnostic {
    use PatternFault::*;
    let text = shorten(&source.text()[span.clone()]);
    let escape_it = || lang.escape_the_character(text.chars().next().unwrap_or('\\'));
    let (message, help) = match fault {
        UnclosedGroup => (lang.pattern_unclosed("("), Some(lang.close_or_escape(")", "("))),
        UnclosedClass => (lang.pattern_unclosed("["), Some(lang.close_or_escape("]", "["))),
        UnopenedGroup => (lang.pattern_unopened_group(), Some(escape_it())),
        NothingToRepeat => (lang.nothing_to_repeat(&text), Some(escape_it())),
        BadRepeat => (lang.bad_repeat(), Some(escape_it())),
        BackwardRepeat => (lang.backward_repeat(&text), Some(lang.smaller_first())),
        BackwardRange => (lang.backward_range(&text), Some(lang.order_the_range())),
        ClassInRange => (lang.class_in_range(), Some(lang.escape_the_character('-'))),
        UnknownEscape => (lang.unknown_escape(&text), Some(lang.escape_the_character('\\'))),
        BadCode => (lang.bad_character_code(&text), Some(lang.character_code_forms())),
        UnknownClass => (lang.unknown_class(&text), Some(lang.list_the_characters())),
        Anchor if text.starts_with('\\') => (lang.no_anchors(&text), None),
        Anchor => (lang.no_anchors(&text), Some(lang.drop_or_escape(&text))),
        Backreference => (lang.no_backreferences(&text), None),
        SpecialGroup => (lang.no_special_groups(), Some(lang.use_a_plain_group())),
        LazyRepeat => (lang.no_lazy_repeats(&text), Some(lang.drop_the_question_mark())),
        MissingOperand if text == "+" => {
            (lang.missing_operand(&text), Some(lang.plus_is_union_here()))
        }
        MissingOperand => (lang.missing_operand(&text), None),
        JoinedEpsilon => (lang.joined_epsilon(), None),
        NotInBooks => (lang.not_in_books(&text), Some(lang.signs_of_books())),
        TooManyStates(most) => (lang.pattern_too_large(most), None),
    };
    let code = if let TooManyStates(_) = fault { Code::TooManyStates } else { Code::BadPattern };
    let error = Diagnostic::new(code, message).at(source, span.clone(), "").help(help);
    match fault {
        NothingToRepeat | BadRepeat if text.len() == 1 => {
            error.fix(source, span.start..span.start, "\\")
        }
        Anchor if !text.starts_with('\\') => error.fix(source, span, ""),
        LazyRepeat => error.fix(source, span.end - 1..span.end, ""),
        _ => error,
    }
}

pub(crate) fn pattern_warning(
    source: &Source,
    warning: PatternWarning,
    code: Code,
    lang: Lang,
) -> Diagnostic {
    use PatternDoubt::*;
    let PatternWarning { doubt, span, meant, .. } = warning;
    let text = shorten(&source.text()[span.clone()]);
    let (message, help) = match doubt {
        Plus => (lang.plus_is_a_repeat(), lang.bar_or_counted_repeat()),
        BookSign | NoOperator => (lang.sign_is_a_letter(&text), lang.escape_the_character(&text)),
        Space => (lang.spaces_are_matched(), lang.drop_or_bracket_spaces()),
        Quotes => (lang.quotes_are_matched(&text), lang.drop_or_escape_quotes()),
        EpsilonWord => (lang.word_is_letters(&text), lang.write_epsilon_in_pattern()),
        OddRange => (lang.odd_range(&text), lang.escape_hyphen_or_end()),
        NoRange => (lang.not_a_range(&text), lang.how_to_write_a_range()),
        TypesetSign => {
            let plain = meant.as_deref().unwrap_or_default();
            (lang.only_looks_like(&text, plain), lang.retype_or_escape(plain))
        }
        SeparatorInClass => (lang.separator_in_class(), lang.class_needs_no_separators()),
        LookAlike => {
            (lang.foreign_letter(&text), lang.retype_symbol(meant.as_deref().unwrap_or_default()))
        }
        Dot => (lang.dot_is_any_character(), lang.escape_the_character('.')),
    };
    let warning = Diagnostic::new(code, message).at(source, span.clone(), "").help(help);
    meant.into_iter().fold(warning, |warning, meant| warning.fix(source, span.clone(), &meant))
}

/// A doubt about a pattern on the command line, where `book:` may be what was meant.
pub(crate) fn exercise_warning(source: &Source, warning: PatternWarning, lang: Lang) -> Diagnostic {
    let is_bookish =
        matches!(warning.doubt, PatternDoubt::Plus | PatternDoubt::BookSign | PatternDoubt::Space);
    let warning = pattern_warning(source, warning, Code::DoubtfulPattern, lang);
    match warning.advice().map(String::from).filter(|_| is_bookish) {
        Some(otherwise) => warning.note(otherwise).help(lang.use_book(shorten(source.text()))),
        None => warning,
    }
}

pub(crate) fn narrow_wildcard(
    source: &Source,
    span: Span,
    alphabet: &CharSet,
    lang: Lang,
) -> Diagnostic {
    let warning = Diagnostic::new(
        Code::DoubtfulPattern,
        lang.narrow_wildcard(shorten(&source.text()[span.clone()])),
    );
    let label = if alphabet.is_empty() {
        lang.alphabet_is_empty()
    } else {
        lang.alphabet_is(shorten(&alphabet.to_string()))
    };
    warning.at(source, span, label).help(lang.name_the_alphabet())
}
