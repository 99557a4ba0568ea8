//! Characters that were typed in place of others.

use langc_text::spelling::look_alike;

use crate::messages::dialect::Dialect;
use crate::source::text::shorten;
use crate::wording::{Lang, say};

/// The Cyrillic letters from `а` to `я`, by their sound.
const SOUNDS: &str = "a b v g d e zh z i j k l m n o p r s t u f h c ch sh sch  y  e ju ja";

pub(super) fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_' || character == '\u{AD}'
}

/// The sign that a word processor's character stands for.
pub(super) fn plain_sign(character: char) -> Option<char> {
    match character {
        '×' | '·' => Some('*'),
        '÷' => Some('/'),
        '\u{37E}' | 'ж' => Some(';'),
        '！'..='～' => char::from_u32(character as u32 - 0xFEE0),
        _ => langc_text::spelling::plain_sign(character),
    }
}

/// The Latin letter that a foreign one looks like.
pub(super) fn latin_twin(letter: char) -> Option<char> {
    // A small `к` is unlike `k` in print, but it is typed for it all the same.
    if letter == 'к' { Some('k') } else { look_alike(letter) }
}

/// The word with Latin letters. Look-alikes go by their looks, and a Russian word by its sound.
pub(super) fn in_latin(word: &str) -> String {
    let mut letters = word.chars().filter(|letter| letter.is_alphabetic());
    let is_russian = letters.clone().all(|letter| !letter.is_ascii())
        && letters.any(|letter| latin_twin(letter).is_none());
    let mut latin = String::new();
    for letter in word.chars() {
        let small = letter.to_lowercase().next().map(|it| if it == 'ё' { 'е' } else { it });
        let sound = ('а'..='я').zip(SOUNDS.split(' ')).find(|pair| Some(pair.0) == small);
        match (latin_twin(letter), sound) {
            (Some(twin), _) if !is_russian => latin.push(twin),
            (_, Some((_, sound))) => latin += sound,
            _ => latin.push(letter),
        }
    }
    latin
}

/// Says that a word has a letter which only looks Latin, if all its Cyrillic letters do.
pub(super) fn has_twin(word: &str, lang: Lang) -> Option<String> {
    let twins = word.chars().filter(|&it| is_cyrillic(it)).map(|it| Some((it, latin_twin(it)?)));
    let &(letter, latin) = twins.collect::<Option<Vec<_>>>()?.first()?;
    Some(say!(lang, word, letter, latin;
        en: "`{word}` has the Cyrillic letter `{letter}`, which only looks like the Latin `{latin}`",
        ru: "в `{word}` стоит кириллическая буква `{letter}`, которая лишь похожа на латинскую `{latin}`",
    ))
}

pub(super) fn is_cyrillic(letter: char) -> bool {
    ('\u{400}'..='\u{4FF}').contains(&letter)
}

/// Says that the language has no such character as a text starts with.
pub(super) fn stray(text: &str, dialect: &Dialect) -> String {
    let lang = dialect.language.lang;
    let first = text.chars().next().unwrap_or_default();
    // A language with `..` has the character `.`, though not by itself.
    if dialect.lexemes.iter().flat_map(|it| &it.spellings).any(|it| it.contains(first)) {
        return lang.not_a_lexeme(shorten(text));
    }
    let character = match first {
        plain if plain.is_ascii_graphic() => format!("`{plain}`"),
        other => format!("`{other}` (U+{:04X})", other as u32),
    };
    say!(lang, character;
        en: "the character {character} is not part of this language",
        ru: "символа {character} в этом языке нет",
    )
}
