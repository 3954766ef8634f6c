//! Replacing a file in one step, so that a failure leaves the old one as it was.

use std::fs::{self, File, OpenOptions};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

/// More links than this in a row are a cycle, which the system reports when the path is opened.
const MAX_LINKS: usize = 40;

/// Makes `contents` the contents of `path`.
///
/// A regular file is replaced atomically, or left untouched if it is already the same. A symbolic
/// link stays, and the file behind it is replaced. A device or a FIFO is written to. So is a file
/// that would lose its other names or its owner.
pub fn write(path: &Path, contents: &[u8]) -> io::Result<()> {
    let old = match fs::metadata(path) {
        Ok(metadata) => Some(metadata),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let target = follow_links(path).filter(|_| old.as_ref().is_none_or(fs::Metadata::is_file));
    let Some(target) = target else {
        return OpenOptions::new().append(true).open(path)?.write_all(contents);
    };
    if let Some(old) = &old {
        if old.len() == contents.len() as u64 && fs::read(path).is_ok_and(|old| old == contents) {
            return Ok(());
        }
        if old.permissions().readonly() {
            return Err(io::Error::new(ErrorKind::PermissionDenied, "the file is read-only"));
        }
    }

    let (draft_path, mut draft) = create_beside(&target)?;
    let finish = || {
        draft.write_all(contents)?;
        if let Some(old) = old {
            if !can_replace(&draft, &old) {
                // The draft has shown that there is room.
                drop(draft);
                fs::remove_file(&draft_path)?;
                return overwrite(&target, contents);
            }
            draft.set_permissions(old.permissions())?;
        }
        draft.sync_all()?;
        drop(draft);
        fs::rename(&draft_path, &target)
    };
    finish().inspect_err(|_| drop(fs::remove_file(&draft_path)))
}

/// Gives the draft the owner and the group of the old file, and tells whether it can stand for it.
#[cfg(unix)]
fn can_replace(draft: &File, old: &fs::Metadata) -> bool {
    use std::os::unix::fs::{fchown, MetadataExt};
    let is_alike =
        draft.metadata().is_ok_and(|new| (new.uid(), new.gid()) == (old.uid(), old.gid()));
    old.nlink() == 1 && (is_alike || fchown(draft, Some(old.uid()), Some(old.gid())).is_ok())
}

#[cfg(not(unix))]
fn can_replace(_: &File, _: &fs::Metadata) -> bool {
    true
}

fn overwrite(path: &Path, contents: &[u8]) -> io::Result<()> {
    let mut file = OpenOptions::new().write(true).open(path)?;
    file.write_all(contents)?;
    file.set_len(contents.len() as u64)?;
    file.sync_all()
}

/// The end of a chain of symbolic links, which need not exist. There is none for a name such as
/// `/dev/stdout`, which stands for an open file and not for the path that it points to.
fn follow_links(path: &Path) -> Option<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        let Ok(target) = fs::read_link(&path) else { return Some(path) };
        if path.starts_with("/proc") || path.starts_with("/dev/fd") {
            return None;
        }
        path = path.parent()?.join(target);
    }
    None
}

/// A new file in the folder of `target`, since renaming is atomic only within a file system.
fn create_beside(target: &Path) -> io::Result<(PathBuf, File)> {
    let mut attempt = 0;
    loop {
        let path = target.with_file_name(format!(".lexgen-{}-{attempt}.tmp", std::process::id()));
        match File::create_new(&path) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => attempt += 1,
            created => return created.map(|file| (path, file)),
        }
    }
}

/// Whether both paths lead to one regular file.
pub fn is_same_file(one: &Path, other: &Path) -> bool {
    #[cfg(unix)]
    let identity = |path| {
        use std::os::unix::fs::MetadataExt;
        fs::metadata(path).ok().map(|metadata| (metadata.dev(), metadata.ino()))
    };
    #[cfg(not(unix))]
    let identity = |path| fs::canonicalize(path).ok();
    one.is_file() && identity(one).is_some_and(|one| Some(one) == identity(other))
}
