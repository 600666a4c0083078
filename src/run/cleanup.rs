//! Keeps a list of what irx would leave behind if it were interrupted now: temporary files and
//! running processes. The command line calls [`abandon`] when a signal comes.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::{env, fs, io};

use crate::Error;
use crate::error::Cause;

#[derive(Clone, PartialEq)]
pub enum Leftover {
    /// A file, or a folder with all that is in it.
    Path(PathBuf),
    /// A process, and the group that it leads if it has one.
    Process(u32),
}

static LEFTOVERS: Mutex<Vec<Leftover>> = Mutex::new(Vec::new());
static IS_WATCHED: AtomicBool = AtomicBool::new(false);

/// Holds off [`abandon`], so that something can be made and listed in one go.
pub struct Undisturbed(MutexGuard<'static, Vec<Leftover>>);

/// Takes its leftover off the list when it is dropped.
pub struct Listed(Leftover);

pub fn undisturbed() -> Undisturbed {
    Undisturbed(LEFTOVERS.lock().unwrap_or_else(PoisonError::into_inner))
}

impl Undisturbed {
    pub fn list(mut self, leftover: Leftover) -> Listed {
        self.0.push(leftover.clone());
        Listed(leftover)
    }
}

impl Drop for Listed {
    fn drop(&mut self) {
        undisturbed().0.retain(|leftover| *leftover != self.0);
    }
}

/// A temporary folder that goes when this is dropped, or when irx is interrupted.
pub struct Scratch {
    folder: tempfile::TempDir,
    _listed: Listed,
}

impl Scratch {
    pub fn new() -> io::Result<Self> {
        let undisturbed = undisturbed();
        let folder = tempfile::Builder::new().prefix("irx-").tempdir()?;
        let _listed = undisturbed.list(Leftover::Path(folder.path().to_owned()));
        Ok(Self { folder, _listed })
    }

    /// For a compiler or a simulator, which cannot be used without one.
    pub fn for_tools() -> Result<Self, Error> {
        Self::new().map_err(|_| {
            Error(Cause::NoTool {
                reason: format!("no folder can be made in {}", env::temp_dir().display()),
                cure: "set TMPDIR to a folder that you can write to",
            })
        })
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }
}

/// Promises that [`abandon`] will be called if irx is interrupted.
pub fn start_watching() {
    IS_WATCHED.store(true, Ordering::Relaxed);
}

pub fn is_watched() -> bool {
    IS_WATCHED.load(Ordering::Relaxed)
}

/// Removes every leftover. Nothing new can be made for as long as the result is held.
pub fn abandon() -> Undisturbed {
    let all = undisturbed();
    // Processes go first, since they may be writing to the folders.
    for leftover in all.0.iter() {
        if let Leftover::Process(id) = leftover {
            super::process::kill_family(*id);
            super::process::kill(*id);
        }
    }
    for leftover in all.0.iter() {
        if let Leftover::Path(path) = leftover {
            remove(path);
        }
    }
    all
}

fn remove(path: &Path) {
    // A process that is being killed may still add a file, so one attempt may not be enough.
    const ATTEMPTS: usize = 3;
    for _ in 0..ATTEMPTS {
        if fs::remove_file(path).is_ok() || fs::remove_dir_all(path).is_ok() {
            return;
        }
    }
}
