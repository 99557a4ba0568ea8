//! `langc new`.

use std::io::Write;
use std::path::PathBuf;

use super::session::{Outcome, Session, Status};
use crate::load::{GRAMMAR, LEXEMES, SEMANTICS};
use crate::messages::input::cannot_write;
use crate::source::text::visible;
use crate::view::format::Format::{Json, Text};
use crate::view::format::json::fields;
use crate::wording::say;

const PROGRAM: &str = "program.lang";
const FILES: [(&str, &str); 4] = [
    ("lexemes.txt", LEXEMES),
    ("grammar.txt", GRAMMAR),
    ("semantics.txt", SEMANTICS),
    (PROGRAM, include_str!("../../samples/area.lang")),
];

/// Writes the built-in language's three files and a program, to start a language from.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct New {
    /// Where to put them. It may exist, but must hold none of them.
    pub folder: PathBuf,
}

impl New {
    /// Writes them into this folder.
    pub fn in_folder(folder: impl Into<PathBuf>) -> New {
        New { folder: folder.into() }
    }

    pub(super) fn run(self, session: &mut Session) -> Outcome {
        let (format, lang) = (session.format(&[Text, Json])?, session.lang);
        let paths = FILES.map(|(name, _)| self.folder.join(name));
        let folder = self.folder.to_string_lossy();
        if let Some(path) = paths.iter().find(|path| session.host.exists(path)) {
            let cause = say!(lang; en: "it exists already", ru: "он уже существует");
            let refusal = cannot_write(&path.to_string_lossy(), cause, lang);
            return Err(refusal
                .help(say!(lang; en: "name a new folder", ru: "укажите новый каталог"))
                .into());
        }
        let failure = |error| cannot_write(&folder, lang.io_error(&error), lang);
        session.host.make_folder(&self.folder).map_err(failure)?;
        for (path, (_, text)) in paths.iter().zip(FILES) {
            session.write(path, text.as_bytes())?;
        }
        if format == Json {
            session.json(
                fields! { ok: true, files: paths.each_ref().map(|it| it.to_string_lossy()) },
            )?;
            return Ok(Status::SUCCESS);
        }
        let quoted = |path: &str| {
            if path.contains(' ') { format!("\"{}\"", visible(path)) } else { visible(path).into() }
        };
        let program = quoted(&self.folder.join(PROGRAM).to_string_lossy());
        writeln!(
            session.out,
            "{}",
            say!(lang, folder = visible(&folder);
                en: "Wrote lexemes.txt, grammar.txt, semantics.txt and program.lang to {folder}. Edit them, and then run:",
                ru: "В {folder} записаны lexemes.txt, grammar.txt, semantics.txt и program.lang. Измените их и выполните:",
            )
        )?;
        writeln!(session.out, "    langc run {program} --definition {}", quoted(&folder))?;
        Ok(Status::SUCCESS)
    }
}
