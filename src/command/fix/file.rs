//! A file that is being mended, from its bytes to its text and back.

use std::path::{Path, PathBuf};

use crate::advice::Fixed;
use crate::command::backup;
use crate::command::session::Session;
use crate::diagnostic::Diagnostic;
use crate::messages::input;
use crate::source::Source;
use crate::source::encode::Layout;
use crate::view::diff;
use crate::wording::{Lang, say};

pub(super) struct File {
    pub path: PathBuf,
    pub bytes: Vec<u8>,
    pub source: Source,
}

impl File {
    pub fn read(session: &Session, path: &Path) -> Result<File, Diagnostic> {
        let (name, bytes) = session.read_bytes(path)?;
        let asked = session.options.encoding.map(|encoding| encoding.0);
        let source = input::read(&name, bytes.clone(), asked, session.lang)?;
        Ok(File { path: path.into(), bytes, source })
    }

    /// Writes the mended text in its place, and gives the name of the copy if one was made.
    pub fn replace(
        &self,
        session: &Session,
        fixed: &Fixed,
        makes_backup: bool,
    ) -> Result<Option<PathBuf>, Diagnostic> {
        let lang = session.lang;
        if backup::is_backup(&self.path) {
            let cause = say!(lang;
                en: "a backup is never changed",
                ru: "резервные копии не изменяются",
            );
            let refusal = input::cannot_write(self.source.name(), cause, lang);
            return Err(refusal.help(say!(lang;
                en: "`-o` saves its mended text under another name",
                ru: "исправленный текст можно сохранить под другим именем с помощью `-o`",
            )));
        }
        let mended = self.mended_bytes(fixed, lang)?;
        let copy = if makes_backup {
            Some(backup::make(session.host, &self.path, &self.bytes, lang)?)
        } else {
            None
        };
        match (session.write(&self.path, &mended), &copy) {
            (Ok(()), _) => Ok(copy),
            (Err(failure), Some(copy)) => Err(failure.note(lang.backup_made(copy.display()))),
            (Err(failure), None) => Err(failure),
        }
    }

    pub fn mended_bytes(&self, fixed: &Fixed, lang: Lang) -> Result<Vec<u8>, Diagnostic> {
        if fixed.repairs().is_empty() {
            return Ok(self.bytes.clone());
        }
        self.layout(lang)?.file(fixed.text()).ok_or_else(|| self.cannot_encode(lang))
    }

    /// The changes for a person to read.
    pub fn diff(&self, fixed: &Fixed) -> String {
        let hunks = diff::hunks(self.source.text(), fixed.text(), fixed.kept_lines());
        diff::header(self.source.name(), &hunks) + &hunks
    }

    /// The changes for `patch` and `git apply`, which compare bytes. They know nothing of UTF-16.
    pub fn patch(&self, fixed: &Fixed, lang: Lang) -> Result<Vec<u8>, Diagnostic> {
        if fixed.repairs().is_empty() {
            return Ok(Vec::new());
        }
        let layout = self.layout(lang)?;
        if layout.is_utf16() {
            return Ok(self.diff(fixed).into());
        }
        let [old, new] = [self.source.text(), fixed.text()].map(|text| layout.whole(text));
        let hunks = diff::hunks(&old, &new, fixed.kept_lines());
        let encoded = layout.encode(&hunks).ok_or_else(|| self.cannot_encode(lang))?;
        Ok([diff::header(self.source.name(), &hunks).into_bytes(), encoded].concat())
    }

    fn layout(&self, lang: Lang) -> Result<Layout, Diagnostic> {
        Layout::of(&self.bytes, &self.source).ok_or_else(|| self.cannot_encode(lang))
    }

    fn cannot_encode(&self, lang: Lang) -> Diagnostic {
        let cause = say!(lang;
            en: "its encoding cannot hold the mended text",
            ru: "исправленный текст нельзя записать в его кодировке",
        );
        input::cannot_write(self.source.name(), cause, lang)
    }
}
