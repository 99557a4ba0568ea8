//! `-o FILE`. The result is gathered first and written at once, so a failure leaves the old file.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::backup;
use super::host::Host;
use super::options::Options;
use super::session::{Outcome, Session, Status};
use crate::diagnostic::Diagnostic;
use crate::messages::input::{cannot_read, cannot_write};
use crate::source::text::visible;
use crate::view::format::Format;
use crate::wording::{Lang, phrases, say};

const MAX_RESULT: usize = 1 << 30;

/// How a result is saved.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Saving {
    /// On Windows, with a byte-order mark where it needs one.
    AsText,
    Verbatim,
    /// Verbatim, and a file that it replaces is copied first.
    WithBackup,
}

/// Runs a command, and sends its result where the options say.
pub(crate) fn run_and_deliver(
    options: &Options,
    host: &dyn Host,
    saving: Saving,
    command: impl FnOnce(&mut Session) -> Outcome,
) -> Status {
    let Some(path) = options.output_file() else { return Session::run(options, host, command) };
    let redirected = Redirected { host, path, saving, gathered: Mutex::default() };
    let outcome = spare_a_program(path, host, options.lang).and_then(|()| {
        let status = Session::run(options, &redirected, command);
        redirected.save(status, options).map(|()| status)
    });
    outcome.unwrap_or_else(|refusal| Session::run(options, host, |_| Err(refusal.into())))
}

/// In `langc check -o *.lang` the first program becomes the output, and is never read.
pub(super) fn spare_a_program(path: &Path, host: &dyn Host, lang: Lang) -> Result<(), Diagnostic> {
    let is_program = path.extension().is_some_and(|it| it.eq_ignore_ascii_case("lang"));
    if !is_program || !host.exists(path) {
        return Ok(());
    }
    let cause = say!(lang; en: "it holds a program", ru: "в этом файле хранится программа");
    Err(cannot_write(&path.to_string_lossy(), cause, lang).help(lang.choose_another_output()))
}

/// A host that keeps what is printed, and watches what is read.
struct Redirected<'a> {
    host: &'a dyn Host,
    path: &'a Path,
    saving: Saving,
    gathered: Mutex<Gathered>,
}

#[derive(Default)]
struct Gathered {
    result: Vec<u8>,
    is_too_large: bool,
    is_input: bool,
    has_messages: bool,
}

impl Redirected<'_> {
    fn gathered(&self) -> MutexGuard<'_, Gathered> {
        self.gathered.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn save(&self, status: Status, options: &Options) -> Result<(), Diagnostic> {
        let (mut gathered, lang) = (self.gathered(), options.lang);
        let refusal = |cause| cannot_write(&self.path.to_string_lossy(), cause, lang);
        if gathered.is_input {
            return Err(refusal(say!(lang;
                en: "the command reads this file",
                ru: "команда читает этот файл",
            ))
            .help(lang.choose_another_output()));
        }
        if gathered.is_too_large {
            return Err(refusal(say!(lang, limit = MAX_RESULT >> 20;
                en: "the result is larger than the limit of {limit} MiB for `-o`",
                ru: "результат превышает предел в {limit} МиБ для `-o`",
            )));
        }
        let result = std::mem::take(&mut gathered.result);
        if result.is_empty() && status != Status::SUCCESS && gathered.has_messages {
            return Ok(());
        }
        // Only an ordinary file is the same as itself: a device or a pipe has nothing to copy.
        let is_file = self.host.is_same_file(self.path, self.path);
        if self.saving == Saving::WithBackup && is_file {
            self.back_up_output(&result, options)?;
        }
        let needs_mark = cfg!(windows) && self.saving == Saving::AsText;
        let result = if needs_mark { with_mark(result, options.format) } else { result };
        self.host.write(self.path, &result).map_err(|error| {
            let is_locked = cfg!(windows) && error.kind() == io::ErrorKind::PermissionDenied;
            refusal(lang.io_error(&error)).help(is_locked.then(|| {
                say!(lang;
                    en: "if the file is open in Excel or Word, close it",
                    ru: "если файл открыт в Excel или Word, закройте его",
                )
            }))
        })
    }

    /// A command whose result cannot be saved must change no file, since it could not say so.
    fn refuse_if_doomed(&self) -> io::Result<()> {
        if self.gathered().is_input { Err(io::ErrorKind::PermissionDenied.into()) } else { Ok(()) }
    }

    fn back_up_output(&self, result: &[u8], options: &Options) -> Result<(), Diagnostic> {
        let (name, lang) = (self.path.to_string_lossy(), options.lang);
        let old = self.host.read(self.path).map_err(|error| cannot_read(&name, &error, lang))?;
        if old.is_empty() || old == result {
            return Ok(());
        }
        let copy = backup::make(self.host, self.path, &old, lang)?;
        if options.format != Format::Json {
            let line = format!("{name}: {}", lang.backup_made(copy.display()));
            self.host.tell(&format!("{}\n", visible(&line)));
        }
        Ok(())
    }
}

