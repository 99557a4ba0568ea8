//! Faults in a lexemes file.

use langc_lexer::{
    Definition, DefinitionDoubt, DefinitionError, DefinitionFault, DefinitionWarning, Shadowed,
};

use super::automata::{pattern_error, pattern_warning, too_large};
use super::closest;
use super::comment::comment_above;
use crate::diagnostic::{Code, Diagnostic};
use crate::source::Source;
use crate::source::text::shorten;
use crate::wording::Lang;

/// Reads a lexemes file into its automata and its warnings.
pub(crate) fn read(
    source: &Source,
    lang: Lang,
) -> Result<(Definition, Vec<Diagnostic>), Vec<Diagnostic>> {
    match Definition::read(source.text()) {
        Ok(definition) => {
            let shadowed = definition.shadowed().iter();
            let doubts = definition.warnings().iter().map(|it| doubt(source, it.clone(), lang));
            let warnings =
                doubts.chain(shadowed.map(|line| never_wins(source, line, lang))).collect();
            Ok((definition, warnings))
        }
        Err(errors) => Err(errors.into_iter().map(|found| error(source, found, lang)).collect()),
    }
}

fn error(source: &Source, error: DefinitionError, lang: Lang) -> Diagnostic {
    let DefinitionError { fault, span } = error;
    let text = shorten(&source.text()[span.clone()]);
    let (message, help) = match fault {
        DefinitionFault::Pattern(fault) => return pattern_error(source, fault, span, lang),
        DefinitionFault::TooLarge(cause) => {
            return too_large(cause, lang)
                .at(source, span, lang.limit_passed_here())
                .help(lang.simplify_the_pattern());
        }
        DefinitionFault::Empty => {
            return Diagnostic::new(Code::BadLexemes, lang.no_lexemes_defined(source.name()))
                .in_file(source.name())
                .help(lang.lexeme_line_form());
        }
        DefinitionFault::NoPattern => (lang.lexeme_without_pattern(&text), lang.lexeme_line_form()),
        DefinitionFault::UnknownDirective => (
            lang.unknown_lexemes_directive(&text),
            lang.choose_from(lang.either("`%skip`", "`%error`")),
        ),
        DefinitionFault::TrailingComment => (lang.comment_after_pattern(), lang.move_the_comment()),
        DefinitionFault::MatchesEmpty => (lang.pattern_matches_empty(), lang.require_a_character()),
        DefinitionFault::TooManyLexemes(most) => {
            (lang.too_many_lexeme_kinds(most), lang.share_a_lexeme())
        }
    };
    let error = Diagnostic::new(Code::BadLexemes, message).at(source, span.clone(), "").help(help);
    match fault {
        DefinitionFault::TrailingComment => error.with_fix(comment_above(source, span)),
        DefinitionFault::MatchesEmpty if text.ends_with('*') => {
            error.fix(source, span.end - 1..span.end, "+")
        }
        DefinitionFault::UnknownDirective => match closest(&text, ["%skip", "%error"]) {
            Some(meant) => error.certain_fix(source, span, meant),
            None => error,
        },
        _ => error,
    }
}

fn doubt(source: &Source, warning: DefinitionWarning, lang: Lang) -> Diagnostic {
    let DefinitionWarning { doubt, span, .. } = warning;
    let text = &source.text()[span.clone()];
    let shown = shorten(text.trim_end());
    let warning = |message, help: String| {
        Diagnostic::new(Code::DoubtfulLexemes, message).at(source, span.clone(), "").help(help)
    };
    match doubt {
        DefinitionDoubt::Pattern(it) => pattern_warning(source, it, Code::DoubtfulLexemes, lang),
        DefinitionDoubt::Comment => warning(
            lang.line_is_a_comment(),
            lang.quote_the_lexeme(&shown),
        )
        .fix(source, span, &format!("'{text}'")),
        DefinitionDoubt::Arrow => {
            warning(lang.arrow_in_pattern(shown), lang.lexeme_line_form()).fix(source, span, "")
        }
        DefinitionDoubt::Name => warning(lang.name_in_pattern(shown), lang.spell_the_class_out()),
        DefinitionDoubt::Dots => warning(
            lang.dot_is_any_character(),
            lang.escape_the_character('.'),
        )
        .fix(source, span, &text.replace('.', "\\.")),
    }
}

fn never_wins(source: &Source, line: &Shadowed, lang: Lang) -> Diagnostic {
    let warning = Diagnostic::new(Code::ShadowedLexeme, lang.pattern_never_wins());
    match line.by.clone() {
        Some(rival) => warning
            .at(source, line.span.clone(), lang.earlier_lines_match_it())
            .at(source, rival, lang.this_pattern_wins())
            .help(lang.move_the_line_up()),
        None => warning.at(source, line.span.clone(), lang.pattern_matches_nothing()),
    }
}
