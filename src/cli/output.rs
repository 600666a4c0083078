//! Writes results so that no file is lost, left half done, or changed in anything but its text.

use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{self, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use same_file::Handle;

use super::files::is_standard;
use super::{Status, interrupt, terminal};
use crate::Error;
use crate::run::cleanup;

/// Linux follows no more links than this in one path.
const MOST_LINKS: usize = 40;

/// What a path leads to, once its links are followed.
enum Destination {
    /// A file that irx was started with, such as `/dev/stdout`.
    Descriptor(i32),
    /// It need not exist.
    Path(PathBuf),
}

/// Writes a result to a file, or else to standard output. Neither may be one of the `sources`.
pub fn deliver(path: Option<&Path>, text: &str, sources: &[&Path]) -> Result<Status, Error> {
    let path = path.unwrap_or(Path::new("-"));
    if let Some(output) = regular_file(path, Handle::stdout) {
        for &source in sources {
            if regular_file(source, Handle::stdin).as_ref() == Some(&output) {
                let name = if is_standard(path) { source } else { path };
                return Err(Error::usage(format!(
                    "the output would overwrite the source, {}",
                    name.display()
                )));
            }
        }
    }
    if is_standard(path) {
        terminal::print_plain(text.as_bytes())
    } else {
        write(path, text)
    }
}

/// The identity of a file, unless it is a pipe or a device. `standard` says what `-` stands for.
fn regular_file(path: &Path, standard: fn() -> io::Result<Handle>) -> Option<Handle> {
    let handle = if is_standard(path) {
        standard().ok()?
    } else if path.is_file() {
        Handle::from_path(path).ok()?
    } else {
        return None;
    };
    handle
        .as_file()
        .metadata()
        .ok()?
        .is_file()
        .then_some(handle)
}

pub fn write(path: &Path, text: &str) -> Result<Status, Error> {
    let written = follow_links(path).and_then(|destination| match destination {
        Destination::Descriptor(number) => write_descriptor(number, text.as_bytes()),
        Destination::Path(target) => write_file(&target, text.as_bytes()),
    });
    match written {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Error::other(format!(
            "cannot write {}: {error}",
            path.display()
        ))),
        _ => Ok(Status::Done),
    }
}

fn follow_links(path: &Path) -> io::Result<Destination> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        if let Some(number) = descriptor(&path) {
            return Ok(Destination::Descriptor(number));
        }
        match fs::read_link(&path) {
            Ok(target) => path = folder_of(&path).join(target),
            Err(_) => return Ok(Destination::Path(path)),
        }
    }
    Err(io::Error::other("its links lead in a circle"))
}

fn folder_of(path: &Path) -> &Path {
    match path.parent() {
        Some(folder) if !folder.as_os_str().is_empty() => folder,
        _ => Path::new("."),
    }
}

/// The number in a path such as `/dev/fd/3`.
fn descriptor(path: &Path) -> Option<i32> {
    let number = path.file_name()?.to_str()?.parse().ok()?;
    let folder = fs::canonicalize(folder_of(path)).ok()?;
    let is_this = |name: &str| fs::canonicalize(name).is_ok_and(|other| other == folder);
    ["/dev/fd", "/proc/self/fd", "/proc/thread-self/fd"]
        .into_iter()
        .any(is_this)
        .then_some(number)
}

/// Opening the path anew would lose the position and the append mode that the shell has set up.
#[cfg(unix)]
fn write_descriptor(number: i32, bytes: &[u8]) -> io::Result<()> {
    let copy = filedescriptor::FileDescriptor::dup(&number);
    copy.map_err(|_| io::Error::other("it is not open"))?
        .write_all(bytes)
}

#[cfg(not(unix))]
fn write_descriptor(_: i32, _: &[u8]) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

fn write_file(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    if let Some(existing) = &existing {
        if !existing.is_file() {
            return fs::write(path, bytes);
        }
        if existing.permissions().readonly() {
            return Err(io::Error::other("it is read-only"));
        }
    }
    interrupt::watch();
    let _undisturbed = cleanup::undisturbed();
    // Made as any new file is, so that the user's umask applies.
    let beside = tempfile::Builder::new()
        .prefix(".irx")
        .make_in(folder_of(path), |path| File::create_new(path));
    if let Some(existing) = &existing
        && !beside
            .as_ref()
            .is_ok_and(|new| can_stand_in(new.as_file(), path, existing))
    {
        return overwrite(path, bytes);
    }
    // Renaming is atomic, so a reader sees either the old text or the new one.
    let mut new = beside?;
    new.write_all(bytes)?;
    new.persist(path)?;
    Ok(())
}

/// Gives a new file the owner and the mode of an old one. Says whether the old one then has nothing
/// more that would be lost with it: other names, or attributes such as an access list.
#[cfg(unix)]
fn can_stand_in(new: &File, path: &Path, old: &Metadata) -> bool {
    use std::os::unix::fs::{MetadataExt, fchown};
    old.nlink() == 1
        && !has_attributes(path)
        && OpenOptions::new().write(true).open(path).is_ok()
        && fchown(new, Some(old.uid()), Some(old.gid())).is_ok()
        && new.set_permissions(old.permissions()).is_ok()
}

#[cfg(not(unix))]
fn can_stand_in(_: &File, _: &Path, _: &Metadata) -> bool {
    false
}

#[cfg(target_os = "linux")]
fn has_attributes(path: &Path) -> bool {
    rustix::fs::listxattr(path, &mut [0u8; 0][..]).is_ok_and(|size| size > 0)
}

#[cfg(all(unix, not(target_os = "linux")))]
fn has_attributes(_: &Path) -> bool {
    false
}

/// Changes a file where it lies. The part that makes it longer goes first, so that a full disk
/// shows while the old text is still whole.
fn overwrite(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut file = OpenOptions::new().write(true).open(path)?;
    let old_length = file.seek(SeekFrom::End(0))?;
    let (head, tail) = bytes.split_at(bytes.len().min(old_length as usize));
    if let Err(error) = file.write_all(tail) {
        file.set_len(old_length)?;
        return Err(error);
    }
    file.rewind()?;
    file.write_all(head)?;
    file.set_len(bytes.len() as u64)
}

/// `fact.html` for `fact.navi`, or `fact-2.html` and so on. A file that the user did not name is never replaced.
pub fn unused_name(source: &Path, extension: &str) -> PathBuf {
    let mut stem = source.file_stem().unwrap_or_default().to_string_lossy();
    if is_standard(source) {
        stem = "program".into();
    }
    let mut path = PathBuf::from(format!("{stem}.{extension}"));
    let mut number = 1;
    while path.symlink_metadata().is_ok() {
        number += 1;
        path = PathBuf::from(format!("{stem}-{number}.{extension}"));
    }
    path
}
