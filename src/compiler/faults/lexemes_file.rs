//! Faults in a lexemes file.

use langc_lexer::{Definition, DefinitionError, DefinitionFault, Shadowed};

use super::automata::{pattern_error, too_large};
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
            let warnings = shadowed.map(|line| never_wins(source, line, lang)).collect();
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
        DefinitionFault::NoPattern => (lang.lexeme_without_pattern(text), lang.lexeme_line_form()),
        DefinitionFault::UnknownDirective => (
            lang.unknown_lexemes_directive(text),
            lang.choose_from(lang.either("`%skip`", "`%error`")),
        ),
        DefinitionFault::TrailingComment => (lang.comment_after_pattern(), lang.move_the_comment()),
        DefinitionFault::MatchesEmpty => (lang.pattern_matches_empty(), lang.require_a_character()),
        DefinitionFault::TooManyLexemes(most) => {
            (lang.too_many_lexeme_kinds(most), lang.share_a_lexeme())
        }
    };
    Diagnostic::new(Code::BadLexemes, message).at(source, span, "").help(help)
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
