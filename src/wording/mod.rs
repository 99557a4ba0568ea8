//! Every sentence that langc says, in English and in Russian.

use std::fmt::Display;

/// Makes each message a method of [`Lang`]. A message that lacks a language, or that leaves out
/// an argument in one of them, does not compile.
macro_rules! messages {
    ($($name:ident($($argument:ident),*) { en: $en:literal, ru: $ru:literal $(,)? })*) => {
        impl $crate::wording::Lang {
            $(pub(crate) fn $name(self $(, $argument: impl std::fmt::Display)*) -> String {
                match self {
                    Self::En => format!($en $(, $argument = $argument)*),
                    Self::Ru => format!($ru $(, $argument = $argument)*),
                }
            })*
        }
    };
}

/// Makes methods of [`Lang`] that put a number before the right form of a noun. Russian has
/// three forms: for 1, for 2 and for 5.
macro_rules! counts {
    ($($name:ident { en: $en:expr, ru: $ru:expr $(,)? })*) => {
        impl $crate::wording::Lang {
            $(pub(crate) fn $name(self, count: usize) -> String {
                format!("{count} {}", self.plural(count, $en, $ru))
            })*
        }
    };
}

mod automata;
mod common;
mod cpp;
mod editor;
mod explanations;
mod fixing;
mod grammar;
#[cfg(feature = "cli")]
mod help;
mod kinds;
mod lexical;
mod report;
mod results;
mod running;
mod semantic;
mod semantics_file;
mod syntax;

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
    fn plural<'a>(self, count: usize, en: [&'a str; 2], ru: [&'a str; 3]) -> &'a str {
        match (self, count % 10, count % 100) {
            (Lang::En, ..) => en[usize::from(count != 1)],
            (Lang::Ru, _, 11..=14) => ru[2],
            (Lang::Ru, 1, _) => ru[0],
            (Lang::Ru, 2..=4, _) => ru[1],
            (Lang::Ru, ..) => ru[2],
        }
    }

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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nouns_agree_with_their_numbers() {
        let russian = [1, 2, 5, 11, 21, 112].map(|count| Lang::Ru.errors(count));
        let expected = "1 ошибка, 2 ошибки, 5 ошибок, 11 ошибок, 21 ошибка, 112 ошибок";
        assert_eq!(russian.join(", "), expected);
        assert_eq!([Lang::En.errors(1), Lang::En.errors(21)], ["1 error", "21 errors"]);
    }
}
