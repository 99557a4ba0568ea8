//! The working of an exercise: its steps, gathered into tables.

use std::io::{self, Write};
use std::mem::discriminant;

use serde_json::Value;

use super::Result;
use super::steps::Step;
use crate::diagnostic::{Code, Diagnostic};
use crate::print::table::{Style, write_table};
use crate::wording::Lang;

/// No one reads more than this many bytes of working.
const MAX_SIZE: usize = 4_000_000;

pub(super) struct Working {
    lang: Lang,
    steps: Vec<Step>,
    size: usize,
}

impl Working {
    pub fn new(lang: Lang) -> Working {
        Working { lang, steps: Vec::new(), size: 0 }
    }

    pub fn add(&mut self, step: Step) -> Result<()> {
        self.size += step.cells(self.lang).iter().map(|cell| cell.len() + 1).sum::<usize>();
        if self.size > MAX_SIZE {
            let error = Diagnostic::new(Code::TooManyStates, self.lang.working_too_long());
            return Err(error.help(self.lang.leave_out_the_steps()).into());
        }
        self.steps.push(step);
        Ok(())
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
            let rows: Vec<_> = steps.iter().map(|step| step.cells(self.lang)).collect();
            write_table(&mut text, style, &headings, &rows)?;
        }
        Ok(String::from_utf8_lossy(&text).into_owned())
    }

    pub fn to_json(&self) -> Value {
        self.steps.iter().map(Step::to_json).collect()
    }
}
