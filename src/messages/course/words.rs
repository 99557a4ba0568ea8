//! What a word was meant to be: a keyword with a slip in it, or a word of another language.

use std::borrow::Cow;

use langc_text::spelling::look_alike;

use crate::messages::closest;
use crate::wording::Lang;

pub(super) const KEYWORDS: [&str; 7] =
    ["integer", "string", "function", "declare", "return", "print", "main"];

/// The Cyrillic letters from `а` to `я`, by their sound.
const SOUNDS: &str = "a b v g d e zh z i j k l m n o p r s t u f h c ch sh sch  y  e ju ja";

/// The small Latin letter that a foreign one looks like.
pub(super) fn latin_twin(letter: char) -> Option<char> {
    // A small `к` is unlike `k` in print, but it is typed for it all the same.
    look_alike(if letter == 'к' { 'К' } else { letter }).map(|it| it.to_ascii_lowercase())
}

/// The word's letters as small Latin ones. Look-alikes go by their looks, and a Russian word by
/// its sound. Everything else is dropped.
pub(super) fn fold(word: &str) -> Cow<'_, str> {
    if word.bytes().all(|it| it.is_ascii_lowercase()) {
        return word.into();
    }
    let letters = word.chars().filter(|it| it.is_alphabetic());
    let is_russian = letters.clone().all(|it| !it.is_ascii())
        && letters.clone().any(|it| latin_twin(it).is_none());
    let mut folded = String::new();
    for letter in letters {
        let small = letter.to_lowercase().next().map(|it| if it == 'ё' { 'е' } else { it });
        let sound = ('а'..='я').zip(SOUNDS.split(' ')).find(|it| Some(it.0) == small);
        match (latin_twin(letter).filter(|_| !is_russian), sound) {
            (Some(twin), _) => folded.push(twin),
            (_, Some((_, sound))) => folded += sound,
            _ => folded.extend(small.filter(char::is_ascii)),
        }
    }
    folded.into()
}

/// The keyword that a word stands for, if it is taken for one.
pub(super) fn meant_keyword(word: &str) -> Option<&'static str> {
    let folded = fold(word.strip_prefix("std::").unwrap_or(word));
    match Foreign::of(&folded) {
        Some(Foreign::Synonym(keyword)) => Some(keyword),
        Some(Foreign::Type | Foreign::Void) => Some("integer"),
        Some(_) => None,
        None => closest(&folded, KEYWORDS)
            .or(KEYWORDS.into_iter().find(|it| folded.len() >= 3 && it.starts_with(&*folded))),
    }
}

/// The library's function that other languages call so.
pub(crate) fn library_synonym(word: &str) -> Option<&'static str> {
    match word {
        "len" | "length" | "size" | "lenght" => Some("strlen"),
        "substring" | "copy" | "slice" | "mid" => Some("substr"),
        _ => None,
    }
}

/// Whether it is another language's word for one of ours, as `var` and `writeln` are.
pub(crate) fn has_translation(word: &str) -> bool {
    matches!(Foreign::of(word), Some(Foreign::Synonym(_) | Foreign::Output))
}

/// Words that beginners bring from other languages.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Foreign {
    /// This language has another word for it.
    Synonym(&'static str),
    Type,
    Void,
    Control,
    /// It goes on with a branch or a loop that has begun.
    Clause,
    Output,
    Input,
    Import,
}

impl Foreign {
    pub fn of(word: &str) -> Option<Foreign> {
        Some(match &*word.strip_prefix("std::").unwrap_or(word).to_ascii_lowercase() {
            "int" | "long" | "short" | "unsigned" | "longint" | "number" => {
                Foreign::Synonym("integer")
            }
            "char" | "str" | "wstring" => Foreign::Synonym("string"),
            "var" | "let" | "const" | "auto" | "static" | "dim" => Foreign::Synonym("declare"),
            "def" | "func" | "fn" | "fun" | "procedure" => Foreign::Synonym("function"),
            "float" | "double" | "real" | "bool" | "boolean" | "byte" => Foreign::Type,
            "void" => Foreign::Void,
            "if" | "while" | "for" | "do" | "switch" | "goto" | "repeat" => Foreign::Control,
            "else" | "elif" | "until" | "case" | "default" | "break" | "continue" => {
                Foreign::Clause
            }
            "cout" | "printf" | "println" | "puts" | "write" | "writeln" | "echo" => {
                Foreign::Output
            }
            "cin" | "scanf" | "read" | "readln" | "input" => Foreign::Input,
            "using" | "uses" | "import" | "from" | "include" | "program" => Foreign::Import,
            _ => return None,
        })
    }

    /// The message and the help.
    pub fn describe(self, word: &str, lang: Lang) -> (String, String) {
        match self {
            Foreign::Synonym(ours) => (lang.not_a_keyword(word), lang.write_instead(ours)),
            Foreign::Type => (lang.no_such_type(word), lang.the_two_types()),
            Foreign::Void => (lang.no_such_type(word), lang.no_void_help()),
            Foreign::Control | Foreign::Clause => (lang.no_control(word), lang.the_statements()),
            Foreign::Output => (lang.not_in_language(word), lang.how_to_print()),
            Foreign::Input => (lang.not_in_language(word), lang.no_input_help()),
            Foreign::Import => (lang.not_in_language(word), lang.no_import_help()),
        }
    }
}