/// PowerShell 5, Word and Visual Studio take text for UTF-8 only behind a byte-order mark. The
/// other formats are known to be in UTF-8, and some of their readers refuse the mark.
fn with_mark(mut result: Vec<u8>, format: Format) -> Vec<u8> {
    let is_plain = !matches!(format, Format::Json | Format::Dot | Format::Svg | Format::Jff);
    let lacks_mark = |text: &str| !text.is_ascii() && !text.starts_with('\u{FEFF}');
    if is_plain && str::from_utf8(&result).is_ok_and(lacks_mark) {
        result.splice(..0, "\u{FEFF}".bytes());
    }
    result
}

#[deny(clippy::missing_trait_methods)]
impl Host for Redirected<'_> {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.gathered().is_input |= self.host.is_same_file(path, self.path);
        self.host.read(path)
    }

    /// The closed pipe ends the command quietly, and `save` says why.
    fn print(&self, bytes: &[u8]) -> io::Result<()> {
        let mut gathered = self.gathered();
        gathered.is_too_large |= gathered.result.len() + bytes.len() > MAX_RESULT;
        if gathered.is_too_large {
            return Err(io::ErrorKind::BrokenPipe.into());
        }
        gathered.result.extend_from_slice(bytes);
        Ok(())
    }

    fn tell(&self, text: &str) {
        self.gathered().has_messages = true;
        self.host.tell(text);
    }

    fn is_terminal(&self) -> bool {
        false
    }

    fn write(&self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        self.gathered().is_input |= self.host.is_same_file(path, self.path);
        self.refuse_if_doomed()?;
        self.host.write(path, bytes)
    }

    fn back_up(&self, original: &Path, copy: &Path, bytes: &[u8]) -> io::Result<()> {
        self.refuse_if_doomed()?;
        self.host.back_up(original, copy, bytes)?;
        self.gathered().is_input |= self.host.is_same_file(copy, self.path);
        Ok(())
    }

    fn read_line(&self) -> io::Result<Vec<u8>> {
        self.host.read_line()
    }

    fn now(&self) -> Option<(i64, i32)> {
        self.host.now()
    }

    fn make_folder(&self, path: &Path) -> io::Result<()> {
        self.host.make_folder(path)
    }

    fn exists(&self, path: &Path) -> bool {
        self.host.exists(path)
    }

    fn list(&self, folder: &Path) -> Vec<PathBuf> {
        // What an earlier run has written is no header of the input.
        let files = self.host.list(folder).into_iter();
        files.filter(|file| !self.host.is_same_file(file, self.path)).collect()
    }

    fn folders(&self, folder: &Path) -> io::Result<Vec<PathBuf>> {
        self.host.folders(folder)
    }

    fn is_link(&self, path: &Path) -> bool {
        self.host.is_link(path)
    }

    fn is_same_file(&self, one: &Path, other: &Path) -> bool {
        self.host.is_same_file(one, other)
    }

    fn full_path(&self, path: &Path) -> PathBuf {
        self.host.full_path(path)
    }
}

phrases! {
    choose_another_output() {
        en: "give the result a name of its own after `-o`",
        ru: "укажите после `-o` отдельный файл для результата",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_plain_text_beyond_ascii_gets_a_mark() {
        let is_marked = |text: &[u8], format| with_mark(text.into(), format) != text;
        assert!(is_marked("шаг".as_bytes(), Format::Text));
        assert!(!is_marked("шаг".as_bytes(), Format::Json));
        assert!(!is_marked("\u{FEFF}шаг".as_bytes(), Format::Csv));
        assert!(!is_marked(b"step", Format::Text) && !is_marked(b"\xF8\xE0\xE3", Format::Text));
    }
}
