//! Writes or prints a mended text, and says what was done and what is left.

use std::io::Write;
use std::path::Path;

use indexmap::IndexMap;

use super::Fix;
use super::file::File;
use crate::advice::{FileKind, Fixed, Repair};
use crate::command::session::{Outcome, Session, Status};
use crate::diagnostic::Diagnostic;
use crate::messages::input;
use crate::source::text::{on_one_line, shorten, visible, visible_in_source};
use crate::view::format::json::{self, fields};
use crate::wording::{Lang, say};

/// What is wrong with a file after its fixes.
pub(super) struct Left {
    pub diagnostics: Vec<Diagnostic>,
    /// Such as `2 errors, 1 warning`.
    pub verdict: String,
    pub status: Status,
}

impl Left {
    pub fn of_definition(diagnostics: Vec<Diagnostic>, lang: Lang) -> Left {
        let errors = diagnostics.iter().filter(|it| it.is_error()).count();
        let verdict = lang.verdict(errors, diagnostics.len() - errors);
        let status = if errors == 0 { Status::SUCCESS } else { Status::FAILED };
        Left { diagnostics, verdict, status }
    }
}

impl Fix {
    /// Changes nothing, and says why. A text that was to be printed is printed as it is.
    pub(super) fn leave(
        &self,
        session: &mut Session,
        file: &File,
        kind: &FileKind,
        refusal: Diagnostic,
        status: Status,
    ) -> Outcome {
        let left = Left { diagnostics: vec![refusal], verdict: session.lang.errors(1), status };
        self.finish(session, file, kind, &Fixed::unchanged(&file.source), left)
    }

    pub(super) fn finish(
        &self,
        session: &mut Session,
        file: &File,
        kind: &FileKind,
        fixed: &Fixed,
        left: Left,
    ) -> Outcome {
        let lang = session.lang;
        let repairs = fixed.repairs();
        if !repairs.is_empty()
            && let Some(refusal) = input::no_writing_on_a_guess(&file.source, lang)
        {
            return self.leave(session, file, kind, refusal, Status::FAILED);
        }
        session.hold(input::guessed_encoding(&file.source, lang));
        let is_printed = file.path == Path::new("-") || self.makes_a_copy(session);
        let mut backup = None;
        if !self.diff && !is_printed && !repairs.is_empty() {
            backup = file.replace(session, fixed, !self.no_backup)?;
        }
        if session.is_json() {
            let repairs = repairs.iter().map(|Repair { place, code, message, texts }| {
                let change = describe(texts, lang);
                fields! { line: place.line, column: place.column, code, message, change }
            });
            session.hold(left.diagnostics);
            session.json(fields! {
                ok: left.status == Status::SUCCESS,
                file: file.source.name(),
                kind: kind.name(),
                mended: json::array(repairs),
                backup: backup.as_deref().map(Path::to_string_lossy),
                diff: self.diff.then(|| file.diff(fixed)),
                text: is_printed.then(|| fixed.text()),
            })?;
            return Ok(left.status);
        }
        if self.diff || is_printed {
            self.print(session, file, fixed)?;
        }
        let name = visible(file.source.name());
        for Repair { place, texts, .. } in repairs.iter().filter(|_| !self.diff) {
            let mended = visible(&describe(texts, lang)).into_owned();
            self.say(session, format!("{name}:{}:{}: {mended}", place.line, place.column))?;
        }
        session.report(left.diagnostics);
        if fixed.withheld() > 0 {
            session.remark(&lang.note_line(say!(lang, count = fixed.withheld();
                en: "fixes that are not applied, since more errors would be left: {count}",
                ru: "не внесено исправлений, после которых ошибок стало бы больше: {count}",
            )));
        }
        if let Some(backup) = backup {
            let saved = lang.backup_made(visible(&backup.to_string_lossy()));
            self.say(session, format!("{name}: {saved}"))?;
        }
        let done = match repairs.len() {
            0 => say!(lang; en: "not changed", ru: "файл не изменён"),
            count if self.diff => say!(lang, count;
                en: "{count} would be mended",
                ru: "можно исправить: {count}",
            ),
            count => say!(lang, count; en: "{count} mended", ru: "исправлений: {count}"),
        };
        let is_clean = left.status == Status::SUCCESS;
        let verdict = if is_clean {
            left.verdict
        } else {
            say!(lang, verdict = left.verdict;
                en: "left: {verdict}",
                ru: "осталось: {verdict}",
            )
        };
        self.say(session, format!("{name}: {done}; {verdict}"))?;
        Ok(left.status)
    }

    /// A terminal shows UTF-8 alone. Anything else gets the file's own bytes.
    fn print(&self, session: &mut Session, file: &File, fixed: &Fixed) -> Outcome<()> {
        let bytes = match (session.host.is_terminal(), self.diff) {
            (true, true) => visible_lines(&file.diff(fixed)).into(),
            (true, false) => visible_lines(fixed.text()).into(),
            (false, true) => file.patch(fixed, session.lang)?,
            (false, false) => file.mended_bytes(fixed, session.lang)?,
        };
        Ok(session.out.write_all(&bytes)?)
    }

    /// Where the output is a text or its diff, the rest is said aside.
    fn say(&self, session: &mut Session, line: String) -> Outcome<()> {
        if self.diff || self.prints_text(session) {
            session.remark(&line);
        } else {
            writeln!(session.out, "{line}")?;
        }
        Ok(())
    }
}

fn visible_lines(text: &str) -> String {
    text.lines().map(|line| visible_in_source(line) + "\n").collect()
}

/// What a repair has changed, such as: replaced `Side` with `side` in 2 places.
fn describe(texts: &[[String; 2]], lang: Lang) -> String {
    const MAX_LISTED: usize = 3;
    let shown = |text: &str| shorten(&on_one_line(text)).trim().to_owned();
    let mut counts: IndexMap<[String; 2], usize> = IndexMap::new();
    for [old, new] in texts {
        *counts.entry([shown(old), shown(new)]).or_default() += 1;
    }
    let mut parts = Vec::new();
    for ([old, new], &count) in counts.iter().take(MAX_LISTED) {
        let change = match [old.chars().count(), new.chars().count()] {
            [0, 0] => say!(lang; en: "changed the white space", ru: "изменены пробельные символы"),
            [1, 0] => say!(lang, old; en: "removed `{old}`", ru: "удалён символ `{old}`"),
            [_, 0] => say!(lang, old; en: "removed `{old}`", ru: "удалено `{old}`"),
            [0, 1] => say!(lang, new; en: "added `{new}`", ru: "добавлен символ `{new}`"),
            [0, _] => say!(lang, new; en: "added `{new}`", ru: "добавлено `{new}`"),
            _ => {
                say!(lang, old, new;
                    en: "replaced `{old}` with `{new}`",
                    ru: "`{old}` заменено на `{new}`",
                )
            }
        };
        parts.push(match count {
            1 => change,
            _ => say!(lang, change, count;
                en: "{change} in {count} places",
                ru: "{change} (мест: {count})",
            ),
        });
    }
    parts.extend((counts.len() > MAX_LISTED).then(|| "…".into()));
    parts.join(", ")
}
