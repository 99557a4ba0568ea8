//! The course's translator is started as `translator -in:FILE -log:FILE`, and habit brings that
//! here.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::ArgMatches;

use crate::diagnostic::{Code, Diagnostic};
use crate::wording::{Lang, say};

pub(super) struct CourseFlags {
    first: String,
    has_output: bool,
    /// The same command as langc takes it, from the program's name on.
    mended: Vec<String>,
}

impl CourseFlags {
    /// clap takes `-out:FILE` for `-o ut:FILE`.
    pub fn hide_in(given: &ArgMatches) -> bool {
        given.get_one("output").is_some_and(|it: &PathBuf| it.to_string_lossy().starts_with("ut:"))
    }

    /// Looks at arguments that clap has refused.
    pub fn find(arguments: &[OsString]) -> Option<CourseFlags> {
        let mut first = None;
        let mut has_output = false;
        let mut mended = vec!["langc".to_owned()];
        let mut words = arguments.iter().skip(1).map(|word| word.to_string_lossy()).peekable();
        while let Some(word) = words.next() {
            let (flag, file) = word.split_once(':').unwrap_or_default();
            if !["-in", "-out", "-log"].iter().any(|known| flag.eq_ignore_ascii_case(known)) {
                mended.push(word.into());
                continue;
            }
            // PowerShell cuts `-in:a.txt` in two, after the colon or before the dot.
            let rest = words.next_if(|next| {
                file.is_empty() && !next.starts_with('-')
                    || next.starts_with('.') && !file.contains('.')
            });
            let file = format!("{file}{}", rest.unwrap_or_default());
            if flag.eq_ignore_ascii_case("-in") {
                mended.push(if file.is_empty() { "FILE".into() } else { file })
            } else {
                has_output = true
            }
            first.get_or_insert(format!("{flag}:"));
        }
        Some(CourseFlags { first: first?, has_output, mended })
    }

    pub fn hint(&self, lang: Lang) -> Diagnostic {
        let quote =
            |word: &String| if word.contains(' ') { format!("\"{word}\"") } else { word.clone() };
        let mut words: Vec<String> = self.mended.iter().map(quote).collect();
        words.extend((words.len() == 1).then(|| "FILE".into()));
        let message = say!(lang, flag = self.first;
            en: "`{flag}` is an argument of the course's translator, not of langc",
            ru: "`{flag}` — параметр транслятора из курса, а не langc",
        );
        let error = Diagnostic::new(Code::BadUsage, message);
        let error = if self.has_output {
            error.note(say!(lang;
                en: "langc prints its results; `-o FILE` saves them, in place of `-out:` and `-log:`",
                ru: "langc выводит результат на экран; вместо `-out:` и `-log:` его сохранит `-o ФАЙЛ`",
            ))
        } else {
            error
        };
        error.help(say!(lang, command = words.join(" ");
            en: "give the file by its name alone: `{command}`",
            ru: "укажите просто имя файла: `{command}`",
        ))
    }
}
