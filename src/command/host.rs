//! Where a command's files come from, and where its output goes.

use std::collections::{BTreeSet, HashMap};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// The world outside a command. Two threads may read from it at once.
pub trait Host: Sync {
    /// The bytes of a file. The path `-` is standard input.
    fn read(&self, path: &Path) -> io::Result<Vec<u8>>;

    /// Makes or replaces a file. A failure must leave the old one whole.
    fn write(&self, path: &Path, bytes: &[u8]) -> io::Result<()>;

    /// Saves the bytes of a file in a new one. If that exists, it fails with `AlreadyExists`.
    #[doc(hidden)]
    fn back_up(&self, _original: &Path, copy: &Path, bytes: &[u8]) -> io::Result<()> {
        if self.exists(copy) {
            return Err(io::ErrorKind::AlreadyExists.into());
        }
        self.write(copy, bytes)
    }

    /// Takes the next piece of the result, in UTF-8. A piece may end inside a character.
    fn print(&self, bytes: &[u8]) -> io::Result<()>;

    /// Takes a diagnostic or a remark, which is no part of the result.
    fn tell(&self, text: &str);

    /// The next line of standard input for a running program, with its line end if it has one.
    /// It is empty at the input's end.
    fn read_line(&self) -> io::Result<Vec<u8>> {
        Ok(Vec::new())
    }

    /// The time, for a running program that asks it: the seconds since 1970 in UTC, and by how many
    /// seconds the user's clock is ahead of UTC. A host that has no clock gives none.
    fn now(&self) -> Option<(i64, i32)> {
        None
    }

    /// Makes a folder, and those above it, unless they exist.
    fn make_folder(&self, _path: &Path) -> io::Result<()> {
        Ok(())
    }

    /// Whether anything has this path.
    fn exists(&self, path: &Path) -> bool {
        self.read(path).is_ok()
    }

    /// The files in a folder, each with the folder's path before its name. The current folder's
    /// path is empty.
    fn list(&self, _folder: &Path) -> Vec<PathBuf> {
        Vec::new()
    }

    /// The folders in a folder, as [`Host::list`] gives its files. It fails for anything else.
    #[doc(hidden)]
    fn folders(&self, folder: &Path) -> io::Result<Vec<PathBuf>> {
        if self.list(folder).is_empty() {
            Err(io::ErrorKind::NotFound.into())
        } else {
            Ok(Vec::new())
        }
    }

    /// Whether a file or a folder is only a link to one.
    #[doc(hidden)]
    fn is_link(&self, _path: &Path) -> bool {
        false
    }

    /// Whether two paths lead to one file that exists.
    fn is_same_file(&self, one: &Path, other: &Path) -> bool {
        one == other && self.exists(one)
    }

    /// The path by which another program would find the file.
    fn full_path(&self, path: &Path) -> PathBuf {
        path.into()
    }

    /// Whether a person reads the result as it is printed.
    fn is_terminal(&self) -> bool {
        false
    }
}

/// A host whose files and output are held in memory.
#[derive(Debug, Default)]
pub struct Memory(Mutex<Held>);

#[derive(Debug, Default)]
struct Held {
    files: HashMap<PathBuf, Vec<u8>>,
    output: Vec<u8>,
    messages: String,
    /// How many bytes of standard input a running program has read.
    input_read: usize,
}

impl Memory {
    /// Adds a file. The one named `-` is standard input.
    #[must_use]
    pub fn with_file(self, path: impl Into<PathBuf>, bytes: impl Into<Vec<u8>>) -> Memory {
        self.held().files.insert(path.into(), bytes.into());
        self
    }

    /// The results printed so far.
    pub fn output(&self) -> String {
        String::from_utf8_lossy(&self.held().output).into()
    }

    /// The diagnostics and remarks so far.
    pub fn messages(&self) -> String {
        self.held().messages.clone()
    }

    fn held(&self) -> MutexGuard<'_, Held> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Host for Memory {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.held().files.get(path).cloned().ok_or(io::ErrorKind::NotFound.into())
    }

    fn write(&self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        self.held().files.insert(path.into(), bytes.into());
        Ok(())
    }

    fn print(&self, bytes: &[u8]) -> io::Result<()> {
        self.held().output.extend_from_slice(bytes);
        Ok(())
    }

    fn tell(&self, text: &str) {
        self.held().messages += text;
    }

    fn read_line(&self) -> io::Result<Vec<u8>> {
        let mut held = self.held();
        let rest = held.files.get(Path::new("-")).and_then(|input| input.get(held.input_read..));
        let line = rest.and_then(|rest| rest.split_inclusive(|&byte| byte == b'\n').next());
        let line = line.unwrap_or_default().to_vec();
        held.input_read += line.len();
        Ok(line)
    }

    fn list(&self, folder: &Path) -> Vec<PathBuf> {
        self.held().files.keys().filter(|path| path.parent() == Some(folder)).cloned().collect()
    }

    fn folders(&self, folder: &Path) -> io::Result<Vec<PathBuf>> {
        let held = self.held();
        let all: BTreeSet<&Path> =
            held.files.keys().flat_map(|file| file.ancestors().skip(1)).collect();
        if !all.contains(folder) {
            return Err(io::ErrorKind::NotFound.into());
        }
        Ok(all.into_iter().filter(|it| it.parent() == Some(folder)).map(PathBuf::from).collect())
    }
}

/// The host's standard output, as a writer.
pub(crate) struct Printer<'a>(pub(super) &'a dyn Host);

impl io::Write for Printer<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.print(bytes).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
