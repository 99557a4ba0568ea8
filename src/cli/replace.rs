//! Puts new bytes in a file, so that a failure leaves the old ones.

use std::fs::{self, File, Metadata};
use std::io::{self, Seek, SeekFrom, Write};
use std::path::Path;

/// Writes a draft beside the file, which shows that the disk has room, and then puts it in place.
pub(super) fn replace(path: &Path, old: Option<Metadata>, bytes: &[u8]) -> io::Result<()> {
    let folder = path.parent().ok_or(io::ErrorKind::NotFound)?;
    // The crate's own files are private to their owner; this one has ordinary permissions.
    let mut draft = tempfile::Builder::new().make_in(folder, |name| File::create_new(name))?;
    if let Some(old) = &old {
        // Some file systems have no permissions to keep.
        _ = draft.as_file().set_permissions(old.permissions());
    }
    draft.as_file_mut().write_all(bytes)?;
    if old.is_some_and(|old| !can_stand_in(draft.as_file(), &old)) {
        return overwrite(path, bytes);
    }
    draft.persist(path)?;
    Ok(())
}

/// A renamed draft is another file: hard links would keep the old text, and the owner would change.
#[cfg(unix)]
fn can_stand_in(draft: &File, old: &Metadata) -> bool {
    use std::os::unix::fs::{MetadataExt, fchown};
    old.nlink() == 1 && fchown(draft, Some(old.uid()), Some(old.gid())).is_ok()
}

/// On Windows the standard library can neither count links nor copy the rights of access.
#[cfg(not(unix))]
fn can_stand_in(_draft: &File, _old: &Metadata) -> bool {
    false
}

/// Writes into the file itself, and puts the old bytes back if that fails.
fn overwrite(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut file = File::options().write(true).open(path)?;
    let old = fs::read(path)?;
    let mut fill = |bytes: &[u8]| {
        file.seek(SeekFrom::Start(0))?;
        file.write_all(bytes)?;
        file.set_len(bytes.len() as u64)
    };
    fill(bytes).inspect_err(|_| _ = fill(&old))
}

/// Makes the copy as private as the original, and returns only once it is on the disk.
pub(super) fn back_up(original: &Path, copy: &Path, bytes: &[u8]) -> io::Result<()> {
    let metadata = original.metadata()?;
    if !metadata.is_file()
        || ["/dev", "/proc"].iter().any(|it| original.parent() == Some(Path::new(it)))
    {
        return Err(io::ErrorKind::Unsupported.into());
    }
    // A file that cannot be changed needs no copy.
    if metadata.permissions().readonly() {
        return Err(io::ErrorKind::PermissionDenied.into());
    }
    // Windows would report a folder of this name as "access denied".
    if copy.symlink_metadata().is_ok() {
        return Err(io::ErrorKind::AlreadyExists.into());
    }
    let mut file = File::create_new(copy)?;
    _ = file.set_permissions(metadata.permissions());
    let written = file.write_all(bytes).and_then(|()| file.sync_all());
    drop(file);
    written.inspect_err(|_| _ = fs::remove_file(copy))
}
