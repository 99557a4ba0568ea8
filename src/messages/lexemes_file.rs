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
use crate::wording::{Lang, phrases, say};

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
            let label = say!(lang;
                en: "the limit is passed with this pattern",
                ru: "на этом выражении предел превышен",
            );
            return too_large(cause, lang).at(source, span, label).help(say!(lang;
                en: "simplify it: a counted repeat after `*` can double the states with each copy",
                ru: "упростите его: каждый повтор из `{{n}}` после `*` может удваивать число состояний",
            ));
        }
        DefinitionFault::Empty => {
            let message = say!(lang, file = source.name();
                en: "`{file}` defines no lexemes",
                ru: "в `{file}` не описано ни одной лексемы",
            );
            return Diagnostic::new(Code::BadLexemes, message)
                .in_file(source.name())
                .help(lang.lexeme_line_form());
        }
        DefinitionFault::NoPattern => (
            say!(lang, lexeme = text;
                en: "`{lexeme}` has no pattern",
                ru: "у `{lexeme}` нет регулярного выражения",
            ),
            lang.lexeme_line_form(),
        ),
        DefinitionFault::UnknownDirective => (
            say!(lang, name = text;
                en: "unknown directive `{name}`",
                ru: "неизвестная директива `{name}`",
            ),
            lang.choose_from(lang.either("`%skip`", "`%error`")),
        ),
        DefinitionFault::TrailingComment => (
            say!(lang;
                en: "a comment cannot follow a pattern",
                ru: "комментарий не может стоять после регулярного выражения",
            ),
            say!(lang;
                en: "give it a line of its own, or write `\\#` if this is part of the pattern",
                ru: "перенесите его на отдельную строку; если это часть выражения, пишите `\\#`",
            ),
        ),
        DefinitionFault::MatchesEmpty => (
            say!(lang;
                en: "this pattern matches the empty string",
                ru: "это выражение допускает пустую цепочку",
            ),
            say!(lang;
                en: "a lexeme takes at least one character: try `+` in place of `*`",
                ru: "в лексеме должен быть хотя бы один символ: попробуйте `+` вместо `*`",
            ),
        ),
        DefinitionFault::TooManyLexemes(most) => (
            say!(lang, most;
                en: "there are more than {most} different lexemes",
                ru: "число различных лексем превышает {most}",
            ),
            say!(lang;
                en: "let several lines share one lexeme",
                ru: "укажите одну лексему в нескольких строках",
            ),
        ),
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
        DefinitionDoubt::Comment => {
            let message = say!(lang;
                en: "this line is a comment, and defines no lexeme",
                ru: "эта строка — комментарий, и лексему она не задаёт",
            );
            let help = say!(lang, name = shown;
                en: "to name a lexeme so, put it in quotes: `'{name}'`",
                ru: "чтобы назвать так лексему, возьмите имя в кавычки: `'{name}'`",
            );
            warning(message, help).fix(source, span, &format!("'{text}'"))
        }
        DefinitionDoubt::Arrow => {
            let message = say!(lang, arrow = shown;
                en: "`{arrow}` is read as the beginning of the pattern",
                ru: "`{arrow}` читается как начало регулярного выражения",
            );
            warning(message, lang.lexeme_line_form()).fix(source, span, "")
        }
        DefinitionDoubt::Name => {
            let message = say!(lang, name = shown;
                en: "`{name}` is read as its letters: a pattern cannot refer to another by name",
                ru: "`{name}` читается по буквам: сослаться на другое выражение по имени нельзя",
            );
            let help = say!(lang;
                en: "write the class itself, such as `[a-z]` or `[0-9]`",
                ru: "запишите сам класс символов, например `[a-z]` или `[0-9]`",
            );
            warning(message, help)
        }
        DefinitionDoubt::Dots => warning(
            lang.dot_is_any_character(),
            lang.escape_the_character('.'),
        )
        .fix(source, span, &text.replace('.', "\\.")),
    }
}

fn never_wins(source: &Source, line: &Shadowed, lang: Lang) -> Diagnostic {
    let message = say!(lang;
        en: "this pattern can never win",
        ru: "это выражение никогда не сработает",
    );
    let warning = Diagnostic::new(Code::ShadowedLexeme, message);
    match line.by.clone() {
        Some(rival) => {
            let label = say!(lang;
                en: "earlier lines match all that it matches",
                ru: "все его цепочки подходят под строки выше",
            );
            warning
                .at(source, line.span.clone(), label)
                .at(
                    source,
                    rival,
                    say!(lang; en: "this one wins instead", ru: "вместо него срабатывает это"),
                )
                .help(say!(lang;
                    en: "of two matches of one length the earlier line wins, so move this line up",
                    ru: "при равной длине совпадений побеждает верхняя строка, поэтому перенесите эту строку выше",
                ))
        }
        None => {
            let label = say!(lang;
                en: "it matches nothing",
                ru: "оно не допускает ни одной цепочки",
            );
            warning.at(source, line.span.clone(), label)
        }
    }
}

phrases! {
    lexeme_line_form() {
        en: "a line is a lexeme, a space and a pattern, such as `i [a-z]+`",
        ru: "строка состоит из лексемы, пробела и регулярного выражения, например `i [a-z]+`",
    }
}
