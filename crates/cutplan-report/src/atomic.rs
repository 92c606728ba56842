//! Writing a file so that nobody ever sees half of it.

use std::fs::{self, OpenOptions};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

/// As many links in a row as Linux follows.
const MAX_LINKS: usize = 40;

/// Replaces the file at `path` with `bytes`, or leaves it as it was.
///
/// A symbolic link is followed. An existing file keeps its permissions and a read-only one is
/// refused; a new file gets those of the umask. A pipe or a device is simply written to.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let existing = match fs::metadata(path) {
        Ok(metadata) if !metadata.is_file() => return fs::write(path, bytes),
        Ok(metadata) => Some(metadata),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    if existing.as_ref().is_some_and(|metadata| metadata.permissions().readonly()) {
        return Err(io::Error::new(ErrorKind::PermissionDenied, "the file is read-only"));
    }
    let target = follow_links(path)?;
    // Opened here because tempfile's own files are private to their owner, whatever the umask.
    let create = |path: &Path| OpenOptions::new().write(true).create_new(true).open(path);
    let mut draft =
        tempfile::Builder::new().prefix(".cutplan-").make_in(folder(&target), create)?;
    if let Some(metadata) = &existing {
        inherit(draft.as_file(), metadata)?;
    }
    draft.as_file_mut().write_all(bytes)?;
    // Only a file that is replaced has contents to lose in a power cut; batches skip the wait.
    if existing.is_some() {
        draft.as_file().sync_data()?;
    }
    draft.persist(&target).map(drop).map_err(|failure| failure.error)
}

fn inherit(draft: &fs::File, existing: &fs::Metadata) -> io::Result<()> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only root may give a file away, but any member may keep a shared file's group.
        let _ = fchown(draft, Some(existing.uid()), Some(existing.gid()))
            .or_else(|_| fchown(draft, None, Some(existing.gid())));
    }
    if draft.metadata()?.permissions() == existing.permissions() {
        // Some network shares refuse any change of mode.
        return Ok(());
    }
    draft.set_permissions(existing.permissions())
}

/// Unlike `canonicalize`, this also follows a link to a file that does not exist yet.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        let Ok(next) = fs::read_link(&path) else { return Ok(path) };
        path = folder(&path).join(next);
    }
    Err(io::Error::other("too many levels of symbolic links"))
}

fn folder(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}
