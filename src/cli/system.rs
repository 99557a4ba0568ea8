//! The real files and the real terminal.

use std::fs::{self, File};
use std::io::{self, BufRead, IsTerminal, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use anstream::{AutoStream, ColorChoice};

use super::replace;
use crate::command::Host;
use crate::fast::threads::Threads;
use crate::source::MAX_FILE_SIZE;

/// One of the ways in which Windows says that a pipe has lost its reader.
const PIPE_NOT_CONNECTED: i32 = 233;

/// A larger file is read by two threads.
const BYTES_FOR_TWO: usize = 4 << 20;

pub(super) struct System {
    color: ColorChoice,
}

impl System {
    pub fn new(color: ColorChoice) -> System {
        System { color }
    }

    /// For the help, of which a closed pipe may take only a part.
    pub fn print_styled(&self, text: &str) {
        _ = AutoStream::new(io::stdout().lock(), self.color).write_all(text.as_bytes());
    }
}

impl Host for System {
    fn now(&self) -> Option<(i64, i32)> {
        let now = chrono::Local::now();
        Some((now.timestamp(), now.offset().local_minus_utc()))
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        if path == Path::new("-") {
            return read_capped(io::stdin().lock(), Vec::new());
        }
        // Windows would report a directory as "access denied".
        let metadata = path.metadata()?;
        if metadata.is_dir() {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        if metadata.len() > MAX_FILE_SIZE as u64 {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        let (mut file, size) = (File::open(path)?, metadata.len() as usize);
        match (size >= BYTES_FOR_TWO).then(|| read_in_halves(path, size).ok()).flatten() {
            Some(bytes) => {
                file.seek(SeekFrom::Start(size as u64)).and_then(|_| read_capped(file, bytes))
            }
            None => read_capped(file, Vec::with_capacity(size)),
        }
    }

    fn write(&self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        let old = path.metadata().ok();
        match &old {
            Some(old) if old.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
            None if path.to_string_lossy().ends_with(std::path::is_separator) => {
                return Err(io::ErrorKind::IsADirectory.into());
            }
            // Behind a name such as `/dev/stdout` may stand a log that the shell has opened.
            Some(_) if path == Path::new("/dev/stdout") => return self.print(bytes),
            Some(_)
                if ["/dev/stderr", "/dev/fd", "/proc"].iter().any(|it| path.starts_with(it)) =>
            {
                return File::options().append(true).open(path)?.write_all(bytes);
            }
            // A device or a pipe is written to, never replaced. On Windows `NUL` is `\\.\NUL`.
            _ if std::path::absolute(path)?.to_string_lossy().starts_with(r"\\.\") => {
                return File::options().write(true).open(path)?.write_all(bytes);
            }
            Some(old) if !old.is_file() => return fs::write(path, bytes),
            Some(old) if old.permissions().readonly() => {
                return Err(io::ErrorKind::PermissionDenied.into());
            }
            _ => {}
        }
        // A link keeps pointing to the file, even to one that is not there yet.
        if old.is_none() && path.is_symlink() {
            return fs::write(path, bytes);
        }
        let path = path.canonicalize().or_else(|_| std::path::absolute(path))?;
        replace::replace(&path, old, bytes)
    }

    fn back_up(&self, original: &Path, copy: &Path, bytes: &[u8]) -> io::Result<()> {
        replace::back_up(original, copy, bytes)
    }

    fn print(&self, bytes: &[u8]) -> io::Result<()> {
        let mut stdout = io::stdout().lock();
        stdout.write_all(bytes).and_then(|()| stdout.flush()).map_err(|error| {
            let is_closed = cfg!(windows) && error.raw_os_error() == Some(PIPE_NOT_CONNECTED);
            if is_closed { io::ErrorKind::BrokenPipe.into() } else { error }
        })
    }

    /// The stream drops the colours where they are not wanted, and translates them for an old
    /// Windows console.
    fn tell(&self, text: &str) {
        _ = AutoStream::new(io::stderr().lock(), self.color).write_all(text.as_bytes());
    }

    fn read_line(&self) -> io::Result<Vec<u8>> {
        let mut line = Vec::new();
        io::stdin().lock().take(MAX_FILE_SIZE as u64 + 1).read_until(b'\n', &mut line)?;
        Ok(line)
    }

    fn make_folder(&self, path: &Path) -> io::Result<()> {
        fs::create_dir_all(path)
    }

    fn exists(&self, path: &Path) -> bool {
        path.exists()
    }

    fn list(&self, folder: &Path) -> Vec<PathBuf> {
        entries(folder).into_iter().flatten().filter(|path| path.is_file()).collect()
    }

    fn folders(&self, folder: &Path) -> io::Result<Vec<PathBuf>> {
        Ok(entries(folder)?.filter(|path| path.is_dir()).collect())
    }

    fn is_link(&self, path: &Path) -> bool {
        path.is_symlink()
    }

    fn is_same_file(&self, one: &Path, other: &Path) -> bool {
        let real = one.canonicalize().ok().filter(|real| real.is_file());
        real.is_some() && real == other.canonicalize().ok()
    }

    fn full_path(&self, path: &Path) -> PathBuf {
        std::path::absolute(path).unwrap_or_else(|_| path.into())
    }

    fn is_terminal(&self) -> bool {
        io::stdout().is_terminal()
    }
}

fn entries(folder: &Path) -> io::Result<impl Iterator<Item = PathBuf>> {
    let entries = fs::read_dir(Path::new(".").join(folder))?.flatten();
    Ok(entries.map(|entry| folder.join(entry.file_name())))
}

fn read_in_halves(path: &Path, size: usize) -> io::Result<Vec<u8>> {
    let read = |start: usize, half: &mut [u8]| {
        let mut file = File::open(path)?;
        file.seek(SeekFrom::Start(start as u64))?;
        file.read_exact(half)
    };
    let mut bytes = vec![0; size];
    let (first, second) = bytes.split_at_mut(size / 2);
    let (first, second) = Threads::Two.both(|| read(0, first), || read(size / 2, second));
    first.and(second).map(|()| bytes)
}

/// A pipe has no size to check, so reading stops one byte past the limit.
fn read_capped(reader: impl Read, mut bytes: Vec<u8>) -> io::Result<Vec<u8>> {
    reader.take((MAX_FILE_SIZE + 1 - bytes.len()) as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}
