//! The copy that `fix` makes before it changes a file.

use std::io;
use std::path::{Path, PathBuf};

use super::host::Host;
use crate::diagnostic::Diagnostic;
use crate::messages::input::cannot_write;
use crate::wording::{Lang, say};

const MAX_COPIES: usize = 10_000;

/// Saves the bytes of a file under the first free name of `FILE.bak`, `FILE.2.bak` and so on.
pub(super) fn make(
    host: &dyn Host,
    file: &Path,
    bytes: &[u8],
    lang: Lang,
) -> Result<PathBuf, Diagnostic> {
    let mut number = 1;
    loop {
        let mut name = file.as_os_str().to_owned();
        name.push(if number == 1 { ".bak".into() } else { format!(".{number}.bak") });
        let copy = PathBuf::from(name);
        match host.back_up(file, &copy, bytes) {
            Ok(()) => return Ok(copy),
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists && number < MAX_COPIES => {
                number += 1;
            }
            Err(error) => {
                let refusal = cannot_write(&file.to_string_lossy(), lang.io_error(&error), lang);
                return Err(refusal.note(say!(lang, copy = copy.display();
                    en: "it is not changed, since its copy `{copy}` could not be made",
                    ru: "файл не изменён: не удалось создать его копию `{copy}`",
                )));
            }
        }
    }
}

/// `langc fix *` must not mend the copies that an earlier run has made.
pub(super) fn is_backup(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("bak"))
}
