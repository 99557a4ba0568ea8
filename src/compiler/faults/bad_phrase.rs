//! Says why a phrase is no lexeme.

use super::Subject;
use super::foreign::Foreign;
use crate::diagnostic::{Code, Diagnostic};
use crate::source::text::shorten;
use crate::source::{Offset, Span};
use crate::wording::Lang;

const QUOTES: [char; 10] = ['"', '‘', '’', '“', '”', '„', '«', '»', '`', '´'];
const CYRILLIC_TWINS: &str = "асеорхуіАВСЕНКМОРТХ";
const LATIN_TWINS: &str = "aceopxyiabcehkmoptx";

struct Cause {
    message: String,
    help: String,
    /// What to write in place of the phrase.
    mended: Option<String>,
}

pub(super) fn describe(subject: Subject, span: Span) -> Diagnostic {
    let Subject { source, language, lang, .. } = subject;
    let phrase = &source.text()[span.clone()];
    if !language.has_course_lexemes {
        let help = if phrase.trim().is_empty() {
            lang.skip_white_space()
        } else {
            lang.no_pattern_matches()
        };
        return Diagnostic::new(Code::BadPhrase, lang.not_a_lexeme(shorten(phrase)))
            .at(source, span, "")
            .help(help);
    }
    if phrase.starts_with('\'') {
        return unterminated_string(subject, span);
    }
    let Cause { message, help, mended } = quotes_or_comment(phrase, lang)
        .or_else(|| foreign_word(phrase, lang))
        .or_else(|| number(phrase, lang))
        .or_else(|| name(subject, phrase))
        .unwrap_or_else(|| stray_character(phrase, lang));
    let diagnostic =
        Diagnostic::new(Code::BadPhrase, message).at(source, span.clone(), "").help(help);
    match mended {
        Some(mended) => diagnostic.fix(source, span, &mended),
        None => diagnostic,
    }
}

fn unterminated_string(Subject { source, lang, .. }: Subject, span: Span) -> Diagnostic {
    let text = source.text();
    let diagnostic = Diagnostic::new(Code::UnterminatedString, lang.unterminated_string()).at(
        source,
        span.clone(),
        lang.line_ends_first(),
    );
    let line = source.line_around(Offset::new(span.start));
    let before = &text[line.start..span.start];
    let word_start = before.trim_end_matches(char::is_alphanumeric);
    let follows_apostrophe = word_start.len() < before.len() && word_start.ends_with('\'');
    if follows_apostrophe || before.contains("\\'") {
        return diagnostic.help(lang.no_escapes());
    }
    // What looks like the statement's end is most likely not meant to be in the string.
    let inside = text[span.clone()].trim_end_matches([';', ')', ' ', '\t']);
    let end = span.start + inside.trim_end_matches(QUOTES).len();
    diagnostic.help(lang.close_the_string()).fix(source, end..span.start + inside.len(), "'")
}

fn cause(message: String, help: String, mended: impl Into<Option<String>>) -> Option<Cause> {
    Some(Cause { message, help, mended: mended.into() })
}

fn quotes_or_comment(phrase: &str, lang: Lang) -> Option<Cause> {
    if phrase.starts_with("//") || phrase.starts_with("/*") {
        return cause(lang.no_comments(), lang.remove_the_comment(), None);
    }
    let inside = phrase.strip_prefix(QUOTES)?;
    let mended = inside.strip_suffix(QUOTES).filter(|inside| !inside.contains('\''));
    let message = match phrase.chars().next()? {
        '"' => lang.double_quotes(),
        '`' => lang.backquotes(),
        _ => lang.curly_quotes(),
    };
    cause(message, lang.use_single_quotes(), mended.map(|inside| format!("'{inside}'")))
}

/// Such as `std::cout<<x` or `#include`.
fn foreign_word(phrase: &str, lang: Lang) -> Option<Cause> {
    let word = phrase.split(['<', '>']).next()?;
    let foreign = Foreign::of(word)?;
    let (message, help) = foreign.describe(word, lang);
    cause(message, help, None)
}

