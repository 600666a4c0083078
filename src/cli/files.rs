//! Reads programs, and writes results so that no file is ever left half done.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

use super::{Status, terminal};
use crate::source::{Severity, Source, decode, render};
use crate::{Error, Options, Program, Stage};

pub fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

fn unreadable(path: &Path, error: io::Error) -> Error {
    let reason = if error.kind() == io::ErrorKind::NotFound {
        "there is no such file".to_owned()
    } else {
        error.to_string()
    };
    Error::other(format!("cannot read {}: {reason}", path.display()))
}

pub fn read_bytes(path: &Path) -> Result<Vec<u8>, Error> {
    if is_standard(path) { decode::read_all(io::stdin().lock()) } else { decode::read_file(path) }
        .map_err(|error| unreadable(path, error))
}

pub fn source(path: &Path, bytes: Vec<u8>) -> Result<Source, Error> {
    let name = if is_standard(path) { "<stdin>".to_owned() } else { path.display().to_string() };
    Ok(Source::new(name, decode::decode(bytes).map_err(|error| unreadable(path, error))?))
}

pub fn stage(path: &Path, lang: Option<Stage>) -> Result<Stage, Error> {
    lang.or_else(|| Stage::of_path(path)).ok_or_else(|| {
        match decode::read_file(path).and_then(decode::decode) {
            Err(error) if !is_standard(path) => unreadable(path, error),
            _ => Error::usage(format!(
                "cannot tell the language of {}; name it with `--lang navi`, `tac`, `nac` or `nas`",
                path.display()
            )),
        }
    })
}

/// Reads and checks a program, and shows its warnings.
pub fn load(
    path: &Path,
    lang: Option<Stage>,
    options: &Options,
    unknown: Severity,
) -> Result<Program, Error> {
    let program = Program::from_source(
        stage(path, lang)?,
        source(path, read_bytes(path)?)?,
        options,
        unknown,
    )?;
    if !program.warnings.is_empty() {
        terminal::tell(&render::diagnostics(&program.source, &program.warnings));
    }
    Ok(program)
}

/// Writes a result to a file that is none of the `sources`, or else to standard output.
pub fn deliver(path: Option<&Path>, text: &str, sources: &[&Path]) -> Result<Status, Error> {
    let Some(path) = path.filter(|path| !is_standard(path)) else {
        return terminal::print_plain(text.as_bytes());
    };
    if path.is_file()
        && sources.iter().any(|source| same_file::is_same_file(source, path).unwrap_or(false))
    {
        return Err(Error::usage(format!(
            "the output would overwrite the source, {}",
            path.display()
        )));
    }
    replace(path, text)
}

/// Writes beside the file and then renames. A link stays a link, and a device is just written to.
pub fn replace(path: &Path, text: &str) -> Result<Status, Error> {
    let write = || {
        let existing = fs::metadata(path).ok();
        if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
            return fs::write(path, text);
        }
        if existing.as_ref().is_some_and(|existing| existing.permissions().readonly()) {
            return Err(io::Error::other("it is read-only"));
        }
        let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let folder = target
            .parent()
            .filter(|parent| !parent.as_os_str().is_empty())
            .unwrap_or(Path::new("."));
        // Made as any new file is, so that the user's umask applies.
        let mut file = tempfile::Builder::new()
            .prefix(".irx")
            .make_in(folder, |path| fs::File::create_new(path))?;
        file.write_all(text.as_bytes())?;
        existing
            .map_or(Ok(()), |existing| file.as_file().set_permissions(existing.permissions()))?;
        file.persist(target).map(drop).map_err(|failure| failure.error)
    };
    write()
        .map(|()| Status::Done)
        .map_err(|error| Error::other(format!("cannot write {}: {error}", path.display())))
}
