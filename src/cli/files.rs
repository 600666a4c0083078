//! Reads programs.

use std::io;
use std::path::Path;

use super::terminal;
use crate::program::Reading;
use crate::source::{Source, decode, render};
use crate::{Error, Program, Stage};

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
    let bytes = if is_standard(path) {
        decode::read_all(io::stdin().lock())
    } else {
        decode::read_file(path)
    };
    bytes.map_err(|error| unreadable(path, error))
}

pub fn source(path: &Path, bytes: Vec<u8>) -> Result<Source, Error> {
    let name = if is_standard(path) {
        "<stdin>".to_owned()
    } else {
        path.display().to_string()
    };
    let (text, form) = decode::decode(bytes).map_err(|error| unreadable(path, error))?;
    Ok(Source::new(name, text).saved_as(form))
}

/// The language of a file: the one that `--lang` names, or else the one of its extension.
pub fn stage(path: &Path, lang: Option<Stage>) -> Result<Stage, Error> {
    if let Some(stage) = lang.or(Stage::of_path(path)) {
        return Ok(stage);
    }
    // That the file cannot be read at all is the more useful thing to say.
    if !is_standard(path) {
        source(path, read_bytes(path)?)?;
    }
    Err(Error::usage(format!(
        "cannot tell the language of {}; name it with `--lang navi`, `tac`, `nac` or `nas`",
        path.display()
    )))
}

/// Reads and checks a program, and shows its warnings.
pub fn load(path: &Path, lang: Option<Stage>, reading: &Reading) -> Result<Program, Error> {
    let program = load_silently(path, lang, reading)?;
    if !program.warnings.is_empty() {
        terminal::tell(&render::diagnostics(&program.source, &program.warnings));
    }
    Ok(program)
}

pub fn load_silently(
    path: &Path,
    lang: Option<Stage>,
    reading: &Reading,
) -> Result<Program, Error> {
    Program::read(
        stage(path, lang)?,
        source(path, read_bytes(path)?)?,
        reading,
    )
}