fn number(phrase: &str, lang: Lang) -> Option<Cause> {
    let rest = phrase.trim_start_matches(|digit: char| digit.is_ascii_digit());
    let digits = &phrase[..phrase.len() - rest.len()];
    let shown = shorten(phrase);
    if rest
        .strip_prefix('.')
        .is_some_and(|after| after.starts_with(|digit: char| digit.is_ascii_digit()))
    {
        return cause(lang.no_fractions(shown), lang.whole_numbers_only(), None);
    }
    if digits.is_empty() || !rest.chars().all(|character| character.is_ascii_alphanumeric()) {
        return None;
    }
    let hexadecimal =
        phrase.strip_prefix("0x").and_then(|digits| i32::from_str_radix(digits, 16).ok());
    match hexadecimal {
        Some(value) => {
            cause(lang.decimal_only(shown), lang.write_instead(value), value.to_string())
        }
        None => cause(lang.starts_with_digit(shown), lang.separate_number_and_name(), None),
    }
}

fn name(Subject { language, lang, .. }: Subject, phrase: &str) -> Option<Cause> {
    phrase.chars().all(|character| character.is_alphanumeric() || character == '_').then_some(())?;
    let shown = shorten(phrase);
    let mended: Option<String> =
        phrase.chars().filter(|&one| one != '_').map(small_latin).collect();
    let mended = mended.filter(|name| !name.is_empty());
    let is_keyword =
        mended.as_deref().is_some_and(|word| language.scanner.lexeme(word) != Some("i"));

    let foreign_letter = phrase.chars().find(|character| !character.is_ascii());
    let message = match foreign_letter {
        Some(letter @ '\u{400}'..='\u{4FF}') => {
            match small_latin(letter).filter(|_| mended.is_some()) {
                Some(latin) => lang.cyrillic_twin(shown, letter, latin),
                None => lang.cyrillic_in_name(shown),
            }
        }
        Some(letter) => lang.character_in_name(shown, letter),
        None if phrase.contains(|digit: char| digit.is_ascii_digit()) => lang.digit_in_name(shown),
        None if phrase.contains('_') => lang.character_in_name(shown, '_'),
        None if is_keyword => lang.capital_in_keyword(shown),
        None => lang.capital_in_name(shown),
    };
    let help = match &mended {
        Some(keyword) if is_keyword => lang.write_instead(keyword),
        Some(name) => lang.name_such_as(shorten(name)),
        None => lang.what_a_name_is(),
    };
    cause(message, help, mended)
}

/// The letter to put in a name in place of a character. Digits become a, b, c and so on, which
/// keeps `x1` and `x2` apart.
fn small_latin(character: char) -> Option<char> {
    if let Some(digit) = character.to_digit(10) {
        return "zabcdefghi".chars().nth(digit as usize);
    }
    let twin = CYRILLIC_TWINS.chars().zip(LATIN_TWINS.chars()).find(|&(twin, _)| twin == character);
    let letter = twin.map_or(character.to_ascii_lowercase(), |(_, latin)| latin);
    letter.is_ascii_lowercase().then_some(letter)
}

fn stray_character(phrase: &str, lang: Lang) -> Cause {
    let strays = phrase.chars().filter(|&one| !one.is_alphanumeric() && one != '_');
    let stray = strays.chain(phrase.chars()).next().unwrap_or_default();
    let twin = match stray {
        '–' | '—' | '−' | '‑' => Some("-"),
        '×' | '·' | '∗' => Some("*"),
        '÷' => Some("/"),
        '；' | '\u{37E}' => Some(";"),
        _ if stray.is_whitespace() => Some(" "),
        _ => None,
    };
    let help = match (stray, twin) {
        (_, Some(" ")) => lang.use_a_plain_space(),
        (_, Some(twin)) => lang.write_instead(twin),
        _ if phrase.contains("<<") => lang.how_to_print(),
        _ if phrase.contains(">>") => lang.no_input_help(),
        _ if phrase.starts_with('<') && phrase.ends_with('>') => lang.no_import_help(),
        ('<' | '>' | '!' | '&' | '|' | '?', _) => lang.no_comparisons(),
        ('%', _) => lang.no_remainder(),
        ('^', _) => lang.the_four_operators(),
        ('[' | ']', _) => lang.no_arrays(),
        ('#', _) => lang.no_hash_comments(),
        (':', _) => lang.no_colon(),
        _ if QUOTES.contains(&stray) => lang.use_single_quotes(),
        _ => lang.only_inside_strings(),
    };
    let character = match stray.is_ascii_graphic() {
        true => format!("`{stray}`"),
        false => format!("`{stray}` (U+{:04X})", stray as u32),
    };
    let message = match phrase.chars().nth(1) {
        Some(_) => lang.stray_character_in(shorten(phrase), character),
        None => lang.stray_character(character),
    };
    Cause { message, help, mended: twin.map(|twin| phrase.replace(stray, twin)) }
}
