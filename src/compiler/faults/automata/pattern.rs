//! Faults in a pattern, wherever it stands.

use langc_automata::PatternFault;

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
        TooManyStates(most) => (lang.pattern_too_large(most), None),
    };
    let code = if let TooManyStates(_) = fault { Code::TooManyStates } else { Code::BadPattern };
    Diagnostic::new(code, message).at(source, span, "").help(help)
}
