//! The two languages of messages, and the phrases that several files share.
//!
//! All other words stand where they are said, inside [`say!`]. Russian terms follow `glossary.md`.

mod automata;
mod common;
mod counts;
mod grammars;
mod programs;
mod results;

use std::fmt::Display;

/// A sentence in the language `lang`. Its arguments are listed first, as `name` or `name = value`:
///
/// ```text
/// say!(lang, name = subject.text(position);
///     en: "the variable `{name}` is not declared",
///     ru: "переменная `{name}` не объявлена",
/// )
/// ```
///
/// It does not compile if it lacks a language, or if one of them leaves an argument out. The
/// `concat!` keeps a text from taking a variable that is not listed, which would escape that check.
macro_rules! say {
    ($lang:expr $(, $name:ident $(= $value:expr)?)*; en: $en:literal, ru: $ru:literal $(,)?) => {
        match ($lang, $(&$crate::wording::say!(@value $name $($value)?),)*) {
            ($crate::wording::Lang::En, $($name,)*) => format!(concat!($en) $(, $name = $name)*),
            ($crate::wording::Lang::Ru, $($name,)*) => format!(concat!($ru) $(, $name = $name)*),
        }
    };
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
}

/// Names the sentences that are said in more than one place. Each becomes a method of [`Lang`].
macro_rules! phrases {
    ($($visibility:vis $name:ident($($argument:ident),*) { en: $en:literal, ru: $ru:literal $(,)? })*) => {
        impl $crate::wording::Lang {
            $($visibility fn $name(self $(, $argument: impl std::fmt::Display)*) -> String {
                $crate::wording::say!(self $(, $argument)*; en: $en, ru: $ru)
            })*
        }
    };
}

pub(crate) use {phrases, say};

/// The language of messages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Lang {
    /// English.
    #[default]
    En,
    /// Russian.
    Ru,
}

impl Lang {
    /// Such as `2 errors, 1 warning`.
    pub(crate) fn verdict(self, errors: usize, warnings: usize) -> String {
        let verdict = if errors == 0 { self.no_errors() } else { self.errors(errors) };
        if warnings == 0 { verdict } else { format!("{verdict}, {}", self.warnings(warnings)) }
    }

    /// Joins choices as `a, b or c`.
    pub(crate) fn one_of(self, choices: impl IntoIterator<Item = impl Display>) -> String {
        let choices: Vec<String> = choices.into_iter().map(|choice| choice.to_string()).collect();
        match choices.split_last() {
            Some((last, others)) if !others.is_empty() => self.either(others.join(", "), last),
            _ => choices.concat(),
        }
    }

    /// Joins items as `a, b and c`.
    pub(crate) fn all_of(self, items: impl IntoIterator<Item = String>) -> String {
        let items = Vec::from_iter(items);
        match items.split_last() {
            Some((last, others)) if !others.is_empty() => {
                say!(self, others = others.join(", "), last;
                    en: "{others} and {last}",
                    ru: "{others} и {last}",
                )
            }
            _ => items.concat(),
        }
    }

    /// Cuts a long list of the lexemes that were expected.
    pub(crate) fn first_few(self, mut choices: Vec<String>) -> Vec<String> {
        const MAX_LISTED: usize = 12;
        if choices.len() > MAX_LISTED {
            let count = choices.split_off(MAX_LISTED).len();
            choices.push(
                say!(self, count; en: "one of {count} more", ru: "другая лексема (ещё {count})"),
            );
        }
        choices
    }

    pub(crate) fn io_error(self, error: &std::io::Error) -> String {
        use std::io::ErrorKind;
        match error.kind() {
            ErrorKind::NotFound => self.no_such_file(),
            ErrorKind::IsADirectory => self.is_a_directory(),
            ErrorKind::PermissionDenied => self.permission_denied(),
            ErrorKind::StorageFull => self.disk_full(),
            _ => error.to_string(),
        }
    }
}
