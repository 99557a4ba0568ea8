//! The working of an exercise: its steps, gathered into tables.

use std::io::{self, Write};
use std::mem::discriminant;

use langc_automata::TooLarge;
use serde::Serialize;

use super::steps::Step;
use crate::diagnostic::{Code, Diagnostic};
use crate::messages::automata::too_large;
use crate::view::format::{Style, Table};
use crate::wording::{Lang, say};

/// No one reads more than this many bytes of working.
const MAX_SIZE: usize = 4_000_000;

#[derive(Serialize)]
#[serde(transparent)]
pub(crate) struct Working {
    steps: Vec<Step>,
    #[serde(skip)]
    lang: Lang,
    #[serde(skip)]
    size: usize,
}

/// What has passed its limit.
pub(crate) enum Outgrown {
    Machine(TooLarge),
    Working,
}

pub(super) type Result<T> = std::result::Result<T, Outgrown>;

impl Working {
    pub fn new(lang: Lang) -> Working {
        Working { lang, steps: Vec::new(), size: 0 }
    }

    pub(super) fn add(&mut self, step: Step) -> Result<()> {
        self.size += step.cells(self.lang).iter().map(|cell| cell.len() + 1).sum::<usize>();
        self.steps.push(step);
        if self.size > MAX_SIZE { Err(Outgrown::Working) } else { Ok(()) }
    }

    /// A table for each run of steps of one kind.
    pub fn tables(&self, style: Style, with_titles: bool) -> io::Result<String> {
        let mut text = Vec::new();
        for steps in self.steps.chunk_by(|a, b| discriminant(a) == discriminant(b)) {
            if !text.is_empty() {
                writeln!(text)?;
            }
            let (title, headings) = steps[0].heading(self.lang);
            if with_titles {
                writeln!(text, "{title}{}", if style == Style::Markdown { "\n" } else { "" })?;
            }
            let rows = steps.iter().map(|step| step.cells(self.lang)).collect();
            Table::of(headings, rows).write(&mut text, style)?;
        }
        Ok(String::from_utf8_lossy(&text).into_owned())
    }
}

impl Outgrown {
    pub fn diagnostic(self, lang: Lang) -> Diagnostic {
        match self {
            Outgrown::Machine(cause) => too_large(cause, lang),
            Outgrown::Working => {
                let message = say!(lang;
                    en: "the working is too long to show",
                    ru: "ход решения слишком длинный, чтобы его показать",
                );
                Diagnostic::new(Code::TooManyStates, message).help(say!(lang;
                    en: "ask for the result alone, without the steps",
                    ru: "запросите только результат, без шагов",
                ))
            }
        }
    }
}

impl From<TooLarge> for Outgrown {
    fn from(cause: TooLarge) -> Self {
        Outgrown::Machine(cause)
    }
}
